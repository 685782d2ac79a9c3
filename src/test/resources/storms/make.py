"""Writes the files beside it, which hold one made-up weather in several forms. Needs netCDF4.

With longitudes from -180 to 180 and hours from 2012-08-29, the wind is (longitude / 10 + hours, latitude / 5) in m/s,
and the pressure is 100000 + 10 longitude - 20 latitude + 100 hours in Pa.
"""
import os

import netCDF4
import numpy

HOURS = numpy.array([0., 1., 3.])
NORTH_FIRST = numpy.arange(90., -91., -15.)
EAST = numpy.arange(0., 360., 15.)


def write(name, form, time, time_units, calendar, names=('longitude', 'latitude', 'time', 'u10', 'v10', 'msl'), x=EAST,
          y=NORTH_FIRST, units=(('m s**-1', 1.), ('m s**-1', 1.), ('Pa', 1.)), packed=False, transposed=False):
    hours, latitude, longitude = numpy.meshgrid(HOURS, y, (x + 180) % 360 - 180, indexing='ij')
    fields = [longitude / 10 + hours, latitude / 5, 100000 + 10 * longitude - 20 * latitude + 100 * hours]
    with netCDF4.Dataset(name + '.nc', 'w', format=form) as file:
        for label, values, unit in zip(names, (x, y, time), ('degrees_east', 'degrees_north', time_units)):
            file.createDimension(label, len(values))
            file.createVariable(label, values.dtype, (label,))[:] = values
            file[label].units = unit
        file[names[2]].calendar = calendar
        dimensions = names[:3] if transposed else names[2::-1]
        if packed:
            file.createDimension('expver', 2)
            dimensions = (names[2], 'expver') + dimensions[1:]
        elif form == 'NETCDF4':
            file.createVariable('number', 'i8')[:] = 0
            file.createVariable('expver', str, (names[2],))[:] = numpy.array(['0001'] * len(time), dtype=object)
        for label, field, (unit, size) in zip(names[3:], fields, units):
            variable = file.createVariable(label, 'i2' if packed else 'f4', dimensions, zlib=form == 'NETCDF4',
                                           fill_value=-32767 if packed else numpy.nan)
            variable.units = unit
            if packed:
                variable.scale_factor, variable.add_offset = numpy.ptp(field) / 65000, (field.max() + field.min()) / 2
                variable[:2, 0], variable[2, 1] = field[:2], field[2]
            else:
                variable[:] = (field.T if transposed else field) / size
        if transposed:
            file[names[3]][-1, -1, 1] = numpy.nan


os.chdir(os.path.dirname(os.path.abspath(__file__)))
write('era5', 'NETCDF4', (1346198400 + 3600 * HOURS).astype('i8'), 'seconds since 1970-01-01', 'proleptic_gregorian',
      names=('longitude', 'latitude', 'valid_time', 'u10', 'v10', 'msl'))
write('era5-packed', 'NETCDF3_64BIT_OFFSET', (987552 + HOURS).astype('i4'), 'hours since 1900-01-01 00:00:00.0',
      'gregorian', x=EAST.astype('f4'), y=NORTH_FIRST.astype('f4'), packed=True)
# A region across the meridian of Greenwich, with a hole at its north-east corner in the second record.
write('regional', 'NETCDF3_CLASSIC', 240 + HOURS / 24, 'days since 2012-1-1', 'noleap',
      names=('lon', 'lat', 't', 'uas', 'vas', 'psl'), x=numpy.arange(-40., 61., 10.) % 360,
      y=numpy.arange(0., 71., 10.), units=(('knots', 1852 / 3600), ('km h-1', 1 / 3.6), ('hPa', 100.)), transposed=True)
