"""Runs the cases in the files named, in the working directory. CPython 3 and Jython must print the same."""
import runpy
import sys
from pathlib import Path

for name in sys.argv[1:]:
    for title, case in runpy.run_path(Path(__file__).parent / f'{name}_cases.py').items():
        if title.startswith('case_'):
            print('==', name, title)
            case()
