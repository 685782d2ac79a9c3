"""The descriptor of a gridded storm, which names its OWI or NetCDF files and says how a run is to use them."""
from __future__ import absolute_import, division, print_function

import os

import numpy

from clawpack import _files, _java
from clawpack._support import JYTHON, absolute, follows_next_release, is_text, native, option
from clawpack.geoclaw import _dates

if False:
    from typing import Any, Dict, List, Sequence, Tuple

_FORMATS = ((1, 'ascii', 'nws12', 'owi'), (2, 'netcdf', 'nws13'))
_WINDOWS = ((0, 'none', None), (1, 'custom'))
_AXES = ('x', 'y', 't')
_ROLES = ('wind_u', 'wind_v', 'pressure')
# The settings that only the next release has, with their defaults.
_LATER = dict(crop_extent=None, storm_time_scale=1., x_shift=0., y_shift=0.)  # type: Dict[str, Any]
# What reading the next release's descriptor of a NetCDF file finds in it, and the type of each.
_FILE_INFO = dict(x_name=str, y_name=str, time_name=str, lon_wrap=int, y_increasing='True'.__eq__, fill_value=float,
                  fill_action=str, time_offset=float)  # type: Dict[str, Any]


def set_defaults(storm):
    # type: (Any) -> None
    vars(storm).update(_LATER, scaling=[1., 1.], ramp_width=1., window_type=0, window=None, met_variable_map={})
    vars(storm).update(('met_' + name, None) for name in _FILE_INFO)


def as_paths(names):
    # type: (Sequence[Any]) -> List[Any]
    """As objects of pathlib, which on Jython is the one that scripts import."""
    if JYTHON:
        from _python3 import imports  # type: ignore
        return [imports.module('pathlib').Path(name) for name in names]
    from pathlib import Path
    return [Path(name) for name in names]


def _choice(name, value, choices):
    # type: (str, Any, Any) -> Any
    return option(name, value.lower() if is_text(value) else value, choices)


def _has_window(storm):
    # type: (Any) -> bool
    has_window = bool(_choice('window_type', storm.window_type, _WINDOWS))
    if storm.window is not None and not has_window:
        raise ValueError("window has no effect unless window_type is 'custom'; set that, or leave window unset")
    return has_window


def needs_later_layout(storm):
    # type: (Any) -> bool
    return (storm.crop_extent is not None or (follows_next_release() and not _has_window(storm))
            or any(getattr(storm, name) != unset for name, unset in _LATER.items() if unset is not None))


def _numbers(name, values, parts, separator=' '):
    # type: (str, Any, Sequence[str], str) -> str
    if values is None or len(values) != len(parts):
        raise ValueError('%s must be [%s], not %r' % (name, ', '.join(parts), values))
    return separator.join(repr(float(value)) for value in values)


def _locate(path):
    # type: (Any) -> str
    """The Fortran starts a relative path from the output directory, so scripts for it may put '../' first."""
    name = native(path)
    if name.startswith('../') and not os.path.exists(name) and os.path.exists(name[3:]):
        name = name[3:]
    return absolute(name)


def write(storm, path, dim_mapping, var_mapping, later):
    # type: (Any, Any, Any, Any, bool) -> None
    """`later` chooses the layout of the release after 5.14."""
    netcdf = _choice('file_format', storm.file_format, _FORMATS) == 2
    paths = [_locate(name) for name in storm.file_paths]
    if not paths or (len(paths) != 1 if netcdf else len(paths) % 2):
        raise ValueError('file_paths has %d paths, but needs %s' % (
            len(paths), 'one for NetCDF' if netcdf else "OWI's file of pressure and then its file of wind"))
    if not (is_text(storm.time_offset) or _dates.is_date(storm.time_offset)):
        raise ValueError('time_offset is %r, but must be the date that becomes t = 0' % (storm.time_offset,))
    storm.time_offset = _dates.date(_dates.seconds(storm.time_offset))
    settings = [(storm.time_offset, 'Time Offset'), (2 if netcdf else 1, 'File format'),
                (len(paths), 'Number of files'),
                (_numbers('scaling', storm.scaling, ('wind', 'pressure')), 'Scaling')]  # type: List[Tuple[Any, str]]
    settings += _later_settings(storm) if later else _window_settings(storm)
    lines = ['# Data Derived Storm'] + ['%-20s # %s' % (str(value), label) for value, label in settings]
    lines += [''] * (not later) + ['# Format Data Information']
    if netcdf:
        lines += _describe(storm, paths[0], dim_mapping or {}, var_mapping or {}, later)
    else:
        lines.append('')
    _files.replace(path, '\n'.join(lines + ['# File paths'] + paths) + '\n')


