"""Python 3's base64."""
from __future__ import absolute_import

from _python3 import binary, python2

_BASE = python2('base64')
_AS_THEY_ARE = {name: binary.on_bytes(getattr(_BASE, name)) for name in dir(_BASE)
                if name.endswith(('16encode', '16decode', '32encode', '32decode', '64encode', '64decode'))}
