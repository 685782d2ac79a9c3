# Needs a JDK (17 or later) and Maven.

MVN ?= mvn -B --no-transfer-progress
JGEOCLAW := target/jgeoclaw/bin/jgeoclaw
JAR := target/jgeoclaw/lib/jgeoclaw.jar

OBSERVATIONS ?= ../shared/observations

# The first of these that has numpy and matplotlib.
PYTHON ?= $(firstword $(foreach p,python3 /usr/bin/python3,$(shell $p -c "import numpy, matplotlib" 2>/dev/null && echo $p)) python3)

PREFIX ?= /usr/local

.PHONY: build run dist install fuzz test regression regression-update compare validation bench cost microbench lint format clean

build: $(JAR)

$(JAR): pom.xml $(shell find src/main clawdata docs -type f -not -path "*/tests/*" -not -name "*.pyc")
	$(MVN) -q package -Dmaven.test.skip=true
	@touch $@

run: build
	$(JGEOCLAW) run examples/chile2010 --python jython --model mbhsgn
	$(JGEOCLAW) report examples/chile2010/_output

# The archive of classes serves only the folder and the JVM that made it.
PACK = tar -C target --exclude=jgeoclaw.jsa --exclude=builder.txt --exclude=__pycache__

dist: build
	$(PACK) -czf "target/$$($(JGEOCLAW) --version | tr ' ' -).tar.gz" jgeoclaw
	@ls target/jgeoclaw-*.tar.gz

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(DESTDIR)$(PREFIX)/lib"
	rm -rf "$(DESTDIR)$(PREFIX)/lib/jgeoclaw"
	$(PACK) -cf - jgeoclaw | tar -C "$(DESTDIR)$(PREFIX)/lib" --no-same-owner -xf -
	ln -sf ../lib/jgeoclaw/bin/jgeoclaw ../lib/jgeoclaw/bin/xgeoclaw "$(DESTDIR)$(PREFIX)/bin"

test:
	$(MVN) verify

# See docs/regression.md. With FORTRAN and neither CASE nor APPLICATION, compare runs the .data files in that output.
REGRESSION = $(JGEOCLAW) regression --workdir target/regression $(addprefix --case ,$(CASE)) \
    $(if $(FORTRAN),--fortran '$(FORTRAN)') $(if $(JGEOCLAW_OPTIONS),--run-options '$(JGEOCLAW_OPTIONS)')

# The cases' scripts would spend longer starting Jython than their runs take.
ifeq ($(APPLICATION),)
regression regression-update: export JGEOCLAW_PYTHON ?= $(if $(shell $(PYTHON) -c "import numpy" 2>/dev/null && echo yes),$(PYTHON),auto)
regression regression-update: export override OBSERVATIONS := $(realpath $(OBSERVATIONS))
endif

regression: build
	@$(REGRESSION) '$(APPLICATION)' $(COMPARE_OPTIONS)

regression-update: build
	@$(REGRESSION) '$(APPLICATION)' --update $(if $(filter 1,$(FORCE)),--force) $(if $(PROGRAM),--program '$(PROGRAM)')

compare: build
	$(if $(FORTRAN),,$(error say where the Fortran's output is: make compare FORTRAN=<output directory>))
	@$(if $(APPLICATION)$(CASE),,test -f '$(FORTRAN)/claw.data' || \
	    { echo 'error: $(FORTRAN) has no claw.data; say what to run with APPLICATION=<directory> or CASE=<name>' >&2; exit 2; })
	@$(REGRESSION) $(if $(APPLICATION)$(CASE),'$(APPLICATION)','$(FORTRAN)' --run-options --no-setrun) $(COMPARE_OPTIONS)

# Rewrites the tables and figures of docs/validation.md. STUDIES names some; VALIDATE=--quick only checks.
validation: build
	$(PYTHON) validation/run.py --observations "$(OBSERVATIONS)" $(VALIDATE) $(STUDIES)

# See docs/performance.md.
bench: build
	@python3 benchmarks/run.py $(if $(PEER),--peer '$(PEER)') $(if $(THREADS),--threads $(THREADS)) \
	    $(if $(FINER),--finer $(FINER)) $(BENCH)

cost: build
	@python3 benchmarks/cost.py

microbench:
	$(MVN) -q -Pmicrobench test-compile exec:exec@jmh -Djmh.arguments='KernelBenchmark.$(KERNEL) $(JMH)'

# Feeds the readers what Jazzer makes of an application's files. What it finds is left in target/fuzz.
SECONDS ?= 1200
fuzz: build
	$(MVN) -q test-compile dependency:build-classpath -Pfuzz -Dmdep.outputFile=target/fuzz/classpath
	mkdir -p target/fuzz/corpus
	java -Xmx1g -cp "target/classes:target/test-classes:$$(cat target/fuzz/classpath)" com.code_intelligence.jazzer.Jazzer \
	    --target_class=org.jgeoclaw.io.datafiles.ReaderFuzzing '--target_args=target/fuzz target/fuzz/corpus' \
	    '--instrumentation_includes=org.jgeoclaw.**' --reproducer_path=target/fuzz --keep_going=30 \
	    --disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal \
	    -artifact_prefix=target/fuzz/ -max_total_time=$(SECONDS) -timeout=20 -rss_limit_mb=0 target/fuzz/corpus

# javac cannot fail on warnings here, since it always warns that the Vector API is incubating.
lint:
	rm -rf target/lint && mkdir -p target
	$(MVN) -Plint spotless:check test-compile >target/lint.log 2>&1 || { cat target/lint.log; exit 1; }
	@! grep -A2 '^\[WARNING\] .*\.java' target/lint.log
	flake8
	mypy clawdata/clawpack
	mypy clawdata/jython
	mypy validation
	mypy benchmarks src/main/dist/share/ensemble
	for example in examples/*/ examples/adjoint/backward/; do MYPYPATH=examples mypy $$example*.py >target/mypy.log || { cat target/mypy.log; exit 1; }; done

format:
	$(MVN) -q spotless:apply

clean:
	rm -rf target examples/*/_output
