"""surge.data, friction.data and multilayer.data. Their indices into aux count from 0 here and from 1 in the files."""
from __future__ import absolute_import, division, print_function

from clawpack._support import as_list, is_text, option
from clawpack.clawutil._base import Parameters, labelled_values, quote

if False:
    from typing import Any, Dict, Optional
    from clawpack.clawutil._base import Sheet

_ROTATIONS = ((0, 'normal'), (1, 'n', 'north', 'northern'), (2, 's', 'south', 'southern'))
_REGION_PARTS = ('lower', 'upper', 'depths', 'manning_coefficients')


class _AuxParameters(Parameters):
    def _put(self, sheet, names, **values):
        # type: (Sheet, str, **Any) -> None
        values.update((name, getattr(self, name) + 1) for name in names.split() if name.endswith('_index'))
        sheet.put(names, **values)

    def _read_rest(self, path):
        # type: (Any) -> None
        for name, value in labelled_values(path):
            if name.endswith('_index'):
                setattr(self, name, value - 1)


class SurgeData(_AuxParameters):
    _file_name = 'surge.data'

    storm_spec_dict_mapping = {
        'data': -1, None: 0, 'holland80': 1, 'holland10': 2, 'cle': 3, 'slosh': 4, 'rankine': 5, 'modified-rankine': 6,
        'demaria': 7, 'holland08': 8, 'willoughby': 9}  # type: Dict[Optional[str], int]

    def __init__(self):
        # type: () -> None
        Parameters.__init__(
            self, wind_forcing=False, drag_law=1, pressure_forcing=False, rotation_override=0, wind_index=4,
            pressure_index=6, display_landfall_time=False, wind_refine=[20., 40., 60.], R_refine=[60e3, 40e3, 20e3],
            storm_type=None, storm_specification_type=0, storm_file=None)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        rotation = self.rotation_override
        model = self.storm_specification_type if self.storm_type is None else self.storm_type
        if model is None or is_text(model):
            models = sorted((code, name) for name, code in self.storm_spec_dict_mapping.items())
            model = option('storm_specification_type', model and model.lower(), models)
        self._put(
            sheet, 'wind_forcing drag_law pressure_forcing rotation_override / wind_index pressure_index '
            'display_landfall_time / / wind_refine R_refine storm_specification_type storm_file',
            rotation_override=option('rotation_override', rotation.lower() if is_text(rotation) else rotation,
                                     _ROTATIONS),
            wind_refine=None if self.wind_refine is False else self.wind_refine,
            R_refine=None if self.R_refine is False else self.R_refine,
            storm_specification_type=model)


class FrictionData(_AuxParameters):
    """Manning coefficients by region, each as [lower corner, upper corner, depths, coefficients]."""

    _file_name = 'friction.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, variable_friction=False, friction_index=3, friction_regions=[], friction_files=[])

    def _compose(self, sheet):
        # type: (Sheet) -> None
        self._put(sheet, 'variable_friction friction_index /')
        if not self.variable_friction:
            return
        sheet.put('num_friction_regions /', num_friction_regions=len(self.friction_regions))
        for region in self.friction_regions:
            if len(region) < len(_REGION_PARTS):
                raise ValueError('a friction region must be [%s], not %r' % (', '.join(_REGION_PARTS), region))
            sheet.put(' '.join(_REGION_PARTS) + ' /', **dict(zip(_REGION_PARTS, region)))
        sheet.put('num_friction_files', num_friction_files=len(self.friction_files))
        for name in self.friction_files:
            sheet.line(quote(sheet.locate(name)))

    def _read_rest(self, path):
        # type: (Any) -> None
        _AuxParameters._read_rest(self, path)
        parts = [as_list(value) for name, value in labelled_values(path) if name in _REGION_PARTS]
        self.friction_regions = [parts[start:start + 4] for start in range(0, len(parts), 4)]  # type: Any


class MultilayerData(_AuxParameters):
    _file_name = 'multilayer.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(
            self, num_layers=1, rho=[1025., 1028.], eta=[0., -200.], wave_tolerance=[0.1, 0.2], layer_index=8,
            eigen_method=4, inundation_method=2, check_richardson=True, richardson_tolerance=0.95, dry_limit=False)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        self._put(sheet, 'num_layers eta wave_tolerance layer_index / check_richardson richardson_tolerance '
                  'eigen_method inundation_method')
