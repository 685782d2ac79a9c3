"""KML files that show a run's domain, regions, gauges and input files in Google Earth."""
from __future__ import absolute_import, division, print_function

import os

from clawpack._missing import declare_unsupported, skip_plot
from clawpack._support import is_sequence, native, warn
from clawpack.geoclaw import _kml
from clawpack.geoclaw.data import LAT2METER

if False:
    from typing import Any, List, Tuple

_FIXED_GRID = '8888FF'


def f2s(x, num_digits=6):
    # type: (float, int) -> str
    return ('%.*f' % (num_digits, x)).rstrip('0')


def deg2dms(dy):
    # type: (float) -> Tuple[float, float, float]
    degrees = dy // 1
    minutes = (dy - degrees) * 60 // 1
    return degrees, minutes, (dy - degrees - minutes / 60) * 3600


def kml_header(name='GeoClaw'):
    # type: (str) -> str
    return _kml.header(name)


def kml_footer():
    # type: () -> str
    return _kml.FOOTER


def _extent(xy):
    # type: (Any) -> List[float]
    return list(xy[0]) + list(xy[1]) if is_sequence(xy[0]) else list(xy)


def line2kml(xy, fname='line.kml', name='line', color='00FFFF', width=3, verbose=True):
    # type: (Any, Any, str, str, float, bool) -> None
    """xy is (x1, x2, y1, y2) or ((x1, x2), (y1, y2))."""
    ends = _extent(xy)
    _kml.write(fname, [_kml.line(name, '', ends[:2], ends[2:], color, width)], verbose)


def box2kml(xy, fname=None, name='box', color='FF0000', width=3, verbose=True):
    # type: (Any, Any, str, str, float, bool) -> None
    """xy is as for `line2kml`."""
    _kml.write(fname or name + '.kml', [_kml.box(name, '', _extent(xy), color, width)], verbose)


def quad2kml(xy, fname=None, name='quad', color='FF0000', width=3, verbose=True):
    # type: (Any, Any, str, str, float, bool) -> None
    """xy is (x1, y1, ..., x4, y4) or ((x1, ..., x4), (y1, ..., y4))."""
    poly2kml(xy if is_sequence(xy[0]) else (xy[0::2], xy[1::2]), fname, name, color, width, verbose)


def poly2kml(xy, fname=None, name='poly', color='00FF00', width=3, verbose=True, max_vertices_in_description=20):
    # type: (Any, Any, str, str, float, bool, int) -> None
    x, y = xy
    listed = '\n'.join('%.6f, %.6f' % pair for pair in zip(x, y)) if len(x) <= max_vertices_in_description else ''
    _kml.write(fname or name + '.kml', [_kml.polygon(name, listed, x, y, color, width)], verbose)


def transect2kml(xtrans, ytrans, fname='transect.kml'):
    # type: (Any, Any, Any) -> None
    _kml.write(fname, [_kml.point('Point %d' % n, '%.5f, %.5f' % place, *place)
                       for n, place in enumerate(zip(xtrans, ytrans))], True)


def _or_setrun(rundata):
    # type: (Any) -> Any
    if rundata is not None:
        return rundata
    from clawpack.clawutil.util import fullpath_import
    return fullpath_import('setrun.py').setrun()


def _resolutions(rundata):
    # type: (Any) -> List[str]
    """A line for each level."""
    claw = rundata.clawdata
    spacings = [(claw.upper[1] - claw.lower[1]) / claw.num_cells[1]]
    for ratio in rundata.amrdata.refinement_ratios_y[:abs(rundata.amrdata.amr_levels_max) - 1]:
        spacings.append(spacings[-1] / ratio)
    return ['level %d: dy = %g arc-seconds = %g m\n' % (level, dy * 3600, dy * LAT2METER)
            for level, dy in enumerate(spacings, 1)]


def regions2kml(rundata=None, fname='regions.kml', verbose=True, combined=True):
    # type: (Any, Any, bool, bool) -> None
    """The domain, regions and flag regions: each in its own file, or `combined` in FlagRegions.kml as in Clawpack."""
    from clawpack.amrclaw.data import FlagRegion
    rundata = _or_setrun(rundata)
    levels = _resolutions(rundata)
    (west, south), (east, north) = rundata.clawdata.lower, rundata.clawdata.upper
    marks = [('Domain', _kml.box('Domain', ''.join(levels), (west, east, south, north), '0000FF', 2))]
    regions = [('Region_%02d' % n, FlagRegion(2, row), 'FFFFFF') for n, row in enumerate(rundata.regiondata.regions)]
    regions += [(region.name or 'FlagRegion_%02d' % n, region, '00FFFF')
                for n, region in enumerate(rundata.flagregiondata.flagregions)]
    for name, region, color in regions:
        description = 'levels %s to %s, from t = %s to %s\n' % (region.minlevel, region.maxlevel, region.t1, region.t2)
        description += ''.join(levels[int(region.minlevel or 1) - 1:int(region.maxlevel or 0)])
        if region.spatial_region_type == 1:
            marks.append((name, _kml.box(name, description, region.spatial_region, color, 2)))
        elif os.path.isfile(native(region.spatial_region_file)):
            region.read_spatial_region()
            x, y = region.spatial_region.vertices()
            marks.append((name, _kml.polygon(name, description, x.tolist(), y.tolist(), color, 2)))
        else:
            warn('no KML is made for %s: no such file' % native(region.spatial_region_file))
    if combined:
        _kml.write('FlagRegions.kml', [mark for _, mark in marks], verbose)
    for name, mark in [] if combined else marks:
        _kml.write(name + '.kml', [mark], verbose)


