# Stands in for Clawpack's Makefile.common, so that an unchanged GeoClaw application builds and runs with jgeoclaw.

JGEOCLAW_TREE := $(CLAW)/jgeoclaw

ifneq ($(filter classic amrclaw,$(CLAW_PKG)),)
ifeq ($(wildcard $(JGEOCLAW_TREE)/clawpack/clawutil/src/Makefile.common),)
$(error CLAW_PKG = $(strip $(CLAW_PKG)) needs Clawpack itself; jgeoclaw runs only geoclaw applications)
endif
include $(JGEOCLAW_TREE)/clawpack/clawutil/src/Makefile.common
else

JGEOCLAW := $(JGEOCLAW_TREE)/bin/jgeoclaw
APPLICATION_MAKE = $(MAKE) -f $(firstword $(MAKEFILE_LIST))

CLAW_PKG ?= geoclaw
EXE ?= xgeoclaw
OUTDIR ?= _output
PLOTDIR ?= _plots
SETRUN_FILE ?= setrun.py
SETPLOT_FILE ?= setplot.py
OVERWRITE ?= True

# More options for the run, such as --model mbhsgn.
JGEOCLAW_OPTIONS ?=

# Scripts go through jgeoclaw, also where a recipe says python. Plots need the user's own Python and path.
ifndef JGEOCLAW_USER_PATH
export JGEOCLAW_USER_PATH := $(PATH)
export JGEOCLAW_USER_PYTHON := $(strip $(CLAW_PYTHON))
endif
ifneq ($(filter-out python python3,$(JGEOCLAW_USER_PYTHON)),)
export JGEOCLAW_PYTHON ?= $(JGEOCLAW_USER_PYTHON)
endif
export JGEOCLAW_SHIMS := $(JGEOCLAW_TREE)/shims
export PATH := $(JGEOCLAW_SHIMS):$(JGEOCLAW_USER_PATH)
override CLAW_PYTHON := $(JGEOCLAW) python

jgeoclaw_is_true = $(filter True true TRUE T t,$(1))

.PHONY: .exe .objs new data output plots all clean clobber help .help check .htmls readme jgeoclaw-always
.SUFFIXES:

# The executable. One that jgeoclaw did not make is out of date, however new it is.
ifeq ($(shell sed -n '2{p;q;}' $(EXE) 2>/dev/null | LC_ALL=C grep -c '^: made by jgeoclaw'),0)
JGEOCLAW_FOREIGN := jgeoclaw-always
endif

# The library's files need not exist. The application's may be found through VPATH, or be made by its own rules, and
# their empty rule leaves it to jgeoclaw to report one that is missing.
JGEOCLAW_LISTED := $(MODULES) $(SOURCES) $(COMMON_MODULES) $(COMMON_SOURCES)
JGEOCLAW_OWN := $(sort $(filter-out $(CLAW)/%,$(JGEOCLAW_LISTED)))

$(EXE): $(JGEOCLAW_OWN) $(wildcard $(JGEOCLAW_LISTED) *.java) $(MAKEFILE_LIST) $(JGEOCLAW_FOREIGN)
	$(JGEOCLAW) link $@

$(JGEOCLAW_OWN):

# jgeoclaw asks make again how it would compile each file.
$(EXE) new: export JGEOCLAW_MAKE_PROGRAM = $(MAKE)
$(EXE) new: export JGEOCLAW_MAKE_FILE = $(firstword $(MAKEFILE_LIST))
$(EXE) new: export JGEOCLAW_MAKE_GOALS = $(or $(MAKECMDGOALS),$(.DEFAULT_GOAL))

.exe .objs: $(EXE)

new: $(JGEOCLAW_OWN)
	$(JGEOCLAW) link $(EXE)

.data: $(SETRUN_FILE) $(MAKEFILE_LIST)
	$(APPLICATION_MAKE) data

data:
	@rm -f .data
	$(CLAW_PYTHON) $(SETRUN_FILE) $(CLAW_PKG)
	@touch .data

.output: $(EXE) .data $(MAKEFILE_LIST)
	$(APPLICATION_MAKE) output

# RESTART=True protects the old output, which a run that is not in fact a restart would clear.
JGEOCLAW_PROTECTS = $(if $(call jgeoclaw_is_true,$(RESTART)),$(if $(shell grep -Eis '^ *[.]?T.*=: *restart *$$' claw.data),,yes))

JGEOCLAW_RUN = $(if $(filter-out None,$(NICE)),nice -n $(NICE)) \
    $(JGEOCLAW) run --no-setrun --routines $(EXE) --outdir $(OUTDIR) $(JGEOCLAW_OPTIONS) \
    $(if $(call jgeoclaw_is_true,$(OVERWRITE)),$(if $(JGEOCLAW_PROTECTS),--keep-old),--keep-old)

