"""Python 3's time. Its strftime and mktime are mended for both Pythons, in Java's TimePatches."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import python2

if False:
    from typing import Any, Optional, Tuple

_BASE = python2('time')
perf_counter = monotonic = process_time = _BASE.clock
_FIELDS = 'tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst'.split()
_OFFSET = r'(?P<z>[-+]\d\d:?[0-5]\d(?::?[0-5]\d)?|Z)'


class struct_time(tuple):  # type: ignore[type-arg]
    """Nine fields, and two more that only have names."""

    def __new__(cls, fields):
        # type: (Any) -> Any
        fields = tuple(fields)
        if not 9 <= len(fields) <= 11:
            raise TypeError('time.struct_time() takes a sequence of 9 to 11 items')
        made = tuple.__new__(cls, fields[:9])
        vars(made).update(zip(_FIELDS + ['tm_zone', 'tm_gmtoff'], fields + (None, None)))
        return made

    def __repr__(self):
        # type: () -> str
        return 'time.struct_time(%s)' % ', '.join('%s=%r' % field for field in zip(_FIELDS, self))


def _split(seconds, utc):
    # type: (Optional[float], bool) -> Any
    return struct_time(_jgeoclaw.time_fields(_BASE.time() if seconds is None else float(seconds), utc))


def localtime(seconds=None):
    # type: (Optional[float]) -> Any
    return _split(seconds, False)


def gmtime(seconds=None):
    # type: (Optional[float]) -> Any
    return _split(seconds, True)


def time_ns():
    # type: () -> int
    return int(_BASE.time() * 1e9)


def _parse(text, layout):
    # type: (str, str) -> Tuple[Any, int]
    """The time and its microseconds. Python 2's reader is taught to pass over %z, which is then read here."""
    reader = python2('_strptime')
    reader._TimeRE_cache['z'] = _OFFSET
    fields, microseconds = reader._strptime(text, layout)
    found = reader._TimeRE_cache.compile(layout).match(text).groupdict()
    offset = None
    if 'z' in found:
        digits = found['z'][1:].replace(':', '').ljust(6, '0')
        offset = int(digits[:2]) * 3600 + int(digits[2:4]) * 60 + int(digits[4:])
        offset = -offset if found['z'].startswith('-') else offset
    return struct_time(tuple(fields) + (found.get('Z'), offset)), microseconds


def strptime(string, format='%a %b %d %H:%M:%S %Y'):
    # type: (str, str) -> Any
    return _parse(string, format)[0]
