"""Making and combining masked arrays."""
from __future__ import absolute_import, division

import numpy as np
from numpy._masked import MaskError, MaskedArray, assemble, filled, getdata, getmask, getmaskarray, masked, nomask
from numpy._submodule import publish

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401


def array(data, dtype=None, copy=False, mask=nomask, fill_value=None):
    # type: (Any, Any, bool, Any, Any) -> Any
    return MaskedArray(data, mask, dtype, copy, fill_value)


def _shrunk(a):
    # type: (Any) -> Any
    if not a.mask.any():
        a._mask = nomask
    return a


def masked_where(condition, a, copy=True):
    # type: (Any, Any, bool) -> Any
    hidden = np.array(filled(condition, True), bool, order='C')
    if hidden.shape and hidden.shape != np.shape(a):
        raise IndexError('Inconsistent shape between the condition and the input (got %s and %s)'
                         % (hidden.shape, np.shape(a)))
    result = _shrunk(MaskedArray(a, hidden, copy=copy))
    if not copy and isinstance(a, MaskedArray):
        a._mask = result._mask
    return result


def _masking(test):
    # type: (str) -> Callable[..., Any]
    return lambda x, value, copy=True: masked_where(getattr(np, test)(x, value), x, copy)


def masked_equal(x, value, copy=True):
    # type: (Any, Any, bool) -> Any
    result = masked_where(np.equal(x, value), x, copy)
    result.fill_value = value
    return result


def masked_values(x, value, rtol=1e-05, atol=1e-08, copy=True):
    # type: (Any, Any, float, float, bool) -> Any
    data = filled(x, value)
    hidden = np.isclose(data, value, rtol, atol) if data.dtype.kind == 'f' else data == value
    return _shrunk(MaskedArray(data, hidden, copy=copy, fill_value=value))


def masked_inside(x, v1, v2, copy=True):
    # type: (Any, Any, Any, bool) -> Any
    return masked_where((filled(x) >= min(v1, v2)) & (filled(x) <= max(v1, v2)), x, copy)


def masked_outside(x, v1, v2, copy=True):
    # type: (Any, Any, Any, bool) -> Any
    return masked_where((filled(x) < min(v1, v2)) | (filled(x) > max(v1, v2)), x, copy)


def masked_invalid(a, copy=True):
    # type: (Any, bool) -> Any
    result = masked_where(~np.isfinite(getdata(a)), a, copy)
    result.mask = getmaskarray(result)
    return result


def where(condition, x, y):
    # type: (Any, Any, Any) -> Any
    chosen = filled(condition, False)
    values = [np.zeros((), np.asarray(b).dtype) if a is masked else getdata(a) for a, b in ((x, y), (y, x))]
    hidden = np.where(chosen, getmaskarray(x), getmaskarray(y)) | getmaskarray(condition)
    return _shrunk(MaskedArray(np.where(chosen, *values), hidden))


def _joining(name):
    # type: (str) -> Callable[..., Any]
    def join(arrays, *args, **options):
        # type: (Any, *Any, **Any) -> Any
        data, mask = [getattr(np, name)([part(a) for a in arrays], *args, **options)
                      for part in (getdata, getmaskarray)]
        return _shrunk(assemble(data, mask)) if name == 'concatenate' else assemble(data, mask)
    return join


def _on_masked(name):
    # type: (str) -> Callable[..., Any]
    return lambda a, *args, **options: getattr(MaskedArray(a), name)(*args, **options)


def _filled_with(name):
    # type: (str) -> Callable[..., Any]
    return lambda shape, dtype=float: MaskedArray(getattr(np, name)(shape, dtype))


_exports = dict(
    MaskedArray=MaskedArray, masked_array=MaskedArray, MaskError=MaskError, masked=masked, nomask=nomask, array=array,
    filled=filled, getdata=getdata, getmask=getmask, getmaskarray=getmaskarray, where=where, masked_where=masked_where,
    masked_equal=masked_equal, masked_values=masked_values, masked_inside=masked_inside, masked_outside=masked_outside,
    masked_invalid=masked_invalid,
    asarray=lambda a, dtype=None: MaskedArray(a, dtype=dtype),
    masked_all=lambda shape, dtype=float: MaskedArray(np.zeros(shape, dtype), True),
    is_masked=lambda x: bool(getmask(x).any()),
    isMaskedArray=lambda x: isinstance(x, MaskedArray),
    count_masked=lambda arr, axis=None: getmaskarray(arr).sum(axis))  # type: Dict[str, Any]
_exports['isMA'] = _exports['isMaskedArray']
for _name in 'less less_equal greater greater_equal not_equal'.split():
    _exports['masked_' + _name] = _masking(_name)
for _name in 'concatenate vstack hstack stack column_stack'.split():
    _exports[_name] = _joining(_name)
for _name in 'all any argmax argmin compressed copy count max mean min prod ravel reshape std sum var'.split():
    _exports[_name] = _on_masked(_name)
for _name in 'zeros ones empty'.split():
    _exports[_name] = _filled_with(_name)
publish(__name__, _exports)
