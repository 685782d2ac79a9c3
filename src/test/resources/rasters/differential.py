"""Writes seeded random GeoTIFF and NetCDF files, each with what GDAL or xarray reads from it.

Usage: differential.py DIRECTORY SEED COUNT. Beside each file NAME, NAME.expected has a line "columns rows", and then a
line "x y elevation" for each point, in metres upwards and with nan for a hole.
"""
import functools
import os
import random
import sys
import warnings

import netCDF4
import numpy
import xarray
from osgeo import gdal, gdal_array, osr

METRES = {'': 1, 'm': 1, 'metre': 1, 'meters': 1, 'cm': .01, 'ft': .3048, 'foot': .3048, 'US survey foot': 1200 / 3937}
SYSTEMS = ['EPSG:4326', 'EPSG:4269+5703', 'EPSG:4269+6360', 'EPSG:4326+5715', 'EPSG:4326+5866', 'EPSG:4269+6358',
           'EPSG:4326+8051', 'EPSG:4326+3855', 'EPSG:4979']
pick = random.choice


def sometimes(share=.3):
    return random.random() < share


def stored_numbers(kind, shape, most=2000):
    kind = numpy.dtype(kind)
    if kind.kind == 'f':
        values = numpy.random.uniform(-most, most, shape)
    else:
        values = numpy.random.randint(max(-most, numpy.iinfo(kind).min + 2), min(most, numpy.iinfo(kind).max), shape)
    if sometimes():
        values[:shape[0] // 2] = values[0, 0]  # Long runs take other paths through a compression.
    return values.astype(kind)


def holes(shape):
    marked = numpy.random.random(shape) < .05
    marked[:16, :16] |= sometimes()
    return marked


def expect(name, x, y, z):
    x, y = numpy.meshgrid(x, y)
    numpy.savetxt(name + '.expected', numpy.column_stack([x.ravel(), y.ravel(), z.ravel()]), '%.17g',
                  header='%d %d' % z.shape[::-1], comments='')


@functools.lru_cache(None)
def reference_system(name):
    system = osr.SpatialReference()
    system.SetFromUserInput(name)
    return system


def gdal_source(kinds, shape, most=2000):
    kind = pick(kinds)
    values = stored_numbers(kind, shape, most)
    source = gdal.GetDriverByName('MEM').Create('', shape[1], shape[0], 1,
                                                gdal_array.NumericTypeCodeToGDALTypeCode(numpy.dtype(kind)))
    source.SetSpatialRef(reference_system(pick(SYSTEMS)))
    source.SetGeoTransform([random.uniform(-170, 160), pick([.1, 1 / 240]), 0, random.uniform(-50, 50), 0,
                            pick([-.1, -1 / 120, -1 / 120, .05])])
    band = source.GetRasterBand(1)
    if sometimes(.6):
        band.SetScale(pick([1, .1, -.25, 2]))
        band.SetOffset(pick([0, -1000, 12.5]))
    if sometimes(.6):
        marker = pick([-9999, numpy.nan, numpy.finfo('f4').min] if kind[0] == 'f' else [0, numpy.iinfo(kind).max])
        marker = 0 if kind in ('i8', 'u8') or most < 2000 else marker
        values[holes(shape)] = marker
        band.SetNoDataValue(marker if kind in ('i8', 'u8') else float(marker))
    band.WriteArray(values)
    return source, kind


def expect_as_gdal(name):
    grid = gdal.Open('NETCDF:' + name if name.endswith('.nc') else name)
    band, system, place = grid.GetRasterBand(1), grid.GetSpatialRef(), grid.GetGeoTransform()
    z = band.ReadAsArray().astype(float) * (band.GetScale() or 1) + (band.GetOffset() or 0)
    z[band.GetMaskBand().ReadAsArray() == 0] = numpy.nan
    if band.GetUnitType():
        z *= METRES[band.GetUnitType()]
    elif system.IsCompound():
        z *= system.GetTargetLinearUnits('VERT_CS')
    if system.IsCompound() and system.GetAxisOrientation(None, 2) == osr.OAO_Down:
        z = -z
    expect(name, place[0] + place[1] * (numpy.arange(z.shape[1]) + .5),
           place[3] + place[5] * (numpy.arange(z.shape[0]) + .5), z)


def geotiff(name, shape):
    narrow = sometimes(.1)
    kinds = ['u2', 'f4'] if narrow else ['u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f4', 'f4', 'f8']
    source, kind = gdal_source(kinds, shape, 1000 if narrow else 2000)
    band = source.GetRasterBand(1)
    method = pick(['NONE', 'LZW', 'LZW', 'DEFLATE', 'ZSTD', 'ZSTD', 'PACKBITS'])
    options = ['COMPRESS=' + method, 'BIGTIFF=' + pick(['YES', 'NO'])]
    predictor = pick([1, 2, 3 if kind[0] == 'f' else 2]) if method in ('LZW', 'DEFLATE', 'ZSTD') and not narrow else 1
    if sometimes():
        band.SetUnitType(pick(['m', 'ft', 'cm']))
    if sometimes():
        source.SetMetadataItem('AREA_OR_POINT', 'Point')
    if band.GetNoDataValue() is None and sometimes(.6):
        gdal.SetConfigOption('GDAL_TIFF_INTERNAL_MASK', pick(['YES', 'NO']))
        source.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(255 * ~holes(shape))
    if not narrow and sometimes(.15):
        options += ['PREDICTOR=' + ('YES' if predictor > 1 else 'NO'), 'BLOCKSIZE=32']
        gdal.GetDriverByName('COG').CreateCopy(name, source, options=options)
        return expect_as_gdal(name)
    options += ['PREDICTOR=%d' % predictor, 'SPARSE_OK=' + pick(['YES', 'NO'])]
    options += ['ZSTD_LEVEL=' + pick(['1', '9', '9', '20'])]
    options += pick([[], ['BLOCKYSIZE=7'], ['TILED=YES', 'BLOCKXSIZE=16', 'BLOCKYSIZE=16']])
    options += pick([[], [], ['PROFILE=GeoTIFF'], ['PROFILE=BASELINE'], ['PROFILE=BASELINE', 'TFW=YES']])
    options += ['NBITS=' + ('16' if kind == 'f4' else '11')] if narrow else []
    # Some versions of libtiff write the bytes of predicted big-endian floats in the wrong order.
    options += ['ENDIANNESS=BIG'] if predictor < 3 and sometimes() else []
    gdal.GetDriverByName('GTiff').CreateCopy(name, source, options=options)
    expect_as_gdal(name)


def netcdf_of_gdal(name, shape):
    source, _ = gdal_source(['u1', 'i2', 'i4', 'f4', 'f8'], shape)
    if source.GetGeoTransform()[5] > 0:
        source.SetGeoTransform([10, .1, 0, 20, 0, -.1])
    options = pick([['FORMAT=NC2'], ['FORMAT=NC4'], ['FORMAT=NC4C', 'COMPRESS=DEFLATE']])
    gdal.GetDriverByName('netCDF').CreateCopy(name, source, options=options + ['WRITE_BOTTOMUP=' + pick(['YES', 'NO'])])
    expect_as_gdal(name)


def netcdf_of_xarray(name, shape):
    form = pick(['NETCDF3_CLASSIC', 'NETCDF3_64BIT', 'NETCDF3_64BIT_DATA', 'NETCDF3_64BIT_DATA', 'NETCDF4', 'NETCDF4',
                 'NETCDF4_CLASSIC'])
    wide = form in ('NETCDF4', 'NETCDF3_64BIT_DATA')
    kind = pick(['i1', 'i2', 'i4', 'f4', 'f8'] + ['u1', 'u2', 'u4', 'i8'] * wide)
    values = stored_numbers(kind, shape)
    units, down = pick(['', 'm', 'meters', 'ft', 'cm']), sometimes()
    attributes = {'units': units} if units else {}
    if down:
        attributes.update(pick([{'positive': 'down'}, {'standard_name': 'sea_floor_depth_below_geoid'}]))
    if sometimes(.6):
        number = pick([numpy.float32, numpy.float64])
        attributes.update(scale_factor=number(pick([.1, -.5, 2])), add_offset=number(pick([0, -1000.25])))
    fill = None
    if sometimes(.6):
        marker = numpy.dtype(kind).type(pick([-9999, 1e20, numpy.nan]) if kind[0] == 'f' else pick([0, 99]))
        values[holes(shape)] = marker
        if sometimes():
            attributes['missing_value'] = marker
        else:
            fill = marker
    elif kind == 'i1':
        attributes['_Unsigned'] = 'true'
    names = pick([('lon', 'lat'), ('longitude', 'latitude'), ('x', 'y')])
    axes = [(start + pick([.125, 1 / 60]) * numpy.arange(count))[::pick([1, -1])]
            for start, count in [(random.uniform(-170, 160), shape[1]), (random.uniform(-50, 50), shape[0])]]
    group = pick([None, None, 'survey/grid']) if form == 'NETCDF4' else None
    storage = {}
    if form.startswith('NETCDF4') and sometimes(.7):
        methods = ['zlib'] + ['zstd'] * bool(getattr(netCDF4, '__has_zstandard_support__', False))
        storage = dict(compression=pick(methods), shuffle=sometimes(), chunksizes=(1, 2, 2) if sometimes(.1) else None)
    with netCDF4.Dataset(name, 'w', format=form) as file:
        home = file.createGroup(group) if group else file
        for label, axis in zip(names, axes):
            home.createDimension(label, len(axis))
            home.createVariable(label, 'f8', (label,))[:] = axis
        home.createDimension('time', pick([1, None]))
        if sometimes():
            home.createVariable('time', 'i2', ('time',))[:] = [1]
        order = pick([1, -1])
        if storage and not home.has_zstd_filter():
            storage['compression'] = 'zlib'
        variable = home.createVariable('z', kind, ('time',) + names[::order], fill_value=fill, **storage)
        variable.set_auto_maskandscale(False)
        variable.setncatts(attributes)
        variable[0] = values.T if order == 1 else values
    with xarray.open_dataset(name, group=group) as grid:
        grid.load()
    if form != 'NETCDF3_64BIT_DATA' and '_Unsigned' not in attributes and sometimes(.5):
        grid.z.encoding = {key: value for key, value in grid.z.encoding.items()
                           if key in ('dtype', 'scale_factor', 'add_offset', '_FillValue', 'missing_value', 'zlib')}
        grid.to_netcdf(name, format=form, group=group)
    with xarray.open_dataset(name, group=group) as grid:
        z = grid.z[0].transpose(*names[::-1]).values.astype(float)
        expect(name, grid[names[0]].values, grid[names[1]].values, z * METRES[units] * (-1 if down else 1))


if __name__ == '__main__':
    warnings.simplefilter('ignore')
    gdal.UseExceptions()
    gdal.PushErrorHandler('CPLQuietErrorHandler')
    os.chdir(sys.argv[1])
    random.seed(int(sys.argv[2]))
    numpy.random.seed(int(sys.argv[2]))
    for case in range(int(sys.argv[3])):
        write = [geotiff, netcdf_of_xarray, geotiff, netcdf_of_xarray, geotiff, netcdf_of_gdal][case % 6]
        write('%03d.%s' % (case, 'tif' if write is geotiff else 'nc'), (random.randint(2, 50), random.randint(2, 70)))
