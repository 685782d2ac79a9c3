"""The forcing of a storm whose wind and pressure come from its track."""
from __future__ import absolute_import, division, print_function

from clawpack.geoclaw.met import _storm_file
from clawpack.geoclaw.met.track import MEASURES, StormTrack

if False:
    from typing import Any, Optional


def _of_track(name):
    # type: (str) -> Any
    return property(lambda self: getattr(self.track, name), lambda self, value: setattr(self.track, name, value))


class ParametricMetForcing(object):
    """Shares the attributes of its track. As in Clawpack, `model` is only a note: `rundata.met_data` chooses one."""

    def __init__(self, track=None, model=None):
        # type: (Optional[StormTrack], Optional[str]) -> None
        self.track = StormTrack() if track is None else track
        self.model = model

    @classmethod
    def read_geoclaw(cls, path, verbose=False):
        # type: (Any, bool) -> ParametricMetForcing
        forcing = cls()
        _storm_file.read(forcing.track, path)
        return forcing

    write_geoclaw = _storm_file.write


for _name in MEASURES + ('name', 't', 'eye_location', 'time_offset', 'file_paths', 'file_format'):
    setattr(ParametricMetForcing, _name, _of_track(_name))
