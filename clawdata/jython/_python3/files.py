"""Python 3's open() and its paths."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
import errno

from _python3 import binary, errors, python2

if False:
    from typing import Any, Callable, Iterable, List, Optional


def fspath(path):
    # type: (Any) -> Any
    if isinstance(path, py2.basestring):
        return path
    if not hasattr(path, '__fspath__'):
        raise TypeError('expected str, bytes or os.PathLike object, not %s' % type(path).__name__)
    return path.__fspath__()


def unwrapped(value):
    # type: (Any) -> Any
    """A path as a string, and anything else as it is."""
    if type(value) in (list, tuple):
        return type(value)(unwrapped(item) for item in value)
    return _jgeoclaw.text(value.__fspath__() if hasattr(value, '__fspath__') else value)


def taking_paths(function):
    # type: (Any) -> Callable[..., Any]
    """A function of Python 2's library, made to take path objects and to give text."""
    def call(*args, **keywords):
        # type: (*Any, **Any) -> Any
        return unwrapped(function(*unwrapped(args), **{name: unwrapped(keywords[name]) for name in keywords}))
    return call


class BinaryFile(object):
    def __init__(self, raw, name, mode):
        # type: (Any, Any, str) -> None
        self._raw, self.name, self.mode = raw, name, mode

    def __getattr__(self, name):
        # type: (str) -> Any
        if name not in ('close', 'closed', 'fileno', 'flush', 'isatty', 'tell', 'truncate'):
            raise AttributeError("'%s' object has no attribute '%s'" % (type(self).__name__, name))
        return getattr(self._raw, name)

    def __enter__(self):
        # type: () -> Any
        return self

    def __exit__(self, *error):
        # type: (*Any) -> None
        self.close()

    def __iter__(self):
        # type: () -> Any
        return self

    def next(self):
        # type: () -> Any
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    def seek(self, offset, whence=0):
        # type: (int, int) -> int
        self._raw.seek(offset, whence)
        return self.tell()

    def read(self, size=-1):
        # type: (Optional[int]) -> Any
        return binary.wrap(self._raw.read(-1 if size is None else size))

    def readline(self, size=-1):
        # type: (int) -> Any
        return binary.wrap(self._raw.readline(size))

    def readlines(self, hint=-1):
        # type: (Any) -> List[Any]
        lines, size = [], 0
        for line in self:
            lines.append(line)
            size += len(line)
            if 0 < (hint or 0) < size:
                break
        return lines

    def readinto(self, buffer):
        # type: (Any) -> int
        if type(buffer) is not bytearray:
            raise NotImplementedError('readinto() of anything but a bytearray; use --python python3')
        data = self._raw.read(len(buffer))
        buffer[:len(data)] = data
        return len(data)

    def write(self, data):
        # type: (Any) -> int
        if isinstance(data, binary.bytes) or hasattr(data, 'tobytes') or hasattr(data, 'tostring'):
            data = binary.plain(data)
        self._raw.write(data)
        return len(data)

    def writelines(self, lines):
        # type: (Iterable[Any]) -> None
        for line in lines:
            self.write(line)


class TextFile(BinaryFile):
    def __init__(self, raw, name, mode, encoding, errors, newline):
        # type: (Any, Any, str, Optional[str], Optional[str], Optional[str]) -> None
        BinaryFile.__init__(self, raw, name, mode)
        self.encoding, self.errors, self._newline = encoding or 'utf-8', errors or 'strict', newline
        self._keeps_ascii = u'a\n'.encode(self.encoding)[-2:] == b'a\n'
        # An encoder writes a byte order mark only once. UTF-8 needs none, and starts sooner without.
        self._encoder = self.encoding != 'utf-8' and python2('codecs').getincrementalencoder(encoding)(self.errors)
        self._ahead = ''

    def _decoded(self, data):
        # type: (Any) -> str
        text = _jgeoclaw.text(data)
        if type(text) is not str or not self._keeps_ascii:
            text = _jgeoclaw.text(data.decode(self.encoding, self.errors))
        return text.replace('\r\n', '\n').replace('\r', '\n') if self._newline is None and '\r' in text else text

    def _more(self):
        # type: () -> str
        # In UTF-16 and its like, a line cannot be found without decoding.
        return self._decoded(self._raw.readline() if self._keeps_ascii else self._raw.read())

    def read(self, size=-1):
        # type: (Optional[int]) -> str
        if size is None or size < 0:
            text, self._ahead = self._ahead + self._decoded(self._raw.read()), ''
            return text
        parts, count = [self._ahead], len(self._ahead)
        while count < size and (len(parts) == 1 or parts[-1]):
            parts.append(self._more())
            count += len(parts[-1])
        text = ''.join(parts)
        self._ahead = text[size:]
        return text[:size]

    def readline(self, size=-1):
        # type: (int) -> str
        text = self._ahead or self._more()
        end = text.find('\n') + 1 or len(text)
        if self._newline == '' and 0 <= text.find('\r') < end - 1 - text.endswith('\n', 0, end):
            end = text.find('\r') + 1
        if 0 <= size < end:
            end = size
        self._ahead = text[end:]
        return text[:end]

    def seek(self, offset, whence=0):
        # type: (int, int) -> int
        self._ahead = ''
        return BinaryFile.seek(self, offset, whence)

    def tell(self):
        # type: () -> int
        if self._ahead:
            raise NotImplementedError('tell() within a line of a text file; use --python python3')
        return self._raw.tell()

    def write(self, text):
        # type: (Any) -> int
        if not isinstance(text, py2.basestring) or isinstance(text, binary.bytes):
            raise TypeError('write() argument must be str, not %s' % type(text).__name__)
        text = _jgeoclaw.text(text)
        data = text.replace('\n', self._newline) if self._newline else text
        if self._encoder:
            data = self._encoder.encode(py2.unicode(data))
        self._raw.write(data if type(data) is str else data.encode('utf-8', self.errors))
        return len(text)


def open(file, mode='r', buffering=-1, encoding=None, errors=None, newline=None):
    # type: (Any, str, int, Optional[str], Optional[str], Optional[str]) -> Any
    raw = _open_raw(fspath(file), mode)
    return BinaryFile(raw, file, mode) if 'b' in mode else TextFile(raw, file, mode, encoding, errors, newline)


def _open_raw(path, mode):
    # type: (str, str) -> Any
    access = mode.replace('t', '').replace('b', '')
    if access.rstrip('+') not in ('r', 'w', 'a', 'x'):
        raise ValueError('invalid mode: %r' % mode)
    if 'x' in access and python2('os').path.lexists(path):
        raise errors.OSError(errno.EEXIST, 'File exists', path)
    try:
        # CPython closes a file as soon as nothing refers to it, and scripts count on that; a JVM does not.
        return py2.open(path, access.replace('x', 'w') + 'b', -1 if access == 'r' else 0)
    except IOError as error:
        raise errors.OSError(error.errno, error.strerror, path)
