"""Matsuyama and others' flume, case 024: a long wave splits into solitons on a shelf of slope 1:200."""

import bisect
import sys

from clawpack.clawutil.data import ClawRunData

sys.path.append('..')
import common  # noqa: E402

BOTTOM = [(-160.8, -4.0), (-125.5, -4.0), (-90.0, -0.45), (0.0, 0.0), (40.0, 2.0)]


def depth(x: float) -> float:
    (x0, b0), (x1, b1) = next(pair for pair in zip(BOTTOM, BOTTOM[1:]) if x <= pair[1][0])
    return -b0 - (b1 - b0) * (x - x0) / (x1 - x0)


def edges(cells: int) -> list:
    """Cells that a long wave crosses in equal times, down to a depth of 5 cm."""
    lower, upper = BOTTOM[0][0], BOTTOM[-1][0]
    step = (upper - lower) / 4000
    times = [0.0]
    for n in range(4000):
        times.append(times[-1] + max(depth(lower + (n + 0.5) * step), 0.05)**-0.5)
    found = []
    for time in [times[-1] * k / cells for k in range(cells)]:
        n = bisect.bisect_right(times, time) - 1
        found.append(lower + step * (n + (time - times[n]) / (times[n + 1] - times[n])))
    return found + [upper]


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    cells = common.setting('CELLS', 8000)
    # A gauge's number is ten times its distance in metres from the shore.
    rundata = common.line(BOTTOM, cells, ('user', 'extrap'), end=common.setting('END', 100.0), manning=0.025,
                          gauges=[(n, -n / 10) for n in (800, 500, 400, 308, 200, 50)], edges=edges(cells))
    common.options(rundata, model='hsgn', transition_depth=common.setting('TRANSITION', 0.06))
    return rundata


if __name__ == '__main__':
    setrun().write()
