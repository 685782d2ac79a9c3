"""Python 3's itertools."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any, Iterable, Iterator

_BASE = python2('itertools')
zip_longest, filterfalse = _BASE.izip_longest, _BASE.ifilterfalse


def accumulate(iterable, func=None, initial=None):
    # type: (Iterable[Any], Any, Any) -> Iterator[Any]
    items = iter(iterable)
    total = next(items) if initial is None else initial
    yield total
    for item in items:
        total = total + item if func is None else func(total, item)
        yield total


def pairwise(iterable):
    # type: (Iterable[Any]) -> Iterator[Any]
    first, second = _BASE.tee(iterable)
    return _BASE.izip(first, _BASE.islice(second, 1, None))
