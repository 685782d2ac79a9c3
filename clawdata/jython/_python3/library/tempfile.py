"""Python 3's tempfile."""
from __future__ import absolute_import

from _python3 import files, python2

if False:
    from typing import Any, Optional

_BASE = python2('tempfile')
_TAKES_PATHS = True


class TemporaryDirectory(object):
    def __init__(self, suffix=None, prefix=None, dir=None):
        # type: (Optional[str], Optional[str], Any) -> None
        self.name = files.unwrapped(_BASE.mkdtemp(suffix or '', prefix or 'tmp', files.unwrapped(dir)))

    def cleanup(self):
        # type: () -> None
        python2('shutil').rmtree(self.name)

    def __enter__(self):
        # type: () -> str
        return self.name

    def __exit__(self, *error):
        # type: (*Any) -> None
        self.cleanup()
