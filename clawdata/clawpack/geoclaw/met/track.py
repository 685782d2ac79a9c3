"""The track of a storm, and its readers for the formats of the agencies."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack._missing import declare_unsupported, refusal, skip_plot, unsupported
from clawpack.geoclaw import _dates, units
from clawpack.geoclaw.met import _atcf, _tracks
from clawpack.geoclaw.met._archive import Choice

if False:
    from typing import Any, Dict, List, Optional

ATCF_basins = {'AL': 'Atlantic', 'CP': 'Central Pacific', 'EP': 'East Pacific', 'IO': 'North Indian Ocean',
               'LS': 'Southern Atlantic', 'SH': 'Southern Hemisphere', 'SL': 'Southern Atlantic',
               'WP': 'North West Pacific'}
TCVitals_Basins = {'A': 'Arabian Sea (North Indian Ocean)', 'B': 'Bay of Bengal (North Indian Ocean)',
                   'C': 'North Central Pacific', 'E': 'North East Pacific', 'L': 'North Atlantic', 'P': 'South Pacific',
                   'Q': 'South Atlantic', 'S': 'South Indian Ocean', 'W': 'North West Pacific'}

MEASURES = ('max_wind_speed', 'max_wind_radius', 'central_pressure', 'storm_radius')

# For each scale, the least speed in knots of every category but the first, and the number of the first.
_SCALES = {'NHC': ((30, 64, 83, 96, 113, 135), -1), 'BEAUFORT': ((1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64), 0)}


def _alias(name):
    # type: (str) -> Any
    return property(lambda self: getattr(self, name), lambda self, value: setattr(self, name, value))


def _reader(load):
    # type: (Any) -> Any
    """A class method that gives a new track, from a method that fills an existing one."""
    def read(cls, path, *args, **options):
        # type: (Any, Any, *Any, **Any) -> Any
        track = cls()
        load(track, path, *args, **options)
        return track
    return classmethod(read)


class Track(object):
    """The place of a centre at the times `t`. `time_offset` is the time that becomes the run's t = 0."""

    def __init__(self, t=None, center=None, name=None, id=None, event=None):
        # type: (Any, Any, Any, Any, Any) -> None
        self.t, self.eye_location, self.name, self.ID, self.event = t, center, name, id, event
        self.time_offset = self.file_format = None  # type: Any
        self.file_paths = []  # type: List[Any]

    center = _alias('eye_location')
    id = _alias('ID')


class StormTrack(Track):
    """A track with the storm's strength along it, as arrays in SI units with NaN for what is not known.

    Where a file has several storms, its reader takes `storm_id`, `name` and `year` to choose one.
    """

    def __init__(self, **known):
        # type: (**Any) -> None
        Track.__init__(self, **known)
        self.max_wind_speed = self.max_wind_radius = self.central_pressure = self.storm_radius = None  # type: Any
        self.basin = self.classification = self.wind_speeds = None  # type: Any

    def _take(self, path, file_format, fixes, dated=True):
        # type: (Any, str, List[Dict[str, Any]], bool) -> None
        self.t = numpy.array([_dates.date(fix['t']) if dated else fix['t'] for fix in fixes])
        self.eye_location = numpy.array([[fix['longitude'], fix['latitude']] for fix in fixes])
        for name in MEASURES + ('classification', 'event'):
            if fixes and name in fixes[0]:
                column = [fix[name] for fix in fixes]
                setattr(self, name, numpy.array(column) if name in MEASURES else column)
        self.file_paths.append(path)
        self.file_format = file_format

    def _load_atcf(self, path, verbose=False, technique=None, **choice):
        # type: (Any, bool, Optional[str], **Any) -> None
        """`technique` chooses among the analyses and forecasts of a deck, such as 'CARQ' or 'OFCL'."""
        lines, fixes = _atcf.read(path, Choice(**choice), technique)
        self._take(path, 'atcf', fixes)
        self.basin, self.ID = ATCF_basins.get(lines[0]['basin'], lines[0]['basin']), lines[0]['number']
        self.name = [line['name'] for line in lines]
        self.wind_speeds = numpy.array([[fix['isotach'], fix['isotach_radius']] for fix in fixes])

    def _load_hurdat(self, path, verbose=False, **choice):
        # type: (Any, bool, **Any) -> None
        """Sets `time_offset` to the last landfall, if there is one. As in Clawpack, `ID` is the count of lines."""
        heading, fixes = _tracks.read_hurdat(path, Choice(**choice))
        self._take(path, 'hurdat', fixes)
        self.basin, self.name, self.ID = heading[0][:2], heading[1], heading[2]
        for fix in fixes:
            if fix['event'].upper() == 'L':
                self.time_offset = _dates.date(fix['t'])

    def _load_jma(self, path, verbose=False, **choice):
        # type: (Any, bool, **Any) -> None
        self.ID, self.name, fixes = _tracks.read_jma(path, Choice(**choice))
        self._take(path, 'jma', fixes)

    def _load_tcvitals(self, path, verbose=False, **choice):
        # type: (Any, bool, **Any) -> None
        entry, fixes = _tracks.read_tcvitals(path, Choice(**choice))
        self._take(path, 'tcvitals', fixes)
        self.basin, self.ID = TCVitals_Basins.get(entry.code[2:], entry.code[2:]), int(entry.code[:2])
        self.name = entry.names[-1]

    read_atcf = _reader(_load_atcf)
    read_hurdat = _reader(_load_hurdat)
    read_jma = _reader(_load_jma)
    read_tcvitals = _reader(_load_tcvitals)
    read_ibtracs = staticmethod(unsupported('Storm.read_ibtracs'))
    read_imd = staticmethod(unsupported('Storm.read_imd'))

    def category(self, categorization='NHC', cat_names=False):
        # type: (str, bool) -> Any
        """The category at each fix, on the 'NHC' or the 'Beaufort' scale."""
        if cat_names or categorization.upper() not in _SCALES:
            raise NotImplementedError(refusal('Storm.category with cat_names or with another scale'))
        thresholds, first = _SCALES[categorization.upper()]
        knots = units.convert(self.max_wind_speed, 'm/s', 'knots')
        return sum((knots >= threshold) * 1. for threshold in thresholds) + first

    plot = skip_plot


declare_unsupported(globals(), 'fill_rad_w_other_source')
