"""The classes behind Python 3's typing."""
from __future__ import absolute_import

from _python3 import imports

if False:
    from typing import Any, Dict, Tuple


class _Subscriptable(type):
    def __getitem__(cls, parameters):
        # type: (Any) -> Any
        return cls

    __or__ = __ror__ = __getitem__


class _TupleMaker(type):
    """Makes a named tuple of each class that derives from NamedTuple."""

    def __new__(cls, name, bases, members):
        # type: (str, Tuple[Any, ...], Dict[str, Any]) -> Any
        if bases == (object,):
            return type.__new__(cls, name, bases, members)
        fields = list(members.get('__annotations__', ()))
        defaults = [members.pop(field) for field in fields if field in members]
        return type(name, (imports.module('collections').namedtuple(name, fields, defaults=defaults),), members)

    def __call__(cls, name, fields):  # type: ignore[override]
        # type: (str, Any) -> Any
        return imports.module('collections').namedtuple(name, [field for field, _ in fields])


Hint = _Subscriptable('Hint', (object,), {})
NamedTuple = _TupleMaker('NamedTuple', (object,), {})
