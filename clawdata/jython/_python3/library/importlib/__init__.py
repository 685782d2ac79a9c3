"""Python 3's importlib."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import imports, python2

if False:
    from typing import Any, Optional


def import_module(name, package=None):
    # type: (str, Optional[str]) -> Any
    level = len(name) - len(name.lstrip('.'))
    if level:
        name = (package or '').rsplit('.', level - 1)[0] + '.' + name[level:]
    return imports.module(name.rstrip('.'))


def reload(module):
    # type: (Any) -> Any
    path = getattr(module, '__file__', None)
    if path and not _jgeoclaw.is_library(path):
        _jgeoclaw.eval(_jgeoclaw.compile_file(path), vars(module))
    return module


def invalidate_caches():
    # type: () -> None
    """There are none."""


_AS_THEY_ARE = {name: imports.assemble('importlib.' + name, vars(python2(__name__ + '.' + name)))
                for name in ('machinery', 'util')}