def gauges2kml(rundata=None, fname='gauges.kml', verbose=True):
    # type: (Any, Any, bool) -> None
    _kml.write(fname, [_kml.point('Gauge %d' % number, 'x = %.6f, y = %.6f\nfrom t = %g to %g' % (x, y, t1, t2), x, y)
                       for number, x, y, t1, t2 in [gauge[:5] for gauge in _or_setrun(rundata).gaugedata.gauges]],
               verbose)


def topo2kml(topo_file_name, topo_type, color='00FF00'):
    # type: (Any, int, str) -> None
    """The outline of a topo file, in a file of the same name in this directory."""
    from clawpack.geoclaw._terrain.topography import Topography
    topo = Topography(topo_type=topo_type)
    topo.path = topo_file_name
    topo.read_header()
    box2kml(topo.extent, None, _stem(topo_file_name), color)


def dtopo2kml(dtopo_file_name, dtopo_type, color=_FIXED_GRID):
    # type: (Any, int, str) -> None
    from clawpack.geoclaw._terrain.dtopography import DTopography
    dtopo = DTopography(dtopo_file_name, dtopo_type)
    box2kml((dtopo.x[0], dtopo.x[-1], dtopo.y[0], dtopo.y[-1]), None, _stem(dtopo_file_name), color)


def _stem(path):
    # type: (Any) -> str
    return os.path.splitext(os.path.basename(native(path)))[0]


def _outline(draw, path, kind):
    # type: (Any, Any, int) -> None
    """A picture is no reason to stop a script: the run itself refuses a file that is missing or at fault."""
    try:
        draw(path, kind)
    except (EnvironmentError, NotImplementedError, ValueError) as error:
        warn('no KML is made for %s: %s' % (native(path), error))


def _outline_entry(entry, kind):
    # type: (Any, str) -> None
    """Draws an entry of topofiles or dtopofiles where the run will have it, after any shift and crop."""
    from clawpack.geoclaw._terrain import edits, entries
    given = entries.as_object(entry, kind)
    if not edits.made(given):
        _outline(topo2kml if kind == 'topo' else dtopo2kml, given.path, entries.type_of(given))
        return

    def draw(path, file_type):
        # type: (Any, int) -> None
        edited = type(given)()
        vars(edited).update((name, getattr(given, name)) for name in edits.NAMES)
        edited.read(path, file_type)
        box2kml((edited.x[0], edited.x[-1], edited.y[0], edited.y[-1]), None, _stem(path),
                '00FF00' if kind == 'topo' else _FIXED_GRID)
    _outline(draw, given.path, entries.type_of(given))


def fgmax2kml(rundata=None, fname='fgmax_grids.kml', verbose=True, combined=False):
    # type: (Any, Any, bool, bool) -> None
    """A file for each grid, whatever `fname` and `combined` say, as in Clawpack."""
    for grid in _or_setrun(rundata).fgmax_data.fgmax_grids:
        name = 'fgmax' + str(grid.fgno).zfill(4)
        if grid.point_style in (1, 2, 3):
            count = 4 if grid.point_style == 3 else 2
            corners = [[getattr(grid, '%s%d' % (axis, n + 1)) for n in range(count)] for axis in 'xy']
            (line2kml, box2kml, poly2kml)[grid.point_style - 1](corners, name + '.kml', name, _FIXED_GRID, 3, verbose)
        elif grid.point_style == 4:
            _outline(lambda path, kind: topo2kml(path, kind, _FIXED_GRID), grid.xy_fname, 3)
        else:
            warn('no KML is made for %s, which is a list of points' % name)


def fgout2kml(rundata=None, fname='fgout_grids.kml', verbose=True, combined=False):
    # type: (Any, Any, bool, bool) -> None
    """Like `fgmax2kml`."""
    for grid in _or_setrun(rundata).fgout_data.fgout_grids:
        box2kml(grid.extent_edges, None, 'fgout' + str(grid.fgno).zfill(4), _FIXED_GRID, 3, verbose)


def make_input_data_kmls(rundata=None, combined=False, dtopo_contours=False):
    # type: (Any, bool, bool) -> None
    rundata = _or_setrun(rundata)
    regions2kml(rundata, combined=combined)
    gauges2kml(rundata)
    fgmax2kml(rundata)
    fgout2kml(rundata)
    for entry in rundata.topo_data.topofiles:
        _outline_entry(entry, 'topo')
    for entry in rundata.dtopo_data.dtopofiles:
        _outline_entry(entry, 'dtopo')
    if dtopo_contours:
        skip_plot()


def pcolorcells_for_kml(*args, **kwargs):
    # type: (*Any, **Any) -> Tuple[Any, ...]
    """The figure, axes, extent and resolution of a picture that is not drawn."""
    return (skip_plot(),) * 4


dtopo_contours2kmz = kml_build_colorbar = png2kml = topo2kmz = skip_plot

declare_unsupported(globals(), 'kml_cb kml_gauge kml_line kml_png kml_region kml_timespan')
