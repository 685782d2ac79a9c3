"""The text of topo files. Java reads and writes their numbers."""
from __future__ import absolute_import, division, print_function

import os

import numpy

from clawpack import _java
from clawpack.clawutil.data import strip_archive_extensions

if False:
    from typing import Any, Optional, Sequence, Tuple

_EXTENSIONS = {'xyz': 1, 'txyz': 1, 'asc': 3, 'nc': 4}
_REGISTRATIONS = {'geoclaw': 'lower', 'default': 'lower', 'arcgis': 'llcorner', 'asc': 'llcorner'}


def determine_topo_type(path, default=None):
    # type: (Any, Optional[int]) -> Any
    """The type that a file's extension stands for, such as 3 for .tt3, .topotype3 and .asc."""
    extension = os.path.splitext(strip_archive_extensions(path))[1][1:]
    if extension.startswith(('tt', 'topotype')) and extension[-1].isdigit():
        return int(extension[-1])
    return _EXTENSIONS.get(extension, default)


def axes(lattice):
    # type: (Sequence[float]) -> Tuple[Any, Any]
    """x and y of a lattice from Java."""
    columns, rows, x, y, dx, dy = lattice
    return numpy.linspace(x, x + (columns - 1) * dx, int(columns)), numpy.linspace(y, y + (rows - 1) * dy, int(rows))


def points_table(x, y, z, leading=()):
    # type: (Any, Any, Any, Sequence[float]) -> Any
    """The lines of a file of type 1: any leading numbers, then x y z, from the north-west."""
    columns = list(leading) + list(numpy.meshgrid(x, y)) + [z]
    table = numpy.empty((len(y), len(x), len(columns)))
    for index, column in enumerate(columns):
        table[:, :, index] = column
    return table[::-1]


def write_grid(path, topo, z, per_line, no_data, style, number_format, registration):
    # type: (Any, Any, Any, int, float, str, str, Optional[str]) -> None
    """Writes a file of type 2 or 3."""
    if style not in _REGISTRATIONS:
        raise ValueError("header_style is %r, but must be 'geoclaw' or 'arcgis'" % (style,))
    registration = registration or _REGISTRATIONS[style]
    if registration not in ('lower', 'llcenter', 'llcorner'):
        raise ValueError("grid_registration is %r, but must be 'lower', 'llcenter' or 'llcorner'" % (registration,))
    dx, dy = topo.delta
    x, y = numpy.asarray(topo.x), numpy.asarray(topo.y)
    if x[0] > x[-1]:
        x, z = x[::-1], z[:, ::-1]
    if y[0] > y[-1]:
        y, z = y[::-1], z[::-1]
    inset = 0.5 if registration == 'llcorner' else 0
    items = [('ncols', '%d' % len(x)), ('nrows', '%d' % len(y)),
             ('x' + registration, '%.15e' % (x[0] - inset * dx)), ('y' + registration, '%.15e' % (y[0] - inset * dy)),
             ('cellsize', '%.15e' % dx if abs(dx - dy) < 1e-8 * dx else '%.15e  %.15e' % (dx, dy)),
             ('nodata_value', '%d' % no_data if no_data % 1 == 0 else repr(float(no_data)))]
    value_first = _REGISTRATIONS[style] == 'lower'
    header = ''.join('%-22s  %s\n' % (item[::-1] if value_first else item) for item in items)
    _java.write_table(path, header, [number_format], per_line, z[::-1])
