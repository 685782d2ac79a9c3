"""Writes a parabolic bowl whose shore at rest has a radius of 1 m."""

import numpy as np

from clawpack.geoclaw.topotools import Topography

bowl = Topography(topo_func=lambda x, y: 0.1 * (x**2 + y**2 - 1))
bowl.x = np.linspace(-2, 2, 201)
bowl.y = np.linspace(-2, 2, 201)
bowl.write('bowl.tt3', topo_type=3, Z_format='%22.15e')
