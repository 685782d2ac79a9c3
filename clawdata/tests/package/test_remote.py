"""Downloads from the loopback server that ClawpackPackageIT starts for a directory."""
from __future__ import absolute_import, division, print_function

import bz2
import gzip
import io
import os
import tarfile
import unittest
import zipfile

from clawpack.clawutil.data import get_remote_file
from support import Case, read, write

URL = os.environ.get('TEST_SITE_URL')


def served(name):
    return os.path.join(os.environ['TEST_SITE_DIRECTORY'], name)


def serve_tar(name, members):
    with tarfile.open(served(name), 'w:gz') as archive:
        for member in members:
            entry = tarfile.TarInfo(member)
            entry.size = 3
            archive.addfile(entry, io.BytesIO(b'tar'))


@unittest.skipUnless(URL, 'there is no test server')
class Downloads(Case):
    def test_a_file_is_fetched_once_unless_forced(self):
        write(served('a.asc'), 'first')
        self.assertEqual('new/a.asc', get_remote_file(URL + '/moved/a.asc', 'new'))
        write(served('a.asc'), 'second')
        self.assertEqual('first', read(get_remote_file(URL + '/a.asc', 'new')))
        self.assertEqual('second', read(get_remote_file(URL + '/a.asc', 'new', force=True)))

    def test_archives_are_unpacked(self):
        with gzip.open(served('b.dat.gz'), 'wb') as out:
            out.write(b'gzip')
        with zipfile.ZipFile(served('c.zip'), 'w') as archive:
            archive.writestr('c.tt3', 'zip')
        with bz2.BZ2File(served('g.bz2'), 'w') as out:
            out.write(b'bzip2')
        self.assertEqual('bzip2', read(get_remote_file(URL + '/g.bz2', '.')))
        serve_tar('d.tt3.tar.gz', ['d.tt3', 'notes/d.txt'])
        self.assertEqual(['gzip', 'zip', 'tar'],
                         [read(get_remote_file(URL + name, '.')) for name in ('/b.dat.gz', '/c.zip', '/d.tt3.tar.gz')])
        self.assertEqual('tar', read('notes/d.txt'))
        self.assertEqual('raw/b.dat.gz', get_remote_file(URL + '/b.dat.gz', 'raw', unpack=False))
        self.assertEqual(['b.dat.gz'], os.listdir('raw'))

    def test_a_failed_download_leaves_the_old_file(self):
        write(served('e.asc'), 'only half of this arrives')
        write('e.asc', 'old')
        self.refuses(IOError, 'cannot be downloaded', get_remote_file, URL + '/cut/e.asc', '.', force=True)
        self.refuses(IOError, '404', get_remote_file, URL + '/absent.asc', '.')
        self.assertEqual((['e.asc'], 'old'), (os.listdir('.'), read('e.asc')))

    def test_an_archive_stays_in_its_directory(self):
        serve_tar('f.tgz', ['f', '../beside'])
        self.refuses(IOError, 'lies outside', get_remote_file, URL + '/f.tgz', 'inner')
        self.assertEqual((['inner'], ['f.tgz']), (os.listdir('.'), os.listdir('inner')))
