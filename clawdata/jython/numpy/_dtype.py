"""Element types, and numpy 2's rules for mixing them."""
from __future__ import absolute_import, division

import numpy as np

MYPY = False
if MYPY:
    from typing import Any, Dict, Sequence  # noqa: F401

LONG = type(2 ** 64)
UNICODE = type(u'')
INTEGERS = (int, LONG)
STRINGS = (str, UNICODE)

_KNOWN = {}  # type: Dict[Any, dtype]
_RANK = {'b': 0, 'u': 1, 'i': 2, 'f': 3}


class dtype(object):
    """Kinds b, i, u and f are stored as Java numbers; O, U (text), M (dates) and m (durations) as Python objects."""

    kind = name = unit = _java = ''
    itemsize = 0
    names = None
    _numeric = False
    # A big-endian type is stored like its native twin. Only the bytes that it is written as differ.
    _native = _swapped = None  # type: Any
    isnative = property(lambda self: self is self._native)
    byteorder = property(lambda self: '|' if self.itemsize == 1 else '=' if self.isnative else '>')

    def __new__(cls, spec):
        # type: (Any) -> dtype
        if isinstance(spec, dtype):
            return spec
        if isinstance(spec, type):
            spec = spec.__name__
        if spec is None:
            return FLOAT64
        if not isinstance(spec, STRINGS):
            raise np._unsupported('dtype %r' % (spec,))
        return _KNOWN.get(spec) or _parse(str(spec))

    @property
    def type(self):
        # type: () -> Any
        names = {'b': 'bool_', 'O': 'object_', 'U': 'str_', 'M': 'datetime64', 'm': 'timedelta64'}
        return getattr(np, names.get(self.kind, self.name))

    def newbyteorder(self, new_order='S'):
        # type: (str) -> dtype
        if not self._numeric or new_order not in ('S', '<', '=', '>'):
            raise np._unsupported('newbyteorder(%r) of %s' % (new_order, self))
        return self._swapped if new_order == 'S' else self._native._swapped if new_order == '>' else self._native

    def __eq__(self, other):
        # type: (Any) -> bool
        try:
            return self is dtype(other)
        except NotImplementedError:
            return False

    def __ne__(self, other):
        # type: (Any) -> bool
        return not self == other

    def __hash__(self):
        # type: () -> int
        return hash(self.name)

    def __reduce__(self):
        # type: () -> Any
        return dtype, (str(self),)

    def __str__(self):
        # type: () -> str
        return self.name if self.isnative else getattr(self, 'str')

    def __repr__(self):
        # type: () -> str
        return "dtype('%s')" % self


def _define(kind, itemsize, name, aliases=''):
    # type: (str, int, str, str) -> dtype
    made = object.__new__(dtype)
    made.kind, made.itemsize, made.name, made._numeric = kind, itemsize, name, kind in _RANK
    made._java = name.upper() if made._numeric else 'OBJECT'
    setattr(made, 'str', '%s%s%d' % ('|' if itemsize == 1 else '<', kind, itemsize // 4 if kind == 'U' else itemsize))
    for alias in [name] + aliases.split() + ([kind + str(itemsize)] if made._numeric else []):
        _KNOWN[alias] = made
    made._native = made._swapped = made
    if made._numeric and itemsize > 1:
        made._swapped = object.__new__(dtype)
        vars(made._swapped).update(vars(made), _swapped=made, str='>%s%d' % (kind, itemsize))
    return made


BOOL = _define('b', 1, 'bool', 'bool_ ?')
INT8 = _define('i', 1, 'int8', 'b')
INT64 = _define('i', 8, 'int64', 'int int_ intp long l q')
UINT64 = _define('u', 8, 'uint64', 'uint L Q')
FLOAT32 = _define('f', 4, 'float32', 'single f')
FLOAT64 = _define('f', 8, 'float64', 'float float_ double d')
OBJECT = _define('O', 8, 'object', 'object_ O datetime date timedelta')
TEXT = _define('U', 0, '<U0', 'str str_ unicode U')
_define('i', 2, 'int16', 'h')
_define('i', 4, 'int32', 'i')
_define('u', 1, 'uint8', 'B')
_define('u', 2, 'uint16', 'H')
_define('u', 4, 'uint32', 'I')


def _parse(spec):
    # type: (str) -> dtype
    if spec[:1] == '>' and _KNOWN.get(spec[1:], OBJECT)._numeric:
        return _KNOWN[spec[1:]]._swapped
    bare = spec.lstrip('<=|')
    stem, _, unit = bare.rstrip(']').partition('[')
    if bare in _KNOWN:
        return _KNOWN[bare]
    if bare[:1] == 'U' and bare[1:].isdigit():
        return text_type(int(bare[1:]))
    if stem in ('datetime64', 'M8', 'timedelta64', 'm8'):
        return time_type('M' if stem in ('datetime64', 'M8') else 'm', unit)
    raise np._unsupported('dtype %r' % spec)


def text_type(length):
    # type: (int) -> dtype
    return _KNOWN.get('<U%d' % length) or _define('U', 4 * length, '<U%d' % length)


def time_type(kind, unit):
    # type: (str, str) -> dtype
    name = ('datetime64' if kind == 'M' else 'timedelta64') + ('[%s]' % unit if unit else '')
    if name not in _KNOWN:
        from numpy import _time
        _time.check_unit(unit)
        _define(kind, 8, name).unit = unit
    return _KNOWN[name]


def promote_types(first, second):
    # type: (Any, Any) -> dtype
    a, b = dtype(first)._native, dtype(second)._native
    if a is b:
        return a
    if not (a._numeric and b._numeric):
        return _promote_objects(a, b)
    if (_RANK[a.kind], a.itemsize) > (_RANK[b.kind], b.itemsize):
        a, b = b, a
    if a.kind in ('b', b.kind) or a.itemsize < b.itemsize:
        return b
    return FLOAT64 if b.kind == 'f' or a is UINT64 else dtype('i%d' % (2 * a.itemsize))


def _promote_objects(a, b):
    # type: (dtype, dtype) -> dtype
    if OBJECT in (a, b):
        return OBJECT
    if a.kind == b.kind and a.kind in 'Mm':
        from numpy import _time
        return time_type(a.kind, _time.finer(a.unit, b.unit))
    if a.kind in 'Mm' or b.kind in 'Mm':
        raise np._unsupported('mixing %s with %s in one array' % (a, b))
    widths = {'b': 5, 'i': 21, 'u': 20, 'f': 32}
    return text_type(max(widths.get(each.kind, each.itemsize // 4) for each in (a, b)))


def common(strong, weak):
    # type: (Sequence[dtype], Sequence[dtype]) -> dtype
    """Python's own numbers are weak: they can change the kind of a result, but not its precision."""
    result = (strong or weak)[0]
    for each in strong:
        result = promote_types(result, each)
    for each in weak:
        if result.kind in 'bU' or (each.kind == 'f' and result.kind in 'iu'):
            result = promote_types(result, each)
    return result


def same_kind(source, target):
    # type: (dtype, dtype) -> bool
    if source._numeric and target._numeric:
        return _RANK[source.kind] <= _RANK[target.kind]
    return target is OBJECT or source.kind == target.kind


def bounds(integer):
    # type: (dtype) -> Sequence[int]
    span = 1 << 8 * integer.itemsize
    return (0, span - 1) if integer.kind == 'u' else (-span // 2, span // 2 - 1)
