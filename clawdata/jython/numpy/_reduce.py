"""Reductions along axes."""
from __future__ import absolute_import, division

from org.jgeoclaw.python.array import Ordering, Reductions

import numpy as np
from numpy._array import finish, wrap
from numpy._convert import as_axes, asarray, dense, laid_out, loop_layout, numeric, size_of
from numpy._dtype import BOOL, FLOAT64, INT64, UINT64, dtype as as_dtype
from numpy._shape import on_axis

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401


def _total_type(name, a, dtype):
    # type: (str, Any, Any) -> Any
    if name.startswith('logical'):
        return BOOL
    if dtype is not None:
        return numeric(np.zeros(0, dtype)).dtype
    if name in ('add', 'multiply') and a.dtype.kind in 'biu':
        return UINT64 if a.dtype.kind == 'u' else INT64
    return a.dtype._native


def _no_out(out):
    # type: (Any) -> None
    if out is not None:
        raise np._unsupported('the out argument of a reduction')


def kept(result, a, axis):
    # type: (Any, Any, Any) -> Any
    """The result of a reduction, with the reduced axes back at length 1."""
    axes = as_axes(axis, a.ndim)
    return np.reshape(result, [1 if n in axes else length for n, length in enumerate(a.shape)])


def _count(a, axis):
    # type: (Any, Any) -> int
    return size_of([a.shape[each] for each in as_axes(axis, a.ndim)])


def fold(name, a, axis, dtype, keepdims, out=None):
    # type: (str, Any, Any, Any, bool, Any) -> Any
    _no_out(out)
    a = dense(a)
    axes = as_axes(axis, a.ndim)
    if _count(a, axis) == 0 and name in ('maximum', 'minimum', 'fmax', 'fmin'):
        raise ValueError('zero-size array to reduction operation %s which has no identity' % name)
    dtype = _total_type(name, a, dtype)
    if dtype._numeric:
        java = (a if a.dtype._numeric else asarray(a, dtype))._java
        result = finish(Reductions.reduce(name.upper(), dtype._java, java, [n in axes for n in range(a.ndim)]), dtype)
    else:
        result = _fold_objects(getattr(np, name), a, axes)
    return kept(result, a, axis) if keepdims else result


def _fold_objects(function, a, axes):
    # type: (Any, Any, Any) -> Any
    moved = np.moveaxis(a, axes, list(range(len(axes))))
    layers = moved.reshape((_count(a, axes),) + moved.shape[len(axes):])
    if not len(layers) or a.dtype.kind == 'U':
        raise np._unsupported('reducing this array of %s' % a.dtype)
    result = layers[0, ...]
    for n in range(1, len(layers)):
        result = asarray(function(result, layers[n, ...]), a.dtype)
    return result.copy()[()]


def running(name, a, axis, dtype):
    # type: (str, Any, Any, Any) -> Any
    a, axis = on_axis(numeric(a), axis)
    dtype = _total_type(name, a, dtype)
    totals = Reductions.accumulate(name.upper(), dtype._java, a.swapaxes(axis, -1)._java)
    return laid_out(wrap(totals, dtype).swapaxes(axis, -1), loop_layout(a))


def sum(a, axis=None, dtype=None, out=None, keepdims=False):
    # type: (Any, Any, Any, Any, bool) -> Any
    # `from numpy import *` hides Python's sum, and scripts still give it generators.
    return fold('add', list(a) if type(a).__name__ == 'generator' else a, axis, dtype, keepdims, out)


def prod(a, axis=None, dtype=None, out=None, keepdims=False):
    # type: (Any, Any, Any, Any, bool) -> Any
    return fold('multiply', a, axis, dtype, keepdims, out)


def amax(a, axis=None, out=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return fold('maximum', a, axis, None, keepdims, out)


def amin(a, axis=None, out=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return fold('minimum', a, axis, None, keepdims, out)


def all(a, axis=None, out=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return fold('logical_and', a, axis, None, keepdims, out)


def any(a, axis=None, out=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return fold('logical_or', a, axis, None, keepdims, out)


def ptp(a, axis=None, out=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return amax(a, axis, out, keepdims) - amin(a, axis, out, keepdims)


def count_nonzero(a, axis=None, keepdims=False):
    # type: (Any, Any, bool) -> Any
    count = sum(asarray(a, BOOL), axis, keepdims=keepdims)
    return count if axis is not None or keepdims else int(count)


def mean_type(a, dtype):
    # type: (Any, Any) -> Any
    if dtype is None:
        return FLOAT64 if a.dtype.kind in 'biu' else None
    if as_dtype(dtype).kind != 'f':
        raise np._unsupported('a mean in %s' % as_dtype(dtype))
    return dtype


def mean(a, axis=None, dtype=None, out=None, keepdims=False):
    # type: (Any, Any, Any, Any, bool) -> Any
    a = dense(a)
    return sum(a, axis, mean_type(a, dtype), out, keepdims) / _count(a, axis)


def var(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False):
    # type: (Any, Any, Any, Any, int, bool) -> Any
    a = numeric(a)
    squares = np.square(a - mean(a, axis, dtype, out, True))
    return sum(squares, axis, dtype, out, keepdims) / max(_count(a, axis) - ddof, 0)


def std(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False):
    # type: (Any, Any, Any, Any, int, bool) -> Any
    return np.sqrt(var(a, axis, dtype, out, ddof, keepdims))


def cumsum(a, axis=None, dtype=None):
    # type: (Any, Any, Any) -> Any
    return running('add', a, axis, dtype)


def cumprod(a, axis=None, dtype=None):
    # type: (Any, Any, Any) -> Any
    return running('multiply', a, axis, dtype)


def _extreme(a, axis, largest):
    # type: (Any, Any, bool) -> Any
    from numpy import _search
    a, axis = on_axis(a, axis)
    if a.shape[axis] == 0:
        raise ValueError('attempt to get %s of an empty sequence' % ('argmax' if largest else 'argmin'))
    return finish(Ordering.extreme(np.moveaxis(_search.ranks(a)[0], axis, -1)._java, largest), INT64)


def argmax(a, axis=None):
    # type: (Any, Any) -> Any
    return _extreme(a, axis, True)


def argmin(a, axis=None):
    # type: (Any, Any) -> Any
    return _extreme(a, axis, False)
