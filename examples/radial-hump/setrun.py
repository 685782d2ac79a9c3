"""A round Gaussian hump collapses in one corner, and is followed along the diagonal."""

import sys

from clawpack.clawutil.data import ClawRunData
from clawpack.amrclaw.data import FlagRegion
from clawpack.amrclaw.region_tools import RuledRectangle

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    rundata = common.basin([0.0, 5000.0] * 2, (common.setting('CELLS', 100),) * 2, ['wall', 'extrap'] * 2,
                           end=common.setting('END', 160.0), frames=16, ratios=[4, 2], tolerance=0.02, courant=0.75,
                           manning=0.025)
    rundata.amrdata.regrid_interval = 2
    common.set_bottom(rundata, lambda x, y: -100.0)
    common.options(rundata, model='mbhsgn', prepared=True)

    rundata.regiondata.regions = [[1, 1, 0.0, common.FOREVER, 0.0, 5000.0, 0.0, 5000.0],
                                  [1, 3, 0.0, common.FOREVER, 0.0, 1000.0, 0.0, 1000.0]]
    strip = RuledRectangle()
    strip.ixy, strip.method, strip.ds = 1, 1, -1
    strip.s, strip.lower, strip.upper = [0.0, 5000.0], [-1000.0, 4000.0], [1000.0, 6000.0]
    strip.write('diagonal.data')
    diagonal = FlagRegion(num_dim=2)
    diagonal.name, diagonal.minlevel, diagonal.maxlevel = 'diagonal', 1, 2
    diagonal.t1, diagonal.t2 = 0.0, common.FOREVER
    diagonal.spatial_region_type, diagonal.spatial_region_file = 2, 'diagonal.data'
    rundata.flagregiondata.flagregions = [diagonal]
    return rundata


if __name__ == '__main__':
    setrun().write()
