"""Tables in text files."""
from __future__ import absolute_import, division

import os

from org.jgeoclaw.python.array import TextTable

import numpy as np
from numpy._convert import as_shape, asarray, from_java, without_underscores
from numpy._dtype import STRINGS, UNICODE, dtype as as_dtype

MYPY = False
if MYPY:
    from typing import Any, Callable, Iterable, List, Tuple  # noqa: F401

_ANY = 2 ** 31 - 1


def path_of(file):
    # type: (Any) -> Any
    """The path, or None for an open file or a list of lines."""
    if isinstance(file, STRINGS):
        return file
    return file.__fspath__() if hasattr(file, '__fspath__') else None


def _open(path, mode):
    # type: (str, str) -> Any
    if '://' in path or path.endswith(('.bz2', '.xz', '.lzma')):
        raise np._unsupported('opening %s' % path)
    if path.endswith('.gz'):
        import gzip
        return gzip.open(path, mode)
    return open(path, mode)


def read(file):
    # type: (Any) -> Any
    if path_of(file) is None:
        return file.read()
    with _open(path_of(file), 'rb') as stream:
        return stream.read()


def write(file, pieces):
    # type: (Any, List[Any]) -> None
    """Everything is formatted before the file is opened, so that an error leaves the old one."""
    if path_of(file) is None:
        for piece in pieces:
            file.write(piece.decode('utf-8') if type(file).__name__ in ('StringIO', 'TextIOWrapper') else piece)
        return
    with _open(path_of(file), 'wb') as stream:
        for piece in pieces:
            stream.write(piece)


def _plain(text):
    # type: (Any) -> Any
    try:
        return str(text)
    except UnicodeError:
        return text


def _name(file):
    # type: (Any) -> str
    return os.path.basename(path_of(file) or str(getattr(file, 'name', 'the text')))


def _content(file, encoding, comments=None, skipped=0, max_rows=None):
    # type: (Any, Any, Any, int, Any) -> Any
    """Decoded, with line feeds. An open file is left just after the last row that was asked for."""
    text = '\n'.join(_lines(file, comments, skipped, max_rows)) if path_of(file) is None else read(file)  # type: Any
    if not isinstance(text, UNICODE):
        encoding = 'utf-8' if encoding in (None, 'bytes') else encoding
        try:
            text = text.decode(encoding)
        except UnicodeDecodeError as error:
            raise ValueError('%s, line %d: this is not %s; name the encoding with encoding='
                             % (_name(file), text.count('\n', 0, error.start) + 1, encoding))
    return text.replace('\r\n', '\n').replace('\r', '\n')


class _Table(object):
    """Rows [start, stop) of a text, in the chosen columns."""

    def __init__(self, name, text, comments, delimiter, skipped, max_rows):
        # type: (str, Any, Any, Any, int, Any) -> None
        if delimiter is not None and not (isinstance(delimiter, STRINGS) and delimiter):
            raise np._unsupported('the delimiter %r' % (delimiter,))
        self.name = name
        self.java = TextTable(text, int(skipped), _ANY if max_rows is None else int(max_rows), _marks(comments),
                              delimiter)
        self.start, self.stop = 0, self.java.rows()
        self.columns = ()  # type: Tuple[int, ...]

    def error(self, row, cause):
        # type: (int, str) -> Exception
        return ValueError('%s, line %d: %s' % (self.name, self.java.line(row), cause))

    def choose(self, usecols):
        # type: (Any) -> None
        if usecols is None:
            least = most = self.java.width(self.start) if self.stop > self.start else 1
            self.columns = tuple(range(least))
        else:
            self.columns = as_shape(usecols)
            least, most = max(column + 1 if column >= 0 else -column for column in self.columns), _ANY
        row = self.java.misfit(self.start, self.stop, least, most)
        if row >= 0:
            raise self.error(row, 'found %d columns where %d were expected' % (self.java.width(row), least))

    def texts(self, column):
        # type: (int) -> List[Any]
        return [_plain(self.java.field(row, column)) for row in range(self.start, self.stop)]

    def reals(self, column):
        # type: (int) -> Tuple[Any, List[int]]
        """The column, and the places in it where the field is no number."""
        values = np.zeros(self.stop - self.start)._java.doubles()
        failed = self.java.parse(column, self.start, values)
        return from_java(values, len(values)), [row - self.start for row in failed]

    def converted(self, column, convert, dtype):
        # type: (int, Callable[[Any], Any], Any) -> Any
        values = []
        for row, text in enumerate(self.texts(column), self.start):
            try:
                values.append(convert(text))
            except ValueError:
                raise self.unreadable(row, column, dtype)
        return asarray(values, dtype)

    def unreadable(self, row, column, dtype):
        # type: (int, int, Any) -> Exception
        return self.error(row, 'could not convert string %r to %s' % (_plain(self.java.field(row, column)), dtype))


