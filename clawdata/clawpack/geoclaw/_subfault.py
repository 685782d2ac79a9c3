"""A patch of uniform slip: its geometry, and how it slips in time."""
from __future__ import absolute_import, division, print_function

import math
import sys

import numpy

from clawpack import _java
from clawpack._missing import refusal
from clawpack._support import require, warn
from clawpack.geoclaw import units
from clawpack.geoclaw._terrain.dtopography import DTopography
from clawpack.geoclaw.data import DEG2RAD, LAT2METER

if False:
    from typing import Any, Dict, List, Optional, Sequence, Tuple

standard_units = {'length': 'm', 'width': 'm', 'depth': 'm', 'slip': 'm', 'mu': 'Pa'}

# How far down the dip, as a fraction of the width, are the given position and the given depth.
ANCHORS = {'top center': (0, 0), 'top': (0, 0), 'top upstrike corner': (0, 0), 'centroid': (0.5, 0.5),
           'bottom center': (1, 1), 'bottom': (1, 1), 'noaa sift': (1, 0)}  # type: Dict[str, Tuple[float, float]]


def rise_fractions(times, rupture_time, rise_time, rise_time_starting, rise_shape):
    # type: (Sequence[float], float, float, Optional[float], str) -> List[float]
    if rupture_time is None or rise_time is None or math.isnan(rupture_time + rise_time):
        raise ValueError('a subfault of a kinematic rupture needs values for rupture_time and rise_time')
    elapsed = [time - float(rupture_time) for time in times]
    if rise_time == 0:
        return [float(time > 0) for time in elapsed]
    whole = float(rise_time)
    first = whole / 2 if rise_time_starting is None else float(rise_time_starting)
    if not 0 < first < whole:
        raise ValueError('rise_time_starting is %r, but must lie between 0 and rise_time, %r' % (first, whole))
    if rise_shape not in ('linear', 'quadratic'):
        raise ValueError("rise_shape is %r, but must be 'linear' or 'quadratic'" % (rise_shape,))
    power, at_break = (1, 0.5) if rise_shape == 'linear' else (2, first / whole)
    return [0. if time <= 0 else 1. if time >= whole else at_break * (time / first) ** power if time <= first
            else 1 - (1 - at_break) * ((whole - time) / (whole - first)) ** power for time in elapsed]


def rise_fraction(t, rupture_time, rise_time, rise_time_starting=None, rise_shape='quadratic'):
    # type: (Any, float, float, Optional[float], str) -> Any
    """How much of its slip a subfault has made by a time or times: two pieces, which meet at rise_time_starting."""
    times = numpy.asarray(t, dtype=float)
    fractions = rise_fractions(times.ravel().tolist(), rupture_time, rise_time, rise_time_starting, rise_shape)
    return numpy.array(fractions).reshape(times.shape) if times.ndim else fractions[0]


def deformation(subfaults, x, y, times, fractions):
    # type: (Sequence[SubFault], Any, Any, Any, List[float]) -> DTopography
    """The uplift of a grid. `fractions` has, for each subfault, the part of its slip at each time."""
    if getattr(sys.modules.get('clawpack.geoclaw.dtopotools'), 'poisson', 0.25) != 0.25:
        raise NotImplementedError(refusal('a Poisson ratio other than 0.25'))
    if numpy.ndim(x) != 1 or numpy.ndim(y) != 1:
        raise ValueError('x and y must each have one dimension')
    records = [number for subfault in subfaults for number in subfault._record()]
    dtopo = DTopography()
    dtopo._take(x, y, times, _java.call('uplift', [str(len(times))], [x, y, records, fractions])[1][0])
    return dtopo


