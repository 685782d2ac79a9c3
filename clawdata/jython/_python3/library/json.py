"""Python 3's json."""
from __future__ import absolute_import

import _jgeoclaw

from _python3 import python2

if False:
    from typing import Any

_BASE = python2('json')
JSONDecodeError = ValueError


def dumps(obj, **options):
    # type: (Any, **Any) -> str
    if options.get('indent') is not None:
        options.setdefault('separators', (',', ': '))
    return _jgeoclaw.text(_BASE.dumps(obj, **options))


def dump(obj, fp, **options):
    # type: (Any, Any, **Any) -> None
    fp.write(dumps(obj, **options))
