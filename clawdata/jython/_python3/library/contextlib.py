"""Python 3's contextlib."""
from __future__ import absolute_import

import sys

from _python3 import errors, python2

if False:
    from typing import Any, Iterator

_BASE = python2('contextlib')


class suppress(object):
    def __init__(self, *kinds):
        # type: (*Any) -> None
        self._kinds = kinds

    def __enter__(self):
        # type: () -> None
        pass

    def __exit__(self, kind, error, traceback):
        # type: (Any, Any, Any) -> bool
        return isinstance(errors.modern(error), self._kinds)


@_BASE.contextmanager
def nullcontext(result=None):
    # type: (Any) -> Iterator[Any]
    yield result


@_BASE.contextmanager
def redirect_stdout(stream):
    # type: (Any) -> Iterator[Any]
    before, sys.stdout = sys.stdout, stream
    try:
        yield stream
    finally:
        sys.stdout = before
