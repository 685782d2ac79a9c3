"""The Mersenne Twister of Matsumoto and Nishimura, so that a seed gives CPython's numbers and not Java's."""
from __future__ import absolute_import

if False:
    from typing import Any, List, Tuple

_SIZE = 624
_WORD = 0xffffffff


def _spread(word):
    # type: (int) -> int
    return word ^ word >> 30


class Random(object):
    def seed(self, value):
        # type: (Any) -> None
        number = abs(value) if hasattr(value, '__index__') else hash(value) & _WORD
        key = [number >> shift & _WORD for shift in range(0, max(number.bit_length(), 1), 32)]
        state = [19650218]
        for position in range(1, _SIZE):
            state.append(1812433253 * _spread(state[-1]) + position & _WORD)
        rounds = max(_SIZE, len(key))
        for step in range(rounds + _SIZE - 1):
            position = step % (_SIZE - 1) + 1
            before = _spread(state[position - 1])
            if step < rounds:
                word = (state[position] ^ before * 1664525) + key[step % len(key)] + step % len(key)
            else:
                word = (state[position] ^ before * 1566083941) - position
            state[position] = word & _WORD
            if position == _SIZE - 1:
                state[0] = state[position]
        state[0] = 0x80000000
        self._state, self._used = state, _SIZE  # type: List[int], int

    def _word(self):
        # type: () -> int
        state = self._state
        if self._used == _SIZE:
            for n in range(_SIZE):
                joined = state[n] & 0x80000000 | state[(n + 1) % _SIZE] & 0x7fffffff
                state[n] = state[(n + 397) % _SIZE] ^ joined >> 1 ^ (joined & 1) * 0x9908b0df
            self._used = 0
        word = state[self._used]
        self._used += 1
        word ^= word >> 11
        word ^= word << 7 & 0x9d2c5680
        word ^= word << 15 & 0xefc60000
        return word ^ word >> 18

    def random(self):
        # type: () -> float
        return ((self._word() >> 5 << 26) + (self._word() >> 6)) / 2.0 ** 53

    def getrandbits(self, count):
        # type: (int) -> int
        return sum(self._word() >> max(0, shift + 32 - count) << shift for shift in range(0, count, 32))

    def getstate(self):
        # type: () -> Tuple[int, ...]
        return tuple(self._state) + (self._used,)

    def setstate(self, state):
        # type: (Tuple[int, ...]) -> None
        self._state, self._used = list(state[:-1]), state[-1]
