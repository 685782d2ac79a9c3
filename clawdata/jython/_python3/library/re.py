"""Python 3's re."""
from __future__ import absolute_import

from _python3 import patterns, python2

if False:
    from typing import Any, Dict

_BASE = python2('re')
A = ASCII = patterns.ASCII
Pattern, Match = patterns.Pattern, patterns.Match
_COMPILED = {}  # type: Dict[Any, Any]


def compile(pattern, flags=0):
    # type: (Any, int) -> Any
    if hasattr(pattern, 'pattern') and flags:
        raise ValueError('cannot process flags argument with a compiled pattern')
    if hasattr(pattern, 'pattern'):
        return pattern if isinstance(pattern, Pattern) else compile(pattern.pattern, pattern.flags)
    key = type(pattern), pattern, flags
    if key not in _COMPILED:
        _COMPILED[key] = Pattern(pattern, flags)
    return _COMPILED[key]


def _searching(name):
    # type: (str) -> Any
    return lambda pattern, string, flags=0: getattr(compile(pattern, flags), name)(string)


def _substituting(name):
    # type: (str) -> Any
    return lambda pattern, repl, string, count=0, flags=0: getattr(compile(pattern, flags), name)(repl, string, count)


match, fullmatch, search, findall, finditer = map(_searching, ('match', 'fullmatch', 'search', 'findall', 'finditer'))
sub, subn = map(_substituting, ('sub', 'subn'))


def split(pattern, string, maxsplit=0, flags=0):
    # type: (Any, str, int, int) -> Any
    return compile(pattern, flags).split(string, maxsplit)


def escape(pattern):
    # type: (str) -> str
    return ''.join('\\' + c if c in '()[]{}?*+-|^$\\.&~# \t\n\r\v\f' else c for c in pattern)
