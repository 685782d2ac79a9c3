"""Reductions of masked arrays, which pass over the masked elements."""
from __future__ import absolute_import, division

import numpy as np
from numpy._masked import assemble, getmask, getmaskarray, nomask

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401


def _worst(a, largest):
    # type: (Any, bool) -> Any
    """The value that any other beats."""
    if a.dtype.kind in 'iu':
        return np.iinfo(a.dtype).min if largest else np.iinfo(a.dtype).max
    return (not largest) if a.dtype.kind == 'b' else -np.inf if largest else np.inf


def _fold(name, neutral):
    # type: (str, Callable[[Any], Any]) -> Callable[..., Any]
    def fold(a, axis=None, keepdims=False, **options):
        # type: (Any, Any, bool, **Any) -> Any
        result = getattr(np, name)(a.filled(neutral(a)), axis, keepdims=keepdims, **options)
        if getmask(a) is nomask:
            return assemble(result, nomask)
        empty = a.mask.all(axis, keepdims=keepdims)
        if name in ('amax', 'amin'):
            result = np.where(empty, a.fill_value.astype(a.dtype), result)
        return assemble(result, empty)
    return fold


def _mean(a, axis=None, dtype=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    if getmask(a) is nomask:
        return assemble(a.data.mean(axis, dtype, keepdims=keepdims), nomask)
    return a.sum(axis, dtype=dtype, keepdims=keepdims) * 1.0 / a.count(axis, keepdims)


def _var(a, axis=None, ddof=0, keepdims=False):
    # type: (Any, Any, int, bool) -> Any
    deviations = a - _mean(a, axis, keepdims=True)
    return (deviations * deviations).sum(axis, keepdims=keepdims) / np.maximum(a.count(axis, keepdims) - ddof, 0)


def _cumsum(a, axis=None):
    # type: (Any, Any) -> Any
    mask = getmask(a)
    return assemble(a.filled(0).cumsum(axis), mask.ravel() if axis is None and mask is not nomask else mask)


def _clip(a, *args, **options):
    # type: (Any, *Any, **Any) -> Any
    return assemble(np.clip(a.data, *args, **options), getmask(a), a)


def _ignoring_nan(name):
    # type: (str) -> Callable[..., Any]
    def fold(a, *args, **options):
        # type: (Any, *Any, **Any) -> Any
        return FUNCTIONS[name](assemble(a.data, getmaskarray(a) | np.isnan(a.data)), *args, **options)
    return fold


FUNCTIONS = dict(
    sum=_fold('sum', lambda a: 0), prod=_fold('prod', lambda a: 1),
    all=_fold('all', lambda a: True), any=_fold('any', lambda a: False),
    amax=_fold('amax', lambda a: _worst(a, True)), amin=_fold('amin', lambda a: _worst(a, False)),
    argmax=lambda a, axis=None: a.filled(_worst(a, True)).argmax(axis),
    argmin=lambda a, axis=None: a.filled(_worst(a, False)).argmin(axis),
    std=lambda *args, **options: np.sqrt(_var(*args, **options)),
    nonzero=lambda a: a.filled(0).nonzero(),
    nanmax=_ignoring_nan('amax'), nanmin=_ignoring_nan('amin'), nanmean=_ignoring_nan('mean'),
    mean=_mean, var=_var, cumsum=_cumsum, clip=_clip)  # type: Dict[str, Callable[..., Any]]
