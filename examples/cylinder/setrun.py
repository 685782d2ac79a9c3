"""A solitary wave against a vertical cylinder. The flow is symmetric, so only y > 0 is computed."""

import os
import sys
from math import cos, radians, sin

from clawpack.clawutil.data import ClawRunData

from cylinder_map import AXIS, INNER, OUTER, RADIUS, computational

# The distance from the axis in radii, and the angle from the side that faces the wave.
GAUGES = [(4.5, 0), (2.61, 0), (1.66, 0), (1.03, 0), (2.92, 150), (2.29, 150), (1.35, 150), (1.03, 150)]


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    rundata = ClawRunData(claw_pkg, 2)

    claw = rundata.clawdata
    claw.lower = [-30.0, 0.0]
    claw.upper = [70.0, 20.0]
    claw.num_cells = [110, 22]
    claw.bc_lower = ['wall', 'wall']
    claw.bc_upper = ['wall', 'wall']
    claw.num_aux = claw.capa_index = 2
    claw.tfinal = float(os.environ.get('END', 10.5))
    claw.num_output_times = 7
    claw.output_aux_components = 'all'
    claw.output_aux_onlyonce = False
    claw.dt_initial = 0.01
    claw.num_eqn = claw.num_waves = 3
    claw.order = 2
    claw.transverse_waves = 2
    claw.limiter = ['minmod'] * 3
    claw.use_fwaves = True
    claw.source_split = 'godunov'
    claw.cfl_desired = 0.8
    claw.cfl_max = 1.0
    claw.steps_max = 5000

    options = rundata.new_UserData(name='jgeoclaw', fname='jgeoclaw.data')
    options.add_param('model', 'mbhsgn')

    # Cylinder.java reads these.
    tank = rundata.new_UserData(name='probdata', fname='setprob.data')
    tank.add_param('axis', AXIS, 'the x of the cylinder')
    tank.add_param('radius', RADIUS, 'of the cylinder')
    tank.add_param('inner', INNER, 'half the side of the square that becomes the cylinder')
    tank.add_param('outer', OUTER, 'half the side of the square in which the grid is bent')
    tank.add_param('amplitude', 0.4, 'of the wave')

    amr = rundata.amrdata
    amr.amr_levels_max = int(os.environ.get('LEVELS', 3))
    amr.refinement_ratios_x = amr.refinement_ratios_y = amr.refinement_ratios_t = [2, 5]
    amr.aux_type = ['center', 'capacity']
    amr.regrid_interval = 3
    amr.regrid_buffer_width = 3
    amr.verbosity_regrid = 0
    rundata.refinement_data.wave_tolerance = 0.05
    rundata.refinement_data.variable_dt_refinement_ratios = True
    rundata.regiondata.regions = [[3, 3, 0.0, 1e10, AXIS - OUTER, AXIS + OUTER, 0.0, OUTER]]

    for number, (distance, angle) in enumerate(GAUGES, 1):
        r = distance * RADIUS
        x, y = computational(AXIS - r * cos(radians(angle)), r * sin(radians(angle)))
        rundata.gaugedata.gauges.append([number, x, y, 0.0, 1e10])

    geo = rundata.geo_data
    geo.gravity = 9.81
    geo.coordinate_system = 1
    geo.coriolis_forcing = False
    geo.friction_forcing = False
    geo.dry_tolerance = 1e-3
    geo.sea_level = 0.0

    rundata.topo_data.topofiles = [[3, 'tank.tt3']]
    return rundata


if __name__ == '__main__':
    setrun(*sys.argv[1:]).write()
