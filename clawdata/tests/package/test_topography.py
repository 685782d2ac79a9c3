from __future__ import absolute_import, division, print_function

import os
import random

import numpy
from clawpack.amrclaw import region_tools
from clawpack.geoclaw import marching_front, nonuniform_grid_tools, topotools, units, util
from support import Case, read, write


def slope(x, y):
    return x - 100 * y


def sample():
    topo = topotools.Topography(topo_func=slope)
    topo.x, topo.y = numpy.linspace(0, 10, 11), numpy.linspace(2, 4, 5)
    return topo


class Files(Case):
    def test_every_type_and_header_reads_back(self):
        topo = sample()
        for kind in (1, 2, 3, -1, -3):
            for style in ('geoclaw', 'arcgis'):
                topo.write('a.txt', kind, header_style=style)
                again = topotools.Topography('a.txt', kind)
                self.assertClose([topo.X, topo.Y, topo.Z], [again.X, again.Y, again.Z])
        self.assertClose(-topo.Z, topotools.Topography('a.txt', 3).Z)

    def test_files_start_in_the_north_west(self):
        topotools.topo3writer('a.tt3', slope, 0, 1, 2, 3, 2, 2)
        self.assertEqual('2 ncols 2 nrows 0.000000000000000e+00 xlower 2.000000000000000e+00 ylower '
                         '1.000000000000000e+00 cellsize -99999 nodata_value '
                         '-3.0000000e+02 -2.9900000e+02 -2.0000000e+02 -1.9900000e+02'.split(), read('a.tt3').split())
        topotools.topo1writer('a.xyz', slope, 0, 1, 2, 3, 2, 2)
        self.assertEqual(['0.0 3.0 -300.0', '1.0 3.0 -299.0'], read('a.xyz').splitlines()[:2])

    def test_a_corner_header_moves_the_points_and_missing_values_can_be_masked(self):
        write('a.asc', 'NCOLS 2\r\nNROWS 2\r\nXLLCORNER 10\r\nYLLCORNER 20\r\nCELLSIZE 2\r\n'
                       'NODATA_VALUE -9\r\n1 -9 3 4')
        topo = topotools.Topography('a.asc', mask=True)
        self.assertEqual(([11, 13, 21, 23], 'llcorner'), (list(topo.extent), topo.grid_registration))
        self.assertEqual([[3, 4], [1, None]], topo.Z.tolist())
        topotools.swapheader('a.asc', 'b.asc')
        self.assertEqual(['2', 'ncols'], read('b.asc').split()[:2])

    def test_what_is_masked_or_nan_is_written_as_missing(self):
        topo = sample()
        topo.Z = numpy.ma.masked_where(topo.X == 0, numpy.where(topo.X == 1, numpy.nan, topo.Z))
        topo.write('a.tt3', Z_format='%i')
        self.assertEqual(['-99999', '-99999', '-398'], read('a.tt3').splitlines()[6].split()[:3])

    def test_numbers_have_the_digits_that_python_gives_them(self):
        generator = random.Random(2)
        values = [0., 0.5, 2.5, -0.0004, 9.9996, 1e5, 123456.5] + [
            generator.uniform(-1, 1) * 10 ** generator.randint(-8, 12) for _ in range(48)]
        topo = sample()
        topo.Z = numpy.array(values).reshape((5, 11))[::-1]
        for layout in ('%15.7e', '%.3f', '%g', '%+012.4E', '%1i'):
            topo.write('a.tt2', Z_format=layout)
            self.assertEqual([layout % value for value in values], read('a.tt2').splitlines()[6:])

    def test_faults_are_named_and_lose_nothing(self):
        write('a.tt3', '2 ncols\n2 nrows\n0 xlower\n0 ylower\n1 cellsize\n-9 nodata_value\n1 2\n3 x\n')
        before = read('a.tt3')
        self.refuses(ValueError, "a.tt3, line 8: 'x' is not a number", topotools.Topography, 'a.tt3')
        self.refuses(IOError, 'absent.tt3', topotools.Topography, 'absent.tt3')
        topo = sample()
        self.refuses(ValueError, 'not a format for one number', topo.write, 'a.tt3', Z_format='%f %f')
        topo.Z = topo.Z + numpy.inf
        self.refuses(ValueError, 'whole number', topo.write, 'a.tt3', Z_format='%i')
        topo.x = topo.x ** 2
        self.refuses(ValueError, 'evenly spaced', topo.write, 'a.tt3')
        self.assertEqual((['a.tt3'], before), (os.listdir('.'), read('a.tt3')))

    def test_netcdf_is_written_and_read_but_read_netcdf_needs_netcdf4(self):
        sample().write('a.nc')
        self.assertClose(sample().Z, topotools.Topography('a.nc').Z)
        try:
            import netCDF4  # noqa: F401
        except ImportError:
            self.refuses(NotImplementedError, 'netCDF4', topotools.read_netcdf, 'a.nc')
            return
        self.assertClose([[-298, -296], [-398, -396]], topotools.read_netcdf('a.nc', None, [2, 5, 3, 4], 2).Z)


