# With `eval "$(jgeoclaw env)"`, this works through jgeoclaw: make topo .output

CLAW_PKG = geoclaw
EXE = xgeoclaw

include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw

SOURCES = \
  $(CLAW)/riemann/src/rpn2_geoclaw.f \
  $(CLAW)/riemann/src/rpt2_geoclaw.f \
  $(CLAW)/riemann/src/geoclaw_riemann_utils.f

include $(CLAW)/clawutil/src/Makefile.common

.PHONY: topo
topo:
	$(CLAW_PYTHON) maketopo.py
