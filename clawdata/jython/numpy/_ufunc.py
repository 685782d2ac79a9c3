"""Universal functions: choosing the type to work in, and handing the loop to Java."""
from __future__ import absolute_import, division

import operator

from org.jgeoclaw.python.array import Elementwise

import numpy as np
from numpy._array import finish, ndarray
from numpy._convert import PYTHON_NUMBERS, asarray, from_values
from numpy._dtype import BOOL, FLOAT32, FLOAT64, INT8, INT64, OBJECT, common, dtype as as_dtype, same_kind
from numpy._index import broadcast_shape
from numpy._scalars import PLAIN, float64

MYPY = False
if MYPY:
    from typing import Any, Dict, Sequence  # noqa: F401

# Each family of functions, by how it picks its type: (name, those of one operand, those of two).
_FAMILIES = (
    ('any', 'absolute', 'add multiply maximum minimum fmax fmin'),
    ('signed', 'negative positive sign', 'subtract'),
    ('counting', 'square reciprocal', 'floor_divide remainder fmod power'),
    ('quotient', '', 'divide'),
    ('real', '''fabs floor ceil trunc rint sqrt cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan arcsin arccos
        arctan sinh cosh tanh arcsinh arccosh arctanh deg2rad rad2deg''', 'arctan2 hypot copysign heaviside'),
    ('bits', 'invert', 'bitwise_and bitwise_or bitwise_xor'),
    ('shift', '', 'left_shift right_shift'),
    ('logical', 'logical_not', 'logical_and logical_or logical_xor'),
    ('test', 'isnan isinf isfinite signbit', 'equal not_equal less less_equal greater greater_equal'),
)

_ON_OBJECTS = dict(
    add=operator.add, subtract=operator.sub, multiply=operator.mul, divide=operator.truediv, power=operator.pow,
    floor_divide=operator.floordiv, remainder=operator.mod, negative=operator.neg, absolute=abs, maximum=max,
    minimum=min, equal=operator.eq, not_equal=operator.ne, less=operator.lt, less_equal=operator.le,
    greater=operator.gt, greater_equal=operator.ge)  # type: Dict[str, Any]


