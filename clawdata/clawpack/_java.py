"""Calls org.jgeoclaw.python.service.Service, which documents the operations."""
from __future__ import absolute_import, division, print_function

from clawpack._support import JYTHON, absolute, native

if False:
    from typing import Any, List, Sequence, Tuple

_ERRORS = {'ValueError': ValueError, 'IOError': IOError, 'MemoryError': MemoryError}


def call(operation, words=(), arrays=()):
    # type: (str, Sequence[Any], Sequence[Any]) -> Tuple[List[str], List[Any]]
    """Sends words, and lists or numpy arrays of numbers. Returns words and flat sequences of floats."""
    request = [native(word) for word in [operation] + list(words)]
    if JYTHON:
        reply, results = _call_here(request, arrays)
    else:
        from clawpack import _pipe
        reply, results = _pipe.exchange(request, arrays)
    if reply[0]:
        raise _ERRORS[reply[0]](reply[1])
    return reply[1:], results


def _call_here(words, arrays):
    # type: (List[Any], Sequence[Any]) -> Tuple[List[str], List[Any]]
    import jarray
    from org.jgeoclaw.python.service import Service
    reply = Service.call([word.decode('utf-8', 'replace') for word in words],
                         [jarray.array(array, 'd') if isinstance(array, list) else _flat(array) for array in arrays])
    return [native(word) for word in reply.words()], list(reply.arrays())


def _flat(array):
    # type: (Any) -> Any
    import numpy
    return getattr(numpy, '_to_java')(numpy.asarray(array, dtype=float))


def as_array(values, shape):
    # type: (Any, Tuple[int, ...]) -> Any
    """A sequence from a reply as a numpy array, without a copy."""
    import numpy
    return getattr(numpy, '_from_java')(values, shape) if JYTHON else numpy.frombuffer(values).reshape(shape)


def readable(path):
    # type: (Any) -> str
    """The full path of an input file. If it cannot be opened, the error is the one that scripts expect to catch."""
    open(native(path), 'rb').close()
    return absolute(path)


def write_table(path, header, formats, per_line, values):
    # type: (Any, str, Sequence[str], int, Any) -> None
    """Writes a header and then the values in C order, taking the formats in turn. A failure leaves the old file."""
    call('write', [absolute(path), header, str(per_line)] + list(formats), [values])
