"""Reads the decks of the Automated Tropical Cyclone Forecasting system: best tracks and forecasts."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import warn
from clawpack.geoclaw.met._archive import NAN, Choice, angle, fields, group, measure, parse_rows, seconds_at
from clawpack.geoclaw.units import convert

if False:
    from typing import Any, List, Optional, Tuple
    from clawpack.geoclaw.met._archive import Entry, Fix

# The column and the units of each number in a line.
_COLUMNS = (
    ('max_wind_speed', 8, 'knots', 'm/s'), ('central_pressure', 9, 'mbar', 'Pa'), ('isotach', 11, 'knots', 'm/s'),
    ('northeast', 13, 'nmi', 'm'), ('southeast', 14, 'nmi', 'm'), ('southwest', 15, 'nmi', 'm'),
    ('northwest', 16, 'nmi', 'm'), ('storm_radius', 18, 'nmi', 'm'), ('max_wind_radius', 19, 'nmi', 'm'))
_QUADRANTS = ('northeast', 'southeast', 'southwest', 'northwest')

# The techniques that say where the storm was, and the forecasts that the warning centres issue as their own.
_ANALYSES = ('BEST', 'CARQ', 'WRNG')
_OFFICIAL = ('OFCL', 'JTWC')

# A track that starts within so many seconds and degrees of another's end is the same storm under a new number.
_HANDOVER_TIME, _HANDOVER_DISTANCE = 86400, 5


def _label(line):
    # type: (str) -> Tuple[str, int, str]
    cells = fields(line, 8)
    return '%s%02d' % (cells[0].upper(), int(cells[1])), seconds_at(cells[2]), cells[27]


def _line(text):
    # type: (str) -> Fix
    cells = fields(text, 8)
    line = {'basin': cells[0], 'number': int(cells[1]), 'issued': seconds_at(cells[2]), 'technique': cells[4].upper(),
            'lead': int(cells[5]), 'classification': cells[10], 'name': cells[27],
            'latitude': 0.1 * angle(cells[6], 'NS'), 'longitude': 0.1 * angle(cells[7], 'EW')}  # type: Fix
    # The fourth field has the minutes of a best track. For any other technique it is a number to sort by.
    minutes = int(cells[3] or 0) if line['technique'] == 'BEST' and len(cells[2]) == 10 else 0
    if not 0 <= minutes < 60:
        raise ValueError('the fourth field of a best track has its minutes, which cannot be %d' % minutes)
    line['t'] = line['issued'] + 3600 * line['lead'] + 60 * minutes
    for name, column, unit, standard in _COLUMNS:
        line[name] = convert(measure(cells[column]), unit, standard)
    return line


def storms(records):
    # type: (_files.Records) -> List[Entry]
    return group(parse_rows(records, range(len(records.lines)), _label))


def _continues(records, earlier, later):
    # type: (_files.Records, Entry, Entry) -> bool
    end, start = parse_rows(records, [earlier.rows[-1], later.rows[0]], _line)
    east = (start['longitude'] - end['longitude'] + 180) % 360 - 180
    return bool(0 <= start['issued'] - end['issued'] <= _HANDOVER_TIME
                and max(abs(east), abs(start['latitude'] - end['latitude'])) <= _HANDOVER_DISTANCE)


def _of_technique(lines, technique, path):
    # type: (List[Fix], Optional[str], str) -> List[Fix]
    """The lines of the analyses and of one forecast, since the forecasts of several models make no single track."""
    present = sorted(set(line['technique'] for line in lines))
    if technique is not None:
        if technique.upper() not in present:
            raise ValueError('%s has no technique %s; it has %s' % (path, technique, ', '.join(present)))
        return [line for line in lines if line['technique'] == technique.upper()]
    forecasts = [name for name in present if name not in _ANALYSES]
    if len(forecasts) < 2:
        return lines
    official = [name for name in _OFFICIAL if name in forecasts]
    if not official:
        raise ValueError('%s has the forecasts of %d techniques: %s; choose one with technique'
                         % (path, len(forecasts), ', '.join(forecasts)))
    warn('%s has the forecasts of %d techniques, of which the official one, %s, is read; choose another with technique'
         % (path, len(forecasts), official[0]))
    return [line for line in lines if line['technique'] in _ANALYSES or line['technique'] == official[0]]


def _merge(lines):
    # type: (List[Fix]) -> List[Fix]
    """One fix for each time. Each value is the first that is known: of the best track, or of the shortest forecast."""
    fixes = []  # type: List[Fix]
    for line in sorted(lines, key=lambda line: (line['t'], line['technique'] != 'BEST', line['lead'])):
        if line['latitude'] == 0 and line['longitude'] == 0:
            line = dict(line, latitude=NAN, longitude=NAN)
        if not fixes or fixes[-1]['t'] != line['t']:
            fixes.append(dict(line))
        fixes[-1].update([(name, line[name]) for name, value in fixes[-1].items() if value != value])
    for fix in fixes:
        radii = [fix[quadrant] for quadrant in _QUADRANTS if fix[quadrant] == fix[quadrant]]
        fix['isotach_radius'] = sum(radii) / len(radii) if radii else NAN
    return [fix for fix in fixes if fix['latitude'] == fix['latitude']]


def read(path, choice, technique=None):
    # type: (Any, Choice, Optional[str]) -> Tuple[List[Fix], List[Fix]]
    """The lines of one storm, and its fixes."""
    records = _files.Records(path)
    entries = storms(records)
    if str(choice) or not entries or not all(_continues(records, *pair) for pair in zip(entries, entries[1:])):
        entries = [choice.among(entries, records.path)]
    rows = sorted(row for entry in entries for row in entry.rows)
    lines = _of_technique(parse_rows(records, rows, _line), technique, records.path)
    fixes = _merge(lines)
    issues = [fix['issued'] for fix in fixes if fix['lead'] > 0]
    if issues != sorted(issues):
        warn('%s has forecasts that were issued at different times, and as in Clawpack the track goes back and forth '
             'between them; keep only the lines of one forecast' % records.path)
    return lines, fixes
