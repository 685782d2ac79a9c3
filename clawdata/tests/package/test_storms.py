from __future__ import absolute_import, division, print_function

import datetime
import gzip
import random

import numpy
from clawpack.geoclaw import met, surge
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

    def test_fixes_that_are_left_out_are_reported(self):
        write('a.dat', ATCF)
        Storm('a.dat').write('a.storm', max_wind_radius_fill=lambda t, storm: float('nan'))
        self.assertEqual(2, len(rows('a.storm')))
        self.assertIn("leaves out 1 of the storm's 3 fixes, the first at 2001-09-01T06:00:00", self.printed.text)

    def test_times_from_1970_keep_their_seconds(self):
        write('a.dat', ATCF)
        storm = Storm('a.dat')
        storm.t, storm.time_offset = numpy.array([1234567891., 1234567894.5, 1234567899.]), 0.
        storm.write('a.storm')
        self.assertEqual([1234567891, 1234567894.5], [row[0] for row in rows('a.storm')])

    def test_the_classes_of_the_next_release_write_the_same_file(self):
        write('a.dat', ATCF)
        Storm('a.dat').write('a.storm')
        track = met.StormTrack.read_atcf('a.dat')
        met.ParametricMetForcing(track=track).write_geoclaw('b.storm')
        met.ParametricMetForcing.read_geoclaw('b.storm').write_geoclaw('c.storm')
        self.assertEqual([read('a.storm')] * 2, [read('b.storm'), read('c.storm')])
        self.assertEqual((30, -37), (track.id, track.center[0, 0]))
        self.assertTrue(met.Storm is Storm and surge.track is met.track)


def deck(time, north=200, minutes='', technique='BEST', lead=0, number=1, name='ONE', wind=90):
    return 'AL, %02d, %s, %2s, %s, %3d, %3dN,  900W, %d,  950, HU, 34, NEQ, 9, 9, 9, 9, 1008, 200, 20,%s %s,\n' % (
        number, time, minutes, technique, lead, north, wind, ' 0,' * 7, name)


def seconds(storm):
    return [float((time - storm.t[0]) / numpy.timedelta64(1, 's')) for time in storm.t]


def latitudes(storm):
    return [round(y, 6) for y in storm.eye_location[:, 1].tolist()]


