"""Python 3's sys. Scripts assign to its attributes, so it forwards to the real one."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any

_sys = python2('sys')


class _Version(tuple):  # type: ignore[type-arg]
    major, minor, micro, releaselevel, serial = 3, 11, 0, 'final', 0


class _Sys(object):
    version_info = _Version((_Version.major, _Version.minor, _Version.micro, _Version.releaselevel, _Version.serial))
    version = '%d.%d.%d (jgeoclaw, on Jython)' % version_info[:3]
    hexversion = _Version.major << 24 | _Version.minor << 16 | 0xf0
    maxsize = 2 ** 63 - 1
    platform = 'darwin' if _sys.platform.startswith('darwin') else 'linux'
    intern = staticmethod(python2('__builtin__').intern)

    @property
    def float_info(self):
        # type: () -> Any
        """Jython's own has other values for the smallest float and for the digits."""
        names = 'max max_exp max_10_exp min min_exp min_10_exp dig mant_dig epsilon radix rounds'
        return python2('collections').namedtuple('float_info', names)(
            _sys.float_info.max, 1024, 308, 2.0 ** -1022, -1021, -307, 15, 53, 2.0 ** -52, 2, 1)

    def __getattr__(self, name):
        # type: (str) -> Any
        if name == 'maxint' or not hasattr(_sys, name):
            raise AttributeError("module 'sys' has no attribute %r" % name)
        return getattr(_sys, name)

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        setattr(_sys, name, value)


_MODULE = _Sys()
