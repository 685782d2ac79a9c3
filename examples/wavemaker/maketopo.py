"""Writes a flume 1 m deep, with a 1:20 beach from x = 20 m on."""

import numpy as np

from clawpack.geoclaw.topotools import Topography

flume = Topography(topo_func=lambda x, y: np.maximum(x - 20, 0) / 20 - 1)
flume.x = np.linspace(0, 45, 91)
flume.y = np.linspace(0, 2, 5)
flume.write('flume.tt3', topo_type=3, Z_format='%22.15e')
