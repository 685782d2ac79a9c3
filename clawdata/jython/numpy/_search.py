"""Choosing, finding and sorting."""
from __future__ import absolute_import, division

from org.jgeoclaw.python.array import Ordering

import numpy as np
from numpy._array import finish, wrap
from numpy._convert import PYTHON_NUMBERS, as_shape, asarray, dense, laid_out, layout, size_of
from numpy._dtype import BOOL, INT64
from numpy._index import broadcast_shape
from numpy._shape import along, on_axis

MYPY = False
if MYPY:
    from typing import Any, Iterator, List, Tuple  # noqa: F401


def nonzero(a):
    # type: (Any) -> Tuple[Any, ...]
    a = dense(a, BOOL)
    if a.ndim == 0:
        raise ValueError('Calling nonzero on 0d arrays is not allowed')
    columns = a._java.nonzero()
    return tuple(wrap(columns.select(1, axis), INT64) for axis in range(a.ndim))


def flatnonzero(a):
    # type: (Any) -> Any
    return np.nonzero(np.ravel(a))[0]


def argwhere(a):
    # type: (Any) -> Any
    return np.transpose(np.nonzero(a))


def where(condition, *choices):
    # type: (Any, *Any) -> Any
    """As in numpy, masks are dropped."""
    condition = asarray(condition, BOOL)
    if not choices:
        return nonzero(condition)
    if len(choices) != 2:
        raise ValueError('either both or neither of x and y should be given')
    given = [each if type(each) in PYTHON_NUMBERS else asarray(each) for each in choices]
    dtype = np.result_type(*given)
    arrays = [condition] + [asarray(each, dtype) for each in given]
    shape = broadcast_shape([a.shape for a in arrays])
    chosen, x, y = [a._java.broadcast(shape) for a in arrays]
    return wrap(x.where(chosen, y), dtype)


def select(condlist, choicelist, default=0):
    # type: (Any, Any, Any) -> Any
    if len(condlist) != len(choicelist) or not len(condlist):
        raise ValueError('there must be as many choices as conditions, and at least one')
    result = default
    for condition, choice in reversed(list(zip(condlist, choicelist))):
        result = where(condition, choice, result)
    return result


def ranks(*arrays):
    # type: (*Any) -> List[Any]
    """Arrays of one numeric type whose elements are ordered as these are."""
    dtype = np.result_type(*arrays)
    alike = [asarray(a, dtype) for a in arrays]
    if dtype._numeric:
        return alike
    if dtype.kind in 'Mm':
        if any(np.isnat(a).any() for a in alike):
            raise np._unsupported('ordering NaT')
        return [asarray(a, INT64) for a in alike]
    rank = dict((value, n) for n, value in enumerate(sorted(set(value for a in alike for value in a._values()))))
    return [asarray([rank[value] for value in a._values()], INT64).reshape(a.shape) for a in alike]


def argsort(a, axis=-1, kind=None):
    # type: (Any, Any, Any) -> Any
    """Always stable, which is an order that every kind allows."""
    if kind not in (None, 'quicksort', 'mergesort', 'heapsort', 'stable'):
        raise ValueError('unknown sort kind %r' % (kind,))
    a, axis = on_axis(a, axis)
    order = wrap(Ordering.argsort(ranks(a)[0].swapaxes(axis, -1)._java), INT64)
    return np.ascontiguousarray(order.swapaxes(axis, -1))


def sort(a, axis=-1, kind=None):
    # type: (Any, Any, Any) -> Any
    a, axis = on_axis(a, axis)
    key = np.meshgrid(*[np.arange(length) for length in a.shape], indexing='ij', sparse=True)
    key[axis] = argsort(a, axis, kind)
    return laid_out(a[tuple(key)], layout('K', a.ndim, a))


def lexsort(keys):
    # type: (Any) -> Any
    lines = [dense(key) for key in keys]
    if set(line.shape for line in lines) != set([(lines[0].size,)]):
        raise np._unsupported('numpy.lexsort of anything but lines of one length')
    order = np.arange(len(lines[0]))
    for line in lines:
        order = order[argsort(line[order])]
    return order


def unique(ar, return_index=False, return_inverse=False, return_counts=False, axis=None):
    # type: (Any, bool, bool, bool, Any) -> Any
    a, on = on_axis(ar, axis)
    columns = np.moveaxis(ranks(a)[0], on, -1).reshape(size_of(a.shape[:on] + a.shape[on + 1:]), a.shape[on])
    order = lexsort(columns[::-1])
    earlier, later = columns[:, order[:-1]], columns[:, order[1:]]
    differs = earlier != later
    if a.ndim == 1:
        differs &= ~np.isnan(earlier)
    first = np.ones(len(order), bool)
    first[1:] = differs.any(0)
    results = [a[along(on, order[first])]]
    if return_index:
        results.append(order[first])
    if return_inverse:
        inverse = (first.cumsum() - 1)[argsort(order)]
        results.append(inverse.reshape(np.shape(ar)) if axis is None else inverse)
    if return_counts:
        results.append(np.diff(np.append(flatnonzero(first), len(first))))
    return tuple(results) if len(results) > 1 else results[0]


def searchsorted(a, v, side='left'):
    # type: (Any, Any, str) -> Any
    line, values = ranks(dense(a), asarray(v))
    if side not in ('left', 'right') or line.ndim != 1:
        raise ValueError("searchsorted needs a one-dimensional array, and a side of 'left' or 'right'")
    return finish(Ordering.search(line._java, values._java, side == 'right'), INT64)


def digitize(x, bins, right=False):
    # type: (Any, Any, bool) -> Any
    bins, side = dense(bins), 'left' if right else 'right'
    if np.all(bins[1:] >= bins[:-1]):
        return searchsorted(bins, x, side)
    if np.all(bins[1:] <= bins[:-1]):
        return len(bins) - searchsorted(bins[::-1], x, side)
    raise ValueError('bins must be monotonically increasing or decreasing')


def isin(element, test_elements, invert=False):
    # type: (Any, Any, bool) -> Any
    a, known = dense(element), sort(test_elements, None)
    if not len(known):
        return np.full(a.shape, bool(invert))
    return (known[np.minimum(searchsorted(known, a), len(known) - 1)] == a) != bool(invert)


def unravel_index(indices, shape, order='C'):
    # type: (Any, Any, str) -> Tuple[Any, ...]
    rest, shape = dense(indices), as_shape(shape)
    if order != 'C':
        raise np._unsupported('numpy.unravel_index(order=%r)' % (order,))
    if rest.dtype.kind not in 'iu':
        raise TypeError('only int indices permitted')
    if np.any((rest < 0) | (rest >= size_of(shape))):
        raise ValueError('index is out of bounds for array with size %d' % size_of(shape))
    return tuple(rest // size_of(shape[axis + 1:]) % length for axis, length in enumerate(shape))


def ndindex(*shape):
    # type: (*Any) -> Iterator[Tuple[int, ...]]
    import itertools
    return itertools.product(*[range(length) for length in as_shape(shape[0] if len(shape) == 1 else shape)])


def ndenumerate(arr):
    # type: (Any) -> Iterator[Any]
    a = asarray(arr)
    return ((index, a[index]) for index in ndindex(a.shape))
