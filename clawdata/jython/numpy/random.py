"""The uniform part of numpy's legacy generator, bit for bit.

Normal deviates are left out: they go through a logarithm, whose last bit is the C library's.
"""
from __future__ import absolute_import, division

import operator
import os

from org.jgeoclaw.python.array import MersenneTwister

import numpy as np
from numpy._array import wrap
from numpy._convert import as_shape, dense, size_of
from numpy._dtype import FLOAT64
from numpy._submodule import publish

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401


class RandomState(object):
    def __init__(self, seed=None):
        # type: (Any) -> None
        self.seed(seed)

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('numpy.random.RandomState.' + name, AttributeError)

    def seed(self, seed=None):
        # type: (Any) -> None
        if seed is None:
            seed = np.frombuffer(os.urandom(4), np.uint32)[0]
        if np.ndim(seed):
            raise np._unsupported('seeding with an array')
        if not 0 <= operator.index(seed) < 2 ** 32:
            raise ValueError('Seed must be between 0 and 2**32 - 1')
        self._twister = MersenneTwister(int(seed))

    def random_sample(self, size=None):
        # type: (Any) -> Any
        values = wrap(self._twister.reals(np.zeros(() if size is None else size).shape), FLOAT64)
        return values.item() if size is None else values

    random = random_sample

    def rand(self, *shape):
        # type: (*int) -> Any
        return self.random_sample(shape or None)

    def uniform(self, low=0.0, high=1.0, size=None):
        # type: (Any, Any, Any) -> Any
        span = dense(high, float) - dense(low, float)
        values = low + span * self.random_sample(span.shape if size is None else size)
        return values.item() if size is None and not span.shape else values

    def randint(self, low, high=None, size=None):
        # type: (Any, Any, Any) -> Any
        if np.ndim(low) or np.ndim(high):
            raise np._unsupported('numpy.random.randint between arrays')
        low, high = (0, int(low)) if high is None else (int(low), int(high))
        if low >= high:
            raise ValueError('low >= high')
        shape = as_shape(() if size is None else size)
        values = [int(low + self._twister.upTo(high - low - 1)) for _ in range(size_of(shape))]
        return values[0] if size is None else np.array(values, int).reshape(shape)

    def _order(self, count):
        # type: (int) -> Any
        order = list(range(count))
        for i in range(count - 1, 0, -1):
            j = self._twister.upTo(i)
            order[i], order[j] = order[j], order[i]
        return np.array(order, int)

    def shuffle(self, x):
        # type: (Any) -> None
        order = self._order(len(x))
        x[:] = x[order] if isinstance(x, np.ndarray) else [x[i] for i in order]

    def permutation(self, x):
        # type: (Any) -> Any
        return dense(x)[self._order(len(x))] if np.ndim(x) else self._order(operator.index(x))

    def choice(self, a, size=None, replace=True, p=None):
        # type: (Any, Any, bool, Any) -> Any
        if p is not None:
            raise np._unsupported('numpy.random.choice(p=...)')
        pool = dense(a) if np.ndim(a) else np.arange(operator.index(a))
        if pool.ndim != 1:
            raise ValueError('a must be 1-dimensional')
        if replace:
            return pool[self.randint(len(pool), size=size)]
        shape = as_shape(() if size is None else size)
        if size_of(shape) > len(pool):
            raise ValueError('Cannot take a larger sample than population when replace is False')
        return pool[self._order(len(pool))[:size_of(shape)].reshape(shape)]


_shared = RandomState()
publish(__name__, dict(((name, getattr(_shared, name)) for name in
                        'seed random_sample random rand uniform randint shuffle permutation choice'.split()),
                       RandomState=RandomState))
