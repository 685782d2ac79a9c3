"""An invented hurricane that crosses a shelf and drives water into a bay. Landfall is at t = 0."""

import math
import os
import sys

from clawpack.clawutil.data import ClawRunData

HOUR = 3600.0


def setrun(claw_pkg: str = 'geoclaw') -> ClawRunData:
    rundata = ClawRunData(claw_pkg, 2)

    claw = rundata.clawdata
    # Open sides are kept away from the storm, whose pressure would draw water through them.
    claw.lower = [-67.0, 16.0]
    claw.upper = [-53.0, 26.0]
    claw.num_cells = [42, 30]
    claw.bc_lower = ['extrap', 'extrap']
    claw.bc_upper = ['extrap', 'extrap']
    claw.t0 = -12 * HOUR
    claw.tfinal = float(os.environ.get('END', 4 * HOUR))
    claw.num_output_times = 8
    claw.dt_initial = 10.0
    claw.num_eqn = claw.num_waves = 3
    claw.order = 2
    claw.transverse_waves = 2
    claw.limiter = ['mc'] * 3
    claw.use_fwaves = True
    claw.source_split = 'godunov'
    claw.cfl_desired = 0.75
    claw.cfl_max = 1.0
    claw.steps_max = 5000

    # The bottom, the capacity, the latitude, Manning's coefficient, the wind's two parts and the pressure.
    claw.num_aux = 7
    claw.capa_index = 2
    claw.output_aux_components = 'all'
    claw.output_aux_onlyonce = False
    claw.output_format = 'binary'

    amr = rundata.amrdata
    amr.amr_levels_max = 2
    amr.refinement_ratios_x = amr.refinement_ratios_y = amr.refinement_ratios_t = [4]
    amr.aux_type = ['center', 'capacity', 'yleft'] + ['center'] * 4
    amr.regrid_interval = 3
    amr.regrid_buffer_width = 2
    amr.verbosity_regrid = 0
    rundata.refinement_data.wave_tolerance = 1.0
    rundata.refinement_data.variable_dt_refinement_ratios = True

    # In the bay, and on the shelf to the left of the track.
    rundata.gaugedata.gauges = [[1, -60.0, 25.2, claw.t0, 1e10], [2, -61.2, 24.7, claw.t0, 1e10]]
    rundata.gaugedata.aux_out_fields = [4, 5, 6]

    geo = rundata.geo_data
    geo.gravity = 9.81
    geo.coordinate_system = 2
    geo.earth_radius = 6367.5e3
    geo.coriolis_forcing = True
    geo.friction_forcing = True
    geo.manning_coefficient = 0.025
    geo.dry_tolerance = 1e-2

    # Rougher on land than under water.
    rundata.friction_data.variable_friction = True
    rundata.friction_data.friction_regions = [[claw.lower, claw.upper, [math.inf, 0.0, -math.inf], [0.05, 0.022]]]

    surge = rundata.surge_data
    surge.wind_forcing = surge.pressure_forcing = True
    surge.drag_law = 1
    surge.storm_specification_type = 'holland80'
    surge.storm_file = os.path.abspath('invented.storm')
    surge.wind_refine = [30.0]
    surge.R_refine = [60e3]

    # GeoClaw 5.14.0 never reads those two lists. This makes jgeoclaw use them.
    options = rundata.new_UserData(name='jgeoclaw', fname='jgeoclaw.data')
    options.add_param('storm_refinement', True)

    rundata.topo_data.topofiles = [[3, 'coast.tt3']]
    return rundata


if __name__ == '__main__':
    setrun(*sys.argv[1:]).write()
