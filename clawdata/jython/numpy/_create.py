"""New arrays: filled, evenly spaced, and grids."""
from __future__ import absolute_import, division

import operator

from org.jgeoclaw.python.array import NdArray

import numpy as np
from numpy._array import wrap
from numpy._convert import as_shape, asarray, dense, from_values, laid_out, layout, size_of
from numpy._dtype import FLOAT64, INT64, OBJECT, TEXT, dtype as as_dtype, promote_types, text_type

MYPY = False
if MYPY:
    from typing import Any, Callable  # noqa: F401


def zeros(shape, dtype=None, order='C'):
    # type: (Any, Any, str) -> Any
    shape, dtype = as_shape(shape), as_dtype(dtype)
    if any(length < 0 for length in shape):
        raise ValueError('negative dimensions are not allowed')
    size = size_of(shape)
    if dtype._numeric:
        made = wrap(NdArray.zeros(dtype._java, shape), dtype)
    else:
        made = from_values(['' if dtype.kind == 'U' else 0] * size, shape, text_type(1) if dtype is TEXT else dtype)
    return made if order == 'C' else laid_out(made, layout(order, len(shape)))


def empty(shape, dtype=None, order='C'):
    # type: (Any, Any, str) -> Any
    return full(shape, None, OBJECT, order) if as_dtype(dtype) is OBJECT else zeros(shape, dtype, order)


def full(shape, fill_value, dtype=None, order='C'):
    # type: (Any, Any, Any, str) -> Any
    value = asarray(fill_value)
    made = zeros(shape, value.dtype if dtype is None else dtype, order)
    made[...] = value
    return made


def ones(shape, dtype=None, order='C'):
    # type: (Any, Any, str) -> Any
    return full(shape, 1, as_dtype(dtype), order)


def _like(a, make, dtype, shape):
    # type: (Any, Callable[..., Any], Any, Any) -> Any
    a = dense(a)
    made = make(a.shape if shape is None else shape, a.dtype if dtype is None else dtype)
    return laid_out(made, layout('K', made.ndim, a))


def full_like(a, fill_value, dtype=None, shape=None):
    # type: (Any, Any, Any, Any) -> Any
    return _like(a, lambda lengths, kind: full(lengths, fill_value, kind), dtype, shape)


def zeros_like(a, dtype=None, shape=None):
    # type: (Any, Any, Any) -> Any
    return _like(a, zeros, dtype, shape)


def empty_like(prototype, dtype=None, shape=None):
    # type: (Any, Any, Any) -> Any
    return _like(prototype, empty, dtype, shape)


def ones_like(a, dtype=None, shape=None):
    # type: (Any, Any, Any) -> Any
    return full_like(a, 1, dtype, shape)


def _counting(count, dtype):
    # type: (int, Any) -> Any
    return wrap(NdArray.counting(size_of([max(count, 0)])).cast(dtype._java), dtype)


def _ceiling(x):
    # type: (float) -> int
    return int(x) + (x > int(x))


def arange(start=None, stop=None, step=None, dtype=None):
    # type: (Any, Any, Any, Any) -> Any
    if stop is None:
        start, stop = None, start
    given = [asarray(x) for x in (0 if start is None else start, stop, 1 if step is None else step)]
    if not all(x.dtype._numeric for x in given) or not as_dtype(dtype)._numeric:
        from numpy import _time
        return _time.arange(start, stop, step, dtype)
    start, stop, step = [x.item() for x in given]
    if dtype is None:
        dtype = FLOAT64 if any(x.dtype.kind == 'f' for x in given) else INT64
    dtype = as_dtype(dtype)
    count = _ceiling((stop - start) / step)
    # numpy steps by the difference of the first two values, which is not quite the step.
    first, second = asarray(start, dtype), asarray(start + step, dtype)
    values = first + _counting(count, dtype) * (second - first)
    if count > 0:
        values[0] = first
    if count > 1:
        values[1] = second
    return asarray(values, dtype)