class SubFault(object):
    """Angles are in degrees, and the rest in SI units. `coordinate_specification` says which point is given."""

    def __init__(self):
        # type: () -> None
        self.longitude = self.latitude = self.depth = self.coordinate_specification = None  # type: Any
        self.strike = self.dip = self.rake = self.length = self.width = self.slip = None  # type: Any
        self.mu = 4e10
        self.rupture_type = 'static'
        self.rupture_time = 0.
        self.rise_time = 1.
        self.rise_time_starting = None  # type: Optional[float]
        self.rise_shape = 'quadratic'
        self._corners = None  # type: Any

    def __str__(self):
        # type: () -> str
        names = 'coordinate_specification longitude latitude depth length width strike dip rake slip mu'.split()
        return 'Subfault\n' + ''.join('  %-26s %s\n' % (name, getattr(self, name)) for name in names)

    def convert_to_standard_units(self, input_units, verbose=False):
        # type: (Dict[str, str], bool) -> None
        for name, unit in input_units.items():
            if name not in standard_units:
                raise ValueError("input_units has '%s', but only %s have units"
                                 % (name, ', '.join(sorted(standard_units))))
            if unit != standard_units[name]:
                require(self, 'a subfault with input_units', name)
                setattr(self, name, units.convert(getattr(self, name), unit, standard_units[name], verbose))

    def Mo(self):
        # type: () -> Any
        """The seismic moment in N m."""
        return self.mu * (self.length * self.width * abs(self.slip))

    def _half_length(self, latitude):
        # type: (float) -> Tuple[float, float]
        """In degrees of longitude and latitude, along the strike."""
        half, strike = self.length / 2 / LAT2METER, self.strike * DEG2RAD
        return half * math.sin(strike) / math.cos(latitude * DEG2RAD), half * math.cos(strike)

    def _centre_line(self, places):
        # type: (Sequence[float]) -> List[List[float]]
        """The points of a rectangle's centre line at some fractions of the way down its dip."""
        require(self, 'a subfault', 'coordinate_specification longitude latitude depth length width strike dip')
        if self.coordinate_specification not in ANCHORS:
            raise ValueError('coordinate_specification is %r, but must be one of %s'
                             % (self.coordinate_specification, ', '.join(map(repr, sorted(ANCHORS)))))
        position, level = ANCHORS[self.coordinate_specification]
        x, y, strike, dip = self.longitude, self.latitude, self.strike * DEG2RAD, self.dip * DEG2RAD
        run, drop = self.width * math.cos(dip) / LAT2METER, self.width * math.sin(dip)
        east, north = run * math.cos(strike) / math.cos(y * DEG2RAD), -run * math.sin(strike)
        if self.coordinate_specification == 'top upstrike corner':
            dx, dy = self._half_length(y)
            x, y = x - dx, y - dy
        return [[x + (place - position) * east, y + (place - position) * north, self.depth + (place - level) * drop]
                for place in places]

    @property
    def centers(self):
        # type: () -> List[List[float]]
        """Longitude, latitude and depth of the top, the centroid and the bottom."""
        if self.coordinate_specification != 'triangular':
            return self._centre_line((0, 0.5, 1))
        by_depth = sorted([list(corner) for corner in self.corners], key=lambda corner: abs(corner[2]))
        return [by_depth[0], [self.longitude, self.latitude, self.depth], by_depth[2]]

    @property
    def corners(self):
        # type: () -> Any
        """Of a rectangle: top and bottom of the end to which the strike points, then bottom and top of the other."""
        if self.coordinate_specification == 'triangular':
            if self._corners is None:
                raise ValueError('a triangular subfault needs set_corners')
            return self._corners
        top, bottom = self._centre_line((0, 1))
        dx, dy = self._half_length(self.latitude if self.coordinate_specification == 'top upstrike corner'
                                   else bottom[1])
        return [[x + sense * dx, y + sense * dy, depth]
                for sense, (x, y, depth) in ((1, top), (1, bottom), (-1, bottom), (-1, top))]

    def calculate_geometry(self):
        # type: () -> None
        """Only checks the attributes, since `corners` and `centers` always follow them."""
        self._centre_line(())

    def set_corners(self, corners, projection_zone=None):
        # type: (Any, Any) -> None
        """Makes this a triangle with three corners of longitude, latitude and depth."""
        if len(corners) != 3:
            raise ValueError('set_corners takes 3 corners, not %d' % len(corners))
        self._corners, self._projection_zone = list(corners), projection_zone
        self.coordinate_specification = 'triangular'
        self.calculate_geometry_triangles()

    def calculate_geometry_triangles(self):
        # type: () -> None
        """Sets the centroid, strike and dip, and the length and width of a square of the same area."""
        from clawpack.geoclaw import _utm
        corners = self.corners
        meridian = _utm.central_meridian(getattr(self, '_projection_zone', None), corners[0][0])
        points = [_utm.project(x, y, meridian) + (-abs(depth),) for x, y, depth in corners]
        u, v = [[end - start for start, end in zip(points[0], point)] for point in points[1:]]
        east, north, up = u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
        if (up, east) < (0, 0):
            east, north, up = -east, -north, -up
        self.strike = math.degrees(math.atan2(-north, east)) % 360
        self.dip = math.degrees(math.atan2(math.hypot(east, north), up))
        self.length = self.width = math.sqrt(math.hypot(math.hypot(east, north), up) / 2)
        self.longitude, self.latitude, self.depth = [sum(part) / 3 for part in zip(*corners)]

    def _record(self):
        # type: () -> List[float]
        """As org.jgeoclaw.python.service.Rupture takes it."""
        require(self, 'a subfault', 'strike dip rake slip')
        if self.coordinate_specification == 'triangular':
            count, shape = 3, [part for corner in self.corners for part in corner]
        else:
            top, bottom = self._centre_line((0, 1))
            if top[2] < -1e-3 * self.width:
                warn('a subfault reaches above the surface: check its depth, the units and coordinate_specification')
            count, shape = 4, [bottom[0], bottom[1], top[2], self.length, self.width, 0, 0, 0, 0]
        record = [float(number) for number in [count, self.strike, self.dip, self.rake, self.slip] + shape]
        if math.isnan(0 * sum(record)):
            raise ValueError('a value is not a finite number in this %s' % self)
        return record

    def okada(self, x, y, set_dtopo=True):
        # type: (Any, Any, bool) -> DTopography
        """The final uplift at longitudes x and latitudes y."""
        dtopo = deformation([self], x, y, [0.], [1.])
        if set_dtopo:
            self.dtopo = dtopo
        return dtopo

    def dynamic_slip(self, t):
        # type: (Any) -> Any
        return self.slip * rise_fraction(t, self.rupture_time, self.rise_time, self.rise_time_starting, self.rise_shape)


class SubFault1d(SubFault):
    """A long thrust across the equator, whose top is at the left if strike is 0, and at the right if it is 180."""

    def __init__(self, strike=0, length=1e6):
        # type: (float, float) -> None
        if strike not in (0, 180):
            raise ValueError('strike is %r, but in one dimension must be 0 or 180' % (strike,))
        SubFault.__init__(self)
        self.strike, self.length, self.latitude, self.rake = strike, length, 0., 90.
        self.coordinate_specification = 'top center'

    @property
    def x0(self):
        # type: () -> Any
        return self.longitude * LAT2METER
