"""Writes an invented shelf, and OWI files of a winter storm that passes along it from west to east."""

import datetime
from typing import Any

import numpy as np

from clawpack.geoclaw.met.data_storms import OWIData, write_owi
from clawpack.geoclaw.topotools import Topography


def elevation(x: Any, y: Any) -> Any:
    """The sea shoals from 60 m in the north to 15 m at the cliffs in the south, which have a bight in their middle."""
    shore = np.where(abs(x - 5) < 1, 52.5, 53.0)
    return np.where(y < shore, 50.0, -15 - 45 * np.tanh((y - shore) / 1.5))


shelf = Topography(topo_func=elevation)
shelf.x = np.linspace(-0.025, 10.025, 202)
shelf.y = np.linspace(51.975, 57.025, 102)
shelf.write('shelf.tt3', topo_type=3, Z_format='%12.4f')

hours = list(range(0, 27, 3))
longitude, latitude = np.linspace(-2, 12, 29), np.linspace(51, 58, 15)
x, y = np.meshgrid(longitude, latitude)
wind_u, wind_v, pressure = [], [], []
for hour in hours:
    east, north = (x + 8 - hour) / 7, (y - 57) / 4
    bell = np.exp(-(east**2 + north**2) / 2)
    wind_u.append(-45 * north * bell)
    wind_v.append(45 * east * bell)
    pressure.append(101300 - 3500 * bell)
times = [datetime.datetime(2020, 1, 31) + datetime.timedelta(hours=hour) for hour in hours]
write_owi(OWIData(times, longitude, latitude, np.array(wind_u), np.array(wind_v), np.array(pressure)),
          'winter.pre', 'winter.win')
