"""Two runs that set most options. With Clawpack on the path, this script prints sample_runs.txt."""
from __future__ import absolute_import, division, print_function

import os

import numpy
from clawpack.amrclaw.data import FlagRegion
from clawpack.clawutil.data import ClawRunData
from clawpack.geoclaw import data, fgmax_tools, fgout_tools


def fill(target, **values):
    for name in values:
        setattr(target, name, values[name])
    return target


def plane():
    run = ClawRunData('geoclaw', 2)
    run.new_UserData('probdata', 'setprob.data').add_param('label', 'two words')
    run.probdata.add_param('amplitudes', (1 / 3, 2, True))
    fill(run.clawdata, lower=[-1 / 3, 0.1 + 0.2], num_eqn=3, num_aux=3, output_style=2, output_format='binary',
         output_times=numpy.linspace(0, 1, 4), limiter=['mc', 1, 'vanleer'], bc_lower=['wall', 'extrap'],
         source_split='godunov', transverse_waves='increment', checkpt_style=-2, output_aux_components='all')
    fill(run.amrdata, amr_levels_max=2, aux_type=['center', 'capacity', 'yleft'], flag_richardson_tol=3.)
    fill(run.geo_data, manning_coefficient=[0.02, 0.03], manning_break=[0.])
    fill(run.gaugedata, gauges=[[1, 1 / 3, 2, 0, 1e10], [70000, -3., 4., 1 / 7, 9.]], gtype={70000: 'Lagrangian'},
         file_format='binary32', q_out_fields={1: [0, 2]}, aux_out_fields=1, min_time_increment=1 / 3)
    run.regiondata.regions.append([1, 2, 0., 1e9, -1 / 3, 1, 2, 3])
    run.flagregiondata.flagregions += [
        FlagRegion(2, [1, 2, 0., 9., 1., 2., 3., 4.5]),
        fill(FlagRegion(2), name='bay', minlevel=2, maxlevel=2, t1=0., t2=1., spatial_region_type=2,
             spatial_region_file='bay.data')]
    run.topo_data.topofiles += [[3, 'a.asc'], [-2, 1, 1, 0., 1e9, '/b.tt2']]
    run.dtopo_data.dtopofiles.append([3, 1, 2, 'quake.dtt3'])
    fill(run.qinit_data, qinit_type=4, qinitfiles=[[1, 2, 'hump.xyz']],
         force_dry_list=[fill(data.ForceDry(), tend=1 / 3, fname='dry.tt3')])
    fill(run.refinement_data, speed_tolerance=0.5, deep_depth=100.)
    fill(run.surge_data, storm_type='Holland80', storm_file='a.storm', wind_refine=False, rotation_override='S')
    fill(run.friction_data, variable_friction=True, friction_regions=[[(0, 0), (1, 1), [numpy.inf, 0.], [0.03]]])
    corners = dict(min_level_check=2, x1=1 / 3, y1=0., x2=2., y2=1.3)
    run.fgmax_data.fgmax_grids += [fill(fgmax_tools.FGmaxGrid(), **dict(corners, **own)) for own in (
        dict(point_style=0, npts=2, X=[1 / 3, 2], Y=[3, 4]), dict(point_style=1, npts=9, fgno=7),
        dict(point_style=2, dx=0.2), dict(point_style=2, nx=4), dict(point_style=4, xy_fname='mask.tt3'),
        dict(point_style=3, n12=3, n23=4, x3=2., y3=5., x4=0., y4=4.))]
    edges = dict(nx=3, ny=4, x1=1 / 3, x2=1., y1=0., y2=2., output_format='binary32')
    run.fgout_data.fgout_grids += [fill(fgout_tools.FGoutGrid(), nout=3, tstart=0., tend=1 / 3, **edges),
                                   fill(fgout_tools.FGoutGrid(), output_style=2, output_times=[1 / 3, 2], **edges)]
    run.add_data(fill(data.BoussData(), bouss_equations=0), 'bouss_data')
    return run


def line():
    run = ClawRunData('geoclaw', 1)
    fill(run.clawdata, output_style=3, output_step_interval=2, total_steps=6, bc_upper='periodic', checkpt_style=3)
    fill(run.grid_data, grid_type=2, fname_celledges='edges.data', monitor_runup=True)
    fill(run.topo_data, test_topography=2)
    run.gaugedata.gauges.append([4, 0.5, 0, 9])
    run.add_data(data.BoussData1D(), 'bouss_data')
    return run


def digest():
    """Writes both runs here. Gives a line for each file, with its words, and `|` for the end of each line."""
    lines = []
    for build in (plane, line):
        os.mkdir(build.__name__)
        build().write(build.__name__)
        for name in sorted(os.listdir(build.__name__)):
            with open(os.path.join(build.__name__, name)) as source:
                rows = [row.split('#')[0].replace(os.getcwd(), '.').split() for row in source]
            lines.append('%s/%s: ' % (build.__name__, name) + '|'.join(' '.join(row) for row in rows))
    return lines


if __name__ == '__main__':
    print('\n'.join(['# Computed by Clawpack 5.14.0 from sample_runs.py.'] + digest()))
