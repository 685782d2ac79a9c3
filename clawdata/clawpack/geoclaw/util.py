"""Distances and directions on GeoClaw's sphere."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack._missing import declare_unsupported
from clawpack.geoclaw.data import DEG2RAD, LAT2METER, RAD2DEG, Rearth

if False:
    from typing import Any, Tuple


def _radians_in(unit):
    # type: (str) -> float
    if unit not in ('degrees', 'radians'):
        raise ValueError("the unit of an angle is %r, but must be 'degrees' or 'radians'" % (unit,))
    return DEG2RAD if unit == 'degrees' else 1.


def dms2decimal(d, m, s, coord='N'):
    # type: (float, float, float, str) -> float
    return (-1 if coord in ('S', 'W') else 1) * (d + m / 60 + s / 3600)


def dist_latlong2meters(dx, dy, latitude=0.):
    # type: (Any, Any, Any) -> Tuple[Any, Any]
    return Rearth * numpy.cos(latitude * DEG2RAD) * dx * DEG2RAD, LAT2METER * dy


def dist_meters2latlong(dx, dy, latitude=0.):
    # type: (Any, Any, Any) -> Tuple[Any, Any]
    return dx / (Rearth * numpy.cos(latitude * DEG2RAD)) * RAD2DEG, dy * RAD2DEG / Rearth


def haversine(x0, y0, x1=None, y1=None, units='degrees'):
    # type: (Any, Any, Any, Any, str) -> Any
    """Metres along a great circle. The two points may also be given as two pairs."""
    if x1 is None:
        (x0, y0), (x1, y1) = x0, y0
    x0, y0, x1, y1 = [angle * _radians_in(units) for angle in (x0, y0, x1, y1)]
    half_chord = numpy.sqrt(numpy.sin((y1 - y0) / 2) ** 2
                            + numpy.cos(y0) * numpy.cos(y1) * numpy.sin((x1 - x0) / 2) ** 2)
    return Rearth * 2 * numpy.arcsin(half_chord)


def inv_haversine(d, x1, y1, y2, Rsphere=Rearth, units='degrees'):
    # type: (Any, Any, Any, Any, float, str) -> Any
    """The difference in longitude that puts points on latitudes y1 and y2 a distance d apart."""
    unit = _radians_in(units)
    y1, y2 = y1 * unit, y2 * unit
    cosine = (numpy.cos(d / Rsphere) - numpy.sin(y1) * numpy.sin(y2)) / (numpy.cos(y1) * numpy.cos(y2))
    return numpy.arccos(cosine) / unit


def bearing(x0, y0, x1, y1, units='degrees', bearing_units='degrees'):
    # type: (Any, Any, Any, Any, str, str) -> Any
    """The direction, clockwise from north, in which the great circle leaves the first point for the second."""
    x0, y0, x1, y1 = [angle * _radians_in(units) for angle in (x0, y0, x1, y1)]
    east = numpy.sin(x1 - x0) * numpy.cos(y1)
    north = numpy.cos(y0) * numpy.sin(y1) - numpy.sin(y0) * numpy.cos(y1) * numpy.cos(x1 - x0)
    return numpy.arctan2(east, north) % (2 * numpy.pi) / _radians_in(bearing_units)


def gctransect(x1, y1, x2, y2, npts, coords='W', units='degrees', Rearth=Rearth):
    # type: (float, float, float, float, int, str, str, float) -> Tuple[Any, Any]
    """Evenly spaced points on a great circle, with longitudes from -360 to 0 ('W') or from 0 to 360 ('E')."""
    if coords not in ('E', 'W'):
        raise ValueError("coords is %r, but must be 'E' or 'W'" % (coords,))
    unit = _radians_in(units)
    ends = [(numpy.cos(y * unit) * numpy.cos(x * unit), numpy.cos(y * unit) * numpy.sin(x * unit), numpy.sin(y * unit))
            for x, y in ((x1, y1), (x2, y2))]
    arc = 2 * numpy.arcsin(numpy.sqrt(sum((a - b) ** 2 for a, b in zip(*ends))) / 2)
    along = numpy.linspace(0, arc, npts)
    u, v, w = [(numpy.sin(arc - along) * a + numpy.sin(along) * b) / numpy.sin(arc) for a, b in zip(*ends)]
    sense = 1 if coords == 'E' else -1
    return sense * (numpy.arctan2(sense * v, u) % (2 * numpy.pi)) / unit, numpy.arcsin(w) / unit


declare_unsupported(globals(), 'fetch_noaa_tide_data get_netcdf_names wrap_coords')
