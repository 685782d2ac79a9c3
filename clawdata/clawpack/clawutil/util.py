"""Imports a module by its path."""
from __future__ import absolute_import, division, print_function

import os
import sys

from clawpack._support import native

if False:
    from typing import Any


def fullpath_import(fullpath, verbose=False):
    # type: (Any, bool) -> Any
    """Runs a .py file as a module named after it. The path may hold `~` and environment variables."""
    path = native(fullpath)
    if '$' in path:
        path = os.path.expandvars(path)
    path = os.path.realpath(os.path.expanduser(path))
    name, extension = os.path.splitext(os.path.basename(path))
    if extension != '.py':
        raise ValueError('fullpath_import needs a .py file, not %s' % path)
    if not os.path.isfile(path):
        raise IOError('%s: no such file' % path)
    if sys.version_info[0] == 2:
        import imp
        sys.modules.pop(name, None)  # or load_source would run the file within the module that has this name now
        module = imp.load_source(name, path)
    else:
        from importlib.machinery import SourceFileLoader
        from importlib.util import module_from_spec, spec_from_loader
        loader = SourceFileLoader(name, path)
        module = module_from_spec(spec_from_loader(name, loader))  # type: ignore
        loader.exec_module(module)
    sys.modules[name] = module
    if verbose:
        print('Imported %s' % path)
    return module
