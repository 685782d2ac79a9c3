"""Dates in the forms that scripts and files give them, as seconds since 1970 in UTC."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack._support import is_text, nearest_integer

if False:
    from typing import Any

_SPELLING = (r'(\d{4})-(\d\d?)-(\d\d?)(?:[t ]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)?'
             r' *(?:z|utc|gmt)? *(?:([+-])(\d\d?):?(\d\d)?)?$')


def is_date(time):
    # type: (Any) -> bool
    return hasattr(time, 'isoformat') or isinstance(time, numpy.datetime64)


def seconds_on(year, month, day, hour, minute):
    # type: (int, int, int, int, int) -> int
    import datetime
    span = datetime.datetime(year, month, day, hour, minute) - datetime.datetime(1970, 1, 1)
    return span.days * 86400 + span.seconds


def parse(text):
    # type: (str) -> float
    """Reads a date such as 2011-03-11 05:46:24, which may lack its time and may have a time zone."""
    import re
    match = re.match(_SPELLING, text.strip().lower())
    if match is None:
        raise ValueError("'%s' is not a date such as 2011-03-11 05:46:24" % text)
    year, month, day, hour, minute, second, sign, zone_hours, zone_minutes = match.groups('0')
    zone = (3600 * int(zone_hours) + 60 * int(zone_minutes)) * (-1 if sign == '-' else 1)
    return seconds_on(int(year), int(month), int(day), int(hour), int(minute)) + float(second) - zone


def seconds(time):
    # type: (Any) -> float
    """A number as it is, and a datetime, a datetime64 or a date in a string as seconds since 1970."""
    if is_text(time):
        return parse(time)
    if not is_date(time):
        return float(time)
    if getattr(time, 'tzinfo', None) is not None:
        time = time.replace(tzinfo=None) - time.utcoffset()
    instant = numpy.datetime64(time.isoformat()) if hasattr(time, 'isoformat') else time
    return float((instant - numpy.datetime64('1970-01-01T00:00:00')) / numpy.timedelta64(1, 's'))


def date(since_1970):
    # type: (float) -> Any
    """The datetime64 of the nearest second."""
    return numpy.datetime64('1970-01-01T00:00:00') + numpy.timedelta64(nearest_integer(since_1970), 's')


def as_datetime(since_1970):
    # type: (float) -> Any
    import datetime
    return datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=since_1970)
