"""Converts between units of one kind."""
from __future__ import absolute_import, division, print_function

from clawpack.geoclaw.data import LAT2METER

if False:
    from typing import Any, Dict

standard_units = {'time': 's', 'spherical_length': 'lat-long', 'length': 'm', 'radius': 'm', 'speed': 'm/s',
                  'pressure': 'Pa', 'temperature': 'C'}

# The size of each unit in the standard one. The mile and the knot have Clawpack's digits.
_SIZES = {
    'length': {'m': 1, 'cm': 0.01, 'km': 1e3, 'miles': 1609.34, 'nmi': 1852., 'lat-long': LAT2METER},
    'pressure': {'Pa': 1, 'hPa': 1e2, 'KPa': 1e3, 'MPa': 1e6, 'GPa': 1e9, 'mbar': 1e2, 'dyne/cm^2': 0.1,
                 'dyne/m^2': 1e-5},
    'speed': {'m/s': 1, 'km/h': 1 / 3.6, 'mph': 0.44704, 'knots': 0.51444444},
    'time': {'s': 1, 'min': 60., 'minutes': 60., 'h': 3600., 'hours': 3600., 'days': 86400.},
    'moment': {'N-m': 1, 'dyne-cm': 1e-7},
    'temperature': {'C': 1, 'K': 1, 'F': 5 / 9},
}  # type: Dict[str, Dict[str, float]]
_FREEZING = {'K': 273.15, 'F': 32.}


def units_available():
    # type: () -> str
    return '\n'.join('%s: %s' % (kind, ', '.join(sorted(_SIZES[kind]))) for kind in sorted(_SIZES))


def convert(value, old_units, new_units, verbose=False):
    # type: (Any, str, str, bool) -> Any
    for sizes in _SIZES.values():
        if old_units in sizes and new_units in sizes:
            break
    else:
        raise ValueError("'%s' cannot be converted to '%s'; the units are\n%s"
                         % (old_units, new_units, units_available()))
    if verbose:
        print('Converting %s from %s to %s' % (value, old_units, new_units))
    if old_units == new_units:
        return value
    return (value - _FREEZING.get(old_units, 0)) * sizes[old_units] / sizes[new_units] + _FREEZING.get(new_units, 0)