class ufunc(object):
    def __init__(self, name, nin, family):
        # type: (str, int, str) -> None
        self.__name__, self.nin, self._family, self._java = name, nin, family, name.upper()

    def __repr__(self):
        # type: () -> str
        return "<ufunc '%s'>" % self.__name__

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('numpy.%s.%s' % (self.__name__, name), AttributeError)

    def __call__(self, *operands, **options):
        # type: (*Any, **Any) -> Any
        if options or len(operands) != self.nin:
            return self._with_options(operands, **options)
        first, last = operands[0], operands[-1]
        if type(first) in PLAIN and type(last) in PLAIN and self._family in ('any', 'counting', 'real') and (
                self._family == 'real' or isinstance(first, float) or isinstance(last, float)):
            real = Elementwise.ofOne if self.nin == 1 else Elementwise.ofTwo
            return float.__new__(float64, real(self._java, *operands))
        for operand in operands:
            if hasattr(type(operand), '_ufunc'):
                return operand._ufunc(self, operands)
        weak = [type(x) in PYTHON_NUMBERS for x in operands]
        arrays = [x if is_weak else asarray(x) for x, is_weak in zip(operands, weak)]
        strong = [x._dtype for x, is_weak in zip(arrays, weak) if not is_weak]
        if not all(dtype._numeric for dtype in strong):
            return self._on_objects([asarray(x) for x in arrays])
        dtype = self._working_type(common(strong, [PYTHON_NUMBERS[type(x)] for x in operands
                                                   if type(x) in PYTHON_NUMBERS]))
        if self._family == 'test' and dtype.kind in 'iu' and any(weak) and dtype.itemsize < 8:
            dtype = INT64
        arrays = [asarray(x, dtype) if is_weak else x for x, is_weak in zip(arrays, weak)]
        return self._loop(arrays, dtype)

    def _loop(self, arrays, dtype):
        # type: (Sequence[Any], Any) -> Any
        if self.__name__ == 'power' and dtype.kind == 'i' and np.any(arrays[1] < 0):
            raise ValueError('Integers to negative integer powers are not allowed.')
        loop = Elementwise.unary if self.nin == 1 else Elementwise.binary
        java = loop(self._java, dtype._java, *[a._java for a in arrays])
        if java is None:
            broadcast_shape([a._shape for a in arrays])
        return finish(java, BOOL if self._family == 'test' else dtype)

    def _working_type(self, dtype):
        # type: (Any) -> Any
        family = self._family
        if family == 'logical':
            return BOOL
        if (family == 'signed' and dtype is BOOL) or (family in ('bits', 'shift') and dtype.kind == 'f'):
            raise TypeError("ufunc '%s' is not supported for %s" % (self.__name__, dtype))
        if dtype.kind == 'f':
            return dtype
        if family == 'real' and dtype.itemsize == 1:
            raise np._unsupported('float16, the type of numpy.%s of %s,' % (self.__name__, dtype))
        if family in ('real', 'quotient'):
            return FLOAT32 if family == 'real' and dtype.itemsize == 2 else FLOAT64
        return INT8 if dtype is BOOL and family in ('counting', 'shift') else dtype

    def _with_options(self, operands, out=None, dtype=None, **others):
        # type: (Sequence[Any], Any, Any, **Any) -> Any
        for keyword in others:
            raise np._unsupported('numpy.%s(%s=...)' % (self.__name__, keyword))
        if len(operands) == self.nin + 1 and out is None:
            operands, out = operands[:-1], operands[-1]
        if len(operands) != self.nin:
            raise TypeError('%s() takes %d operands, but %d were given' % (self.__name__, self.nin, len(operands)))
        if dtype is not None:
            dtype = as_dtype(dtype)
            if self._family in ('test', 'logical') or self._working_type(dtype) is not dtype or any(
                    hasattr(type(x), '_ufunc') or not same_kind(asarray(x).dtype, dtype) for x in operands):
                raise np._unsupported('numpy.%s(dtype=%s) of these operands' % (self.__name__, dtype))
            operands = [asarray(x, dtype) for x in operands]
        result = self(*operands)
        if out is None:
            return result
        if type(out) is not ndarray:
            raise np._unsupported('numpy.%s with an out that is not a plain array' % self.__name__)
        return store(result, out, self.__name__)

    def _on_objects(self, arrays):
        # type: (Sequence[Any]) -> Any
        """Text, dates and objects go through Python's operators, one at a time."""
        name = self.__name__
        kinds = [a._dtype.kind for a in arrays]
        if name not in _ON_OBJECTS:
            raise np._unsupported('numpy.%s of %s' % (name, ' and '.join(str(a._dtype) for a in arrays)))
        shape = broadcast_shape([a._shape for a in arrays])
        columns = [np.broadcast_to(a, shape)._values() for a in arrays]
        # Python 2 would order anything against anything.
        textual = 'U' in kinds and (set(kinds) - set('UO') or (self._family != 'test' and name != 'add'))
        if name not in ('equal', 'not_equal') and (textual or any(x is None for column in columns for x in column)):
            raise TypeError("ufunc '%s' is not supported for %s" % (name, ' and '.join(str(a._dtype) for a in arrays)))
        values = list(map(_ON_OBJECTS[name], *columns))
        if self._family == 'test':
            result = from_values(values, shape, BOOL)
        else:
            result = from_values(values, shape, OBJECT) if 'O' in kinds else asarray(values).reshape(shape)
        return result if shape else result[()]

    def reduce(self, array, axis=0, dtype=None, keepdims=False):
        # type: (Any, Any, Any, bool) -> Any
        from numpy import _reduce
        return _reduce.fold(self._foldable(), array, axis, dtype, keepdims)

    def accumulate(self, array, axis=0, dtype=None):
        # type: (Any, int, Any) -> Any
        from numpy import _reduce
        return _reduce.running(self._foldable(), array, axis, dtype)

    def _foldable(self):
        # type: () -> str
        if self.nin != 2 or self._family not in ('any', 'logical'):
            raise np._unsupported('reducing with numpy.' + self.__name__)
        return self.__name__

    def outer(self, a, b):
        # type: (Any, Any) -> Any
        return self(np.reshape(a, np.shape(a) + (1,) * np.ndim(b)), b)


def store(result, out, name):
    # type: (Any, Any, str) -> Any
    """Writes a result into an existing array, which must be able to hold it."""
    result = asarray(result)
    out._check_writable()
    if not same_kind(result._dtype, out._dtype):
        raise TypeError("Cannot cast ufunc '%s' output from %r to %r with casting rule 'same_kind'"
                        % (name, result._dtype, out._dtype))
    if broadcast_shape([result._shape, out._shape]) != out._shape:
        raise ValueError("non-broadcastable output operand with shape %s doesn't match the broadcast shape %s"
                         % (out._shape, result._shape))
    out._java.assign(asarray(result, out._dtype)._java)
    return out


for _family, _unary, _binary in _FAMILIES:
    for _nin, _names in ((1, _unary), (2, _binary)):
        globals().update((_name, ufunc(_name, _nin, _family)) for _name in _names.split())
