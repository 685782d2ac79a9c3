"""Making arrays of Python's values, and of one another."""
from __future__ import absolute_import, division

import operator

from org.jgeoclaw.python.array import Layout, NdArray

import numpy as np
from numpy._array import ndarray, wrap
from numpy._dtype import (BOOL, FLOAT64, INT64, LONG, OBJECT, STRINGS, TEXT, UINT64, UNICODE, bounds, common,
                          dtype as as_dtype, text_type)
from numpy._index import broadcast_shape
from numpy._scalars import generic

MYPY = False
if MYPY:
    from typing import Any, Dict, List, Tuple  # noqa: F401

PYTHON_NUMBERS = {bool: BOOL, int: INT64, LONG: INT64, float: FLOAT64}  # type: Dict[type, Any]
_TYPED = __import__('array').array
_MAX_SIZE = 2 ** 31 - 16


def as_shape(shape):
    # type: (Any) -> Tuple[int, ...]
    sequence = _is_sequence(type(shape)) and getattr(shape, 'ndim', None) != 0
    return tuple(int(operator.index(length)) for length in (shape if sequence else [shape]))


def size_of(shape):
    # type: (Any) -> int
    size = 1
    for length in shape:
        size *= length
    if size > _MAX_SIZE:
        raise np._unsupported('an array of %d elements' % size)
    return size


def as_axis(axis, ndim):
    # type: (Any, int) -> int
    if not -ndim <= operator.index(axis) < ndim:
        raise AxisError('axis %d is out of bounds for array of dimension %d' % (axis, ndim))
    return int(axis) % ndim


def as_axes(axis, ndim):
    # type: (Any, int) -> List[int]
    axes = list(range(ndim)) if axis is None else [as_axis(each, ndim) for each in as_shape(axis)]
    if len(set(axes)) < len(axes):
        raise ValueError('repeated axis')
    return axes


class AxisError(ValueError, IndexError):
    pass


def is_fortran(a):
    # type: (Any) -> bool
    """Whether the array is contiguous in Fortran's order, and not in C's too."""
    return not a._java.packed() and a._java.transpose(list(range(a.ndim))[::-1]).packed()


def layout(order, ndim, like=None):
    # type: (Any, int, Any) -> Any
    """The axes of a new array, from the outermost in memory to the innermost. The orders A and K follow another."""
    letter = order.upper() if isinstance(order, STRINGS) else order
    if letter not in (None, 'C', 'F', 'A', 'K'):
        raise ValueError("order must be one of 'C', 'F', 'A' or 'K', not %r" % (order,))
    follows = like is not None and like.ndim == ndim
    if letter == 'F' or (letter != 'C' and follows and is_fortran(like)):
        return list(range(ndim))[::-1]
    return Layout.of(like._java) if letter in ('K', None) and follows else list(range(ndim))


def laid_out(a, axes):
    # type: (Any, Any) -> Any
    """A new array, moved if need be so that its axes lie in memory in this order."""
    return wrap(a._java.packedIn(axes), a._dtype)


def loop_layout(*arrays):
    # type: (*Any) -> List[int]
    """The layout of the result of an elementwise loop over these arrays."""
    return list(Layout.ofLoop(broadcast_shape([a._shape for a in arrays]), [a._java for a in arrays]))


def from_java(values, shape):
    # type: (Any, Any) -> Any
    """The array whose memory is this Java double[], in C order."""
    if len(values) != size_of(as_shape(shape)):
        raise ValueError('cannot reshape array of size %d into shape %s' % (len(values), shape))
    return wrap(NdArray.ofDoubles(values, as_shape(shape)), FLOAT64)


def to_java(a):
    # type: (Any) -> Any
    """A double[] in C order, which is the array's own memory if that is laid out so. A mask is dropped."""
    return asarray(a, FLOAT64)._java.doubles()


