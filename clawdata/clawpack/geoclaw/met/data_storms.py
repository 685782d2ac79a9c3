"""Oceanweather's (OWI) text files of pressure and wind. They have hPa, and OWIData has Pa."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._support import native
from clawpack.geoclaw import _dates

if False:
    from typing import Any, List, Tuple

_HEADING = (r'(?i)\s*ilat=\s*(\d+)\s*ilong=\s*(\d+)\s*dx=(.+)dy=(.+)swlat=(.+)swlon=(.+)'
            r'dt=\s*(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?')
_WIDTH = 10
_PER_LINE = 8
_PA_IN_HPA = 100.


class OWIData(object):
    """The wind in m/s and the pressure in Pa, each by time, latitude and longitude. The coordinates rise evenly."""

    def __init__(self, time, longitude, latitude, wind_u, wind_v, pressure):
        # type: (Any, Any, Any, Any, Any, Any) -> None
        self.time, self.longitude, self.latitude = time, longitude, latitude
        self.wind_u, self.wind_v, self.pressure = wind_u, wind_v, pressure

    @property
    def num_times(self):
        # type: () -> int
        return len(self.time)

    @property
    def shape(self):
        # type: () -> Tuple[int, int]
        return len(self.latitude), len(self.longitude)


def _heading(line, path):
    # type: (str, Any) -> Tuple[Tuple[Any, ...], int]
    """A record's rows, columns, dx, dy, south and west, and its time in seconds since 1970."""
    import re
    match = re.match(_HEADING, line)
    if match is None:
        raise ValueError("%s: an OWI record starts with iLat=, iLong=, DX=, DY=, SWLat=, SWLon= and DT=, not with '%s'"
                         % (native(path), line.strip()[:80]))
    parts = match.groups('0')
    grid = (int(parts[0]), int(parts[1])) + tuple(float(part) for part in parts[2:6])
    return grid, _dates.seconds_on(*[int(part) for part in parts[6:]])


def _values(line):
    # type: (str) -> List[float]
    """Numbers that fill their columns run into each other."""
    values = []
    for word in line.split():
        ends = range(len(word), 0, -_WIDTH) if word.count('.') > 1 else None
        values += [float(word[max(0, end - _WIDTH):end]) for end in ends][::-1] if ends else [float(word)]
    return values


def _read(path, fields):
    # type: (Any, int) -> Tuple[List[Any], Any]
    """The headings of a file, and its values by record, field, row and column."""
    headings, records = [], []  # type: List[Any], List[List[float]]
    for line in _files.read_lines(path)[1:]:
        if '=' in line or not headings:
            headings.append(_heading(line, path))
            records.append([])
        else:
            records[-1].extend(_values(line))
    if not headings:
        raise ValueError('%s has no records' % native(path))
    rows, columns = headings[0][0][:2]
    for n, (heading, values) in enumerate(zip(headings, records)):
        if heading[0] != headings[0][0] or len(values) != fields * rows * columns:
            raise ValueError('%s: record %d must have %d values on the grid of the first record, and has %d'
                             % (native(path), n + 1, fields * rows * columns, len(values)))
    return headings, numpy.array(records).reshape((len(records), fields, rows, columns))


def read_owi(pressure_path, wind_path):
    # type: (Any, Any) -> OWIData
    headings, pressure = _read(pressure_path, 1)
    others, wind = _read(wind_path, 2)
    if headings != others:
        raise ValueError('%s and %s differ in their grids or their times' % (native(pressure_path), native(wind_path)))
    rows, columns, dx, dy, south, west = headings[0][0]
    return OWIData(numpy.array([_dates.date(time) for _, time in headings]), west + dx * numpy.arange(columns),
                   south + dy * numpy.arange(rows), wind[:, 0], wind[:, 1], pressure[:, 0] * _PA_IN_HPA)


def read_owi_start_time(path):
    # type: (Any) -> Any
    """The time of the first record."""
    import gzip
    with (gzip.open if native(path).endswith('.gz') else open)(native(path), 'rb') as source:  # type: ignore
        source.readline()
        return _dates.date(_heading(native(source.readline().decode('latin-1')), path)[1])


def _fitted(value, width):
    # type: (float, int) -> str
    """With four decimals, or as many as fit."""
    return [text for text in ('%*.*f' % (width, places, value) for places in (4, 3, 2, 1, 0)) if len(text) == width][0]


def _axis(name, values):
    # type: (str, Any) -> Tuple[str, str]
    """The spacing and the first value as the heading has them, if every node then lies where it should."""
    places = [float(value) for value in values]
    step = (places[-1] - places[0]) / max(1, len(places) - 1)
    if not (0 < step < 1e5 and abs(places[0]) < 1e7 and len(places) < 10000):
        raise ValueError('for an OWI file, %s must rise, and have from 2 to 9999 values' % name)
    spacing, first = _fitted(step, 6), _fitted(places[0], 8)
    if any(abs(float(first) + n * float(spacing) - place) > 0.25 * step for n, place in enumerate(places)):
        raise ValueError('for an OWI file, %s must be evenly spaced, by a step that four decimals can give' % name)
    return spacing, first


def _block(name, field, shape):
    # type: (str, Any, Tuple[int, int]) -> str
    if tuple(field.shape) != shape:
        raise ValueError('each record of %s has the shape %r, but must have %r' % (name, tuple(field.shape), shape))
    values = field.ravel().tolist()
    if not all(abs(value) < 9999 for value in values):
        raise ValueError('%s has a value that is missing, or too large for an OWI file' % name)
    lines = (values[start:start + _PER_LINE] for start in range(0, len(values), _PER_LINE))
    return ''.join('%10.4f' * len(line) % tuple(line) + '\n' for line in lines)


def write_owi(data, pressure_path, wind_path):
    # type: (OWIData, Any, Any) -> None
    (dx, west), (dy, south) = _axis('longitude', data.longitude), _axis('latitude', data.latitude)
    times = [_dates.as_datetime(_dates.seconds(time)) for time in data.time]
    if any(time.second for time in times):
        raise ValueError('the times of an OWI file must be whole minutes')
    stamps = ['%04d%02d%02d%02d%02d' % (time.year, time.month, time.day, time.hour, time.minute) for time in times]
    title = '%-55s%s     %s\n' % ('Oceanweather WIN/PRE Format', stamps[0][:10], stamps[-1][:10])
    pressure, wind = [title], [title]
    for n, stamp in enumerate(stamps):
        heading = 'iLat=%4diLong=%4dDX=%sDY=%sSWLat=%sSWLon=%sDT=%s\n' % (data.shape + (dx, dy, south, west, stamp))
        pressure += [heading, _block('pressure', numpy.asarray(data.pressure[n]) / _PA_IN_HPA, data.shape)]
        wind += [heading, _block('wind_u', numpy.asarray(data.wind_u[n]), data.shape),
                 _block('wind_v', numpy.asarray(data.wind_v[n]), data.shape)]
    _files.replace_all([(pressure_path, ''.join(pressure)), (wind_path, ''.join(wind))])
