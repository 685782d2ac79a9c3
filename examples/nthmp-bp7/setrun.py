"""NTHMP benchmark 7: the 1993 Okushiri tsunami in Monai valley, at a scale of 1:400."""

import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    cells = common.setting('CELLS', 196)
    rundata = common.basin([0.0, 5.488, 0.0, 3.402], (cells, round(cells * 0.62)), ['user', 'wall', 'wall', 'wall'],
                           end=22.5, frames=9, manning=0.012,
                           gauges=[(5, 4.521, 1.196), (7, 4.521, 1.696), (9, 4.521, 2.196)])
    rundata.geo_data.dry_tolerance = 1e-4
    rundata.topo_data.topofiles = [[-1, 'monai.xyz']]
    common.options(rundata, model='swe')
    common.parameters(rundata, wave=common.observations('nthmp-bp7/Benchmark_2_input.txt'))
    return rundata


if __name__ == '__main__':
    setrun().write()