output: $(if $(JGEOCLAW_FOREIGN),$(EXE))
	@rm -f .output
	$(if $(strip $(RUNEXE)),@echo 'warning: RUNEXE is not used: jgeoclaw is one process with threads' >&2)
	$(if $(call jgeoclaw_is_true,$(GIT_STATUS)),@echo 'warning: GIT_STATUS is not used: no Clawpack source is in the run' >&2)
	$(if $(call jgeoclaw_is_true,$(NOHUP)),nohup $(strip $(JGEOCLAW_RUN)) >nohup.out 2>&1 && mv nohup.out $(OUTDIR),$(strip $(JGEOCLAW_RUN)))
	@echo $(OUTDIR) >.output

JGEOCLAW_PLOT_PYTHON = $(or $(JGEOCLAW_USER_PYTHON),python3)
PLOTCMD ?= $(JGEOCLAW_PLOT_PYTHON) -m clawpack.visclaw.plotclaw

.plots: .output $(SETPLOT_FILE) $(MAKEFILE_LIST)
	$(APPLICATION_MAKE) plots

plots:
	@rm -f .plots
	@PATH="$$JGEOCLAW_USER_PATH"; $(JGEOCLAW_PLOT_PYTHON) -c 'import clawpack.visclaw' 2>/dev/null || \
	    { echo "error: plots need Clawpack's visclaw, which $(JGEOCLAW_PLOT_PYTHON) cannot import" >&2; exit 2; }
	PATH="$$JGEOCLAW_USER_PATH"; $(PLOTCMD) $(OUTDIR) $(PLOTDIR) $(SETPLOT_FILE)
	@echo $(PLOTDIR) >.plots

# These run into _regression, never into OUTDIR, which may hold the Fortran's output. An application's own target wins.
jgeoclaw_lacks = $(if $(shell grep -l '^$(1) *:' $(filter-out $(CLAW)/%,$(MAKEFILE_LIST)) /dev/null),,yes)
JGEOCLAW_REGRESSION = $(JGEOCLAW) regression $(addprefix --case ,$(CASE)) $(if $(FORTRAN),--fortran '$(FORTRAN)') \
    --run-options '--no-setrun --routines $(strip $(EXE) $(JGEOCLAW_OPTIONS))'

ifeq ($(call jgeoclaw_lacks,regression),yes)
.PHONY: regression
regression: $(EXE) data
	$(strip $(JGEOCLAW_REGRESSION) $(COMPARE_OPTIONS))
endif

ifeq ($(call jgeoclaw_lacks,regression-update),yes)
.PHONY: regression-update
regression-update: $(if $(FORTRAN),,$(EXE) data)
	$(strip $(JGEOCLAW_REGRESSION) --update $(if $(filter 1,$(FORCE)),--force) $(if $(PROGRAM),--program '$(PROGRAM)'))
endif

ifeq ($(call jgeoclaw_lacks,compare),yes)
.PHONY: compare
compare: $(if $(FORTRAN),$(EXE) data)
	$(if $(FORTRAN),,$(error say where the Fortran's output is: make compare FORTRAN=<output directory>))
	$(strip $(JGEOCLAW_REGRESSION) $(COMPARE_OPTIONS))
endif

# Applications' own "all" targets end with this, so it must not fail.
.htmls readme:
	@echo 'warning: jgeoclaw makes no HTML copies of source files' >&2

clean:
	rm -f .data .output .plots .htmls $(if $(findstring /,$(patsubst ./%,%,$(EXE))),,$(EXE))

clobber: clean
	rm -rf $(OUTDIR) $(PLOTDIR) _regression

check:
	@$(JGEOCLAW) --version
	@echo 'EXE = $(EXE)'; echo 'OUTDIR = $(OUTDIR)'; echo 'PLOTDIR = $(PLOTDIR)'; echo "OMP_NUM_THREADS = $$OMP_NUM_THREADS"

help .help:
	@echo '.exe, new         make the executable, with the routines of this application'
	@echo '.data, data       run setrun.py'
	@echo '.output, output   run; JGEOCLAW_OPTIONS="--model mbhsgn" adds options'
	@echo '.plots, plots     plot, if Clawpack is installed'
	@echo 'compare           run, and compare with FORTRAN=<output directory>'
	@echo 'regression-update store the results of a run, or those in FORTRAN=<output directory>'
	@echo 'regression        run, and compare with the stored results'
	@echo 'clean, clobber    remove the executable; and the output and plots too'
	@echo 'A target with a dot first brings up to date what it depends on.'

# The application may have an "all" of its own, which then wins.
ifeq ($(shell grep -c '^all *:' $(firstword $(MAKEFILE_LIST))),0)
all: .plots
endif

endif
