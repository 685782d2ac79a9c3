"""The module struct, with the native layout of CPython on 64-bit Linux and macOS.

Jython's own takes native numbers to be big-endian and a long to have four bytes. It is therefore given only layouts
with an explicit byte order and explicit padding.
"""
from __future__ import absolute_import

from org.python.modules import struct as _standard

if False:
    from typing import Any, List, Tuple

error = _standard.error

_ORDERS = {'@': '<', '=': '<', '<': '<', '>': '>', '!': '>'}
_NATIVE_CODES = {'l': 'q', 'L': 'Q', 'n': 'q', 'N': 'Q', 'P': 'Q'}
_SIZES = dict(zip('xcbB?sphHiIlLfqQd', [1] * 7 + [2] * 2 + [4] * 5 + [8] * 3))


def _runs(layout):
    # type: (str) -> List[Tuple[int, str]]
    """The counts and codes of a layout, with the sizes and the padding of a native one spelled out."""
    native = layout[:1] == '@' or layout[:1] not in _ORDERS
    runs, digits, size = [], '', 0
    for code in layout[1:] if layout[:1] in _ORDERS else layout:
        if code.isdigit():
            digits += code
        elif digits or not code.isspace():
            code = _NATIVE_CODES.get(code, code) if native else code
            if code == 'e':
                raise NotImplementedError("the built-in Python's struct has no half precision; use --python python3")
            if code not in _SIZES:
                raise error('bad char in struct format')
            count, digits = int(digits or 1), ''
            padding = -size % _SIZES[code] if native else 0
            runs += [(padding, 'x'), (count, code)]
            size += padding + count * _SIZES[code]
    if digits:
        raise error('repeat count given without format specifier')
    return [(count, code) for count, code in runs if count or code in 'sp']


class Struct(object):
    def __init__(self, format):
        # type: (Any) -> None
        self.format, layout = format, '%s' % format
        runs = _runs(layout)
        self.size = sum(count * _SIZES[code] for count, code in runs)
        self._layout = _ORDERS.get(layout[:1], '<') + ''.join('%d%s' % run for run in runs).replace('?', 'B')
        self._runs = [(1 if code in 'sp' else count, code) for count, code in runs if code != 'x']

    def _converted(self, values, codes, convert):
        # type: (Any, str, Any) -> Any
        """The values, with a function of the code and the value applied to those that have one of these codes."""
        result, start = list(values), 0
        for count, code in self._runs:
            if code in codes:
                result[start:start + count] = [convert(code, value) for value in result[start:start + count]]
            start += count
        return tuple(result)

    def pack(self, *values):
        # type: (*Any) -> Any
        return _standard.pack(self._layout, *self._converted(values, '?', lambda code, value: int(bool(value))))

    def pack_into(self, buffer, offset, *values):
        # type: (Any, int, *Any) -> None
        data = self.pack(*values)
        if type(buffer) is not bytearray:
            _standard.pack_into('<%ds' % self.size, buffer, offset, data)
            return
        start = self._start(buffer, offset)
        buffer[start:start + self.size] = bytearray(data)

    def _start(self, buffer, offset):
        # type: (Any, int) -> int
        start = offset + len(buffer) if offset < 0 else offset
        if not 0 <= start <= len(buffer) - self.size:
            raise error('a buffer of %d bytes does not hold %d at the offset %d' % (len(buffer), self.size, offset))
        return start

    def unpack(self, buffer):
        # type: (Any) -> Any
        return self._converted(_standard.unpack(self._layout, _data(buffer)), '?', lambda code, value: bool(value))

    def unpack_from(self, buffer, offset=0):
        # type: (Any, int) -> Any
        data = _data(buffer)
        start = self._start(data, offset)
        return self.unpack(data[start:start + self.size])


def _data(buffer):
    # type: (Any) -> Any
    for method in ('tobytes', 'tostring'):
        if hasattr(buffer, method):
            return getattr(buffer, method)()
    return buffer


def _functions(kind):
    # type: (Any) -> Any
    """The module's functions, each of which is a method of this class of structs with the layout first."""
    known = {}  # type: Any

    def compiled(layout):
        # type: (Any) -> Any
        if layout not in known:
            known[layout] = kind(layout)
        return known[layout]

    def function(name):
        # type: (str) -> Any
        return lambda layout, *args, **options: getattr(compiled(layout), name)(*args, **options)

    functions = {name: function(name) for name in dir(kind) if 'pack' in name}
    return dict(functions, calcsize=lambda layout: compiled(layout).size)


_FUNCTIONS = _functions(Struct)
calcsize, pack, pack_into = _FUNCTIONS['calcsize'], _FUNCTIONS['pack'], _FUNCTIONS['pack_into']
unpack, unpack_from = _FUNCTIONS['unpack'], _FUNCTIONS['unpack_from']
