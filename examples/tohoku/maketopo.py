"""Cuts the north-west Pacific out of ETOPO5, and follows the uplift as the UCSB fault model ruptures."""

import sys

import numpy as np
from scipy.io import netcdf_file

from clawpack.geoclaw import dtopotools, topotools

sys.path.append('..')
import common  # noqa: E402

with netcdf_file(common.setting('ETOPO5', '/usr/share/ferret-vis/data/etopo5.cdf'), mmap=False) as etopo5:
    # Its points are nominally every 5 minutes, from 0 degrees east and the south pole.
    rows, columns = np.arange(98 * 12, 144 * 12 + 1), np.arange(131 * 12, 211 * 12 + 1)
    topo = topotools.Topography()
    topo.set_xyZ(columns / 12, rows / 12 - 90, etopo5.variables['ROSE'][:][np.ix_(rows, columns)].astype(float))
topo.write('pacific.tt3', topo_type=3, Z_format='%.0f')

fault = dtopotools.UCSBFault(common.observations('sources/tohoku_ucsb.txt'))
fault.rupture_type = 'kinematic'
times = np.arange(0.0, 210.0, 10.0)
uplift = fault.create_dtopography(np.linspace(140, 146, 121), np.linspace(35, 41, 121), times=times)
uplift.write('ucsb.dtt3', dtopo_type=3)
