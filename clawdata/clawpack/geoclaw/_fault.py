"""Faults: lists of subfaults."""
from __future__ import absolute_import, division, print_function

import math

import numpy

from clawpack import _files
from clawpack._missing import skip_plot
from clawpack._support import is_sequence, require, warn
from clawpack.geoclaw import units
from clawpack.geoclaw._fault_table import FaultTable
from clawpack.geoclaw._subfault import ANCHORS, SubFault, deformation, rise_fractions, standard_units

if False:
    from typing import Any, Dict, List, Optional, Sequence, Tuple
    from clawpack.geoclaw._terrain.dtopography import DTopography

# Without these there is no uplift, so a cell that should hold one and does not is an error.
_ESSENTIAL = 'longitude latitude depth length width strike dip rake slip'.split()


def Mw(Mo, units='N-m'):
    # type: (Any, str) -> Any
    """The moment magnitude, with Clawpack's constants."""
    if units not in ('N-m', 'dyne-cm'):
        raise ValueError("units is %r, but must be 'N-m' or 'dyne-cm'" % (units,))
    return 2 / 3 * (numpy.log10(Mo) - 9.05) if units == 'N-m' else 2 / 3 * numpy.log10(Mo) - 10.7


class Fault(object):
    """`rupture_type` is 'static', or 'kinematic' (also called 'dynamic') if the subfaults slip at their own times."""

    def __init__(self, subfaults=None, input_units=None, coordinate_specification=None):
        # type: (Optional[List[SubFault]], Optional[Dict[str, str]], Optional[str]) -> None
        self.rupture_type = 'static'
        self.dtopo = None  # type: Optional[DTopography]
        self._adopt([] if subfaults is None else subfaults, input_units, coordinate_specification)

    def _adopt(self, subfaults, input_units, coordinate_specification):
        # type: (List[SubFault], Optional[Dict[str, str]], Optional[str]) -> None
        self.input_units = dict(standard_units, **(input_units or {}))
        self.coordinate_specification = coordinate_specification
        for subfault in subfaults:
            subfault.convert_to_standard_units(self.input_units)
            subfault.coordinate_specification = subfault.coordinate_specification or coordinate_specification
            require(subfault, 'a fault, or else each of its subfaults,', 'coordinate_specification')
        self.subfaults = subfaults

    def read(self, path, column_map, coordinate_specification='centroid', rupture_type='static', skiprows=0,
             delimiter=None, input_units=None, defaults=None):
        # type: (Any, Dict[str, Any], str, str, int, Optional[str], Any, Optional[Dict[str, Any]]) -> None
        """Reads one subfault a line. `column_map` gives attributes their columns, and `defaults` gives them values."""
        table = FaultTable(path, _files.read_lines(path), delimiter, skiprows)
        self._read_rows(table, table.rows, column_map, defaults or {}, input_units, coordinate_specification,
                        rupture_type)

    def _read_rows(self, table, rows, columns, defaults, input_units, coordinate_specification, rupture_type):
        # type: (FaultTable, List[Any], Dict[str, Any], Dict[str, Any], Any, str, str) -> None
        table.require_even(rows)
        layout = [(name, column, is_sequence(column), name in _ESSENTIAL and name not in defaults)
                  for name, column in columns.items()]
        subfaults = [SubFault() for _ in rows]
        for subfault, row in zip(subfaults, rows):
            for name, column, several, needed in layout:
                setattr(subfault, name, [table.number(row, index, name, needed) for index in column] if several
                        else table.number(row, column, name, needed))
            for name, value in defaults.items():
                setattr(subfault, name, value)
        self._adopt(subfaults, input_units, coordinate_specification)
        if rupture_type != 'static':
            self.rupture_type = rupture_type

    def write(self, path, style=None, column_list=None, output_units=None, delimiter='  '):
        # type: (Any, Any, Optional[List[str]], Optional[Dict[str, str]], str) -> None
        """Writes three lines of header, and then the attributes in `column_list` of each subfault."""
        if style is not None or column_list is None:
            raise ValueError('Fault.write needs a column_list, and takes no style')
        anchors = set(subfault.coordinate_specification for subfault in self.subfaults)
        if len(anchors) != 1:
            raise ValueError('Fault.write needs subfaults that have one coordinate_specification')
        self.output_units = dict(standard_units, **(output_units or {}))
        lines = ['coordinate_specification: %s' % anchors.pop(),
                 'units: ' + ', '.join('%s in %s' % item for item in sorted(self.output_units.items())),
                 delimiter.join('%15s' % name for name in column_list)]
        for subfault in self.subfaults:
            lines.append(delimiter.join(
                '%15.8e' % units.convert(getattr(subfault, name), standard_units[name], self.output_units[name])
                if name in standard_units else '%15.5f' % getattr(subfault, name) for name in column_list))
        _files.replace(path, '\n'.join(lines) + '\n')

    def Mo(self):
        # type: () -> Any
        return sum(subfault.Mo() for subfault in self.subfaults)

    def Mw(self):
        # type: () -> Any
        return Mw(self.Mo())

    def create_dtopography(self, x, y, times=(0., 1.), slip_tol=0.001, verbose=False):
        # type: (Any, Any, Any, float, Any) -> DTopography
        """The uplift at longitudes x and latitudes y, without subfaults that slip less than `slip_tol`.

        A static rupture has one time, or two with nothing moved at the first.
        """
        if not self.subfaults:
            raise ValueError('this fault has no subfaults')
        slipping = [subfault for subfault in self.subfaults
                    if subfault.slip is None or not abs(subfault.slip) < slip_tol]
        if self.rupture_type == 'static':
            if len(times) not in (1, 2):
                raise ValueError("a static rupture has 1 or 2 times, not %d; set rupture_type = 'kinematic' for more"
                                 % len(times))
            fractions = [0., 1.][-len(times):] * len(slipping)
        elif self.rupture_type in ('kinematic', 'dynamic'):
            instants = [float(time) for time in times]
            fractions = [fraction for s in slipping for fraction in
                         rise_fractions(instants, s.rupture_time, s.rise_time, s.rise_time_starting, s.rise_shape)]
        else:
            raise ValueError("rupture_type is %r, but must be 'static' or 'kinematic'" % (self.rupture_type,))
        self.dtopo = deformation(slipping, x, y, list(times) if isinstance(times, tuple) else times, fractions)
        if verbose:
            print('Summed the uplift of %d of %d subfaults' % (len(slipping), len(self.subfaults)))
        return self.dtopo

    def containing_rect(self):
        # type: () -> List[float]
        x, y, _ = zip(*[corner for subfault in self.subfaults for corner in subfault.corners])
        return [min(x), max(x), min(y), max(y)]

    def create_dtopo_xy(self, rect=None, dx=1 / 60, buffer_size=0.5):
        # type: (Optional[Sequence[float]], float, float) -> Tuple[Any, Any]
        """x and y of a grid over `rect` or the fault and a buffer. As in Clawpack, it spans whole degrees."""
        west, east, south, north = self.containing_rect() if rect is None else rect

        def axis(low, high):
            # type: (float, float) -> Any
            steps = int(math.ceil(high - low) / dx)
            return numpy.linspace(low, low + steps * dx, steps + 1)
        return axis(west - buffer_size, east + buffer_size), axis(south - buffer_size, north + buffer_size)

    def set_dynamic_slip(self, t):
        # type: (float) -> None
        if self.rupture_type == 'static':
            raise ValueError("set_dynamic_slip needs rupture_type = 'kinematic'")
        self.dynamic_t = t
        for subfault in self.subfaults:
            setattr(subfault, 'slip_at_dynamic_t', subfault.dynamic_slip(t))

    plot_subfaults = plot_subfaults_depth = skip_plot


