"""Writes NetCDF files, and reads topography from them through the netCDF4 package as Clawpack 5.14 does."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files, _java
from clawpack._support import absolute, is_text, native, warn
from clawpack.geoclaw._terrain.netcdf_grid import warn_unless_elevations

if False:
    from typing import Any, Dict, List, Optional, Sequence, Tuple
    Column = Tuple[str, Any, Dict[str, Any]]  # the name, the values and the attributes of a variable

_CONVENTIONS = 'CF-1.6'
_REMEDY = 'the netCDF4 package; install it for Python 3 (pip install netCDF4) and run jgeoclaw with --python python3'
_NAMES = {'x': ('lon', 'x', 'longitude'), 'y': ('lat', 'y', 'latitude'), 'z': ('Band1', 'z', 'elevation')}


def dataset(path, mode='r'):
    # type: (Any, str) -> Any
    try:
        import netCDF4
    except ImportError:
        raise NotImplementedError('read_netcdf needs ' + _REMEDY)
    return netCDF4.Dataset(native(path), mode)


def variables(source, chosen):
    # type: (Any, Dict[str, Optional[str]]) -> Tuple[Any, Any, Any]
    """x, y and z: as `chosen` names them under x_var and so on, or else by their axis attribute, name or shape."""
    found = []
    for axis in 'xyz':
        candidates = [chosen[axis + '_var']] if chosen.get(axis + '_var') else [
            name for name, variable in source.variables.items()
            if axis != 'z' and getattr(variable, 'axis', '').lower() == axis] + list(_NAMES[axis]) + [
            name for name, variable in source.variables.items() if axis == 'z' and variable.ndim == 2]
        present = [name for name in candidates if name in source.variables]
        if not present:
            raise ValueError('%s has no variable for %s among %s; name one in nc_params or zvar'
                             % (source.filepath(), axis, ', '.join(source.variables)))
        found.append(source.variables[present[0]])
    warn_unless_elevations(source.filepath(), str(getattr(found[2], 'units', '')), getattr(found[2], 'positive', ''))
    return found[0], found[1], found[2]


def window(xyz, columns, rows):
    # type: (Sequence[Any], slice, slice) -> Tuple[Any, Any, Any]
    """Part of the variables, with z indexed by y and then x, whichever way the file has it."""
    x, y, z = xyz
    transposed = z.dimensions == x.dimensions + y.dimensions
    return numpy.array(x[columns]), numpy.array(y[rows]), z[columns, rows].T if transposed else z[rows, columns]


def is_available():
    # type: () -> bool
    try:
        import netCDF4  # noqa: F401
    except ImportError:
        return False
    return True


def horizontal_axes(x, y):
    # type: (Any, Any) -> List[Column]
    return [('lat', y, {'axis': 'Y', 'standard_name': 'latitude', 'units': 'degrees_north'}),
            ('lon', x, {'axis': 'X', 'standard_name': 'longitude', 'units': 'degrees_east'})]


def _filters(compression):
    # type: (Any) -> Dict[str, Any]
    """netCDF4's options for True, for a level of zlib, or for a dict of those options."""
    if hasattr(compression, 'keys'):
        return dict(compression)
    if compression not in [None] + list(range(10)):
        raise ValueError('compression is %r, but must be True, a level from 1 to 9, or a dict' % (compression,))
    return {'zlib': True, 'complevel': int(compression), 'shuffle': True} if compression else {}


def write(path, axes, values, dtype, compression, datum):
    # type: (Any, List[Column], Column, Any, Any, Any) -> None
    """Writes values over some axes, the slowest first. Without netCDF4, Java writes a classic file."""
    precision = numpy.dtype(dtype).name
    if precision not in ('float32', 'float64'):
        raise ValueError("a NetCDF file's values must be 'float32' or 'float64', not %r" % (dtype,))
    filters = _filters(compression)
    if datum is not None:
        values[2]['vertical_datum'] = str(datum)
    if is_available():
        _write_here(absolute(path), axes, values, precision, filters)
        return
    if filters:
        warn('%s is not compressed, since that needs %s' % (native(path), _REMEDY))
    columns = axes + [values]
    words = [absolute(path), precision] + [name for name, _, _ in columns] + ['', 'Conventions', _CONVENTIONS]
    for name, _, attributes in columns:
        for key, value in sorted(attributes.items()):
            words += [name, key, value if is_text(value) else repr(value).replace('nan', 'NaN')]
    _java.call('netcdf-write', words, [numpy.asarray(array, dtype=float) for _, array, _ in columns])


def _write_here(target, axes, values, precision, filters):
    # type: (str, List[Column], Column, str, Dict[str, Any]) -> None
    partial = _files.partial_name(target)
    try:
        with dataset(partial, 'w') as out:
            out.Conventions = _CONVENTIONS
            for name, points, attributes in axes:
                out.createDimension(name, len(points))
                coordinate = out.createVariable(name, 'f8', (name,))
                coordinate.setncatts(attributes)
                coordinate[:] = points
            name, array, attributes = values
            if filters and len(axes) == 3:
                filters.setdefault('chunksizes', (1,) + array.shape[1:])  # a run reads one time after another
            fill = attributes.pop('_FillValue', None)
            variable = out.createVariable(name, precision, [axis[0] for axis in axes], fill_value=fill, **filters)
            variable.setncatts(attributes)
            variable[:] = array
        _files.rename(partial, target)
    finally:
        _files.discard(partial)
