"""Python 3's typing. Annotations are never evaluated, so its names need only exist."""
from __future__ import absolute_import

from _python3 import imports

TYPE_CHECKING = False
_hints = imports.python2('_python3.hints')
_AS_THEY_ARE = dict.fromkeys((
    'Annotated Any AnyStr BinaryIO Callable ClassVar Collection DefaultDict Dict Final FrozenSet Generator Generic '
    'Hashable IO Iterable Iterator List Literal Mapping MutableMapping MutableSequence NoReturn Optional Protocol Self '
    'Sequence Set TextIO Tuple Type TypeAlias Union').split(), _hints.Hint)
_AS_THEY_ARE.update(NamedTuple=_hints.NamedTuple, TypedDict=dict, TypeVar=lambda *args, **options: _hints.Hint,
                    NewType=lambda name, kind: lambda value: value, cast=lambda kind, value: value,
                    final=lambda function: function, overload=lambda function: function)
