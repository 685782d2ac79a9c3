"""Python 3's meaning on Jython, for scripts that org.jgeoclaw.python.runtime has translated.

Like all our modules, this package is itself Python 2.7.
"""
from __future__ import absolute_import

import sys

if False:
    from typing import Any


def python2(name):
    # type: (str) -> Any
    """Python 2's module of this name, whose contents mypy cannot know."""
    __import__(name, {}, {}, [], 0)
    return sys.modules[name]
