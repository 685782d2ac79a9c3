"""Python 3's time."""
from __future__ import absolute_import

from _python3 import python2

_BASE = python2('time')
perf_counter = monotonic = process_time = _BASE.clock
