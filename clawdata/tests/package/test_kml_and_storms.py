from __future__ import absolute_import, division, print_function

import datetime
import os

import numpy
import sample_runs
from clawpack.amrclaw.region_tools import RuledRectangle
from clawpack.geoclaw import kmltools, topotools
from clawpack.geoclaw.surge.storm import Storm
from support import Case, read, write

# An invented storm. Its second time has two lines, and its third has no radius of maximum wind.
ATCF = '''\
AL, 30, 2001083118,   , BEST,   0, 172N,  370W,  30, 1006, TD,   0,    ,    0,    0,    0,    0, 1011,    0,  90,
AL, 30, 2001090100,   , BEST,   0, 173S, 1384E,  70,  990, HU,  34, NEQ,  120,   60,    0,   60, 1011,  250,   0,
AL, 30, 2001090100,   , BEST,   0, 173S, 1384E,  70,  990, HU,  50, NEQ,   30,   30,    0,   30, 1011,  200,  20,
AL, 30, 2001090106,   , BEST,   0, 180N,  400W,  40, 1000, TS
'''
HURDAT = '''\
AL302001,   INVENTED,   2,
20010831, 1800,  , TD, 17.2N,  37.0W,  30, 1006, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -999
20010901, 0130, L, HU, 17.3N,  38.4W,  70,  990, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,   20
'''


def rows(path):
    return [[float(word) for word in line.split()] for line in read(path).splitlines()[3:]]


class Kml(Case):
    def test_every_input_gets_its_file(self):
        run = sample_runs.plane()
        run.write()
        RuledRectangle(rect=[1, 2, 3, 4]).write('bay.data')
        topotools.topo3writer('a.asc', numpy.add, 190, 191, 2, 3, 2, 2)
        kmltools.make_input_data_kmls(run)
        self.assertEqual('Domain FlagRegion_00 Region_00 a bay fgmax0002 fgmax0003 fgmax0005 fgmax0007 fgout0001 '
                         'fgout0002 gauges'.split(), sorted(name[:-4] for name in os.listdir('.') if '.kml' in name))
        self.assertIn('-169.000000000,3.000000000,0', read('a.kml'))
        self.assertIn('<name>Gauge 70000</name>', read('gauges.kml'))
        self.assertIn('no KML is made for quake.dtt3', self.printed.text)

    def test_names_are_escaped(self):
        kmltools.box2kml(((0, 1), (2, 3)), 'a.kml', 'A & <B>')
        self.assertIn('<name>A &amp; &lt;B&gt;</name>', read('a.kml'))


class Storms(Case):
    def test_atcf_becomes_a_geoclaw_storm(self):
        write('a.dat', ATCF)
        for landfall, mark in ((datetime.datetime(2001, 9, 1, 1), ' '), (numpy.datetime64('2001-09-01T01'), 'T')):
            storm = Storm('a.dat', file_format='ATCF')
            storm.time_offset = landfall
            storm.write('a.storm', file_format='geoclaw')
            self.assertEqual(['2', '2001-09-01%s01:00:00' % mark, ''], read('a.storm').splitlines()[:3])
            self.assertClose([[-25200, -37, 17.2, 15.4333332, 166680, 100600, 500e3],
                              [-3600, 138.4, -17.3, 36.0111108, 37040, 99000, 463000]], rows('a.storm'))
        self.assertEqual([0, 1, 0], storm.category().tolist())
        self.assertClose(80 * 1852, storm.wind_speeds[1, 1])
        Storm('a.storm', 'geoclaw').write('b.storm')
        self.assertEqual(read('a.storm'), read('b.storm'))

    def test_what_is_unknown_is_filled_or_refused(self):
        write('a.dat', ATCF)
        self.refuses(ValueError, 'max_wind_radius is not known', Storm('a.dat').write, 'a.storm', skip=False)
        Storm('a.dat').write('a.storm', max_wind_radius_fill=lambda t, storm: 5e4)
        self.assertEqual([43200, 5e4], rows('a.storm')[2][:5:4])

    def test_hurdat_counts_from_landfall(self):
        write('a.txt', HURDAT)
        Storm('a.txt', 'hurdat').write('a.storm', fill_dict={'max_wind_radius': lambda t, storm: 1.})
        self.assertEqual([[-27000, 1], [0, 37040]], [row[:5:4] for row in rows('a.storm')])

    def test_faults_and_missing_formats_are_named(self):
        write('a.dat', ATCF.replace('180N', '180'))
        self.refuses(ValueError, "a.dat, line 4: '180' is not a number followed by N or S", Storm, 'a.dat')
        self.refuses(NotImplementedError, 'Storm.read_ibtracs is not supported', Storm, 'a.dat', 'IBTrACS')
