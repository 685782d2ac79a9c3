"""The Universal Transverse Mercator projection of WGS 84, in which Clawpack measures a triangular subfault."""
from __future__ import absolute_import, division, print_function

import math

if False:
    from typing import Any, Tuple

# Krueger's series in the third flattening, from C. F. F. Karney, J. Geodesy 85 (2011), equations 14 and 35.
_N = 1 / (2 * 298.257223563 - 1)
_ECCENTRICITY = 2 * math.sqrt(_N) / (1 + _N)
_SCALE = 0.9996 * 6378137 / (1 + _N) * (1 + _N ** 2 / 4 + _N ** 4 / 64)
_TERMS = ((2, _N / 2 - 2 * _N ** 2 / 3 + 5 * _N ** 3 / 16 + 41 * _N ** 4 / 180),
          (4, 13 * _N ** 2 / 48 - 3 * _N ** 3 / 5 + 557 * _N ** 4 / 1440),
          (6, 61 * _N ** 3 / 240 - 103 * _N ** 4 / 140),
          (8, 49561 * _N ** 4 / 161280))


def central_meridian(zone, longitude):
    # type: (Any, float) -> float
    """Of a zone such as 10, '10' or '10T'; or, if that is None, of the zone that holds the longitude."""
    if zone is None:
        return longitude // 6 * 6 + 3
    number = str(zone).strip().upper().rstrip('CDEFGHJKLMNPQRSTUVWX')
    if not number.isdigit() or not 1 <= int(number) <= 60:
        raise ValueError('projection_zone is %r, but must be a UTM zone from 1 to 60' % (zone,))
    return 6 * int(number) - 183


def project(longitude, latitude, meridian):
    # type: (float, float, float) -> Tuple[float, float]
    """Metres east of the central meridian, and north of the equator."""
    turn, sine = math.radians(longitude - meridian), math.sin(math.radians(latitude))
    tangent = math.sinh(math.atanh(sine) - _ECCENTRICITY * math.atanh(_ECCENTRICITY * sine))
    xi, eta = math.atan2(tangent, math.cos(turn)), math.atanh(math.sin(turn) / math.hypot(1, tangent))
    return (_SCALE * (eta + sum(size * math.cos(k * xi) * math.sinh(k * eta) for k, size in _TERMS)),
            _SCALE * (xi + sum(size * math.sin(k * xi) * math.cosh(k * eta) for k, size in _TERMS)))
