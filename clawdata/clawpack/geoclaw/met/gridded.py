"""Storms that are given as grids of wind and pressure. Scripts may import these names, but cannot use them."""
from __future__ import absolute_import, division, print_function

if False:
    from typing import Any, Callable


def refused(name):
    # type: (str) -> Callable[..., Any]
    def refuse(*args, **kwargs):
        # type: (*Any, **Any) -> Any
        raise NotImplementedError(
            "%s is for gridded storms (OWI or NetCDF), which jgeoclaw does not support yet; give the storm's track and "
            "a parametric model such as 'holland80', or set the wind and pressure in a routine" % name)
    return refuse


class GriddedMetForcing(object):
    __init__ = refused('GriddedMetForcing')
    from_owi = staticmethod(refused('GriddedMetForcing.from_owi'))
    read_data = staticmethod(refused('GriddedMetForcing.read_data'))
