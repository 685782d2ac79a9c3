"""What differs between the two Pythons, and how the package speaks to its user.

Every import is slow on Jython, so this module, which all the others load, needs only os and sys.
"""
from __future__ import absolute_import, division, print_function

import os
import sys

if False:
    from typing import Any, Iterable, Set

JYTHON = sys.platform.startswith('java')
TEXT = (str, type(u''))

_warned = set()  # type: Set[str]


def native(text):
    # type: (Any) -> str
    """A string or a path object as this Python's own str, which holds UTF-8 on Python 2."""
    if hasattr(text, '__fspath__'):
        text = text.__fspath__()
    if isinstance(text, str):
        return text
    if isinstance(text, bytes):
        return text.decode('utf-8', 'surrogateescape')
    if isinstance(text, TEXT):
        return text.encode('utf-8')  # type: ignore
    raise TypeError('expected a string or a path, not %r' % (text,))


def is_text(value):
    # type: (Any) -> bool
    return isinstance(value, TEXT) or hasattr(value, '__fspath__')


def is_sequence(value):
    # type: (Any) -> bool
    return hasattr(value, '__len__') and not is_text(value) and getattr(value, 'ndim', 1) > 0


def as_list(value):
    # type: (Any) -> Any
    """A sequence as it is, and anything else as a list of one."""
    return value if is_sequence(value) else [value]


def nearest_integer(value):
    # type: (float) -> int
    """Rounds a tie to the even side, as Python 3 does and Python 2 does not."""
    below = int(value // 1)
    rest = value - below
    return below + int(rest > 0.5 or (rest == 0.5 and below % 2 == 1))


def follows_next_release():
    # type: () -> bool
    """Whether JGEOCLAW_CLAWPACK asks for the behaviour of GeoClaw's next release, where that differs from 5.14's."""
    release = os.environ.get('JGEOCLAW_CLAWPACK') or '5.14'
    if release not in ('5.14', '5.14.0', 'next'):
        raise ValueError("JGEOCLAW_CLAWPACK is '%s', but must be 5.14 or next" % release)
    return release == 'next'


def absolute(path):
    # type: (Any) -> str
    return os.path.abspath(native(path))


def warn(message):
    # type: (str) -> None
    """Prints a warning, once however often it arises."""
    if message not in _warned:
        _warned.add(message)
        sys.stderr.write('warning: %s\n' % message)


def suggestion(name, known, cutoff=0.6):
    # type: (str, Iterable[str], float) -> str
    """The end of a message about a name that is not known; empty if no known one is like it."""
    import difflib
    spellings = dict((candidate.lower(), candidate) for candidate in known)
    close = difflib.get_close_matches(name.lower(), sorted(spellings), 1, cutoff)
    return "; did you mean '%s'?" % spellings[close[0]] if close else ''


def option(name, value, codes):
    # type: (str, Any, Any) -> int
    """The number of an option that is given by number or by name. `codes` has tuples of a number and its names."""
    for entry in codes:
        if value in entry:
            return int(entry[0])
    choices = [repr(spelling) for entry in codes for spelling in entry]
    raise ValueError('%s is %r, but must be one of %s' % (name, value, ', '.join(choices)))


def require(owner, label, names):
    # type: (Any, str, str) -> None
    """Refuses an object that lacks any of some attributes."""
    unset = [name for name in names.split() if getattr(owner, name, None) is None]
    if unset:
        raise ValueError('%s needs a value for %s' % (label, ', '.join(unset)))
