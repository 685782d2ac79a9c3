"""Python 3's socket. Jython's own takes the machine to be big-endian, and so swaps no bytes."""
from __future__ import absolute_import

from _python3 import imports, python2

_BASE = python2('socket')
_struct = imports.module('struct')


def htons(number):
    # type: (int) -> int
    return _struct.unpack('H', _struct.pack('!H', number))[0]


def htonl(number):
    # type: (int) -> int
    return _struct.unpack('I', _struct.pack('!I', number))[0]


ntohs, ntohl = htons, htonl
