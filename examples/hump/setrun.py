"""A Gaussian hump collapses over a flat bottom. By symmetry, only x > 0 is computed. RADIAL=1 makes it round."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    rundata = common.line([(0.0, -100.0), (1e4, -100.0)], common.setting('CELLS', 15000), ('wall', 'extrap'),
                          end=common.setting('END', 75.0), frames=3, limiter='minmod', manning=0.025)
    if common.setting('RADIAL', 0):
        rundata.geo_data.coordinate_system = -1
        rundata.clawdata.limiter = ['mc', 'mc']
    common.options(rundata, model='mbhsgn', prepared=True)
    return rundata


if __name__ == '__main__':
    setrun().write()
