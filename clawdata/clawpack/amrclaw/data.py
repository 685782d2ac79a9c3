"""The data objects of adaptive refinement."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import native, option, require, warn
from clawpack.amrclaw._gauges import GaugeData
from clawpack.clawutil._base import Parameters, Sheet, quote

if False:
    from typing import Any, Optional

__all__ = ['AdjointData', 'AmrclawInputData', 'FlagRegion', 'FlagRegionData', 'GaugeData', 'RegionData']

_DEBUGGING = 'dprint eprint edebug gprint nprint pprint rprint sprint tprint uprint'


class AmrclawInputData(Parameters):
    _file_name = 'amr.data'

    def __init__(self, clawdata):
        # type: (Any) -> None
        planar = clawdata.num_dim == 2
        Parameters.__init__(
            self, memsize=2 ** (22 if planar else 20) - 1, max1d=60 if planar else 500, amr_levels_max=1,
            variable_dt_refinement_ratios=False, aux_type=[], flag_richardson=False, flag_richardson_tol=-1.,
            flag2refine=True, flag2refine_tol=0.05, regrid_interval=2, regrid_buffer_width=3, clustering_cutoff=0.7,
            verbosity_regrid=3)
        self._clawdata = clawdata
        self._ratios = ['refinement_ratios_' + axis for axis in ('xyt' if planar else 'xt')]
        for name in self._ratios:
            self.add_attribute(name, [1])
        self.add_attributes(_DEBUGGING.split(), False)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        needs = [(name, max(abs(self.amr_levels_max) - 1, 1), 'amr_levels_max') for name in self._ratios]
        for name, count, reason in needs + [('aux_type', self._clawdata.num_aux, 'num_aux')]:
            if len(getattr(self, name)) < count:
                raise ValueError('%s has %d entries, but %s calls for %d'
                                 % (name, len(getattr(self, name)), reason, count))
        sheet.put('memsize max1d amr_levels_max %s /' % ' '.join(self._ratios))
        if self._clawdata.num_aux > 0:
            sheet.put('aux_type')
        sheet.put('/ flag_richardson flag_richardson_tol flag2refine flag2refine_tol regrid_interval '
                  'regrid_buffer_width clustering_cutoff verbosity_regrid / / %s /' % _DEBUGGING,
                  flag_richardson_tol=self.flag_richardson_tol if self.flag_richardson else -1.)


class RegionData(Parameters):
    """Rectangles, each as [minlevel, maxlevel, t1, t2, x1, x2, y1, y2]."""

    _file_name = 'regions.data'

    def __init__(self, regions=None, num_dim=None):
        # type: (Any, Optional[int]) -> None
        Parameters.__init__(self, regions=[] if regions is None else regions, num_dim=num_dim)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('num_regions', num_regions=len(self.regions))
        for region in self.regions:
            sheet.line('  '.join(['%d' % level for level in region[:2]] + ['%.14e' % edge for edge in region[2:]]))

    def _read_rest(self, path):
        # type: (Any) -> None
        records = _files.Records(path)
        rows = [records.numbers(6) for _ in range(records.integer())]
        self.regions = [[int(row[0]), int(row[1])] + row[2:] for row in rows]  # type: Any


class FlagRegion(Parameters):
    """A rectangle (spatial_region_type 1) or a ruled rectangle (2) in which the level is bounded."""

    def __init__(self, num_dim, region=None):
        # type: (int, Any) -> None
        Parameters.__init__(self, name='', num_dim=num_dim, minlevel=None, maxlevel=None, t1=None, t2=None,
                            spatial_region_type=None, spatial_region=None, spatial_region_file=None)
        if region is not None:
            self.convert_old_region(region)

    def convert_old_region(self, region):
        # type: (Any) -> None
        self.minlevel, self.maxlevel, self.t1, self.t2 = region[:4]
        self.spatial_region_type = 1
        self.spatial_region = region[4:]

    def read_spatial_region(self, fname=None):
        # type: (Any) -> None
        from clawpack.amrclaw.region_tools import RuledRectangle
        path = native(self.spatial_region_file if fname is None else fname)
        if os.path.isfile(path):
            self.spatial_region = RuledRectangle(path)
        else:
            warn("the ruled rectangle of flag region '%s' is missing: %s" % (native(self.name), path))

    def _compose(self, sheet):
        # type: (Sheet) -> None
        label = "flag region '%s'" % native(self.name)
        kind = option('spatial_region_type of ' + label, self.spatial_region_type, ((1,), (2,)))
        shape = 'spatial_region' if kind == 1 else 'spatial_region_file'
        require(self, label, shape)
        if kind == 1 and len(self.spatial_region) != 4:
            raise ValueError('spatial_region of %s must be [x1, x2, y1, y2]' % label)
        sheet.put('/ name minlevel maxlevel t1 t2 spatial_region_type ' + shape)


class FlagRegionData(Parameters):
    _file_name = 'flagregions.data'

    def __init__(self, flagregions=None, num_dim=2):
        # type: (Any, int) -> None
        Parameters.__init__(self, flagregions=[] if flagregions is None else flagregions, num_dim=num_dim)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('num_flagregions', num_flagregions=len(self.flagregions))
        for region in self.flagregions:
            region._compose(Sheet(region, sheet.out, sheet.path))

    def _read_rest(self, path):
        # type: (Any) -> None
        records = _files.Records(path)
        self.flagregions = [FlagRegion(2) for _ in range(records.integer())]  # type: Any
        for region in self.flagregions:
            region.name = records.quoted()
            region.minlevel, region.maxlevel = records.integer(), records.integer()
            region.t1, region.t2 = records.real(), records.real()
            region.spatial_region_type = records.integer()
            if region.spatial_region_type == 1:
                region.spatial_region = records.numbers(4)[:4]
            else:
                region.spatial_region_file = records.quoted()
                region.read_spatial_region()


class AdjointData(Parameters):
    _file_name = 'adjoint.data'

    def __init__(self, use_adjoint=False, num_dim=None):
        # type: (bool, Optional[int]) -> None
        Parameters.__init__(self, use_adjoint=use_adjoint, adjoint_outdir='', adjoint_files=[], numadjoints=0,
                            t1=None, t2=None, innerprod_index=None)

    def set_adjoint_files(self):
        # type: () -> None
        """Lists the adjoint run's binary frames up to time t2."""
        self.adjoint_files = []
        if not self.use_adjoint:
            return
        directory = native(self.adjoint_outdir)
        for name in sorted(os.listdir(directory or '.')) if os.path.isdir(directory or '.') else []:
            if name.startswith('fort.b'):
                if _files.Records(os.path.join(directory, 'fort.t' + name[6:])).real() <= self.t2:
                    self.adjoint_files.append(os.path.join(directory, name))
        self.numadjoints = len(self.adjoint_files)
        if not self.adjoint_files:
            warn('adjoint_outdir has no binary frames: %s' % directory)

    read_adjoint_files = set_adjoint_files

    def _compose(self, sheet):
        # type: (Sheet) -> None
        self.set_adjoint_files()
        sheet.put('use_adjoint adjoint_outdir t1 t2 innerprod_index numadjoints')
        for name in self.adjoint_files:
            sheet.line(quote(sheet.locate(name)))
