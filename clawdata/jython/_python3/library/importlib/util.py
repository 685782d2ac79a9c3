"""Python 3's importlib.util."""
from __future__ import absolute_import

import _jgeoclaw
import sys

from _python3 import files, imports, python2

if False:
    from typing import Any

_machinery = python2('_python3.library.importlib.machinery')
_path = python2('os').path


def spec_from_file_location(name, location):
    # type: (str, Any) -> Any
    path = _jgeoclaw.text(_path.abspath(files.fspath(location)))
    return _machinery.ModuleSpec(name, _machinery.SourceFileLoader(name, path), path)


def module_from_spec(spec):
    # type: (Any) -> Any
    module = imports.Module(spec.name)
    vars(module).update(__file__=spec.origin, __spec__=spec, __loader__=spec.loader)
    if spec.origin.endswith('/__init__.py'):
        module.__path__ = [_path.dirname(spec.origin)]
    return module


def find_spec(name):
    # type: (str) -> Any
    path = imports.locate(name)
    if path:
        return spec_from_file_location(name, path)
    exists = path is not None or name in sys.builtin_module_names or _jgeoclaw.has_python3_form(name)
    return _machinery.ModuleSpec(name, None) if exists else None
