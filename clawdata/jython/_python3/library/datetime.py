"""Python 3's datetime. The classes gain its methods in place, since libraries hand out their instances too."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any, Optional

_BASE = python2('datetime')
_Span, _Moment = _BASE.timedelta, _BASE.datetime
_isoformat = _Moment.isoformat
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


UTC = timezone.utc = timezone()


def _microseconds(span):
    # type: (Any) -> int
    return (span.days * 86400 + span.seconds) * 1000000 + span.microseconds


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


_Span.__truediv__ = _divide
_Span.__floordiv__ = _floor_divide
_Span.__mul__ = _Span.__rmul__ = lambda span, factor: _scaled(span, factor, 1)
_Span.__mod__ = lambda span, other: _Span(microseconds=_microseconds(span) % _microseconds(other))
_Span.__divmod__ = lambda span, other: (span // other, span % other)
_Span.__repr__ = _span_repr
_Moment.timestamp = _timestamp
_Moment.isoformat = _to_iso
_BASE.date.fromisoformat = classmethod(_from_iso)
