"""Python 3's dataclasses."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any, Dict, List, Tuple

MISSING = object()


class FrozenInstanceError(AttributeError):
    pass


class field(object):
    def __init__(self, default=MISSING, default_factory=MISSING, init=True, repr=True, compare=True):
        # type: (Any, Any, bool, bool, bool) -> None
        self.name = ''
        self.default, self.default_factory = default, default_factory
        self.init, self.repr, self.compare = init, repr, compare


def fields(instance):
    # type: (Any) -> Tuple[field, ...]
    return tuple(instance.__dataclass_fields__.values())


def is_dataclass(instance):
    # type: (Any) -> bool
    return hasattr(instance, '__dataclass_fields__')


def _initialise(*args, **named):
    # type: (*Any, **Any) -> None
    self, title = args[0], type(args[0]).__name__
    names = [item.name for item in fields(self) if item.init]
    if len(args) - 1 > len(names) or not set(named) <= set(names[len(args) - 1:]):
        raise TypeError('%s() takes %s, each once' % (title, ', '.join(names)))
    named.update(zip(names, args[1:]))
    for item in fields(self):
        value = named.get(item.name, item.default)
        if value is MISSING and item.default_factory is not MISSING:
            value = item.default_factory()
        if value is not MISSING:
            object.__setattr__(self, item.name, value)
        elif item.init:
            raise TypeError('%s() missing required argument: %r' % (title, item.name))
    if hasattr(self, '__post_init__'):
        self.__post_init__()


def _repr(self):
    # type: (Any) -> str
    shown = ['%s=%r' % (item.name, getattr(self, item.name)) for item in fields(self) if item.repr]
    return '%s(%s)' % (type(self).__name__, ', '.join(shown))


def _key(self):
    # type: (Any) -> Tuple[Any, ...]
    return tuple(getattr(self, item.name) for item in fields(self) if item.compare)


def _comparing(name):
    # type: (str) -> Any
    return lambda a, b: getattr(_key(a), name)(_key(b)) if type(a) is type(b) else NotImplemented


def _refuse(self, name, *value):
    # type: (Any, str, *Any) -> None
    raise FrozenInstanceError('cannot assign to field %r' % name)


def _collect(cls):
    # type: (Any) -> Dict[str, field]
    collected = {}  # type: Dict[str, field]
    for base in reversed(cls.__mro__[1:]):
        collected.update(getattr(base, '__dataclass_fields__', {}))
    for name, kind in cls.__dict__.get('__annotations__', {}).items():
        if kind == 'ClassVar':
            continue
        given = getattr(cls, name, MISSING)
        collected[name] = item = given if isinstance(given, field) else field(given)
        item.name = name
        if item.default is not MISSING:
            setattr(cls, name, item.default)
        elif given is item:
            delattr(cls, name)
    return collected


def dataclass(cls=None, eq=True, order=False, frozen=False):
    # type: (Any, bool, bool, bool) -> Any
    if cls is None:
        return lambda cls: dataclass(cls, eq, order, frozen)
    cls.__dataclass_fields__ = _collect(cls)
    comparisons = ['__eq__', '__ne__'] * eq + ['__lt__', '__le__', '__gt__', '__ge__'] * order  # type: List[str]
    methods = {name: _comparing(name) for name in comparisons}
    methods.update(__init__=_initialise, __repr__=_repr)
    if frozen:
        methods.update(__setattr__=_refuse, __delattr__=_refuse, __hash__=lambda self: hash(_key(self)))
    for name in methods:
        if name not in cls.__dict__:
            setattr(cls, name, methods[name])
    return cls


def asdict(instance):
    # type: (Any) -> Any
    if is_dataclass(instance):
        return {item.name: asdict(getattr(instance, item.name)) for item in fields(instance)}
    if type(instance) in (list, tuple):
        return type(instance)(asdict(item) for item in instance)
    if type(instance) is dict:
        return {key: asdict(instance[key]) for key in instance}
    return python2('copy').deepcopy(instance)


def replace(instance, **changes):
    # type: (Any, **Any) -> Any
    kept = {item.name: getattr(instance, item.name) for item in fields(instance) if item.init}
    return type(instance)(**dict(kept, **changes))