class Fault1d(Fault):
    """A fault of SubFault1d objects."""


class SubdividedPlaneFault(Fault):
    """A rectangle cut into equal ones. slip_function(down the dip, along the strike) takes fractions from 0 to 1."""

    def __init__(self, base_subfault, nstrike=1, ndip=1, slip_function=None, Mo=None):
        # type: (SubFault, int, int, Any, Optional[float]) -> None
        Fault.__init__(self)
        self.base_subfault = base_subfault
        self.subdivide(nstrike, ndip, slip_function, Mo)

    def subdivide(self, nstrike=1, ndip=1, slip_function=None, Mo=None):
        # type: (int, int, Any, Optional[float]) -> None
        base = self.base_subfault
        if len(base.corners) != 4:
            raise ValueError('only a rectangular subfault can be subdivided')
        top_end, bottom_end, bottom_start, top_start = base.corners
        position, level = ANCHORS[base.coordinate_specification]
        along_anchor = 1 if base.coordinate_specification == 'top upstrike corner' else 0.5

        def point(part, down, along):
            # type: (int, float, float) -> Any
            return ((1 - down) * ((1 - along) * top_start[part] + along * top_end[part])
                    + down * ((1 - along) * bottom_start[part] + along * bottom_end[part]))
        self.nstrike, self.ndip = nstrike, ndip
        self.subfaults = [SubFault() for _ in range(nstrike * ndip)]
        for index, piece in enumerate(self.subfaults):
            row, along = index // nstrike, (index % nstrike + along_anchor) / nstrike
            piece.longitude, piece.latitude = [point(part, (row + position) / ndip, along) for part in (0, 1)]
            piece.depth = point(2, (row + level) / ndip, along)
            piece.length, piece.width = base.length / nstrike, base.width / ndip
            for name in ('strike', 'dip', 'rake', 'slip', 'mu', 'coordinate_specification'):
                setattr(piece, name, getattr(base, name))
        if slip_function is not None:
            self.set_slip(nstrike, ndip, slip_function, Mo)

    def set_slip(self, nstrike, ndip, slip_function, Mo=None):
        # type: (int, int, Any, Optional[float]) -> None
        """Sets each slip from the function, and scales them all to the moment `Mo` if that is given."""
        self.slip_function = slip_function
        for index, piece in enumerate(self.subfaults):
            piece.slip = slip_function((index // nstrike + 0.5) / ndip, (index % nstrike + 0.5) / nstrike)
        scale = 1 if Mo is None else Mo / self.Mo()
        for piece in self.subfaults:
            piece.slip *= scale


class TensorProductFault(SubdividedPlaneFault):
    """A subdivided rectangle whose slip is the product of a function along the strike and one down the dip."""

    def __init__(self, fault_plane, slip_along_strike=None, slip_down_dip=None, nstrike=1, ndip=1, Mo=None):
        # type: (SubFault, Any, Any, int, int, Optional[float]) -> None
        SubdividedPlaneFault.__init__(self, fault_plane, nstrike, ndip)
        if (slip_along_strike, slip_down_dip, Mo) != (None, None, None):
            warn('TensorProductFault applies its slip functions and Mo, which Clawpack 5.14.0 ignores')
            lengthwise, downward = [shape or (lambda place: 1.) for shape in (slip_along_strike, slip_down_dip)]
            self.set_slip(nstrike, ndip, lambda down, along: downward(down) * lengthwise(along), Mo)
