"""Python's operators, for arrays and scalars alike."""
from __future__ import absolute_import, division

import numpy as np

MYPY = False
if MYPY:
    from typing import Any, Callable  # noqa: F401

ARITHMETIC = dict(add='add', sub='subtract', mul='multiply', truediv='divide', div='div', floordiv='floor_divide',
                  mod='remainder', pow='power', lshift='left_shift', rshift='right_shift', xor='bitwise_xor',
                  matmul='matmul')
ARITHMETIC.update({'and': 'bitwise_and', 'or': 'bitwise_or'})
COMPARISONS = dict(eq='equal', ne='not_equal', lt='less', le='less_equal', gt='greater', ge='greater_equal')


def function(name, a, b):
    # type: (str, Any, Any) -> Any
    """What an operator calls. Python 2's division of integers drops the remainder."""
    if name == 'div':
        name = 'floor_divide' if all(np.asarray(x).dtype.kind in 'biu' for x in (a, b)) else 'divide'
    return getattr(np, name)


class Operators(object):
    __slots__ = ()
    __array_priority__ = 0.0

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        return function(name, a, b)(a, b)

    def __neg__(self):
        # type: () -> Any
        return np.negative(self)

    def __pos__(self):
        # type: () -> Any
        return np.positive(self)

    def __abs__(self):
        # type: () -> Any
        return np.absolute(self)

    def __invert__(self):
        # type: () -> Any
        return np.invert(self)

    def __divmod__(self, other):
        # type: (Any) -> Any
        return np.floor_divide(self, other), np.remainder(self, other)

    def __rdivmod__(self, other):
        # type: (Any) -> Any
        return np.floor_divide(other, self), np.remainder(other, self)


def _operator(name, reflected):
    # type: (str, bool) -> Callable[[Any, Any], Any]
    def method(self, other):
        # type: (Any, Any) -> Any
        leader = other if isinstance(other, Operators) and other.__array_priority__ > self.__array_priority__ else self
        return leader._operate(name, other, self) if reflected else leader._operate(name, self, other)
    return method


for _symbol, _name in ARITHMETIC.items():
    setattr(Operators, '__%s__' % _symbol, _operator(_name, False))
    setattr(Operators, '__r%s__' % _symbol, _operator(_name, True))
for _symbol, _name in COMPARISONS.items():
    setattr(Operators, '__%s__' % _symbol, _operator(_name, False))
