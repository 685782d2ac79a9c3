"""Python 3's urllib.error."""
from __future__ import absolute_import

from _python3 import errors


class URLError(errors.OSError):
    def __init__(self, reason):
        # type: (str) -> None
        super(URLError, self).__init__(reason)
        self.reason = reason

    def __str__(self):
        # type: () -> str
        return '<urlopen error %s>' % self.reason


class HTTPError(URLError):
    def __init__(self, url, code, reason):
        # type: (str, int, str) -> None
        URLError.__init__(self, reason)
        self.url, self.code = url, code

    def __str__(self):
        # type: () -> str
        return 'HTTP Error %d: %s' % (self.code, self.reason)
