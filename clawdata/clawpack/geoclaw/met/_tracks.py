"""Reads the tracks of HURDAT2, of the Japan Meteorological Agency, and of TCVitals.

Only the chosen storm's lines are read in full, so a misprint elsewhere in an archive does no harm.
"""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import warn
from clawpack.geoclaw.met._archive import NAN, Entry, angle, fields, group, measure, parse_rows, seconds_at
from clawpack.geoclaw.units import convert

if False:
    from typing import Any, Callable, List, Tuple
    from clawpack.geoclaw.met._archive import Choice, Fix


def _headed(path, choice, is_heading, parse_heading, parse_fix):
    # type: (Any, Choice, Callable[[str], bool], Callable[[str], Any], Callable[[str], Fix]) -> Tuple[str, List[Fix]]
    """The heading and the fixes of one storm, in a file where each storm's lines follow its heading.

    `parse_heading` gives the storm's entry, and the text that says how many lines it has.
    """
    records = _files.Records(path)
    starts = [row for row, (_, line) in enumerate(records.lines) if row == 0 or is_heading(line)]
    headings = parse_rows(records, starts, parse_heading)
    entries = [entry for entry, _ in headings]
    entry = choice.among(entries, records.path)
    place = entries.index(entry)
    start, end = (starts + [len(records.lines)])[place:place + 2]
    fixes = parse_rows(records, range(start + 1, end), parse_fix)
    if not fixes:
        raise ValueError('%s has no track for %s' % (records.path, entry))
    count = headings[place][1]
    if count.isdigit() and int(count) != len(fixes):
        warn('%s has %d lines for %s, whose heading announces %d' % (records.path, len(fixes), entry, int(count)))
    return records.lines[start][1], fixes


def _hurdat_heading(line):
    # type: (str) -> Tuple[Entry, str]
    cells = fields(line, 1)
    if line.count(',') < 2 or (cells[0].isdigit() and cells[5]):
        raise ValueError("must give the storm's code, name and count of fixes")
    return Entry(cells[0], int(cells[0][-4:]) if cells[0][-4:].isdigit() else 0, [cells[1]]), cells[2]


def _hurdat_fix(line):
    # type: (str) -> Fix
    cells = fields(line, 8)
    speed, pressure, radius = [measure(cells[n]) for n in (6, 7, 20)]
    return {'t': seconds_at(cells[0] + cells[1]), 'event': cells[2], 'classification': cells[3],
            'latitude': angle(cells[4], 'NS'), 'longitude': angle(cells[5], 'EW'),
            'max_wind_speed': convert(speed, 'knots', 'm/s'), 'central_pressure': convert(pressure, 'mbar', 'Pa'),
            'max_wind_radius': convert(radius, 'nmi', 'm'), 'storm_radius': NAN}


def read_hurdat(path, choice):
    # type: (Any, Choice) -> Tuple[List[str], List[Fix]]
    """The fields of the heading, and the fixes."""
    heading, fixes = _headed(path, choice, lambda line: line[:2].isalpha(), _hurdat_heading, _hurdat_fix)
    return fields(heading, 3), fixes


def _jma_year(digits):
    # type: (str) -> int
    """The agency's years have two digits, and its record begins in 1951."""
    return int(digits) + (1900 if int(digits) >= 51 else 2000)


def _jma_heading(line):
    # type: (str) -> Tuple[Entry, str]
    if not line.startswith('66666'):
        raise ValueError("a storm's heading must start with 66666")
    words = fields(line, 3, None)
    return Entry(words[1], _jma_year(words[1][:2]), [line[30:50].strip()]), words[2]


def _jma_fix(line):
    # type: (str) -> Fix
    words = fields(line.rstrip('#'), 6, None)  # the mark of a landfall
    return {'t': seconds_at(str(_jma_year(words[0][:2])) + words[0][2:]), 'classification': words[2],
            'latitude': int(words[3]) / 10, 'longitude': int(words[4]) / 10,
            'central_pressure': convert(measure(words[5]), 'hPa', 'Pa'),
            'max_wind_speed': convert(measure(words[6]), 'knots', 'm/s'), 'max_wind_radius': NAN, 'storm_radius': NAN}


def read_jma(path, choice):
    # type: (Any, Choice) -> Tuple[str, str, List[Fix]]
    """The storm's international number, its name, and its fixes."""
    heading, fixes = _headed(path, choice, lambda line: line.startswith('66666'), _jma_heading, _jma_fix)
    return heading.split()[1], heading[30:50].strip(), fixes


def _vitals_words(line):
    # type: (str) -> List[str]
    """The fields of a line. A negative number may fill its columns and touch the one before it."""
    import re
    return fields(re.sub(r'(?<=[0-9])-(?=[0-9])', ' -', line), 14, None)


def _vitals_label(line):
    # type: (str) -> Tuple[str, int, str]
    words = fields(line, 5, None)
    return words[1].upper(), seconds_at(words[3] + words[4]), words[2]


def _vitals_fix(line):
    # type: (str) -> Fix
    words = _vitals_words(line)
    return {'t': seconds_at(words[3] + words[4]), 'latitude': angle(words[5], 'NS') / 10,
            'longitude': angle(words[6], 'EW') / 10, 'central_pressure': convert(measure(words[9]), 'mbar', 'Pa'),
            'storm_radius': convert(measure(words[11]), 'km', 'm'), 'max_wind_speed': measure(words[12]),
            'max_wind_radius': convert(measure(words[13]), 'km', 'm')}


def read_tcvitals(path, choice):
    # type: (Any, Choice) -> Tuple[Entry, List[Fix]]
    records = _files.Records(path)
    entry = choice.among(group(parse_rows(records, range(len(records.lines)), _vitals_label)), records.path)
    return entry, parse_rows(records, entry.rows, _vitals_fix)
