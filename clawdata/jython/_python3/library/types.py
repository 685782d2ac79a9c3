"""Python 3's types."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any

_BASE = python2('types')


class SimpleNamespace(object):
    def __init__(self, **attributes):
        # type: (**Any) -> None
        vars(self).update(attributes)

    def __eq__(self, other):
        # type: (Any) -> bool
        return isinstance(other, SimpleNamespace) and vars(self) == vars(other)

    def __ne__(self, other):
        # type: (Any) -> bool
        return not self == other

    def __repr__(self):
        # type: () -> str
        return 'namespace(%s)' % ', '.join('%s=%r' % item for item in vars(self).items())
