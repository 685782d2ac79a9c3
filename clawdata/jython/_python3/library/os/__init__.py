"""Python 3's os."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import errors, files, imports, python2

if False:
    from typing import Any, Iterator, List

_BASE = python2('os')
_TAKES_PATHS = True
name = 'posix'
error = errors.OSError

for _variable, _value in _BASE.environ.items():
    _BASE.environ[_variable] = _jgeoclaw.text(_value)


class _HasFspath(type):
    def __instancecheck__(cls, value):
        # type: (Any) -> bool
        return hasattr(value, '__fspath__')


PathLike = _HasFspath('PathLike', (object,), {})


def mkdir(path, mode=0o777):
    # type: (str, int) -> None
    _BASE.mkdir(path, mode)


def makedirs(name, mode=0o777, exist_ok=False):
    # type: (str, int, bool) -> None
    if not (exist_ok and _BASE.path.isdir(name)):
        _BASE.makedirs(name, mode)


def listdir(path='.'):
    # type: (str) -> List[str]
    # Jython's own error does not tell a missing folder from other faults.
    _BASE.stat(path)
    return _BASE.listdir(path)


def rename(src, dst):
    # type: (str, str) -> None
    _BASE.lstat(src)
    _BASE.rename(src, dst)


replace = rename


def walk(top, topdown=True, onerror=None, followlinks=False):
    # type: (str, bool, Any, bool) -> Iterator[Any]
    for folder, folders, names in _BASE.walk(top, topdown, onerror, followlinks):
        # The caller prunes the walk by changing this very list.
        folders[:] = files.unwrapped(folders)
        yield _jgeoclaw.text(folder), folders, files.unwrapped(names)


def cpu_count():
    # type: () -> int
    from java.lang import Runtime
    return Runtime.getRuntime().availableProcessors()


def uname():
    # type: () -> Any
    return python2('collections').namedtuple('uname_result', 'sysname nodename release version machine')(*_BASE.uname())


def system(command):
    # type: (str) -> int
    """Gives the status as wait() does."""
    return imports.module('subprocess').call(command, shell=True) << 8


_AS_THEY_ARE = {'fspath': files.fspath,
                'path': imports.assemble('os.path', vars(python2('_python3.library.os.path')))}
