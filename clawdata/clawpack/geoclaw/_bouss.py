"""bouss.data, in the layout of stock GeoClaw or in that of Munoz-Moncayo and Ketcheson's hyperbolic models."""
from __future__ import absolute_import, division, print_function

from clawpack._support import warn
from clawpack.amrclaw.data import FlagRegionData
from clawpack.clawutil._base import Parameters, labelled_values

if False:
    from typing import Any, Dict, List, Set
    from clawpack.clawutil._base import Sheet


class BoussFlagRegionData(FlagRegionData):
    """Regions in which a hyperbolic model gives way to the shallow water equations."""

    _file_name = 'bouss_flagregions.data'


class _TwoLayouts(Parameters):
    """Both codes have a class of one name, so the attributes that a script sets tell which it was written for."""

    _file_name = 'bouss.data'

    def __init__(self, stock, hyperbolic):
        # type: (Dict[str, Any], Dict[str, Any]) -> None
        Parameters.__init__(self, bouss_EDC_c_sq=None, **dict(stock, **hyperbolic))
        self._hyperbolic_names = set(hyperbolic) | set(['bouss_EDC_c_sq'])
        self._assigned = set()  # type: Set[str]

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        Parameters.__setattr__(self, name, value)
        if not name.startswith('_'):
            self._assigned.add(name)

    def _is_hyperbolic(self):
        # type: () -> bool
        """Both layouts have 0 for the shallow water equations."""
        equations = self._equations()
        return equations < 0 or (equations == 0 and bool(self._assigned & self._hyperbolic_names))

    def _equations(self):
        # type: () -> int
        return int(self.bouss_equations)

    def _relaxation(self):
        # type: () -> str
        """The older name is passed on as it is, because it has had two meanings."""
        return 'bouss_EDC_alpha' if self.bouss_EDC_c_sq is None else 'bouss_EDC_c_sq'

    def _read_rest(self, path):
        # type: (Any) -> None
        for name, value in labelled_values(path):
            if self.has_attribute(name):
                setattr(self, name, value - 1 if name.endswith('_index') else value)


class BoussData(_TwoLayouts):
    """bouss_equations is 2 for SGN, 1 for Madsen-Sorensen, 0 for SWE, -1 for mbHSGN and -2 for HSGN."""

    def __init__(self):
        # type: () -> None
        _TwoLayouts.__init__(
            self,
            dict(bouss_equations=2, bouss_min_level=1, bouss_max_level=10, bouss_min_depth=10., bouss_solver=3,
                 bouss_tstart=0.),
            dict(bouss_tfinal=1e9, bouss_EDC_alpha=3., bouss_EDC_gamma=2., bouss_csq_index=1, bouss_decay_rate_index=2,
                 bouss_transition_type=0, bouss_transition_type_fun=1, bouss_trans_low=100., bouss_trans_up=100.,
                 projection_center=[0., 0.]))

    def _equations(self):
        # type: () -> int
        """The default of the authors' class is mbHSGN."""
        if 'bouss_equations' not in self._assigned and self._assigned & self._hyperbolic_names:
            return -1
        return int(self.bouss_equations)

    def _companions(self):
        # type: () -> List[Any]
        return [BoussFlagRegionData()] if self._is_hyperbolic() else []

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('bouss_equations bouss_min_level bouss_max_level', bouss_equations=self._equations())
        if not self._is_hyperbolic():
            sheet.put('bouss_min_depth bouss_solver bouss_tstart')
            return
        if 'bouss_min_depth' in self._assigned and self._equations() < 0:
            warn('bouss_min_depth has no effect on a hyperbolic model, which turns to SWE between bouss_trans_up = %g '
                 'and bouss_trans_low = %g' % (self.bouss_trans_up, self.bouss_trans_low))
        sheet.put('bouss_solver bouss_tstart bouss_tfinal %s bouss_EDC_gamma bouss_csq_index bouss_decay_rate_index '
                  'bouss_transition_type bouss_transition_type_fun bouss_trans_low bouss_trans_up projection_center'
                  % self._relaxation(),
                  bouss_csq_index=self.bouss_csq_index + 1, bouss_decay_rate_index=self.bouss_decay_rate_index + 1)


class BoussData1D(_TwoLayouts):
    def __init__(self):
        # type: () -> None
        _TwoLayouts.__init__(self, dict(bouss_equations=2, bouss_min_depth=20.),
                             dict(bouss_EDC_alpha=3., bouss_EDC_gamma=2.))

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('bouss_equations bouss_min_depth')
        if self._is_hyperbolic():
            sheet.put(self._relaxation() + ' bouss_EDC_gamma')
