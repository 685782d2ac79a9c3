"""What genfromtxt gives for named or mixed columns: enough of a structured array to read it."""
from __future__ import absolute_import, division

import numpy as np
from numpy._dtype import STRINGS

MYPY = False
if MYPY:
    from typing import Any, Iterator, List, Tuple  # noqa: F401


def header(lines, comments, delimiter, skipped):
    # type: (List[Any], Any, Any, int) -> Tuple[List[Any], int]
    """The names in the first line with text, commented or not, and that line's number."""
    for number, line in enumerate(lines[skipped:], skipped + 1):
        content = (''.join(line.split(comments)[1:]) if comments and comments in line else line).strip()
        if content:
            return content.split(delimiter), number
    return [], 0


def field_names(given):
    # type: (Any) -> List[str]
    names = []  # type: List[str]
    bases = []  # type: List[str]
    for text in given.split(',') if isinstance(given, STRINGS) else given:
        name = ''.join(c for c in text.strip().replace(' ', '_') if c not in '''~!@#$%^&*()-=+\\|]}[{';: /?.>,<"''')
        if name in ('return', 'file', 'print'):
            name += '_'
        names.append('%s_%d' % (name, bases.count(name)) if name and name in bases
                     else name or 'f%d' % bases.count(''))
        bases.append(name)
    return names


class _Fields(object):
    def __init__(self, names):
        # type: (List[str]) -> None
        self.names = tuple(names)


class Records(object):
    """Columns of one shape. With shape (), it is one row."""

    def __init__(self, names, columns):
        # type: (Any, List[Any]) -> None
        self.dtype, self._columns = _Fields(names), columns
        self.shape, self.size = np.shape(columns[0]), np.size(columns[0])
        self.ndim = len(self.shape)

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('%s of a structured array' % name, AttributeError)

    def __array__(self, *args):
        # type: (*Any) -> Any
        raise np._unsupported('computing with a whole structured array')

    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __array__

    def __len__(self):
        # type: () -> int
        return self.shape[0] if self.shape else len(self._columns)

    def __iter__(self):
        # type: () -> Iterator[Any]
        return (self[n] for n in range(len(self)))

    def __getitem__(self, key):
        # type: (Any) -> Any
        if isinstance(key, STRINGS):
            if key not in self.dtype.names:
                raise ValueError('no field of name %s' % key)
            return self._columns[self.dtype.names.index(key)]
        if not self.shape:
            return self._columns[key]
        return Records(self.dtype.names, [column[key] for column in self._columns])

    def __setitem__(self, key, value):
        # type: (Any, Any) -> None
        if not (self.shape and isinstance(key, STRINGS)):
            raise np._unsupported('assigning to a row of a structured array')
        self[key][...] = value

    def tolist(self):
        # type: () -> Any
        columns = [np.asarray(column).tolist() for column in self._columns]
        return list(zip(*columns)) if self.shape else tuple(columns)

    def __repr__(self):
        # type: () -> str
        return repr(self.tolist())
