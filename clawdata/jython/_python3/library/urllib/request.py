"""Python 3's urllib.request, on Java's connections, whose certificates are the JVM's."""
from __future__ import absolute_import

from java.io import IOException as _IOException
from java.net import HttpURLConnection as _HttpConnection, URL as _URL
from org.python.core.util import FileUtil as _FileUtil

from _python3 import files, imports, python2

if False:
    from typing import Any, Dict, Optional, Tuple

_error = imports.module('urllib.error')
_os = python2('os')
_MOST_REDIRECTS = 10


class Request(object):
    def __init__(self, url, headers=None):
        # type: (str, Optional[Dict[str, str]]) -> None
        self.full_url, self.headers = url, dict(headers or {})

    def add_header(self, name, value):
        # type: (str, str) -> None
        self.headers[name] = value


def _connect(url, headers, timeout):
    # type: (str, Dict[str, str], Optional[float]) -> Any
    connection = _URL(url).openConnection()
    connection.setConnectTimeout(int(1000 * (timeout or 0)))
    connection.setReadTimeout(int(1000 * (timeout or 0)))
    for name in headers:
        connection.setRequestProperty(name, headers[name])
    return connection


def urlopen(url, timeout=None):
    # type: (Any, Optional[float]) -> Any
    request = url if isinstance(url, Request) else Request(url)
    address = request.full_url
    try:
        # Java follows no redirect from http to https.
        for _ in range(_MOST_REDIRECTS):
            connection = _connect(address, request.headers, timeout)
            status = connection.getResponseCode() if isinstance(connection, _HttpConnection) else None
            target = connection.getHeaderField('Location') if status and 300 <= status < 400 else None
            if not (target and target.startswith(('http:', 'https:'))):
                break
            address = target
        if status and status >= 300:
            raise _error.HTTPError(address, status, connection.getResponseMessage())
        response = files.BinaryFile(_FileUtil.wrap(connection.getInputStream(), 'rb'), address, 'rb')
    except _IOException as error:
        raise _error.URLError(error.toString())
    vars(response).update(status=status, url=address, length=connection.getContentLengthLong())
    return response


def urlretrieve(url, filename):
    # type: (str, Any) -> Tuple[Any, Dict[str, str]]
    """A download that fails leaves no file to be taken for the whole."""
    partial = files.fspath(filename) + '.partial'
    try:
        with urlopen(url) as response, open(partial, 'wb') as target:
            python2('shutil').copyfileobj(response._raw, target)
        if 0 <= response.length != _os.path.getsize(partial):
            raise _error.URLError('the download of %s is incomplete' % url)
        _os.rename(partial, files.fspath(filename))
    finally:
        if _os.path.exists(partial):
            _os.remove(partial)
    return filename, {}
