"""Python 3's binascii, whose checksum is never negative."""
from __future__ import absolute_import

from _python3 import binary, python2

_BASE = python2('binascii')
_AS_THEY_ARE = {name: binary.on_bytes(getattr(_BASE, name))
                for name in 'hexlify unhexlify a2b_hex b2a_hex a2b_base64 b2a_base64'.split()}
_AS_THEY_ARE['crc32'] = lambda data, value=0: _BASE.crc32(binary.plain(data), (value ^ 2 ** 31) - 2 ** 31) % 2 ** 32
