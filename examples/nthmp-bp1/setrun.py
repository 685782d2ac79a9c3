"""NTHMP benchmarks 1 and 4: a solitary wave runs up a 1:19.85 beach. Depth and gravity are 1, and x is seaward."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    amplitude = common.setting('AMPLITUDE', 0.019)
    rundata = common.line([(-15.0, 15 / 19.85), (19.85, -1.0), (85.0, -1.0)], common.setting('CELLS', 4000),
                          ('wall', 'extrap'), end=70.0, frames=14, manning=common.setting('MANNING', 0.0),
                          gauges=[(1, 0.25), (2, 9.95)])
    rundata.geo_data.gravity = 1.0
    rundata.grid_data.monitor_runup = True
    common.options(rundata, model='swe')
    common.parameters(rundata, amplitude=amplitude)
    return rundata


if __name__ == '__main__':
    setrun().write()
