"""Topography in NetCDF files, through the netCDF4 package where there is one."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._support import absolute, native

if False:
    from typing import Any, Dict, Optional, Sequence, Tuple

_NAMES = {'x': ('lon', 'x', 'longitude'), 'y': ('lat', 'y', 'latitude'), 'z': ('Band1', 'z', 'elevation')}


def dataset(path, mode='r'):
    # type: (Any, str) -> Any
    try:
        import netCDF4
    except ImportError:
        raise NotImplementedError('NetCDF topography (topo_type 4) needs the netCDF4 package; install it for Python 3 '
                                  '(pip install netCDF4) and run jgeoclaw with --python python3')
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
    return found[0], found[1], found[2]


def window(xyz, columns, rows):
    # type: (Sequence[Any], slice, slice) -> Tuple[Any, Any, Any]
    """Part of the variables, with z indexed by y and then x, whichever way the file has it."""
    x, y, z = xyz
    transposed = z.dimensions == x.dimensions + y.dimensions
    return numpy.array(x[columns]), numpy.array(y[rows]), z[columns, rows].T if transposed else z[rows, columns]


def write(path, x, y, z, no_data):
    # type: (Any, Any, Any, Any, float) -> None
    target = absolute(path)
    partial = _files.partial_name(target)
    try:
        with dataset(partial, 'w') as out:
            out.Conventions = 'CF-1.6'
            for name, values, axis, standard, units in (('lon', x, 'X', 'longitude', 'degrees_east'),
                                                        ('lat', y, 'Y', 'latitude', 'degrees_north')):
                out.createDimension(name, len(values))
                coordinate = out.createVariable(name, 'f8', (name,))
                coordinate.setncatts({'axis': axis, 'standard_name': standard, 'units': units})
                coordinate[:] = values
            elevation = out.createVariable('elevation', 'f8', ('lat', 'lon'))
            elevation.setncatts({'units': 'm', 'positive': 'up', 'no_data_value': no_data})
            elevation[:, :] = z
        _files.rename(partial, target)
    finally:
        _files.discard(partial)
