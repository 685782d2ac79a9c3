"""What translated code calls in the place of syntax that Python 2 lacks. It knows ``name`` as ``$name``."""
from __future__ import absolute_import

import __builtin__ as py2
import _jgeoclaw
import sys

from _python3 import errors, methods

if False:
    from typing import Any, Callable, Dict, Iterable, Iterator, List, Tuple

_CLASS_KEYS = {}  # type: Dict[Any, str]
_TYPES = {py2.unicode: str, py2.long: int, methods.NAMESPACE: dict}


class Variable(object):
    """A variable of an enclosing scope, found through a lambda that reads it."""

    def __init__(self, reader, name):
        # type: (Any, str) -> None
        self._reader, self._name = reader, name

    def read(self):
        # type: () -> Any
        return self._reader()

    def assign(self, value):
        # type: (Any) -> Any
        if self._reader.func_closure:
            _jgeoclaw.set_cell(self._reader.func_closure[0], value)
        else:
            self._reader.func_globals[self._name] = value
        return value

    def delete(self):
        # type: () -> None
        self.read()
        if self._reader.func_closure:
            _jgeoclaw.set_cell(self._reader.func_closure[0])
        else:
            del self._reader.func_globals[self._name]

    value = property(read, assign, delete)


def chain(runs):
    # type: (Iterable[Iterable[Any]]) -> List[Any]
    return [item for run in runs for item in run]


def merge(mappings):
    # type: (Iterable[Any]) -> Dict[Any, Any]
    return dict((key, mapping[key]) for mapping in mappings for key in mapping.keys())


def keywords(mappings):
    # type: (Iterable[Any]) -> Dict[str, Any]
    merged = {}  # type: Dict[str, Any]
    for mapping in mappings:
        for name in mapping.keys():
            if name in merged:
                raise TypeError('got multiple values for keyword argument %r' % name)
            merged[name] = mapping[name]
    return merged


def regroup(value, shape):
    # type: (Any, Any) -> Any
    """Gathers into a list the items that a starred target, True in the shape, takes."""
    if not isinstance(shape, tuple):
        return value
    items = list(value)
    if True in shape:
        if len(items) < len(shape) - 1:
            raise ValueError('not enough values to unpack (expected at least %d, got %d)'
                             % (len(shape) - 1, len(items)))
        start = shape.index(True)
        end = len(items) - (len(shape) - 1 - start)
        items[start:end] = [items[start:end]]
    return [regroup(item, part) for item, part in zip(items, shape)] if len(items) == len(shape) else items


def regroup_each(values, shape):
    # type: (Iterable[Any], Any) -> Iterator[Any]
    return (regroup(value, shape) for value in values)


def keyword_only(names, defaults):
    # type: (Tuple[str, ...], Dict[str, Any]) -> Callable[[Any], Any]
    """Decorates a function whose keyword-only parameters have been moved to the front."""
    def decorate(function):
        # type: (Any) -> Any
        def call(*args, **named):
            # type: (*Any, **Any) -> Any
            for name in names:
                if name not in named and name not in defaults:
                    raise TypeError('%s() missing required keyword-only argument: %r' % (function.__name__, name))
            return function(*tuple(named.pop(name, defaults.get(name)) for name in names) + args, **named)
        call.__name__, call.__doc__, call.__module__ = function.__name__, function.__doc__, function.__module__
        return call
    return decorate


def matmul(left, right):
    # type: (Any, Any) -> Any
    for owner, name, other in ((left, '__matmul__', right), (right, '__rmatmul__', left)):
        result = getattr(owner, name)(other) if hasattr(owner, name) else NotImplemented
        if result is not NotImplemented:
            return result
    raise TypeError("unsupported operand type(s) for @: '%s' and '%s'" % (type(left).__name__, type(right).__name__))


def matmul_in_place(left, right):
    # type: (Any, Any) -> Any
    return left.__imatmul__(right) if hasattr(left, '__imatmul__') else matmul(left, right)


def caused(error, cause):
    # type: (Any, Any) -> Any
    error = error() if isinstance(error, type) else error
    error.__cause__ = cause
    return error


def catch(kinds):
    # type: (Any) -> Any
    """Makes the exception in flight one of Python 3's before a handler is tried."""
    _jgeoclaw.replace_exception(errors.modern(sys.exc_info()[1]))
    return kinds


def annotate(name, kind):
    # type: (str, str) -> None
    sys._getframe(1).f_locals.setdefault('__annotations__', {})[name] = kind


def _differs(left, right):
    # type: (Any, Any) -> Any
    equal = left.__eq__(right)
    return equal if equal is NotImplemented else not equal


def new_class(key):
    # type: (str) -> Callable[[Any], Any]
    """Decorates every class: gives Python 2's names to its special methods, and calls Python 3's hooks."""
    def finish(cls):
        # type: (Any) -> Any
        if not issubclass(type(cls), type):
            return cls  # a metaclass may make anything
        _CLASS_KEYS[cls] = key
        own = dict(cls.__dict__)
        for new, old in (('__bool__', '__nonzero__'), ('__next__', 'next')):
            if new in own and old not in own:
                setattr(cls, old, own[new])
        if '__eq__' in own and '__ne__' not in own:
            cls.__ne__ = _differs
        if '__eq__' in own and '__hash__' not in own:
            cls.__hash__ = None
        if hasattr(own.get('__init_subclass__'), 'func_code'):
            cls.__init_subclass__ = classmethod(own['__init_subclass__'])
        for name, member in own.items():
            if hasattr(type(member), '__set_name__'):
                member.__set_name__(cls, name)
        if hasattr(super(cls, cls), '__init_subclass__'):
            super(cls, cls).__init_subclass__()
        return cls
    return finish


def parent(key, instance):
    # type: (str, Any) -> Any
    """super(), within the class of this key."""
    for cls in type(instance).__mro__ + (instance.__mro__ if isinstance(instance, type) else ()):
        if _CLASS_KEYS.get(cls) == key:
            return _Parent(cls, instance)
    raise TypeError('super(type, obj): obj must be an instance or subtype of type')


class _Parent(super):
    """Also has the methods that Python 3's object has."""

    def __getattr__(self, name):
        # type: (str) -> Any
        if name == '__init_subclass__':
            return lambda: None
        raise AttributeError("'super' object has no attribute %r" % name)


def type_of(function, value):
    # type: (Any, Any) -> Any
    result = function(value)
    return _TYPES.get(result, result) if function is type else result
