"""Faults from CSV files, from UCSB's finite-fault models, and from NOAA's unit sources."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import native, suggestion, warn
from clawpack.geoclaw._fault import Fault
from clawpack.geoclaw._fault_table import FaultTable
from clawpack.geoclaw._subfault import standard_units

if False:
    from typing import Any, Dict, List, Optional

_CSV_NAMES = ('longitude latitude depth length width strike dip rake slip mu rupture_time rise_time '
              'rise_time_starting rise_time_ending').split()
_CSV_SYNONYMS = {'rigidity': 'mu', 'rupture time': 'rupture_time', 'rise time': 'rise_time'}
_UCSB_COLUMNS = 'latitude longitude depth slip rake strike dip rupture_time rise_time_starting rise_time_ending mu'
_UCSB_UNITS = {'length': 'km', 'width': 'km', 'depth': 'km', 'slip': 'cm', 'mu': 'dyne/cm^2'}
_SIFT_COLUMNS = 'longitude latitude slip strike dip depth length width rake'
_SIFT_UNITS = {'length': 'km', 'width': 'km', 'depth': 'km', 'mu': 'dyne/cm^2'}


def _numbered(names, first=0):
    # type: (str, int) -> Dict[str, int]
    return dict((name, column) for column, name in enumerate(names.split(), first))


class CSVFault(Fault):
    """The first line names the columns, with commas, semicolons or tabs between them."""

    def read(self, path, input_units=None, coordinate_specification='top center',  # type: ignore
             rupture_type='static', verbose=False):
        # type: (Any, Optional[Dict[str, str]], str, str, bool) -> None
        """As in Clawpack, a unit in a heading, as in depth(km), only counts if `verbose` and `input_units` differs."""
        lines = _files.read_lines(path)
        table = FaultTable(path, lines, max(',;\t', key=''.join(lines[:1]).count), heading=True)
        table.require_even(table.rows[1:])
        chosen = dict(input_units or {})
        columns = {}  # type: Dict[str, int]
        for column, heading in enumerate(table.rows[0][1]):
            title, _, unit = str(heading).partition('(')
            title, unit = title.strip().lower(), unit.partition(')')[0].strip()
            name = _CSV_SYNONYMS.get(title, title)
            if name not in _CSV_NAMES:
                warn("%s: the column '%s' is not used%s" % (table.path, title, suggestion(title, _CSV_NAMES)))
                continue
            columns[name] = column
            if unit and name in standard_units and unit != chosen.get(name, standard_units[name]):
                if verbose and name in chosen:
                    chosen[name] = unit
                warn('%s: the heading of %s and input_units disagree; it is read in %s'
                     % (table.path, name, chosen.get(name, standard_units[name])))
        if not columns:
            raise table.fault(table.rows[0][0], 'must name the columns, with commas between them')
        self._read_rows(table, table.rows[1:], columns, {}, chosen, coordinate_specification, rupture_type)


class UCSBFault(Fault):
    """Each segment has a comment with its nx, Dx, ny and Dy, five points of outline, and then its subfaults."""

    def __init__(self, path=None, **kwargs):
        # type: (Any, **Any) -> None
        Fault.__init__(self)
        self.num_cells = [None, None]  # type: List[Any]
        if path is not None:
            self.read(path, **kwargs)

    def read(self, path, rupture_type='static'):  # type: ignore
        # type: (Any, str) -> None
        lines = _files.read_lines(path)
        starts = [number for number, line in enumerate(lines, 1) if 'Dx=' in line and 'Dy=' in line]
        if not starts:
            raise ValueError('%s is not a UCSB fault: no line gives Dx= and Dy=' % native(path))
        table = FaultTable(path, lines, None, starts[0])
        subfaults = []
        for start, end in zip(starts, starts[1:] + [len(lines) + 1]):
            try:
                nx, length, ny, width = [_value_after(lines[start - 1], key) for key in ('nx', 'Dx', 'ny', 'Dy')]
            except (IndexError, ValueError):
                raise table.fault(start, 'must give numbers for nx, Dx, ny and Dy')
            rows = [row for row in table.rows if start < row[0] < end][5:]
            if len(rows) != nx * ny:
                raise table.fault(start, 'announces %d x %d subfaults, but %d follow' % (nx, ny, len(rows)))
            self._read_rows(table, rows, _numbered(_UCSB_COLUMNS), {'length': length, 'width': width}, _UCSB_UNITS,
                            'centroid', rupture_type)
            subfaults += self.subfaults
            self.num_cells = [int(nx), int(ny)]
        self.subfaults, self.rupture_type = subfaults, rupture_type
        for subfault in subfaults:
            subfault.rise_time = subfault.rise_time_starting + getattr(subfault, 'rise_time_ending')


def _value_after(line, key):
    # type: (str, str) -> float
    text = line[line.index(key):].split('=')[1].split()[0]
    return float(text.rstrip('kmnyDx'))


class SiftFault(Fault):
    """`sift_slip` maps names of NOAA's unit sources, such as 'acsza1', to their slips in metres."""

    def __init__(self, sift_slip=None, longitude_shift=0., path=None):
        # type: (Optional[Dict[str, float]], float, Any) -> None
        Fault.__init__(self)
        path = _sift_table() if path is None else path
        table = FaultTable(path, _files.read_lines(path), ',')
        self._read_rows(table, table.rows, _numbered(_SIFT_COLUMNS, 2), {'mu': 4e11}, _SIFT_UNITS, 'noaa sift',
                        'static')
        for subfault in self.subfaults:
            subfault.longitude += longitude_shift
        self.sift_subfaults = dict((cells[0], subfault) for (_, cells), subfault in zip(table.rows, self.subfaults))
        self.set_subfaults(sift_slip or {})

    def set_subfaults(self, sift_slip):
        # type: (Dict[str, float]) -> None
        for name in sift_slip:
            if name not in self.sift_subfaults:
                raise KeyError("no unit source is called '%s'%s" % (name, suggestion(name, self.sift_subfaults)))
            self.sift_subfaults[name].slip = sift_slip[name]
        self.subfaults = [self.sift_subfaults[name] for name in sift_slip]


def _sift_table():
    # type: () -> str
    """The table is NOAA's, and does not come with jgeoclaw."""
    if 'JGEOCLAW_SIFT_TABLE' in os.environ:
        return os.environ['JGEOCLAW_SIFT_TABLE']
    geoclaw = os.path.join(os.environ.get('CLAW', ''), 'geoclaw')
    for path in ('info_sz.dat', os.path.join(geoclaw, 'scratch', 'info_sz.dat'),
                 os.path.join(geoclaw, 'src', 'python', 'geoclaw', 'data', 'info_sz.dat.txt')):
        if os.path.isfile(path):
            return path
    raise IOError("SiftFault needs NOAA's table of unit sources: save http://sift.pmel.noaa.gov/ComMIT/compressed/"
                  'info_sz.dat in this directory, or give its path in the variable JGEOCLAW_SIFT_TABLE')
