"""Two solitons leave the middle of a channel. One meets a switch to SWE at x = -50, the other a step at x = 50."""

import sys

from clawpack.clawutil.data import ClawRunData
from clawpack.amrclaw.data import FlagRegion
from clawpack.geoclaw.data import BoussData, BoussFlagRegionData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    step = common.setting('STEP', 0.3)
    cells = common.setting('CELLS', 2000)
    rundata = common.basin([-100.0, 100.0, 0.0, 2.0], (cells, 2), ['extrap', 'extrap', 'wall', 'wall'], end=22.0)
    rundata.amrdata.max1d = cells + 4
    common.set_bottom(rundata, lambda x, y: step - 1 if x > 50 else -1.0, (2001, 2))

    # Regions of SWE need the input of the authors' code.
    claw = rundata.clawdata
    claw.num_eqn = claw.num_waves = 5
    claw.limiter = ['mc'] * 5
    claw.num_aux = 3
    rundata.amrdata.aux_type = ['center'] * 3
    rundata.add_data(BoussData(), 'bouss_data')
    bouss = rundata.bouss_data
    bouss.bouss_equations, bouss.bouss_EDC_gamma = -1, 1.5
    bouss.bouss_trans_low = bouss.bouss_trans_up = 0.05
    west = FlagRegion(num_dim=2)
    west.name, west.minlevel, west.maxlevel, west.t1, west.t2 = 'west', 1, 1, 0.0, common.FOREVER
    west.spatial_region_type, west.spatial_region = 1, [-101.0, -50.0, -1.0, 1.0]
    rundata.add_data(BoussFlagRegionData(num_dim=2), 'bouss_flagregion_data')
    rundata.bouss_flagregion_data.flagregions = [west]
    common.options(rundata, scheme='consistent')
    return rundata


if __name__ == '__main__':
    setrun().write()
