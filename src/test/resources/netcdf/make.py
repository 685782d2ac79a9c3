"""Writes the files beside it, which hold one made-up globe in many forms. Needs netCDF4, and h5repack of hdf5-tools."""
import os
import subprocess

import netCDF4
import numpy

LATITUDES = numpy.arange(-80., 81., 10.)
EAST = numpy.arange(0., 360., 10.)


def write(name, form='NETCDF3_CLASSIC', x=EAST, y=LATITUDES, names=('lon', 'lat', 'elevation'), kind='f4', places='f8',
          order='yx', per_metre=1., hole=False, x_units='degrees_east', rival=None, times=0, storage={}, **attributes):
    with netCDF4.Dataset(name + '.nc', 'w', format=form) as file:
        for label, values, units in (names[0], x, x_units), (names[1], y, 'degrees_north'):
            file.createDimension(label, len(values))
            file.createVariable(label, places, (label,))[:] = values
            file[label].units = units
        z = numpy.ma.array(per_metre * (-4000 + 10 * (x[None, :] % 360) + y[:, None]))
        if hole:
            z[(y[:, None] == 20) & (x[None, :] == 100)] = numpy.ma.masked
        dimensions = (names[1], names[0]) if order == 'yx' else names[:2]
        z = z if order == 'yx' else z.T
        if times:
            file.createDimension('time', None)
            dimensions = ('time',) + dimensions
            z = numpy.ma.array([z * (n + 1) for n in range(times)])
        variable = file.createVariable(names[2], kind, dimensions, **storage)
        variable.setncatts(attributes)
        variable[:] = z
        if rival:
            file.createVariable(rival, 'i1', dimensions)[:] = 1


def repack(source, name, *options):
    subprocess.check_call(['h5repack', '--latest', *options, source + '.nc', name + '.nc'])


os.chdir(os.path.dirname(os.path.abspath(__file__)))
CHUNKS = dict(zlib=True, shuffle=True, chunksizes=(5, 7))
write('classic', units='m')
write('offset64', 'NETCDF3_64BIT_OFFSET', x=EAST - 180, y=LATITUDES[::-1], places='f4', units='Meters above sea level')
write('transposed', x=numpy.arange(180., -181., -10.), order='xy', names=('GRID_X', 'GRID_Y', 'RELIEF'), kind='i2')
write('rounded', x=numpy.linspace(0., 350.4, 36))
write('packed', 'NETCDF4', kind='i2', scale_factor=.5, add_offset=-2000., storage=dict(CHUNKS, fletcher32=True))
write('unsigned', 'NETCDF4', kind='u2', scale_factor=.0625, add_offset=-4090., storage=dict(endian='little'))
write('feet', kind='f8', per_metre=-1 / .3048, units='feet', positive='down')
write('record', 'NETCDF4_CLASSIC', times=1, rival='source', storage=dict(zlib=True))
write('hole', kind='i2', hole=True, storage=dict(fill_value=-9999))
write('unwritten', hole=True)
write('pacific', x=numpy.arange(150., 221., 10.))
write('moving', x=EAST[:4], y=LATITUDES[:3], times=3)
write('cdf5', 'NETCDF3_64BIT_DATA', x=EAST[:3], y=LATITUDES[:3])
write('uneven', x=numpy.array([0., 10, 30, 40]))
write('projected', x=EAST[:4], x_units='m')
write('kelvin', x=EAST[:4], units='K')
repack('packed', 'latest', '--layout', 'elevation:CHUNK=6x5')
repack('unsigned', 'szip', '--filter', 'elevation:SZIP=8,NN')
repack('unsigned', 'latest-unsigned')
