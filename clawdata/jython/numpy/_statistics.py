"""Weighted means, quantiles, and the reductions that pass over NaN."""
from __future__ import absolute_import, division

import numpy as np
from numpy._convert import as_axis, numeric
from numpy._reduce import fold, kept, mean_type
from numpy._shape import on_axis

MYPY = False
if MYPY:
    from typing import Any, Tuple  # noqa: F401


def average(a, axis=None, weights=None):
    # type: (Any, Any, Any) -> Any
    if weights is None:
        return np.mean(a, axis)
    a, weights = numeric(a), numeric(weights)
    if weights.shape != a.shape:
        if axis is None or weights.shape != (a.shape[axis],):
            raise TypeError('weights must have the shape of the array, or the length of the axis')
        weights = weights.reshape([-1 if n == as_axis(axis, a.ndim) else 1 for n in range(a.ndim)])
    dtype = np.result_type(a, weights, *([] if a.dtype.kind == 'f' else [float]))
    total = weights.sum(axis, dtype)
    if np.any(total == 0):
        raise ZeroDivisionError("Weights sum to zero, can't be normalized")
    return np.multiply(a, weights, dtype=dtype).sum(axis) / total


def _sorted_first(a, axis):
    # type: (Any, Any) -> Any
    a, axis = on_axis(numeric(a), axis)
    return np.moveaxis(np.sort(a, axis), axis, 0)


def median(a, axis=None, keepdims=False):
    # type: (Any, Any, bool) -> Any
    ordered = _sorted_first(a, axis)
    middle = ordered[(len(ordered) - 1) // 2:len(ordered) // 2 + 1].mean(0)
    if len(ordered):
        middle = np.where(np.isnan(ordered[-1]), np.nan, middle)[()]
    return kept(middle, numeric(a), axis) if keepdims else middle


def quantile(a, q, axis=None):
    # type: (Any, Any, Any) -> Any
    ordered, q = _sorted_first(a, axis), numeric(q)
    if not np.all((q >= 0) & (q <= 1)):
        raise ValueError('quantiles must be in the range [0, 1], and percentiles in [0, 100]')
    if ordered.dtype.name == 'float32':
        raise np._unsupported('a quantile of float32 values')
    place = (len(ordered) - 1) * q
    below = np.floor(place).astype(int)
    low, high = ordered[below], ordered[np.minimum(below + 1, len(ordered) - 1)]
    part = np.reshape(place - below, q.shape + (1,) * (ordered.ndim - 1))
    between = np.where(part >= 0.5, high - (high - low) * (1.0 - part), low + (high - low) * part)
    return np.where(np.isnan(ordered[-1]), np.nan, between)[()]


def percentile(a, q, axis=None):
    # type: (Any, Any, Any) -> Any
    return quantile(a, np.divide(q, 100), axis)


def _without_nan(a, value):
    # type: (Any, Any) -> Tuple[Any, Any]
    a = numeric(a)
    missing = np.isnan(a)
    return np.where(missing, value, a) if a.dtype.kind == 'f' else a, missing


def nansum(a, axis=None, dtype=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    return np.sum(_without_nan(a, 0)[0], axis, dtype, keepdims=keepdims)


def nanmax(a, axis=None, keepdims=False):
    # type: (Any, Any, bool) -> Any
    return fold('fmax', a, axis, None, keepdims)


def nanmin(a, axis=None, keepdims=False):
    # type: (Any, Any, bool) -> Any
    return fold('fmin', a, axis, None, keepdims)


def nanmean(a, axis=None, dtype=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    filled, missing = _without_nan(a, 0)
    total = filled.sum(axis, mean_type(filled, dtype), keepdims=keepdims)
    return (total / np.sum(~missing, axis, keepdims=keepdims)).astype(total.dtype)


def nanvar(a, axis=None, ddof=0, keepdims=False):
    # type: (Any, Any, int, bool) -> Any
    missing = np.isnan(numeric(a))
    total = np.square(np.where(missing, 0, a - nanmean(a, axis, keepdims=True))).sum(axis, keepdims=keepdims)
    freedom = np.sum(~missing, axis, keepdims=keepdims) - ddof
    return np.where(freedom > 0, total / freedom, np.nan).astype(total.dtype)[()]


def nanstd(a, axis=None, ddof=0, keepdims=False):
    # type: (Any, Any, int, bool) -> Any
    return np.sqrt(nanvar(a, axis, ddof, keepdims))


def nanmedian(a, axis=None):
    # type: (Any, Any) -> Any
    ordered = _sorted_first(a, axis)
    lines = ordered.reshape(len(ordered), -1).T
    return np.array([median(line[~np.isnan(line)]) for line in lines]).reshape(ordered.shape[1:])[()]


def _searchable(a, axis, worst):
    # type: (Any, Any, float) -> Any
    filled, missing = _without_nan(a, worst)
    if np.any(np.all(missing, axis)):
        raise ValueError('All-NaN slice encountered')
    return filled


def nanargmax(a, axis=None):
    # type: (Any, Any) -> Any
    return _searchable(a, axis, -np.inf).argmax(axis)


def nanargmin(a, axis=None):
    # type: (Any, Any) -> Any
    return _searchable(a, axis, np.inf).argmin(axis)
