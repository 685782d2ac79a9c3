"""Python 3's os.path."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import List

_BASE = python2('os').path
_TAKES_PATHS = True


def commonpath(paths):
    # type: (List[str]) -> str
    return '/'.join(_BASE.commonprefix([_BASE.normpath(path).split('/') for path in paths])) or (
        '/' if _BASE.isabs(paths[0]) else '')
