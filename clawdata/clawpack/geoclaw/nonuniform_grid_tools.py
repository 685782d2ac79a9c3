"""Grids in one dimension whose cells vary in width."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._missing import skip_plot
from clawpack._support import native
from clawpack.geoclaw._terrain.interpolation import polyline

if False:
    from typing import Any, Callable, Tuple


def make_mapc2p(fname_celledges='celledges.data'):
    # type: (Any) -> Tuple[Callable[[Any], Any], int, Any]
    """The map from [0, 1] to x, the count of edges, and the edges."""
    edges = numpy.loadtxt(native(fname_celledges), skiprows=1, ndmin=2)[:, 0]
    return polyline(numpy.linspace(0, 1, len(edges)), edges), len(edges), edges


def make_pwlin_topo_fcn(xzpairs):
    # type: (Any) -> Callable[[Any], Any]
    return polyline([pair[0] for pair in xzpairs], [pair[1] for pair in xzpairs], extrapolate=True)


def make_celledges_cfl(xlower, xupper, mx, topo_fcn, hmin, fname='celledges.data', plot_topo=False):
    # type: (float, float, int, Callable[[Any], Any], float, Any, bool) -> Tuple[Any, Any]
    """Writes and returns the edges, with their elevations, of cells that long waves cross in equal times."""
    samples = numpy.linspace(xlower, xupper, 2 * mx)
    travel = numpy.cumsum(1 / numpy.sqrt(9.81 * numpy.maximum(-topo_fcn(samples), hmin)))
    edges = polyline((travel - travel[0]) / (travel[-1] - travel[0]), samples)(numpy.linspace(0, 1, mx + 1))
    elevations = topo_fcn(edges)
    lines = ['%15.8f %15.8f\n' % pair for pair in zip(edges.tolist(), elevations.tolist())]
    _files.replace(fname, '%d   # edges\n' % len(lines) + ''.join(lines))
    if plot_topo:
        skip_plot()
    return edges, elevations
