"""A long wave floods a made-up coast, with a spit, a lagoon and dunes, and drains from it again."""

import math
import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def elevation(x: float, y: float) -> float:
    inland = x - 6000 - 400 * math.sin(y / 700)
    slope = inland / 120 if inland < 0 else inland / 500
    spit = 7 * math.exp(-((inland + 600) / 150)**2) * (1 - math.exp(-((y - 2500) / 300)**2))
    dunes = 0.6 * math.sin(x / 70) * math.sin(y / 90) if inland > 0 else 0.0
    return slope + spit + dunes


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    rundata = common.basin([0.0, 10000.0, 0.0, 5000.0], (50, 25), ['extrap', 'extrap', 'wall', 'wall'],
                           end=common.setting('END', 1200.0), frames=4, ratios=[3, 3], tolerance=0.05, manning=0.025,
                           gauges=[(1, 4000.0, 2500.0), (2, 5600.0, 2500.0), (3, 6600.0, 1000.0)])
    rundata.geo_data.dry_tolerance = 1e-3
    rundata.clawdata.dt_initial = 0.5
    common.set_bottom(rundata, elevation, (401, 201))
    rundata.regiondata.regions = [[1, 2, 0.0, common.FOREVER, 0.0, 10000.0, 0.0, 5000.0],
                                  [1, 3, 0.0, common.FOREVER, 4500.0, 10000.0, 0.0, 5000.0]]

    with open('wave.xyz', 'w') as file:
        file.writelines(f'{x} {y} {6 * math.exp(-((x - 2000) / 900)**2):.6f}\n'
                        for y in (5000, 0) for x in range(0, 5001, 25))
    rundata.qinit_data.qinit_type = 4
    rundata.qinit_data.qinitfiles = [['wave.xyz']]
    return rundata


if __name__ == '__main__':
    setrun().write()
