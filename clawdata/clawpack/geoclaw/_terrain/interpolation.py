"""Piecewise linear functions, for which Clawpack needs scipy."""
from __future__ import absolute_import, division, print_function

import numpy

if False:
    from typing import Any, Callable, Dict, Optional, Sequence, Tuple


def locate(knots, points):
    # type: (Any, Any) -> Tuple[Any, Any]
    """The interval of each point, and the fraction of it that lies before the point: not within 0 to 1, if outside."""
    index = numpy.clip(numpy.searchsorted(knots, points) - 1, 0, len(knots) - 2)
    return index, (points - knots[index]) / (knots[index + 1] - knots[index])


def polyline(x, y, extrapolate=False):
    # type: (Any, Any, bool) -> Callable[[Any], Any]
    order = sorted(range(len(x)), key=lambda n: x[n])
    knots, values = numpy.asarray(x, dtype=float)[order], numpy.asarray(y, dtype=float)[order]

    def function(points):
        # type: (Any) -> Any
        index, fraction = locate(knots, numpy.asarray(points, dtype=float))
        if not extrapolate and (numpy.any(fraction < 0) or numpy.any(fraction > 1)):
            raise ValueError('a point is outside the range from %r to %r' % (float(knots[0]), float(knots[-1])))
        return values[index] + fraction * (values[index + 1] - values[index])
    return function


def on_grid(axes, values, fill_value, options):
    # type: (Sequence[Any], Any, float, Optional[Dict[str, Any]]) -> Callable[..., Any]
    """A function of one coordinate for each axis of `values`. `options` are those of RegularGridInterpolator."""
    settings = dict({'method': 'linear', 'bounds_error': False, 'fill_value': fill_value}, **(options or {}))
    if len(settings) > 3 or settings['method'] not in ('linear', 'nearest'):
        raise NotImplementedError("interp_kwargs may only give method ('linear' or 'nearest'), bounds_error and "
                                  'fill_value; for more, use scipy with --python python3')

    def function(*coordinates):
        # type: (*Any) -> Any
        zero = 0. * sum(numpy.asarray(coordinate, dtype=float) for coordinate in coordinates)
        outside = zero > 0
        corners = [((), 1.)]  # type: Any
        for knots, coordinate in zip(axes, coordinates):
            index, fraction = locate(numpy.asarray(knots, dtype=float), zero + numpy.asarray(coordinate))
            outside = outside | (fraction < 0) | (fraction > 1)
            if settings['method'] == 'nearest':
                corners = [(place + (index + (fraction > 0.5),), weight) for place, weight in corners]
            else:
                corners = [(place + (index + step,), weight * share) for place, weight in corners
                           for step, share in ((0, 1 - fraction), (1, fraction))]
        if settings['bounds_error'] and numpy.any(outside):
            raise ValueError('a point is outside the grid')
        result = sum(values[place] * weight for place, weight in corners)
        return result if settings['fill_value'] is None else numpy.where(outside, settings['fill_value'], result)
    return function
