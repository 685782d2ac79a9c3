"""Writes an invented coast: deep water in the south, a wide shelf, a bay and low land."""

from typing import Any

import numpy as np

from clawpack.geoclaw.topotools import Topography


def elevation(x: Any, y: Any) -> Any:
    shore = 25.0 + 0.5 * np.exp(-((x + 60) / 0.4)**2)
    inland = y - shore
    return 20 * inland - 250 * (1 - np.tanh((y - 23) / 0.35))


coast = Topography(topo_func=elevation)
coast.x = np.linspace(-67, -53, 211)
coast.y = np.linspace(16, 26, 151)
coast.write('coast.tt3', topo_type=3, Z_format='%12.4f')
