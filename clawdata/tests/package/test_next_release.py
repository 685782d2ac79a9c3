"""What scripts for GeoClaw's next release ask of the package."""
from __future__ import absolute_import, division, print_function

import datetime
import os
import random

import numpy
from clawpack.clawutil.data import ClawRunData
from clawpack.geoclaw import data, units
from clawpack.geoclaw._terrain import netcdf
from clawpack.geoclaw.dtopotools import DTopography
from clawpack.geoclaw.topotools import Topography, topo1writer, topo3writer
from support import Case, read, write

HOLED = '3 ncols\n2 nrows\n0 xlower\n0 ylower\n1 cellsize\n-9999 nodata_value\n1 -9999 3\n4 5 6\n'


def plane(x, y):
    return 100 * x + y


def made(kind, **attributes):
    result = kind()
    for name, value in attributes.items():
        setattr(result, name, value)
    return result


def values(path):
    """The lines of a data file, without comments, labels or directories."""
    lines = [' '.join(line.split('#')[0].split('=:')[0].split()) for line in read(path).splitlines()]
    return [line.replace(os.getcwd() + os.sep, '') for line in lines if line]


def quake():
    dtopo = made(DTopography, x=numpy.array([0., 1, 2]), y=numpy.array([5., 7]), times=[10., 40.])
    dtopo.dZ = numpy.arange(12.).reshape((2, 2, 3)) / 4
    return dtopo


class NextRelease(Case):
    def follow(self, release):
        os.environ['JGEOCLAW_CLAWPACK'] = release
        self.addCleanup(os.environ.pop, 'JGEOCLAW_CLAWPACK', None)


class Reading(NextRelease):
    def setUp(self):
        Case.setUp(self)
        topo3writer('a.tt3', plane, 0, 10, 0, 8, 11, 9)

    def test_edits_are_applied_to_every_type(self):
        generator = random.Random(5)
        for path in ('a.xyz', 'a.tt2', 'b.tt3', 'a.nc'):
            Topography('a.tt3').write(path)
            for _ in range(3):
                east, north, up, west, south, step, flip = [int(generator.random() * 3) for _ in range(7)]
                topo = made(Topography, path=path, x_shift=east - 20, y_shift=north, z_shift=up, negate_z=flip == 1,
                            coarsen=step + 1, crop_extent=[east - 20 + west, east - 11.5, north + south, 99])
                x, y = numpy.meshgrid(numpy.arange(west, 9, step + 1), numpy.arange(south, 9, step + 1))
                self.assertClose((-1 if flip == 1 else 1) * plane(x, y) + up, topo.Z)
                self.assertClose([x + east - 20, y + north], [topo.X, topo.Y])
                self.assertEqual((step + 1, step + 1), tuple(topo.delta))

    def test_buffer_and_align(self):
        topo = made(Topography, crop_extent=[2.5, 7, 3, 5], coarsen=2, buffer=1, align=(0, 1))
        topo.read('a.tt3')
        self.assertEqual(([2, 4, 6, 8], [1, 3, 5, 7]), (topo.x.tolist(), topo.y.tolist()))

    def test_a_missing_value_is_not_shifted_or_negated(self):
        write('holed.tt3', HOLED)
        topo = made(Topography, z_shift=10)
        topo.read('holed.tt3', -3)
        self.assertEqual('[[6.0, 5.0, 4.0], [9.0, nan, 7.0]]', str(topo.Z.tolist()))

    def test_filter_region_and_missing_values_follow_the_chosen_release(self):
        write('holed.tt3', HOLED)
        for release, shape, hole in (('5.14', (4, 4), '-9999.0'), ('next', (5, 5), 'nan')):
            self.follow(release)
            self.assertEqual(shape, Topography('a.tt3', filter_region=[2, 6, 1, 5]).Z.shape)
            self.assertEqual(hole, str(float(Topography('holed.tt3').Z[1, 1])))
        self.follow('6')
        self.refuses(ValueError, 'must be 5.14 or next', Topography, 'a.tt3')

    def test_edits_that_make_no_sense_are_named(self):
        for edit, words in ((dict(coarsen=0), 'coarsen of a.tt3 is 0'), (dict(buffer=0.5), 'not a distance'),
                            (dict(crop_extent=[2, 1, 0, 1]), 'x1 < x2'), (dict(align=3), 'have 2 values'),
                            (dict(crop_extent=[20, 30, 0, 1]), 'its x runs from 0 to 10')):
            self.refuses(ValueError, words, made(Topography, **edit).read, 'a.tt3')

    def test_a_deformation_is_shifted_and_negated_but_not_cropped(self):
        quake().write('a.dtt3')
        dtopo = made(DTopography, x_shift=10, y_shift=-5, z_shift=1, negate_z=True)
        dtopo.read('a.dtt3')
        self.assertClose(1 - quake().dZ, dtopo.dZ)
        self.assertEqual(([10, 11, 12], [0, 2]), (dtopo.X[0].tolist(), dtopo.y.tolist()))
        dtopo.write('b.dtt3')
        made(data.DTopoData, dtopofiles=[dtopo]).write()
        self.assertIn('the run will apply that again', self.printed.text)
        self.refuses(NotImplementedError, 'coarsen cannot be applied', made(DTopography, coarsen=2).read, 'a.dtt3')

    def test_units_of_time(self):
        self.assertEqual(36, units.convert(1.5, 'days', 'h'))


