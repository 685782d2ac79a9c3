"""Writes a flat bottom, 1 m deep. The cylinder is a part of the grid, not of the bottom."""

import numpy as np

from clawpack.geoclaw.topotools import Topography

tank = Topography(topo_func=lambda x, y: 0 * x - 1)
tank.x = np.linspace(-30, 70, 11)
tank.y = np.linspace(-20, 20, 5)
tank.write('tank.tt3', topo_type=3)
