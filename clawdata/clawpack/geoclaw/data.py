"""The data objects of GeoClaw."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import as_list, is_sequence, is_text, option, warn
from clawpack.clawutil._base import Parameters, SourceFirstParameters, quote
from clawpack.geoclaw._bouss import BoussData, BoussData1D, BoussFlagRegionData
from clawpack.geoclaw._forcing import FrictionData, MultilayerData, SurgeData
from clawpack.geoclaw._terrain.data import DTopoData, TopographyData, compose_files

if False:
    from typing import Any, List
    from clawpack.clawutil._base import Sheet

__all__ = ['BoussData', 'BoussData1D', 'BoussFlagRegionData', 'DEG2RAD', 'DTopoData', 'FGmaxData', 'FGoutData',
           'FixedGridData', 'ForceDry', 'FrictionData', 'GeoClawData', 'GridData1D', 'LAT2METER', 'MetData',
           'MultilayerData', 'QinitData', 'RAD2DEG', 'Rearth', 'RefinementData', 'SurgeData', 'TopographyData']

_PI = 3.141592653589793

Rearth = 6367.5e3
DEG2RAD = _PI / 180
RAD2DEG = 180 / _PI
LAT2METER = Rearth * DEG2RAD

MetData = SurgeData


class GeoClawData(SourceFirstParameters):
    _file_name = 'geoclaw.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(
            self, gravity=9.8, rho=1025., rho_air=1.15, ambient_pressure=101.3e3, earth_radius=Rearth,
            coordinate_system=1, sphere_source=1, sea_level=0., coriolis_forcing=True, theta_0=45.,
            friction_forcing=True, manning_coefficient=[0.025], manning_break=[], friction_depth=1e6,
            dry_tolerance=1e-3, speed_limit=50.)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('gravity rho rho_air ambient_pressure earth_radius coordinate_system sphere_source sea_level / '
                  'coriolis_forcing')
        if self.coriolis_forcing and self.coordinate_system == 1:
            sheet.put('theta_0')
        sheet.put('friction_forcing')
        if self.friction_forcing:
            count = len(as_list(self.manning_coefficient))
            if len(self.manning_break) != count - 1:
                raise ValueError('manning_break has %d entries, but %d Manning coefficients need %d'
                                 % (len(self.manning_break), count, count - 1))
            sheet.put('num_manning manning_coefficient manning_break friction_depth', num_manning=count)
        sheet.put('/ dry_tolerance speed_limit')


class RefinementData(SourceFirstParameters):
    _file_name = 'refinement.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, wave_tolerance=0.1, speed_tolerance=None, deep_depth=None, max_level_deep=None,
                            variable_dt_refinement_ratios=False)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        for name in ('deep_depth', 'max_level_deep'):
            if getattr(self, name) is not None:
                warn('%s has had no effect since Clawpack 5.8' % name)
        sheet.put('wave_tolerance speed_tolerance / variable_dt_refinement_ratios')


class ForceDry(Parameters):
    """A file that marks cells as dry, although below sea level, until time `tend`."""

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, tend=None, fname='')


class QinitData(SourceFirstParameters):
    _file_name = 'qinit.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, qinit_type=0, qinitfiles=[], variable_eta_init=False, force_dry_list=[],
                            num_force_dry=0)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('qinit_type')
        if self.qinit_type != 0:
            compose_files(sheet, 'qinitfiles', ['path'], 3)
        self.num_force_dry = len(self.force_dry_list)
        sheet.put('variable_eta_init num_force_dry')
        for force_dry in self.force_dry_list:
            if force_dry.tend is None:
                raise ValueError('the ForceDry of %s needs a value for tend' % (force_dry.fname,))
            sheet.line('\n%s\n%.3f' % (quote(sheet.locate(force_dry.fname)), force_dry.tend))


def _number(grids, kind, taken=0):
    # type: (List[Any], str, int) -> None
    """Numbers the grids that have no number. The numbers from 1 to `taken` belong to others."""
    for number, grid in enumerate([grid for grid in grids if grid.fgno is None], taken + 1):
        grid.fgno = number
    numbers = list(range(1, taken + 1)) + [grid.fgno for grid in grids]
    for number in numbers:
        if numbers.count(number) > 1:
            raise ValueError('two %s grids have fgno = %d; give each its own' % (kind, number))


def _grid_numbers(path):
    # type: (Any) -> List[int]
    return [int(line.split()[0]) for line in _files.read_lines(path) if line.rstrip().endswith('# fgno')]


class FixedGridData(SourceFirstParameters):
    """The forerunner of fgout grids. Old scripts still set it, mostly to an empty list."""

    _file_name = 'fixed_grids.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, fixedgrids=[])

    def write(self, data_source='setrun.py', out_file=None):  # type: ignore
        # type: (str, Any) -> None
        if len(self.fixedgrids) > 0:
            raise ValueError('fixedgrids was withdrawn in Clawpack 5.9; use rundata.fgout_data.fgout_grids')


class FGoutData(SourceFirstParameters):
    _file_name = 'fgout_grids.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, fgout_grids=[])

    def _compose(self, sheet):
        # type: (Sheet) -> None
        _number(self.fgout_grids, 'fgout')
        sheet.put('num_fgout_grids /', num_fgout_grids=len(self.fgout_grids))
        for grid in self.fgout_grids:
            grid.write_to_fgout_data(sheet.out)


class FGmaxData(SourceFirstParameters):
    _file_name = 'fgmax_grids.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, fgmax_files=[], num_fgmax_val=1, fgmax_grids=[])

    def _compose(self, sheet):
        # type: (Sheet) -> None
        if not is_sequence(self.fgmax_files) or not all(is_text(name) for name in self.fgmax_files):
            raise ValueError('fgmax_files must be a list of paths; FGmaxGrid objects belong in fgmax_grids')
        option('num_fgmax_val', self.num_fgmax_val, ((1,), (2,), (5,)))
        _number(self.fgmax_grids, 'fgmax', len(self.fgmax_files))
        sheet.put('num_fgmax_val num_fgmax_grids /', num_fgmax_grids=len(self.fgmax_files) + len(self.fgmax_grids))
        for number, name in enumerate(self.fgmax_files, 1):
            from clawpack.geoclaw import _fgmax_files
            _fgmax_files.compose(sheet, name, number)
        for grid in self.fgmax_grids:
            if grid.xy_fname is not None:
                grid.xy_fname = sheet.locate(grid.xy_fname)
            grid.write_to_fgmax_data(sheet.out)

    def _read_rest(self, path):
        # type: (Any) -> None
        from clawpack.geoclaw.fgmax_tools import FGmaxGrid
        for number in _grid_numbers(path):
            self.fgmax_grids.append(FGmaxGrid())
            self.fgmax_grids[-1].read_fgmax_grids_data(number, path)


class GridData1D(Parameters):
    _file_name = 'grid.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, grid_type=0, fname_celledges=None, monitor_fgmax=False, monitor_runup=False,
                            monitor_total_zeta=False)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('grid_type')
        if self.grid_type == 2:
            if self.fname_celledges is None:
                warn('grid_type is 2 but fname_celledges is not set, so celledges.txt is taken')
            sheet.put('/ fname_celledges', fname_celledges=sheet.locate(self.fname_celledges or 'celledges.txt'))
        sheet.put('/ monitor_fgmax monitor_runup monitor_total_zeta')
