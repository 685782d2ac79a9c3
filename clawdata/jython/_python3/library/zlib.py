"""Python 3's zlib, whose checksums are never negative."""
from __future__ import absolute_import

from _python3 import binary, imports, python2

if False:
    from typing import Any

_BASE = python2('zlib')
compress, decompress = binary.on_bytes(_BASE.compress), binary.on_bytes(_BASE.decompress)
crc32 = imports.module('binascii').crc32


def adler32(data, value=1):
    # type: (Any, int) -> int
    return _BASE.adler32(binary.plain(data), value) % 2 ** 32
