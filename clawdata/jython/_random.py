"""The generator under the module random, which for a seed gives CPython's numbers and not Java's."""
from __future__ import absolute_import

from org.jgeoclaw.python.array import MersenneTwister

if False:
    from typing import Any, Tuple

_WORD = 0xffffffff


class Random(object):
    def __new__(cls, *args, **options):
        # type: (*Any, **Any) -> Any
        made = object.__new__(cls)  # type: Any
        made._twister = MersenneTwister(0)
        return made

    _twister = None  # type: Any

    def seed(self, value):
        # type: (Any) -> None
        number = abs(value.__index__()) if hasattr(value, '__index__') else hash(value) & _WORD
        self._twister.seed([number >> shift & _WORD for shift in range(0, max(number.bit_length(), 1), 32)])

    def random(self):
        # type: () -> float
        return self._twister.real()

    def getrandbits(self, count):
        # type: (int) -> int
        return sum(self._twister.next() >> max(0, shift + 32 - count) << shift for shift in range(0, count, 32))

    def getstate(self):
        # type: () -> Tuple[int, ...]
        return tuple(self._twister.state())

    def setstate(self, state):
        # type: (Tuple[int, ...]) -> None
        self._twister.restore(state)
