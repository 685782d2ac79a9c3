from __future__ import absolute_import, division, print_function

import os
import random
import struct

import sample_runs
from clawpack.clawutil import data as clawutil
from clawpack.clawutil.util import fullpath_import
from clawpack.geoclaw import data, fgmax_tools, fgout_tools
from sample_runs import fill
from support import Case, read, write

HERE = os.path.dirname(os.path.abspath(__file__))


def labels(path):
    return [line.split('=:')[1].strip() for line in read(path).splitlines() if '=:' in line]


def number_or_word(word):
    try:
        return float(word)
    except ValueError:
        return word


class DataFiles(Case):
    def test_values_labels_and_lines_are_those_of_clawpack(self):
        expected = read(os.path.join(HERE, 'sample_runs.txt')).splitlines()[1:]
        actual = sample_runs.digest()
        self.assertEqual(len(expected), len(actual))
        for pair in zip(expected, actual):
            self.assertEqual(*[[number_or_word(word) for word in line.replace('|', ' | ').split()] for line in pair])
        self.assertIn('deep_depth has had no effect', self.printed.text)

    def test_the_adjoint_lists_the_binary_frames_up_to_t2(self):
        os.mkdir('back')
        for number, time in enumerate(('0.00000000E+00', '0.60000000E+02', '0.12000000E+03')):
            write('back/fort.t%04d' % number, '    %s    time\n     4                 meqn\n' % time)
            write('back/fort.b%04d' % number, '')
        adjoint = clawutil.ClawRunData('geoclaw', 2).adjointdata
        fill(adjoint, use_adjoint=True, adjoint_outdir='back', t1=30., t2=60., innerprod_index=4)
        adjoint.write()
        lines = [line.split('=:')[0].strip() for line in read('adjoint.data').splitlines() if line.strip()]
        files = ["'%s'" % os.path.join(self.directory, 'back', 'fort.b%04d' % number) for number in (0, 1)]
        self.assertEqual(['T', "'back'", '30.0', '60.0', '4', '2'] + files, lines[-8:])

    def test_any_double_and_any_name_reads_back(self):
        generator = random.Random(1)
        values = [struct.unpack('>d', struct.pack('>Q', generator.getrandbits(62)))[0] for _ in range(100)]
        user = clawutil.UserData('setprob.data')
        for name, value in (('values', values), ('name', "Hawai'i and Maui"), ('big', 10 ** 20), ('flag', False)):
            user.add_param(name, value)
        user.write()
        again = clawutil.ClawData()
        again.read('setprob.data', force=True)
        self.assertEqual(user.iteritems(), again.iteritems())

    def test_a_long_array_is_written_whole(self):
        import numpy
        run = clawutil.ClawRunData('geoclaw', 1)
        fill(run.clawdata, output_style=2, output_times=numpy.arange(1200.))
        run.write()
        again = clawutil.ClawInputData(1)
        again.read('claw.data')
        self.assertEqual(list(range(1200)), again.output_times)

    def test_files_read_back_and_are_written_the_same(self):
        run = sample_runs.plane()
        run.write()
        again = clawutil.ClawRunData('geoclaw', 2)
        again.clawdata.read()
        for name in ('amrdata', 'regiondata', 'flagregiondata', 'dtopo_data', 'topo_data', 'fgmax_data',
                     'friction_data', 'surge_data'):
            member = getattr(again, name)
            before = read(member._file_name)
            member.read()
            member.write()
            self.assertEqual(before, read(member._file_name))
        grid = fgout_tools.FGoutGrid(2)
        grid.read_fgout_grids_data()
        self.assertEqual(([1 / 3, 2], 'binary32', (3, 4)), (grid.output_times, grid.output_format, grid.X.shape))

    def test_a_failed_write_changes_no_file(self):
        run = sample_runs.plane()
        run.write()
        before = dict((name, read(name)) for name in os.listdir('.'))
        run.clawdata.t0 = 5.
        run.fgout_data.fgout_grids[1].fgno = 1
        self.refuses(ValueError, 'two fgout grids have fgno = 1', run.write)
        run.fgout_data.fgout_grids[1].fgno = 2
        run.new_UserData('lost', 'nowhere/lost.data')
        self.refuses(IOError, 'lost.data cannot be written', run.write)
        self.assertEqual(before, dict((name, read(name)) for name in os.listdir('.')))

    def test_a_misspelt_name_gets_a_suggestion(self):
        run = clawutil.ClawRunData('geoclaw', 2)
        self.refuses(AttributeError, "did you mean 'cfl_desired'", setattr, run.clawdata, 'cfl_desried', 1)
        self.refuses(AttributeError, "did you mean 'geo_data'", getattr, run, 'geodata')
        run.fgmax_data.fgmax_grids.append(
            fill(fgmax_tools.FGmaxGrid(), point_style=4, xy_fname='a', min_level_check=1, tstart_mx=5, colour='red'))
        run.write()
        self.assertEqual(["warning: fgmax grid 1 has an attribute 'tstart_mx', which has no effect; "
                          "did you mean 'tstart_max'?"], self.printed.text.splitlines())

    def test_bad_values_are_named(self):
        for member, values, words in (
                ('clawdata', dict(limiter=['MC']), "limiter is 'MC'"), ('clawdata', dict(bc_lower=1), 'bc_lower has 1'),
                ('amrdata', dict(amr_levels_max=3), 'refinement_ratios_x has 1'),
                ('geo_data', dict(manning_break=[0]), 'manning_break'),
                ('gaugedata', dict(gauges=[[1, 0, 0, 0, 1]] * 2), 'used twice'),
                ('gaugedata', dict(gtype={3: 'lagrangian'}), 'no such gauge'),
                ('topo_data', dict(topofiles=[['a.asc']]), 'must be [topo_type, path]'),
                ('fgmax_data', dict(fgmax_files=[fgmax_tools.FGmaxGrid()]), 'belong in fgmax_grids'),
                ('gaugedata', dict(gauges=[[1, 0, 0, 0, 1, 'pier']]), 'a gauge must be the numbers'),
                ('fixed_grid_data', dict(fixedgrids=[[1]]), 'fgout_grids')):
            run = clawutil.ClawRunData('geoclaw', 2)
            fill(getattr(run, member), **values)
            self.refuses(ValueError, words, run.write)
        self.assertEqual([], os.listdir('.'))

    def test_a_class_of_the_user_names_its_own_file_and_may_leave_it_open(self):
        class Sponge(clawutil.ClawData):
            def write(self, data_source='setrun.py', out_file='sponge.data'):
                self.open_data_file(out_file, data_source)
                self.data_write('width', description='m')
                self._out_file.write('raw\n')
        run = clawutil.ClawRunData('classic', 1)
        run.add_data(Sponge(['width']), 'sponge')
        run.sponge.width = 2.5
        run.write()
        self.assertEqual(['2.5', '=:', 'width', '#', 'm', 'raw'], read('sponge.data').split()[-6:])

    def test_two_files_of_one_name_are_two_modules(self):
        modules = []
        for name in 'ab':
            os.mkdir(name)
            write(name + '/params.py', '%s = 1\n' % name)
            modules.append(fullpath_import(name + '/params.py'))
        self.assertEqual([True, False], [hasattr(module, 'a') for module in modules])


