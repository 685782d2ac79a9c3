"""What the paper's examples and NTHMP's share, so that each setrun.py says only what is its own."""

import os
import sys
from typing import Any, Callable, Optional, Sequence, Tuple, TypeVar

from clawpack.clawutil.data import ClawRunData

GRAVITY = 9.81
FOREVER = 1e10

Point = Tuple[float, float]
Value = TypeVar('Value', int, float, str)


def setting(name: str, default: Value) -> Value:
    """The environment variable of a name, such as CELLS, by which an example can be varied."""
    return type(default)(os.environ.get(name, default))


def observations(path: str) -> str:
    """A file in the folder that OBSERVATIONS names."""
    found = os.path.abspath(os.path.join(os.environ.get('OBSERVATIONS', ''), path))
    if not os.path.exists(found):
        sys.exit(f'set OBSERVATIONS to the full path of the folder that holds {path}; see examples/README.md')
    return found


def _start(dimensions: int, end: float, frames: int, limiter: str, courant: float, manning: float) -> ClawRunData:
    rundata = ClawRunData('geoclaw', dimensions)
    claw = rundata.clawdata
    claw.num_eqn = claw.num_waves = dimensions + 1
    claw.limiter = [limiter] * claw.num_waves
    claw.order = 2
    claw.use_fwaves = True
    claw.source_split = 'godunov'
    claw.tfinal = end
    claw.num_output_times = frames
    claw.dt_initial = 1e-6
    claw.cfl_desired = courant
    claw.cfl_max = 1.0
    claw.steps_max = 10**7

    geo = rundata.geo_data
    geo.gravity = GRAVITY
    geo.coordinate_system = 1
    geo.coriolis_forcing = False
    geo.friction_forcing = manning > 0
    geo.manning_coefficient = manning
    geo.dry_tolerance = 1e-5
    return rundata


def _write_points(name: str, rows: Sequence[Sequence[float]]) -> None:
    with open(name, 'w') as file:
        file.write(f'{len(rows)}\n')
        file.writelines(' '.join(map(repr, row)) + '\n' for row in rows)


def line(bottom: Sequence[Point], cells: int, ends: Tuple[str, str], end: float, frames: int = 10,
         limiter: str = 'mc', courant: float = 0.9, manning: float = 0.0, gauges: Sequence[Tuple[int, float]] = (),
         edges: Optional[Sequence[float]] = None) -> ClawRunData:
    """One dimension, over a bottom that is linear between points. The cells are equal, unless edges are given."""
    rundata = _start(1, end, frames, limiter, courant, manning)
    claw = rundata.clawdata
    lower, upper = bottom[0][0], bottom[-1][0]
    claw.lower, claw.upper, claw.num_cells = [lower], [upper], [cells]
    claw.bc_lower, claw.bc_upper = [ends[0]], [ends[1]]
    claw.num_aux = claw.capa_index = 2
    _write_points('bottom.data', bottom)
    rundata.topo_data.topofiles = [[1, 'bottom.data']]

    rundata.grid_data.grid_type = 0 if edges is None else 2
    if edges is not None:
        _write_points('edges.data', [[x] for x in edges])
        rundata.grid_data.fname_celledges = os.path.abspath('edges.data')
    for number, x in gauges:
        if edges is not None:  # a gauge is placed by the computational coordinate
            n = sum(edge <= x for edge in edges) - 1
            x = lower + (upper - lower) * (n + (x - edges[n]) / (edges[n + 1] - edges[n])) / cells
        rundata.gaugedata.gauges.append([number, x, 0.0, FOREVER])
    return rundata


def basin(bounds: Sequence[float], cells: Tuple[int, int], sides: Sequence[str], end: float, frames: int = 10,
          ratios: Sequence[int] = (), tolerance: float = 1.0, courant: float = 0.8, manning: float = 0.0,
          gauges: Sequence[Tuple[int, float, float]] = ()) -> ClawRunData:
    """Two dimensions. Bounds and sides are in the order west, east, south, north."""
    rundata = _start(2, end, frames, 'mc', courant, manning)
    claw = rundata.clawdata
    claw.lower, claw.upper, claw.num_cells = list(bounds[0::2]), list(bounds[1::2]), list(cells)
    claw.bc_lower, claw.bc_upper = list(sides[0::2]), list(sides[1::2])
    claw.transverse_waves = 2
    claw.num_aux = 1
    claw.output_format = 'binary64'

    amr = rundata.amrdata
    amr.amr_levels_max = len(ratios) + 1
    amr.refinement_ratios_x = amr.refinement_ratios_y = amr.refinement_ratios_t = list(ratios) or [1]
    amr.aux_type = ['center']
    amr.regrid_interval = amr.regrid_buffer_width = 3
    amr.clustering_cutoff = 0.7
    amr.verbosity_regrid = 0
    rundata.refinement_data.wave_tolerance = tolerance
    rundata.refinement_data.variable_dt_refinement_ratios = True
    rundata.gaugedata.gauges = [[number, x, y, 0.0, FOREVER] for number, x, y in gauges]
    return rundata


def set_bottom(rundata: ClawRunData, elevation: Callable[[float, float], float],
               points: Tuple[int, int] = (2, 2)) -> None:
    """Writes a topo file that just covers a basin."""
    (west, south), (east, north) = rundata.clawdata.lower, rundata.clawdata.upper
    dx, dy = (east - west) / (points[0] - 1), (north - south) / (points[1] - 1)
    with open('bottom.tt3', 'w') as file:
        file.write(f'{points[0]} ncols\n{points[1]} nrows\n{west!r} xlower\n{south!r} ylower\n')
        file.write(f'{dx!r} {dy!r} cellsize\n-99999 nodata_value\n')
        for j in reversed(range(points[1])):
            file.write(' '.join(['%.10g' % elevation(west + i * dx, south + j * dy) for i in range(points[0])]) + '\n')
    rundata.topo_data.topofiles = [[3, 'bottom.tt3']]


def _add_file(rundata: ClawRunData, name: str, values: Any) -> None:
    data = rundata.new_UserData(name=name, fname=name + '.data')
    for key, value in values.items():
        data.add_param(key, value)


def options(rundata: ClawRunData, **settings: Any) -> None:
    """Chooses the model and its settings, through jgeoclaw.data."""
    _add_file(rundata, 'jgeoclaw', settings)


def parameters(rundata: ClawRunData, **values: Any) -> None:
    """Passes values to the example's hook, through setprob.data."""
    _add_file(rundata, 'setprob', values)
