"""Storms that are given by a track, and GeoClaw's file for one."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._missing import declare_unsupported, refusal, skip_plot, unsupported
from clawpack._support import native, nearest_integer
from clawpack.geoclaw import units
from clawpack.geoclaw.surge import _tracks

if False:
    from typing import Any, Dict, List, Optional

ATCF_basins = {'AL': 'Atlantic', 'CP': 'Central Pacific', 'EP': 'East Pacific', 'IO': 'North Indian Ocean',
               'LS': 'Southern Atlantic', 'SH': 'Southern Hemisphere', 'SL': 'Southern Atlantic',
               'WP': 'North West Pacific'}

_FORMATS = 'atcf data geoclaw hurdat ibtracs imd jma netcdf owi tcvitals'.split()
_MEASURES = ('max_wind_speed', 'max_wind_radius', 'central_pressure', 'storm_radius')
_DEFAULT_RADIUS = 500e3

# The least speed in knots of each category, from the second up; and the number of the first.
_SCALES = {'NHC': ((30, 64, 83, 96, 113, 135), -1), 'BEAUFORT': ((1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64), 0)}


def _is_date(time):
    # type: (Any) -> bool
    return hasattr(time, 'isoformat') or isinstance(time, numpy.datetime64)


def _seconds(time):
    # type: (Any) -> float
    """A number as it is, and a datetime or datetime64 as seconds since 1970."""
    if not _is_date(time):
        return float(time)
    if getattr(time, 'tzinfo', None) is not None:
        time = time.replace(tzinfo=None) - time.utcoffset()
    instant = numpy.datetime64(time.isoformat()) if hasattr(time, 'isoformat') else time
    return float((instant - numpy.datetime64('1970-01-01T00:00:00')) / numpy.timedelta64(1, 's'))


def _date(seconds):
    # type: (float) -> Any
    return numpy.datetime64('1970-01-01T00:00:00') + numpy.timedelta64(nearest_integer(seconds), 's')


class Storm(object):
    """Arrays along a track, in SI units, with NaN for what is not known. `time_offset` becomes the run's t = 0."""

    def __init__(self, path=None, file_format='ATCF', **kwargs):
        # type: (Any, str, **Any) -> None
        self.t = self.time_offset = self.eye_location = self.wind_speeds = None  # type: Any
        self.max_wind_speed = self.max_wind_radius = self.central_pressure = self.storm_radius = None  # type: Any
        self.name = self.basin = self.ID = self.classification = self.event = self.file_format = None  # type: Any
        self.file_paths = []  # type: List[Any]
        if path is not None:
            self.read(path, file_format, **kwargs)

    def _method(self, action, file_format):
        # type: (str, str) -> Any
        if file_format.lower() not in _FORMATS:
            raise ValueError('file_format is %r, but must be one of %s' % (file_format, ', '.join(_FORMATS)))
        name = '%s_%s' % (action, file_format.lower())
        return getattr(self, name, unsupported('Storm.' + name))

    def read(self, path, file_format='atcf', **kwargs):
        # type: (Any, str, **Any) -> None
        self._method('read', file_format)(path, **kwargs)

    def write(self, path, file_format='geoclaw', **kwargs):
        # type: (Any, str, **Any) -> None
        self._method('write', file_format)(path, **kwargs)

    def _take(self, path, file_format, fixes, dated=True):
        # type: (Any, str, List[Dict[str, Any]], bool) -> None
        self.t = numpy.array([_date(fix['t']) if dated else fix['t'] for fix in fixes])
        self.eye_location = numpy.array([[fix['longitude'], fix['latitude']] for fix in fixes])
        for name in _MEASURES + ('classification', 'event'):
            if fixes and name in fixes[0]:
                column = [fix[name] for fix in fixes]
                setattr(self, name, numpy.array(column) if name in _MEASURES else column)
        self.file_paths.append(path)
        self.file_format = file_format

    def read_atcf(self, path, verbose=False):
        # type: (Any, bool) -> None
        lines, fixes = _tracks.read_atcf(path)
        self._take(path, 'atcf', fixes)
        self.basin, self.ID = ATCF_basins.get(lines[0]['basin'], lines[0]['basin']), lines[0]['number']
        self.name = [line['name'] for line in lines]
        self.wind_speeds = numpy.array([[fix['isotach'], fix['isotach_radius']] for fix in fixes])

    def read_hurdat(self, path, verbose=False):
        # type: (Any, bool) -> None
        """Sets `time_offset` to the last landfall, if there is one."""
        heading, fixes = _tracks.read_hurdat(path)
        self._take(path, 'hurdat', fixes)
        self.basin, self.name, self.ID = heading[0][:2], heading[1], heading[2]
        for fix in fixes:
            if fix['event'].upper() == 'L':
                self.time_offset = _date(fix['t'])

    def read_geoclaw(self, path, verbose=False):
        # type: (Any, bool) -> None
        records = _files.Records(path)
        count, offset = records.integer(), records.line()[:19]
        dated = ':' in offset
        try:
            self.time_offset = numpy.datetime64(offset.replace(' ', 'T')) if dated else float(offset)
        except ValueError:
            raise records.fault("'%s' is neither a date and time nor a number" % offset)
        fixes = [dict(zip(('t', 'longitude', 'latitude') + _MEASURES, records.numbers(7))) for _ in range(count)]
        if records.has_more():
            records.line()
            raise records.fault('there are more fixes than the %d that the first line announces' % count)
        for fix in fixes:
            fix['t'] += _seconds(self.time_offset)
        self._take(path, 'geoclaw', fixes, dated)

    def write_geoclaw(self, path, force=False, skip=True, verbose=False, fill_dict=None, **kwargs):
        # type: (Any, bool, bool, bool, Optional[Dict[str, Any]], **Any) -> None
        """An unknown value comes from fill_dict[name](t, storm). Failing that, its fix is left out if `skip`."""
        fills = dict({'storm_radius': lambda t, storm: _DEFAULT_RADIUS}, **(fill_dict or {}))
        fills.update((name, kwargs[name + '_fill']) for name in _MEASURES if kwargs.get(name + '_fill'))
        lines = []
        for n, time in enumerate(self.t):
            if n > 0 and time == self.t[n - 1]:
                continue
            unknown = self._fill(n, fills)
            if unknown and not skip and not force:
                raise ValueError('%s is not known at %s; fill it, or set skip or force' % (unknown[0], time))
            if unknown and skip:
                if verbose:
                    print('The fix at %s is left out, since %s is not known' % (time, unknown[0]))
                continue
            self.time_offset = time if self.time_offset is None else self.time_offset
            if _is_date(time) != _is_date(self.time_offset):
                raise ValueError('t and time_offset of a storm must both be dates, or both be seconds')
            values = [_seconds(time) - _seconds(self.time_offset), self.eye_location[n][0], self.eye_location[n][1]]
            lines.append(' '.join(['%19.8e' % value for value in values + [getattr(self, m)[n] for m in _MEASURES]]))
        if not lines:
            raise ValueError('%s is not written: no fix has all of %s; give fill_dict a function for what is missing'
                             % (native(path), ', '.join(_MEASURES)))
        offset = _seconds(self.time_offset)
        origin = str(_date(offset)) if _is_date(self.time_offset) else repr(offset)
        if hasattr(self.time_offset, 'isoformat'):
            origin = origin.replace('T', ' ')  # as Clawpack spells a datetime
        _files.replace(path, '\n'.join([str(len(lines)), origin, ''] + lines) + '\n')

    def _fill(self, n, fills):
        # type: (int, Dict[str, Any]) -> List[str]
        """Fills what it can of one fix, and returns the names of the rest."""
        unknown = [name for name in _MEASURES if numpy.isnan(getattr(self, name)[n])]
        for name in unknown:
            if name in fills:
                getattr(self, name)[n] = fills[name](self.t[n], self)
        return [name for name in unknown if name not in fills]

    def category(self, categorization='NHC', cat_names=False):
        # type: (str, bool) -> Any
        """The category at each fix, on the 'NHC' or the 'Beaufort' scale."""
        if cat_names or categorization.upper() not in _SCALES:
            raise NotImplementedError(refusal('Storm.category with cat_names or with another scale'))
        thresholds, first = _SCALES[categorization.upper()]
        knots = units.convert(self.max_wind_speed, 'm/s', 'knots')
        return sum((knots >= threshold) * 1. for threshold in thresholds) + first

    plot = skip_plot


declare_unsupported(globals(), 'available_formats available_models construct_fields fill_rad_w_other_source '
                               'make_multi_structure')