class Netcdf(NextRelease):
    def test_a_deformation_keeps_its_times_and_its_datum(self):
        dtopo = quake()
        dtopo.time_reference, dtopo.datum = '2011-03-11T14:46:24+09:00', 'MSL'
        dtopo.write('a.nc', compression=True)
        again = DTopography('a.nc')
        self.assertClose(dtopo.dZ, again.dZ)
        self.assertEqual(([10, 40], [5, 7], 'MSL', datetime.datetime(2011, 3, 11, 5, 46, 24)),
                         (again.times.tolist(), again.y.tolist(), again.datum, again.time_reference))
        self.assertEqual([34, 64], DTopography('a.nc', time_reference='2011-03-11 05:46').times.tolist())

    def test_the_precision_is_chosen(self):
        topo = Topography()
        topo.set_xyZ(numpy.arange(2.), numpy.arange(2.), numpy.full((2, 2), 0.1))
        for dtype, stored in ((None, 0.1), ('float64', 0.1), ('float32', 0.10000000149011612)):
            topo.write('a.nc', z_dtype=dtype)
            self.assertEqual(stored, float(Topography('a.nc').Z[0, 0]))
        self.refuses(ValueError, "'float32' or 'float64'", topo.write, 'a.nc', z_dtype='int32')

    def test_units_and_directions_are_put_right(self):
        axes = netcdf.horizontal_axes([0, 1], [9, 8, 7])
        z = numpy.arange(6.).reshape((3, 2))
        netcdf.write('a.nc', axes, ('z', z, {'units': 'km', 'positive': 'down'}), 'float64', None, None)
        topo = made(Topography, path='a.nc', crop_extent=[0, 1, 7, 8])
        self.assertEqual(([7, 8], [[-4000, -5000], [-2000, -3000]]), (topo.y.tolist(), topo.Z.tolist()))
        self.assertClose(z, Topography('a.nc').Z)
        self.assertIn('not converted to metres', self.printed.text)
        for times, path in (([1, 1.5], 'b.nc'), ([1, 2, 4], 'uneven.nc')):
            netcdf.write(path, [('time', times, {'units': 'hours'})] + axes,
                         ('dz', numpy.array([z] * len(times)), {'units': 'cm'}), 'float64', None, None)
        self.assertClose([z[::-1] / 100] * 2, DTopography('b.nc').dZ)
        made(data.DTopoData, dtopofiles=[[4, 'b.nc']]).write()
        self.assertEqual(
            ['dim_order = time,y,x', 'dt = 1800.0', 'lon_wrap_offset = 0.0', 'scale_factor = 0.01', 't0 = 3600.0',
             'time_name = time', 'var_name = dz', 'x_name = lon', 'y_increasing = False', 'y_name = lat'],
            values('dtopo.data')[11:-1])
        self.refuses(ValueError, 'equal steps', DTopography, 'uneven.nc')


