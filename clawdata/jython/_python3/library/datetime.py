"""Python 3's datetime. The classes gain its methods in place, since libraries hand out their instances too."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import python2

if False:
    from typing import Any, Optional

_BASE = python2('datetime')
_Span, _Moment = _BASE.timedelta, _BASE.datetime
_isoformat, _astimezone, _new_span, _equal = _Moment.isoformat, _Moment.astimezone, _Span.__new__, _Moment.__eq__
_time = python2('_python3.library.time')
_ISO = (r'(\d{4})-?(\d\d)-?(\d\d)(?:.(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?'
        r'(?:(Z)|([-+])(\d\d):?(\d\d)?)?)?\Z')


class timezone(_BASE.tzinfo):  # type: ignore[name-defined]
    def __init__(self, offset=_Span(0), name=None):
        # type: (Any, Optional[str]) -> None
        self._offset, self._name = offset, name

    def utcoffset(self, moment):
        # type: (Any) -> Any
        return self._offset

    def dst(self, moment):
        # type: (Any) -> Any
        return None

    def fromutc(self, moment):
        # type: (Any) -> Any
        return moment + self._offset

    def tzname(self, moment=None):
        # type: (Any) -> str
        return self._name or 'UTC' + (_isoformat(_Moment(2000, 1, 1, tzinfo=self))[19:] if self._offset else '')

    __str__ = tzname

    def __eq__(self, other):
        # type: (Any) -> bool
        return isinstance(other, timezone) and self._offset == other._offset

    def __ne__(self, other):
        # type: (Any) -> bool
        return not self == other

    def __hash__(self):
        # type: () -> int
        return hash(self._offset)

    def __repr__(self):
        # type: () -> str
        if self._name is not None:
            return 'datetime.timezone(%r, %r)' % (self._offset, self._name)
        return 'datetime.timezone(%r)' % self._offset if self._offset else 'datetime.timezone.utc'


UTC = timezone.utc = timezone()


def _microseconds(span):
    # type: (Any) -> int
    return (span.days * 86400 + span.seconds) * 1000000 + span.microseconds


def _to_even(number):
    # type: (float) -> int
    return int(_jgeoclaw.round(number, 0))


def _span(cls, days=0, seconds=0, microseconds=0, milliseconds=0, minutes=0, hours=0, weeks=0):
    # type: (Any, Any, Any, Any, Any, Any, Any, Any) -> Any
    """As in CPython, each part is turned into microseconds by itself, and what is left over is rounded to even."""
    whole, left_over = 0, 0.0
    for count, unit in ((microseconds, 1), (milliseconds, 1000), (seconds, 10 ** 6), (minutes, 60 * 10 ** 6),
                        (hours, 3600 * 10 ** 6), (days, 86400 * 10 ** 6), (weeks, 7 * 86400 * 10 ** 6)):
        fraction = float(count - int(count)) * unit
        whole += int(count) * unit + int(fraction)
        left_over += fraction - int(fraction)
    if left_over:
        odd = whole % 2
        whole += _to_even(left_over + odd) - odd if left_over % 1 == 0.5 else _to_even(left_over)
    return _new_span(cls, 0, 0, whole)


def _scaled(span, numerator, denominator):
    # type: (Any, Any, Any) -> Any
    """Exact, and then rounded to the even microsecond."""
    if not all(hasattr(number, 'real') for number in (numerator, denominator)):
        return NotImplemented
    (a, b), (c, d) = float(numerator).as_integer_ratio(), float(denominator).as_integer_ratio()
    whole, rest = divmod(_microseconds(span) * a * d * (1 if c > 0 else -1), b * abs(c))
    return _Span(microseconds=whole + (2 * rest + whole % 2 > b * abs(c)))


def _divide(span, other):
    # type: (Any, Any) -> Any
    return float(_microseconds(span)) / _microseconds(other) if isinstance(other, _Span) else _scaled(span, 1, other)


def _floor_divide(span, other):
    # type: (Any, Any) -> Any
    if isinstance(other, _Span):
        return _microseconds(span) // _microseconds(other)
    return _Span(microseconds=_microseconds(span) // other.__index__())


def _span_repr(span):
    # type: (Any) -> str
    parts = ['%s=%d' % (name, getattr(span, name)) for name in ('days', 'seconds', 'microseconds')
             if getattr(span, name)]
    return 'datetime.timedelta(%s)' % (', '.join(parts) or '0')


def _timestamp(moment):
    # type: (Any) -> float
    if moment.utcoffset() is None:
        return python2('time').mktime(moment.timetuple()) + moment.microsecond / 1e6
    return (moment - _Moment(1970, 1, 1, tzinfo=UTC)).total_seconds()


def _from_timestamp(cls, timestamp, tz=None):
    # type: (Any, float, Any) -> Any
    seconds = int(timestamp)
    carried, microseconds = divmod(_to_even(float(timestamp - seconds) * 1e6), 10 ** 6)
    fields = (_time.localtime if tz is None else _time.gmtime)(seconds + carried)
    moment = cls(*fields[:6] + (microseconds, tz))
    return moment if tz is None else tz.fromutc(moment)


def _local_zone(moment):
    # type: (Any) -> timezone
    local = _time.localtime(_timestamp(moment))
    return timezone(_Span(seconds=local.tm_gmtoff), local.tm_zone)


def _in_zone(moment, tz=None):
    # type: (Any, Any) -> Any
    """A moment without a zone is in the local one, which is also the default to convert to."""
    if moment.utcoffset() is None:
        seconds = _timestamp(moment.replace(microsecond=0))
        moment = _from_timestamp(type(moment), seconds, UTC).replace(microsecond=moment.microsecond)
    return _astimezone(moment, _local_zone(moment) if tz is None else tz)


def _same_moment(moment, other):
    # type: (Any, Any) -> Any
    if isinstance(other, _Moment) and (moment.utcoffset() is None) != (other.utcoffset() is None):
        return False
    return _equal(moment, other)


def _other_moment(moment, other):
    # type: (Any, Any) -> Any
    same = _same_moment(moment, other)
    return same if same is NotImplemented else not same


def _from_text(cls, text, layout):
    # type: (Any, str, str) -> Any
    fields, microseconds = _time._parse(text, layout)
    zone = None if fields.tm_gmtoff is None else timezone(_Span(seconds=fields.tm_gmtoff), fields.tm_zone)
    return cls(*fields[:6] + (microseconds, zone))


def _from_iso(cls, text):
    # type: (Any, str) -> Any
    found = python2('re').match(_ISO, text)
    if not found:
        raise ValueError('Invalid isoformat string: %r' % text)
    parts = found.groups('')
    numbers = [int(part or 0) for part in parts[:6]] + [int((parts[6] + '000000')[:6])]
    if not issubclass(cls, _Moment):
        return cls(*numbers[:3])
    offset = _Span(hours=int(parts[9] or 0), minutes=int(parts[10] or 0))
    return cls(*numbers, tzinfo=timezone(-offset if parts[8] == '-' else offset) if parts[7] or parts[8] else None)


def _to_iso(moment, sep='T', timespec='auto'):
    # type: (Any, str, str) -> str
    if timespec == 'auto':
        return _isoformat(moment, sep)
    text = _isoformat(moment.replace(microsecond=0), sep)
    length = {'hours': 13, 'minutes': 16, 'seconds': 19, 'milliseconds': 23, 'microseconds': 26}[timespec]
    return ('%s.%06d' % (text[:19], moment.microsecond))[:length] + text[19:]


_BASE._MINYEARFMT = _BASE.MINYEAR
_BASE.time.__nonzero__ = lambda time: True
_Span.__new__ = staticmethod(_span)
_Span.__truediv__ = _divide
_Span.__floordiv__ = _floor_divide
_Span.__mul__ = _Span.__rmul__ = lambda span, factor: _scaled(span, factor, 1)
_Span.__mod__ = lambda span, other: _Span(microseconds=_microseconds(span) % _microseconds(other))
_Span.__divmod__ = lambda span, other: (span // other, span % other)
_Span.__repr__ = _span_repr
_Moment.timestamp = _timestamp
_Moment.isoformat = _to_iso
_Moment.astimezone = _in_zone
_Moment.__eq__, _Moment.__ne__ = _same_moment, _other_moment
_Moment.strptime = classmethod(_from_text)
_Moment.fromtimestamp = classmethod(_from_timestamp)
_Moment.utcfromtimestamp = classmethod(lambda cls, seconds: _from_timestamp(cls, seconds, UTC).replace(tzinfo=None))
_BASE.date.fromisoformat = classmethod(_from_iso)
