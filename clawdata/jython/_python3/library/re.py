"""Python 3's re."""
from __future__ import absolute_import

from _python3 import methods, python2

if False:
    from typing import Any

_BASE = python2('re')
A = ASCII = 256


def compile(pattern, flags=0):
    # type: (Any, int) -> Any
    if hasattr(pattern, 'pattern'):
        return _BASE.compile(pattern, flags)
    return _BASE.compile(pattern, flags & ~ASCII if flags & ASCII else flags | _BASE.UNICODE)


def _searching(name):
    # type: (str) -> Any
    return lambda pattern, string, flags=0: methods.method(compile(pattern, flags), name)(string)


def _substituting(name):
    # type: (str) -> Any
    return lambda pattern, repl, string, count=0, flags=0: getattr(compile(pattern, flags), name)(repl, string, count)


match, fullmatch, search, findall, finditer = map(_searching, ('match', 'fullmatch', 'search', 'findall', 'finditer'))
sub, subn = map(_substituting, ('sub', 'subn'))


def split(pattern, string, maxsplit=0, flags=0):
    # type: (Any, str, int, int) -> Any
    compiled = compile(pattern, flags)
    if any(not found.group() for found in compiled.finditer(string)):
        raise NotImplementedError('re.split() at an empty match; use --python python3')
    return compiled.split(string, maxsplit)


def escape(pattern):
    # type: (str) -> str
    return ''.join('\\' + c if c in '()[]{}?*+-|^$\\.&~# \t\n\r\v\f' else c for c in pattern)
