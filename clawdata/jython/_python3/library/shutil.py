"""Python 3's shutil."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any, Optional

_BASE = python2('shutil')
_TAKES_PATHS = True
_os = python2('os')
SameFileError = _BASE.Error


def _giving_destination(function):
    # type: (Any) -> Any
    def call(src, dst):
        # type: (str, str) -> str
        destination = _os.path.join(dst, _os.path.basename(src.rstrip('/'))) if _os.path.isdir(dst) else dst
        function(src, dst)
        return destination
    return call


copy = _giving_destination(_BASE.copy)
copy2 = _giving_destination(_BASE.copy2)
copyfile = _giving_destination(_BASE.copyfile)
move = _giving_destination(_BASE.move)


def copytree(src, dst, symlinks=False, ignore=None, dirs_exist_ok=False):
    # type: (str, str, bool, Any, bool) -> str
    if not (dirs_exist_ok and _os.path.isdir(dst)):
        _BASE.copytree(src, dst, symlinks, ignore)
        return dst
    names = _os.listdir(src)
    for name in set(names) - set(ignore(src, names) if ignore else ()):
        old, new = _os.path.join(src, name), _os.path.join(dst, name)
        if symlinks and _os.path.islink(old):
            _os.symlink(_os.readlink(old), new)
        elif _os.path.isdir(old):
            copytree(old, new, symlinks, ignore, True)
        else:
            copy2(old, new)
    return dst


def which(cmd):
    # type: (str) -> Optional[str]
    for folder in [''] if '/' in cmd else _os.environ.get('PATH', '').split(':'):
        path = _os.path.join(folder, cmd)
        if _os.path.isfile(path) and _os.access(path, _os.X_OK):
            return path
    return None
