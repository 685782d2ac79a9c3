"""Python 3's runpy."""
from __future__ import absolute_import

import _jgeoclaw
import sys

from _python3 import files, imports

if False:
    from typing import Any, Dict, Optional


def _run(path, init_globals, name, package):
    # type: (str, Optional[Dict[str, Any]], str, str) -> Dict[str, Any]
    module = imports.Module(name)
    vars(module).update(init_globals or {}, __file__=path, __package__=package or None)
    program, hidden = sys.argv[0], sys.modules.get(name)
    sys.argv[0], sys.modules[name] = path, module
    try:
        _jgeoclaw.eval(_jgeoclaw.compile_file(path), vars(module))
    finally:
        sys.argv[0] = program
        if hidden is None:
            del sys.modules[name]
        else:
            sys.modules[name] = hidden
    return dict(vars(module))


def run_path(path_name, init_globals=None, run_name='<run_path>'):
    # type: (Any, Optional[Dict[str, Any]], str) -> Dict[str, Any]
    return _run(files.fspath(path_name), init_globals, run_name, '')


def run_module(mod_name, init_globals=None, run_name=None, alter_sys=False):
    # type: (str, Optional[Dict[str, Any]], Optional[str], bool) -> Dict[str, Any]
    path = imports.locate(mod_name)
    if path is None:
        raise ImportError('No module named %r' % mod_name)
    if path == '' or path.endswith('/__init__.py'):
        return run_module(mod_name + '.__main__', init_globals, run_name, alter_sys)
    return _run(path, init_globals, run_name or mod_name, mod_name.rpartition('.')[0])