class Boussinesq(Case):
    def written(self, bouss, **values):
        run = clawutil.ClawRunData('geoclaw', 2)
        run.add_data(fill(bouss, **values), 'bouss_data')
        run.write()
        return labels('bouss.data')

    def test_a_stock_script_gets_the_stock_file(self):
        for equations in (0, 2):
            self.assertEqual('bouss_min_depth', self.written(data.BoussData(), bouss_equations=equations)[3])
        self.assertFalse(os.path.exists('bouss_flagregions.data'))

    def test_a_hyperbolic_model_gets_the_authors_files(self):
        self.assertEqual(15, len(self.written(data.BoussData(), bouss_EDC_gamma=1.5, bouss_csq_index=3)))
        self.assertEqual('-1 1 10 3 0.0 1000000000.0 3.0 1.5 4 3 0 1 100.0 100.0 0.0'.split(),
                         [line.split()[0] for line in read('bouss.data').splitlines()[6:]])
        self.assertEqual(['num_flagregions'], labels('bouss_flagregions.data'))
        self.assertEqual('bouss_EDC_c_sq', self.written(data.BoussData(), bouss_equations=0, bouss_EDC_c_sq=9)[6])
        self.assertEqual(4, len(self.written(data.BoussData1D(), bouss_equations=-2)))

    def test_the_regions_of_the_script_replace_the_empty_list(self):
        run = sample_runs.plane()
        run.add_data(data.BoussFlagRegionData(run.flagregiondata.flagregions), 'bouss_regions_data')
        run.bouss_data.bouss_equations = -2
        run.write()
        self.assertEqual(read('flagregions.data'), read('bouss_flagregions.data'))


class MissingNames(Case):
    def test_what_is_missing_is_named_with_the_way_out(self):
        def load():
            from clawpack.pyclaw import solution  # noqa: F401

        def load_child():
            from clawpack.geoclaw import most2geoclaw  # noqa: F401
        self.refuses(ImportError, 'clawpack.pyclaw is not supported', load)
        self.refuses(ImportError, '--python python3', load_child)
        self.refuses(NotImplementedError, 'FGmaxGrid.read_output', fgmax_tools.FGmaxGrid().read_output)

    def test_a_script_goes_on_after_its_plots(self):
        from clawpack.geoclaw import dtopotools, topotools
        from clawpack.visclaw import colormaps
        colours, norm = colormaps.add_colormaps((colormaps.make_colormap({}),), data_limits=(0, 1))
        axes = topotools.Topography().plot(cmap=colours)
        west, east = axes.get_xlim()
        dtopotools.Fault().plot_subfaults(axes=axes).set_xlim(west, east)
        self.assertEqual(1, self.printed.text.count('plots are skipped'))
