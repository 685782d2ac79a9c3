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


def _splitlines(text, keepends=False):
    # type: (Any, bool) -> Any
    """Python 2 ends a line only at a line feed or a carriage return."""
    others = '\v\f\x1c\x1d\x1e' + (u'\x85\u2028\u2029' if isinstance(text, py2.unicode) else '')
    if not any(mark in text for mark in others):
        return text.splitlines(keepends)
    lines, start = [], 0
    for found in python2('re').finditer('\r\n|[\n\r%s]' % others, text):
        lines.append(text[start:found.end() if keepends else found.start()])
        start = found.end()
    return lines + [text[start:]] if start < len(text) else lines


def _most_significant_first(values, byteorder):
    # type: (Any, str) -> Any
    if byteorder not in ('big', 'little'):
        raise ValueError("byteorder must be either 'little' or 'big'")
    return values if byteorder == 'big' else values[::-1]


def _from_bytes(bytes, byteorder='big', signed=False):
    # type: (Any, str, bool) -> int
    digits = _most_significant_first(list(bytearray(bytes)), byteorder)
    number = -1 if signed and digits and digits[0] > 127 else 0
    for digit in digits:
        number = number * 256 + digit
    return number


def _to_bytes(number, length=1, byteorder='big', signed=False):
    # type: (int, int, str, bool) -> Any
    digits = [int(number >> 8 * place & 255) for place in reversed(range(length))]
    if _from_bytes(digits, 'big', signed) != number:
        raise OverflowError('%d does not fit in %d %s bytes' % (number, length, 'signed' if signed else 'unsigned'))
    return binary.bytes(_most_significant_first(digits, byteorder))


def _array_from_file(values, stream, count):
    # type: (Any, Any, int) -> None
    data = binary.plain(stream.read(count * values.itemsize))
    values.fromstring(data)
    if len(data) < count * values.itemsize:
        raise EOFError("read() didn't return enough bytes")


def _array_to_file(values, stream):
    # type: (Any, Any) -> None
    stream.write(binary.wrap(values.tostring()))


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
    'splitlines': _splitlines,
}
_DICT = {
    'keys': lambda mapping: mapping.viewkeys(),
    'values': lambda mapping: mapping.viewvalues(),
    'items': lambda mapping: mapping.viewitems(),
}
_LIST = {'copy': list, 'clear': lambda items: items.__delitem__(slice(None))}
_INTEGER = {'to_bytes': _to_bytes, 'bit_count': lambda number: bin(number).count('1')}
_ARRAY = {
    'frombytes': lambda values, data: values.fromstring(binary.plain(data)),
    'tobytes': lambda values: binary.wrap(values.tostring()),
    'fromfile': _array_from_file,
    'tofile': _array_to_file,
}
_TABLES = ((py2.basestring, _TEXT), ((dict, NAMESPACE), _DICT), (list, _LIST), ((int, py2.long), _INTEGER),
           (python2('array').array, _ARRAY))  # type: Any


def method(owner, name):
    # type: (Any, str) -> Any
    for kinds, table in _TABLES:
        # A method that a subclass has written in Python stands.
        if name in table and isinstance(owner, kinds) and not hasattr(getattr(owner, name, None), 'im_func'):
            return partial(table[name], owner)
    if owner is str and name in _TEXT:
        return _maketrans if name == 'maketrans' else _TEXT[name]
    if owner is int and name in ('from_bytes', 'to_bytes'):
        return _from_bytes if name == 'from_bytes' else _to_bytes
    if name == '__next__' and not hasattr(owner, name):
        return owner.next
    if name == 'with_traceback' and isinstance(owner, BaseException):
        return lambda traceback: owner
    return getattr(owner, name)
