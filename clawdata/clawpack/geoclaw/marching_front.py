"""Selects the points of a grid that water can reach."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _java

if False:
    from typing import Any, Optional


def select_by_flooding(Ztopo, mask=None, prev_pts_chosen=None, Z1=-5., Z2=0., max_iters=None, verbose=False):
    # type: (Any, Any, Any, float, float, Optional[int], bool) -> Any
    """1 where a point is chosen, and 0 elsewhere.

    The selection starts from `prev_pts_chosen`, or else from all points below Z1. It spreads, at most `max_iters`
    points far, to unmasked neighbours below Z2. If Z1 > Z2, read above for below.
    """
    z = numpy.asarray(Ztopo)
    free = numpy.logical_not(numpy.zeros(z.shape) if mask is None else numpy.asarray(mask) + numpy.zeros(z.shape))
    seeds, reachable = (z < Z1, z < Z2) if Z1 <= Z2 else (z > Z1, z > Z2)
    chosen = numpy.logical_and(seeds, free) if prev_pts_chosen is None else numpy.asarray(prev_pts_chosen)
    if chosen.shape != z.shape:
        raise ValueError('prev_pts_chosen has shape %s, but Ztopo %s' % (chosen.shape, z.shape))
    limits = [z.shape[1], z.size if max_iters is None else max_iters]
    flooded = _java.call('flood', [], [limits, chosen, numpy.logical_and(reachable, free)])[1][0]
    result = _java.as_array(flooded, z.shape).astype(int)
    if verbose:
        print('%d of %d points are chosen' % (result.sum(), z.size))
    return result
