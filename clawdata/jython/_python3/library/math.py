"""Python 3's math."""
from __future__ import absolute_import

from _python3 import python2, ranges

if False:
    from typing import Any, Iterable

_BASE = python2('math')
inf, nan, tau = float('inf'), float('nan'), 2 * _BASE.pi


def _whole(number, special, rounding):
    # type: (Any, str, Any) -> Any
    if hasattr(number, special):
        return getattr(number, special)()
    return ranges.index(number) if hasattr(number, 'bit_length') else int(rounding(number))


def floor(x):
    # type: (Any) -> Any
    return _whole(x, '__floor__', _BASE.floor)


def ceil(x):
    # type: (Any) -> Any
    return _whole(x, '__ceil__', _BASE.ceil)


def isfinite(x):
    # type: (float) -> bool
    return not (_BASE.isinf(x) or _BASE.isnan(x))


def isclose(a, b, rel_tol=1e-9, abs_tol=0.0):
    # type: (float, float, float, float) -> bool
    return bool(a == b or isfinite(a) and isfinite(b) and abs(a - b) <= max(rel_tol * max(abs(a), abs(b)), abs_tol))


def log2(x):
    # type: (float) -> float
    fraction, exponent = _BASE.frexp(x)
    return exponent - 1.0 if fraction == 0.5 else _BASE.log(x) / _BASE.log(2)


def hypot(*coordinates):
    # type: (*float) -> float
    return float(python2('__builtin__').reduce(_BASE.hypot, coordinates, 0.0))


def dist(p, q):
    # type: (Any, Any) -> float
    if len(p) != len(q):
        raise ValueError('both points must have the same number of dimensions')
    return hypot(*[a - b for a, b in zip(p, q)])


def prod(factors, start=1):
    # type: (Iterable[Any], Any) -> Any
    for factor in factors:
        start = start * factor
    return start


def gcd(*integers):
    # type: (*int) -> int
    result = 0
    for other in integers:
        while ranges.index(other):
            result, other = other, result % other
    return abs(result)


def lcm(*integers):
    # type: (*int) -> int
    result = 1
    for other in integers:
        result = abs(result * other) // (gcd(result, other) or 1)
    return result


def comb(n, k):
    # type: (int, int) -> int
    return prod(range(n - k + 1, n + 1)) // _BASE.factorial(k) if k <= n else 0
