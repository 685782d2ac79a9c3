"""Python 3's importlib.machinery."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import files, python2

if False:
    from typing import Any, Optional


class SourceFileLoader(object):
    def __init__(self, fullname, path):
        # type: (str, Any) -> None
        self.name, self.path = fullname, files.fspath(path)

    def exec_module(self, module):
        # type: (Any) -> None
        _jgeoclaw.eval(_jgeoclaw.compile_file(self.path), vars(module))

    def load_module(self, name=None):
        # type: (Optional[str]) -> Any
        return python2('_imp').load_source(self.name, self.path)


class ModuleSpec(object):
    def __init__(self, name, loader, origin=None):
        # type: (str, Any, Optional[str]) -> None
        self.name, self.loader, self.origin = name, loader, origin
