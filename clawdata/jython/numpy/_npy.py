"""Binary files: raw numbers, and the .npy format."""
from __future__ import absolute_import, division

import _jgeoclaw
import struct

from org.jgeoclaw.python.array import RawBytes

import numpy as np
from numpy._array import wrap
from numpy._convert import dense, from_values, is_fortran, numeric, size_of
from numpy._dtype import STRINGS, dtype as as_dtype
from numpy._text import path_of, write

MYPY = False
if MYPY:
    from typing import Any, Tuple  # noqa: F401

_MAGIC = b'\x93NUMPY'
_ALIGNMENT = 64
# Room that numpy leaves in the header for the first axis to grow.
_GROWTH_DIGITS = 21


def encode(a):
    # type: (Any) -> Any
    a = numeric(a)
    return RawBytes.encode(a._java, not a.dtype.isnative).encode('latin-1')


def as_bytes(data):
    # type: (Any) -> Any
    """As the script's own type of bytes."""
    if not _jgeoclaw.main_is_python3:
        return data
    from _python3 import binary
    return binary.wrap(data)


def frombuffer(buffer, dtype=float, count=-1, offset=0):
    # type: (Any, Any, int, int) -> Any
    from _python3 import binary
    dtype = numeric(np.zeros(0, dtype)).dtype
    data = binary.plain(buffer)[offset:]
    if len(data) < count * dtype.itemsize or (count < 0 and len(data) % dtype.itemsize):
        raise ValueError('the buffer does not hold the elements asked for')
    data = data if count < 0 else data[:count * dtype.itemsize]
    return wrap(RawBytes.decode(data, dtype._java, not dtype.isnative), dtype)


def fromfile(file, dtype=float, count=-1, sep='', offset=0):
    # type: (Any, Any, int, str, int) -> Any
    if path_of(file) is not None:
        with open(path_of(file), 'rb') as stream:
            return fromfile(stream, dtype, count, sep, offset)
    if sep:
        if count >= 0 or offset:
            raise np._unsupported('numpy.fromfile of text with a count or an offset')
        return np.fromstring(file.read(), dtype, sep=sep)
    width = as_dtype(dtype).itemsize
    file.read(offset)
    data = file.read(count * width) if count >= 0 else file.read()
    return frombuffer(data, dtype, len(data) // width)


def save(file, arr, allow_pickle=True):
    # type: (Any, Any, bool) -> None
    """Nothing is ever pickled: arrays of objects are refused."""
    a = dense(arr)
    shape, fortran = a.shape, is_fortran(a)
    a = a.T if fortran else a
    if a.dtype.kind == 'U':
        width = a.dtype.itemsize // 4
        body = encode(np.array([ord(c) for text in a._values() for c in text.ljust(width, '\0')], np.uint32))
    else:
        body = encode(a)
    header = "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }" % (a.dtype.str, fortran, shape)
    header += ' ' * (_GROWTH_DIGITS - len(str(a.shape[0])) if a.shape else 0)
    header += ' ' * (_ALIGNMENT - (len(_MAGIC) + 4 + len(header) + 1) % _ALIGNMENT) + '\n'
    path = path_of(file)
    if path is not None and not path.endswith('.npy'):
        file = path + '.npy'
    write(file, [_MAGIC + b'\x01\x00' + struct.pack('<H', len(header)) + header.encode('ascii'), body])


def load(file, allow_pickle=False):
    # type: (Any, bool) -> Any
    if path_of(file) is not None:
        with open(path_of(file), 'rb') as stream:
            return load(stream)
    name = getattr(file, 'name', 'the file')
    start = file.read(len(_MAGIC) + 2)
    if start.startswith(b'PK'):
        raise np._unsupported('reading the .npz archive %s' % name)
    if start[:-2] != _MAGIC:
        raise ValueError('%s is not a .npy file' % name)
    spec, shape, order = _header(file, '<H' if start[-2:] == b'\x01\x00' else '<I', name)
    big_endian = isinstance(spec, STRINGS) and spec.startswith('>')
    dtype = as_dtype(spec[1:] if big_endian else spec)
    if dtype.kind not in 'biufU':
        raise np._unsupported('reading the array of %s in %s' % (dtype, name))
    data = file.read(size_of(shape) * dtype.itemsize)
    if len(data) < size_of(shape) * dtype.itemsize:
        raise ValueError('%s ends before its array of shape %s does' % (name, shape))
    if dtype.kind != 'U':
        return frombuffer(data, spec).reshape(shape, order=order)
    codes = frombuffer(data, '>u4' if big_endian else 'u4').reshape(-1, dtype.itemsize // 4).tolist()
    texts = [''.join([chr(code) if code < 128 else u'%c' % code for code in row]).rstrip('\0') for row in codes]
    return from_values(texts, (len(texts),), dtype).reshape(shape, order=order)


def _header(file, length_format, name):
    # type: (Any, str, str) -> Tuple[Any, Tuple[int, ...], str]
    import ast
    try:
        length, = struct.unpack(length_format, file.read(struct.calcsize(length_format)))
        fields = ast.literal_eval(file.read(length).strip())
        return fields['descr'], tuple(int(n) for n in fields['shape']), 'F' if fields['fortran_order'] else 'C'
    except (struct.error, SyntaxError, ValueError, KeyError, TypeError):
        raise ValueError('%s has a damaged header' % name)
