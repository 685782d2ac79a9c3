"""Python 3's random, which draws integers differently from Python 2's."""
from __future__ import absolute_import

from _python3 import python2, ranges

if False:
    from typing import Any, List

_random = python2('random')


class Random(_random.Random):  # type: ignore[name-defined]
    def seed(self, a=None):
        # type: (Any) -> None
        if a is not None and not hasattr(a, '__index__'):
            raise NotImplementedError('a seed that is not an integer; use --python python3')
        _random.Random.seed(self, a)

    def _below(self, bound):
        # type: (int) -> int
        if bound <= 0:
            raise ValueError('there is nothing to choose from')
        while True:
            drawn = self.getrandbits(bound.bit_length())
            if drawn < bound:
                return int(drawn)

    def choice(self, seq):
        # type: (Any) -> Any
        return seq[self._below(len(seq))]

    def randrange(self, *bounds):
        # type: (*int) -> int
        values = ranges.range(*bounds)
        return values[self._below(values._length())]

    def shuffle(self, x):
        # type: (List[Any]) -> None
        for last in range(len(x) - 1, 0, -1):
            other = self._below(last + 1)
            x[last], x[other] = x[other], x[last]


def _exported(generator):
    # type: (Any) -> Any
    names = 'seed random uniform gauss normalvariate lognormvariate triangular randint randrange choice shuffle'
    return {name: getattr(generator, name) for name in names.split() + ['getrandbits', 'getstate', 'setstate']}


_AS_THEY_ARE = _exported(Random())
