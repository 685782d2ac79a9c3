"""A topo or dtopo file of type 4, as a run sees it. Java reads it, so neither Python needs the netCDF4 package."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _java
from clawpack._support import native, warn
from clawpack.geoclaw import _dates

if False:
    from typing import Any, Dict, List, Optional, Sequence, Tuple

_METRES = (('m meter meters metre metres', 1.), ('km kilometer kilometers kilometre kilometres', 1e3),
           ('cm centimeter centimeters centimetre centimetres', 1e-2),
           ('mm millimeter millimeters millimetre millimetres', 1e-3), ('ft foot feet', 0.3048))
_SECONDS = (('s sec secs second seconds', 1.), ('min mins minute minutes', 60.), ('h hr hrs hour hours', 3600.),
            ('d day days', 86400.), ('ms millisecond milliseconds', 1e-3))
_DATUM = ('vertical_datum', 'vertical_datum_name', 'datum', 'geospatial_vertical_datum')


def _size(unit, table):
    # type: (str, Sequence[Tuple[str, float]]) -> Optional[float]
    return dict((name, size) for names, size in table for name in names.split()).get(unit.strip().lower())


def warn_unless_elevations(path, units, positive):
    # type: (Any, str, str) -> None
    """For readers that, like those of Clawpack 5.14, give a file's values as they stand."""
    if _size(units, _METRES) not in (None, 1):
        warn('%s is in %s, and as in Clawpack 5.14 its values are not converted to metres' % (native(path), units))
    if positive.strip().lower() == 'down':
        warn('%s has depths (positive = down), and as in Clawpack 5.14 their sign is not changed' % native(path))


class Grid(object):
    """`x`, `y` and `times` are as the file has them. A dtopo file is `layered`."""

    def __init__(self, path, name=None, layered=False):
        # type: (Any, Optional[str], bool) -> None
        self.path = native(path)
        self._request = [_java.readable(path), name or '', 'layered' if layered else '']
        words, arrays = _java.call('netcdf-describe', self._request)
        self.name, self.x_name, self.y_name, self.time_name, self.time_units, self.order, rivals = words[:7]
        self.attributes = dict(zip(words[7::2], words[8::2]))  # type: Dict[str, str]
        self.x, self.y, self.times = [numpy.array(list(array)) for array in arrays]
        self.datum = ([self.attributes[key] for key in _DATUM if key in self.attributes] or [None])[0]  # type: ignore
        if rivals and not name:
            warn('%s is read from its variable %s, not from %s' % (self.path, self.name, rivals))

    def values(self, columns, rows):
        # type: (Sequence[int], Sequence[int]) -> Any
        """The values at some indices, by time (if the file is layered), row and column. Missing ones are NaN."""
        flat, = _java.call('netcdf-read', self._request, [list(columns), list(rows)])[1]
        layers = (len(flat) // (len(rows) * len(columns)),) if self._request[2] else ()
        return _java.as_array(flat, layers + (len(rows), len(columns)))

    def to_metres(self, assumed=None):
        # type: (Optional[str]) -> float
        """The factor that turns the values into metres upwards."""
        units = self.attributes.get('units') or assumed
        if units is None:
            warn('%s does not give the units of %s, so they are taken to be metres' % (self.path, self.name))
        size = _size(units or 'm', _METRES)
        if size is None:
            raise ValueError("%s has %s in '%s', but a script can convert only m, km, cm, mm and ft"
                             % (self.path, self.name, units))
        return -size if self.attributes.get('positive', '').strip().lower() == 'down' else size

    def schedule(self, reference=None):
        # type: (Any) -> Tuple[float, float, Any]
        """The first time and the interval in seconds, and the date that they count from, if there is one.

        That date is `reference` if it is given, and otherwise the one in the file's units of time.
        """
        if len(self.times) == 0:
            raise ValueError('%s has no coordinate of time for %s' % (self.path, self.name))
        unit, _, since = self.time_units.partition(' since ')
        size = _size(unit or 's', _SECONDS)
        if size is None:
            raise ValueError("%s has its times in '%s', but they must be in seconds, minutes, hours or days"
                             % (self.path, self.time_units))
        times = [size * float(time) for time in self.times]
        step = times[1] - times[0] if len(times) > 1 else 0.
        if not all(b > a and abs(b - a - step) <= 1e-4 * step for a, b in zip(times, times[1:])):
            raise ValueError('%s must have times that rise in equal steps' % self.path)
        if not since:
            return times[0], step, reference
        try:
            epoch = _dates.parse(since)
        except ValueError as error:
            raise ValueError('%s, units of %s: %s' % (self.path, self.time_name, error))
        origin = epoch if reference is None else _dates.seconds(reference)
        return times[0] + (epoch - origin), step, _dates.as_datetime(origin)

    def descriptor(self, **more):
        # type: (**Any) -> List[str]
        """The lines that describe the file in topo.data or dtopo.data. A key whose value is None is left out."""
        keys = dict(var_name=self.name, x_name=self.x_name, y_name=self.y_name, lon_wrap_offset=0.,
                    y_increasing=bool(self.y[0] < self.y[1]), dim_order=self.order,
                    scale_factor=_size(self.attributes.get('units', ''), _METRES), **more)
        return ['%-14s = %s' % (key, repr(value) if isinstance(value, float) else value)
                for key, value in sorted(keys.items()) if value is not None] + ['']


def rising(points, stride=1):
    # type: (Any, int) -> List[int]
    """The indices of every `stride`th point of a coordinate, from the least to the greatest."""
    indices = list(range(0, len(points), stride))
    return indices if points[0] < points[-1] else indices[::-1]
