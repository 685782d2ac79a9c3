"""The entries of topofiles and dtopofiles as objects, and their lines in the layout of GeoClaw's next release."""
from __future__ import absolute_import, division, print_function

import os

from clawpack._support import is_text, native, suggestion, warn
from clawpack.clawutil._base import quote
from clawpack.geoclaw._terrain import edits
from clawpack.geoclaw._terrain.dtopography import DTopography
from clawpack.geoclaw._terrain.netcdf_grid import Grid
from clawpack.geoclaw._terrain.data import checked_list, is_list
from clawpack.geoclaw._terrain.topo_files import determine_topo_type
from clawpack.geoclaw._terrain.topography import Topography

if False:
    from typing import Any, Dict, List, Optional
    from clawpack.clawutil._base import Sheet


def as_object(entry, kind):
    # type: (Any, str) -> Any
    """A Topography for an entry of kind 'topo', or a DTopography for one of kind 'dtopo'. No file is read."""
    name, type_name = kind + 'files', kind + '_type'
    result = Topography() if kind == 'topo' else DTopography()  # type: Any
    if isinstance(entry, type(result)):
        result = entry
    elif is_list(entry):
        checked_list(entry, name, [type_name, 'path'], 6 if kind == 'topo' else 4)
        vars(result).update({type_name: int(entry[0]), 'path': entry[-1]})
    elif hasattr(entry, 'keys'):
        aliases = {kind + '_path': 'path', 'extent': 'crop_extent'}
        known = edits.NAMES + list(aliases) + [type_name, 'path', 'datum']
        for key in sorted(entry.keys(), reverse=True):  # so that crop_extent overrides extent
            if key not in known:
                raise ValueError("an entry of %s has the unknown key '%s'%s" % (name, key, suggestion(key, known)))
            setattr(result, aliases.get(key, key), entry[key])
    else:
        raise ValueError('an entry of %s must be [%s, path], a dict or a %s object, not %r'
                         % (name, type_name, type(result).__name__, entry))
    if not is_text(result.path):
        raise ValueError('an entry of %s has no path; a run reads only files, so write one and set path' % name)
    return result


def type_of(entry):
    # type: (Any) -> int
    if isinstance(entry, DTopography):
        return int(determine_topo_type(entry.path, 3) if entry.dtopo_type is None else entry.dtopo_type)
    kind = determine_topo_type(entry.path) if entry.topo_type is None else entry.topo_type
    if kind is None:
        raise ValueError('%s in topofiles needs a topo_type, since its extension implies none' % native(entry.path))
    return int(kind)


def _cell_area(topo, path):
    # type: (Topography, str) -> Optional[float]
    """None if the file cannot be read here. The run will then rank it, or say what is wrong with it."""
    try:
        if topo._x is not None:
            dx, dy = topo.delta
        elif abs(type_of(topo)) == 4:
            grid = Grid(path)
            dx, dy = grid.x[1] - grid.x[0], grid.y[1] - grid.y[0]
        else:
            header = Topography(topo_type=type_of(topo))
            header.path = path
            header.read_header()
            dx, dy = header.delta
    except (EnvironmentError, NotImplementedError, ValueError):
        return None
    return abs(float(dx) * float(dy))


def _coarsest_first(sheet, topos):
    # type: (Sheet, List[Any]) -> Optional[List[Any]]
    """None if the resolution of a file is not known. Files of the same resolution keep their order."""
    areas = [_cell_area(topo, sheet.locate(topo.path)) for topo in topos]  # type: List[Any]
    if None in areas:
        return None
    order = sorted(range(len(topos)), key=lambda n: -areas[n])
    in_run = [area * (topo.coarsen ** 2 if topo._x is None else 1) for area, topo in zip(areas, topos)]
    for earlier, later in zip(order, order[1:]):
        if in_run[later] > 1.001 * in_run[earlier]:
            warn('as in GeoClaw, %s takes precedence over %s, although coarsen makes it the coarser; to change that, '
                 'list it first and set override_order' % (native(topos[later].path), native(topos[earlier].path)))
    return [topos[n] for n in order]


def _compose_entry(sheet, entry, kind):
    # type: (Sheet, Any, str) -> Optional[Grid]
    """Returns the NetCDF grid whose descriptor must follow, unless its file has yet to be made."""
    path = sheet.locate(entry.path)
    edits.made(entry)
    sheet.line('\n%s   # %s_path\n%3d   # %s_type' % (quote(path), kind, type_of(entry), kind))
    sheet.line('\n'.join(edits.lines(entry)))
    if abs(type_of(entry)) != 4 or not os.path.exists(path):
        return None
    grid = Grid(path, getattr(entry, '_variable', None), kind == 'dtopo')
    entry.datum = grid.datum if entry.datum is None else entry.datum
    return grid


def _warn_of_datums(entries, name):
    # type: (List[Any], str) -> None
    datums = sorted(set(str(entry.datum) for entry in entries if entry.datum is not None))
    if len(datums) > 1:
        warn('the files in %s have different vertical datums (%s), and nothing converts between them'
             % (name, ', '.join(datums)))


def compose_topo(sheet, entries, as_listed):
    # type: (Sheet, List[Any], bool) -> None
    """In this layout a later file takes precedence. An override_order line that is false leaves that to the run."""
    topos = [as_object(entry, 'topo') for entry in entries]
    ordered = topos if as_listed or len(topos) < 2 else _coarsest_first(sheet, topos)
    sheet.put('ntopofiles override_order' if ordered is None else 'ntopofiles', ntopofiles=len(topos))
    for topo in ordered or topos:
        grid = _compose_entry(sheet, topo, 'topo')
        if grid is not None:
            fill = grid.attributes.get('_FillValue', grid.attributes.get('missing_value'))
            keys = {'fill_action': 'abort', 'fill_value': None if fill is None else float(fill)}  # type: Dict[str, Any]
            # crop_bounds overrides crop_extent, and takes no account of a shift or a buffer.
            if topo.crop_extent is not None and not (topo.x_shift or topo.y_shift or topo.buffer):
                keys['crop_bounds'] = ' '.join(repr(float(side)) for side in topo.crop_extent)
            sheet.line('\n'.join(grid.descriptor(**keys)))
    _warn_of_datums(topos, 'topofiles')


def compose_dtopo(sheet, entries):
    # type: (Sheet, List[Any]) -> None
    dtopos = [as_object(entry, 'dtopo') for entry in entries]
    for dtopo in dtopos:
        edits.refuse_selection(dtopo, 'a deformation')
        if dtopo._wrote_edits and edits.made(dtopo):
            warn('%s was written with %s applied, and the run will apply that again; list the file as '
                 '[dtopo_type, path] instead' % (native(dtopo.path), ' and '.join(edits.made(dtopo))))
        grid = _compose_entry(sheet, dtopo, 'dtopo')
        if grid is not None:
            start, step, _ = grid.schedule(dtopo.time_reference)
            sheet.line('\n'.join(grid.descriptor(time_name=grid.time_name, t0=start, dt=step)))
    _warn_of_datums(dtopos, 'dtopofiles')