def _marks(comments):
    # type: (Any) -> List[str]
    return [comments] if isinstance(comments, STRINGS) else list(comments or ())


def _lines(file, comments, skipped, max_rows):
    # type: (Any, Any, int, Any) -> Iterable[Any]
    rows = 0
    source = iter(file)
    for number, line in enumerate(source if max_rows != 0 else ()):
        yield line.rstrip('\r\n')
        content = line.strip()
        rows += number >= skipped and bool(content) and not content.startswith(tuple(_marks(comments)))
        if rows == max_rows:
            return


def _shaped(columns, ndmin, unpack):
    # type: (List[Any], int, Any) -> Any
    if ndmin not in (0, 1, 2):
        raise ValueError('Illegal value of ndmin keyword: %s' % ndmin)
    table = np.column_stack(columns)
    if ndmin < 2:
        table = np.array(table.squeeze(), copy=False, ndmin=ndmin)
    return table.T if unpack else table


def _converter(converters, column):
    # type: (Any, int) -> Any
    return converters if converters is None or callable(converters) else converters.get(column)


def loadtxt(fname, dtype=float, comments='#', delimiter=None, converters=None, skiprows=0, usecols=None, unpack=False,
            ndmin=0, encoding=None, max_rows=None):
    # type: (Any, Any, Any, Any, Any, int, Any, bool, int, Any, Any) -> Any
    dtype = as_dtype(dtype)
    text = _content(fname, encoding, comments, skiprows, max_rows)
    table = _Table(_name(fname), text, comments, delimiter, skiprows, max_rows)
    table.choose(usecols)
    if isinstance(converters, dict) and usecols is None:
        converters = dict((table.columns[column], convert) for column, convert in converters.items())
    columns = []
    for column in table.columns:
        convert = _converter(converters, column) or (int if dtype.kind in 'biu' else None)
        if convert is not None or dtype.kind != 'f':
            columns.append(table.converted(column, convert or _plain, dtype))
            continue
        values, failed = table.reals(column)
        if failed:
            raise table.unreadable(table.start + failed[0], column, dtype)
        columns.append(asarray(values, dtype))
    return _shaped(columns, ndmin, unpack)


def _is_integer(text):
    # type: (Any) -> bool
    return without_underscores(text).strip().lstrip('+-').isdigit()


def _is_grouped_number(text):
    # type: (Any) -> bool
    try:
        return '_' in text and not np.isnan(float(without_underscores(text)))
    except ValueError:
        return False


def _lenient(table, column, dtype, filling, autostrip):
    # type: (_Table, int, Any, Any, bool) -> Any
    """A column of genfromtxt, in which what is no number is missing. A dtype of None is the narrowest that fits."""
    if dtype is None or dtype.kind != 'f':
        texts = table.texts(column)
        # The blanks around a line belong to no field.
        ends = [column in (0, -table.java.width(table.start)), column in (-1, table.java.width(table.start) - 1)]
        texts = [text.lstrip() if autostrip or ends[0] else text for text in texts]
        texts = [text.rstrip() if autostrip or ends[1] else text for text in texts]
    if dtype is not None and not dtype._numeric:
        return asarray(texts, dtype)
    values, failed = table.reals(column)
    # Unlike loadtxt, genfromtxt takes all that Python's float does.
    grouped = [place for place in failed if _is_grouped_number(table.java.field(table.start + place, column))]
    values[grouped] = [table.java.field(table.start + place, column) for place in grouped]
    failed = sorted(set(failed).difference(grouped))
    if dtype is None:
        present = [text.strip() for text in texts if text.strip()]
        if all(text.lower() in ('true', 'false') for text in present):
            return asarray([text.strip().lower() == 'true' for text in texts])
        if any(texts[place].strip() for place in failed):
            return asarray(texts)
        dtype = as_dtype(int if all(map(_is_integer, present)) else float)
    if dtype.kind == 'f':
        values[failed] = np.nan if filling is None else filling
        return asarray(values, dtype)
    if dtype.kind == 'b' or any(not _is_integer(text) for text in texts if text.strip()):
        raise np._unsupported('numpy.genfromtxt(dtype=%s) of fields that are not integers' % dtype)
    return asarray([text if text.strip() else -1 if filling is None else filling for text in texts], dtype)


