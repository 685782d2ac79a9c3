# Needs a JDK (17 or later) and Maven.

MVN ?= mvn -B --no-transfer-progress
JGEOCLAW := target/jgeoclaw/bin/jgeoclaw
JAR := target/jgeoclaw/lib/jgeoclaw.jar

.PHONY: build run test lint format clean

build: $(JAR)

$(JAR): pom.xml $(shell find src/main clawdata -type f -not -path "*/tests/*" -not -name "*.pyc")
	$(MVN) -q package -Dmaven.test.skip=true
	@touch $@

run: build
	$(JGEOCLAW) run examples/chile2010 --python jython --model mbhsgn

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
	rm -rf target examples/*/_output
