"""Python 3's urllib.parse."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import binary, python2

if False:
    from typing import Any

_BASE = python2('urlparse')


def quote(string, safe='/'):
    # type: (str, str) -> str
    data = string if isinstance(string, binary.bytes) else binary.encode(string)
    return ''.join(chr(byte) if byte < 128 and (chr(byte).isalnum() or chr(byte) in '_.-~' + safe) else '%%%02X' % byte
                   for byte in data)


def quote_plus(string, safe=''):
    # type: (str, str) -> str
    return quote(string, safe + ' ').replace(' ', '+')


def unquote(string):
    # type: (str) -> str
    return _jgeoclaw.text(_BASE.unquote(binary.plain(binary.encode(string))))


def urlencode(query):
    # type: (Any) -> str
    pairs = query.items() if hasattr(query, 'items') else query
    return '&'.join('='.join(quote_plus(_jgeoclaw.str(part)) for part in pair) for pair in pairs)