def genfromtxt(fname, dtype=float, comments='#', delimiter=None, skip_header=0, skip_footer=0, converters=None,
               missing_values=None, filling_values=None, usecols=None, names=None, autostrip=False, unpack=False,
               max_rows=None, encoding=None, ndmin=0):
    # type: (Any, Any, Any, Any, int, int, Any, Any, Any, Any, Any, bool, bool, Any, Any, int) -> Any
    from numpy import _records
    several = np.ndim(filling_values) or hasattr(filling_values, 'keys')
    if converters is not None or missing_values is not None or several:
        raise np._unsupported('numpy.genfromtxt with converters, missing_values or several filling_values')
    if names is True and max_rows is not None and path_of(fname) is None:
        raise np._unsupported('numpy.genfromtxt of an open file with both names=True and max_rows')
    text = _content(fname, encoding, comments, skip_header, max_rows)
    if names is True:
        names, skip_header = _records.header(text.split('\n'), comments, delimiter, skip_header)
        if not names:
            raise ValueError('%s has no line of names' % _name(fname))
        names = [_plain(name) for name in names]
    table = _Table(_name(fname), text, comments, delimiter, skip_header, max_rows)
    table.stop = max(table.stop - skip_footer, 0)
    names = names and _records.field_names(names)
    if names and usecols is not None:
        usecols = [names.index(each) if isinstance(each, STRINGS) else each for each in np.atleast_1d(usecols).tolist()]
        names = [names[each] for each in usecols] if len(names) > len(usecols) else names
    if not table.stop:
        return _records.Records(names, [np.zeros(0) for _ in names]) if names else np.zeros(0)
    table.choose(usecols)
    dtype = None if dtype is None else as_dtype(dtype)
    columns = [_lenient(table, column, dtype, filling_values, autostrip) for column in table.columns]
    if not names and len(set(column.dtype.kind for column in columns)) == 1:
        return _shaped(columns, ndmin, unpack)
    if names and len(names) != len(columns):
        raise table.error(table.start, 'found %d columns under %d names' % (len(columns), len(names)))
    if table.stop == 1 and not ndmin:
        columns = [column.reshape(()) for column in columns]
    return columns if unpack else _records.Records(names or ['f%d' % n for n in range(len(columns))], columns)


def fromstring(string, dtype=float, count=-1, sep=''):
    # type: (str, Any, int, str) -> Any
    if not sep:
        raise np._unsupported('numpy.fromstring without sep')
    fields = string.strip().rstrip(sep).split(sep.strip() or None)
    return asarray(fields if count < 0 else fields[:count], dtype)


def savetxt(fname, X, fmt='%.18e', delimiter=' ', newline='\n', header='', footer='', comments='# ', encoding=None):
    # type: (Any, Any, Any, str, str, str, str, str, Any) -> None
    table = asarray(X)
    if table.ndim not in (1, 2):
        raise ValueError('Expected 1D or 2D array, got %dD array instead' % table.ndim)
    table = table[:, None] if table.ndim == 1 else table
    if not isinstance(fmt, STRINGS):
        fmt = delimiter.join(fmt)
    elif fmt.count('%') == 1:
        fmt = delimiter.join([fmt] * table.shape[1])
    if fmt.replace('%%', '').count('%') != table.shape[1]:
        raise ValueError('fmt has wrong number of %% formats: %s' % fmt)
    # Only %s and %r can tell Python's numbers from numpy's, which are slower to make.
    rows = table if 's' in fmt or 'r' in fmt else (row.tolist() for row in table)
    lines = [fmt % tuple(row) for row in rows]
    above, below = [[comments + text.replace('\n', '\n' + comments)] if text else [] for text in (header, footer)]
    text = ''.join([line + newline for line in above + lines + below])
    write(fname, [text.encode(encoding or 'utf-8') if isinstance(text, UNICODE) else text])
