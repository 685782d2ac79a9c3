"""The cells of a table of subfaults."""
from __future__ import absolute_import, division, print_function

from clawpack import _java
from clawpack._support import is_text, native

if False:
    from typing import Any, List, Optional, Tuple
    Row = Tuple[int, List[Any]]

_SPREADSHEET_ERRORS = ('N/A', 'VALUE!', 'REF!', 'DIV/0!', 'NAME?', 'NUM!', 'NULL!')


def _without_comment(line):
    # type: (str) -> str
    """A spreadsheet's error starts with # too, and taking it for a comment would drop a subfault."""
    text, _, rest = line.partition('#')
    return (line if rest.startswith(_SPREADSHEET_ERRORS) else text).strip(' ')


class FaultTable(object):
    """Each of `rows` is a line number and its cells: floats where they are numbers, and strings elsewhere."""

    def __init__(self, path, lines, delimiter, skip=0, heading=False):
        # type: (Any, List[str], Optional[str], int, bool) -> None
        """Comments from a # are passed over, except in the first line if that is a `heading`."""
        if delimiter is not None and not is_text(delimiter):
            raise NotImplementedError('columns of fixed width cannot be read; give the delimiter as a string')
        self.path = native(path)
        texts = [(number, line if heading and number == 1 else _without_comment(line))
                 for number, line in enumerate(lines, 1) if number > skip]
        texts = [(number, text) for number, text in texts if text.strip((delimiter or '') + ' \t')]
        separator = '' if delimiter is None or not delimiter.strip(' ') else delimiter
        words, (counts, values) = _java.call('table', [separator] + [text for _, text in texts])
        spare = iter(words)
        cells = [value if value == value else next(spare) for value in values]
        self.rows = []  # type: List[Row]
        start = 0
        for (number, _), count in zip(texts, counts):
            if count < 0:
                raise self.fault(number, 'its quotes do not match')
            self.rows.append((number, cells[start:start + int(count)]))
            start += int(count)

    def fault(self, line, cause):
        # type: (int, str) -> ValueError
        return ValueError('%s, line %d: %s' % (self.path, line, cause))

    def require_even(self, rows):
        # type: (List[Row]) -> None
        if not rows:
            raise ValueError('%s has no subfaults' % self.path)
        for line, cells in rows:
            if len(cells) != len(rows[0][1]):
                raise self.fault(line, 'has %d columns, but line %d has %d' % (len(cells), rows[0][0], len(rows[0][1])))

    def number(self, row, column, name, needed=True):
        # type: (Row, int, str, bool) -> float
        """The value of a cell. One that has none gives NaN, unless it is `needed`."""
        line, cells = row
        if not -len(cells) <= column < len(cells):
            raise self.fault(line, 'has %d columns, but %s is in column %d' % (len(cells), name, column + 1))
        cell = cells[column]
        if isinstance(cell, float) and cell - cell == 0:
            return cell
        if needed:
            raise self.fault(line, "%s is '%s', which is not a finite number" % (name, cell))
        return float('nan')
