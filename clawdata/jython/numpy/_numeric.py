"""Rounding, tolerances, differences and interpolation."""
from __future__ import absolute_import, division

import operator

import numpy as np
from numpy._array import finish
from numpy._convert import PYTHON_NUMBERS, as_axes, as_axis, asarray, dense, laid_out, layout, numeric
from numpy._dtype import FLOAT64
from numpy._shape import along

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401


def around(a, decimals=0):
    # type: (Any, int) -> Any
    """Scales, rounds half to even and scales back, as numpy does; Python's round is exact and can differ."""
    a, decimals = numeric(a), operator.index(decimals)
    if a.dtype.kind in 'iu' and decimals >= 0:
        return a if a.ndim else a[()]
    if a.dtype.kind == 'b' and decimals:
        raise TypeError('booleans cannot be rounded to a number of decimals')
    scale = 1.0
    for _ in range(abs(decimals)):
        scale *= 10
    rounded = (np.rint(a * scale) / scale if decimals >= 0 else np.rint(a / scale) * scale).astype(a.dtype._native)
    return laid_out(rounded.astype(a.dtype, False), layout('A', a.ndim, a)) if decimals and a.ndim else rounded


def fix(x):
    # type: (Any) -> Any
    return np.trunc(x)


def real(val):
    # type: (Any) -> Any
    return val.real if hasattr(val, 'real') else numeric(val)


def clip(a, a_min=None, a_max=None, out=None, min=None, max=None):
    # type: (Any, Any, Any, Any, Any, Any) -> Any
    result = a = dense(a)
    bounds = [(limit, bound) for limit, bound in ((np.maximum, a_min), (np.maximum, min), (np.minimum, a_max),
                                                  (np.minimum, max)) if bound is not None]
    for limit, bound in bounds:
        result = limit(result, bound)
    if not bounds:
        result = np.copy(a)[()]
    return result if out is None else np.positive(result, out=out)


def isposinf(x):
    # type: (Any) -> Any
    return np.equal(x, np.inf)


def isneginf(x):
    # type: (Any) -> Any
    return np.equal(x, -np.inf)


def nan_to_num(x, copy=True, nan=0.0, posinf=None, neginf=None):
    # type: (Any, bool, float, Any, Any) -> Any
    a = np.array(numeric(x), copy=copy)
    if a.dtype.kind == 'f':
        limits = np.finfo(a.dtype)
        finite = np.where(isposinf(a), limits.max if posinf is None else posinf, a)
        finite = np.where(isneginf(a), limits.min if neginf is None else neginf, finite)
        a[...] = np.where(np.isnan(a), nan, finite)
    return a if a.ndim else a[()]


def isclose(a, b, rtol=1e-05, atol=1e-08, equal_nan=False):
    # type: (Any, Any, Any, Any, bool) -> Any
    x, y = [each if type(each) in PYTHON_NUMBERS else numeric(each) for each in (a, b)]
    y = y * 1.0
    close = (np.absolute(np.subtract(x, y)) <= atol + rtol * abs(y)) & np.isfinite(y) | np.equal(x, y)
    return close | (np.isnan(x) & np.isnan(y)) if equal_nan else close


def allclose(a, b, rtol=1e-05, atol=1e-08, equal_nan=False):
    # type: (Any, Any, Any, Any, bool) -> bool
    return bool(np.all(isclose(a, b, rtol, atol, equal_nan)))


def array_equal(a1, a2, equal_nan=False):
    # type: (Any, Any, bool) -> bool
    a, b = asarray(a1), asarray(a2)
    return a.shape == b.shape and bool(np.all((a == b) | (np.isnan(a) & np.isnan(b)) if equal_nan else a == b))


def _neighbours(a, axis):
    # type: (Any, int) -> Any
    axis = as_axis(axis, a.ndim)
    return a[along(axis, slice(None, -1))], a[along(axis, slice(1, None))]


def diff(a, n=1, axis=-1):
    # type: (Any, int, int) -> Any
    if n < 0:
        raise ValueError('order must be non-negative but got %d' % n)
    a = np.asanyarray(a)
    for _ in range(n):
        earlier, later = _neighbours(a, axis)
        a = np.not_equal(later, earlier) if a.dtype.kind == 'b' else np.subtract(later, earlier)
    return a


def trapezoid(y, x=None, dx=1.0, axis=-1):
    # type: (Any, Any, Any, int) -> Any
    y = numeric(y)
    if x is not None and numeric(x).ndim == 1:
        dx = diff(x).reshape([-1 if n == as_axis(axis, y.ndim) else 1 for n in range(y.ndim)])
    elif x is not None:
        dx = diff(x, axis=axis)
    earlier, later = _neighbours(y, axis)
    return (dx * (later + earlier) / 2.0).sum(axis)


