"""The part of Clawpack's Python interface that sets up a GeoClaw run, for Jython 2.7 and CPython 3."""
from __future__ import absolute_import

from clawpack import _missing

# The release whose interface and files this package follows. Scripts compare it to choose between spellings.
__version__ = '5.14.0'

_missing.install()
