"""Python 3's random, which draws integers differently from Python 2's."""
from __future__ import absolute_import

from _python3 import imports, methods, python2, ranges

if False:
    from typing import Any, Iterator, List

_math, _random = python2('math'), python2('random')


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

    def sample(self, population, k, counts=None):
        # type: (Any, int, Any) -> List[Any]
        if not hasattr(population, '__getitem__') or hasattr(population, 'keys'):
            raise TypeError('Population must be a sequence.  For dicts or sets, use sorted(d).')
        if counts is not None:
            totals = _running_totals(counts, population)
            return [population[_bisect(totals, place)] for place in self.sample(ranges.range(totals[-1]), k)]
        size = len(population)
        if not 0 <= k <= size:
            raise ValueError('Sample larger than population or is negative')
        # CPython draws in one of two ways, by whether a list of the population or a set of the sample is smaller.
        set_size = 21 + (4 ** int(_math.ceil(_math.log(3 * k, 4))) if k > 5 else 0)
        places = self._drawn_from_pool(size, k) if size <= set_size else self._drawn_until_new(size, k)
        return [population[place] for place in places]

    def _drawn_from_pool(self, size, count):
        # type: (int, int) -> Iterator[int]
        pool = list(range(size))
        for _ in range(count):
            place = self._below(len(pool))
            yield pool[place]
            pool[place] = pool[-1]
            pool.pop()

    def _drawn_until_new(self, size, count):
        # type: (int, int) -> Any
        drawn = {}  # type: Any
        while len(drawn) < count:
            drawn.setdefault(self._below(size))
        return list(drawn)

    def choices(self, population, weights=None, cum_weights=None, k=1):
        # type: (Any, Any, Any, int) -> List[Any]
        if weights is None and cum_weights is None:
            return [population[int(self.random() * len(population))] for _ in range(k)]
        if weights is not None and cum_weights is not None:
            raise TypeError('Cannot specify both weights and cumulative weights')
        totals = _running_totals(weights, population) if cum_weights is None else list(cum_weights)
        if len(totals) != len(population) or not 0 < totals[-1] < float('inf'):
            raise ValueError('there must be a weight for each item, and their total must be positive and finite')
        return [population[_bisect(totals, self.random() * totals[-1], 0, len(totals) - 1)] for _ in range(k)]

    def randbytes(self, n):
        # type: (int) -> Any
        return methods.method(self.getrandbits(8 * n), 'to_bytes')(n, 'little')

    def gauss(self, mu=0.0, sigma=1.0):
        # type: (float, float) -> float
        return _random.Random.gauss(self, mu, sigma)

    def normalvariate(self, mu=0.0, sigma=1.0):
        # type: (float, float) -> float
        return _random.Random.normalvariate(self, mu, sigma)

    def gammavariate(self, alpha, beta):
        # type: (float, float) -> float
        if alpha == 1 and beta > 0:
            return -_math.log(1.0 - self.random()) * beta
        return _random.Random.gammavariate(self, alpha, beta)


def _running_totals(weights, population):
    # type: (Any, Any) -> List[Any]
    totals = list(imports.module('itertools').accumulate(weights))
    if len(totals) != len(population):
        raise ValueError('The number of weights does not match the population')
    return totals


def _bisect(*args):
    # type: (*Any) -> int
    return python2('bisect').bisect_right(*args)


def _exported(generator):
    # type: (Any) -> Any
    names = """seed random uniform triangular randint randrange choice choices sample shuffle getrandbits randbytes
        getstate setstate gauss normalvariate lognormvariate expovariate gammavariate betavariate paretovariate
        vonmisesvariate weibullvariate"""
    return {name: getattr(generator, name) for name in names.split()}


_AS_THEY_ARE = _exported(Random())
