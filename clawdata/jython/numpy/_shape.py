"""Rearranging the elements of one array, as a view wherever numpy gives one."""
from __future__ import absolute_import, division

import numpy as np
from numpy._array import wrap
from numpy._convert import (as_axes, as_axis, as_shape, asarray, dense, is_fortran, laid_out, layout, loop_layout,
                            size_of)
from numpy._index import broadcast_shape

MYPY = False
if MYPY:
    from typing import Any, Tuple  # noqa: F401


def along(axis, key):
    # type: (int, Any) -> Tuple[Any, ...]
    """The subscript that applies the key to one axis."""
    return (slice(None),) * axis + (key,)


def on_axis(a, axis):
    # type: (Any, Any) -> Tuple[Any, int]
    """An axis of None means the flattened array."""
    a = dense(a)
    return (ravel(a), 0) if axis is None else (a, as_axis(axis, a.ndim))


def shape(a):
    # type: (Any) -> Tuple[int, ...]
    return asarray(a).shape


def ndim(a):
    # type: (Any) -> int
    return asarray(a).ndim


def size(a, axis=None):
    # type: (Any, Any) -> int
    return asarray(a).size if axis is None else shape(a)[axis]


def reshape(a, shape=None, order='C', newshape=None):
    # type: (Any, Any, str, Any) -> Any
    a, wanted = dense(a), as_shape(newshape if shape is None else shape)
    if order in ('F', 'f') or (order in ('A', 'a') and is_fortran(a)):
        return transpose(reshape(transpose(a), wanted[::-1]))
    if order not in ('C', 'c', 'A', 'a', None):
        raise ValueError('an array cannot be reshaped with order=%r' % (order,))
    known = size_of([length for length in wanted if length >= 0])
    target = [a.size // known if length < 0 and known else length for length in wanted]
    if sum(length < 0 for length in wanted) > 1 or size_of(target) != a.size or min(target + [0]) < 0:
        raise ValueError('cannot reshape array of size %d into shape %s' % (a.size, wanted))
    return wrap(a._java.reshape(target), a.dtype)


def ravel(a, order='C'):
    # type: (Any, str) -> Any
    a = dense(a)
    ordered = a._java.transpose(loop_layout(a) if order in ('K', 'k') else layout(order or 'C', a.ndim, a))
    return wrap((ordered if ordered.packed() else ordered.copy()).reshape([a.size]), a.dtype)


def transpose(a, axes=None):
    # type: (Any, Any) -> Any
    a = dense(a)
    order = as_axes(axes, a.ndim)
    if len(order) != a.ndim:
        raise ValueError("axes don't match array")
    return wrap(a._java.transpose(order[::-1] if axes is None else order), a.dtype)


def swapaxes(a, axis1, axis2):
    # type: (Any, int, int) -> Any
    order = list(range(ndim(a)))
    first, second = as_axis(axis1, len(order)), as_axis(axis2, len(order))
    order[first], order[second] = second, first
    return transpose(a, order)


def moveaxis(a, source, destination):
    # type: (Any, Any, Any) -> Any
    sources, destinations = as_axes(source, ndim(a)), as_axes(destination, ndim(a))
    if len(sources) != len(destinations):
        raise ValueError('source and destination must have the same number of axes')
    order = [axis for axis in range(ndim(a)) if axis not in sources]
    for place, axis in sorted(zip(destinations, sources)):
        order.insert(place, axis)
    return transpose(a, order)


def squeeze(a, axis=None):
    # type: (Any, Any) -> Any
    a = dense(a)
    axes = as_axes(axis, a.ndim)
    if axis is not None and any(a.shape[each] != 1 for each in axes):
        raise ValueError('cannot select an axis to squeeze out which has size not equal to one')
    lengths = [length for n, length in enumerate(a.shape) if length != 1 or n not in axes]
    return a if len(lengths) == a.ndim else reshape(a, lengths)


def expand_dims(a, axis):
    # type: (Any, Any) -> Any
    lengths = list(shape(a))
    for place in sorted(as_axes(axis, len(lengths) + len(as_shape(axis)))):
        lengths.insert(place, 1)
    return reshape(a, lengths)


def _at_least(count, arrays):
    # type: (int, Any) -> Any
    made = [np.asanyarray(a) if ndim(a) >= count else np.reshape(a, (1,) * (count - ndim(a)) + shape(a))
            for a in arrays]
    return made[0] if len(made) == 1 else made


def atleast_1d(*arrays):
    # type: (*Any) -> Any
    return _at_least(1, arrays)


def atleast_2d(*arrays):
    # type: (*Any) -> Any
    return _at_least(2, arrays)


def flip(m, axis=None):
    # type: (Any, Any) -> Any
    m = dense(m)
    axes = as_axes(axis, m.ndim)
    return m[tuple(slice(None, None, -1 if each in axes else 1) for each in range(m.ndim))]


def flipud(m):
    # type: (Any) -> Any
    return flip(m, 0)


def fliplr(m):
    # type: (Any) -> Any
    return flip(m, 1)


def rot90(m, k=1):
    # type: (Any, int) -> Any
    m = dense(m)
    if m.ndim < 2:
        raise ValueError('an array of fewer than two dimensions cannot be rotated')
    for _ in range(k % 4):
        m = swapaxes(fliplr(m), 0, 1)
    return m


def take(a, indices, axis=None):
    # type: (Any, Any, Any) -> Any
    a, axis = on_axis(a, axis)
    picked = asarray(indices)
    if picked.dtype.kind == 'f' and picked.size:
        raise TypeError('indices must be integers')
    taken = a[along(axis, picked.astype(int))]
    if picked.ndim == 0:
        return taken.copy() if a.ndim > 1 else taken
    return np.ascontiguousarray(taken)


def roll(a, shift, axis=None):
    # type: (Any, Any, Any) -> Any
    rolled = ravel(a) if axis is None else dense(a)
    for by, each in zip(*broadcast_arrays(atleast_1d(shift), atleast_1d(0 if axis is None else axis))):
        length = rolled.shape[as_axis(each, rolled.ndim)]
        rolled = take(rolled, (np.arange(length) - by) % length, each)
    return reshape(rolled, shape(a)) if axis is None else laid_out(rolled, layout('K', rolled.ndim, dense(a)))


def repeat(a, repeats, axis=None):
    # type: (Any, Any, Any) -> Any
    a, axis = on_axis(a, axis)
    counts = broadcast_to(asarray(repeats, int), a.shape[axis])
    if np.any(counts < 0):
        raise ValueError('repeats may not contain negative values')
    return take(a, np.searchsorted(counts.cumsum(), np.arange(counts.sum()), 'right'), axis)


def tile(A, reps):
    # type: (Any, Any) -> Any
    counts = as_shape(reps)
    tiled = _at_least(len(counts), [dense(A)])
    if set(counts) <= set([1]):
        return np.copy(tiled)
    for axis, count in enumerate(counts, tiled.ndim - len(counts)):
        tiled = take(tiled, np.arange(count * tiled.shape[axis]) % tiled.shape[axis], axis)
    return tiled


def broadcast_to(array, shape):
    # type: (Any, Any) -> Any
    spread = _spread(asarray(array), as_shape(shape))
    return wrap(spread._java.readOnly(), spread.dtype)


def _spread(a, target):
    # type: (Any, Tuple[int, ...]) -> Any
    if broadcast_shape([a.shape, target]) != target:
        raise ValueError('cannot broadcast shape %s to %s' % (a.shape, target))
    size_of(target)
    return a if a.shape == target else wrap(a._java.broadcast(target), a.dtype)


def broadcast_arrays(*arrays):
    # type: (*Any) -> Any
    target = broadcast_shape([shape(a) for a in arrays])
    return [_spread(asarray(a), target) for a in arrays]


def diagonal(a, offset=0):
    # type: (Any, int) -> Any
    a = dense(a)
    if a.ndim != 2:
        raise np._unsupported('the diagonal of a %d-dimensional array' % a.ndim)
    corner = a[max(-offset, 0):, max(offset, 0):]
    return wrap(corner._java.diagonal().readOnly(), a.dtype)


def diag(v, k=0):
    # type: (Any, int) -> Any
    v = dense(v)
    if v.ndim != 1:
        return diagonal(v, k)
    square = np.zeros((len(v) + abs(k),) * 2, v.dtype)
    steps = np.arange(len(v))
    square[steps + max(-k, 0), steps + max(k, 0)] = v
    return square
