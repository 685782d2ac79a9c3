"""Python 3's struct, which gives bytes and refuses a number that does not fit its code."""
from __future__ import absolute_import

from _python3 import binary, python2

if False:
    from typing import Any, Iterator

_struct = python2('struct')
error = _struct.error
_SINGLE_OVERFLOW = 2.0 ** 128 - 2.0 ** 103


def _checked(code, value):
    # type: (str, Any) -> Any
    if code == 'f':
        if _SINGLE_OVERFLOW <= abs(value) < float('inf'):
            raise OverflowError('float too large to pack with f format')
        return value
    if not hasattr(value, '__index__'):
        raise error('required argument is not an integer')
    span = 256 ** _struct._SIZES[code]
    low = 0 if code.isupper() else -span // 2
    if not low <= value.__index__() < low + span:
        raise error("'%s' format requires %d <= number <= %d" % (code, low, low + span - 1))
    return value.__index__()


class Struct(_struct.Struct):  # type: ignore[name-defined]
    def pack(self, *values):
        # type: (*Any) -> Any
        # In a native layout, a float that is too large becomes infinite.
        codes = 'bBhHiIlLqQ' + ('f' if binary.plain(self.format)[:1] in ('<', '>', '=', '!') else '')
        return binary.wrap(_struct.Struct.pack(self, *self._converted(values, codes, _checked)))

    def unpack(self, buffer):
        # type: (Any) -> Any
        return self._converted(_struct.Struct.unpack(self, buffer), 'csp', lambda code, value: binary.wrap(value))

    def iter_unpack(self, buffer):
        # type: (Any) -> Iterator[Any]
        data = binary.plain(buffer)
        if not self.size or len(data) % self.size:
            raise error('iterative unpacking requires a buffer of a multiple of %d bytes' % self.size)
        return (self.unpack(data[start:start + self.size]) for start in range(0, len(data), self.size))


_AS_THEY_ARE = _struct._functions(Struct)
