"""The masked array. What lies under a mask follows numpy too, since numpy.where and file writers expose it."""
from __future__ import absolute_import, division

import numpy as np
from numpy._array import ndarray, nest
from numpy._convert import asarray
from numpy._operators import COMPARISONS, function as operator_function

MYPY = False
if MYPY:
    from typing import Any, Dict, Sequence  # noqa: F401

nomask = np.bool_(False)

# Where a function of one operand is undefined, and what is stored there.
_DOMAINS = dict(sqrt=(lambda x: x < 0, 0), arcsin=(lambda x: abs(x) > 1, 0), arccos=(lambda x: abs(x) > 1, 0),
                arccosh=(lambda x: x < 1, 1), arctanh=(lambda x: abs(x) > 1 - 1e-15, 0))  # type: Dict[str, Any]
_DOMAINS.update(dict.fromkeys(('log', 'log2', 'log10'), (lambda x: x <= 0, 1)))
_DIVISIONS = ('divide', 'floor_divide', 'remainder', 'fmod')
_OWN_OPERATORS = ('add', 'subtract', 'multiply', 'divide', 'floor_divide', 'power') + tuple(COMPARISONS.values())

# How numpy's functions treat a masked first argument. Any other is refused.
_REARRANGE = '''reshape ravel transpose swapaxes moveaxis squeeze expand_dims flip flipud fliplr rot90 roll take repeat
    tile diagonal'''.split()
_KEEP_THE_MASK = 'astype around zeros_like ones_like empty_like full_like'.split()
_AS_THEY_ARE = '''array asarray ascontiguousarray asfarray shape ndim size isscalar iterable result_type where interp
    array_equal count_nonzero broadcast_to atleast_1d atleast_2d diff fix real flatnonzero argwhere isposinf
    isneginf'''.split()


def getdata(a):
    # type: (Any) -> Any
    return asarray(a)


def getmask(a):
    # type: (Any) -> Any
    return a._mask if isinstance(a, MaskedArray) else nomask


def getmaskarray(arr):
    # type: (Any) -> Any
    mask = getmask(arr)
    return np.zeros(np.shape(arr), bool) if mask is nomask else mask


def filled(a, fill_value=None):
    # type: (Any, Any) -> Any
    return a.filled(fill_value) if isinstance(a, MaskedArray) else asarray(a)


def _bare(x):
    # type: (Any) -> Any
    return asarray(x) if isinstance(x, ndarray) else x


def _either(operands):
    # type: (Sequence[Any]) -> Any
    mask = nomask
    for each in map(getmask, operands):
        mask = mask if each is nomask else each | mask
    return mask


def assemble(data, mask, like=None):
    # type: (Any, Any, Any) -> Any
    """A result: it owns its mask, and a single value is a scalar or `masked`."""
    if not isinstance(data, ndarray) or not data.shape:
        return masked if mask else asarray(data)[()]
    return _view(data, mask if mask is nomask else np.broadcast_to(mask, data.shape).copy(), like)


def _view(data, mask, like):
    # type: (Any, Any, Any) -> Any
    made = object.__new__(MaskedArray)._become(data)
    made._mask = mask
    made._fill = like._fill if isinstance(like, MaskedArray) and like.dtype.kind == data.dtype.kind else None
    return made


def _undefined(a, b):
    # type: (Any, Any) -> Any
    return np.absolute(a) * np.finfo(float).tiny >= np.absolute(b)