def linspace(start, stop, num=50, endpoint=True, retstep=False, dtype=None):
    # type: (Any, Any, Any, bool, bool, Any) -> Any
    num = operator.index(num)
    if num < 0:
        raise ValueError('Number of samples, %d, must be non-negative.' % num)
    start, stop = [x if type(x) in (int, float) else dense(x) for x in (start, stop)]
    real = np.result_type(start, stop, 1.0)
    start, stop = asarray(start, real), asarray(stop, real)
    span = stop - start
    intervals = num - 1 if endpoint else num
    values = _counting(num, real)[(slice(None),) + (None,) * span.ndim]
    step = span / intervals if intervals > 0 else float('nan')
    if intervals <= 0:
        values = values * span
    elif (step == 0).any() if span.ndim else step == 0:
        values = values / intervals * span
    else:
        values = values * step
    values = values + start
    if endpoint and num > 1:
        values[-1] = stop
    if dtype is not None:
        values = asarray(np.floor(values) if as_dtype(dtype).kind in 'iu' else values, dtype)
    return (values, step) if retstep else values


def logspace(start, stop, num=50, endpoint=True, base=10.0, dtype=None):
    # type: (Any, Any, Any, bool, float, Any) -> Any
    return asarray(np.power(float(base), linspace(start, stop, num, endpoint)), dtype)


def eye(N, M=None, k=0, dtype=float):
    # type: (int, Any, int, Any) -> Any
    return asarray(arange(N)[:, None] + k == arange(N if M is None else M), dtype)


def identity(n, dtype=float):
    # type: (int, Any) -> Any
    return eye(n, dtype=dtype)


def _grid(lines, sparse):
    # type: (Any, bool) -> Any
    along = [line.reshape([-1 if axis == n else 1 for axis in range(len(lines))]) for n, line in enumerate(lines)]
    return along if sparse else [grid.copy() for grid in np.broadcast_arrays(*along)]


def meshgrid(*lines, **options):
    # type: (*Any, **Any) -> Any
    indexing, sparse = options.pop('indexing', 'xy'), options.pop('sparse', False)
    if not options.pop('copy', True):
        options['copy'] = False
    for keyword in options:
        raise np._unsupported('numpy.meshgrid(%s=...)' % keyword)
    if indexing not in ('xy', 'ij'):
        raise ValueError("Valid values for `indexing` are 'xy' and 'ij'.")
    order = list(range(len(lines)))
    if indexing == 'xy':
        order[:2] = order[:2][::-1]
    grids = _grid([dense(lines[n]).flatten() for n in order], sparse)
    return [grids[n] for n in order]


def indices(dimensions, dtype=int):
    # type: (Any, Any) -> Any
    return asarray(_grid([arange(length) for length in dimensions], False), dtype)


def fromfunction(function, shape, dtype=float):
    # type: (Callable[..., Any], Any, Any) -> Any
    return function(*indices(shape, dtype))


def fromiter(iter, dtype):
    # type: (Any, Any) -> Any
    return asarray(list(iter), dtype)


class _Grid(object):
    """A slice is a range, or if its step is imaginary, that many points with both ends."""

    def __init__(self, sparse):
        # type: (bool) -> None
        self._sparse = sparse

    def __getitem__(self, key):
        # type: (Any) -> Any
        if isinstance(key, slice):
            return self._line(key) if isinstance(key.step, complex) else arange(key.start or 0, key.stop, key.step)
        lines = [self._line(each) for each in key]
        dtype = INT64
        for line, each in zip(lines, key):
            dtype = promote_types(promote_types(dtype, line.dtype), asarray(each.stop).dtype)
        grids = _grid([asarray(line, dtype) for line in lines], self._sparse)
        return grids if self._sparse else asarray(grids)

    @staticmethod
    def _line(key):
        # type: (slice) -> Any
        start, step = key.start or 0, 1 if key.step is None else key.step
        if isinstance(step, complex):
            count = int(abs(step))
            step = (key.stop - start) / (count - 1) if count > 1 else 1.0
        else:
            count = _ceiling((key.stop - start) / step)
        return arange(count) * step + start


mgrid = _Grid(False)
ogrid = _Grid(True)
