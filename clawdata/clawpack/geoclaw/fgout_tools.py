"""Fixed grids on which a run writes frames: their set-up."""
from __future__ import absolute_import, division, print_function

import os

from clawpack._missing import declare_unsupported, unsupported
from clawpack._support import native, option, require
from clawpack.clawutil._base import spell
from clawpack.clawutil._input import OUTPUT_FORMATS
from clawpack.geoclaw._fixed_grid import entry, note, note_corners, read_corners, warn_of_misspellings

if False:
    from typing import Any, List, Optional, Tuple

_FIELDS = {'geoclaw': 'h hu hv eta B', 'geoclaw-bouss': 'h hu hv huc hvc eta B'}
_DEFAULTS = dict(id='', point_style=2, npts=None, nx=None, ny=None, output_style=1, tstart=None, tend=None, nout=None,
                 drytol=1e-3)
_OTHERS = 'fgno outdir output_format qmap q_out_vars output_times times x1 y1 x2 y2'.split()


class FGoutGrid(object):
    """nx by ny cells between the edges x1, x2, y1 and y2. `qmap` numbers the fields that `q_out_vars` picks."""

    if False:
        def __getattr__(self, name):
            # type: (str) -> Any
            """The attributes come from the tables above."""

    def __init__(self, fgno=None, outdir='.', output_format=None, qmap='geoclaw'):
        # type: (Optional[int], Any, Optional[str], Any) -> None
        if not hasattr(qmap, 'keys'):
            if qmap not in _FIELDS:
                raise ValueError("qmap is %r, but must be a dict, 'geoclaw' or 'geoclaw-bouss'" % (qmap,))
            qmap = dict((name, number) for number, name in enumerate(_FIELDS[qmap].split(), 1))
        vars(self).update(_DEFAULTS, fgno=fgno, outdir=outdir, output_format=output_format, qmap=qmap,
                          q_out_vars=[1, 2, 3] + ([qmap['eta']] if 'eta' in qmap else []))

    @property
    def delta(self):
        # type: () -> Tuple[float, float]
        return (self.x2 - self.x1) / self.nx, (self.y2 - self.y1) / self.ny

    @property
    def extent_edges(self):
        # type: () -> List[float]
        return [self.x1, self.x2, self.y1, self.y2]

    @property
    def extent_centers(self):
        # type: () -> List[float]
        dx, dy = self.delta
        return [self.x1 + dx / 2, self.x2 - dx / 2, self.y1 + dy / 2, self.y2 - dy / 2]

    def _centres(self):
        # type: () -> Tuple[Any, Any]
        import numpy
        west, east, south, north = self.extent_centers
        return numpy.linspace(west, east, self.nx), numpy.linspace(south, north, self.ny)

    def _mesh(self):
        # type: () -> Any
        import numpy
        return [array.T for array in numpy.meshgrid(*self._centres())]

    x = property(lambda self: self._centres()[0])
    y = property(lambda self: self._centres()[1])
    X = property(lambda self: self._mesh()[0])
    Y = property(lambda self: self._mesh()[1])

    def write_to_fgout_data(self, fid):
        # type: (Any) -> None
        label = 'fgout grid %s' % self.fgno
        warn_of_misspellings(self, label, list(_DEFAULTS) + _OTHERS)
        style = option('output_style of ' + label, self.output_style, ((1,), (2,)))
        require(self, label, 'nx ny x1 y1 x2 y2 ' + ('nout tstart tend' if style == 1 else 'output_times'))
        fid.write('\n')
        note(fid, 'fgno', '%d' % self.fgno)
        note(fid, 'output_style', '%d' % style)
        if style == 1:
            note(fid, 'nout', '%d' % self.nout)
            note(fid, 'tstart', '%.10e' % self.tstart)
            note(fid, 'tend', '%.10e' % self.tend)
        else:
            vars(self)['nout'] = len(self.output_times)
            note(fid, 'nout', '%d' % self.nout)
            note(fid, 'output_times', spell(list(self.output_times)))
        note(fid, 'point_style', '%d' % option('point_style of ' + label, self.point_style, ((2,),)))
        note(fid, 'output_format', '%d' % option('output_format of ' + label, self.output_format, OUTPUT_FORMATS))
        note(fid, 'nx,ny', '%d  %d' % (self.nx, self.ny))
        note_corners(fid, self, 2)
        note(fid, 'q_out_vars', spell(list(self.q_out_vars)))
        fid.write('\n')

    def read_fgout_grids_data(self, fgno=None, data_file='fgout_grids.data'):
        # type: (Optional[int], Any) -> None
        import numpy
        found = vars(self)
        found['fgno'] = self.fgno if fgno is None else fgno
        records = entry(os.path.join(native(self.outdir), native(data_file)), self.fgno)
        found['output_style'], found['nout'] = records.integer(), records.integer()
        if self.output_style == 1:
            found['tstart'], found['tend'] = records.real(), records.real()
            found['times'] = numpy.linspace(self.tstart, self.tend, self.nout)
        else:
            found['output_times'] = records.numbers(self.nout)
            found['times'] = numpy.array(self.output_times)
        found['point_style'] = records.integer()
        found['output_format'] = OUTPUT_FORMATS[option('output_format', records.integer(), OUTPUT_FORMATS) - 1][-1]
        found.update(zip(('nx', 'ny'), map(int, records.numbers(2))))
        read_corners(records, self, 2)
        found['q_out_vars'] = [int(field) for field in records.numbers()]

    read_frame = unsupported('FGoutGrid.read_frame')
    read_fgout_grids_data_pre511 = unsupported('FGoutGrid.read_fgout_grids_data_pre511')
    set_plotdata = unsupported('FGoutGrid.set_plotdata')


declare_unsupported(globals(), 'FGoutFrame make_fgout_fcn_xy make_fgout_fcn_xyt write_netcdf get_as_array '
                               'read_netcdf_arrays read_netcdf print_netcdf_info')
