"""What fgmax and fgout grids share."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._support import native, suggestion, warn

if False:
    from typing import Any, Iterable


def note(fid, label, text):
    # type: (Any, str, str) -> None
    """Writes one line of a grid's entry."""
    fid.write('%-40s # %s\n' % (text, label))


def note_corners(fid, grid, count, layout='%.10e  %.10e'):
    # type: (Any, Any, int, str) -> None
    for number in range(1, count + 1):
        x, y = 'x%d' % number, 'y%d' % number
        note(fid, x + ', ' + y, layout % (getattr(grid, x), getattr(grid, y)))


def read_corners(records, grid, count):
    # type: (_files.Records, Any, int) -> None
    for number in range(1, count + 1):
        for axis, value in zip('xy', records.numbers(2)):
            setattr(grid, '%s%d' % (axis, number), value)


def entry(path, fgno):
    # type: (Any, Any) -> _files.Records
    """A data file, just after the line that gives a grid's number."""
    records = _files.Records(path)
    while records.has_more():
        words = records.line().split()
        if words[-1] == 'fgno' and words[0] == str(fgno):
            return records
    raise ValueError('%s has no grid with fgno = %s' % (native(path), fgno))


def warn_of_misspellings(grid, label, known):
    # type: (Any, str, Iterable[str]) -> None
    """Scripts may keep attributes of their own on a grid, so a near miss cannot be an error."""
    for name in sorted(set(vars(grid)) - set(known)):
        advice = '' if name.startswith('_') else suggestion(name, known, 0.8)
        if advice:
            warn("%s has an attribute '%s', which has no effect%s" % (label, name, advice))
