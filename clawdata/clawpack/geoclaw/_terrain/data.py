"""topo.data and dtopo.data.

Each is written as Clawpack 5.14 writes it, unless an entry needs the layout of the next release.
"""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import follows_next_release, is_sequence, option, warn
from clawpack.clawutil._base import Parameters, SourceFirstParameters, quote

if False:
    from typing import Any, List
    from clawpack.clawutil._base import Sheet


def is_list(entry):
    # type: (Any) -> bool
    return is_sequence(entry) and not hasattr(entry, 'keys')


def checked_list(entry, name, layout, old_length):
    # type: (Any, str, List[str], int) -> Any
    """An entry that is a list. Before Clawpack 5.8 it also had levels and times, just before its path."""
    if is_list(entry) and len(entry) == old_length:
        warn('the levels and times in %s have had no effect since Clawpack 5.8; use a flag region' % name)
    elif not is_list(entry) or len(entry) != len(layout):
        raise ValueError('an entry of %s must be [%s], not %r' % (name, ', '.join(layout), entry))
    return entry


def compose_files(sheet, name, layout, old_length):
    # type: (Sheet, str, List[str], int) -> None
    """Writes a list of files as Clawpack 5.14 does."""
    for entry in getattr(sheet.owner, name):
        sheet.line('\n' + quote(sheet.locate(checked_list(entry, name, layout, old_length)[-1])))
        if len(layout) == 2:
            sheet.line('%3d   # %s' % (entry[0], layout[0]))


def _read_files(path, kind):
    # type: (Any, str) -> List[Any]
    """An entry in the layout of 5.14 becomes a list, and one in that of the next release an object."""
    records = _files.Records(path)
    found = []  # type: List[Any]
    while records.has_more():
        if records.line().startswith("'"):
            records.position -= 1
            name = records.quoted()
            found.append([records.integer(), name])
            if records.has_more() and '# crop_extent' in records.lines[records.position][1]:
                from clawpack.geoclaw._terrain import edits, entries
                found[-1] = entries.as_object(found[-1], kind)
                edits.read(records, found[-1])
    return found


class TopographyData(SourceFirstParameters):
    _file_name = 'topo.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(
            self, topo_missing=99999., test_topography=0, override_order=False, topofiles=[],
            topo_location=-50e3, topo_left=-4000., topo_right=-200., topo_angle=0.,
            x0=350e3, x1=450e3, x2=480e3, basin_depth=-3000., shelf_depth=-100., beach_slope=0.008)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('topo_missing test_topography')
        kind = option('test_topography', self.test_topography, ((0,), (1,), (2,), (3,)))
        if kind == 1:
            sheet.put('topo_location topo_left topo_right')
        elif kind > 1:
            sheet.put('x0 x1 x2 basin_depth shelf_depth beach_slope')
        elif follows_next_release() or not all(is_list(entry) for entry in self.topofiles):
            from clawpack.geoclaw._terrain import entries
            entries.compose_topo(sheet, self.topofiles, self.override_order)
        else:
            sheet.put('ntopofiles override_order', ntopofiles=len(self.topofiles))
            compose_files(sheet, 'topofiles', ['topo_type', 'path'], 6)

    def _read_rest(self, path):
        # type: (Any) -> None
        self.topofiles = _read_files(path, 'topo')  # type: Any


class DTopoData(SourceFirstParameters):
    _file_name = 'dtopo.data'

    def __init__(self):
        # type: () -> None
        Parameters.__init__(self, dtopofiles=[], dt_max_dtopo=1e99)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('mdtopofiles /', mdtopofiles=len(self.dtopofiles))
        if follows_next_release() or not all(is_list(entry) and 4 not in entry[:1] for entry in self.dtopofiles):
            from clawpack.geoclaw._terrain import entries
            entries.compose_dtopo(sheet, self.dtopofiles)
        else:
            compose_files(sheet, 'dtopofiles', ['dtopo_type', 'path'], 4)
        sheet.put('/ dt_max_dtopo')

    def _read_rest(self, path):
        # type: (Any) -> None
        self.dtopofiles = _read_files(path, 'dtopo')  # type: Any