class Grids(Case):
    def test_crop(self):
        topo = sample()
        self.assertEqual([3, 4, 5], topo.crop([2.5, 5, 0, 9]).x.tolist())
        part = topo.crop([2.5, 7, 3, 9], coarsen=2, buffer=1, align=(0, 0))
        self.assertEqual(([2, 4, 6, 8], [2, 3, 4]), (part.x.tolist(), part.y.tolist()))
        self.assertClose(slope(part.X, part.Y), part.Z)
        self.assertIsNone(topo.crop([20, 30, 0, 9]))

    def test_a_function_is_bilinear_inside_and_nan_outside(self):
        values = sample().make_function()(numpy.array([0.25, 10, 11]), 2.2)
        self.assertClose([-219.75, -210], values[:2])
        self.assertTrue(numpy.isnan(values[2]))

    def test_a_flood_does_not_cross_a_dike_or_a_corner(self):
        z = numpy.array([[-9, -1, 5, -1], [5, -1, 5, -1], [-1, 5, -1, -1]])
        wet = marching_front.select_by_flooding(z)
        self.assertEqual([[1, 1, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0]], wet.tolist())
        shore = marching_front.select_by_flooding(z, z > 99, wet, Z1=0, Z2=10, max_iters=1)
        self.assertEqual([[1, 1, 1, 0], [1, 1, 1, 0], [0, 1, 0, 0]], shore.tolist())

    def test_a_ruled_rectangle_covers_the_points_that_it_was_made_from(self):
        X, Y = numpy.meshgrid(numpy.arange(6.), numpy.arange(5.))
        chosen = (abs(X - 2) + abs(Y - 2) <= 1) * 1
        for ixy in ('x', 2):
            for method in (0, 1):
                region_tools.ruledrectangle_covering_selected_points(X, Y, chosen, ixy, method).write('a.data')
                region = region_tools.RuledRectangle('a.data')
                self.assertEqual((1 - chosen).tolist(), (region.mask_outside(X, Y) * 1).tolist())
                self.assertEqual([0.5, 3.5] * 2 if method == 0 else [1, 3] * 2, region.bounding_box())
        self.refuses(ValueError, 'must increase', region_tools.RuledRectangle, slu=[[1, 0, 1], [1, 0, 1]])

    def test_cells_take_equal_times_to_cross(self):
        bottom = nonuniform_grid_tools.make_pwlin_topo_fcn([(0, -400), (50, -400), (50.001, -100), (60, -100)])
        nonuniform_grid_tools.make_celledges_cfl(0, 100, 300, bottom, 1)
        to_x, count, edges = nonuniform_grid_tools.make_mapc2p()
        self.assertClose([301, 100, 2], [count, to_x(1.), (edges[1] - edges[0]) / (edges[-1] - edges[-2])], 1e-6)

    def test_the_sphere_and_units(self):
        self.assertClose(6367.5e3 * numpy.pi / 2, util.haversine((0, 0), (90, 45)), 1e-6)
        self.assertClose(7, util.inv_haversine(util.haversine(0, 10, 7, 20), 0, 10, 20), 1e-9)
        self.assertClose(270, util.bearing(5, 0, 0, 0))
        self.assertClose([[-190, -180, -170], [0, 0, 0]], util.gctransect(170, 0, -170, 0, 3))
        self.assertClose([1.852, 373.15], [units.convert(1, 'nmi', 'km'), units.convert(212, 'F', 'K')])
        self.refuses(ValueError, "'km' cannot be converted to 'Pa'", units.convert, 1, 'km', 'Pa')
