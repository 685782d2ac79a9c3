"""The built-in names of translated code."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
import sys

from _python3 import binary, errors, files, imports, methods, python2, ranges, support

if False:
    from typing import Any, Dict, Iterator, Optional

_GONE = ('apply basestring buffer cmp coerce execfile file intern long raw_input reduce reload unichr unicode xrange '
         'StandardError').split()
_VIEWS = (dict, methods.NAMESPACE, type(py2.dict().viewkeys()), type(py2.dict().viewvalues()),
          type(py2.dict().viewitems()))
_itertools = python2('itertools')


def _print(*values, **options):
    # type: (*Any, **Any) -> None
    separator, end = options.pop('sep', None), options.pop('end', None)
    stream, flush = options.pop('file', None), options.pop('flush', False)
    if options:
        raise TypeError('print() has no parameter %r' % next(iter(options)))
    stream = sys.stdout if stream is None else stream
    text = (' ' if separator is None else separator).join([_jgeoclaw.str(value) for value in values])
    stream.write(text + ('\n' if end is None else end))
    if flush:
        stream.flush()


def _input(prompt=''):
    # type: (Any) -> str
    return _jgeoclaw.text(py2.raw_input(prompt))


def _round(number, ndigits=None):
    # type: (Any, Optional[int]) -> Any
    if hasattr(number, '__round__'):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    if isinstance(number, float):
        rounded = _jgeoclaw.round(number, ranges.index(0 if ndigits is None else ndigits))
        return int(rounded) if ndigits is None else rounded
    if not isinstance(number, (int, py2.long)):
        raise TypeError("type %s doesn't define __round__ method" % type(number).__name__)
    unit = 10 ** max(0, -(ndigits or 0))
    units, rest = divmod(number, unit)
    return (units + (2 * rest + units % 2 > unit)) * unit


def _isinstance(value, kinds):
    # type: (Any, Any) -> bool
    if type(kinds) is tuple:
        return any(_isinstance(value, kind) for kind in kinds)
    if kinds is str:
        return isinstance(value, py2.basestring) and not isinstance(value, binary.bytes)
    return isinstance(value, (int, py2.long) if kinds is int else (dict, methods.NAMESPACE) if kinds is dict else kinds)


def _hasattr(owner, name):
    # type: (Any, str) -> bool
    try:
        methods.method(owner, name)
    except AttributeError:
        return False
    return True


def _zip(*iterables, **options):
    # type: (*Any, **Any) -> Iterator[Any]
    return _zip_strictly(iterables) if options.pop('strict', False) else _itertools.izip(*iterables, **options)


def _zip_strictly(iterables):
    # type: (Any) -> Iterator[Any]
    missing = object()
    for items in _itertools.izip_longest(*iterables, fillvalue=missing):
        if any(item is missing for item in items):
            raise ValueError('zip() arguments differ in length')
        yield items


def _in_radix(letter):
    # type: (str) -> Any
    return lambda number: _jgeoclaw.field(ranges.index(number), '', '#' + letter)


def _chr(code):
    # type: (int) -> str
    return _jgeoclaw.text(py2.unichr(code))


_CHANGED = {
    '__import__': _jgeoclaw.unless_from_java(imports.import_),
    'ascii': lambda value: _jgeoclaw.field(value, 'a', ''),
    'bytes': binary.bytes,
    'chr': _chr,
    'filter': _itertools.ifilter,
    'format': lambda value, spec='': _jgeoclaw.field(value, '', spec),
    'hasattr': _hasattr,
    'hex': _in_radix('x'),
    'input': _input,
    'isinstance': _isinstance,
    'map': _itertools.imap,
    'oct': _in_radix('o'),
    'open': files.open,
    'print': _print,
    'range': ranges.range,
    'reversed': lambda items: reversed(list(items) if isinstance(items, _VIEWS) else items),
    'round': _round,
    'sum': lambda items, start=0: sum(items, start),
    'zip': _zip,
}  # type: Dict[str, Any]


def install(names):
    # type: (Dict[str, Any]) -> None
    names.update(vars(py2))
    for name in _GONE:
        del names[name]
    names.update(_CHANGED)
    names.update(errors.CLASSES)
    names.update((name, getattr(_jgeoclaw, name)) for name in ('compile', 'eval', 'exec', 'max', 'min', 'repr'))
    hidden = dict(vars(support), dict=dict, list=list, object=object, set=set, tuple=tuple, method=methods.method,
                  field=_jgeoclaw.field, join=_jgeoclaw.join, text=_jgeoclaw.text, literal_bytes=binary.wrap)
    names.update(('$' + name, hidden[name]) for name in hidden)
    imports.FORMS['builtins'] = imports.Namespace(names)
