"""numpy's scalars. As on Python 3, float64 is a float, and the integers are not ints but can index."""
from __future__ import absolute_import, division

import operator

import numpy as np
from numpy._dtype import BOOL, FLOAT32, FLOAT64, INT64, INTEGERS, LONG, STRINGS, bounds, dtype as as_dtype
from numpy._operators import COMPARISONS, Operators

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401


class generic(Operators):
    __slots__ = ()
    __array_priority__ = -1.0
    dtype = None  # type: Any
    shape = ()
    ndim = 0
    size = 1
    real = property(lambda self: self)

    def __new__(cls, value=0):
        # type: (Any) -> Any
        return _lowered(np.asarray(value, cls.dtype))

    def __init__(self, *args):
        # type: (*Any) -> None
        pass

    def item(self):
        # type: () -> Any
        return self._value

    def tolist(self):
        # type: () -> Any
        return self.item()

    def __getattr__(self, name):
        # type: (str) -> Any
        """The methods of a 0-d array, giving scalars."""
        if name.startswith('_') or not hasattr(np.ndarray, name):
            raise np._unsupported('numpy.%s.%s' % (type(self).__name__, name), AttributeError)
        found = getattr(np.array(self), name)
        if callable(found):
            return lambda *args, **options: _lowered(found(*args, **options))
        return _lowered(found)

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        return type(self), (self.item(),)

    def __hash__(self):
        # type: () -> int
        return hash(self.item())

    def __nonzero__(self):
        # type: () -> bool
        return bool(self.item())

    def __int__(self):
        # type: () -> int
        return int(self.item())

    def __long__(self):
        # type: () -> int
        return LONG(self.item())

    def __float__(self):
        # type: () -> float
        return float(self.item())

    __trunc__ = __int__

    def __str__(self):
        # type: () -> str
        return str(self.item())

    def __repr__(self):
        # type: () -> str
        return str(self)

    def __format__(self, spec):
        # type: (str) -> str
        return format(self.item(), spec) if spec else str(self)


def _lowered(value):
    # type: (Any) -> Any
    return value[()] if isinstance(value, np.ndarray) and not value.shape else value


class number(generic):
    __slots__ = ()

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        other = b if a is self else a
        if name == 'multiply' and isinstance(other, (list, tuple) + STRINGS):
            # The sequence is then repeated, if this is an integer.
            return NotImplemented
        return generic._operate(self, name, a, b)

    def __round__(self, ndigits=None):
        # type: (Any) -> Any
        return int(np.around(self)) if ndigits is None else np.around(self, ndigits)


class integer(number):
    __slots__ = ()

    def __index__(self):
        # type: () -> int
        return self._value


class signedinteger(integer):
    __slots__ = ()


class unsignedinteger(integer):
    __slots__ = ()


class inexact(number):
    __slots__ = ()


class floating(inexact):
    __slots__ = ()

    def __str__(self):
        # type: () -> str
        from org.jgeoclaw.python.runtime.text import FloatText
        return str(FloatText.repr(self.item(), self.dtype is FLOAT32))


class float64(floating, float):  # type: ignore
    __slots__ = ()
    dtype = FLOAT64

    def __new__(cls, value=0.0):
        # type: (Any) -> Any
        return float.__new__(cls, value) if type(value) in PLAIN else _lowered(np.asarray(value, FLOAT64))

    def item(self):
        # type: () -> float
        return float.__mul__(self, 1.0)

    def __neg__(self):
        # type: () -> Any
        return _new_real(float64, float.__neg__(self))

    def __abs__(self):
        # type: () -> Any
        return _new_real(float64, float.__abs__(self))


class str_(str):
    """Only a name for the dtype: the elements of a text array are Python's own strings."""


class object_(object):
    pass


_CLASSES = {}  # type: Dict[str, Any]


def _concrete(name, base):
    # type: (str, type) -> Any
    made = type(name, (base,), dict(__slots__=('_value',), dtype=as_dtype(name)))
    _CLASSES[as_dtype(name).name] = made
    return made


bool_ = _concrete('bool_', generic)
float32 = _concrete('float32', floating)
int8, int16, int32, int64 = [_concrete('int%d' % bits, signedinteger) for bits in (8, 16, 32, 64)]
uint8, uint16, uint32, uint64 = [_concrete('uint%d' % bits, unsignedinteger) for bits in (8, 16, 32, 64)]

# The types whose arithmetic with a float64 is just that of doubles.
PLAIN = frozenset((float, float64) + INTEGERS)
_INT64_END = 2 ** 63
_new_real = float.__new__


