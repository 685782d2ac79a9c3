# Needs a JDK (17 or later) and Maven.

MVN ?= mvn -B --no-transfer-progress
JGEOCLAW := target/jgeoclaw/bin/jgeoclaw
JAR := target/jgeoclaw/lib/jgeoclaw.jar
CHILE := examples/chile2010

.PHONY: build run test lint format clean

build: $(JAR)

$(JAR): pom.xml $(shell find src/main -type f)
	$(MVN) -q package -Dmaven.test.skip=true
	@touch $@

# The 2010 Chile tsunami, with the fault that examples/chile2010/README.md describes.
run: build
	$(JGEOCLAW) okada $(CHILE)/chile2010.dtt3 --longitude=-72.668 --latitude=-35.826 --depth=35e3 \
		--strike=16 --dip=14 --rake=104 --slip=15 --length=450e3 --width=100e3 --extent=-77,-67,-40,-30
	$(JGEOCLAW) run $(CHILE) --model mbhsgn

test:
	$(MVN) verify

# javac cannot fail on warnings here, since it always warns that the Vector API is incubating.
lint:
	rm -rf target/lint && mkdir -p target
	$(MVN) -Plint spotless:check test-compile >target/lint.log 2>&1 || { cat target/lint.log; exit 1; }
	@! grep -A2 '^\[WARNING\] .*\.java' target/lint.log

format:
	$(MVN) -q spotless:apply

clean:
	rm -rf target $(CHILE)/_output $(CHILE)/chile2010.dtt3
