"""GeoClaw's own file for the track of a storm."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._support import native, warn
from clawpack.geoclaw import _dates
from clawpack.geoclaw.met.track import MEASURES

if False:
    from typing import Any, Dict, List, Optional

_DEFAULT_RADIUS = 500e3


def read(track, path, verbose=False):
    # type: (Any, Any, bool) -> None
    records = _files.Records(path)
    count, origin = records.integer(), records.line()
    dated = origin[:4].isdigit() and origin[4:5] == '-'
    try:
        offset = _dates.parse(origin[:19]) if dated else float(origin.split()[0])
    except ValueError:
        raise records.fault("'%s' is neither a date and time nor a number" % origin)
    fixes = [dict(zip(('t', 'longitude', 'latitude') + MEASURES, records.numbers(7))) for _ in range(count)]
    if records.has_more():
        records.line()
        raise records.fault('there are more fixes than the %d that the first line announces' % count)
    for fix in fixes:
        fix['t'] += offset
    track.time_offset = _dates.date(offset) if dated else offset
    track._take(path, 'geoclaw', fixes, dated)


def write(storm, path, force=False, skip=True, verbose=False, fill_dict=None, **kwargs):
    # type: (Any, Any, bool, bool, bool, Optional[Dict[str, Any]], **Any) -> None
    """An unknown value comes from fill_dict[name](t, storm). Failing that, its fix is left out if `skip`."""
    fills = dict({'storm_radius': lambda t, storm: _DEFAULT_RADIUS}, **(fill_dict or {}))
    fills.update((name, kwargs[name + '_fill']) for name in MEASURES if kwargs.get(name + '_fill'))
    lines, gaps = [], []
    for n, time in enumerate(storm.t):
        if n > 0 and time == storm.t[n - 1]:
            continue
        unknown = _fill(storm, n, fills)
        if unknown and not skip and not force:
            raise ValueError('%s is not known at %s; fill it, or set skip or force' % (unknown[0], time))
        if unknown and skip:
            gaps.append((time, unknown[0]))
            if verbose:
                print('The fix at %s is left out, since %s is not known' % gaps[-1])
            continue
        storm.time_offset = time if storm.time_offset is None else storm.time_offset
        lines.append(_line(storm, n, time))
    if not lines:
        raise ValueError('%s is not written: no fix has all of %s; give fill_dict a function for what is missing'
                         % (native(path), ', '.join(MEASURES)))
    if gaps:
        warn("%s leaves out %d of the storm's %d fixes, the first at %s, where %s is not known; to keep them, give "
             'fill_dict a function for what is missing' % ((native(path), len(gaps), len(gaps) + len(lines)) + gaps[0]))
    offset = _dates.seconds(storm.time_offset)
    origin = str(_dates.date(offset)) if _dates.is_date(storm.time_offset) else repr(offset)
    if hasattr(storm.time_offset, 'isoformat'):
        origin = origin.replace('T', ' ')  # as Clawpack spells a datetime
    _files.replace(path, '\n'.join([str(len(lines)), origin, ''] + lines) + '\n')


def _fill(storm, n, fills):
    # type: (Any, int, Dict[str, Any]) -> List[str]
    """Fills what it can of one fix, and returns the names of the values that are still unknown."""
    unknown = [name for name in MEASURES if numpy.isnan(getattr(storm, name)[n])]
    for name in unknown:
        if name in fills:
            getattr(storm, name)[n] = fills[name](storm.t[n], storm)
    return [name for name in unknown if numpy.isnan(getattr(storm, name)[n])]


def _line(storm, n, time):
    # type: (Any, int, Any) -> str
    if _dates.is_date(time) != _dates.is_date(storm.time_offset):
        raise ValueError('t and time_offset of a storm must both be dates, or both be seconds')
    elapsed = _dates.seconds(time) - _dates.seconds(storm.time_offset)
    values = [storm.eye_location[n][0], storm.eye_location[n][1]] + [getattr(storm, name)[n] for name in MEASURES]
    # Clawpack's nine digits would round a time that is counted from 1970 to ten seconds.
    time_format = '%19.8e' if abs(float('%.8e' % elapsed) - elapsed) < 0.01 else '%19.14e'
    return ' '.join([time_format % elapsed] + ['%19.8e' % value for value in values])
