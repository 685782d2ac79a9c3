"""Fills a Topography from its file, as Clawpack 5.14 does or as the next release does."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _java
from clawpack._support import native, nearest_integer
from clawpack.geoclaw._terrain import edits
from clawpack.geoclaw._terrain.topo_files import axes

if False:
    from typing import Any, Dict, List, Optional, Sequence


def index_range(points, low, high, coarsen=1, buffer=0, align=None):
    # type: (Any, float, float, int, int, Optional[float]) -> Optional[slice]
    """Every `coarsen`th point from low to high, and `buffer` more at each end; None if there is none.

    Of the ways to coarsen, `align` picks the one that would come nearest to passing through it.
    """
    inside = numpy.nonzero((points >= low) & (points <= high))[0]
    if len(inside) == 0:
        return None
    first, last = int(inside[0]), int(inside[-1])
    if coarsen > 1 and align is not None:
        steps = [(point - align) / (coarsen * (points[1] - points[0])) for point in points[first:first + coarsen]]
        misses = [abs(step - nearest_integer(step)) for step in steps]
        first += misses.index(min(misses))
        last -= (last - first) % coarsen
    return slice(max(0, first - buffer * coarsen), last + buffer * coarsen + 1, coarsen)


def _read_text(topo):
    # type: (Any) -> None
    lattice, values = _java.call('topo', [_java.readable(topo.path), str(topo._kind())])[1]
    if topo._kind() == 1:
        topo._take(*axes(lattice) + (None,))
    else:
        topo.read_header()
    topo._Z = _java.as_array(values, (len(topo._y), len(topo._x)))


def _read_netcdf(topo, stride, names):
    # type: (Any, Sequence[int], Dict[str, Any]) -> None
    from clawpack.geoclaw._terrain import netcdf, netcdf_grid
    columns, rows = slice(None, None, stride[0]), slice(None, None, stride[1])
    if netcdf.is_available():
        with netcdf.dataset(topo.path) as source:
            xyz = netcdf.variables(source, names)
            topo._take(*netcdf.window(xyz, columns, rows))
            topo.datum = getattr(xyz[2], 'vertical_datum', topo.datum)
        return
    grid = netcdf_grid.Grid(topo.path, names.get('z_var'))
    netcdf_grid.warn_unless_elevations(
        topo.path, grid.attributes.get('units', ''), grid.attributes.get('positive', ''))
    z = grid.values(range(0, len(grid.x), stride[0]), range(0, len(grid.y), stride[1]))
    if 'no_data_value' in grid.attributes and '_FillValue' not in grid.attributes:  # netCDF4 masks only the latter
        z = numpy.where(numpy.isnan(z), float(grid.attributes['no_data_value']), z)
    topo._take(grid.x[columns], grid.y[rows], numpy.ma.masked_invalid(z) if numpy.isnan(z).any() else z)
    topo.datum = grid.datum or topo.datum


def read_as_it_stands(topo, mask, region, stride, names):
    # type: (Any, bool, Any, Sequence[int], Dict[str, Any]) -> None
    """As in Clawpack 5.14, missing values keep their number, and `region` loses its last row and column."""
    if topo._kind() == 4:
        _read_netcdf(topo, stride, names)
    else:
        _read_text(topo)
    if mask:
        topo._Z = numpy.ma.masked_values(topo._Z, topo.no_data_value)
    if topo.topo_type < 0:
        topo._Z = -topo._Z
    if region is not None:
        columns, rows = index_range(topo._x, region[0], region[1]), index_range(topo._y, region[2], region[3])
        if columns is None or rows is None:
            raise ValueError('%s has no point in filter_region' % native(topo.path))
        delta = topo._delta
        topo._take(topo._x[columns][:-1], topo._y[rows][:-1], topo._Z[rows, columns][:-1, :-1])
        topo._delta = delta


def _kept(topo, axis, points, region):
    # type: (Any, int, Any, Any) -> slice
    """The rising points that are kept along axis 0 (x) or 1 (y). `region` applies before the shift, the crop after."""
    sides = slice(2 * axis, 2 * axis + 2)
    inside = slice(0, len(points)) if region is None else index_range(points, *region[sides])
    if inside is None:
        raise ValueError('%s has no point in filter_region' % native(topo.path))
    shifted = points[inside] + (topo.x_shift, topo.y_shift)[axis]
    low, high = (shifted[0], shifted[-1]) if topo.crop_extent is None else topo.crop_extent[sides]
    kept = index_range(shifted, low, high, int(topo.coarsen), int(topo.buffer),
                       None if topo.align is None else topo.align[axis])
    if kept is None:
        raise ValueError('%s has no point in crop_extent: its %s runs from %.10g to %.10g'
                         % (native(topo.path), 'xy'[axis], shifted[0], shifted[-1]))
    return slice(inside.start + kept.start, min(inside.start + kept.stop, inside.stop), kept.step)


def read_and_edit(topo, mask, region, stride, names):
    # type: (Any, bool, Any, Sequence[int], Dict[str, Any]) -> None
    """As in the next release, missing values become NaN, and NetCDF is turned into metres with rising coordinates."""
    if topo._kind() == 4:
        from clawpack.geoclaw._terrain.netcdf_grid import Grid, rising
        grid = Grid(topo.path, names.get('z_var'))
        indices = [rising(grid.x, stride[0]), rising(grid.y, stride[1])]  # type: List[List[int]]
        x, y = grid.x[indices[0]], grid.y[indices[1]]
        columns, rows = _kept(topo, 0, x, region), _kept(topo, 1, y, region)
        factor = grid.to_metres(names.get('assume_units'))
        # As in a run, depths are negated once, whether the file says that they are depths, or the type, or both.
        z = grid.values(indices[0][columns], indices[1][rows]) * (-abs(factor) if topo.topo_type < 0 else factor)
        topo.datum = grid.datum or topo.datum
    else:
        _read_text(topo)
        x, y = topo._x, topo._y
        columns, rows = _kept(topo, 0, x, region), _kept(topo, 1, y, region)
        z = topo._Z[rows, columns]
        z = numpy.where(z == topo.no_data_value, numpy.nan, -z if topo.topo_type < 0 else z)
    delta = topo._delta if topo._kind() != 4 and topo.coarsen == 1 else None
    z = edits.elevations(topo, z)
    topo._take(x[columns] + topo.x_shift, y[rows] + topo.y_shift, numpy.ma.masked_invalid(z) if mask else z)
    topo._delta = delta


def read_points(topo, region):
    # type: (Any, Any) -> None
    edits.refuse_selection(topo, 'unstructured')
    x, y, z = numpy.loadtxt(native(topo.path), ndmin=2).T[:3]
    if region is not None:
        inside = (x >= region[0]) & (x <= region[1]) & (y >= region[2]) & (y <= region[3])
        if not inside.any():
            raise ValueError('%s has no point in filter_region' % native(topo.path))
        x, y, z = x[inside], y[inside], z[inside]
    topo._take(x + topo.x_shift, y + topo.y_shift, None)
    topo._z = edits.elevations(topo, z)
