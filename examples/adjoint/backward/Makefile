# With `eval "$(jgeoclaw env)"`, this works through jgeoclaw: make topo .output

CLAW_PKG = geoclaw
EXE = xgeoclaw

include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw

# These two solvers are what makes this a backward run.
SOURCES = \
  $(CLAW)/riemann/src/rpn2_geoclaw_adjoint_qwave.f90 \
  $(CLAW)/riemann/src/rpt2_geoclaw_adjoint_qwave.f90

include $(CLAW)/clawutil/src/Makefile.common

.PHONY: topo
topo:
	$(CLAW_PYTHON) maketopo.py
