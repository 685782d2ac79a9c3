"""claw.data: the domain, the times and the method."""
from __future__ import absolute_import, division, print_function

from clawpack._support import as_list, is_text, option, warn
from clawpack.clawutil._base import Parameters

if False:
    from typing import List
    from clawpack.clawutil._base import Sheet

OUTPUT_FORMATS = ((1, 'ascii'), (2, 'binary32'), (3, 'binary64', 'binary'))
_BOUNDARIES = ((0, 'user'), (1, 'extrap'), (2, 'periodic'), (3, 'wall'))
_LIMITERS = ((0, 'none'), (1, 'minmod'), (2, 'superbee'), (3, 'vanleer'), (4, 'mc'), (5, 'bw'))
_SOURCE_SPLITS = ((0, 'none'), (1, 'godunov'), (2, 'strang'))
_DIMENSIONAL_SPLITS = ((0, 'unsplit'), (1, 'godunov'), (2, 'strang'))
_TRANSVERSE_WAVES = ((0, 'none'), (1, 'increment'), (2, 'all'))


class ClawInputData(Parameters):
    _file_name = 'claw.data'

    def __init__(self, num_dim):
        # type: (int) -> None
        if num_dim not in (1, 2):
            raise ValueError('num_dim is %r, but GeoClaw has 1 or 2 dimensions' % (num_dim,))
        Parameters.__init__(
            self, num_dim=num_dim, lower=[0.] * num_dim, upper=[1.] * num_dim, num_cells=[100] * num_dim,
            num_eqn=1, num_waves=1, num_aux=0, capa_index=0, t0=0., tfinal=None,
            output_style=1, output_times=[], num_output_times=None, output_t0=True, output_step_interval=None,
            total_steps=None, output_format=1, output_q_components='all', output_aux_components='none',
            output_aux_onlyonce=True, verbosity=0, verbosity_regrid=0,
            dt_initial=1e-5, dt_max=1e99, dt_variable=True, cfl_desired=0.9, cfl_max=1., steps_max=50000,
            order=2, dimensional_split=0, transverse_waves=2 * (num_dim - 1), source_split=0, limiter=[4],
            use_fwaves=False, num_ghost=2, bc_lower=[0] * num_dim, bc_upper=[0] * num_dim,
            restart=False, restart_file='', checkpt_style=0, checkpt_interval=1000, checkpt_time_interval=1000.,
            checkpt_times=[1000.])

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('num_dim lower upper num_cells / num_eqn num_waves num_aux / t0 / output_style')
        self._compose_output(sheet)
        sheet.put('/ dt_initial dt_max cfl_max cfl_desired steps_max / dt_variable order',
                  dt_variable=bool(self.dt_variable))
        if self.num_dim == 2:
            sheet.put('transverse_waves dimensional_split',
                      transverse_waves=option('transverse_waves', self.transverse_waves, _TRANSVERSE_WAVES),
                      dimensional_split=option('dimensional_split', self.dimensional_split, _DIMENSIONAL_SPLITS))
        sheet.put('verbosity source_split capa_index use_fwaves / limiter / num_ghost bc_lower bc_upper',
                  source_split=option('source_split', self.source_split, _SOURCE_SPLITS),
                  limiter=[option('limiter', limiter, _LIMITERS) for limiter in self.limiter],
                  bc_lower=self._boundaries('bc_lower'), bc_upper=self._boundaries('bc_upper'))
        sheet.put('/ restart restart_file checkpt_style')
        style = abs(option('checkpt_style', self.checkpt_style, [(code,) for code in range(-4, 5)]))
        if style == 2:
            sheet.put('num_checkpt_times checkpt_times', num_checkpt_times=len(self.checkpt_times))
        elif style == 3:
            sheet.put('checkpt_interval')
        sheet.line()

    def _compose_output(self, sheet):
        # type: (Sheet) -> None
        style = option('output_style', self.output_style, ((1,), (2,), (3,)))
        if style == 2:
            if len(self.output_times) == 0:
                raise ValueError('output_style 2 needs at least one time in output_times')
            self.num_output_times = len(self.output_times)
        sheet.put(('num_output_times tfinal output_t0', 'num_output_times output_times',
                   'output_step_interval total_steps output_t0')[style - 1])
        sheet.put('/ output_format iout_q', output_format=option('output_format', self.output_format, OUTPUT_FORMATS),
                  iout_q=self._components('output_q_components', self.num_eqn))
        if self.num_aux > 0:
            sheet.put('iout_aux output_aux_onlyonce', iout_aux=self._components('output_aux_components', self.num_aux))

    def _components(self, name, count):
        # type: (str, int) -> List[int]
        chosen = getattr(self, name)
        if is_text(chosen):
            return [option(name, chosen.lower(), ((0, 'none'), (1, 'all')))] * count
        warn("%s cannot pick out components, only be 'all' or 'none': all are written" % name)
        return [1] * count

    def _boundaries(self, name):
        # type: (str) -> List[int]
        sides = as_list(getattr(self, name))
        if len(sides) != self.num_dim:
            raise ValueError('%s has %d entries, but needs %d' % (name, len(sides), self.num_dim))
        return [option(name, side, _BOUNDARIES) for side in sides]
