"""The part of the package six that set-up scripts use, for the Python that the main script is written in."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
import sys

from _python3 import python2

if False:
    from typing import Any, Iterator

PY3 = _jgeoclaw.main_is_python3
PY2 = not PY3
string_types = (py2.basestring,)
integer_types = (int, py2.long)
text_type = str if PY3 else py2.unicode
__path__ = []  # type: Any


def iteritems(mapping):
    # type: (Any) -> Iterator[Any]
    return iter(mapping.items())


def iterkeys(mapping):
    # type: (Any) -> Iterator[Any]
    return iter(mapping.keys())


def itervalues(mapping):
    # type: (Any) -> Iterator[Any]
    return iter(mapping.values())


moves = type(py2)('six.moves')
vars(moves).update(range=python2('_python3.ranges').range, zip=python2('itertools').izip, map=python2('itertools').imap,
                   filter=python2('itertools').ifilter, input=py2.raw_input, reduce=py2.reduce)
moves.xrange = moves.range
sys.modules['six.moves'] = moves


class _UrllibImporter(object):
    """Few scripts want it, and it is slow to load."""

    def find_module(self, name, path=None):
        # type: (str, Any) -> Any
        return self if name == 'six.moves.urllib' else None

    def load_module(self, name):
        # type: (str) -> Any
        package = sys.modules[name] = type(py2)(name)
        for part in ('error', 'parse', 'request'):
            vars(package)[part] = sys.modules[name + '.' + part] = python2('_python3.imports').module('urllib.' + part)
        return package


python2('sys').meta_path.append(_UrllibImporter())
