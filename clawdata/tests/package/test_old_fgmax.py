from __future__ import absolute_import, division, print_function

import os

from clawpack.geoclaw.data import FGmaxData
from clawpack.geoclaw.fgmax_tools import FGmaxGrid
from support import Case, read, write

SETTINGS = '1.5 # tstart_max\n1d10\n20\n3\n0.05\n'


def listed(*names):
    data = FGmaxData()
    data.fgmax_files.extend(names)
    return data


def converted(name):
    listed(name).write()
    grid = FGmaxGrid()
    grid.read_fgmax_grids_data(1)
    return grid


class FilesOfOneGrid(Case):
    def test_every_style_is_copied_with_all_its_digits(self):
        for points, expected in (
                ('0\n2\n1 2 -9\n3, 4 -8', dict(point_style=0, npts=2, X=[1, 3], Y=[2, 4])),
                ('2\n1 2\n3 4', dict(point_style=0, npts=2, X=[1, 3], Y=[2, 4])),
                ('1\n7\n-124.123456789 2\n3 4', dict(point_style=1, npts=7, x1=-124.123456789, y2=4)),
                ('2\n4 3 # nx, ny\n1 2\n3 4', dict(point_style=2, nx=4, ny=3, y1=2, x2=3)),
                ('3\n4 3\n1 2\n3 4\n5 6\n7 8', dict(point_style=3, n12=4, n23=3, x3=5, y4=8)),
                ("4\n'mask'", dict(point_style=4, xy_fname=os.path.abspath('mask')))):
            write('grid.txt', SETTINGS + points)
            grid = converted('grid.txt')
            expected.update(tstart_max=1.5, tend_max=1e10, dt_check=20, min_level_check=3, arrival_tol=0.05,
                            interp_method=0)
            for name, value in expected.items():
                self.assertEqual(value, list(getattr(grid, name)) if name in 'XY' else getattr(grid, name))
        self.assertIn('fgmax0001.txt', self.printed.text)

    def test_a_fault_names_the_line_of_the_file(self):
        for points, words in (('7\n1 2', 'line 6: point_style is 7'), ('0\n2\n1 2', 'line 8: the file ends too soon'),
                              ('0\n1\n1 2\n3 4', 'line 9: there is more'), ('0\n1\n1,5 2', 'line 8: seems to have')):
            write('grid.txt', SETTINGS + points)
            self.refuses(ValueError, 'grid.txt, ' + words, listed('grid.txt').write)

    def test_a_file_that_has_yet_to_be_made_is_named_and_keeps_its_number(self):
        data = listed('later.txt')
        data.fgmax_grids.append(FGmaxGrid())
        vars(data.fgmax_grids[0]).update(point_style=4, xy_fname='mask', min_level_check=1)
        data.write()
        self.assertIn("'%s'" % os.path.abspath('later.txt'), read('fgmax_grids.data'))
        self.assertEqual(2, data.fgmax_grids[0].fgno)

    def test_a_script_writes_and_reads_such_a_file(self):
        grid = FGmaxGrid()
        vars(grid).update(point_style=1, min_level_check=2, x1=0, y1=0, x2=3, y2=4, dx=0.5, input_file_name='line.txt')
        grid.write_input_data()
        again = FGmaxGrid()
        again.read_input_data('line.txt')
        for found in (again, converted('line.txt')):
            self.assertEqual((1, 2, 11, 4), (found.point_style, found.min_level_check, found.npts, found.y2))
