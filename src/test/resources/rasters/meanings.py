"""Writes small files that say in many ways that the sea is 50 m deep, and some that cannot be understood."""
import shutil

import h5py
import netCDF4
import numpy
from osgeo import gdal, osr

US_FOOT = 1200 / 3937
GLOBE = [-126, 1, 0, 49, 0, -1]
FEET = [300000, 1000, 0, 404000, 0, -1000]


def tiff(name, value, system='EPSG:4326', place=GLOBE, kind=gdal.GDT_Float64, options=(), bands=1, **band):
    grid = gdal.GetDriverByName('MEM').Create('', 4, 4, bands, kind)
    reference = osr.SpatialReference()
    reference.SetFromUserInput(system)
    grid.SetSpatialRef(reference)
    grid.SetGeoTransform(place)
    grid.GetRasterBand(1).WriteArray(numpy.zeros((4, 4)) + value)
    for key, setting in band.items():
        getattr(grid.GetRasterBand(1), 'Set' + key)(setting)
    driver = {'tif': 'GTiff', 'nc': 'netCDF', 'asc': 'AAIGrid'}[name.split('.')[1]]
    gdal.GetDriverByName(driver).CreateCopy(name, grid, options=list(options))


def cdf(name, value, kind='f4', x=numpy.arange(-125.5, -122), y=numpy.arange(45.5, 49), places=None, variable='z',
        group=None, then=None, **attributes):
    with netCDF4.Dataset(name + '.nc', 'w') as file:
        for label, values in ('x', x), ('y', y):
            file.createDimension(label, len(values))
            file.createVariable(label, 'f8', (label,))[:] = values
            file[label].setncatts(places or {})
        z = (file.createGroup(group) if group else file).createVariable(variable, kind, ('y', 'x'))
        z[:] = value
        for key, setting in attributes.items():
            z.setncattr(key, setting)
        if then:
            file.createVariable(then, 'i1', ('y', 'x'))[:] = 7


def hdf(name, values, kind, **storage):
    with h5py.File(name + '.nc', 'w') as file:
        z = file.create_dataset('z', data=(numpy.zeros((4, 4)) + values).astype(kind), **storage)
        if 'fillvalue' in storage:
            z.attrs['_FillValue'] = numpy.array([storage['fillvalue']], kind)
        for axis, (label, first) in enumerate([('lat', 45.5), ('lon', -125.5)]):
            file[label] = first + numpy.arange(4)
            file[label].make_scale(label)
            z.dims[axis].attach_scale(file[label])


def with_hole(value, marker):
    values = numpy.full((4, 4), float(value))
    values[1, 1] = marker
    return values


gdal.UseExceptions()
tiff('scale.tif', -500, 'EPSG:4269+5703', kind=gdal.GDT_Int16, Scale=.1)
tiff('offset.tif', 950, 'EPSG:4269+5703', kind=gdal.GDT_Int16, Offset=-1000)
tiff('old-scale.tif', -500, 'EPSG:4269+5703', options=['GEOTIFF_VERSION=1.0'], Scale=.1)
tiff('beside.tif', -500, options=['PROFILE=GeoTIFF'], Scale=.1)
tiff('beside.asc', -50, Scale=.1)
tiff('world.tif', -50, options=['PROFILE=BASELINE', 'TFW=YES'])
open('world.tif.aux.xml', 'w').close()
tiff('broken-sidecar.tif', -50)
with open('broken-sidecar.tif.aux.xml', 'w') as sidecar:
    sidecar.write('<PAMDataset><PAMRasterBand band="1"><Scale>0.1</Sca')
