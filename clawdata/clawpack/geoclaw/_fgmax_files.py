"""The files that gave one fgmax grid each until Clawpack 5.6. They have no fgno and no interp_method."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import absolute, warn
from clawpack.clawutil._base import quote
from clawpack.geoclaw._fixed_grid import note

if False:
    from typing import Any, List, Tuple
    from clawpack.clawutil._base import Sheet

SETTINGS = ('tstart_max', 'tend_max', 'dt_check', 'min_level_check', 'arrival_tol')


def read_settings(records):
    # type: (_files.Records) -> Tuple[List[float], int]
    """The values of SETTINGS, and the point_style."""
    values = [records.integer() if name == 'min_level_check' else records.real() for name in SETTINGS]
    style = records.integer()
    # The first files had no point_style: their sixth line counts the points, which fill the rest of the file.
    if 0 < style == len(records.lines) - records.position:
        lacks_style = len(records.numbers(0)) > 1
        records.position -= 2 if lacks_style else 1
        if lacks_style:
            return values, 0
    if not 0 <= style <= 4:
        raise records.fault('point_style is %d, but must be from 0 to 4' % style)
    return values, style


def compose(sheet, name, number):
    # type: (Sheet, Any, int) -> None
    """Copies a file into fgmax_grids.data with all its digits, so that Clawpack's tools can read the results.

    A file that has yet to be made is only named, and the run reads it.
    """
    warn('the results for fgmax_files are written as in Clawpack 5.14, to fgmax0001.txt and so on, '
         'and not to fort.FG1.valuemax')
    path = sheet.locate(name)
    sheet.line()
    if not os.path.exists(path):
        sheet.line(quote(path))
        return
    records = _files.Records(path)
    values, style = read_settings(records)
    for label, value in zip(('fgno',) + SETTINGS + ('interp_method', 'point_style'), [number] + values + [0, style]):
        note(sheet.out, label, repr(value))
    counts = [] if style == 4 else [records.integer()] if style < 2 else records.numbers(2)[:2]  # type: List[Any]
    if any(count % 1 != 0 or count < 0 for count in counts):
        raise records.fault('the counts of points must be whole numbers')
    if counts:
        note(sheet.out, ('npts', 'npts', 'nx,ny', 'n12,n23')[style], ' '.join('%d' % count for count in counts))
    if style == 4 or (style == 0 and counts == [0]):
        sheet.line(quote(absolute(os.path.join(os.path.dirname(path), records.quoted()))))
    else:
        for _ in range(counts[0] if style == 0 else 4 if style == 3 else 2):
            sheet.line('%r %r' % tuple(_point(records)))
    if records.has_more():
        records.line()
        raise records.fault('there is more here than a grid of point_style %d has' % style)


def _point(records):
    # type: (_files.Records) -> List[float]
    """x and y, without the elevation that may follow them."""
    import re
    values = records.numbers(2)
    text = records.lines[records.position - 1][1].split('#')[0]
    if len(values) > 2 and any(re.match(r'[+-]?\d+,\d+([eEdD][+-]?\d+)?$', word) for word in text.split()):
        raise records.fault('seems to have a decimal comma; use a point, or a space after a comma between values')
    return values[:2]
