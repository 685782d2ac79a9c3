# With `eval "$(jgeoclaw env)"`, this works through jgeoclaw: make topo .output

include $(CLAW)/clawutil/src/Makefile.common

.PHONY: topo
topo:
	$(CLAW_PYTHON) maketopo.py
