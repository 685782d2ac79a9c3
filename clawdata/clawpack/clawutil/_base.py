"""Objects with a fixed set of attributes, and the `value =: name` files that hold them."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import absolute, as_list, is_sequence, is_text, native, suggestion

if False:
    from typing import Any, Iterable, List, Optional, Tuple

# Clawpack's readers pass over exactly six lines.
_HEADER = """\
# ------------------------------------------------------------
# Written by %s through jgeoclaw.
# Edits here are lost when the script next runs:
# change the script instead.
# ------------------------------------------------------------

"""


def quote(text):
    # type: (Any) -> str
    """A string as Fortran reads it."""
    return "'%s'" % native(text).replace("'", "''")


def spell(value):
    # type: (Any) -> str
    """A value as it stands in a data file."""
    if is_text(value):
        return quote(value)
    if isinstance(value, float):
        return repr(float(value))
    if isinstance(value, bool):
        return 'T' if value else 'F'
    if hasattr(value, 'to_numpy'):
        value = value.to_numpy().ravel()
    if not is_sequence(value):
        return str(value)
    if hasattr(value, 'ndim') and value.ndim == 1:
        # Clawpack writes an array as numpy prints it, to 8 decimals by default, and the same run needs the same
        # values. A long array is printed with a gap, and so is spelt like a list instead.
        printed = str(value)
        if '...' not in printed:
            return ' '.join(printed[1:-1].split())
    return ' '.join([str(item) if isinstance(item, bool) else spell(item) for item in value])


def parse(text):
    # type: (str) -> Any
    """The value that `spell` wrote."""
    pieces = text.replace("''", '\0').split("'")
    values = []  # type: List[Any]
    for index, piece in enumerate(pieces):
        if index % 2:
            values.append(piece.replace('\0', "'"))
        else:
            values.extend(_parse_word(word) for word in piece.split())
    return values[0] if len(values) == 1 else values


def _parse_word(word):
    # type: (str) -> Any
    for kind in (int, float):
        try:
            return kind(word)
        except ValueError:
            pass
    return {'T': True, 'True': True, 'F': False, 'False': False, 'None': None, '\0': ''}.get(word, word)


def labelled_values(path):
    # type: (Any) -> List[Tuple[str, Any]]
    """The names and values of a data file, in order."""
    halves = [line.split('=:', 1) for line in _files.read_lines(path) if not line.startswith('#')]
    return [(pair[1].split()[0], parse(pair[0])) for pair in halves if len(pair) == 2 and pair[1].strip()]


class ClawData(object):
    """Parameters whose names must be declared with `add_attribute`, so that a misspelt one is an error."""

    def __init__(self, attributes=None):
        # type: (Optional[Iterable[str]]) -> None
        self._attributes = []  # type: List[str]
        self._out_file = None  # type: Any
        self.add_attributes(attributes or ())

    def __setattr__(self, name, value):
        # type: (str, Any) -> None
        if not name.startswith('_') and name not in self._attributes:
            raise self._unknown(name)
        object.__setattr__(self, name, value)

    def __getattr__(self, name):
        # type: (str) -> Any
        raise AttributeError(name) if name.startswith('_') else self._unknown(name)

    def _unknown(self, name):
        # type: (str) -> AttributeError
        advice = suggestion(name, self._attributes) or '; a new one is declared with add_attribute'
        return AttributeError("%s has no attribute '%s'%s" % (type(self).__name__, name, advice))

    def __str__(self):
        # type: () -> str
        return ''.join('%-30s %s\n' % item for item in self.iteritems())

    def add_attribute(self, name, value=None, add_to_list=True):
        # type: (str, Any, bool) -> None
        if add_to_list and name not in self._attributes:
            self._attributes.append(name)
        object.__setattr__(self, name, value)

    def add_attributes(self, arg_list, value=None):
        # type: (Iterable[str], Any) -> None
        for name in arg_list:
            self.add_attribute(name, value)

    def remove_attributes(self, arg_list):
        # type: (Any) -> None
        for name in [arg_list] if is_text(arg_list) else arg_list:
            delattr(self, name)
            self._attributes.remove(name)

    def attributes(self):
        # type: () -> Tuple[str, ...]
        return tuple(self._attributes)

    def has_attribute(self, name):
        # type: (str) -> bool
        return name in self._attributes

    def iteritems(self):
        # type: () -> List[Tuple[str, Any]]
        return [(name, getattr(self, name)) for name in self._attributes]

    def open_data_file(self, name, datasource='setrun.py'):
        # type: (Any, str) -> None
        self._out_file = _files.open_output(name)
        self._out_file.write(_HEADER % native(datasource))

    def close_data_file(self):
        # type: () -> None
        self._out_file.close()
        self._out_file = None

    def data_write(self, name=None, value=None, alt_name=None, description=None):
        # type: (Optional[str], Any, Optional[str], Any) -> None
        """Writes an attribute, or `value` under the label `alt_name`; with neither, a blank line."""
        if self._out_file is None:
            raise IOError('data_write needs a file: call open_data_file first')
        if value is None and name is not None:
            value = getattr(self, name)
        elif value is None:
            self._out_file.write('\n')
            return
        comment = '' if description is None else ' # %s' % (description,)
        self._out_file.write('%-20s =: %s%s\n' % (spell(value), native(alt_name or name or ''), comment))

    def write(self, out_file, data_source='setrun.py'):
        # type: (Any, str) -> None
        """Writes every attribute, and leaves the file open for a subclass to add to."""
        self.open_data_file(out_file, data_source)
        for name in self._attributes:
            self.data_write(name)

    def read(self, path, force=False):
        # type: (Any, bool) -> None
        """Sets the attributes that a file names; with `force`, unknown ones too."""
        for name, value in labelled_values(path):
            if force or name in self._attributes:
                if isinstance(self.__dict__.get(name), list) and value is not None:
                    value = as_list(value)
                self.add_attribute(name, value)

    def _parse_value(self, value):
        # type: (str) -> Any
        return parse(value) if value.strip() else None


class Sheet(object):
    """The body of one data file, as it is being written."""

    def __init__(self, owner, out, path):
        # type: (Any, Any, Any) -> None
        self.owner = owner
        self.out = out
        self.path = path

    def put(self, names, **values):
        # type: (str, **Any) -> None
        """Writes a line for each name, with its value from `values` or else the owner. A `/` is a blank line."""
        for name in names.split():
            if name == '/':
                self.line()
            else:
                self.line('%-20s =: %s' % (spell(values[name] if name in values else getattr(self.owner, name)), name))

    def line(self, text=''):
        # type: (str) -> None
        self.out.write(text + '\n')

    def locate(self, name):
        # type: (Any) -> str
        """The full path of a file that is named relative to this one."""
        return absolute(os.path.join(os.path.dirname(native(self.path)), native(name)))


class Parameters(ClawData):
    """The parameters of one of Clawpack's files. A subclass names it, and gives its defaults and its layout."""

    _file_name = ''

    def __init__(self, **defaults):
        # type: (**Any) -> None
        ClawData.__init__(self)
        self._declare(**defaults)

    def _declare(self, **defaults):
        # type: (**Any) -> None
        for name in sorted(defaults):
            self.add_attribute(name, defaults[name])

    def _compose(self, sheet):
        # type: (Sheet) -> None
        raise NotImplementedError('%s has no layout' % type(self).__name__)

    def write(self, out_file=None, data_source='setrun.py'):
        # type: (Any, str) -> None
        path = self._file_name if out_file is None else out_file
        with _files.Batch():
            self.open_data_file(path, data_source)
            self._compose(Sheet(self, self._out_file, path))
            self.close_data_file()

    def read(self, path=None, force=False):
        # type: (Any, bool) -> None
        path = self._file_name if path is None else path
        ClawData.read(self, path, force)
        self._read_rest(path)

    def _read_rest(self, path):
        # type: (Any) -> None
        """Reads what the file does not hold as attributes under their own names."""


class SourceFirstParameters(Parameters):
    """Parameters whose `write` has, in Clawpack, its two arguments the other way round."""

    def write(self, data_source='setrun.py', out_file=None):  # type: ignore
        # type: (str, Any) -> None
        Parameters.write(self, out_file, data_source)
