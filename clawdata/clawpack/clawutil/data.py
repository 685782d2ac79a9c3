"""ClawRunData: the parameters of a run, which setrun.py fills in and writes."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files, _missing
from clawpack._support import native, warn
from clawpack.clawutil._base import ClawData
from clawpack.clawutil._input import ClawInputData
from clawpack.clawutil._remote import get_remote_file, strip_archive_extensions

if False:
    from typing import Any, Dict, List, Optional, Tuple

__all__ = ['ClawData', 'ClawInputData', 'ClawRunData', 'UserData', 'get_remote_file', 'strip_archive_extensions']

_EXECUTABLES = {'classic': 'xclaw', 'classicclaw': 'xclaw', 'amrclaw': 'xamr', 'amr': 'xamr', 'geoclaw': 'xgeoclaw'}


class UserData(ClawData):
    """Parameters for an application's own routines, written in the order in which they were added."""

    def __init__(self, fname):
        # type: (Any) -> None
        ClawData.__init__(self)
        self.__fname__ = self._file_name = fname
        self.__descr__ = {}  # type: Dict[str, str]

    def add_param(self, name, value, descr=''):
        # type: (str, Any, str) -> None
        self.add_attribute(name, value)
        self.__descr__[name] = descr

    def write(self, data_source='setrun.py', out_file=None):  # type: ignore
        # type: (str, Any) -> None
        with _files.Batch():
            ClawData.write(self, self.__fname__ if out_file is None else out_file, data_source)
            self.close_data_file()


class ClawRunData(ClawData):
    """One data object for each file that the solver reads."""

    def __init__(self, pkg, num_dim):
        # type: (str, int) -> None
        ClawData.__init__(self)
        if pkg.lower() == 'dclaw':
            raise NotImplementedError(_missing.refusal('D-Claw'))
        if pkg.lower() not in _EXECUTABLES:
            raise ValueError("pkg is %r, but must be 'geoclaw', 'amrclaw' or 'classic'" % (pkg,))
        executable = _EXECUTABLES[pkg.lower()]
        for name, value in (('pkg', pkg), ('num_dim', num_dim), ('data_list', []), ('xclawcmd', executable)):
            self.add_attribute(name, value)
        self.add_data(ClawInputData(num_dim), 'clawdata')
        for name, data in _standard_data(executable, self.clawdata):
            self.add_data(data, name)

    def _stored_name(self, name):
        # type: (str) -> str
        """GeoClaw's next release also calls surge_data met_data."""
        known = vars(self).get('_attributes', ())
        return 'surge_data' if name == 'met_data' and name not in known and 'surge_data' in known else name

    def __getattr__(self, name):
        # type: (str) -> Any
        stored = self._stored_name(name)
        return ClawData.__getattr__(self, name) if stored == name else getattr(self, stored)

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        ClawData.__setattr__(self, self._stored_name(name), value)

    def add_data(self, data, name, file_name=None):
        # type: (Any, str, Optional[str]) -> None
        """Adds an object to be written. As in Clawpack, its `write` method and not `file_name` names its file."""
        self.add_attribute(name, data)
        self.data_list.append(data)

    def replace_data(self, name, new_object):
        # type: (str, Any) -> None
        self.data_list.remove(getattr(self, name))
        self.add_data(new_object, self._stored_name(name))

    def new_UserData(self, name, fname):
        # type: (str, Any) -> UserData
        data = UserData(fname)
        self.add_data(data, name)
        return data

    def write(self, out_dir=''):  # type: ignore
        # type: (Any) -> None
        """Writes all the data files or, if any is at fault, none."""
        self._check_assignments()
        with _files.Batch():
            for data in self._companions() + self.data_list:
                path = os.path.join(native(out_dir), native(_file_name(data)))
                sizes = [getattr(self.clawdata, name) for name in getattr(data, '_written_with', ())]
                data.write(*sizes, out_file=path)

    def _companions(self):
        # type: () -> List[Any]
        """Empty files that others need beside them. They are written first, so that the script's own replace them."""
        return [companion for data in self.data_list for companion in getattr(data, '_companions', list)()]

    def _check_assignments(self):
        # type: () -> None
        for name, value in self.iteritems():
            if isinstance(value, ClawData) and not any(value is data for data in self.data_list):
                warn('the object assigned to rundata.%s is not written; use rundata.replace_data' % name)


def _file_name(data):
    # type: (Any) -> Any
    """A data object of the user's own names its file by the default of `out_file` in its `write` method."""
    method = data.write.__func__
    names = method.__code__.co_varnames[:method.__code__.co_argcount]
    defaults = dict(zip(reversed(names), reversed(method.__defaults__ or ())))
    defaults.update(getattr(method, '__kwdefaults__', None) or {})
    name = getattr(data, '__fname__', None) or defaults.get('out_file') or getattr(data, '_file_name', None)
    if not name:
        raise TypeError('%s.write needs an argument out_file whose default names its file' % type(data).__name__)
    return name


def _standard_data(executable, clawdata):
    # type: (str, ClawInputData) -> List[Tuple[str, Any]]
    if executable == 'xclaw':
        return []
    from clawpack.amrclaw import data as amr
    dimensions = clawdata.num_dim
    members = [('gaugedata', amr.GaugeData())]  # type: List[Tuple[str, Any]]
    if executable == 'xamr' or dimensions == 2:
        members += [('amrdata', amr.AmrclawInputData(clawdata)), ('adjointdata', amr.AdjointData()),
                    ('regiondata', amr.RegionData(num_dim=dimensions)),
                    ('flagregiondata', amr.FlagRegionData(num_dim=dimensions))]
    if executable == 'xamr':
        return members
    from clawpack.geoclaw import data as geo
    members += [('geo_data', geo.GeoClawData()), ('topo_data', geo.TopographyData()), ('dtopo_data', geo.DTopoData())]
    if dimensions == 1:
        return members + [('grid_data', geo.GridData1D())]
    return members + [
        ('refinement_data', geo.RefinementData()), ('fgout_data', geo.FGoutData()), ('fgmax_data', geo.FGmaxData()),
        ('qinit_data', geo.QinitData()), ('surge_data', geo.SurgeData()), ('friction_data', geo.FrictionData()),
        ('multilayer_data', geo.MultilayerData()), ('fixed_grid_data', geo.FixedGridData())]
