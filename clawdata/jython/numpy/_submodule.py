"""What numpy.linalg, numpy.ma and numpy.random share: a name or keyword that they lack is refused with advice."""
from __future__ import absolute_import, division

import sys
from types import ModuleType

import numpy as np

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401


def _checked(name, function):
    # type: (str, Any) -> Callable[..., Any]
    keywords = function.__code__.co_varnames[:function.__code__.co_argcount]

    def call(*args, **options):
        # type: (*Any, **Any) -> Any
        for keyword in options:
            if keyword not in keywords:
                raise np._unsupported('%s(%s=...)' % (name, keyword))
        return function(*args, **options)
    return function if function.__code__.co_flags & 8 else call


class _Submodule(ModuleType):
    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('%s.%s' % (self.__name__, name), AttributeError)


def publish(module, exports):
    # type: (str, Dict[str, Any]) -> None
    """Replaces the module by one with just these names. Its empty path sends `from ... import x` to numpy's finder."""
    original = sys.modules[module]
    public = _Submodule(module, original.__doc__)
    for name, value in exports.items():
        setattr(public, name, _checked('%s.%s' % (module, name), value) if type(value) is type(publish) else value)
    public.__dict__.update(__all__=sorted(exports), __path__=[], __file__=original.__file__, _original=original)
    sys.modules[module] = public
