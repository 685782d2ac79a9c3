"""Python 3's gzip. Python 2's is slow to load, and many scripts import it without using it."""
from __future__ import absolute_import

from _python3 import binary, files, python2

if False:
    from typing import Any, Optional


def GzipFile(filename=None, mode=None, compresslevel=9, fileobj=None, mtime=None):
    # type: (Any, Optional[str], int, Any, Optional[float]) -> Any
    raw = python2('gzip').GzipFile(files.unwrapped(filename), mode, compresslevel, _plain(fileobj), mtime)
    return files.BinaryFile(raw, filename, mode or 'rb')


def _plain(stream):
    # type: (Any) -> Any
    return stream._raw if isinstance(stream, files.BinaryFile) else stream


def open(filename, mode='rb', compresslevel=9, encoding=None, errors=None, newline=None):
    # type: (Any, str, int, Optional[str], Optional[str], Optional[str]) -> Any
    is_stream = hasattr(filename, 'read')
    stream = GzipFile(None if is_stream else filename, mode.replace('t', ''), compresslevel,
                      filename if is_stream else None)
    return files.TextFile(stream._raw, filename, mode, encoding, errors, newline) if 't' in mode else stream


def compress(data, compresslevel=9):
    # type: (Any, int) -> Any
    target = python2('cStringIO').StringIO()
    with GzipFile(None, 'wb', compresslevel, target) as stream:
        stream.write(data)
    return binary.wrap(target.getvalue())


def decompress(data):
    # type: (Any) -> Any
    return GzipFile(None, 'rb', fileobj=python2('StringIO').StringIO(binary.plain(data))).read()
