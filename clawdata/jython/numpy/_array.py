"""The ndarray. Its memory and strides are a Java NdArray's, and most of its methods are numpy's functions."""
from __future__ import absolute_import, division

import operator

import numpy as np
from numpy import _index
from numpy._dtype import FLOAT64, INT64, LONG, UINT64
from numpy._operators import ARITHMETIC, Operators, function
from numpy._scalars import PLAIN, box, generic

MYPY = False
if MYPY:
    from typing import Any, Callable, Iterator, Tuple  # noqa: F401


def wrap(java, dtype):
    # type: (Any, Any) -> Any
    made = object.__new__(ndarray)
    made._java, made._dtype, made._shape = java, dtype, tuple(java.dimensions())
    return made


def finish(java, dtype):
    # type: (Any, Any) -> Any
    """An array, or a scalar in place of a 0-d one."""
    made = wrap(java, dtype)
    return made if made._shape else box(dtype, java.read(java.position(())))


class ndarray(Operators):
    __slots__ = ('_java', '_dtype', '_shape')
    __hash__ = None  # type: ignore

    def __new__(cls, shape, dtype=float):
        # type: (Any, Any) -> Any
        if cls is not ndarray:
            raise np._unsupported('subclassing numpy.ndarray')
        return np.zeros(shape, dtype)

    def _become(self, other):
        # type: (Any) -> Any
        self._java, self._dtype, self._shape = other._java, other._dtype, other._shape  # type: Any, Any, Any
        return self

    def _set_shape(self, shape):
        # type: (Any) -> None
        reshaped = self.reshape(shape)
        if not reshaped._java.sharesStorage(self._java):
            raise AttributeError('Incompatible shape for in-place modification; use reshape() to make a copy')
        self._become(reshaped)

    shape = property(lambda self: self._shape, _set_shape)
    dtype = property(lambda self: self._dtype)
    ndim = property(lambda self: len(self._shape))
    size = property(lambda self: self._java.size())
    itemsize = property(lambda self: self._dtype.itemsize)
    nbytes = property(lambda self: self.size * self.itemsize)
    strides = property(lambda self: tuple(step * self.itemsize for step in self._java.steps()))
    flags = property(lambda self: _Flags(self))
    T = property(lambda self: np.transpose(self))
    real = property(lambda self: self)
    flat = property(lambda self: flatiter(self))

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('%s.%s' % (type(self).__name__, name), AttributeError)

    def __len__(self):
        # type: () -> int
        if not self._shape:
            raise TypeError('len() of unsized object')
        return self._shape[0]

    def __iter__(self):
        # type: () -> Iterator[Any]
        if not self._shape:
            raise TypeError('iteration over a 0-d array')
        return (self[i] for i in range(self._shape[0]))

    def __contains__(self, value):
        # type: (Any) -> bool
        return bool(np.any(self == value))

    def __getitem__(self, key):
        # type: (Any) -> Any
        position = _index.position(self, key)
        if position >= 0:
            return box(self._dtype, self._java.read(position))
        selection = _index.Selection(self, key)
        return (wrap if selection.keeps_array else finish)(selection.read(), self._dtype)

    def __setitem__(self, key, value):
        # type: (Any, Any) -> None
        self._check_writable()
        position = _index.position(self, key)
        if position >= 0 and self._dtype is FLOAT64 and type(value) in PLAIN:
            self._java.writeDouble(position, value)
        elif position >= 0 and self._dtype is INT64 and type(value) is int:
            self._java.writeLong(position, value)
        else:
            _index.Selection(self, key).write(value, self._dtype)

    def _check_writable(self):
        # type: () -> None
        if not self._java.writable():
            raise ValueError('assignment destination is read-only')

    def tolist(self):
        # type: () -> Any
        values = self._values()
        if self._dtype.kind in 'Mm':
            values = [value.item() for value in values]
        return nest(values, self._shape)

    def _values(self):
        # type: () -> Any
        """A flat list of Python's own numbers, or of the stored objects."""
        kind = self._dtype.kind
        if kind == 'f':
            return list(self._java.doubles())
        if self._dtype._native is UINT64:
            return [int(value % 2 ** 64) for value in self._java.longs()]
        if self._dtype._numeric:
            return list(map(bool if kind == 'b' else int, self._java.longs()))
        return list(self._java.objects())

    def item(self, *index):
        # type: (*Any) -> Any
        if not index and self.size != 1:
            raise ValueError('can only convert an array of size 1 to a Python scalar')
        key = index[0] if len(index) == 1 else index or 0
        value = np.asarray(self)[key] if isinstance(key, tuple) else np.asarray(self).ravel()[key]
        return value.item() if isinstance(value, generic) else value

    def _single(self):
        # type: () -> Any
        if self.size != 1:
            raise TypeError('only length-1 arrays can be converted to Python scalars')
        return self._values()[0]

    def __float__(self):
        # type: () -> float
        return float(self._single())

    def __int__(self):
        # type: () -> int
        return int(self._single())

    def __long__(self):
        # type: () -> int
        return LONG(self._single())

    def __index__(self):
        # type: () -> int
        if self._shape or self._dtype.kind not in 'iu':
            raise TypeError('only integer scalar arrays can be converted to a scalar index')
        return self._single()

    def __nonzero__(self):
        # type: () -> bool
        if self.size != 1:
            raise ValueError('The truth value of an array with %s is ambiguous. Use a.any() or a.all()'
                             % ('more than one element' if self.size else 'no elements'))
        return bool(self._single())

    def __str__(self):
        # type: () -> str
        return np.array_str(self)

    def __repr__(self):
        # type: () -> str
        return np.array_repr(self)

    def __format__(self, spec):
        # type: (str) -> str
        if spec and self._shape:
            raise TypeError('unsupported format string passed to numpy.ndarray.__format__')
        return format(self._single(), spec) if spec else str(self)

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        from numpy import _convert
        axes = list(_convert.layout('K', self.ndim, self))
        return _convert.restore, (self._values(), self._shape, self._dtype, axes)

    def __copy__(self):
        # type: () -> Any
        return self.copy('K')

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        # numpy's operator takes these short cuts, which can differ from pow in the last bit.
        if name == 'power' and self._dtype.kind == 'f' and type(b) in (int, float) and b in (0.5, -1):
            return np.sqrt(a) if b == 0.5 else np.reciprocal(a)
        if name == 'power' and a is self and type(b) is int and b == 2 and self._dtype._numeric:
            return np.square(a)
        return function(name, a, b)(a, b)

    def _update(self, name, other):
        # type: (str, Any) -> None
        from numpy import _ufunc
        _ufunc.store(self._operate(name, self, np.asarray(other) if isinstance(other, ndarray) else other), self, name)

    def reshape(self, *shape, **options):
        # type: (*Any, **Any) -> Any
        return np.reshape(self, shape[0] if len(shape) == 1 else shape, **options)

    def transpose(self, *axes):
        # type: (*Any) -> Any
        return np.transpose(self, axes[0] if len(axes) == 1 else axes or None)

    def copy(self, order='C'):
        # type: (str) -> Any
        return np.copy(self, order, True)

    def flatten(self, order='C'):
        # type: (str) -> Any
        return self.ravel(order).copy()

    def byteswap(self, inplace=False):
        # type: (bool) -> Any
        from numpy import _npy
        result = self if inplace else self.copy('A')
        result[...] = _npy.frombuffer(_npy.encode(self), self._dtype.newbyteorder()).reshape(self._shape)
        return result

    def fill(self, value):
        # type: (Any) -> None
        np.asarray(self)[...] = value

    def sort(self, axis=-1, kind=None):
        # type: (int, Any) -> None
        self[...] = np.sort(self, operator.index(axis), kind)

    def tobytes(self, order='C'):
        # type: (str) -> Any
        from numpy import _npy
        if order not in ('C', 'F', 'A', 'K', None):
            raise ValueError('unknown order %r' % (order,))
        return _npy.as_bytes(_npy.encode(self.ravel('C' if order == 'K' else order)))

    def tofile(self, file):
        # type: (Any) -> None
        from numpy import _npy, _text
        _text.write(file, [_npy.encode(self)])


