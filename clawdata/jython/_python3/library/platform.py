"""Python 3's platform, which describes the machine and not the JVM."""
from __future__ import absolute_import

from _python3 import imports, python2

if False:
    from typing import Any, Tuple

_BASE = python2('platform')
_Names = python2('collections').namedtuple('uname_result', 'system node release version machine processor')


def uname():
    # type: () -> Any
    return _Names(*imports.module('os').uname() + ('',))


def system():
    # type: () -> str
    return uname().system


def release():
    # type: () -> str
    return uname().release


def version():
    # type: () -> str
    return uname().version


def machine():
    # type: () -> str
    return uname().machine


def platform(aliased=False, terse=False):
    # type: (bool, bool) -> str
    return '-'.join((system(), release(), machine()))


def python_version_tuple():
    # type: () -> Tuple[str, ...]
    return tuple(str(part) for part in imports.module('sys').version_info[:3])


def python_version():
    # type: () -> str
    return '.'.join(python_version_tuple())
