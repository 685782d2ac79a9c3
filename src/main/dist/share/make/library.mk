# Stands in for the lists of library sources that an application's Makefile includes. jgeoclaw is the library.
AMRLIB := $(CLAW)/amrclaw/src/2d
GEOLIB ?= $(CLAW)/geoclaw/src/2d/shallow
