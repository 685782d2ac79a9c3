"""A soliton climbs a smooth slope from 50 m to 20 m, where the local c^2 falls with the depth."""

import sys
from math import tanh

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    bottom = [(float(x), -35 + 15 * tanh((x - 1200) / 200)) for x in range(0, 2401, 2)]
    rundata = common.line(bottom, common.setting('CELLS', 2400), ('wall', 'wall'), end=75.0, gauges=[(1, 1800.0)])
    rundata.clawdata.source_split = 'strang'
    common.options(rundata, model='hsgn')
    common.parameters(rundata, depth=50.0, amplitude=5.0, crest=600.0)
    return rundata


if __name__ == '__main__':
    setrun().write()
