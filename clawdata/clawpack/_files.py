"""Reads text files, and writes them so that a failure leaves the old ones as they were."""
from __future__ import absolute_import, division, print_function

import os
import time

from clawpack._support import absolute, native

if False:
    from typing import Any, Iterable, List, Optional, Tuple


def partial_name(path):
    # type: (str) -> str
    """Where a file is built before it takes its name."""
    directory, name = os.path.split(path)
    return os.path.join(directory, '.%s.%d-%d.partial' % (name, time.time() * 1e6, id(path)))


def rename(source, target):
    # type: (str, str) -> None
    getattr(os, 'replace', os.rename)(source, target)


def discard(path):
    # type: (str) -> None
    if os.path.exists(path):
        os.remove(path)


def replace_all(texts):
    # type: (Iterable[Tuple[Any, str]]) -> None
    """Gives each path its text. No file is replaced until all have been written in full."""
    staged = []
    try:
        for path, text in texts:
            target = absolute(path)
            if os.path.isdir(target):
                raise IOError('%s cannot be written: it is a directory' % target)
            if not os.path.isdir(os.path.dirname(target)):
                raise IOError('%s cannot be written: its directory does not exist' % target)
            staged.append((partial_name(target), target))
            try:
                with open(staged[-1][0], 'wb') as out:
                    out.write(text if isinstance(text, bytes) else text.encode('utf-8', 'surrogateescape'))
            except EnvironmentError as error:
                raise IOError('%s cannot be written: %s' % (target, error.strerror))
        while staged:
            rename(*staged[0])
            del staged[0]
    finally:
        for partial, _ in staged:
            discard(partial)


def replace(path, text):
    # type: (Any, str) -> None
    replace_all([(path, text)])


def read_lines(path):
    # type: (Any) -> List[str]
    """The lines of a text file, which may be gzipped, without a byte-order mark or line endings."""
    with open(native(path), 'rb') as source:
        data = source.read()
    if data[:2] == b'\x1f\x8b':
        data = _gunzip(path)
    if data[:2] in (b'\xff\xfe', b'\xfe\xff'):
        data = data.decode('utf-16').encode('utf-8')
    if data.startswith(b'\xef\xbb\xbf'):
        data = data[3:]
    return [native(line) for line in data.splitlines()]


def _gunzip(path):
    # type: (Any) -> bytes
    import gzip
    import zlib
    try:
        with gzip.open(absolute(path), 'rb') as source:
            return source.read()
    except (EnvironmentError, EOFError, zlib.error) as error:
        raise ValueError('%s is gzipped, but is cut short or damaged (%s)' % (native(path), error))


class Draft(object):
    """A file that is written in memory."""

    def __init__(self, name):
        # type: (str) -> None
        self.name = name
        self.pieces = []  # type: List[str]

    def write(self, text):
        # type: (str) -> None
        self.pieces.append(native(text))

    def writelines(self, lines):
        # type: (Iterable[str]) -> None
        self.pieces.extend(native(line) for line in lines)

    def flush(self):
        # type: () -> None
        """The batch decides when the text reaches the disk."""

    close = flush


class Batch(object):
    """A `with` block whose data files all reach the disk at its end, or none of them. Blocks may nest."""

    current = None  # type: Optional[Batch]

    def __init__(self):
        # type: () -> None
        self.drafts = []  # type: List[Draft]

    def __enter__(self):
        # type: () -> None
        Batch.current = Batch.current or self

    def __exit__(self, kind, error, traceback):
        # type: (Any, Any, Any) -> None
        if Batch.current is self:
            Batch.current = None
            if kind is None:
                replace_all([(draft.name, ''.join(draft.pieces)) for draft in self.drafts])


def open_output(path):
    # type: (Any) -> Any
    """A draft in the current batch, or else the file itself."""
    if Batch.current is None:
        return open(native(path), 'w', 1)
    name = absolute(path)
    Batch.current.drafts = [draft for draft in Batch.current.drafts if draft.name != name] + [Draft(name)]
    return Batch.current.drafts[-1]


class Records(object):
    """The lines of a file that are neither blank nor comments, to be taken in turn."""

    def __init__(self, path):
        # type: (Any) -> None
        self.path = native(path)
        self.lines = [(number, line.strip()) for number, line in enumerate(read_lines(path), 1)
                      if line.strip() and not line.lstrip().startswith('#')]
        self.position = 0

    def has_more(self):
        # type: () -> bool
        return self.position < len(self.lines)

    def fault(self, cause):
        # type: (str) -> ValueError
        """A fault on the line that was taken last."""
        number = self.lines[self.position - 1][0] if self.position else 1
        return ValueError('%s, line %d: %s' % (self.path, number, cause))

    def line(self):
        # type: () -> str
        if not self.has_more():
            raise self.fault('the file ends too soon')
        self.position += 1
        return self.lines[self.position - 1][1]

    def numbers(self, least=1):
        # type: (int) -> List[float]
        """The numbers with which the next line starts."""
        values = []
        for word in self.line().replace(',', ' ').split():
            try:
                values.append(float(word.lower().replace('d', 'e')))
            except ValueError:
                break
        if len(values) < least:
            raise self.fault('expected %d numbers, but found %d' % (least, len(values)))
        return values

    def real(self):
        # type: () -> float
        return self.numbers()[0]

    def integer(self):
        # type: () -> int
        value = self.real()
        if value % 1 != 0:
            raise self.fault('%r is not a whole number' % value)
        return int(value)

    def quoted(self):
        # type: () -> str
        text = self.line().split('=:')[0].strip()
        if len(text) < 2 or text[0] != "'" or "'" not in text[1:]:
            raise self.fault('expected a name in quotes')
        return text[1:text.rindex("'")].replace("''", "'")
