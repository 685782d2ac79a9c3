"""Writes the .data files of an ensemble's members. Takes a setrun file, and a JSON list of folders and settings."""

import ast
import json
import os
import runpy
import shutil
import sys
from typing import Any


def literal(text: str) -> Any:
    """A cell is only ever a constant: a number, True, a list and so on, or else its own text."""
    try:
        return ast.literal_eval({'true': 'True', 'false': 'False'}.get(text.lower(), text))
    except (ValueError, SyntaxError):
        return text


def main(setrun_file: str, plan: str) -> None:
    sys.path.insert(0, os.getcwd())
    setrun = runpy.run_path(setrun_file)['setrun']
    with open(plan) as file:
        members = json.load(file)
    try:
        for folder, settings in members:
            rundata = setrun('geoclaw')
            for column in sorted(settings):
                owner, names = rundata, [str(name) for name in column.split('.')]
                for name in names:
                    if not hasattr(owner, name):
                        sys.exit('the column %s names nothing in rundata' % column)
                    last, owner = owner, getattr(owner, name)
                setattr(last, names[-1], literal(str(settings[column])))
            rundata.write()
            for name in os.listdir('.'):
                if name.endswith('.data') and os.path.isfile(name):
                    shutil.copyfile(name, os.path.join(folder, name))
    finally:
        setrun('geoclaw').write()


if __name__ == '__main__':
    main(sys.argv[1], sys.argv[2])
