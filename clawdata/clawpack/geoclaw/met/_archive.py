"""The storms in an agency's file, and the choice of one.

A fix is a dict of a time `t`, in seconds since 1970, and of the storm's values then, in SI units and NaN if unknown.
"""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import native, suggestion
from clawpack.geoclaw import _dates

if False:
    from typing import Any, Callable, Dict, Iterable, List, Optional, Tuple
    Fix = Dict[str, Any]

NAN = float('nan')

_MOST_LISTED = 8

# Agencies give a number to another storm in the next year, and that of a disturbance again after a few weeks.
_LONGEST_GAP = 20 * 86400


class Entry(object):
    """One storm of a file. `rows` are the places of its lines among the file's records."""

    def __init__(self, code, year, names):
        # type: (str, int, Iterable[str]) -> None
        self.code, self.year = code.upper(), year
        self.names = [name.upper() for name in names if name]
        self.rows = []  # type: List[int]

    def has_code(self, code):
        # type: (str) -> bool
        """The year may be left off or added, so that AL09 and AL092008 are the same."""
        year = str(self.year)
        return code in (self.code, self.code + year) or code + year == self.code

    def __str__(self):
        # type: () -> str
        return '%s (%s)' % (self.code, ', '.join(self.names[-1:] + [str(self.year)]))


class Choice(object):
    """What a script says about the storm that it wants. `sid` and `storm_name` are Clawpack's words for IBTrACS."""

    def __init__(self, storm_id=None, name=None, year=None, sid=None, storm_name=None):
        # type: (Any, Optional[str], Any, Any, Optional[str]) -> None
        storm_id, name = sid if storm_id is None else storm_id, storm_name if name is None else name
        self.code = None if storm_id is None else str(storm_id).strip().upper()
        self.name = None if name is None else native(name).strip().upper()
        self.year = None if year is None else int(year)

    def __str__(self):
        # type: () -> str
        given = (('storm_id', self.code), ('name', self.name), ('year', self.year))
        return ' and '.join('%s %s' % pair for pair in given if pair[1] is not None)

    def among(self, entries, path):
        # type: (List[Entry], str) -> Entry
        found = [entry for entry in entries if (self.code is None or entry.has_code(self.code))
                 and self.name in [None] + entry.names and self.year in (None, entry.year)]  # type: ignore
        if len(found) == 1:
            return found[0]
        if not entries:
            raise ValueError('%s has no track' % path)
        if found:
            raise ValueError('%s has %d storms%s: %s; choose one with storm_id, or with name and year'
                             % (path, len(found), str(self) and ' with %s' % self, _listing(found)))
        near = [entry for entry in entries if self.name in entry.names or self.code and entry.has_code(self.code)]
        advice = suggestion(self.name, [n for e in entries for n in e.names], 0.75) if self.name and not near else ''
        near = near or [entry for entry in entries if entry.year == self.year] or entries
        raise ValueError('%s has no storm with %s%s' % (path, self, advice or '; it has ' + _listing(near)))


def _listing(entries):
    # type: (List[Entry]) -> str
    rest = len(entries) - _MOST_LISTED
    return ', '.join(str(entry) for entry in entries[:_MOST_LISTED]) + (' and %d more' % rest if rest > 0 else '')


def parse_rows(records, rows, parse):
    # type: (_files.Records, Iterable[int], Callable[[str], Any]) -> List[Any]
    """What `parse` makes of each of some lines. Its ValueError is given the file and the line."""
    results = []
    for row in rows:
        records.position = row
        line = records.line()
        try:
            results.append(parse(line))
        except ValueError as error:
            raise records.fault(str(error))
    return results


def group(labels):
    # type: (List[Tuple[str, int, str]]) -> List[Entry]
    """The storms of a file whose every line has a code, a time and a name, in the order in which they begin."""
    entries = []  # type: List[Entry]
    latest = {}  # type: Dict[str, Tuple[int, Entry]]
    for row in sorted(range(len(labels)), key=lambda row: labels[row][1]):
        code, time, name = labels[row]
        if code in latest and time - latest[code][0] <= _LONGEST_GAP:
            entry = latest[code][1]
        else:
            entry = Entry(code, _dates.as_datetime(time).year, [])
            entries.append(entry)
        latest[code] = time, entry
        entry.rows.append(row)
        if name and name.upper() not in entry.names:
            entry.names.append(name.upper())
    return entries


def fields(line, least, separator=','):
    # type: (str, int, Optional[str]) -> List[str]
    """The fields of a line, with empty ones in place of those that it may leave off its end."""
    cells = [cell.strip() for cell in line.split(separator)]
    if len(cells) < least:
        raise ValueError('has %d fields, but needs at least %d' % (len(cells), least))
    return cells + [''] * 30


def seconds_at(digits):
    # type: (str) -> int
    """The time that YYYYMMDDHH or YYYYMMDDHHMM stands for."""
    if len(digits) not in (10, 12) or not digits.isdigit():
        raise ValueError("'%s' is not a date and an hour" % digits)
    return _dates.seconds_on(int(digits[:4]), *[int(digits[at:at + 2] or 0) for at in (4, 6, 8, 10)])


def angle(text, senses):
    # type: (str, str) -> float
    if not text or text[-1] not in senses:
        raise ValueError("'%s' is not a number followed by %s or %s" % (text, senses[0], senses[1]))
    return float(text[:-1]) * (1 if text[-1] == senses[0] else -1)


def measure(text):
    # type: (str) -> float
    """A speed, a pressure or a radius. For one that is not known, agencies write nothing, 0, -99 or -999."""
    value = float(text or 0)
    return value if value > 0 else NAN
