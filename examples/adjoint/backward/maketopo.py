"""Writes an invented ocean, with an island and a coast in the east, and the hump that marks the target."""

from typing import Any

import numpy as np

from clawpack.geoclaw.topotools import Topography


def elevation(x: Any, y: Any) -> Any:
    coast = 2100 * (1 + np.tanh((x - 9.3) / 0.4))
    island = 4600 * np.exp(-((x - 3)**2 + (y - 22)**2) / 0.7**2)
    return coast + island - 4000


def target(x: Any, y: Any) -> Any:
    return np.exp(-((x - 2)**2 + (y - 26)**2) / 0.4**2)


ocean = Topography(topo_func=elevation)
ocean.x = np.linspace(-1, 11, 121)
ocean.y = np.linspace(19, 29, 101)
ocean.write('ocean.tt3', topo_type=3, Z_format='%12.4f')

hump = Topography(topo_func=target)
hump.x = np.linspace(0.5, 3.5, 49)
hump.y = np.linspace(24.5, 27.5, 49)
hump.write('target.xyz', topo_type=1)
