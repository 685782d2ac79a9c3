"""Python 3's glob."""
from __future__ import absolute_import

from _python3 import files, python2

if False:
    from typing import Iterator, List

_BASE = python2('glob')
_TAKES_PATHS = True
_os = python2('os')


def glob(pathname, recursive=False):
    # type: (str, bool) -> List[str]
    parts = pathname.split('/')
    if not recursive or '**' not in parts:
        return files.unwrapped(_BASE.glob(pathname))
    stars = parts.index('**')
    found = []
    for top in _BASE.glob('/'.join(parts[:stars]) + '/') if stars else ['']:
        if top and stars == len(parts) - 1:
            found.append(top)
        for folder in _folders(top):
            rest = '/'.join(parts[stars + 1:]) if stars < len(parts) - 1 else '*'
            found.extend(glob(escape(folder) + rest, True))
    return found


def _folders(top):
    # type: (str) -> Iterator[str]
    yield top
    for name in _os.listdir(top or '.'):
        if not name.startswith('.') and _os.path.isdir(top + name):
            for folder in _folders(top + name + '/'):
                yield folder


def iglob(pathname, recursive=False):
    # type: (str, bool) -> Iterator[str]
    return iter(glob(pathname, recursive))


def escape(pathname):
    # type: (str) -> str
    return ''.join('[%s]' % character if character in '*?[' else character for character in pathname)
