"""Python 3's abc."""
from __future__ import absolute_import

from _python3 import python2

_BASE = python2('abc')
ABC = _BASE.ABCMeta('ABC', (object,), {})
