"""The methods of built-in types that Python 3 added or changed. The translator lists their names."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
from _functools import partial

from _python3 import binary, python2

if False:
    from typing import Any, Dict, Optional

NAMESPACE = type(globals())


def _translate(text, table):
    # type: (str, Any) -> str
    replaced = (table.get(ord(character), character) for character in text)
    return _jgeoclaw.join(_character(item) for item in replaced if item is not None)


def _character(item):
    # type: (Any) -> Any
    return py2.unichr(item) if isinstance(item, int) else item


def _maketrans(old, new=None, removed=''):
    # type: (Any, Optional[str], str) -> Dict[int, Any]
    if new is None:
        return {ord(_character(key)): old[key] for key in old}
    table = {ord(a): ord(b) for a, b in zip(old, new)}  # type: Dict[int, Any]
    table.update(dict.fromkeys(ord(character) for character in removed))
    return table


def _fullmatch(pattern, text):
    # type: (Any, str) -> Any
    return python2('re').match('(?:%s)\\Z' % pattern.pattern, text, pattern.flags)


_TEXT = {
    'format': lambda *args, **named: _jgeoclaw.fill(args[0], args[1:], named),
    'format_map': lambda text, named: _jgeoclaw.fill(text, (), named),
    'encode': binary.encode,
    'decode': lambda data, encoding='utf-8', errors='strict': _jgeoclaw.text(data.decode(encoding, errors)),
    'removeprefix': lambda text, start: text[len(start):] if text.startswith(start) else text,
    'removesuffix': lambda text, end: text[:len(text) - len(end)] if text.endswith(end) else text,
    'casefold': lambda text: text.upper().lower(),
    'isascii': lambda text: all(ord(character) < 128 for character in text),
    'isidentifier': lambda text: text.replace('_', 'a').isalnum() and not text[0].isdigit(),
    'isnumeric': lambda text: py2.unicode(text).isnumeric(),
    'isdecimal': lambda text: py2.unicode(text).isdecimal(),
    'maketrans': lambda text, *args: _maketrans(*args),
    'translate': _translate,
    'split': lambda text, sep=None, maxsplit=-1: text.split(sep, maxsplit),
    'rsplit': lambda text, sep=None, maxsplit=-1: text.rsplit(sep, maxsplit),
    'splitlines': lambda text, keepends=False: text.splitlines(keepends),
}
_DICT = {
    'keys': lambda mapping: mapping.viewkeys(),
    'values': lambda mapping: mapping.viewvalues(),
    'items': lambda mapping: mapping.viewitems(),
}
_LIST = {'copy': list, 'clear': lambda items: items.__delitem__(slice(None))}
_TABLES = ((py2.basestring, _TEXT), ((dict, NAMESPACE), _DICT), (list, _LIST))  # type: Any


def method(owner, name):
    # type: (Any, str) -> Any
    for kinds, table in _TABLES:
        # A method that a subclass has written in Python stands.
        if name in table and isinstance(owner, kinds) and not hasattr(getattr(owner, name, None), 'im_func'):
            return partial(table[name], owner)
    if owner is str and name in _TEXT:
        return _maketrans if name == 'maketrans' else _TEXT[name]
    if name == '__next__' and not hasattr(owner, name):
        return owner.next
    if name == 'with_traceback' and isinstance(owner, BaseException):
        return lambda traceback: owner
    if name == 'fullmatch' and hasattr(owner, 'pattern'):
        return partial(_fullmatch, owner)
    return getattr(owner, name)
