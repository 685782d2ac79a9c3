"""Sea-floor deformation at a series of times, and its files."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files, _java
from clawpack._missing import skip_plot
from clawpack._support import native, option, warn
from clawpack.geoclaw._terrain import edits
from clawpack.geoclaw._terrain.topo_files import axes, determine_topo_type, points_table

if False:
    from typing import Any, Callable, Dict, List, Optional, Tuple


def _step(name, points, path):
    # type: (str, Any, Any) -> float
    """The first step, which is all that a header holds."""
    values = [float(point) for point in points]
    step = values[1] - values[0] if len(values) > 1 else 0.
    if any(abs(value - values[0] - n * step) > 0.01 * abs(step) for n, value in enumerate(values)):
        warn('%s is not evenly spaced, but %s can only give it steps of %g' % (name, native(path), step))
    return step


def _header(path, coordinates):
    # type: (Any, List[Tuple[str, str, Any]]) -> str
    """Each of `coordinates` is a letter, the name of its first value, and its values."""
    return ''.join(['%7d       m%s\n' % (len(points), letter) for letter, _, points in coordinates]
                   + ['%.14e   %s\n' % (points[0], first) for _, first, points in coordinates]
                   + ['%.14e   d%s\n' % (_step(letter, points, path), letter) for letter, _, points in coordinates])


class _Deformation(object):
    """dZ[n] is the displacement at times[n]."""

    def __init__(self, path=None, dtopo_type=None):
        # type: (Any, Optional[int]) -> None
        self.path = path
        self.times = []  # type: Any
        self.x = self.dZ = self.delta = None  # type: Any

    def _file(self, path, dtopo_type, types):
        # type: (Any, Optional[int], Tuple[int, ...]) -> int
        """Notes the path, and returns the type."""
        self.path = self.path if path is None else path
        if self.path is None:
            raise ValueError('a dtopo file needs a path')
        chosen = determine_topo_type(self.path, 3) if dtopo_type is None else dtopo_type
        return option('dtopo_type', chosen, [(code,) for code in types])

    def _values(self, *shape):
        # type: (*int) -> Any
        expected = (len(self.times),) + shape
        if numpy.shape(self.dZ) != expected:
            raise ValueError('dZ has shape %s, but the times and the grid call for %s'
                             % (numpy.shape(self.dZ), expected))
        return numpy.asarray(self.dZ)

    def dZ_at_t(self, t):
        # type: (float) -> Any
        """Linear between the times, and constant beyond them."""
        if not self.times[0] < t < self.times[-1]:
            return self.dZ[0 if t <= self.times[0] else -1]
        n = max(n for n, time in enumerate(self.times) if time <= t)
        before, after = self.times[n], self.times[n + 1]
        return (after - t) / (after - before) * self.dZ[n] + (t - before) / (after - before) * self.dZ[n + 1]

    def dZ_max(self):
        # type: () -> Any
        return abs(self.dZ).max()


class DTopography(_Deformation, edits.Edited):
    """dZ[n, j, i] at times[n], y[j] and x[i]. `time_reference` is the date of t = 0, for NetCDF files."""

    def __init__(self, path=None, dtopo_type=None, time_reference=None):
        # type: (Any, Optional[int], Any) -> None
        _Deformation.__init__(self, path)
        self.y = self.X = self.Y = self.datum = self._last_type = None  # type: Any
        self.dtopo_type, self.time_reference = dtopo_type, time_reference
        self._holds_edits = self._wrote_edits = False
        if path:
            self.read(path, dtopo_type, time_reference=time_reference)

    def _take(self, x, y, times, values):
        # type: (Any, Any, Any, Any) -> None
        self.x, self.y, self.times = x, y, times
        self.X, self.Y = numpy.meshgrid(x, y)
        self.dZ = _java.as_array(values, (len(times), len(y), len(x)))

    def read(self, path=None, dtopo_type=None, verbose=False, time_reference=None):
        # type: (Any, Optional[int], bool, Any) -> None
        """Applies `x_shift`, `y_shift`, `negate_z` and `z_shift`."""
        # The type of the last file says nothing about a new one, but a type that the script has set does.
        if dtopo_type is None and (path is None or self.dtopo_type != self._last_type):
            dtopo_type = self.dtopo_type
        kind = self.dtopo_type = self._last_type = self._file(path, dtopo_type, (1, 2, 3, 4))
        edits.refuse_selection(self, 'a deformation')
        if kind == 4:
            x, y, times, dz = self._read_netcdf(time_reference)
        else:
            lattice, values, (count, start, interval) = _java.call('dtopo', [_java.readable(self.path), str(kind)])[1]
            x, y = axes(lattice)
            times = numpy.linspace(start, start + (count - 1) * interval, int(count))
            dz = _java.as_array(values, (len(times), len(y), len(x)))
        self.x, self.y, self.times, self.dZ = x + self.x_shift, y + self.y_shift, times, edits.elevations(self, dz)
        self.X, self.Y = numpy.meshgrid(self.x, self.y)
        self._holds_edits, self._wrote_edits = bool(edits.made(self)), False

    def _read_netcdf(self, time_reference):
        # type: (Any) -> Tuple[Any, Any, Any, Any]
        from clawpack.geoclaw._terrain.netcdf_grid import Grid, rising
        grid = Grid(self.path, layered=True)
        start, step, self.time_reference = grid.schedule(time_reference)
        self.datum = grid.datum
        columns, rows = rising(grid.x), rising(grid.y)
        dz = grid.values(columns, rows) * grid.to_metres()
        return grid.x[columns], grid.y[rows], start + step * numpy.arange(len(grid.times)), dz

    def _write_netcdf(self, x, y, dz, dtype, compression):
        # type: (Any, Any, Any, Any, Any) -> None
        from clawpack.geoclaw import _dates
        from clawpack.geoclaw._terrain import netcdf
        units = 'seconds'
        if self.time_reference is not None:
            units += ' since ' + _dates.as_datetime(_dates.seconds(self.time_reference)).isoformat()
        time = 'time', self.times, {'axis': 'T', 'standard_name': 'time', 'units': units}
        values = 'dz', dz, {'long_name': 'seafloor deformation', 'units': 'meters'}
        netcdf.write(self.path, [time] + netcdf.horizontal_axes(x, y), values, dtype, compression, self.datum)

    def write(self, path=None, dtopo_type=None, dZ_format='%.3f', dz_dtype='float32', compression=None):
        # type: (Any, Optional[int], str, Any, Any) -> None
        """As in Clawpack, type 1 has its x and y in `dZ_format` too. The last two arguments apply to NetCDF."""
        kind = self.dtopo_type = self._last_type = self._file(path, dtopo_type, (1, 2, 3, 4))
        self._wrote_edits = self._holds_edits
        x, y = (self.x, self.y) if self.X is None else (self.X[0, :], self.Y[:, 0])
        dz = self._values(len(y), len(x))
        if kind == 4:
            self._write_netcdf(x, y, dz, dz_dtype, compression)
        elif kind == 1:
            _step('t', self.times, self.path)
            table = numpy.array([points_table(x, y, dz[n], [time]) for n, time in enumerate(self.times)])
            _java.write_table(self.path, '', ['%g'] + [dZ_format] * 3, 4, table)
        else:
            header = _header(self.path, [('x', 'xlower', x), ('y', 'ylower', y), ('t', 't0', self.times)])
            _java.write_table(self.path, header, [dZ_format], 1 if kind == 2 else len(x), dz[:, ::-1, :])

    def make_function(self, interp_kwargs=None):
        # type: (Optional[Dict[str, Any]]) -> Callable[..., Any]
        """The displacement as a function of x, y and t: zero outside the grid and before the first time."""
        from clawpack.geoclaw._terrain.interpolation import on_grid
        end = self.times[-1]
        values = numpy.concatenate([self.dZ, self.dZ[-1:]]).T
        function = on_grid((self.x, self.y, list(self.times) + [end + 1]), values, 0., interp_kwargs)
        return lambda x, y, t: function(x, y, numpy.minimum(t, end))

    plot_dZ_colors = plot_dZ_contours = skip_plot


class DTopography1d(_Deformation):
    """dZ[n, i] at times[n] and x[i]."""

    def __init__(self, path=None, dtopo_type=None):
        # type: (Any, Optional[int]) -> None
        _Deformation.__init__(self, path)
        if path:
            self.read(path, dtopo_type)

    def read(self, path=None, dtopo_type=None, verbose=False):
        # type: (Any, Optional[int], bool) -> None
        self._file(path, dtopo_type, (2, 3))
        records = _files.Records(self.path)
        points, count = records.integer(), records.integer()
        west, start, dx, dt = [records.real() for _ in range(4)]
        values = []  # type: List[float]
        while records.has_more():
            values.extend(records.numbers())
        if len(values) != count * points:
            raise records.fault('the file has %d values where its header announces %d' % (len(values), count * points))
        self.x = numpy.linspace(west, west + (points - 1) * dx, points)
        self.times = numpy.linspace(start, start + (count - 1) * dt, count)
        self.dZ = numpy.array(values).reshape((count, points))

    def write(self, path=None, dtopo_type=None):
        # type: (Any, Optional[int]) -> None
        kind = self._file(path, dtopo_type, (1, 2, 3))
        dz = self._values(len(self.x))
        if kind == 1:
            x, t = numpy.meshgrid(self.x, self.times)
            _java.write_table(self.path, '', ['%20.6e'], 3, numpy.array([t.ravel(), x.ravel(), dz.ravel()]).T)
        else:
            header = _header(self.path, [('x', 'xlower', self.x), ('t', 't0', self.times)])
            _java.write_table(self.path, header, ['%.6e'], 1 if kind == 2 else len(self.x), dz)
