"""Moves points to the nearest cell centres."""
from __future__ import absolute_import, division, print_function

import numpy

if False:
    from typing import Any, Tuple


def adjust(z_desired, z_edge, dz, verbose=False):
    # type: (Any, float, float, bool) -> Any
    """The nearest centre among cells of size dz, one of which has an edge at z_edge."""
    centre = z_edge + (numpy.round((z_desired - z_edge - 0.5 * dz) / dz) + 0.5) * dz
    if verbose:
        print('Moved %s to the cell centre %s' % (z_desired, centre))
    return centre


def adjust_xy(x_desired, y_desired, x_edge, y_edge, dx, dy, verbose=False):
    # type: (Any, Any, float, float, float, float, bool) -> Tuple[Any, Any]
    if numpy.shape(x_desired) != numpy.shape(y_desired):
        raise ValueError('x_desired and y_desired must have the same length')
    x = adjust(numpy.asarray(x_desired), x_edge, dx, verbose)
    y = adjust(numpy.asarray(y_desired), y_edge, dy, verbose)
    return (x, y) if numpy.ndim(x) else (float(x), float(y))
