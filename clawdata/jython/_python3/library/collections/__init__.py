"""Python 3's collections."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any

_BASE = python2('collections')
_dict = dict  # type: Any


class defaultdict(_dict):
    """Jython's own does not keep its order."""

    def __init__(self, default_factory=None, *args, **named):
        # type: (Any, *Any, **Any) -> None
        _dict.__init__(self, *args, **named)
        self.default_factory = default_factory

    def __missing__(self, key):
        # type: (Any) -> Any
        if self.default_factory is None:
            raise KeyError(key)
        return self.setdefault(key, self.default_factory())

    def copy(self):
        # type: () -> Any
        return type(self)(self.default_factory, self)

    def __repr__(self):
        # type: () -> str
        return 'defaultdict(%r, %s)' % (self.default_factory, _dict.__repr__(self))


class OrderedDict(_BASE.OrderedDict):  # type: ignore[name-defined]
    def move_to_end(self, key, last=True):
        # type: (Any, bool) -> None
        for moved in [key] if last else [key] + [other for other in self if other != key]:
            self[moved] = self.pop(moved)


def namedtuple(typename, field_names, rename=False, defaults=None):
    # type: (str, Any, bool, Any) -> Any
    made = _BASE.namedtuple(typename, field_names, rename=rename)
    made.__new__.func_defaults = tuple(defaults or ())
    made._asdict = lambda self: dict(zip(self._fields, self))
    return made
