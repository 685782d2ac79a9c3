"""Python 3's range."""
from __future__ import absolute_import

import __builtin__ as py2

if False:
    from typing import Any, Iterator, Tuple


def index(value):
    # type: (Any) -> int
    if not hasattr(value, '__index__'):
        raise TypeError("'%s' object cannot be interpreted as an integer" % type(value).__name__)
    return value.__index__() + 0


class range(object):
    __slots__ = ('start', 'stop', 'step')

    def __init__(self, *bounds):
        # type: (*Any) -> None
        if not 1 <= len(bounds) <= 3:
            raise TypeError('range expected 1 to 3 arguments, got %d' % len(bounds))
        given = slice(*[index(bound) for bound in bounds])
        if given.step == 0:
            raise ValueError('range() arg 3 must not be zero')
        self.start, self.stop, self.step = given.start or 0, given.stop, given.step or 1

    def _length(self):
        # type: () -> int
        return max(0, -((self.start - self.stop) // self.step))

    def __len__(self):
        # type: () -> int
        return self._length()

    def __iter__(self):
        # type: () -> Iterator[int]
        # xrange is quicker, but counts in 32 bits.
        if abs(self.start) + abs(self.stop) + abs(self.step) < 2 ** 31 - 1:
            return iter(py2.xrange(self.start, self.stop, self.step))
        return self._count()

    def _count(self):
        # type: () -> Iterator[int]
        value = self.start
        while (self.stop - value) * self.step > 0:
            yield value
            value += self.step

    def __getitem__(self, position):
        # type: (Any) -> Any
        length = self._length()
        if isinstance(position, slice):
            first, last, step = position.indices(length)
            return range(self.start + first * self.step, self.start + last * self.step, self.step * step)
        if not -length <= index(position) < length:
            raise IndexError('range object index out of range')
        return self.start + index(position) % length * self.step

    def __contains__(self, value):
        # type: (Any) -> bool
        if not isinstance(value, (int, py2.long)):
            return any(value == item for item in self)
        position, rest = divmod(value - self.start, self.step)
        return rest == 0 and 0 <= position < self._length()

    def index(self, value):
        # type: (Any) -> int
        if value not in self:
            raise ValueError('%r is not in range' % (value,))
        return int((value - self.start) // self.step)

    def count(self, value):
        # type: (Any) -> int
        return int(value in self)

    def _identity(self):
        # type: () -> Tuple[int, int, int]
        length = self._length()
        return length, self.start if length else 0, self.step if length > 1 else 0

    def __eq__(self, other):
        # type: (Any) -> Any
        return self._identity() == other._identity() if isinstance(other, range) else NotImplemented

    def __ne__(self, other):
        # type: (Any) -> Any
        return self._identity() != other._identity() if isinstance(other, range) else NotImplemented

    def __hash__(self):
        # type: () -> int
        return hash(self._identity())

    def __reduce__(self):
        # type: () -> Any
        return range, (self.start, self.stop, self.step)

    def __repr__(self):
        # type: () -> str
        return 'range(%d, %d%s)' % (self.start, self.stop, '' if self.step == 1 else ', %d' % self.step)