class MaskedArray(ndarray):
    __slots__ = ('_mask', '_fill')
    __array_priority__ = 15.0

    def __new__(cls, data, mask=nomask, dtype=None, copy=False, fill_value=None, **others):
        # type: (Any, Any, Any, bool, Any, **Any) -> Any
        for keyword in others:
            raise np._unsupported('numpy.ma.masked_array(%s=...)' % keyword)
        own = getmask(data)
        if isinstance(data, (list, tuple)) and any(isinstance(item, MaskedArray) for item in data):
            own = asarray([getmaskarray(item) for item in data])
        made = _view(np.array(asarray(data), dtype, copy), own.copy() if copy and own is not nomask else own, data)
        if mask is not nomask:
            given = np.array(mask, bool, copy)
            if given.size not in (1, made.size):
                raise MaskError('Mask and data not compatible: data size is %d, mask size is %d.'
                                % (made.size, given.size))
            given = given.reshape(made.shape) if given.size == made.size else np.full(made.shape, given.item())
            made._mask = given if own is nomask else asarray(given | own)
        if fill_value is not None:
            made.fill_value = fill_value
        return made

    def _set_mask(self, mask):
        # type: (Any) -> None
        self._mask = getmaskarray(self)  # type: Any
        self._mask[...] = True if mask is masked else np.reshape(mask, self.shape if np.size(mask) > 1 else ())

    def _get_fill(self):
        # type: () -> Any
        if self._fill is not None:
            return asarray(self._fill, self.dtype)[()]
        return asarray({'b': True, 'f': 1e20, 'U': 'N/A', 'O': '?'}.get(self.dtype.kind, 999999))[()]

    def set_fill_value(self, value=None):
        # type: (Any) -> None
        self._fill = value

    def _set_shape(self, shape):
        # type: (Any) -> None
        ndarray._set_shape(self, shape)
        if self._mask is not nomask:
            self._mask = self._mask.reshape(self.shape)

    shape = property(lambda self: self._shape, _set_shape)
    data = property(getdata)
    mask = property(getmask, _set_mask)
    fill_value = property(_get_fill, set_fill_value)

    def filled(self, fill_value=None):
        # type: (Any) -> Any
        if self._mask is nomask:
            return self.data
        return np.where(self._mask, asarray(self.fill_value if fill_value is None else fill_value).astype(self.dtype),
                        self.data)

    def compressed(self):
        # type: () -> Any
        return self.data.ravel()[~getmaskarray(self).ravel()]

    def count(self, axis=None, keepdims=False):
        # type: (Any, bool) -> Any
        return np.sum(~getmaskarray(self), axis, keepdims=keepdims)

    def tolist(self):
        # type: () -> Any
        hidden = getmaskarray(self)._values()
        return nest([None if hide else value for value, hide in zip(self._values(), hidden)], self.shape)

    def __getitem__(self, key):
        # type: (Any) -> Any
        data = self.data[key]
        mask = nomask if self._mask is nomask else self._mask[key]
        return _view(data, mask, self) if isinstance(data, ndarray) else masked if mask else data

    def __setitem__(self, key, value):
        # type: (Any, Any) -> None
        if value is not masked:
            self.data[key] = value
        if getmask(value) is not nomask:
            self._mask = getmaskarray(self)
            self._mask[key] = getmask(value)
        elif self._mask is not nomask and (isinstance(value, MaskedArray) or not isinstance(key, MaskedArray)):
            self._mask[key] = False

    def __float__(self):
        # type: () -> float
        return float('nan') if self.size == 1 and self._mask else ndarray.__float__(self)

    def __int__(self):
        # type: () -> int
        if self.size == 1 and self._mask:
            raise MaskError('Cannot convert masked element to a Python int.')
        return ndarray.__int__(self)

    __long__ = __int__

    def __nonzero__(self):
        # type: () -> bool
        return bool(self.data)

    def __format__(self, spec):
        # type: (str) -> str
        return '--' if self is masked else ndarray.__format__(self, spec)

    def _shown(self):
        # type: () -> Any
        if self._mask is nomask:
            return self.data
        return np.where(self._mask, asarray(_Dashes()), self.data.astype(object))

    def __str__(self):
        # type: () -> str
        return str(self._shown())

    def __repr__(self):
        # type: () -> str
        from numpy._print import layout
        if self is masked:
            return 'masked'
        return 'masked_array(data=%s,\n             mask=%s,\n       fill_value=%s)' % (
            layout(self._shown(), ', ', 18), layout(asarray(self._mask), ', ', 18), self.fill_value)

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        if self is masked:
            return 'masked'
        return _restore, (self.data, None if self._mask is nomask else self._mask, self._fill)

    def _ufunc(self, function, operands):
        # type: (Any, Sequence[Any]) -> Any
        bare = [_bare(x) for x in operands]
        result, mask, name = function(*bare), _either(operands), function.__name__
        if name in _DIVISIONS or name in _DOMAINS:
            outside, stored = (_undefined, 1) if name in _DIVISIONS else _DOMAINS[name]
            undefined = outside(*bare)
            mask = undefined | mask
            result = np.where(undefined if name in _DIVISIONS else mask, stored, result)
        return assemble(result, mask, self)

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        function = operator_function(name, a, b)
        name = function.__name__
        if isinstance(a, np.generic) or name not in _OWN_OPERATORS:
            return function(a, b)
        x, y = asarray(a), asarray(b)
        result, mask = function(x, y), _either([a, b])
        if name in ('equal', 'not_equal'):
            result = np.where(mask, function(getmask(a), getmask(b)), result)
        elif name not in COMPARISONS.values():
            invalid = ~np.isfinite(result) if name in _DIVISIONS + ('power',) else nomask
            if name in _DIVISIONS:
                mask = mask | invalid | _undefined(x, y)
            result = np.where(mask, x, result)
            if name == 'power' and np.any(invalid & ~mask):
                result = np.where(invalid & ~mask, self.fill_value, result)
                mask = mask | invalid
        return assemble(result, mask, self)

    def _update(self, name, other):
        # type: (str, Any) -> None
        if self is masked:
            return
        if name == 'power':
            raise np._unsupported('**= on a masked array')
        data, operand, mask = self.data, _bare(other), _either([self, other])
        if name in ('div', 'divide', 'floor_divide'):
            mask = mask | _undefined(data, operand)
        before = data.copy()
        data._update(name, operand)
        if mask is not nomask:
            if name in ('add', 'subtract', 'multiply', 'div', 'divide', 'floor_divide'):
                data[...] = np.where(mask, before, data)
            self.mask = np.broadcast_to(mask, self.shape)

    def _intercept(self, function, args, options):
        # type: (Any, Sequence[Any], Dict[str, Any]) -> Any
        from numpy import _masked_reduce
        name = function.__name__
        if name in _AS_THEY_ARE or (name == 'copy' and not (args[1:] or options.get('subok'))):
            return function(self, *args, **options)
        if name == 'asanyarray':
            return self.astype(*args, **options) if args or options else self
        if name in _masked_reduce.FUNCTIONS:
            return _masked_reduce.FUNCTIONS[name](self, *args, **options)
        if name not in _REARRANGE + _KEEP_THE_MASK + ['copy']:
            raise np._unsupported('numpy.%s of a masked array' % name)
        orders = [each.upper() for each in list(args) + list(options.values()) if isinstance(each, str)]
        if name in _REARRANGE and set(orders) & set('AK'):
            # The mask need not lie in memory as the data does.
            raise np._unsupported("numpy.%s of a masked array with the order 'A' or 'K'" % name)
        data, mask = function(self.data, *args, **options), self._mask
        if mask is not nomask:
            mask = function(mask, *args, **options) if name in _REARRANGE else mask.copy()
        return _view(data, mask, self) if isinstance(data, ndarray) else assemble(data, mask)


def _restore(data, mask, fill):
    # type: (Any, Any, Any) -> Any
    return MaskedArray(data, nomask if mask is None else mask, fill_value=fill)


class _Dashes(object):
    def __repr__(self):
        # type: () -> str
        return '--'


class MaskError(Exception):
    pass


masked = MaskedArray(0.0, True)