def _window_settings(storm):
    # type: (Any) -> List[Tuple[Any, str]]
    custom = _has_window(storm)
    window = _numbers('window', storm.window, ('west', 'south', 'east', 'north'), ', ') if custom else None
    return [(int(custom), 'Window type'), (repr(float(storm.ramp_width)), 'Ramp width'), (window, 'Window')]


def _later_settings(storm):
    # type: (Any) -> List[Tuple[Any, str]]
    if _has_window(storm):
        raise ValueError('window belongs to Clawpack 5.14, and cannot be used with the settings of the next release; '
                         'use crop_extent in its place')
    crop = '0. 0. 0. 0.' if storm.crop_extent is None else _numbers(
        'crop_extent', storm.crop_extent, ('west', 'east', 'south', 'north'))
    return [(repr(float(storm.ramp_width)), 'Ramp width'), (crop, 'Crop extent: west, east, south, north'),
            (repr(float(storm.storm_time_scale)), 'Storm time scale'), (repr(float(storm.x_shift)), 'x_shift'),
            (repr(float(storm.y_shift)), 'y_shift')]


def _given(argument, mapping, keys):
    # type: (str, Dict[str, Any], Sequence[str]) -> List[str]
    """The names that a mapping gives, with an empty one for each that is to be found in the file."""
    for key, name in mapping.items():
        if key not in keys or not is_text(name):
            raise ValueError('%s has %r: %r, but must give one name for any of %s'
                             % (argument, key, name, ', '.join(keys)))
    return [mapping.get(key, '') for key in keys]


def _describe(storm, path, dim_mapping, var_mapping, later):
    # type: (Any, str, Dict[str, Any], Dict[str, Any], bool) -> List[str]
    """The lines that say what a NetCDF file holds."""
    given = _given('dim_mapping', dim_mapping, _AXES) + _given('var_mapping', var_mapping, _ROLES)
    words, (factors, numbers) = _java.call('netcdf-weather', [_java.readable(path), str(storm.time_offset)] + given)
    names, units = words[:6], words[6:12]
    if not later:
        return [' '.join(names[:3]), ' '.join(names[3:]), '']
    greatest_x, y_rises, time_unit, first_time, dated = numbers
    if not dated:
        raise ValueError("%s does not say which date %s counts from; give it units such as 'hours since 2012-08-29'"
                         % (path, names[2]))
    info = list(zip(('x_name', 'y_name', 'time_name'), names)) + [('dim_order', words[12])]  # type: List[Any]
    if abs(greatest_x) <= 360:
        info.append(('lon_wrap', 360 if greatest_x > 180 else 180))
    info += [('y_increasing', bool(y_rises)), ('fill_action', 'warn'), ('time_offset', repr(first_time)),
             ('time_scale', repr(time_unit))]
    lines = ['&file_info'] + ['  %-14s = %s' % entry for entry in info] + ['/']
    for role, name, unit, factor in zip(_ROLES, names[3:], units[3:], factors):
        if not unit and str(storm.file_format).lower() != 'nws13':
            raise ValueError("%s does not give the units of %s; add them, or set file_format = 'nws13' if the file is "
                             'in m/s and hPa' % (path, name))
        lines.append('&variable_info  var_name=%s  geoclaw_role=%s  scale_factor=%r  /'
                     % (name, role, 100. if role == 'pressure' and not unit else factor))
    return lines


def read(storm, path, verbose=False):
    # type: (Any, Any, bool) -> None
    """Reads a descriptor in either layout."""
    set_defaults(storm)
    records = _files.Records(path)

    def numbers():
        # type: () -> List[float]
        words = records.line().split('#')[0].replace(',', ' ').split()
        try:
            return [float(word) for word in words if word != 'None']
        except ValueError:
            raise records.fault("'%s' is not a list of numbers" % ' '.join(words))

    storm.time_offset = _dates.date(_dates.parse(records.line().split('#')[0]))
    storm.file_format, count, storm.scaling = records.integer(), records.integer(), numpy.array(numbers())
    fifth, sixth = records.real(), numbers()
    if len(sixth) == 1:
        storm.window_type, storm.ramp_width, storm.window = int(fifth), sixth[0], numbers() or None
    else:
        storm.ramp_width, storm.crop_extent = fifth, sixth if any(sixth) else None
        storm.storm_time_scale, storm.x_shift, storm.y_shift = records.real(), records.real(), records.real()
    rest = [records.line() for _ in range(count)]
    while records.has_more():
        rest.append(records.line())
    storm.file_paths = as_paths(rest[-count:])
    for line in rest[:-count]:
        if line.startswith('&variable_info'):
            variable = dict(word.split('=', 1) for word in line.split() if '=' in word)
            storm.met_variable_map[variable['geoclaw_role']] = variable['var_name']
        name, _, value = [part.strip() for part in line.partition('=')]
        if name in _FILE_INFO:
            setattr(storm, 'met_' + name, _FILE_INFO[name](value))
