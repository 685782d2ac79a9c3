"""Python 3's io."""
from __future__ import absolute_import

from _python3 import binary, files, python2

if False:
    from typing import Any, Optional

open = files.open
IOBase = BufferedIOBase = files.BinaryFile
TextIOBase = files.TextFile
SEEK_SET, SEEK_CUR, SEEK_END = range(3)


class BytesIO(files.BinaryFile):
    def __init__(self, initial_bytes=b''):
        # type: (Any) -> None
        files.BinaryFile.__init__(self, python2('StringIO').StringIO(binary.plain(initial_bytes)), None, 'r+b')

    def readline(self, size=-1):
        # type: (int) -> Any
        return binary.wrap(self._raw.readline(None if size < 0 else size))

    def readlines(self, hint=-1):
        # type: (Optional[int]) -> Any
        """Unlike any other file, this one stops as soon as it has the size that was asked for."""
        return files.BinaryFile.readlines(self, hint - 0.5 if hint else hint)

    def getvalue(self):
        # type: () -> Any
        return binary.wrap(self._raw.getvalue())


class StringIO(files.TextFile):
    def __init__(self, initial_value='', newline='\n'):
        # type: (str, Optional[str]) -> None
        files.TextFile.__init__(self, python2('StringIO').StringIO(), None, 'r+', None, None, newline)
        self.write(initial_value or '')
        self.seek(0)

    def getvalue(self):
        # type: () -> str
        return self._decoded(self._raw.getvalue())


class TextIOWrapper(files.TextFile):
    def __init__(self, buffer, encoding=None, errors=None, newline=None):
        # type: (Any, Optional[str], Optional[str], Optional[str]) -> None
        files.TextFile.__init__(self, getattr(buffer, '_raw', buffer), None, 'r+', encoding, errors, newline)