class Entries(NextRelease):
    def setUp(self):
        Case.setUp(self)
        topo1writer('fine.xyz', plane, 0, 2, 0, 2, 5, 5)
        topo3writer('middle.tt3', plane, 0, 4, 0, 4, 5, 5)
        topo3writer('coarse.tt3', plane, 0, 8, 0, 8, 5, 5)

    def written(self, *entries, **settings):
        made(data.TopographyData, topofiles=list(entries), **settings).write()
        return values('topo.data')[2:]

    def test_objects_dicts_and_lists_are_written_coarsest_first(self):
        middle = made(Topography, path='middle.tt3', crop_extent=(1, 3, 0, 2.5), z_shift=-0.1, negate_z=True)
        entries = [1, 'fine.xyz'], middle, dict(topo_path='coarse.tt3', topo_type=-3)
        lines = self.written(*entries)
        self.assertEqual(["'coarse.tt3'", "'middle.tt3'", "'fine.xyz'"], lines[1::10])
        self.assertEqual(['3', '1.0 3.0 0.0 2.5', '1', '0', '0. 0.', '0.0', '0.0', '-0.1', 'T'], lines[12:21])
        again = data.TopographyData()
        again.read()
        self.assertEqual(lines, self.written(*again.topofiles))
        self.assertEqual("'fine.xyz'", self.written(*entries, override_order=True)[1])
        self.assertEqual('', self.printed.text)

    def test_the_run_ranks_files_that_cannot_be_read_yet(self):
        self.assertEqual(['2', 'F', "'middle.tt3'"], self.written(dict(path='middle.tt3'), [3, 'later.tt3'])[:3])

    def test_lists_keep_the_layout_of_5_14_unless_the_next_is_chosen(self):
        self.assertEqual(['1', 'F', "'middle.tt3'", '3'], self.written([3, 'middle.tt3']))
        self.follow('next')
        self.assertEqual(['1', "'middle.tt3'", '3', '0. 0. 0. 0.'], self.written([3, 'middle.tt3'])[:4])

    def test_doubtful_entries_are_reported(self):
        self.written(dict(path='middle.tt3', coarsen=4, datum='MHW'), dict(path='coarse.tt3', datum='MSL'))
        self.assertIn('middle.tt3 takes precedence over coarse.tt3, although coarsen', self.printed.text)
        self.assertIn('different vertical datums (MHW, MSL)', self.printed.text)
        for entry, words in ((dict(path='a.tt3', zshift=1), "did you mean 'z_shift'"), (Topography(), 'has no path'),
                             ('a.tt3', 'a dict or a Topography object'), (dict(path='a.txt'), 'needs a topo_type')):
            self.refuses(ValueError, words, self.written, entry)


class MetData(NextRelease):
    def written(self, **settings):
        made(data.MetData, **settings).write()
        return values('surge.data')[7:]

    def test_met_data_is_surge_data(self):
        run = ClawRunData('geoclaw', 2)
        self.assertIs(run.surge_data, run.met_data)
        run.replace_data('met_data', made(data.MetData, drag_law=2))
        run.write()
        self.assertEqual((2, '2'), (run.surge_data.drag_law, values('surge.data')[1]))

    def test_a_new_setting_brings_the_new_layout(self):
        self.assertEqual(['8', 'None'], self.written(storm_specification_type='holland2008')[2:])
        self.assertEqual(["'parametric'", "'holland2010'"], self.written(storm_subtype='Holland10')[5:7])
        lines = self.written(storm_specification_type=6, storm_time_scale=2., t_ramp_off=60.)
        self.assertEqual(['2.0', '0.0', '60.0', "'parametric'", "'modified_rankine'"], lines[:3] + lines[5:7])
        again = data.MetData()
        again.read()
        self.assertEqual((6, 60), (again.storm_specification_type, again.t_ramp_off))

    def test_a_family_must_agree_with_its_subtype(self):
        self.refuses(ValueError, "of the family 'parametric'", self.written, storm_family='none', storm_subtype='cle')
        self.refuses(ValueError, "storm_subtype is 'none'", self.written, storm_family='parametric')
