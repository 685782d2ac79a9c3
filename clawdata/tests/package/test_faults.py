from __future__ import absolute_import, division, print_function

import os
import unittest

import numpy
from clawpack.geoclaw import _utm, dtopotools
from sample_runs import fill
from support import Case, read, write

SHARED = os.environ.get('TEST_SHARED', '')
X, Y = numpy.array([141.7, 142.4]), numpy.array([38.1])

# Computed by Clawpack 5.14.0: the uplift of `thrust` at X, Y.
UPLIFTS = {
    'top center': [0.411603579653, 0.342775975393],
    'centroid': [-0.632679706599, 1.060816071778],
    'bottom center': [-0.449530384694, 2.313040338477],
    'noaa sift': [-0.499975073272, 1.547455717788],
    'top upstrike corner': [0.577648950314, 0.393073774396],
}

UCSB = '''#Fault_segment= 1 nx(Along-strike)= 2 Dx= 25.00km ny(downdip)= 1 Dy= 20.00 km
#Lon. Lat. Depth
''' + '1 2 3\n' * 5 + '''#Lat. Lon. depth slip rake strike dip t_rup t_ris t_fal mu
38.0 142.0 9.0 150.0 90 198 10 4.0 1.0 3.0 0.3E+12
37.8 141.9 9.0 250.0 80 198 10 8.0 2.0 2.0 0.3E+12
'''


def thrust(anchor='top center', **changes):
    values = dict(longitude=142., latitude=38., depth=25e3, strike=198., dip=21., rake=70., slip=7., length=90e3,
                  width=40e3, coordinate_specification=anchor)
    return fill(dtopotools.SubFault(), **dict(values, **changes))


class Uplift(Case):
    def test_each_anchor_gives_the_uplift_that_clawpack_does(self):
        for anchor in UPLIFTS:
            self.assertClose([[UPLIFTS[anchor]]], thrust(anchor).okada(X, Y).dZ, 1e-10)

    def test_a_static_rupture_has_one_time_or_starts_from_nothing(self):
        fault = dtopotools.Fault([thrust(depth=25., length=90., width=40.), thrust(slip=1e-4)],
                                 {'depth': 'km', 'length': 'km', 'width': 'km'})
        self.assertClose([[[0, 0]], [UPLIFTS['top center']]], fault.create_dtopography(X, Y).dZ, 1e-10)
        self.refuses(ValueError, "set rupture_type = 'kinematic'", fault.create_dtopography, X, Y, [0, 1, 2])

    def test_a_kinematic_rupture_follows_the_rise(self):
        fault = fill(dtopotools.Fault([thrust(rupture_time=2., rise_time=4., rise_time_starting=1.)]),
                     rupture_type='kinematic')
        dtopo = fault.create_dtopography(X, Y, [2., 2.5, 3., 4.5, 9.])
        self.assertClose([0, 1 / 16, 1 / 4, 13 / 16, 1], dtopo.dZ[:, 0, 0] / UPLIFTS['top center'][0], 1e-10)
        self.assertClose((dtopo.dZ[3] + 2 * dtopo.dZ[4]) / 3, dtopo.dZ_at_t(7.5))
        self.assertClose([0.25, 0.75], dtopotools.rise_fraction([0.5, 2.5], 0, 4, 1, 'linear'))

    def test_the_pieces_of_a_plane_add_up_to_it(self):
        for anchor in UPLIFTS:
            whole = thrust(anchor, latitude=0., length=9e3, width=4e3, depth=5e3)
            pieces = dtopotools.SubdividedPlaneFault(whole, 3, 2)
            x, y = numpy.array([141.95, 142.02]), numpy.array([0.01])
            self.assertClose(whole.okada(x, y).dZ, pieces.create_dtopography(x, y, [1]).dZ, 1e-5)
        self.assertClose(8.5, dtopotools.SubdividedPlaneFault(whole, 3, 2, lambda a, b: a + b, 10 ** 21.8).Mw())

    def test_a_triangle_has_the_strike_and_dip_of_its_plane(self):
        corners = thrust(longitude=141., latitude=0., length=9e3, width=4e3).corners[:3]
        for order in (corners, corners[::-1]):
            triangle = dtopotools.SubFault()
            triangle.set_corners(order, '54')
            # The sphere of the corners and the ellipsoid of the projection differ by parts in a thousand.
            self.assertClose([198, 21, 18], [triangle.strike, triangle.dip, triangle.length ** 2 / 1e6], 0.2)

    def test_the_projection_has_the_length_of_the_meridian(self):
        self.assertClose([0, 0.9996 * 4984944.378], _utm.project(-123, 45, _utm.central_meridian('10T', 0)), 1e-3)
        self.assertClose([333978.557, 0], _utm.project(6, 0, _utm.central_meridian(None, 5)), 1e-3)

    def test_an_incomplete_subfault_is_named(self):
        self.refuses(ValueError, 'needs a value for rake', thrust(rake=None).okada, X, Y)
        self.refuses(ValueError, "coordinate_specification is 'middle'", thrust('middle').okada, X, Y)
        self.refuses(ValueError, 'not a finite number', thrust(dip=numpy.nan).okada, X, Y)

    @unittest.skipUnless(os.path.isdir(os.path.join(SHARED, 'cases', 'tohoku')), 'the reference cases are absent')
    def test_tohoku_has_the_digits_of_its_reference_case(self):
        fault = dtopotools.UCSBFault(os.path.join(SHARED, 'observations', 'sources', 'tohoku_ucsb.txt'))
        fault.create_dtopography(numpy.linspace(140, 146, 121), numpy.linspace(35, 41, 121), [1.]).write('a.dtt3')
        self.assertTrue(read(os.path.join(SHARED, 'cases', 'tohoku', 'input', 'ucsb.dtt3')).split()
                        == read('a.dtt3').split())