def gradient(f, *spacings, **options):
    # type: (Any, *Any, **Any) -> Any
    a = numeric(f)
    a = a if a.dtype.kind == 'f' else a.astype(float)
    axes = as_axes(options.pop('axis', None), a.ndim)
    for keyword in options:
        if (keyword, options[keyword]) != ('edge_order', 1):
            raise np._unsupported('numpy.gradient(%s=...)' % keyword)
    if not spacings or (len(spacings) == 1 and np.ndim(spacings[0]) == 0):
        spacings = (spacings or (1.0,)) * len(axes)
    if len(spacings) != len(axes):
        raise TypeError('gradient needs one spacing, or one for each axis')
    slopes = [_slope(a.swapaxes(axis, -1), spacing).swapaxes(axis, -1) for axis, spacing in zip(axes, spacings)]
    slopes = [laid_out(slope, layout('K', a.ndim, a)) for slope in slopes]
    return slopes[0] if len(slopes) == 1 else slopes


def _slope(f, spacing):
    # type: (Any, Any) -> Any
    """Along the last axis: from the parabola through three points, and one-sided at the ends."""
    if f.shape[-1] < 2 or np.shape(spacing) not in ((), f.shape[-1:]):
        raise ValueError('gradient needs two points along each axis, and coordinates of that length')
    gaps = diff(dense(spacing, float)) if np.ndim(spacing) else [spacing]
    slope = np.zeros(f.shape, f.dtype)
    if np.all(np.equal(gaps, gaps[0])):
        slope[..., 1:-1] = (f[..., 2:] - f[..., :-2]) / (2.0 * gaps[0])
    else:
        left, right = _neighbours(gaps, 0)
        slope[..., 1:-1] = (-right / (left * (left + right)) * f[..., :-2]
                            + (right - left) / (left * right) * f[..., 1:-1]
                            + left / (right * (left + right)) * f[..., 2:])
    slope[..., 0] = (f[..., 1] - f[..., 0]) / gaps[0]
    slope[..., -1] = (f[..., -1] - f[..., -2]) / gaps[-1]
    return slope


def interp(x, xp, fp, left=None, right=None):
    # type: (Any, Any, Any, Any, Any) -> Any
    from org.jgeoclaw.python.array import Ordering
    points, xs, ys = [asarray(each, FLOAT64) for each in (x, xp, fp)]
    if xs.ndim != 1 or xs.shape != ys.shape or not xs.size:
        raise ValueError('xp and fp must be one-dimensional, of one length and not empty')
    if not np.all(xs[1:] >= xs[:-1]):
        # numpy does not check, and what it then gives depends on the path of its search.
        raise np._unsupported('numpy.interp with an xp that is not increasing')
    before, after = float(ys[0] if left is None else left), float(ys[-1] if right is None else right)
    return finish(Ordering.interpolate(points._java, xs._java, ys._java, before, after), FLOAT64)


def polyval(p, x):
    # type: (Any, Any) -> Any
    x = numeric(x)
    value = np.zeros_like(x)
    for coefficient in numeric(p):
        value = value * x + coefficient
    return value


class vectorize(object):
    """Without otypes, the first result sets the type of all, as in numpy."""

    def __init__(self, pyfunc, otypes=None, **others):
        # type: (Callable[..., Any], Any, **Any) -> None
        for keyword in others:
            raise np._unsupported('numpy.vectorize(%s=...)' % keyword)
        self.pyfunc, self.otypes = pyfunc, otypes

    def __call__(self, *args, **keywords):
        # type: (*Any, **Any) -> Any
        names = list(keywords)
        arrays = np.broadcast_arrays(*[dense(a) for a in list(args) + [keywords[name] for name in names]])

        def call(row):
            # type: (Any) -> Any
            return self.pyfunc(*row[:len(args)], **dict(zip(names, row[len(args):])))

        types = self.otypes
        if types is None:
            if not arrays[0].size:
                raise ValueError('cannot call `vectorize` on size 0 inputs unless `otypes` is set')
            first = call([a.ravel()[0] for a in arrays])
            found = [asarray(each).dtype for each in (first if isinstance(first, tuple) else (first,))]
            types = [str if each.kind == 'U' else each for each in found]
        results = [call(row) for row in zip(*[a._values() for a in arrays])]
        if len(types) == 1:
            return asarray(results, types[0]).reshape(arrays[0].shape)
        return tuple(asarray([result[n] for result in results], each).reshape(arrays[0].shape)
                     for n, each in enumerate(types))


def seterr(all=None, divide=None, over=None, under=None, invalid=None):
    # type: (Any, Any, Any, Any, Any) -> Dict[str, str]
    """Arithmetic here never warns, so only the settings that change no result are taken."""
    for action in (all, divide, over, under, invalid):
        if action not in (None, 'ignore', 'warn', 'print'):
            raise np._unsupported('the floating-point error action %r' % (action,))
    return dict.fromkeys(('divide', 'over', 'under', 'invalid'), 'ignore')


class errstate(object):
    def __init__(self, **actions):
        # type: (**Any) -> None
        np.seterr(**actions)

    def __enter__(self):
        # type: () -> None
        pass

    def __exit__(self, *exception):
        # type: (*Any) -> None
        pass
