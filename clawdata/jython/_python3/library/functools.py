"""Python 3's functools."""
from __future__ import absolute_import

from _python3 import python2

if False:
    from typing import Any, Dict

_BASE = python2('functools')


def cache(function):
    # type: (Any) -> Any
    results = {}  # type: Dict[Any, Any]

    def call(*args, **named):
        # type: (*Any, **Any) -> Any
        key = args, tuple(named.items())
        if key not in results:
            results[key] = function(*args, **named)
        return results[key]
    cached = _BASE.wraps(function)(call)
    cached.cache_clear = results.clear
    return cached


def lru_cache(maxsize=128):
    # type: (Any) -> Any
    """Forgets nothing, whatever the size."""
    return cache(maxsize) if callable(maxsize) else cache
