"""Runs the tests beside this file, on either Python. Arguments name the modules; by default all are run."""
from __future__ import absolute_import, division, print_function

import os
import sys
import unittest

HERE = os.path.dirname(os.path.abspath(__file__))
sys.path.insert(0, HERE)
sys.dont_write_bytecode = True

names = sys.argv[1:] or sorted(name[:-3] for name in os.listdir(HERE) if name.startswith('test_'))
result = unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromNames(names))
sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
