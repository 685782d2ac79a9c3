"""CPython's way to the Java service: a JVM that is started on first use, and ends when this process does.

org.jgeoclaw.python.service.Pipe describes the messages.
"""
from __future__ import absolute_import, division, print_function

import array
import atexit
import os
import struct
import subprocess
import threading

if False:
    from typing import Any, Dict, List, Sequence, Tuple

# The JVM would log warnings to standard output, amid the replies.
_OPTIONS = ['-XX:+UseSerialGC', '-XX:-UsePerfData', '-XX:MaxRAMPercentage=75', '-Xlog:disable',
            '-Xlog:all=warning:stderr']

_turn = threading.Lock()
_servers = {}  # type: Dict[int, Any]


def _command():
    # type: () -> List[str]
    home = os.environ.get('JAVA_HOME')
    java = os.environ.get('JGEOCLAW_JAVA') or (os.path.join(home, 'bin', 'java') if home else 'java')
    installed = os.path.join(os.path.dirname(os.path.realpath(__file__)), os.pardir, os.pardir, '*')
    classpath = os.environ.get('JGEOCLAW_CLASSPATH') or installed
    return [java] + _OPTIONS + ['-cp', classpath, 'org.jgeoclaw.python.service.Pipe']


def _server():
    # type: () -> Any
    """Each process has its own, because forked ones would mix their messages in a shared pipe."""
    if os.getpid() not in _servers:
        try:
            _servers[os.getpid()] = subprocess.Popen(_command(), stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        except OSError as error:
            raise IOError('Java cannot be started (%s); set JAVA_HOME or JGEOCLAW_JAVA' % error)
    return _servers[os.getpid()]


@atexit.register
def _stop():
    # type: () -> None
    server = _servers.pop(os.getpid(), None)
    if server is not None:
        server.terminate()
        server.communicate()


def _write(out, blocks):
    # type: (Any, List[Any]) -> None
    out.write(struct.pack('>i', len(blocks)))
    for block in blocks:
        out.write(struct.pack('>i', len(block)))
        out.write(block)


def _read(source, code):
    # type: (Any, str) -> List[Any]
    blocks = []
    for _ in range(struct.unpack('>i', source.read(4))[0]):
        block = array.array(code, [0]) * struct.unpack('>i', source.read(4))[0]
        if source.readinto(block) != len(block) * block.itemsize:
            raise EOFError()
        blocks.append(block)
    return blocks


def _doubles(values):
    # type: (Any) -> Any
    if isinstance(values, list):
        return array.array('d', values)
    import numpy
    return numpy.ascontiguousarray(values, dtype=float).ravel().data


def exchange(words, arrays):
    # type: (List[str], Sequence[Any]) -> Tuple[List[str], List[Any]]
    request = [word.encode('utf-8', 'replace') for word in words], [_doubles(values) for values in arrays]
    with _turn:
        server = _server()
        try:
            server.stdin.write(b'\1')
            for blocks in request:
                _write(server.stdin, blocks)
            server.stdin.flush()
            if server.stdout.read(1) != b'\1':
                raise EOFError()
            return [word.tobytes().decode('utf-8') for word in _read(server.stdout, 'B')], _read(server.stdout, 'd')
        except BaseException as error:
            _stop()  # or the rest of this reply would be taken for the next
            if isinstance(error, (EOFError, EnvironmentError, struct.error)):
                raise IOError("jgeoclaw's Java helper stopped; it was started as: %s" % ' '.join(_command()))
            raise
