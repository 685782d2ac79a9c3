"""The Topography class."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _java
from clawpack._missing import refusal, skip_plot, unsupported
from clawpack._support import follows_next_release, native, warn
from clawpack.geoclaw._terrain import edits, topo_reading
from clawpack.geoclaw._terrain.topo_files import axes, determine_topo_type, points_table, write_grid
from clawpack.geoclaw._terrain.topo_reading import index_range

if False:
    from typing import Any, Callable, Dict, List, Optional, Sequence

_NUMPY_FILL = 1e20


def _stored(name, produce, stale):
    # type: (str, Callable[[Any], None], str) -> Any
    """A property that is kept in _name, and produced when first needed. Setting it clears the `stale` ones."""
    def get(self):
        # type: (Any) -> Any
        if getattr(self, '_' + name) is None:
            produce(self)
        return getattr(self, '_' + name)

    def put(self, value):
        # type: (Any, Any) -> None
        for other in stale.split():
            setattr(self, '_' + other, None)
        setattr(self, '_' + name, value)
    return property(get, put, lambda self: put(self, None))


class Topography(edits.Edited):
    """Elevations Z[j, i] at x[i], y[j]: from a file, a function of X and Y, or arrays.

    If `unstructured`, they are z[n] at x[n], y[n].
    """

    def __init__(self, path=None, topo_type=None, topo_func=None, unstructured=False, **kwargs):
        # type: (Any, Optional[int], Any, bool, **Any) -> None
        self.path = path
        self.topo_type = topo_type  # type: Any
        self.topo_func = topo_func
        self.unstructured = unstructured
        self.no_data_value = -99999.
        self.datum = self._variable = None  # type: Any
        self.coordinate_transform = lambda x, y: (x, y)
        self._take(None, None, None)
        if path:
            self.read(path, topo_type, unstructured, **kwargs)

    def _take(self, x, y, Z):
        # type: (Any, Any, Any) -> None
        self._x, self._y, self._Z = x, y, Z
        self._z = self._X = self._Y = self._extent = self._delta = None  # type: Any

    def _find_axes(self):
        # type: () -> None
        if self._x is None and self._X is not None:
            self._x = self._X[0, :]
        if self._y is None and self._Y is not None:
            self._y = self._Y[:, 0]
        if self._x is None or self._y is None:
            self.read()

    def _find_points(self):
        # type: () -> None
        if self.unstructured:
            self.read()

    def _find_extent(self):
        # type: () -> None
        self._extent = (numpy.min(self.x), numpy.max(self.x), numpy.min(self.y), numpy.max(self.y))

    def _need_grid(self, purpose):
        # type: (str) -> None
        if self.unstructured:
            raise ValueError('unstructured topography has no grid, which %s needs' % purpose)

    def generate_2d_coordinates(self, mask=False):
        # type: (bool) -> None
        self._need_grid('X or Y')
        if self._X is None or self._Y is None:
            self._X, self._Y = numpy.meshgrid(self.x, self.y)

    def generate_2d_topo(self, mask=False):
        # type: (bool) -> None
        self._need_grid('Z')
        if self._Z is None and self.path is not None:
            self.read(mask=mask)
        elif self._Z is None and self.topo_func is not None:
            self._Z = self.topo_func(self.X, self.Y)

    x = _stored('x', _find_axes, 'X extent delta')
    y = _stored('y', _find_axes, 'Y extent delta')
    z = _stored('z', _find_points, '')
    X = _stored('X', generate_2d_coordinates, 'x extent delta')
    Y = _stored('Y', generate_2d_coordinates, 'y extent delta')
    Z = _stored('Z', generate_2d_topo, '')
    extent = _stored('extent', _find_extent, '')

    @property
    def delta(self):
        # type: () -> Any
        """dx and dy; for unstructured points, the least differences."""
        if self._delta is None and self.unstructured:
            self._delta = [numpy.diff(numpy.sort(points)).min() for points in (self.x, self.y)]
        elif self._delta is None:
            self._delta = (_spacing('x', self.x), _spacing('y', self.y))
        return self._delta

    def set_xyZ(self, X, Y, Z):
        # type: (Any, Any, Any) -> None
        """X and Y may have one dimension or two."""
        x, y = X if X.ndim == 1 else X[0, :], Y if Y.ndim == 1 else Y[:, 0]
        if Z.shape != (len(y), len(x)):
            raise ValueError('Z has shape %s, but x and y call for (%d, %d)' % (Z.shape, len(y), len(x)))
        if not numpy.allclose(X, x) or (Y.ndim == 2 and not numpy.allclose(Y.T, y)):
            raise ValueError('X must vary only along its rows, and Y only along its columns')
        _spacing('x', x)
        _spacing('y', y)
        self.unstructured = False
        self._take(*((x, y, Z) if y[0] < y[-1] else (x, y[::-1], Z[::-1])))

    def _kind(self):
        # type: () -> int
        if self.path is None:
            raise ValueError('this Topography has neither a path to read nor x and y')
        if self.topo_type is None:
            self.topo_type = determine_topo_type(self.path)
        if self.topo_type is None:
            raise ValueError('%s needs a topo_type, since its extension implies none' % native(self.path))
        return _checked(self.topo_type)

    def read(self, path=None, topo_type=None, unstructured=False, mask=False, filter_region=None, force=False,
             stride=(1, 1), nc_params=None):
        # type: (Any, Optional[int], bool, bool, Any, bool, Sequence[int], Optional[Dict[str, Any]]) -> None
        """`mask` masks the missing values. `stride` and `nc_params` apply to NetCDF.

        If any edit such as `crop_extent` or `z_shift` is set, the file is read as GeoClaw's next release reads it.
        """
        if path:
            self.path, self.topo_type = path, None
        self.topo_type = self.topo_type if topo_type is None else topo_type
        self.unstructured = unstructured or self.unstructured
        self._variable = (nc_params or {}).get('z_var')
        if self.unstructured:
            topo_reading.read_points(self, filter_region)
        elif edits.made(self) or follows_next_release():
            topo_reading.read_and_edit(self, mask, filter_region, stride, nc_params or {})
        else:
            topo_reading.read_as_it_stands(self, mask, filter_region, stride, nc_params or {})

    def read_header(self):
        # type: () -> List[int]
        """Sets the coordinates, without reading Z if the file has a header. Returns the counts of x and of y."""
        if self._kind() not in (2, 3):
            self.read()
            return [len(self._x), len(self._y)]
        (self.grid_registration,), (lattice, no_data) = _java.call('topo-header', [_java.readable(self.path)])
        x, y = axes(lattice)
        dx, dy = lattice[4], lattice[5]
        inset = 0.5 if self.grid_registration == 'llcorner' else 0
        self._take(x + inset * dx, y + inset * dy, self._Z)
        self._delta = (dx, dy)
        self._extent = [self._x[0], self._x[-1], self._y[0], self._y[-1]]
        if no_data[0] == no_data[0]:
            self.no_data_value = no_data[0]
        return [len(x), len(y)]

    def write(self, path, topo_type=None, no_data_value=None, fill_value=None, header_style='geoclaw',
              Z_format='%15.7e', grid_registration=None, z_dtype=None, compression=None):
        # type: (Any, Optional[int], Optional[float], Optional[float], str, str, Optional[str], Any, Any) -> None
        """NaN is written as `no_data_value`, and masked values as `fill_value`. The last two apply to NetCDF."""
        if self.unstructured:
            _java.write_table(path, '', ['%r'], 3, numpy.array([self.x, self.y, self.z]).T)
            return
        signed = determine_topo_type(path, self.topo_type or 3) if topo_type is None else topo_type
        kind = _checked(signed)
        no_data = self.no_data_value if no_data_value is None else no_data_value
        z = self._filled(no_data, fill_value, -1 if signed < 0 else 1)
        if kind == 1:
            _java.write_table(path, '', ['%r'], 3, points_table(self.x, self.y, z))
        elif kind == 4:
            from clawpack.geoclaw._terrain import netcdf
            attributes = {'units': 'm', 'positive': 'up', 'no_data_value': float(no_data)}
            if z_dtype or compression or follows_next_release():
                z_dtype, attributes['_FillValue'] = z_dtype or 'float32', float(no_data)
            netcdf.write(path, netcdf.horizontal_axes(self.x, self.y), ('elevation', z, attributes),
                         z_dtype or 'float64', compression, self.datum)
        else:
            write_grid(path, self, z, 1 if kind == 2 else len(self.x), no_data, header_style, Z_format,
                       grid_registration)

    def _filled(self, no_data, fill_value, sign):
        # type: (float, Optional[float], int) -> Any
        z = self.Z
        if numpy.shape(z) != (len(self.y), len(self.x)):
            raise ValueError('Z has shape %s, but x and y call for (%d, %d)'
                             % (numpy.shape(z), len(self.y), len(self.x)))
        if hasattr(z, 'filled'):
            if fill_value is None:
                fill_value = no_data if z.fill_value == _NUMPY_FILL else z.fill_value
            z = numpy.where(numpy.ma.getmaskarray(z), sign * fill_value, z.data)
        z = numpy.asarray(z, dtype=float) if sign > 0 else -numpy.asarray(z, dtype=float)
        gaps = numpy.isnan(z)
        if gaps.any():
            warn('%d values of Z are NaN, and are written as %g' % (gaps.sum(), no_data))
            z = numpy.where(gaps, no_data, z)
        return z

    def crop(self, filter_region=None, coarsen=1, buffer=0, align=None):
        # type: (Any, int, int, Any) -> Optional[Topography]
        """The part within [x1, x2, y1, y2], or None if there is none. `index_range` explains the rest."""
        self._need_grid('crop')
        west, east, south, north = self.extent if filter_region is None else filter_region
        x_align, y_align = (None, None) if align is None else align
        columns = index_range(self.x, west, east, coarsen, buffer, x_align)
        rows = index_range(self.y, south, north, coarsen, buffer, y_align)
        if columns is None or rows is None:
            warn('the topography has no point in %s, so crop gives None' % (filter_region,))
            return None
        part = Topography(topo_type=self.topo_type)
        part.no_data_value, part.datum = self.no_data_value, self.datum
        part._take(self.x[columns], self.y[rows], self.Z[rows, columns])
        return part

    def make_function(self, interp_kwargs=None):
        # type: (Optional[Dict[str, Any]]) -> Callable[..., Any]
        """The elevation as a function of x and y; by default bilinear, and NaN outside."""
        from clawpack.geoclaw._terrain.interpolation import on_grid
        return on_grid((self.x, self.y), self.Z.T, numpy.nan, interp_kwargs)

    plot = skip_plot
    in_poly = unsupported('Topography.in_poly')
    interp_unstructured = unsupported('Topography.interp_unstructured')
    make_shoreline_xy = unsupported('Topography.make_shoreline_xy')
    replace_no_data_values = unsupported('Topography.replace_no_data_values')
    replace_values = unsupported('Topography.replace_values')
    smooth_data = unsupported('Topography.smooth_data')


def _checked(topo_type):
    # type: (int) -> int
    if abs(topo_type) == 5:
        raise NotImplementedError(refusal('GeoTIFF (topo_type 5)'))
    if abs(topo_type) not in (1, 2, 3, 4):
        raise ValueError('topo_type is %r, but must be 1, 2, 3 or 4, or the negative of one' % (topo_type,))
    return int(abs(topo_type))


def _spacing(name, points):
    # type: (str, Any) -> float
    """The first step, to 15 decimals as in Clawpack, of points that must be evenly spaced."""
    steps = numpy.diff(numpy.asarray(points, dtype=float))
    if len(steps) == 0 or not steps.max() - steps.min() <= 1e-3 * abs(steps.mean()) > 0:
        raise ValueError('%s must be at least two evenly spaced points' % name)
    return float(numpy.round(abs(steps[0]), 15))
