"""Subscripts: integers, slices, None, the ellipsis, and arrays of integers or booleans."""
from __future__ import absolute_import, division

import operator

from org.jgeoclaw.python.array import Layout

import numpy as np
from numpy._scalars import int64

MYPY = False
if MYPY:
    from typing import Any, List, Sequence, Tuple  # noqa: F401


def position(array, key):
    # type: (Any, Any) -> int
    """Where the element is if the key is one valid integer for each axis, and otherwise -1."""
    if type(key) is not tuple:
        key = (key,)
    if len(key) != len(array._shape):
        return -1
    for item in key:
        if type(item) is not int:
            if not all(type(each) is int or (type(each) is int64 and abs(each._value) < 2 ** 31) for each in key):
                return -1
            return array._java.position([int(each) for each in key])
    return array._java.position(key)


def broadcast_shape(shapes):
    # type: (Sequence[Tuple[int, ...]]) -> Tuple[int, ...]
    result = []
    for back in range(max(len(shape) for shape in shapes), 0, -1):
        lengths = set(shape[-back] for shape in shapes if len(shape) >= back) - set([1])
        if len(lengths) > 1:
            raise ValueError('operands could not be broadcast together with shapes ' + ' '.join(map(str, shapes)))
        result.append(lengths.pop() if lengths else 1)
    return tuple(result)


def fitted(value, shape):
    # type: (Any, Tuple[int, ...]) -> Any
    """The Java view of an array that is to be stored into the shape."""
    java, own = value._java, value._shape
    while len(own) > len(shape) and own[0] == 1:
        java, own = java.select(0, 0), own[1:]
    if len(own) > len(shape) or any(m not in (1, n) for m, n in zip(own[::-1], shape[::-1])):
        raise ValueError('could not broadcast input array from shape %s into shape %s' % (value._shape, shape))
    return java


def _classified(item):
    # type: (Any) -> Any
    if item is None or item is Ellipsis or type(item) in (int, slice):
        return item
    index = np.asarray(item)
    if index.size == 0 and index is not item:
        return index.astype(int)
    if index.dtype.kind not in 'biu':
        raise IndexError('only integers, slices, the ellipsis, None and integer or boolean arrays are valid indices')
    if index.ndim == 0 and index.dtype.kind == 'b':
        raise np._unsupported('a single boolean as an index')
    return index if index.ndim else operator.index(index)


def _width(item):
    # type: (Any) -> int
    """How many axes the item uses up."""
    if item is None or item is Ellipsis:
        return 0
    return item.ndim if isinstance(item, np.ndarray) and item.dtype.kind == 'b' else 1


def _out_of_bounds(index, axis, length):
    # type: (int, int, int) -> Exception
    return IndexError('index %d is out of bounds for axis %d with size %d' % (index, axis, length))


class Selection(object):
    """A view, and if the key holds arrays, the positions that they pick from it."""

    def __init__(self, array, key):
        # type: (Any, Any) -> None
        items = [_classified(item) for item in (key if isinstance(key, tuple) else (key,))]
        shape = array._shape
        spare = len(shape) - sum(map(_width, items))
        if spare < 0:
            raise IndexError('too many indices for array: array is %d-dimensional, but %d were indexed'
                             % (len(shape), len(shape) - spare))
        ellipses = sum(item is Ellipsis for item in items)
        if ellipses > 1:
            raise IndexError("an index can only have a single ellipsis ('...')")
        self.keeps_array = ellipses == 1
        self.positions = None  # type: Any
        self.view = array._java
        advanced = any(isinstance(item, np.ndarray) for item in items)
        picks = []  # type: List[Any]
        places = []
        source = axis = 0
        for place, item in enumerate(items):
            if item is None:
                self.view = self.view.newAxis(axis)
                axis += 1
            elif item is Ellipsis:
                source += spare
                axis += spare
            elif type(item) is slice:
                self._slice(axis, shape[source], item)
                axis += 1
            elif not isinstance(item, np.ndarray) and not -shape[source] <= item < shape[source]:
                raise _out_of_bounds(item, source, shape[source])
            elif advanced:
                places.append(place)
                for n, index in enumerate(self._integers(np.asarray(item), shape[source:], source)):
                    picks.append((axis, source + n, index))
                    axis += 1
            else:
                self.view = self.view.select(axis, item % shape[source])
            source += _width(item)
        self.shape = tuple(self.view.dimensions())
        if advanced:
            self._pick(picks, places[-1] - places[0] == len(places) - 1)

    def _slice(self, axis, length, item):
        # type: (int, int, slice) -> None
        step = 1 if item.step is None else operator.index(item.step)
        if step == 0:
            raise ValueError('slice step cannot be zero')
        low, high = (0, length) if step > 0 else (-1, length - 1)
        ends = [low, high] if step > 0 else [high, low]
        for n, end in enumerate((item.start, item.stop)):
            if end is not None:
                end = operator.index(end)
                ends[n] = min(max(end + length if end < 0 else end, low), high)
        count = max(0, -((ends[0] - ends[1]) // step))
        self.view = self.view.slice(axis, ends[0] if count else 0, count, step if count > 1 else 1)

    @staticmethod
    def _integers(index, lengths, source):
        # type: (Any, Tuple[int, ...], int) -> Any
        if index.dtype.kind != 'b':
            return [index]
        if index.shape != lengths[:index.ndim]:
            raise IndexError('boolean index of shape %s did not match the shape %s from axis %d of the indexed array'
                             % (index.shape, lengths[:index.ndim], source))
        return index.nonzero()

    def _pick(self, picks, adjacent):
        # type: (List[Any], bool) -> None
        """The axes of the index arrays replace those they index if these are adjacent, and otherwise come first."""
        axes, sources, indices = zip(*picks)
        try:
            picked = broadcast_shape([index.shape for index in indices])
        except ValueError as mismatch:
            raise IndexError('shape mismatch among indexing arrays: %s' % mismatch)
        others = [axis for axis in range(len(self.shape)) if axis not in axes]
        first = axes[0] if adjacent else 0
        view = self.view.transpose(others[:first] + list(axes) + others[first:])
        self.positions = view.locate(first, [index._java.broadcast(picked) for index in indices])
        if self.positions is None:
            for axis, source, index in picks:
                for extreme in (index.min(), index.max()):
                    if not -self.shape[axis] <= extreme < self.shape[axis]:
                        raise _out_of_bounds(extreme, source, self.shape[axis])
        lengths = tuple(self.shape[axis] for axis in others)
        self.shape = lengths[:first] + picked + lengths[first:]
        # In memory the picked axes come first, and the others keep their order. Alone, they follow the indices.
        alone = all(length == 1 for length in lengths)
        loop = Layout.ofLoop(picked, [index._java for index in indices]) if alone else range(len(picked))
        outer = [first + axis for axis in loop]
        inner = [others.index(axis) for axis in Layout.of(self.view) if axis in others]
        self._layout = outer + [axis if axis < first else axis + len(picked) for axis in inner]

    def read(self):
        # type: () -> Any
        if self.positions is None:
            return self.view
        return self.view.take(self.positions, self.shape).packedIn(self._layout)

    def write(self, value, dtype):
        # type: (Any, Any) -> None
        if dtype.kind == 'O' and not self.shape and not self.keeps_array:
            from numpy import _convert
            value = _convert.from_values([value], (), dtype)
        java = fitted(np.asarray(value, dtype), self.shape)
        if self.positions is None:
            self.view.assign(java)
        else:
            self.view.put(self.positions, java.broadcast(self.shape))
