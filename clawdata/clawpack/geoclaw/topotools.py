"""Reads, makes, crops and writes topography."""
from __future__ import absolute_import, division, print_function

import os

import numpy

from clawpack._missing import declare_unsupported, refusal
from clawpack._support import is_text, native
from clawpack.clawutil.data import get_remote_file
from clawpack.geoclaw._terrain.topo_files import determine_topo_type  # noqa: F401
from clawpack.geoclaw._terrain.topo_reading import index_range
from clawpack.geoclaw._terrain.topography import Topography
from clawpack.geoclaw.util import dist_latlong2meters, dist_meters2latlong, dms2decimal  # noqa: F401

if False:
    from typing import Any, Callable, Optional

_THREDDS = 'https://www.ngdc.noaa.gov/thredds/dodsC/'

remote_topo_urls = {
    'etopo1': _THREDDS + 'global/ETOPO1_Ice_g_gmt4.nc',
    'etopo22_30sec': _THREDDS + 'global/ETOPO2022/30s/30s_bed_elev_netcdf/ETOPO_2022_v1_30s_N90W180_bed.nc',
    'astoria': _THREDDS + 'regional/astoria_13_mhw_2012.nc',
    'port_townsend': _THREDDS + 'regional/port_townsend_13_mhw_2011.nc',
    'puget_sound': _THREDDS + 'regional/puget_sound_13_mhw_2014.nc',
    'strait_of_juan_de_fuca': _THREDDS + 'regional/strait_of_juan_de_fuca_13_navd88_2015.nc',
}


def _writer(topo_type):
    # type: (int) -> Callable[..., None]
    def write(outfile, topo, xlower, xupper, ylower, yupper, nxpoints, nypoints, nodata_value=-99999):
        # type: (Any, Any, float, float, float, float, int, int, float) -> None
        """Writes the function topo(X, Y) at evenly spaced points."""
        grid = Topography(topo_func=topo)
        grid.x, grid.y = numpy.linspace(xlower, xupper, nxpoints), numpy.linspace(ylower, yupper, nypoints)
        grid.write(outfile, topo_type, nodata_value)
    return write


topo1writer, topo2writer, topo3writer = _writer(1), _writer(2), _writer(3)


def swapheader(inputfile, outputfile):
    # type: (Any, Any) -> None
    """Rewrites a file with each value of its header before the name."""
    Topography(inputfile).write(outputfile)


def create_topo_func(loc, verbose=False):
    # type: (Any, bool) -> Callable[[Any, Any], Any]
    """A function of x and y that joins (x, z) pairs by straight lines, and is level beyond them."""
    def topo(x, y):
        # type: (Any, Any) -> Any
        z = numpy.where(x <= loc[0][0], loc[0][1], loc[-1][1])
        for (x1, z1), (x2, z2) in zip(loc, loc[1:]):
            if x2 > x1:
                z = numpy.where((x > x1) & (x <= x2), (z2 - z1) / (x2 - x1) * (x - x1) + z1, z)
        return z
    return topo


def fetch_topo_url(url, local_fname=None, force=None, verbose=False, ask_user=False):
    # type: (str, Any, Optional[bool], bool, bool) -> None
    directory, name = (None, None) if local_fname is None else os.path.split(native(local_fname))
    again = os.environ.get('CLAW_TOPO_DOWNLOAD') == 'True' if force is None else force
    get_remote_file(url, directory, name, again, verbose, ask_user)


def get_topo(topo_fname, remote_directory, force=None):
    # type: (str, str, Optional[bool]) -> None
    get_remote_file(remote_directory + '/' + topo_fname, force=bool(force))


def read_netcdf(path, zvar=None, extent='all', coarsen=1, return_topo=True, return_xarray=False, buffer=0, align=None,
                verbose=False):
    # type: (Any, Optional[str], Any, int, bool, bool, int, Any, bool) -> Optional[Topography]
    """Reads only the part of a file, URL or entry of `remote_topo_urls` that `Topography.crop` would keep."""
    from clawpack.geoclaw._terrain import netcdf
    if return_xarray:
        raise NotImplementedError(refusal('read_netcdf with return_xarray'))
    west, east, south, north = [-numpy.inf, numpy.inf] * 2 if is_text(extent) and extent == 'all' else extent
    x_align, y_align = (None, None) if align is None else align
    with netcdf.dataset(remote_topo_urls.get(path, path)) as source:
        xyz = netcdf.variables(source, {'z_var': zvar})
        columns = index_range(numpy.array(xyz[0][:]), west, east, coarsen, buffer, x_align)
        rows = index_range(numpy.array(xyz[1][:]), south, north, coarsen, buffer, y_align)
        if columns is None or rows is None:
            raise ValueError('%s has no point in the extent %s' % (native(path), extent))
        x, y, z = netcdf.window(xyz, columns, rows)
    if verbose:
        print('Read %d x %d points from %s' % (len(x), len(y), native(path)))
    topo = Topography()
    topo.set_xyZ(x, y, numpy.array(z))
    return topo if return_topo else None


declare_unsupported(globals(), 'extract_datum')
