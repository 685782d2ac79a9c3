"""Storm tracks, and the forcing that comes from them."""
from __future__ import absolute_import

from clawpack.geoclaw.data import MetData, SurgeData  # noqa: F401
from clawpack.geoclaw.met.data_storms import OWIData  # noqa: F401
from clawpack.geoclaw.met.gridded import GriddedMetForcing  # noqa: F401
from clawpack.geoclaw.met.parametric import ParametricMetForcing  # noqa: F401
from clawpack.geoclaw.met.storm import Storm, available_formats, available_models, construct_fields  # noqa: F401
from clawpack.geoclaw.met.track import StormTrack, Track  # noqa: F401