class Files(Case):
    def test_each_type_of_dtopo_reads_back(self):
        dtopo = dtopotools.Fault([thrust()]).create_dtopography(X, numpy.array([37.5, 38, 38.5]))
        for kind in (1, 2, 3):
            dtopo.write('a.txt', kind, '%.9f')
            again = dtopotools.DTopography('a.txt', kind)
            for name in ('times', 'X', 'Y', 'dZ'):
                self.assertClose(getattr(dtopo, name), getattr(again, name), 1e-9)
        self.assertClose([0, dtopo.dZ[1, 1, 0] / 2, dtopo.dZ[1, 1, 0]],
                         dtopo.make_function()(141.7, 38, numpy.array([-1, 0.5, 99])))

    def test_one_dimension(self):
        piece = fill(dtopotools.SubFault1d(), longitude=0., depth=1e4, dip=10., width=5e4, slip=1.)
        plane = dtopotools.Fault1d([piece]).create_dtopography(numpy.array([0., 0.1, 0.2]), numpy.array([0., 1.]))
        line = fill(dtopotools.DTopography1d(), x=plane.x, times=plane.times, dZ=plane.dZ[:, 0, :])
        for kind in (2, 3):
            line.write('a.txt', kind)
            self.assertClose(line.dZ, dtopotools.DTopography1d('a.txt', kind).dZ, 1e-7)
        self.assertGreater(line.dZ[1, 0], 0.3)

    def test_csv_as_a_spreadsheet_saves_it(self):
        write('a.csv', b'\xef\xbb\xbf"Longitude",Latitude,Depth (km),Length,Width,Strike,Dip,Rake,Slip,Note\r\n'
                       b'142, 38,25,9e4,4e4,198,21,70,"7","big, old"\r\n,,,,,,,,,\r\n')
        fault = dtopotools.CSVFault()
        fault.read('a.csv', {'depth': 'km'})
        self.assertClose([[UPLIFTS['top center']]], fault.create_dtopography(X, Y, [1]).dZ, 1e-10)
        self.assertEqual(1, self.printed.text.count('warning'))
        fault.read('a.csv')
        self.assertIn('the heading of depth and input_units disagree; it is read in m', self.printed.text)

    def test_csv_with_semicolons_has_no_decimal_commas(self):
        write('a.csv', 'depth;slip\n# a comment\n1.5;2\n')
        fault = dtopotools.CSVFault()
        fault.read('a.csv')
        self.assertEqual([(1.5, 2)], [(s.depth, s.slip) for s in fault.subfaults])
        write('a.csv', 'depth;slip\n1,5;2\n')
        self.refuses(ValueError, "depth is '1,5'", fault.read, 'a.csv')

    def test_a_bad_table_is_refused_at_its_line(self):
        for rows, words in (('1,2\n\n3,x', "line 4: slip is 'x'"), ('1,2\n3,4,5', 'line 3: has 3 columns'),
                            ('1,"2\n3,4', 'line 2: its quotes'), ('', 'has no subfaults'),
                            ('#N/A,2\n3,4', "line 2: depth is '#N/A'"), ('1,inf', "line 2: slip is 'inf'")):
            write('a.csv', 'depth,slip\n' + rows)
            self.refuses(ValueError, words, dtopotools.CSVFault().read, 'a.csv')

    def test_a_fault_reads_what_it_wrote_in_other_units(self):
        dtopotools.Fault([thrust()]).write('a.txt', column_list=['dip', 'depth'], output_units={'depth': 'km'})
        fault = dtopotools.Fault()
        fault.read('a.txt', {'dip': 0, 'depth': 1}, skiprows=3, input_units={'depth': 'km'}, defaults={'slip': 2})
        self.assertEqual([(21, 25e3, 2)], [(s.dip, s.depth, s.slip) for s in fault.subfaults])

    def test_ucsb(self):
        write('a.txt', UCSB + UCSB.replace('25.00', '30.00'))
        last = dtopotools.UCSBFault('a.txt').subfaults[3]
        self.assertClose([141.9, 9e3, 30e3, 2.5, 4, 3],
                         [last.longitude, last.depth, last.length, last.slip, last.rise_time, last.mu / 1e10])
        write('a.txt', UCSB[:UCSB.index('37.8')])
        self.refuses(ValueError, 'line 1: announces 2 x 1 subfaults, but 1 follow', dtopotools.UCSBFault, 'a.txt')

    def test_sift(self):
        write('table.dat', '# Sources\n# Name, ...\nzza1, none, 502.0, 38.0, 1.0, 198, 21, 25, 90, 40, 70\n')
        fault = dtopotools.SiftFault({'zza1': 7}, -360, 'table.dat')
        self.assertClose([[UPLIFTS['noaa sift']]], fault.create_dtopography(X, Y, [1]).dZ, 1e-10)
        self.refuses(KeyError, 'did you mean', fault.set_subfaults, {'zza2': 1})