tiff('broken-sidecar.asc', -50)
shutil.copy('broken-sidecar.tif.aux.xml', 'broken-sidecar.asc.aux.xml')
tiff('depth.tif', 50, 'EPSG:4326+5866')
tiff('depth-in-feet.tif', 50 / US_FOOT, 'EPSG:4269+6358')
tiff('depth-of-gdal.nc', 50 / US_FOOT, 'EPSG:4269+6358')
tiff('other-height.tif', -50, 'EPSG:4326+5711')
tiff('contradiction.tif', -50, 'EPSG:4269+6360', UnitType='m')
tiff('westward.tif', numpy.array([-35, -45, -55, -65]), place=[-122, -1, 0, 45, 0, 1])
tiff('rounded-marker.tif', with_hole(-50, numpy.finfo('f4').min), kind=gdal.GDT_Float32, NoDataValue=-3.40282e38)
tiff('alpha.tif', -50, kind=gdal.GDT_Int16, bands=2, options=['ALPHA=YES'])
tiff('lerc.tif', -50, options=['COMPRESS=LERC'])
tiff('paris.tif', -50, 'EPSG:4807')
tiff('state-plane.tif', -50 / US_FOOT, 'EPSG:2927+6360', FEET)
tiff('state-plane.nc', -50 / US_FOOT, 'EPSG:2927+6360', FEET)
tiff('state-plane-1927.tif', -50, 'EPSG:26741+5703', FEET)
tiff('state-plane-alone.tif', -50, 'EPSG:2927', FEET)
tiff('local.tif', -50, 'LOCAL_CS["site",UNIT["US survey foot",0.304800609601219]]', FEET, UnitType='m')
tiff('utm.tif', -50, 'EPSG:26910+5703', [value * US_FOOT for value in FEET])
for ending in 'tif', 'nc':
    tiff('mercator.' + ending, -50, 'EPSG:3857', [0, 1000, 0, 8402000, 0, -1000])
    for n, (west, north) in enumerate([(176, 4), (-180, 4), (176, 0), (-180, 0)]):
        slope = (west % 360 + .5 + numpy.arange(4)) + 10 * (north - .5 - numpy.arange(4))[:, None]
        tiff('tile%d.%s' % (n, ending), slope, place=[west, 1, 0, north, 0, -1])

cdf('standard-depth', 50, standard_name='sea_floor_depth_below_geoid')
cdf('standard-depth-up', -50, standard_name='sea_floor_depth_below_geoid', positive='up')
cdf('units-down', 50, units='m (positive down)')
cdf('units-below', 50, units='meters below sea level')
cdf('long-name', 50, long_name='bathymetry, positive downward')
cdf('called-depth', 50, variable='depth')
cdf('capital', -50 / .3048, 'f8', Units='feet')
cdf('factor-in-units', -5000, units='0.01 m')
cdf('text-scale', -400, 'i2', scale_factor='0.1', add_offset='-10.f')
cdf('capital-scale', -500, 'i2', Scale_Factor=.1)
cdf('bad-scale', -500, 'i2', scale_factor='0,1')
cdf('text-hole', with_hole(-50, -9999), 'i2', missing_value='-9999')
cdf('range', with_hole(-50, -20000), 'i2', valid_range=numpy.array([-11000., 9000.], 'f4'))
cdf('unpacked-range', with_hole(-500, 5000), 'i2', scale_factor=.1, valid_range=numpy.array([-100., 100.]))
cdf('unsigned-middle', -32767, 'i2', _Unsigned='true', add_offset=-32819.)
cdf('rival', -50, variable='h', then='tid', standard_name='height_above_mean_sea_level')
cdf('group', -50, group='survey/grid')
cdf('date-line', numpy.array([-65, -55, -45, -35]), x=[178.5, 179.5, -179.5, -178.5])
cdf('kilometres', -50, x=91 + numpy.arange(4.), y=121 + numpy.arange(4.), places={'units': 'km'})
cdf('rotated', -50, places={'standard_name': 'grid_longitude'})
RAMP = numpy.array([-65, -55, -45, -35])
hdf('half', RAMP, 'f2')
hdf('scale-offset-integers', RAMP, '>i2', scaleoffset=0, chunks=(3, 3))
hdf('scale-offset-floats', RAMP + numpy.array([.5, .25, -.25, 0]), 'f4', scaleoffset=2, compression='gzip')
hdf('scale-offset-doubles', RAMP, 'f8', scaleoffset=3)
hdf('scale-offset-flat', -50, 'i4', scaleoffset=0)
hdf('scale-offset-wide', numpy.array([-32000, -55, -45, 32000]), 'i2', scaleoffset=0)
hdf('scale-offset-hole', with_hole(-50, -9999), 'f4', scaleoffset=1, fillvalue=-9999)
