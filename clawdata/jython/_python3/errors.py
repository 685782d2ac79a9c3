"""The exceptions that only Python 3 has."""
from __future__ import absolute_import

import __builtin__ as py2
import errno

if False:
    from typing import Any, Dict

_BY_NUMBER = {}  # type: Dict[int, Any]


class OSError(py2.IOError, py2.OSError):
    """Both of Python 2's, so that libraries catch it whichever they expect."""

    def __new__(cls, *args):
        # type: (*Any) -> Any
        kind = _BY_NUMBER.get(args[0], cls) if cls is OSError and len(args) > 1 else cls
        return py2.IOError.__new__(kind, *args)


class ModuleNotFoundError(ImportError):
    pass


CLASSES = {'OSError': OSError, 'IOError': OSError, 'EnvironmentError': OSError, 'RecursionError': RuntimeError,
           'ModuleNotFoundError': ModuleNotFoundError}  # type: Dict[str, Any]


def _define(name, base, *numbers):
    # type: (str, Any, *int) -> None
    CLASSES[name] = type(name, (base,), {'__module__': __name__})
    _BY_NUMBER.update(dict.fromkeys(numbers, CLASSES[name]))


_define('FileNotFoundError', OSError, errno.ENOENT)
_define('FileExistsError', OSError, errno.EEXIST)
_define('PermissionError', OSError, errno.EACCES, errno.EPERM)
_define('IsADirectoryError', OSError, errno.EISDIR)
_define('NotADirectoryError', OSError, errno.ENOTDIR)
_define('TimeoutError', OSError, errno.ETIMEDOUT)
_define('ConnectionError', OSError, errno.ECONNREFUSED, errno.ECONNRESET)
_define('BrokenPipeError', CLASSES['ConnectionError'], errno.EPIPE)
_define('ResourceWarning', Warning)


def modern(error):
    # type: (Any) -> Any
    """What Python 3 would have raised in the place of a library's IOError or OSError."""
    if type(error) not in (py2.IOError, py2.OSError):
        return error
    if error.filename is None:
        return OSError(*error.args)
    return OSError(error.errno, error.strerror, error.filename)
