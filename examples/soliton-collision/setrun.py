"""SGN solitons collide head on along the diagonal of a periodic square. LINE=1 gives the 1D reference."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    side = common.setting('SIDE', 800.0)
    end = common.setting('END', side / 8)
    spacing = side * 2**0.5 / 4
    if common.setting('LINE', 0):
        # The flow is symmetric about each place where two solitons meet.
        rundata = common.line([(0.0, -1.0), (spacing, -1.0)], int(spacing / 0.02), ('wall', 'wall'), end)
        common.options(rundata, model='sgn', sgn_alpha=1.0)
    else:
        levels = common.setting('LEVELS', 6)
        rundata = common.basin([-side / 2, side / 2] * 2, (round(side / 16),) * 2, ['periodic'] * 4, end,
                               ratios=[2] * (levels - 1), tolerance=common.setting('TOLERANCE', 0.05))
        rundata.amrdata.clustering_cutoff = 0.8
        # Every row and column has as many flagged cells as the next, so GeoClaw's clustering would find nowhere to cut,
        # and refine the whole square. A small patch that is always refined gives it a place to start.
        rundata.regiondata.regions = [[levels, levels, 0.0, common.FOREVER, -2.0, 2.0, -2.0, 2.0]]
        common.set_bottom(rundata, lambda x, y: -1.0)
        common.options(rundata, model='mbhsgn')
    common.parameters(rundata, spacing=spacing)
    return rundata


if __name__ == '__main__':
    setrun().write()
