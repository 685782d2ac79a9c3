"""Python 3's csv. Python 2's reads and writes only bytes."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw

from _python3 import files, python2

if False:
    from typing import Any, Iterable, List

_BASE = python2('csv')


def _encoded(value):
    # type: (Any) -> Any
    return value.encode('utf-8') if isinstance(value, py2.unicode) else value


class reader(object):
    def __init__(self, lines, *args, **options):
        # type: (Iterable[str], *Any, **Any) -> None
        self._rows = _BASE.reader((_encoded(line) for line in lines), *args, **options)

    def __getattr__(self, name):
        # type: (str) -> Any
        return getattr(self._rows, name)

    def __iter__(self):
        # type: () -> Any
        return self

    def next(self):
        # type: () -> List[Any]
        return [_jgeoclaw.text(cell) for cell in next(self._rows)]


class writer(object):
    def __init__(self, stream, *args, **options):
        # type: (Any, *Any, **Any) -> None
        self._rows = _BASE.writer(stream, *args, **options)

    def writerow(self, row):
        # type: (Iterable[Any]) -> None
        self._rows.writerow([_encoded(files.unwrapped(cell)) for cell in row])

    def writerows(self, rows):
        # type: (Iterable[Any]) -> None
        for row in rows:
            self.writerow(row)


def DictReader(f, fieldnames=None, restkey=None, restval=None, dialect='excel', **options):
    # type: (Any, Any, Any, Any, Any, **Any) -> Any
    rows = _BASE.DictReader([], fieldnames, restkey, restval)
    rows.reader = reader(f, dialect, **options)
    return rows


def DictWriter(f, fieldnames, restval='', extrasaction='raise', dialect='excel', **options):
    # type: (Any, Any, Any, str, Any, **Any) -> Any
    rows = _BASE.DictWriter(f, list(fieldnames), restval, extrasaction)
    rows.writer = writer(f, dialect, **options)
    return rows
