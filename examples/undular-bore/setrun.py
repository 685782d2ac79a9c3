"""Soares-Frazao and Zech's dam break, which makes an undular bore with a Froude number of 1.104 or 1.1702."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402

# The depths behind and ahead of the gate.
DEPTHS = {'1.104': (0.3230, 0.2510), '1.1702': (0.3685, 0.2477)}


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    behind, ahead = DEPTHS[common.setting('FROUDE', '1.104')]
    rundata = common.line([(-26.91, -ahead), (26.09, -ahead)], common.setting('CELLS', 10000), ('wall', 'wall'),
                          end=17.5, frames=7, limiter='minmod', manning=common.setting('MANNING', 0.025),
                          gauges=[(5, 6.15), (4, 13.15), (3, 15.65)])
    common.options(rundata, model='mbhsgn', reference_depth=0.5)
    common.parameters(rundata, behind=behind)
    return rundata


if __name__ == '__main__':
    setrun().write()
