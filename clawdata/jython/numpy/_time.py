"""datetime64 and timedelta64: a count of some unit, from 1970 for a date."""
from __future__ import absolute_import, division

import operator

import numpy as np
from numpy._dtype import INTEGERS, STRINGS, dtype as as_dtype, time_type
from numpy._operators import COMPARISONS
from numpy._scalars import generic

MYPY = False
if MYPY:
    from typing import Any, List, Optional, Tuple  # noqa: F401

_UNITS = ['', 'Y', 'M', 'W', 'D', 'h', 'm', 's', 'ms', 'us', 'ns']
_WORDS = '''generic_time_units years months weeks days hours minutes seconds milliseconds microseconds
    nanoseconds'''.split()
_DAY = 86400 * 10 ** 9
_NANOSECONDS = dict(W=7 * _DAY, D=_DAY, h=_DAY // 24, m=_DAY // 1440, s=10 ** 9, ms=10 ** 6, us=1000, ns=1)
_MONTHS = dict(Y=12, M=1)
_NAT = -2 ** 63
_COMPARE = dict((name, getattr(operator, symbol)) for symbol, name in COMPARISONS.items())

# An ISO date's template, and where each unit's digits end in it.
_TEMPLATE = '0000-01-01T00:00:00.000000000'
_ENDS = dict(Y=4, M=7, W=10, D=10, h=13, m=16, s=19, ms=23, us=26, ns=29)


def check_unit(unit):
    # type: (str) -> None
    if unit not in _UNITS:
        raise np._unsupported('the time unit %r' % (unit,))


def finer(a, b):
    # type: (str, str) -> str
    return max(a, b, key=_UNITS.index)


def _first_day(months):
    # type: (int) -> int
    """Of the month, both counted from January 1970. Years start in March here, which puts leap days last."""
    year, month = divmod(months + 1970 * 12 - 2, 12)
    return 365 * year + year // 4 - year // 100 + year // 400 + (153 * month + 2) // 5 - 719468


def _month_of(day):
    # type: (int) -> int
    months = day * 4800 // 146097 + 1
    while _first_day(months) > day:
        months -= 1
    return months


def _parse(text):
    # type: (str) -> Tuple[int, str]
    """Nanoseconds from 1970, and the unit that the text is written in."""
    body = text.strip().replace(' ', 'T').rstrip('Z')
    units = [unit for unit in _UNITS[1:] if unit != 'W' and (len(body) == _ENDS[unit] or 19 < len(body) < _ENDS[unit])]
    if text.lower() in ('now', 'today') or '+' in body or '-' in body[10:]:
        raise np._unsupported('the datetime64 %r' % text)
    if units and all(c.isdigit() if model.isdigit() else c == model for c, model in zip(body, _TEMPLATE)):
        full = body + _TEMPLATE[len(body):]
        year, month, day, hour, minute, second = [int(full[:4])] + [int(full[n:n + 2]) for n in (5, 8, 11, 14, 17)]
        months = (year - 1970) * 12 + month - 1
        days = _first_day(months) + day - 1
        if 1 <= month <= 12 and _month_of(days) == months and hour < 24 and minute < 60 and second < 60:
            return days * _DAY + ((hour * 60 + minute) * 60 + second) * 10 ** 9 + int(full[20:]), units[0]
    raise ValueError('Error parsing datetime string "%s"' % text)


class _Time(generic):
    __slots__ = ('_count', 'dtype')
    _kind = ''
    _read = _rescale = None  # type: Any

    def __new__(cls, value='NaT', unit=''):
        # type: (Any, str) -> Any
        if isinstance(value, cls):
            count, own = value._count, value.dtype.unit
        elif value is None or (isinstance(value, STRINGS) and value.lower() in ('nat', '')):
            count, own = _NAT, unit
        elif isinstance(value, INTEGERS + (np.integer,)) and (unit or cls._kind == 'm'):
            count, own = int(value), unit
        else:
            count, own = cls._read(value)
        made = object.__new__(cls)  # type: Any
        made.dtype = time_type(cls._kind, str(unit or own))
        if count != _NAT and own not in ('', made.dtype.unit):
            count = cls._rescale(count, own, unit)
        made._count = count
        if not _NAT <= count < -_NAT:
            raise OverflowError('%s is out of the range of %s' % (value, made.dtype))
        return made

    def __reduce_ex__(self, protocol):
        # type: (Any) -> Any
        return type(self), (self._count, self.dtype.unit)

    def __hash__(self):
        # type: () -> int
        unit = self.dtype.unit
        return hash(self._count * _NANOSECONDS.get(unit, _MONTHS.get(unit, 1)))

    def __nonzero__(self):
        # type: () -> bool
        return self._count != 0

    def _operate(self, name, a, b):
        # type: (str, Any, Any) -> Any
        if isinstance(a, (list, tuple)) or isinstance(b, (list, tuple)):
            return generic._operate(self, name, a, b)
        return _arithmetic('divide' if name == 'div' else name, _operand(a, self), _operand(b, self))


class datetime64(_Time):
    __slots__ = ()
    __array_priority__ = -0.5
    _kind = 'M'

    @classmethod
    def _read(cls, value):
        # type: (Any) -> Tuple[int, str]
        if hasattr(value, 'isoformat') and getattr(value, 'tzinfo', None) is None:
            nanoseconds, unit = _parse(value.isoformat())[0], 'us' if hasattr(value, 'hour') else 'D'
        elif isinstance(value, STRINGS):
            nanoseconds, unit = _parse(value)
        else:
            raise ValueError('Could not convert %r to a datetime64' % (value,))
        return cls._rescale(nanoseconds, 'ns', unit), unit

    @staticmethod
    def _rescale(count, old, new):
        # type: (int, str, str) -> int
        nanoseconds = _first_day(count * _MONTHS[old]) * _DAY if old in _MONTHS else count * _NANOSECONDS[old]
        if new in _MONTHS:
            return int(_month_of(nanoseconds // _DAY) // _MONTHS[new])
        return int(nanoseconds // _NANOSECONDS[new])

    def __hash__(self):
        # type: () -> int
        return hash(self._count == _NAT or self._rescale(self._count, self.dtype.unit, 'ns'))

    def _fields(self):
        # type: () -> Tuple[int, ...]
        days, rest = divmod(self._rescale(self._count, self.dtype.unit, 'ns'), _DAY)
        months = _month_of(days)
        seconds, fraction = divmod(rest, 10 ** 9)
        return (1970 + months // 12, months % 12 + 1, days - _first_day(months) + 1,
                seconds // 3600, seconds // 60 % 60, seconds % 60, fraction)

    def item(self):
        # type: () -> Any
        if self._count == _NAT or self.dtype.unit == 'ns':
            return None if self._count == _NAT else self._count
        import datetime
        fields = [int(field) for field in self._fields()]  # type: Any
        if self.dtype.unit in ('Y', 'M', 'W', 'D'):
            return datetime.date(*fields[:3])
        return datetime.datetime(*fields[:6] + [fields[6] // 1000])

    def __str__(self):
        # type: () -> str
        if self._count == _NAT:
            return 'NaT'
        text = '%04d-%02d-%02dT%02d:%02d:%02d.%09d' % self._fields()
        return text[:len(text) - len(_TEMPLATE) + _ENDS[self.dtype.unit]]

    def __repr__(self):
        # type: () -> str
        return "numpy.datetime64('%s')" % self


class timedelta64(_Time):
    __slots__ = ()
    __array_priority__ = -0.5
    _kind = 'm'

    @staticmethod
    def _read(value):
        # type: (Any) -> Tuple[int, str]
        if not hasattr(value, 'total_seconds'):
            raise ValueError('Could not convert %r to a timedelta64' % (value,))
        return (value.days * 86400 + value.seconds) * 10 ** 6 + value.microseconds, 'us'

    @staticmethod
    def _rescale(count, old, new):
        # type: (int, str, str) -> int
        if (old in _MONTHS) != (new in _MONTHS):
            raise TypeError('Cannot cast a timedelta64 from [%s] to [%s]: months have no fixed length' % (old, new))
        sizes = _MONTHS if old in _MONTHS else _NANOSECONDS
        return int(count * sizes[old] // sizes[new])

    def item(self):
        # type: () -> Any
        if self._count == _NAT or self.dtype.unit in ('', 'Y', 'M', 'ns'):
            return None if self._count == _NAT else self._count
        import datetime
        return datetime.timedelta(microseconds=self._rescale(self._count, self.dtype.unit, 'us'))

    def __neg__(self):
        # type: () -> Any
        return _scaled('multiply', self, -1)

    def __abs__(self):
        # type: () -> Any
        return -self if self._count < 0 else self

    def __str__(self):
        # type: () -> str
        word = _WORDS[_UNITS.index(self.dtype.unit)].replace('_', ' ')
        return 'NaT' if self._count == _NAT else '%d %s' % (self._count, word)

    def __repr__(self):
        # type: () -> str
        return "numpy.timedelta64(%s,'%s')" % ("'NaT'" if self._count == _NAT else self._count, self.dtype.unit)


def _operand(value, beside):
    # type: (Any, Any) -> Any
    if isinstance(value, generic):
        return value if isinstance(value, _Time) else value.item()
    if hasattr(value, 'total_seconds') or hasattr(value, 'isoformat'):
        raise np._unsupported("mixing %s with Python's %s" % (type(beside).__name__, type(value).__name__))
    return value


def _scaled(name, duration, factor):
    # type: (str, Any, Any) -> Any
    count = duration._count
    if count == _NAT or not np.isfinite(factor) or (factor == 0 and name != 'multiply'):
        count = _NAT
    elif name == 'multiply':
        count = int(count * factor)
    elif isinstance(factor, float):
        count = int(count / factor)
    else:
        count = abs(count) // abs(factor) * (1 if (count < 0) == (factor < 0) else -1)
    return timedelta64(count, duration.dtype.unit)


def _arithmetic(name, a, b):
    # type: (str, Any, Any) -> Any
    if name == 'multiply' and isinstance(b, timedelta64):
        a, b = b, a
    by_number = isinstance(a, timedelta64) and isinstance(b, (float,) + INTEGERS)
    if by_number and name in ('multiply', 'divide', 'floor_divide'):
        return _scaled(name, a, b)
    a, b = [timedelta64(x) if isinstance(x, INTEGERS) else x for x in (a, b)]
    kinds = ''.join(x._kind if isinstance(x, _Time) else '?' for x in (a, b))
    result = {'add': dict(Mm='M', mM='M', mm='m'), 'subtract': dict(MM='m', Mm='M', mm='m'), 'remainder': dict(mm='m'),
              'divide': dict(mm='f'), 'floor_divide': dict(mm='i')}.get(name, {}).get(kinds)
    if result is None and not (name in _COMPARE and kinds in ('MM', 'mm')):
        if name in ('equal', 'not_equal') and not isinstance(a, STRINGS) and not isinstance(b, STRINGS):
            return np.bool_(name == 'not_equal')
        raise TypeError("ufunc '%s' cannot use operands of %s and %s" % (name, type(a).__name__, type(b).__name__))
    unit = finer(a.dtype.unit, b.dtype.unit)
    x, y = [type(each)(each, unit)._count for each in (a, b)]
    missing = _NAT in (x, y)
    if result is None:
        return np.bool_(name == 'not_equal' if missing else _COMPARE[name](x, y))
    if result == 'f':
        return np.float64(np.nan if missing else x) / float(y)
    if result == 'i':
        return np.int64(0 if missing or y == 0 else x // y)
    if missing or (name == 'remainder' and y == 0):
        count = _NAT
    else:
        count = x + y if name == 'add' else x - y if name == 'subtract' else x % y
    return (datetime64 if result == 'M' else timedelta64)(count, unit)


def coerce(values, dtype):
    # type: (List[Any], Any) -> Tuple[List[Any], Any]
    """The elements of an array of this type, which takes their finest unit if it has none."""
    unit = dtype.unit
    values = [int(value) if isinstance(value, float) and value == value else value for value in values]
    for value in () if unit else values:
        unit = finer(unit, dtype.type(value).dtype.unit)
    return [dtype.type(value, unit) for value in values], time_type(dtype.kind, unit)


def arange(start, stop, step, dtype):
    # type: (Any, Any, Any, Any) -> Any
    kind = as_dtype(dtype) if dtype is not None else np.asarray(stop).dtype
    if kind.kind not in 'Mm':
        raise np._unsupported('numpy.arange of %s' % kind)
    ends, kind = coerce([0 if start is None else start, stop], kind)
    step = timedelta64(1 if step is None else step)
    unit = kind.unit if dtype is not None and as_dtype(dtype).unit else finer(kind.unit, step.dtype.unit)
    first, last = [kind.type(end, unit)._count for end in ends]
    return np.arange(first, last, timedelta64(step, unit)._count).astype(time_type(kind.kind, unit))


def datetime_as_string(arr, unit=None):
    # type: (Any, Optional[str]) -> Any
    return np.asarray(arr).astype(time_type('M', unit or '')).astype(str)[()]


def isnat(x):
    # type: (Any) -> Any
    if np.asarray(x).dtype.kind not in 'Mm':
        raise TypeError("ufunc 'isnat' is only defined for datetime64 and timedelta64")
    return np.asarray(x).astype(int) == _NAT
