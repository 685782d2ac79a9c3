"""Reads the track of a storm. A fix is a dict of its time, in seconds since 1970, and its values in SI units."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack.geoclaw.units import convert

if False:
    from typing import Any, Callable, Dict, List, Tuple
    Fix = Dict[str, Any]

NAN = float('nan')

# The column and the units of each number in a line of an ATCF deck.
_ATCF = (('max_wind_speed', 8, 'knots', 'm/s'), ('central_pressure', 9, 'mbar', 'Pa'), ('isotach', 11, 'knots', 'm/s'),
         ('northeast', 13, 'nmi', 'm'), ('southeast', 14, 'nmi', 'm'), ('southwest', 15, 'nmi', 'm'),
         ('northwest', 16, 'nmi', 'm'), ('storm_radius', 18, 'nmi', 'm'), ('max_wind_radius', 19, 'nmi', 'm'))
_QUADRANTS = ('northeast', 'southeast', 'southwest', 'northwest')


def seconds_at(digits):
    # type: (str) -> int
    """The time that YYYYMMDDHH or YYYYMMDDHHMM stands for."""
    import datetime
    if len(digits) not in (10, 12) or not digits.isdigit():
        raise ValueError("'%s' is not a date and an hour" % digits)
    month, day, hour, minute = [int(digits[at:at + 2] or 0) for at in (4, 6, 8, 10)]
    span = datetime.datetime(int(digits[:4]), month, day, hour, minute) - datetime.datetime(1970, 1, 1)
    return span.days * 86400 + span.seconds


def _angle(text, senses):
    # type: (str, str) -> float
    if not text or text[-1] not in senses:
        raise ValueError("'%s' is not a number followed by %s or %s" % (text, senses[0], senses[1]))
    return float(text[:-1]) * (1 if text[-1] == senses[0] else -1)


def _fixes(records, least, parse):
    # type: (_files.Records, int, Callable[[List[str]], Fix]) -> List[Fix]
    fixes = []
    while records.has_more():
        cells = [cell.strip() for cell in records.line().split(',')]
        if len(cells) < least:
            raise records.fault('has %d fields, but needs at least %d' % (len(cells), least))
        try:
            fixes.append(parse(cells + [''] * 30))
        except ValueError as error:
            raise records.fault(str(error))
    if not fixes:
        raise records.fault('the file has no track')
    return fixes


def _atcf_fix(cells):
    # type: (List[str]) -> Fix
    fix = {'basin': cells[0], 'number': int(cells[1]), 'lead': int(cells[5]), 'classification': cells[10],
           'name': cells[27], 'latitude': 0.1 * _angle(cells[6], 'NS'),
           'longitude': 0.1 * _angle(cells[7], 'EW')}  # type: Fix
    fix['t'] = seconds_at(cells[2]) + 3600 * fix['lead']
    for name, column, unit, standard in _ATCF:
        fix[name] = convert(float(cells[column] or 0) or NAN, unit, standard)  # the format has 0 for unknown
    return fix


def read_atcf(path):
    # type: (Any) -> Tuple[List[Fix], List[Fix]]
    """The lines, and one fix for each time, whose every value is the first that is known, by shortest forecast."""
    lines = _fixes(_files.Records(path), 8, _atcf_fix)
    fixes = []  # type: List[Fix]
    for line in sorted(lines, key=lambda line: (line['t'], line['lead'])):
        if line['latitude'] == 0 and line['longitude'] == 0:
            line = dict(line, latitude=NAN, longitude=NAN)
        if not fixes or fixes[-1]['t'] != line['t']:
            fixes.append(dict(line))
        fixes[-1].update([(name, line[name]) for name, value in fixes[-1].items() if value != value])
    for fix in fixes:
        radii = [fix[quadrant] for quadrant in _QUADRANTS if fix[quadrant] == fix[quadrant]]
        fix['isotach_radius'] = sum(radii) / len(radii) if radii else NAN
    return lines, [fix for fix in fixes if fix['latitude'] == fix['latitude']]


def _hurdat_fix(cells):
    # type: (List[str]) -> Fix
    speed, pressure, radius = [value if value > 0 else NAN for value in [float(cells[n] or 0) for n in (6, 7, 20)]]
    return {'t': seconds_at(cells[0] + cells[1]), 'event': cells[2], 'classification': cells[3],
            'latitude': _angle(cells[4], 'NS'), 'longitude': _angle(cells[5], 'EW'),
            'max_wind_speed': convert(speed, 'knots', 'm/s'), 'central_pressure': convert(pressure, 'mbar', 'Pa'),
            'max_wind_radius': convert(radius, 'nmi', 'm'), 'storm_radius': NAN}


def read_hurdat(path):
    # type: (Any) -> Tuple[List[str], List[Fix]]
    """The heading and the fixes of one storm in HURDAT2."""
    records = _files.Records(path)
    heading = [cell.strip() for cell in records.line().split(',')]
    if len(heading) < 3:
        raise records.fault("must give the storm's code, name and count of fixes")
    return heading, _fixes(records, 8, _hurdat_fix)
