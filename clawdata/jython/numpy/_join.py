"""Joining arrays, and cutting them. As in numpy, joining drops masks."""
from __future__ import absolute_import, division

from org.jgeoclaw.python.array import Layout

import numpy as np
from numpy._convert import PYTHON_NUMBERS, as_axis, asarray, dense, laid_out, layout
from numpy._shape import along, on_axis

MYPY = False
if MYPY:
    from typing import Any, List  # noqa: F401


def _arrays(sequence):
    # type: (Any) -> List[Any]
    """Joined matrices would be a matrix, whose * is another operation."""
    items = list(sequence)
    if any(hasattr(type(item), 'I') for item in items):
        raise np._unsupported('joining numpy.matrix objects')
    if not items:
        raise ValueError('need at least one array to concatenate')
    return [asarray(item) for item in items]


def concatenate(arrays, axis=0):
    # type: (Any, Any) -> Any
    parts = [part.ravel() if axis is None else part for part in _arrays(arrays)]
    if parts[0].ndim == 0:
        raise ValueError('zero-dimensional arrays cannot be concatenated')
    axis = as_axis(axis or 0, parts[0].ndim)
    before, after = parts[0].shape[:axis], parts[0].shape[axis + 1:]
    for part in parts:
        if part.ndim != parts[0].ndim or (part.shape[:axis], part.shape[axis + 1:]) != (before, after):
            raise ValueError('arrays of shapes %s and %s cannot be joined along axis %d'
                             % (parts[0].shape, part.shape, axis))
    joined = np.zeros(before + (sum(part.shape[axis] for part in parts),) + after, np.result_type(*parts))
    joined = laid_out(joined, Layout.ofJoined([part._java for part in parts]))
    start = 0
    for part in parts:
        joined._java.slice(axis, start, part.shape[axis], 1).assign(asarray(part, joined.dtype)._java)
        start += part.shape[axis]
    return joined


def stack(arrays, axis=0):
    # type: (Any, int) -> Any
    return concatenate([np.expand_dims(a, axis) for a in _arrays(arrays)], axis)


def vstack(tup):
    # type: (Any) -> Any
    return concatenate([np.atleast_2d(a) for a in _arrays(tup)])


def hstack(tup):
    # type: (Any) -> Any
    parts = [np.atleast_1d(a) for a in _arrays(tup)]
    return concatenate(parts, 0 if parts[0].ndim == 1 else 1)


def dstack(tup):
    # type: (Any) -> Any
    return concatenate([a if a.ndim > 2 else np.atleast_2d(a)[..., None] for a in _arrays(tup)], 2)


def column_stack(tup):
    # type: (Any) -> Any
    return concatenate([a if a.ndim > 1 else a.reshape(-1, 1) for a in _arrays(tup)], 1)


def append(arr, values, axis=None):
    # type: (Any, Any, Any) -> Any
    return concatenate([arr, values], axis)


def delete(arr, obj, axis=None):
    # type: (Any, Any, Any) -> Any
    a, axis = on_axis(arr, axis)
    kept = np.ones(a.shape[axis], bool)
    kept[obj if isinstance(obj, slice) else (obj,)] = False
    if isinstance(obj, slice) or (np.size(obj) == 1 and asarray(obj).dtype.kind != 'b'):
        return laid_out(a[along(axis, kept)], layout('A', a.ndim, a))
    return a[along(axis, kept)]


def insert(arr, obj, values, axis=None):
    # type: (Any, Any, Any, Any) -> Any
    a, axis = on_axis(arr, axis)
    length = a.shape[axis]
    places = asarray(obj)
    if places.dtype.kind not in 'iu' or places.ndim > 1:
        raise np._unsupported('numpy.insert at anything but integers')
    if np.any((places < -length) | (places > length)):
        raise IndexError('index %s is out of bounds for axis %d with size %d' % (places, axis, length))
    values = np.array(values, a.dtype, ndmin=a.ndim)
    if places.ndim == 0:
        values = np.moveaxis(values, 0, axis)
    if places.size == 1:
        places = places.repeat(values.shape[axis])
    places = np.where(places < 0, places + length, places)
    places[places.argsort()] += np.arange(len(places))
    result = np.zeros(a.shape[:axis] + (length + len(places),) + a.shape[axis + 1:], a.dtype)
    result = laid_out(result, layout('A', a.ndim, a))
    result[along(axis, places)] = values
    result[along(axis, delete(np.arange(result.shape[axis]), places))] = a
    return result


def array_split(ary, indices_or_sections, axis=0):
    # type: (Any, Any, int) -> List[Any]
    a, axis = on_axis(ary, axis)
    if np.ndim(indices_or_sections):
        cuts = list(indices_or_sections)
    elif indices_or_sections < 1:
        raise ValueError('number sections must be larger than 0.')
    else:
        each, extra = divmod(a.shape[axis], int(indices_or_sections))
        cuts = [n * each + min(n, extra) for n in range(1, int(indices_or_sections))]
    return [a[along(axis, slice(start, stop))] for start, stop in zip([0] + cuts, cuts + [a.shape[axis]])]


def split(ary, indices_or_sections, axis=0):
    # type: (Any, Any, int) -> List[Any]
    if not np.ndim(indices_or_sections) and np.shape(ary)[axis] % indices_or_sections:
        raise ValueError('array split does not result in an equal division')
    return array_split(ary, indices_or_sections, axis)


def pad(array, pad_width, mode='constant', constant_values=0):
    # type: (Any, Any, str, Any) -> Any
    a = dense(array)
    if mode not in ('constant', 'edge', 'wrap'):
        raise np._unsupported('numpy.pad(mode=%r)' % (mode,))
    widths, constants = [np.broadcast_to(each, (a.ndim, 2)) for each in (pad_width, constant_values)]
    if widths.dtype.kind not in 'iu' or np.any(widths < 0):
        raise ValueError('pad_width must hold integers that are not negative')
    for axis, (before, after) in enumerate(widths):
        length = a.shape[axis]
        steps = np.arange(-before, length + after)
        a = a.take(steps % length if mode == 'wrap' else steps.clip(0, length - 1), axis)
        if mode == 'constant':
            a[along(axis, steps < 0)], a[along(axis, steps >= length)] = constants[axis]
    return laid_out(a, layout('A', a.ndim, dense(array)))


class _Joiner(object):
    def __init__(self, join):
        # type: (Any) -> None
        self._join = join

    def __getitem__(self, key):
        # type: (Any) -> Any
        parts = [self._part(item) for item in (key if isinstance(key, tuple) else (key,))]
        dtype = np.result_type(*parts)
        return self._join([np.array(part, dtype, ndmin=1) for part in parts])

    @staticmethod
    def _part(item):
        # type: (Any) -> Any
        if isinstance(item, str):
            raise np._unsupported('a directive in numpy.r_ or numpy.c_')
        if not isinstance(item, slice):
            return item if type(item) in PYTHON_NUMBERS else _arrays([item])[0]
        if isinstance(item.step, complex):
            return np.linspace(item.start or 0, item.stop, int(abs(item.step)))
        return np.arange(item.start or 0, item.stop, item.step)


class _Subscript(object):
    def __getitem__(self, key):
        # type: (Any) -> Any
        return key


r_ = _Joiner(concatenate)
c_ = _Joiner(column_stack)
s_ = _Subscript()
