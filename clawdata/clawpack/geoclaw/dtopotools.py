"""Earthquake faults, and the deformation of the sea floor that they cause."""
from __future__ import absolute_import, division, print_function

from clawpack._missing import skip_plot
from clawpack.geoclaw import topotools, units, util  # noqa: F401
from clawpack.geoclaw._terrain.dtopography import DTopography, DTopography1d  # noqa: F401
from clawpack.geoclaw._fault import Fault, Fault1d, Mw, SubdividedPlaneFault, TensorProductFault  # noqa: F401
from clawpack.geoclaw._fault_formats import CSVFault, SiftFault, UCSBFault  # noqa: F401
from clawpack.geoclaw._subfault import SubFault, SubFault1d, rise_fraction, standard_units  # noqa: F401
from clawpack.geoclaw.data import DEG2RAD, LAT2METER  # noqa: F401

if False:
    from typing import Any

poisson = 0.25

plot_dZ_colors = plot_dZ_contours = skip_plot


def strike_direction(x1, y1, x2, y2):
    # type: (float, float, float, float) -> Any
    """The strike, in degrees, of a line from one longitude and latitude to another."""
    return util.bearing(x1, y1, x2, y2)
