"""Python 3's collections.abc."""
from __future__ import absolute_import

from _python3 import python2, ranges

_BASE = python2('_abcoll')
_BASE.Sequence.register(ranges.range)
