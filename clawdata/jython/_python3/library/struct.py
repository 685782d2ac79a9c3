"""Python 3's struct."""
from __future__ import absolute_import

from _python3 import binary, python2

if False:
    from typing import Any

_BASE = python2('struct')


def pack(layout, *values):
    # type: (str, *Any) -> Any
    return binary.wrap(_BASE.pack(layout, *values))
