"""A storm that is given as grids of wind and pressure, in OWI or NetCDF files."""
from __future__ import absolute_import, division, print_function

from clawpack._missing import refusal
from clawpack.geoclaw import _dates
from clawpack.geoclaw.met import _descriptor, data_storms

if False:
    from typing import Any, List


class GriddedMetForcing(object):
    """Names the files and says how a run uses them. It writes the descriptor of the release after Clawpack 5.14."""

    def __init__(self):
        # type: () -> None
        self.time_offset = self.file_format = None  # type: Any
        self.file_paths = []  # type: List[Any]
        _descriptor.set_defaults(self)

    @classmethod
    def from_owi(cls, pressure_path, wind_path, time_offset=None):
        # type: (Any, Any, Any) -> GriddedMetForcing
        """`time_offset` is the date that becomes t = 0, which by default is that of the first record."""
        forcing = cls()
        forcing._use_owi(pressure_path, wind_path)
        forcing.time_offset = data_storms.read_owi_start_time(pressure_path) if time_offset is None else time_offset
        return forcing

    def to_owi(self, data, pressure_path, wind_path):
        # type: (data_storms.OWIData, Any, Any) -> GriddedMetForcing
        """Writes the two files, and uses them with t = 0 at their first record."""
        data_storms.write_owi(data, pressure_path, wind_path)
        self._use_owi(pressure_path, wind_path)
        self.time_offset = _dates.date(_dates.seconds(data.time[0]))
        return self

    def _use_owi(self, pressure_path, wind_path):
        # type: (Any, Any) -> None
        self.file_format, self.file_paths = 'owi', _descriptor.as_paths([pressure_path, wind_path])

    @classmethod
    def read_data(cls, path, verbose=False):
        # type: (Any, bool) -> GriddedMetForcing
        forcing = cls()
        _descriptor.read(forcing, path)
        return forcing

    def write_data(self, path, dim_mapping=None, var_mapping=None, met_inspector=None, verbose=False):
        # type: (Any, Any, Any, Any, bool) -> None
        """The mappings name a NetCDF file's variables where they are unusual, as in {'wind_u': 'U10M'}."""
        if met_inspector is not None:
            raise NotImplementedError(refusal('GriddedMetForcing.write_data with met_inspector'))
        _descriptor.write(self, path, dim_mapping, var_mapping, True)
