from __future__ import absolute_import, division, print_function

import os
import shutil
import sys
import tempfile
import unittest

from clawpack import _support


def write(path, text):
    with open(path, 'wb') as out:
        out.write(text if isinstance(text, bytes) else text.encode('utf-8'))


def read(path):
    with open(path) as source:
        return source.read()


class Recorder(object):
    text = ''

    def write(self, text):
        self.text += text

    def flush(self):
        pass


class Case(unittest.TestCase):
    """Runs in an empty directory, and keeps what is printed in `printed.text`."""

    def setUp(self):
        self.directory = os.path.realpath(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.directory)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.directory)
        self.printed = Recorder()
        for stream in ('stdout', 'stderr'):
            self.addCleanup(setattr, sys, stream, getattr(sys, stream))
            setattr(sys, stream, self.printed)
        _support._warned.clear()

    def refuses(self, kind, words, function, *args, **options):
        # Only an except clause of a script turns Jython's errors into those of Python 3, so assertRaises will not do.
        try:
            function(*args, **options)
        except Exception as error:
            self.assertIsInstance(error, kind)
            self.assertIn(words, str(error))
        else:
            self.fail('nothing was raised')

    def assertClose(self, expected, actual, tolerance=1e-12):
        import numpy
        self.assertEqual(numpy.shape(expected), numpy.shape(actual))
        errors = abs(numpy.array(expected, dtype=float) - numpy.array(actual, dtype=float))
        self.assertLessEqual(errors.max(), tolerance)
