# With `eval "$(jgeoclaw env)"`, this works through jgeoclaw: make .output

include $(CLAW)/clawutil/src/Makefile.common
