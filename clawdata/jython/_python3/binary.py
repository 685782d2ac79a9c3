"""Python 3's bytes. It is a str, since that is what Python 2's libraries take for binary data."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw

if False:
    from typing import Any, Iterator, Optional


class bytes(py2.str):
    def __new__(cls, source=(), encoding=None, errors='strict'):
        # type: (Any, Optional[str], str) -> Any
        if encoding is not None:
            return encode(source, encoding, errors)
        if isinstance(source, py2.basestring) and not isinstance(source, bytes):
            raise TypeError('string argument without an encoding')
        is_count = hasattr(source, '__index__') and not getattr(source, 'shape', ())
        return wrap(plain(source) if hasattr(source, 'tobytes') and not is_count else py2.str(bytearray(source)))

    @staticmethod
    def fromhex(text):
        # type: (str) -> Any
        return bytes(bytearray.fromhex(py2.unicode(text)))

    def __repr__(self):
        # type: () -> str
        return 'b' + py2.str.__repr__(self)

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        return wrap, (plain(self),)

    def __iter__(self):
        # type: () -> Iterator[int]
        return iter(bytearray(plain(self)))

    def __getitem__(self, index):
        # type: (Any) -> Any
        item = py2.str.__getitem__(self, index)
        return wrap(item) if isinstance(index, slice) else ord(item)

    def __contains__(self, item):
        # type: (Any) -> bool
        return (chr(item) if isinstance(item, int) else item) in plain(self)

    def decode(self, encoding='utf-8', errors='strict'):
        # type: (str, str) -> str
        return _jgeoclaw.text(py2.str.decode(self, encoding, errors))

    def hex(self):
        # type: () -> str
        return ''.join('%02x' % byte for byte in self)


def wrap(data):
    # type: (Any) -> Any
    """The result of a library as bytes, or as a list or tuple of them."""
    if isinstance(data, (list, tuple)):
        return type(data)(wrap(item) for item in data)
    return py2.str.__new__(bytes, data) if type(data) is py2.str else data


def plain(data):
    # type: (Any) -> Any
    """The bytes of any object that holds some, as the str that Python 2's libraries take."""
    if hasattr(data, 'tobytes'):
        data = data.tobytes()
    elif hasattr(data, 'tostring'):
        data = data.tostring()
    return py2.str.__getslice__(data, 0, len(data)) if isinstance(data, bytes) else py2.str(data)


def on_bytes(function):
    # type: (Any) -> Any
    """A function of Python 2's library, made to take and to give bytes."""
    return lambda *args, **options: wrap(function(*[plain(x) if isinstance(x, bytes) else x for x in args], **options))


def encode(text, encoding='utf-8', errors='strict'):
    # type: (Any, str, str) -> Any
    return wrap(py2.unicode(_jgeoclaw.str(text)).encode(encoding, errors))


def _giving_bytes(method):
    # type: (Any) -> Any
    return lambda *args: wrap(method(*args))


for _name in ('__add__ __mul__ __rmul__ __mod__ __getslice__ join lower upper replace strip lstrip rstrip split rsplit '
              'splitlines partition rpartition center ljust rjust zfill title capitalize swapcase').split():
    setattr(bytes, _name, _giving_bytes(getattr(py2.str, _name)))