def from_values(values, shape, dtype):
    # type: (List[Any], Tuple[int, ...], Any) -> Any
    """The array of a flat list."""
    if dtype.kind in 'iuf' and not set(STRINGS).isdisjoint(map(type, values)):
        values = [without_underscores(value) if isinstance(value, STRINGS) else value for value in values]
    if dtype.kind == 'f':
        reals = [float('nan') if value is None else float(value) for value in values]
        return wrap(NdArray.ofDoubles(reals, shape).cast(dtype._java), dtype)
    if dtype._numeric:
        return wrap(NdArray.ofLongs(_longs(values, dtype), shape).cast(dtype._java), dtype)
    if dtype.kind == 'U':
        values = [value if isinstance(value, STRINGS) else _text(value) for value in values]
        if dtype is TEXT:
            dtype = text_type(max([1] + [len(value) for value in values]))
        values = [value[:dtype.itemsize // 4] for value in values]
    elif dtype is not OBJECT:
        from numpy import _time
        values, dtype = _time.coerce(values, dtype)
    import jarray
    from org.python.core import PyObject
    return wrap(NdArray.ofObjects(jarray.array(values, PyObject), shape), dtype)


def restore(values, shape, dtype, axes):
    # type: (List[Any], Tuple[int, ...], Any, List[int]) -> Any
    """Makes an array again that was pickled or deeply copied."""
    return laid_out(from_values(values, shape, dtype), axes)


def without_underscores(text):
    # type: (Any) -> Any
    """Python 3 reads 1_000 as a number, but this module is Python 2."""
    if '_' not in text:
        return text
    import re
    return re.sub(r'(?<=\d)_(?=\d)', '', text)


def _text(value):
    # type: (Any) -> str
    return str(np.float64(value) if type(value) is float else value)


def _longs(values, dtype):
    # type: (List[Any], Any) -> List[int]
    if dtype is BOOL:
        return [1 if value else 0 for value in values]
    integers = list(map(int, values))
    low, high = bounds(dtype)
    for extreme in (min(integers), max(integers)) if integers else ():
        if not low <= extreme <= high:
            raise OverflowError('Python integer %d out of bounds for %s' % (extreme, dtype))
    return [value - (value >> 63 << 64) for value in integers] if dtype._native is UINT64 else integers


def _is_sequence(kind):
    # type: (type) -> bool
    return hasattr(kind, '__len__') and hasattr(kind, '__getitem__') and not (
        issubclass(kind, STRINGS) or hasattr(kind, 'keys'))


def _dtype_of(kind, values):
    # type: (type, List[Any]) -> Any
    if kind in PYTHON_NUMBERS:
        return PYTHON_NUMBERS[kind]
    if issubclass(kind, generic):
        return common(list(set(value.dtype for value in values if type(value) is kind)), ())
    if issubclass(kind, STRINGS):
        return text_type(max([1] + [len(value) for value in values if type(value) is kind]))
    for number in (float, int, LONG):
        if issubclass(kind, number):
            return PYTHON_NUMBERS[number]
    if issubclass(kind, complex):
        raise np._unsupported('a complex number')
    if hasattr(kind, '__iter__') and not hasattr(kind, 'keys'):
        raise TypeError('an array cannot be made of a %s; pass it to list() first' % kind.__name__)
    return OBJECT


def _stacked(arrays, shape, dtype):
    # type: (List[Any], Tuple[int, ...], Any) -> Any
    parts = [asarray(each, dtype) for each in arrays]
    dtype = common([part._dtype for part in parts], ())
    java = NdArray.zeros(dtype._java, (len(parts),) + parts[0]._shape)
    for n, part in enumerate(parts):
        java.select(0, n).assign(asarray(part, dtype)._java)
    return wrap(java.reshape(shape + parts[0]._shape), dtype)


def _build(nested, dtype):
    # type: (Any, Any) -> Any
    """Takes one level of nesting off at a time."""
    shape = ()  # type: Tuple[int, ...]
    items = [nested]
    while True:
        kinds = set(map(type, items))
        if any(hasattr(kind, '__array__') for kind in kinds):
            items = [item.__array__() if hasattr(type(item), '__array__') else item for item in items]
            continue
        if any(issubclass(kind, ndarray) for kind in kinds):
            shapes = set(item._shape if isinstance(item, ndarray) else None for item in items)
            if len(shapes) == 1 and () not in shapes:
                return _stacked(items, shape, dtype)
            items = [_opened(item) if isinstance(item, ndarray) else item for item in items]
            kinds = set(map(type, items))
        sequences = [kind for kind in kinds if _is_sequence(kind)]
        if not sequences:
            break
        if len(sequences) < len(kinds) or len(set(map(len, items))) > 1:
            if dtype is OBJECT:
                break
            raise ValueError('setting an array element with a sequence: the lengths differ after %d dimensions'
                             % len(shape))
        shape += (len(items[0]),)
        items = [inner for item in items for inner in item]
    if dtype is None:
        dtype = common([_dtype_of(kind, items) for kind in kinds] or [FLOAT64], ())
        if dtype is INT64 and LONG in kinds and not -2 ** 63 <= min(items) <= max(items) < 2 ** 63:
            dtype = OBJECT
    return from_values(items, shape, dtype)


def _opened(a):
    # type: (Any) -> Any
    if a._shape:
        return list(asarray(a))
    return float('nan') if hasattr(a, 'mask') and a.mask else asarray(a)[()]


def _cast(a, dtype):
    # type: (Any, Any) -> Any
    own = a._dtype
    if dtype is own or (dtype.kind == own.kind and (dtype is TEXT or dtype.name.endswith('64') and own.kind in 'Mm')):
        return a
    if own._numeric and dtype._numeric:
        java = a._java.copyIn(Layout.of(a._java)) if dtype._native is own._native else a._java.cast(dtype._java)
        return wrap(java, dtype)
    values = a._values()
    if own.kind in 'Mm' and dtype.kind in 'biufO':
        values = [value.item() if dtype is OBJECT else value._count for value in values]
    elif own._numeric and dtype.kind == 'U':
        values = list(a.ravel())
        dtype = common([own, TEXT], ()) if dtype is TEXT else dtype
    return laid_out(from_values(values, a._shape, dtype), Layout.of(a._java))


def _stored_type(items):
    # type: (Any) -> Any
    """The type of the numbers in a bytearray or in one of the module array's, and None for any other object."""
    code = 'B' if type(items) is bytearray else getattr(items, 'typecode', '') if type(items) is _TYPED else ''
    return as_dtype(code) if len(code) == 1 and code in 'bBhHiIlLfd' else None


def asarray(a, dtype=None, order=None):
    # type: (Any, Any, Any) -> Any
    if type(a) is ndarray and dtype is None and order is None:
        return a
    if order is not None:
        return array(a, dtype, False, order)
    dtype = None if dtype is None else as_dtype(dtype)
    if type(a) is float and (dtype is None or dtype is FLOAT64):
        return wrap(NdArray.ofDoubles((a,), ()), FLOAT64)
    if isinstance(a, generic):
        a = from_values([a], (), a.dtype)
    elif not isinstance(a, ndarray):
        stored = _stored_type(a)
        if stored is None:
            return _build(a, dtype)
        a = from_values(list(a), (len(a),), stored)
    elif type(a) is not ndarray:
        a = wrap(a._java, a._dtype)
    return a if dtype is None else _cast(a, dtype)


def dense(a, dtype=None):
    # type: (Any, Any) -> Any
    """As asarray, for the functions that would be wrong to drop a mask."""
    if isinstance(a, ndarray) and type(a) is not ndarray and hasattr(a, 'mask'):
        raise np._unsupported('a masked array in this argument')
    return asarray(a, dtype)


def numeric(a):
    # type: (Any) -> Any
    a = dense(a)
    if not a._dtype._numeric:
        raise np._unsupported('this operation on an array of %s' % a._dtype)
    return a


def array(object, dtype=None, copy=True, order=None, ndmin=0):
    # type: (Any, Any, Any, Any, int) -> Any
    made = asarray(object, dtype)
    java = made._java
    source = object if isinstance(object, ndarray) else made
    axes = layout(order, made.ndim, source)
    shared = source is object and java.sharesStorage(object._java)
    if copy and shared:
        java = java.copyIn(axes)
    elif not shared or order in ('C', 'F', 'c', 'f'):
        java = java.packedIn(axes)
    for _ in range(ndmin - made.ndim):
        java = java.newAxis(0)
    return made if java is made._java else wrap(java, made._dtype)


def asanyarray(a, dtype=None):
    # type: (Any, Any) -> Any
    return asarray(a, dtype)


def ascontiguousarray(a, dtype=None):
    # type: (Any, Any) -> Any
    return array(a, dtype, False, 'C', 1)


def asfortranarray(a, dtype=None):
    # type: (Any, Any) -> Any
    return array(a, dtype, False, 'F', 1)


def asfarray(a):
    # type: (Any) -> Any
    return asarray(a, FLOAT64)


def astype(x, dtype, copy=True):
    # type: (Any, Any, bool) -> Any
    return array(x, as_dtype(dtype), copy)


def copy(a, order='K', subok=False):
    # type: (Any, str, bool) -> Any
    return array(a, order=order)


def isscalar(element):
    # type: (Any) -> bool
    return isinstance(element, (generic, int, LONG, float, complex, str, UNICODE))


def iterable(y):
    # type: (Any) -> bool
    try:
        iter(y)
    except TypeError:
        return False
    return True


def result_type(*operands):
    # type: (*Any) -> Any
    weak = [PYTHON_NUMBERS[type(each)] for each in operands if type(each) in PYTHON_NUMBERS]
    strong = [each.dtype if isinstance(each, (ndarray, generic)) else as_dtype(each)
              for each in operands if type(each) not in PYTHON_NUMBERS]
    return common(strong, weak)
