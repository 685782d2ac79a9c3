"""The name that clawpack.geoclaw.met has up to Clawpack 5.14. Both names give the same modules and classes."""
from __future__ import absolute_import

import sys

from clawpack.geoclaw.met import (  # noqa: F401
    GriddedMetForcing, MetData, OWIData, ParametricMetForcing, Storm, StormTrack, SurgeData, Track, available_formats,
    available_models, construct_fields, data_storms, gridded, parametric, storm, tools, track)

for _module in (data_storms, gridded, parametric, storm, tools, track):
    sys.modules[_module.__name__.replace('.met.', '.surge.')] = _module
