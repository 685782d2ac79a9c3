from __future__ import absolute_import, division, print_function

import datetime
import os

import numpy
from clawpack.geoclaw import met
from clawpack.geoclaw.surge.storm import Storm
from support import Case, read, write

SAMPLES = os.path.join(os.path.dirname(os.path.abspath(__file__)), '../../../src/test/resources/storms')


def settings(path):
    return [line.split('#')[0].strip() for line in read(path).splitlines()]


def gridded(file_format, *paths):
    storm = Storm()
    storm.file_format, storm.file_paths = file_format, list(paths)
    storm.time_offset = numpy.datetime64('2012-08-29T01:00')
    return storm


class GriddedStorms(Case):
    def test_the_descriptor_is_that_of_514_unless_a_setting_needs_the_next(self):
        storm = gridded('NWS12', 'a.PRE', 'a.WIN')
        storm.scaling, storm.window_type, storm.window = [1.1, 0.8], 'custom', [-63, 25, -61, 28]
        storm.write('a.storm', file_format='data')
        paths = [os.path.abspath('a.PRE'), os.path.abspath('a.WIN')]
        start = ['', '2012-08-29T01:00:00', '1', '2', '1.1 0.8']
        self.assertEqual(start + ['1', '1.0', '-63.0, 25.0, -61.0, 28.0', '', '', '', ''] + paths, settings('a.storm'))
        storm.x_shift = 0.5
        self.refuses(ValueError, 'use crop_extent', storm.write_data, 'b.storm')
        storm.window_type, storm.window, storm.crop_extent = 0, None, [-63, -61, 25, 28]
        storm.gridded.write_data('b.storm')
        self.assertEqual(start + ['1.0', '-63.0 -61.0 25.0 28.0', '1.0', '0.5', '0.0', '', '', ''] + paths,
                         settings('b.storm'))
        for name in 'a.storm', 'b.storm':
            Storm(name, 'data').write('c.storm', 'data')
            self.assertEqual(read(name), read('c.storm'))

    def test_a_netcdf_file_is_described(self):
        storm = gridded('netcdf', os.path.join(SAMPLES, 'era5-packed.nc'))
        storm.write_data('a.storm')
        self.assertEqual(['longitude latitude time', 'u10 v10 msl'], settings('a.storm')[10:12])
        storm.file_paths = [os.path.join(SAMPLES, 'regional.nc')]
        storm.gridded.write_data('a.storm', var_mapping={'wind_v': 'uas'})
        self.assertIn('var_name=psl  geoclaw_role=pressure  scale_factor=100.0', read('a.storm'))
        forcing = met.GriddedMetForcing.read_data('a.storm')
        self.assertEqual(('t', -3600, True), (forcing.met_time_name, forcing.met_time_offset, forcing.met_y_increasing))
        self.assertEqual({'wind_u': 'uas', 'wind_v': 'uas', 'pressure': 'psl'}, forcing.met_variable_map)
        self.refuses(ValueError, 'has no variable P', storm.write_data, 'a.storm', var_mapping={'pressure': 'P'})

    def test_owi_files_are_written_and_read(self):
        field = numpy.arange(18.).reshape((2, 3, 3))
        times = [datetime.datetime(2012, 8, 31, 23, 30), datetime.datetime(2012, 9, 1)]
        data = met.OWIData(times, [-120.5, -120.25, -120.], [8., 8.5, 9.], -field, field / 2, 1e5 + field)
        met.GriddedMetForcing().to_owi(data, 'a.PRE', 'a.WIN').write_data('a.storm')
        self.assertEqual('2012-08-31T23:30:00', settings('a.storm')[1])
        lines = read('a.PRE').splitlines()
        self.assertEqual('2012083123     2012090100', lines[0][55:])
        self.assertEqual('iLat=   3iLong=   3DX=0.2500DY=0.5000SWLat=  8.0000SWLon=-120.500DT=201208312330', lines[1])
        write('a.PRE', read('a.PRE').replace(' 1000.0100', '1000.01000'))
        back = met.data_storms.read_owi('a.PRE', 'a.WIN')
        for name in 'longitude', 'latitude', 'wind_u', 'wind_v', 'pressure':
            self.assertClose(getattr(data, name), getattr(back, name), 1e-9)
        self.assertEqual(back.time[0], met.GriddedMetForcing.from_owi('a.PRE', 'a.WIN').time_offset)
        self.refuses(ValueError, 'record 1 must have 9 values', met.data_storms.read_owi, 'a.WIN', 'a.PRE')
        data.latitude = [9., 8.5, 8.]
        self.refuses(ValueError, 'latitude must rise', met.data_storms.write_owi, data, 'a.PRE', 'a.WIN')

    def test_what_is_missing_is_named(self):
        self.refuses(ValueError, 'file_format is None', Storm().write, 'a.storm', 'data')
        self.refuses(ValueError, 'file_paths has 1 paths', gridded('owi', 'a.PRE').write_data, 'a.storm')
        storm = gridded('owi', 'a.PRE', 'a.WIN')
        storm.time_offset = 0.
        self.refuses(ValueError, 'must be the date that becomes t = 0', storm.write_data, 'a.storm')
