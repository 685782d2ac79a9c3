"""numpy.matrix: always two-dimensional, with * as the matrix product."""
from __future__ import absolute_import, division

import numpy as np
from numpy._array import ndarray
from numpy._convert import asarray, dense
from numpy._dtype import STRINGS

MYPY = False
if MYPY:
    from typing import Any, Dict, Sequence  # noqa: F401

_REDUCTIONS = 'sum prod amax amin all any mean var std ptp argmax argmin'.split()
_KEEP_THE_CLASS = '''asanyarray astype reshape transpose swapaxes flip flipud fliplr around clip cumsum cumprod sort dot
    matmul zeros_like ones_like empty_like full_like'''.split()
_GIVE_PLAIN = '''array asarray ascontiguousarray asfarray shape ndim size isscalar iterable result_type diag outer
    nonzero where count_nonzero allclose array_equal array_str array_repr'''.split()


class matrix(ndarray):
    __slots__ = ()
    __array_priority__ = 10.0

    def __new__(cls, data, dtype=None, copy=True):
        # type: (Any, Any, bool) -> Any
        if isinstance(data, STRINGS):
            import ast
            rows = data.replace('[', '').replace(']', '').replace(',', ' ').split(';')
            data = [[ast.literal_eval(word) for word in row.split()] for row in rows]
        made = np.array(dense(data), dtype, copy, ndmin=2)
        if made.ndim > 2:
            raise ValueError('matrix must be 2-dimensional')
        return object.__new__(cls)._become(made)

    A = property(lambda self: asarray(self))
    A1 = property(lambda self: asarray(self).ravel())
    H = property(lambda self: self.T)
    I = property(lambda self: np.linalg.inv(self))  # noqa: E741

    def __getitem__(self, key):
        # type: (Any) -> Any
        result = asarray(self)[key]
        if np.ndim(result) == 1 and isinstance(key, tuple) and len(key) > 1 and np.isscalar(key[1]):
            result = result[:, None]
        return _lifted(result)

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        return matrix, (asarray(self),)

    def ravel(self, order='C'):
        # type: (str) -> Any
        return asmatrix(asarray(self).ravel(order))

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        if name == 'multiply' and np.ndim(a) and np.ndim(b):
            return np.dot(asmatrix(a), asmatrix(b))
        if name == 'power':
            if a is not self:
                raise TypeError('a matrix cannot be an exponent')
            return np.linalg.matrix_power(a, b)
        return ndarray._operate(self, name, a, b)

    def _ufunc(self, function, operands):
        # type: (Any, Sequence[Any]) -> Any
        return _lifted(function(*[dense(x) if isinstance(x, ndarray) else x for x in operands]))

    def _intercept(self, function, args, options, *before):
        # type: (Any, Sequence[Any], Dict[str, Any], *Any) -> Any
        name = function.__name__
        if name in _GIVE_PLAIN or name in ('asmatrix', 'savetxt'):
            return function(self, *args, **options)
        if name not in _REDUCTIONS + _KEEP_THE_CLASS + ['copy', 'ravel']:
            raise np._unsupported('numpy.%s of a matrix' % name)
        plain = [asarray(x) if isinstance(x, matrix) else x for x in before + (self,) + tuple(args)]
        result = function(*plain, **options)
        if name == 'ravel' or (name == 'copy' and not (args[1:] or options.get('subok'))):
            return result
        if name in _REDUCTIONS and np.ndim(result) == 1 and (args[0] if args else options['axis']) in (1, -1):
            result = result[:, None]
        return _lifted(result)


def _lifted(result):
    # type: (Any) -> Any
    return asmatrix(result) if isinstance(result, ndarray) else result


def asmatrix(data, dtype=None):
    # type: (Any, Any) -> Any
    return matrix(data, dtype, False)