class Decks(Case):
    def read(self, *lines, **choice):
        write('a.dat', ''.join(lines))
        return Storm('a.dat', 'ATCF', **choice)

    def test_a_best_track_keeps_its_minutes_in_any_order(self):
        generator = random.Random(3)
        for _ in range(5):
            minutes = sorted(set(int(generator.random() * 1440) for _ in range(12)))
            lines = [deck('20300901%02d' % (minute // 60), minutes=minute % 60 or '') for minute in minutes]
            lines.sort(key=lambda line: generator.random())
            self.assertEqual([60 * (minute - minutes[0]) for minute in minutes], seconds(self.read(*lines)))
        self.refuses(ValueError, 'line 1: the fourth field', self.read, deck('2030090100', minutes=75))

    def test_the_fourth_field_of_a_forecast_is_not_minutes(self):
        storm = self.read(deck('2030090100'), deck('2030090100', 205, '03', 'OFCL', 12))
        self.assertEqual([0, 43200], seconds(storm))

    def test_a_negative_value_is_not_known(self):
        self.assertTrue(numpy.isnan(self.read(deck('2030090100', wind=-999)).max_wind_speed[0]))

    def test_a_deck_may_be_gzipped(self):
        with gzip.open(self.directory + '/a.dat.gz', 'wb') as out:
            out.write(ATCF.encode('ascii'))
        self.assertEqual([17.2, -17.3, 18], latitudes(Storm('a.dat.gz')))
        with open('a.dat.gz', 'rb') as whole:
            write('cut.gz', whole.read()[:60])
        self.refuses(ValueError, 'cut short', Storm, 'cut.gz')

    def test_forecasts_of_different_models_are_not_mixed(self):
        lines = [deck('2030090100', 200, '01', 'CARQ'), deck('2030090100', 290, '03', 'AVNO', 6),
                 deck('2030090100', 150, '03', 'HWRF', 12), deck('2030090100', 210, '03', 'OFCL', 12)]
        self.assertEqual([20, 21], latitudes(self.read(*lines)))
        self.assertIn('the official one, OFCL, is read', self.printed.text)
        self.assertEqual([15], latitudes(self.read(*lines, technique='hwrf')))
        self.refuses(ValueError, '2 techniques: AVNO, HWRF; choose one with technique', self.read, *lines[:3])

    def test_forecasts_that_alternate_are_reported(self):
        self.read(*[deck(time, 200, '03', 'OFCL', lead) for time in ('2030090100', '2030090106') for lead in (12, 24)])
        self.assertIn('goes back and forth', self.printed.text)

    def test_one_of_several_storms_is_chosen(self):
        lines = [deck('2030090100', 200), deck('2030090100', 300, number=2, name='TWO'), deck('2030090106', 210),
                 deck('2031090100', 400, name='LATER')]
        self.refuses(ValueError, 'has 3 storms: AL01 (ONE, 2030), AL02 (TWO, 2030), AL01 (LATER, 2031); choose one',
                     self.read, *lines)
        self.assertEqual([20, 21], latitudes(self.read(*lines, storm_id='al012030')))
        self.assertEqual([30], latitudes(self.read(*lines, name='Two')))
        self.assertEqual([40], latitudes(self.read(*lines, year=2031)))
        storms = met.storm.make_multi_structure('a.dat', 'split')
        self.assertEqual([('AL012030', [20, 21]), ('AL02', [30]), ('AL012031', [40])],
                         [(key, latitudes(storm)) for key, storm in storms.items()])

    def test_a_storm_may_change_its_number_and_its_year(self):
        storm = self.read(deck('2030123118', 200, number=90), deck('2031010100', 205), deck('2031010106', 210))
        self.assertEqual([0, 21600, 43200], seconds(storm))


def hurdat(code, name, *fixes):
    return '%s, %18s, %6d,\n' % (code, name, len(fixes)) + ''.join(
        '%s0901, %s,  , HU, %s,  80.0W,  90,  960,%s   20\n' % (code[4:], time, north, '   60,' * 12)
        for time, north in fixes)


JMA = '''\
66666 9901  002 0001 9901 0 6                FIRST              20000101
99123118 002 2 130 1315 1006
00010100 002 5 137 1807  950     085     90100 0100 90300 0300         #
66666 3002  001 0002 3002 0 6               SECOND              20310101
30090100 002 3 200 1300  990     040
'''
VITALS = '''\
NHC  05L FIVE      20300815 0000 138N 0230W 290 062 1008 1012 0278 15 130 -999 -999 -999 -999 M
JTWC 12P OTHER     20300815 0000 150S 1700E 290 062  960 1008 0400 45 030 -999 -999 -999 -999 D
NHC  05L NAMED     20300815 0630 142N 0245W 290 072 1007 1012 -999 18 -99 -999 -999 -999 -999 M
'''


class Archives(Case):
    def setUp(self):
        Case.setUp(self)
        write('a.txt', hurdat('AL012020', 'ANN', ('0000', '10.0N'), ('0645', '11.0N'))
              + hurdat('AL022020', 'UNNAMED', ('0000', 'misprint')) + hurdat('AL012026', 'ANN', ('0000', '30.0N')))

    def test_a_storm_is_chosen_by_code_or_by_name_and_year(self):
        for choice in (dict(storm_id='AL012020'), dict(name='Ann', year=2020), dict(sid='al01', year='2020')):
            storm = Storm('a.txt', 'HURDAT', **choice)
            self.assertEqual(('ANN', [0, 24300], [10, 11]), (storm.name, seconds(storm), latitudes(storm)))
        self.assertEqual([30], latitudes(met.StormTrack.read_hurdat('a.txt', year=2026)))
        self.assertEqual('', self.printed.text)

    def test_a_choice_that_fits_several_storms_or_none_is_explained(self):
        for choice, words in (
                ({}, 'a.txt has 3 storms: AL012020 (ANN, 2020), AL022020 (UNNAMED, 2020), AL012026 (ANN, 2026);'),
                (dict(name='ann'), 'has 2 storms with name ANN: AL012020 (ANN, 2020), AL012026 (ANN, 2026); choose'),
                (dict(name='anne'), "has no storm with name ANNE; did you mean 'ANN'?"),
                (dict(name='ann', year=2021), 'name ANN and year 2021; it has AL012020 (ANN, 2020), AL012026'),
                (dict(name='unnamed'), "a.txt, line 5: 'misprint' is not a number followed by N or S")):
            self.refuses(ValueError, words, Storm, 'a.txt', 'HURDAT', **choice)

    def test_a_track_that_is_cut_short_is_reported(self):
        write('a.txt', HURDAT.replace('2,', '7,', 1))
        Storm('a.txt', 'HURDAT')
        self.assertIn('has 2 lines for AL302001 (INVENTED, 2001), whose heading announces 7', self.printed.text)

    def test_jma(self):
        write('a.txt', JMA)
        self.refuses(ValueError, '2 storms: 9901 (FIRST, 1999), 3002 (SECOND, 2030)', Storm, 'a.txt', 'JMA')
        storm = Storm('a.txt', 'JMA', name='first')
        self.assertEqual(([0, 21600], [[131.5, 13], [180.7, 13.7]]), (seconds(storm), storm.eye_location.tolist()))
        self.assertTrue(numpy.isnan(storm.max_wind_speed[0]))
        self.assertClose([43.7277774, 95000], [storm.max_wind_speed[1], storm.central_pressure[1]])

    def test_tcvitals(self):
        write('a.txt', VITALS)
        self.refuses(ValueError, '2 storms: 05L (NAMED, 2030), 12P (OTHER, 2030)', Storm, 'a.txt', 'tcvitals')
        Storm('a.txt', 'tcvitals', name='named').write('a.storm', max_wind_radius_fill=lambda t, storm: 5e4)
        self.assertClose([[0, -23, 13.8, 15, 130e3, 100800, 278e3], [23400, -24.5, 14.2, 18, 5e4, 100700, 500e3]],
                         rows('a.storm'))
        self.assertEqual([[170, -15]], Storm('a.txt', 'tcvitals', storm_id='12P').eye_location.tolist())
