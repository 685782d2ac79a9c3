"""surge.data, friction.data and multilayer.data. Their indices into aux count from 0 here and from 1 in the files."""
from __future__ import absolute_import, division, print_function

from clawpack._support import as_list, follows_next_release, is_text, option, warn
from clawpack.clawutil._base import Parameters, labelled_values, quote

if False:
    from typing import Any, Dict, Tuple
    from clawpack.clawutil._base import Sheet

_ROTATIONS = ((0, 'normal'), (1, 'n', 'north', 'northern'), (2, 's', 'south', 'southern'))
# Each model's number, its name in the next release, and any name that it has in Clawpack 5.14.
_MODELS = ((-1, 'gridded', 'data'), (0, 'none', None), (1, 'holland80'), (2, 'holland2010', 'holland10'), (3, 'cle'),
           (4, 'slosh'), (5, 'rankine'), (6, 'modified_rankine', 'modified-rankine'), (7, 'demaria'),
           (8, 'holland2008', 'holland08'), (9, 'willoughby'))  # type: Tuple[Tuple[Any, ...], ...]
# The settings that only the next release has, with their defaults.
_NEXT_RELEASE = dict(storm_family=None, storm_subtype=None, storm_time_scale=1., t_ramp_on=0., t_ramp_off=0.)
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

    storm_spec_dict_mapping = dict((name, entry[0]) for entry in _MODELS for name in entry[1:])  # type: Dict[Any, int]

    def __init__(self):
        # type: () -> None
        Parameters.__init__(
            self, wind_forcing=False, drag_law=1, pressure_forcing=False, rotation_override=0, wind_index=4,
            pressure_index=6, display_landfall_time=False, wind_refine=[20., 40., 60.], R_refine=[60e3, 40e3, 20e3],
            storm_type=None, storm_specification_type=0, storm_file=None, **_NEXT_RELEASE)

    def _model(self):
        # type: () -> Any
        """The number of the model. storm_subtype overrides storm_type, which overrides storm_specification_type."""
        model = self.storm_specification_type if self.storm_type is None else self.storm_type
        if model is None or is_text(model):
            model = option('storm_specification_type', model and model.lower(), _MODELS)
        if self.storm_subtype is None:
            return model
        named = self.storm_subtype
        chosen = option('storm_subtype', named.lower() if is_text(named) else named, _MODELS)
        if model not in (0, chosen):
            warn('storm_specification_type has no effect, since storm_subtype is %r' % (named,))
        return chosen

    def _names(self, model):
        # type: (Any) -> Dict[str, str]
        """The family and the subtype by which the next release knows a model."""
        number = option('storm_specification_type', model, _MODELS)
        subtype = [entry[1] for entry in _MODELS if entry[0] == number][0]
        family = 'parametric' if number > 0 else subtype
        if self.storm_family is not None and str(self.storm_family).lower() != family:
            raise ValueError("storm_family is %r, but storm_subtype is '%s', which is of the family '%s'"
                             % (self.storm_family, subtype, family))
        return {'storm_family': family, 'storm_subtype': subtype}

    def _compose(self, sheet):
        # type: (Sheet) -> None
        """Writes the layout of Clawpack 5.14, unless a setting needs that of the next release."""
        rotation = self.rotation_override
        if follows_next_release() or any(getattr(self, name) != unset for name, unset in _NEXT_RELEASE.items()):
            timing, selection = 'storm_time_scale t_ramp_on t_ramp_off', self._names(self._model())
        else:
            timing, selection = '', {'storm_specification_type': self._model()}
        self._put(
            sheet, 'wind_forcing drag_law pressure_forcing rotation_override / wind_index pressure_index '
            'display_landfall_time %s / / wind_refine R_refine %s storm_file' % (timing, ' '.join(sorted(selection))),
            rotation_override=option('rotation_override', rotation.lower() if is_text(rotation) else rotation,
                                     _ROTATIONS),
            wind_refine=None if self.wind_refine is False else self.wind_refine,
            R_refine=None if self.R_refine is False else self.R_refine, **selection)

    def _read_rest(self, path):
        # type: (Any) -> None
        _AuxParameters._read_rest(self, path)
        if 'storm_subtype' in dict(labelled_values(path)):
            self.storm_specification_type = option('storm_subtype', self.storm_subtype, _MODELS)  # type: Any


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
