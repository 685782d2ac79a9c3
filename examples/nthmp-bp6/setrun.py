"""NTHMP benchmark 6: a solitary wave meets a conical island. By symmetry, only y < 13.8 m is computed."""

import sys
from math import hypot

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402

# The wave's height over the depth, and the x of the gauge in front of the island.
CASES = {'A': (0.045, 5.76), 'B': (0.096, 6.82), 'C': (0.181, 7.56)}
DEPTH = 0.32


def cone(x: float, y: float) -> float:
    return min(max(3.6 - hypot(x - 12.96, y - 13.8), 0.0), 2.5) / 4 - DEPTH


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    height, front = CASES[common.setting('WAVE', 'C')]
    gauges = [(3, front, 13.05), (6, 9.36, 13.8), (9, 10.36, 13.8), (16, 12.96, 11.22), (22, 15.56, 13.8)]
    cells = common.setting('CELLS', 125)
    rundata = common.basin([-3.0, 22.0, 3.8, 13.8], (cells, cells * 2 // 5), ['extrap', 'extrap', 'wall', 'wall'],
                           end=12.0, frames=12, ratios=[4], tolerance=1e-3, manning=0.012, gauges=gauges)
    rundata.regiondata.regions = [[1, 1, 0.0, common.FOREVER, -3.0, 22.0, 3.8, 13.8],
                                  [1, 2, 0.0, common.FOREVER, -3.0, 17.0, 9.6, 13.8]]
    rundata.geo_data.dry_tolerance = 1e-4
    common.set_bottom(rundata, cone, (501, 201))
    common.options(rundata, model='mbhsgn', transition_depth=0.05)
    common.parameters(rundata, depth=DEPTH, amplitude=height * DEPTH, crest=3.0)
    return rundata


if __name__ == '__main__':
    setrun().write()
