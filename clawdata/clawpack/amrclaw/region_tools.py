"""Ruled rectangles: regions that lie between a lower and an upper curve over one coordinate, s."""
from __future__ import absolute_import, division, print_function

import numpy

from clawpack import _files
from clawpack._support import native, option, warn

if False:
    from typing import Any, List, Tuple

_AXES = ((1, 'x'), (2, 'y'))


class RuledRectangle(object):
    """s is x if `ixy` is 1, and y if it is 2. The curves are steps if `method` is 0, and polylines if it is 1."""

    def __init__(self, fname=None, slu=None, rect=None):
        # type: (Any, Any, Any) -> None
        self.ixy = self.s = self.lower = self.upper = None  # type: Any
        self.method = 0
        self.ds = -1.
        if sum(source is not None for source in (fname, slu, rect)) > 1:
            warn('RuledRectangle takes only the first of fname, slu and rect')
        if fname is not None:
            self.read(fname)
        elif slu is not None:
            self._take(slu)
        elif rect is not None:
            self._take([(x, rect[2], rect[3]) for x in rect[:2]])
            self.ixy, self.ds = 1, rect[1] - rect[0]

    def _take(self, rules):
        # type: (Any) -> None
        table = numpy.asarray(rules)
        self.s, self.lower, self.upper = table[:, 0], table[:, 1], table[:, 2]
        self._rules()

    def _rules(self):
        # type: () -> List[Tuple[float, ...]]
        """s, lower and upper of each rule."""
        if not 2 <= len(self.s) == len(self.lower) == len(self.upper):
            raise ValueError('s, lower and upper of a ruled rectangle must have one length, of at least 2')
        rules = list(zip(*[numpy.asarray(part, dtype=float).tolist() for part in (self.s, self.lower, self.upper)]))
        for index, (s, lower, upper) in enumerate(rules):
            if index > 0 and not s > rules[index - 1][0]:
                raise ValueError('s of a ruled rectangle must increase, but %r follows %r' % (s, rules[index - 1][0]))
            if not lower <= upper:
                raise ValueError('a ruled rectangle has lower > upper at s = %r' % s)
        return rules

    def _in_xy_order(self, along, across):
        # type: (Any, Any) -> Tuple[Any, Any]
        return (along, across) if option('ixy', self.ixy, _AXES) == 1 else (across, along)

    def slu(self):
        # type: () -> Any
        return numpy.array(self._rules())

    def bounding_box(self):
        # type: () -> List[float]
        x, y = self._in_xy_order([min(self.s), max(self.s)], [min(self.lower), max(self.upper)])
        return list(x + y)

    def vertices(self):
        # type: () -> Tuple[Any, Any]
        """x and y round the outline, which ends where it starts."""
        rules = self._rules()
        if option('method', self.method, ((0,), (1,))) == 0:
            rules = [(end[0],) + rule[1:] for rule, following in zip(rules, rules[1:]) for end in (rule, following)]
        outline = [rule[:2] for rule in rules] + [rule[::2] for rule in reversed(rules)] + [rules[0][:2]]
        return self._in_xy_order(*[numpy.array(part) for part in zip(*outline)])

    def mask_outside(self, X, Y):
        # type: (Any, Any) -> Any
        """True at the points that are outside."""
        s, lower, upper = self.slu().T
        along, across = self._in_xy_order(numpy.asarray(X), numpy.asarray(Y))
        rule = numpy.clip(numpy.searchsorted(s, along, side='right') - 1, 0, len(s) - 1)
        low, high = lower[rule], upper[rule]
        if self.method == 1:
            following = numpy.minimum(rule + 1, len(s) - 1)
            share = (along - s[rule]) / numpy.where(following > rule, s[following] - s[rule], 1.)
            low, high = (1 - share) * low + share * lower[following], (1 - share) * high + share * upper[following]
        return (along < s[0]) | (along > s[-1]) | (across < low) | (across > high)

    def write(self, fname, verbose=False):
        # type: (Any, bool) -> None
        rules = self._rules()
        steps = [following[0] - rule[0] for rule, following in zip(rules, rules[1:])]
        self.ds = max(steps) if max(steps) - min(steps) < 1e-6 * max(steps) else -1
        header = '\n%d   ixy\n%d   method\n%g   ds\n%d   nrules\n' % (
            option('ixy', self.ixy, _AXES), self.method, self.ds, len(rules))
        _files.replace(fname, header + ''.join(['%.9f   %.9f   %.9f\n' % rule for rule in rules]))
        if verbose:
            print('Wrote %s' % native(fname))

    def read(self, fname):
        # type: (Any) -> None
        records = _files.Records(fname)
        self.ixy, self.method, self.ds = records.integer(), records.integer(), records.real()
        self.nrules = records.integer()
        rules = [records.numbers(3)[:3] for _ in range(self.nrules)]
        if records.has_more():
            records.line()
            raise records.fault('there are more rules than the %d that nrules announces' % self.nrules)
        self._take(rules)

    def make_kml(self, fname='RuledRectangle.kml', name='RuledRectangle', color='00FFFF', width=2, verbose=False):
        # type: (Any, str, str, int, bool) -> None
        from clawpack.geoclaw.kmltools import poly2kml
        poly2kml(self.vertices(), fname, name, color, width, verbose)


def ruledrectangle_covering_selected_points(X, Y, pts_chosen, ixy, method=0, padding=0, verbose=True):
    # type: (Any, Any, Any, Any, int, int, bool) -> RuledRectangle
    """A rule for each grid line that has a chosen point. With method 0, it covers the points' whole cells."""
    if padding != 0:
        warn('padding has no effect on ruledrectangle_covering_selected_points')
    region = RuledRectangle()
    region.ixy, region.method = ixy, method
    along, across = region._in_xy_order(*((X[0, :], Y[:, 0]) if numpy.ndim(X) == 2 else (X, Y)))
    lines = numpy.asarray(pts_chosen).T if option('ixy', ixy, _AXES) == 1 else numpy.asarray(pts_chosen)
    places = [(s, numpy.nonzero(line == 1)[0]) for s, line in zip(along, lines)]
    rules = [(s, across[chosen[0]], across[chosen[-1]]) for s, chosen in places if len(chosen)]
    if len(rules) < 2:
        raise ValueError('the chosen points must lie on at least two grid lines')
    region.ds = step = rules[1][0] - rules[0][0]
    if method == 0:
        rules = [(s - step / 2, lower - step / 2, upper + step / 2) for s, lower, upper in rules]
        rules.append((rules[-1][0] + step,) + rules[-1][1:])
    region._take(rules)
    if verbose:
        print('The ruled rectangle has %d rules' % len(rules))
    return region
