from __future__ import absolute_import, division, print_function

import os

import numpy
import sample_runs
from clawpack.amrclaw.region_tools import RuledRectangle
from clawpack.geoclaw import kmltools, topotools
from support import Case, read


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

    def test_an_edited_file_is_drawn_where_the_run_has_it(self):
        run = sample_runs.plane()
        run.write()
        topotools.topo3writer('b.asc', numpy.add, 0, 4, 0, 4, 5, 5)
        run.topo_data.topofiles = [dict(topo_path='b.asc', x_shift=10, extent=[11, 13, 1, 2])]
        run.gaugedata.gauges.append([9, 1, 2, 3, 4, 5])
        kmltools.make_input_data_kmls(run)
        self.assertIn('13.000000000,2.000000000,0', read('b.kml'))
        self.assertIn('from t = 3 to 4', read('gauges.kml'))
