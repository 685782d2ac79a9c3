"""The Storm class, which reads a track in any format and writes GeoClaw's file for it."""
from __future__ import absolute_import, division, print_function

from clawpack._missing import unsupported
from clawpack.geoclaw import units  # noqa: F401
from clawpack.geoclaw.met import _storm_file
from clawpack.geoclaw.met.gridded import GriddedMetForcing, refused  # noqa: F401
from clawpack.geoclaw.met.parametric import ParametricMetForcing
from clawpack.geoclaw.met.tools import make_multi_structure  # noqa: F401
from clawpack.geoclaw.met.track import ATCF_basins, StormTrack, TCVitals_Basins, Track  # noqa: F401

if False:
    from typing import Any

_GRIDDED = ['data', 'netcdf', 'owi']
_FORMATS = sorted('atcf geoclaw hurdat ibtracs imd jma tcvitals'.split() + _GRIDDED)


class Storm(StormTrack):
    """A track whose readers fill the object itself, where those of StormTrack give a new one."""

    def __init__(self, path=None, file_format='ATCF', **kwargs):
        # type: (Any, str, **Any) -> None
        StormTrack.__init__(self)
        if path is not None:
            self.read(path, file_format, **kwargs)

    @property
    def track(self):
        # type: () -> StormTrack
        return self

    @track.setter
    def track(self, track):
        # type: (StormTrack) -> None
        vars(self).update(vars(track))

    @property
    def parametric(self):
        # type: () -> ParametricMetForcing
        return ParametricMetForcing(self)

    def _method(self, action, file_format):
        # type: (str, str) -> Any
        if file_format.lower() not in _FORMATS:
            raise ValueError('file_format is %r, but must be one of %s' % (file_format, ', '.join(_FORMATS)))
        name = '%s_%s' % (action, file_format.lower())
        return getattr(self, name, (refused if file_format.lower() in _GRIDDED else unsupported)('Storm.' + name))

    def read(self, path, file_format='atcf', **kwargs):
        # type: (Any, str, **Any) -> None
        self._method('read', file_format)(path, **kwargs)

    def write(self, path, file_format='geoclaw', **kwargs):
        # type: (Any, str, **Any) -> None
        self._method('write', file_format)(path, **kwargs)

    read_atcf = StormTrack._load_atcf
    read_hurdat = StormTrack._load_hurdat
    read_jma = StormTrack._load_jma
    read_tcvitals = StormTrack._load_tcvitals
    read_geoclaw = _storm_file.read
    write_geoclaw = _storm_file.write
    read_data = refused('Storm.read_data')
    write_data = refused('Storm.write_data')


available_formats = unsupported('available_formats')
available_models = unsupported('available_models')
construct_fields = unsupported('construct_fields')
fill_rad_w_other_source = unsupported('fill_rad_w_other_source')
