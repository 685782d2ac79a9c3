"""The map of org.jgeoclaw.hooks.CylinderMap, for placing gauges and for plotting."""

from math import copysign, sqrt
from typing import Tuple

AXIS = 20.0
RADIUS = 1.5875

# Half the sides of the solid square, which is two cells of level 1, and of the square beyond which nothing moves.
INNER = 20 / 11
OUTER = 3.2


def sagitta(half_chord: float, curvature: float) -> float:
    sine = half_chord * curvature
    return half_chord * sine / (1 + sqrt(1 - sine * sine))


def position(x: float, y: float) -> Tuple[float, float]:
    """The physical position of a computational point."""
    east = x - AXIS
    square = max(abs(east), abs(y))
    if square >= OUTER or square == 0:
        return x, y
    if square <= INNER:
        corner = RADIUS * square / INNER / sqrt(2)
        curvature = square / INNER / RADIUS
    else:
        share = (square - INNER) / (OUTER - INNER)
        corner = (1 - share) * RADIUS / sqrt(2) + share * OUTER
        curvature = (1 - share) ** (OUTER / RADIUS + 0.5) / RADIUS
    along = corner * min(abs(east), abs(y)) / square
    out = corner + sagitta(corner, curvature) - sagitta(along, curvature)
    a, b = (out, along) if abs(east) >= abs(y) else (along, out)
    return AXIS + copysign(a, east), copysign(b, y)


def computational(x: float, y: float) -> Tuple[float, float]:
    """The inverse of position, by small steps against the error, since the map is nowhere far from the identity."""
    a, b = x, y
    for _ in range(1000):
        reached = position(a, b)
        if abs(reached[0] - x) + abs(reached[1] - y) < 1e-12:
            return a, b
        a += 0.2 * (x - reached[0])
        b += 0.2 * (y - reached[1])
    raise ValueError('found no point that maps to %s, %s' % (x, y))
