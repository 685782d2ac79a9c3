"""The Storm class, which writes GeoClaw's file for a track in any format, or for a gridded storm."""
from __future__ import absolute_import, division, print_function

from clawpack._missing import unsupported
from clawpack.geoclaw import units  # noqa: F401
from clawpack.geoclaw.met import _descriptor, _storm_file
from clawpack.geoclaw.met.gridded import GriddedMetForcing  # noqa: F401
from clawpack.geoclaw.met.parametric import ParametricMetForcing
from clawpack.geoclaw.met.tools import make_multi_structure  # noqa: F401
from clawpack.geoclaw.met.track import ATCF_basins, StormTrack, TCVitals_Basins, Track  # noqa: F401

if False:
    from typing import Any

_FORMATS = 'atcf data geoclaw hurdat ibtracs imd jma tcvitals'.split()


class Storm(StormTrack):
    """A track whose readers fill the object itself, where those of StormTrack give a new one."""

    def __init__(self, path=None, file_format='ATCF', **kwargs):
        # type: (Any, str, **Any) -> None
        StormTrack.__init__(self)
        _descriptor.set_defaults(self)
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

    @property
    def gridded(self):
        # type: () -> GriddedMetForcing
        """A view that shares this storm's attributes."""
        forcing = GriddedMetForcing()
        forcing.__dict__ = self.__dict__
        return forcing

    def _method(self, action, file_format):
        # type: (str, str) -> Any
        if file_format.lower() not in _FORMATS:
            raise ValueError("file_format is %r, but must be one of %s; for a gridded storm it is 'data'"
                             % (file_format, ', '.join(_FORMATS)))
        name = '%s_%s' % (action, file_format.lower())
        return getattr(self, name, unsupported('Storm.' + name))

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
    read_data = _descriptor.read

    def write_data(self, path, dim_mapping=None, var_mapping=None, verbose=False):
        # type: (Any, Any, Any, bool) -> None
        """Writes the descriptor as Clawpack 5.14 does, unless a setting needs the layout of the next release."""
        _descriptor.write(self, path, dim_mapping, var_mapping, _descriptor.needs_later_layout(self))


available_formats = unsupported('available_formats')
available_models = unsupported('available_models')
construct_fields = unsupported('construct_fields')
fill_rad_w_other_source = unsupported('fill_rad_w_other_source')
