"""The import statement of translated code, which gets Python 3's form of a standard module where there is one."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
import sys

from _python3 import errors, files, python2

if False:
    from typing import Any, Dict, Optional

Module = type(py2)
FORMS = {}  # type: Dict[str, Any]
_NOT_FOUND = 'No module named '


class Namespace(object):
    """A module whose attributes are the entries of a given dict."""

    def __init__(self, names):
        # type: (Dict[str, Any]) -> None
        self.__dict__ = names


class _Form(Module):  # type: ignore[valid-type, misc]
    def __getattr__(self, name):
        # type: (str) -> Any
        raise AttributeError('module %r has no attribute %r' % (self.__name__, name))


def import_(name, globals=None, locals=None, fromlist=(), level=0):
    # type: (str, Any, Any, Any, int) -> Any
    top = name.split('.')[0]
    if level == 0 and _has_form(top):
        module = _form(name)
        for item in fromlist or ():
            if not hasattr(module, item) and _jgeoclaw.has_python3_form(name + '.' + item):
                _form(name + '.' + item)
        return module if fromlist else _form(top)
    try:
        return py2.__import__(name, globals, locals, fromlist or (), level)
    except ImportError as error:
        if type(error) is not ImportError or not str(error).startswith(_NOT_FOUND):
            raise
        missing = str(error)[len(_NOT_FOUND):]
        raise _not_found(name if name.endswith('.' + missing) else missing)


def module(name):
    # type: (str) -> Any
    return import_(name, fromlist=['__name__'])


def locate(name):
    # type: (str) -> Optional[str]
    """The file of a module, which is empty for a package that is only a folder."""
    package = name.rpartition('.')[0]
    return _jgeoclaw.locate(name, getattr(module(package), '__path__', []) if package else None)


def _not_found(name):
    # type: (str) -> Any
    error = errors.ModuleNotFoundError(_NOT_FOUND + repr(name))
    error.name = name
    return error


def _has_form(top):
    # type: (str) -> bool
    if top in FORMS or not _jgeoclaw.has_python3_form(top):
        return top in FORMS
    # The user's own module of that name comes first, unless CPython would have loaded the standard one already.
    found = None if top in ('os', 'sys', 'time', 'io') else _jgeoclaw.locate(top, sys.path)
    return not found or _jgeoclaw.is_library(found)


def _form(name):
    # type: (str) -> Any
    if name not in FORMS:
        package, _, last = name.rpartition('.')
        parent = _form(package) if package else None
        if hasattr(parent, last):
            FORMS[name] = getattr(parent, last)
        elif _jgeoclaw.has_python3_form(name):
            FORMS[name] = assemble(name, vars(python2('_python3.library.' + name)))
        else:
            raise _not_found(name)
        if package:
            setattr(parent, last, FORMS[name])
    return FORMS[name]


def assemble(name, changes):
    # type: (str, Dict[str, Any]) -> Any
    """See the package _python3.library for what the changes may hold."""
    if '_MODULE' in changes:
        return changes['_MODULE']
    result = _Form(name)  # type: Any
    base = vars(changes['_BASE']) if '_BASE' in changes else {}
    names = {key: getattr(changes['_BASE'], key) for key in base.keys()
             if not key.startswith('__') and hasattr(changes['_BASE'], key)}
    names.update((key, value) for key, value in changes.items()
                 if not key.startswith('_') and key not in ('absolute_import', 'division', 'python2')
                 and not isinstance(value, Module))
    for key, value in names.items():
        is_function = callable(value) and not isinstance(value, type) and not hasattr(value, '__bases__')
        setattr(result, key, files.taking_paths(value) if is_function and changes.get('_TAKES_PATHS') else value)
    vars(result).update(changes.get('_AS_THEY_ARE', {}))
    if '__all__' in base:
        result.__all__ = [key for key in names if key in base['__all__'] or key not in base]
    return result