def _boxed(kind, value):
    # type: (Any, Any) -> Any
    made = object.__new__(kind)
    made._value = value
    return made


_TRUTHS = (_boxed(bool_, False), _boxed(bool_, True))


def box(dtype, stored):
    # type: (Any, Any) -> Any
    """The scalar for a value as Java stores it."""
    if dtype is FLOAT64:
        return _new_real(float64, stored)
    if dtype is INT64:
        return _boxed(int64, int(stored))
    if dtype is BOOL:
        return _TRUTHS[int(stored)]
    if not dtype._numeric:
        return stored
    if dtype is not dtype._native:
        return box(dtype._native, stored)
    if dtype is not FLOAT32:
        stored = int(stored % 2 ** 64 if dtype.kind == 'u' else stored)
    return _boxed(_CLASSES[dtype.name], stored)


# Loops over single elements are common, so their operators skip the arrays when Python's answer is numpy's.

def _quick_real(symbol):
    # type: (str) -> Callable[[Any, Any], Any]
    quick, general = getattr(float, symbol), getattr(Operators, symbol)

    def method(self, other):
        # type: (Any, Any) -> Any
        kind = type(other)
        if kind is float64 or kind is float or kind is int or kind is int64:
            try:
                return _new_real(float64, quick(self, other._value if kind is int64 else other))
            except (ArithmeticError, ValueError):
                pass
        return general(self, other)
    return method


def _quick_integer(symbol):
    # type: (str) -> Callable[[Any, Any], Any]
    quick, real, general = getattr(LONG, symbol), getattr(float64, symbol), getattr(Operators, symbol)
    gives_real = 'truediv' in symbol

    def method(self, other):
        # type: (Any, Any) -> Any
        kind = type(other)
        whole = kind is int or kind is int64
        if kind is float or kind is float64 or (whole and gives_real):
            return real(_new_real(float64, self._value), other)
        if whole:
            try:
                result = quick(LONG(self._value), int(other))
                if -_INT64_END <= result < _INT64_END:
                    return _boxed(int64, int(result))
            except ZeroDivisionError:
                pass
        return general(self, other)
    return method


def _quick_comparison(symbol):
    # type: (str) -> Callable[[Any, Any], Any]
    quick, general = getattr(operator, symbol), getattr(Operators, symbol)

    def method(self, other):
        # type: (Any, Any) -> Any
        kind = type(other)
        if kind is float or kind is int:
            return _TRUTHS[quick(self.item(), other)]
        if kind is float64 or kind is int64:
            return _TRUTHS[quick(self.item(), other.item())]
        return general(self, other)
    return method


for _symbol in 'add radd sub rsub mul rmul truediv rtruediv div rdiv pow'.split():
    setattr(float64, '__%s__' % _symbol, _quick_real('__%s__' % _symbol))
for _symbol in 'add radd sub rsub mul rmul truediv rtruediv floordiv mod'.split():
    setattr(int64, '__%s__' % _symbol, _quick_integer('__%s__' % _symbol))
for _symbol in COMPARISONS:
    setattr(float64, '__%s__' % _symbol, _quick_comparison('__%s__' % _symbol))
    setattr(int64, '__%s__' % _symbol, _quick_comparison('__%s__' % _symbol))


def issubdtype(first, second):
    # type: (Any, Any) -> bool
    a, b = [x if isinstance(x, type) and issubclass(x, generic) else as_dtype(x).type for x in (first, second)]
    return issubclass(a, b)


class finfo(object):
    def __init__(self, dtype):
        # type: (Any) -> None
        self.dtype = as_dtype(dtype)
        if self.dtype.kind != 'f':
            raise ValueError('data type %s is not inexact' % self.dtype)
        fraction, top, self.precision = (52, 1023, 15) if self.dtype.itemsize == 8 else (23, 127, 6)
        self.bits = 8 * self.dtype.itemsize
        self.eps = self.dtype.type(2.0 ** -fraction)
        self.tiny = self.smallest_normal = self.dtype.type(2.0 ** (1 - top))
        self.max = self.dtype.type((2 - 2.0 ** -fraction) * 2.0 ** top)
        self.min = -self.max


class iinfo(object):
    def __init__(self, dtype):
        # type: (Any) -> None
        self.dtype = as_dtype(dtype)
        if self.dtype.kind not in 'iu':
            raise ValueError('data type %s is not an integer' % self.dtype)
        self.bits = 8 * self.dtype.itemsize
        self.min, self.max = bounds(self.dtype)
