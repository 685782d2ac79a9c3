"""A soliton passes a sharp step, from 0.2 m to 0.1 m, over which HSGN oscillates unless its sensor acts."""

import sys
from math import erf

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    step = [(n / 1000, 0.05 * (erf(32 * n / 1000) + 1) - 0.2) for n in range(-200, 201)]
    rundata = common.line([(-30.0, -0.2)] + step + [(30.0, -0.1)], common.setting('CELLS', 8000), ('wall', 'wall'),
                          end=common.setting('END', 25.0))
    common.options(rundata, model='hsgn', reference_depth=0.2)
    common.parameters(rundata, depth=0.2, amplitude=0.0365, crest=-3.0)
    return rundata


if __name__ == '__main__':
    setrun().write()