class _Flags(object):
    def __init__(self, a):
        # type: (Any) -> None
        vars(self).update(c_contiguous=a._java.packed(), f_contiguous=np.asarray(a).T._java.packed(),
                          writeable=a._java.writable())

    def __getitem__(self, name):
        # type: (str) -> Any
        return getattr(self, name.lower())

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('ndarray.flags.' + name, AttributeError)

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        raise np._unsupported('setting ndarray.flags.' + name)


def nest(values, shape):
    # type: (Any, Tuple[int, ...]) -> Any
    if len(shape) <= 1:
        return values if shape else values[0]
    step = len(values) // max(shape[0], 1)
    return [nest(values[i * step:(i + 1) * step], shape[1:]) for i in range(shape[0])]


def _method(name):
    # type: (str) -> Callable[..., Any]
    return lambda self, *args, **options: getattr(np, name)(self, *args, **options)


def _in_place(name):
    # type: (str) -> Callable[[Any, Any], Any]
    def method(self, other):
        # type: (Any, Any) -> Any
        self._update(name, other)
        return self
    return method


for _name in '''all any argmax argmin argsort astype clip cumprod cumsum diagonal dot max mean min nonzero prod ptp
        ravel repeat round searchsorted squeeze std sum swapaxes take trace var'''.split():
    setattr(ndarray, _name, _method(_name))
for _symbol, _name in ARITHMETIC.items():
    setattr(ndarray, '__i%s__' % _symbol, _in_place(_name))


class flatiter(object):
    def __init__(self, base):
        # type: (Any) -> None
        self.base = base

    def __array__(self):
        # type: () -> Any
        return np.asarray(self.base).flatten()

    def __len__(self):
        # type: () -> int
        return self.base.size

    def __iter__(self):
        # type: () -> Iterator[Any]
        return iter(self.base.ravel() if hasattr(self.base, 'mask') else self.__array__())

    def _key(self, key):
        # type: (Any) -> Any
        size = self.base.size
        picked = key + size * (key < 0) if type(key) is int else np.arange(size)[key]
        return np.unravel_index(picked, self.base.shape)

    def __getitem__(self, key):
        # type: (Any) -> Any
        return self.base[self._key(key)]

    def __setitem__(self, key, value):
        # type: (Any, Any) -> None
        places = self._key(key)
        # Too few values are repeated, and too many are cut short.
        if np.ndim(places[0]) and np.ndim(value) and np.size(value):
            value = np.ravel(value)[np.arange(places[0].size).reshape(places[0].shape) % np.size(value)]
        self.base[places] = value
