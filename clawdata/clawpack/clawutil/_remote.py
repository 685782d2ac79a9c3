"""Downloads files and unpacks them. A file has its final name only once it is whole."""
from __future__ import absolute_import, division, print_function

import os
import sys

from clawpack import _files
from clawpack._support import JYTHON, absolute, native

if False:
    from typing import Any, Callable, List, Optional, Sequence


def strip_archive_extensions(path, extensions=('tar', 'tgz', 'bz2', 'gz', 'zip')):
    # type: (Any, Sequence[str]) -> str
    stem = native(path)
    while os.path.splitext(stem)[1][1:] in extensions:
        stem = os.path.splitext(stem)[0]
    return stem


def get_remote_file(url, output_dir=None, file_name=None, force=False, verbose=False, ask_user=False, unpack=True):
    # type: (str, Any, Any, bool, bool, bool, bool) -> Optional[str]
    """Fetches a file, by default into $CLAW/geoclaw/scratch, unless it is there already in unpacked form.

    Returns its path, without the archive's extensions if `unpack` is set; None if the user declines.
    """
    if output_dir is None:
        if 'CLAW' not in os.environ:
            raise ValueError('get_remote_file needs output_dir, since the variable CLAW is not set')
        output_dir = os.path.join(os.environ['CLAW'], 'geoclaw', 'scratch')
    path = os.path.join(native(output_dir), native(file_name or os.path.basename(url)))
    unpacked = strip_archive_extensions(path)
    if force or not os.path.exists(unpacked):
        if ask_user and not _agrees('Download %s to %s? [y/n] ' % (url, path)):
            return None
        if verbose:
            print('Downloading %s to %s' % (url, path))
        _create(path, lambda partial: _download(native(url), partial))
        if unpack:
            unpacked = _unpack(path, unpacked)
    elif verbose:
        print('%s is already there, so it is not downloaded' % unpacked)
    return unpacked if unpack else path


def _agrees(question):
    # type: (str) -> bool
    sys.stdout.write(question)
    sys.stdout.flush()
    return sys.stdin.readline().strip().lower() in ('y', 'yes')


def _create(path, fill):
    # type: (str, Callable[[str], None]) -> None
    path = absolute(path)
    if not os.path.isdir(os.path.dirname(path)):
        os.makedirs(os.path.dirname(path))
    partial = _files.partial_name(path)
    try:
        fill(partial)
        _files.rename(partial, path)
    finally:
        _files.discard(partial)


def _copy(source, path):
    # type: (Any, str) -> None
    try:
        with open(path, 'wb') as out:
            for block in iter(lambda: source.read(1 << 20), b''):
                out.write(block)
    finally:
        source.close()


def _download(url, path):
    # type: (str, str) -> None
    if JYTHON:
        from clawpack import _java
        proxies = sorted('%s=%s' % item for item in os.environ.items() if item[0].lower().endswith('_proxy'))
        _java.call('download', [url, path] + proxies)
        return
    from http.client import HTTPException
    from urllib.request import urlopen
    try:
        response = urlopen(url, timeout=120)
        announced = response.headers.get('Content-Length')
        _copy(response, path)
    except (EnvironmentError, HTTPException) as error:
        raise IOError('%s cannot be downloaded: %s' % (url, error))
    if announced is not None and int(announced) != os.path.getsize(path):
        raise IOError('%s cannot be downloaded: it ends after %d of %s bytes' % (url, os.path.getsize(path), announced))


def _open_plain(path):
    # type: (str) -> Any
    """Opens a file, through gzip or bzip2 if its first bytes call for one."""
    with open(path, 'rb') as source:
        start = source.read(3)
    if start.startswith(b'\x1f\x8b'):
        import gzip
        return gzip.open(path, 'rb')
    if start == b'BZh':
        import bz2
        return bz2.BZ2File(path)
    return open(path, 'rb')


def _unpack(path, unpacked):
    # type: (str, str) -> str
    path = absolute(path)  # Jython's bz2 does not follow os.chdir
    with _open_plain(path) as source:
        start = source.read(262)
    if start[257:] == b'ustar' or path.endswith(('.tar', '.tgz', '.tar.gz', '.tar.bz2', '.tar.xz')):
        import tarfile
        with _open_plain(path) as source, tarfile.open(fileobj=source) as tar:
            _extract(path, [member.name for member in tar.getmembers() if not member.isdir()], tar.extractfile)
    elif start.startswith(b'PK\x03\x04'):
        import zipfile
        with zipfile.ZipFile(path) as archive:
            _extract(path, [name for name in archive.namelist() if not name.endswith('/')], archive.open)
            return unpacked + native(os.path.splitext(archive.namelist()[0])[1])
    elif path.endswith(('.gz', '.bz2')):
        _create(unpacked, lambda partial: _copy(_open_plain(path), partial))
    return unpacked


def _extract(archive, names, open_member):
    # type: (str, List[str], Callable[[str], Any]) -> None
    """Writes the members beside their archive, as plain files: a link becomes a copy of the member that it names."""
    directory = os.path.join(os.path.dirname(absolute(archive)), '')
    targets = [absolute(os.path.join(directory, native(name))) for name in names]
    for name, target in zip(names, targets):
        if not target.startswith(directory):
            raise IOError('%s is not unpacked: its member %s lies outside %s' % (archive, native(name), directory))
    for name, target in zip(names, targets):
        _create(target, lambda partial: _copy(open_member(name), partial))
