"""A hyperbolic model's own solitary wave travels for 2 s. Aux field 2 holds the exact depth at the end."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402

# Where the paper's orbits start.
HALF_LENGTHS = {'mbhsgn': 26.181, 'hsgn': 40.739}


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    model = common.setting('MODEL', 'mbhsgn')
    half = HALF_LENGTHS[model]
    rundata = common.line([(-half, -1.0), (half, -1.0)], common.setting('CELLS', 256), ('periodic', 'periodic'),
                          end=2.0, limiter='minmod')
    claw = rundata.clawdata
    claw.source_split = 'strang'
    claw.num_aux = 3
    claw.output_aux_components = 'all'
    common.options(rundata, model=model, alpha=3.0, scheme='published')
    common.parameters(rundata, speed=(1.2 * common.GRAVITY)**0.5, c2=9 * common.GRAVITY)
    return rundata


if __name__ == '__main__':
    setrun().write()
