"""Python 3's pathlib, for POSIX paths."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import files, imports, python2

if False:
    from typing import Any, Iterator, List, Optional, Tuple

_os = imports.module('os')


def _matches(name, pattern):
    # type: (str, str) -> bool
    return python2('fnmatch').fnmatchcase(name, pattern)


class PurePath(object):
    drive = ''

    def __init__(self, *segments):
        # type: (*Any) -> None
        text = _os.path.join('', *[files.fspath(segment) for segment in segments])
        self.root = self.anchor = '/' if text.startswith('/') else ''
        self._names = tuple(name for name in text.split('/') if name not in ('', '.'))

    def _with(self, names):
        # type: (Tuple[str, ...]) -> Any
        return type(self)(self.root, *names)

    def __fspath__(self):
        # type: () -> str
        return _jgeoclaw.text(self.root + '/'.join(self._names) or '.')

    __str__ = as_posix = __fspath__

    def __repr__(self):
        # type: () -> str
        return '%sPosixPath(%r)' % ('' if isinstance(self, Path) else 'Pure', self.as_posix())

    def __hash__(self):
        # type: () -> int
        return hash(self.parts)

    def joinpath(self, *segments):
        # type: (*Any) -> Any
        return type(self)(self, *segments)

    def __truediv__(self, segment):
        # type: (Any) -> Any
        return self.joinpath(segment)

    def __rtruediv__(self, segment):
        # type: (Any) -> Any
        return type(self)(segment, self)

    __div__, __rdiv__ = __truediv__, __rtruediv__

    @property
    def parts(self):
        # type: () -> Tuple[str, ...]
        return tuple(self.root) + self._names

    @property
    def name(self):
        # type: () -> str
        return self._names[-1] if self._names else ''

    @property
    def suffix(self):
        # type: () -> str
        dot = self.name.rfind('.')
        return self.name[dot:] if 0 < dot < len(self.name) - 1 else ''

    @property
    def suffixes(self):
        # type: () -> List[str]
        return [] if self.name.endswith('.') else ['.' + part for part in self.name.lstrip('.').split('.')[1:]]

    @property
    def stem(self):
        # type: () -> str
        return self.name[:len(self.name) - len(self.suffix)]

    @property
    def parent(self):
        # type: () -> Any
        return self._with(self._names[:-1])

    @property
    def parents(self):
        # type: () -> Tuple[Any, ...]
        return tuple(self._with(self._names[:count]) for count in reversed(range(len(self._names))))

    def with_name(self, name):
        # type: (str) -> Any
        if not self.name or not name or '/' in name:
            raise ValueError('%r cannot take the name %r' % (self, name))
        return self.parent / name

    def with_stem(self, stem):
        # type: (str) -> Any
        return self.with_name(stem + self.suffix)

    def with_suffix(self, suffix):
        # type: (str) -> Any
        if suffix == '.' or suffix[:1] not in ('', '.'):
            raise ValueError('Invalid suffix %r' % suffix)
        return self.with_name(self.stem + suffix)

    def is_absolute(self):
        # type: () -> bool
        return bool(self.root)

    def is_relative_to(self, other):
        # type: (Any) -> bool
        base = PurePath(other)
        return self.root == base.root and self._names[:len(base._names)] == base._names

    def relative_to(self, other):
        # type: (Any) -> Any
        if not self.is_relative_to(other):
            raise ValueError('%r is not in the subpath of %r' % (self.as_posix(), files.fspath(other)))
        return type(self)(*self.parts[len(PurePath(other).parts):])

    def match(self, pattern):
        # type: (str) -> bool
        wanted = PurePath(pattern).parts
        return len(wanted) <= len(self.parts) and all(map(_matches, self.parts[-len(wanted):], wanted))


def _comparing(name):
    # type: (str) -> Any
    return lambda path, other: getattr(path.parts, name)(other.parts) if isinstance(other, PurePath) else NotImplemented


for _name in ('__eq__', '__ne__', '__lt__', '__le__', '__gt__', '__ge__'):
    setattr(PurePath, _name, _comparing(_name))


class Path(PurePath):
    @classmethod
    def cwd(cls):
        # type: () -> Any
        return cls(_os.getcwd())

    @classmethod
    def home(cls):
        # type: () -> Any
        return cls('~').expanduser()

    def absolute(self):
        # type: () -> Any
        return self.cwd() / self

    def expanduser(self):
        # type: () -> Any
        return type(self)(_os.path.expanduser(self))

    def resolve(self, strict=False):
        # type: (bool) -> Any
        if strict:
            self.stat()
        return type(self)(_os.path.realpath(self))

    def as_uri(self):
        # type: () -> str
        return 'file://' + imports.module('urllib.parse').quote(self.as_posix())

    def stat(self):
        # type: () -> Any
        return _os.stat(self)

    def open(self, *args, **options):
        # type: (*Any, **Any) -> Any
        return files.open(self.as_posix(), *args, **options)

    def read_text(self, encoding=None, errors=None):
        # type: (Optional[str], Optional[str]) -> str
        with self.open(encoding=encoding, errors=errors) as stream:
            return stream.read()

    def read_bytes(self):
        # type: () -> Any
        with self.open('rb') as stream:
            return stream.read()

    def write_text(self, data, encoding=None, errors=None, newline=None):
        # type: (str, Optional[str], Optional[str], Optional[str]) -> int
        with self.open('w', encoding=encoding, errors=errors, newline=newline) as stream:
            return stream.write(data)

    def write_bytes(self, data):
        # type: (Any) -> int
        with self.open('wb') as stream:
            return stream.write(data)

    def touch(self, exist_ok=True):
        # type: (bool) -> None
        self.open('a' if exist_ok else 'x').close()
        _os.utime(self, None)

    def mkdir(self, mode=0o777, parents=False, exist_ok=False):
        # type: (int, bool, bool) -> None
        if not (exist_ok and _os.path.isdir(self)):
            (_os.makedirs if parents else _os.mkdir)(self, mode)

    def unlink(self, missing_ok=False):
        # type: (bool) -> None
        if not missing_ok or _os.path.lexists(self):
            _os.unlink(self)

    def rename(self, target):
        # type: (Any) -> Any
        _os.rename(self, target)
        return type(self)(target)

    replace = rename

    def symlink_to(self, target):
        # type: (Any) -> None
        _os.symlink(target, self)

    def iterdir(self):
        # type: () -> Iterator[Any]
        return (self / name for name in _os.listdir(self))

    def glob(self, pattern):
        # type: (str) -> Iterator[Any]
        if pattern.startswith('/'):
            raise NotImplementedError('Non-relative patterns are unsupported')
        return self._select(PurePath(pattern).parts)

    def rglob(self, pattern):
        # type: (str) -> Iterator[Any]
        return self.glob('**/' + pattern)

    def _select(self, patterns):
        # type: (Tuple[str, ...]) -> Iterator[Any]
        if not patterns:
            return iter([self])
        if not _os.path.isdir(self):
            return iter([])
        if patterns[0] == '**':
            starts = [type(self)(folder) for folder, _, _ in _os.walk(self)]
        elif patterns[0] == '..':
            starts = [self / '..']
        else:
            starts = [child for child in self.iterdir() if _matches(child.name, patterns[0])]
        return (found for start in starts for found in start._select(patterns[1:]))


for _name, _function in (('exists', _os.path.exists), ('is_dir', _os.path.isdir), ('is_file', _os.path.isfile),
                         ('is_symlink', _os.path.islink), ('samefile', _os.path.samefile), ('rmdir', _os.rmdir),
                         ('chmod', _os.chmod)):
    setattr(Path, _name, _function)

PurePosixPath, PosixPath = PurePath, Path
