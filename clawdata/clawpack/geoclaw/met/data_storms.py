"""Oceanweather's (OWI) files of wind and pressure. Scripts may import these names, but cannot use them."""
from __future__ import absolute_import, division, print_function

from clawpack.geoclaw.met.gridded import refused


class OWIData(object):
    __init__ = refused('OWIData')


read_owi = refused('read_owi')
read_owi_start_time = refused('read_owi_start_time')
write_owi = refused('write_owi')
