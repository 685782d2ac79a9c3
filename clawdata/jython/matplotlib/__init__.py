"""Plots are skipped on Jython."""
from _jgeoclaw_skip import stand_in

stand_in(__name__)
