"""Runs a setrun file once for each variant of an ensemble, and copies what it writes before the next overwrites it.

The one argument is a JSON file, which Variants.java describes.
"""

import ast
import json
import os
import re
import runpy
import shutil
import sys
from typing import Any, Dict, List

from clawpack.clawutil.data import ClawRunData


def literal(text: str) -> Any:
    """A cell is only ever a constant: a number, True, a list and so on, or else its own text."""
    try:
        return ast.literal_eval({'true': 'True', 'false': 'False'}.get(text.lower(), text))
    except (ValueError, SyntaxError):
        return text


def attribute(owner: Any, name: str, column: str) -> str:
    """The attribute that a part of a column's name stands for, whatever its capitals."""
    names = [name] if hasattr(owner, name) else [other for other in dir(owner) if other.lower() == name.lower()]
    if len(names) != 1:
        sys.exit('the column %s names nothing in rundata' % column)
    return names[0]


def assign(rundata: Any, settings: Dict[str, str]) -> None:
    columns: Dict[str, str] = {}
    for column in sorted(settings, key=lambda name: name.count('.')):
        owner, names = rundata, []
        for part in column.split('.'):
            names.append(attribute(owner, str(part), column))
            last, owner = owner, getattr(owner, names[-1])
        if columns.setdefault('.'.join(names), column) != column:
            sys.exit('the columns %s and %s name the same setting' % (columns['.'.join(names)], column))
        setattr(last, names[-1], literal(str(settings[column])))


def run(script: str, settings: Dict[str, str]) -> None:
    """Runs the whole script, and makes the settings at the last moment, when it writes its rundata."""
    write = ClawRunData.write
    written = []

    def write_varied(rundata: Any, *arguments: Any, **keywords: Any) -> Any:
        assign(rundata, settings)
        written.append(rundata)
        return write(rundata, *arguments, **keywords)

    directory, path, modules, environment = os.getcwd(), list(sys.path), set(sys.modules), dict(os.environ)
    sys.path.insert(0, os.path.dirname(os.path.realpath(script)))
    sys.argv[:] = [script, 'geoclaw']
    setattr(ClawRunData, 'write', write_varied)
    try:
        runpy.run_path(os.path.abspath(script), run_name='__main__')
    except SystemExit as stop:
        if stop.code:
            raise
    setattr(ClawRunData, 'write', write)
    os.chdir(directory)
    forget(modules, [entry for entry in sys.path if entry not in path] + [os.path.dirname(os.path.realpath(script))])
    sys.path[:] = path
    for name in set(os.environ) - set(environment):
        del os.environ[name]
    os.environ.update(environment)
    if not written:
        sys.exit('%s does not call rundata.write(), so a column with a dot in its name cannot take effect' % script)


def forget(earlier: Any, folders: List[str]) -> None:
    """Unloads the user's own modules, so that what one variant does to their variables does not reach the next."""
    roots = [os.path.realpath(folder) for folder in folders + os.environ.get('PYTHONPATH', '').split(os.pathsep)]
    for name in set(sys.modules) - earlier:
        top = name.split('.')[0]
        file = os.path.realpath(getattr(sys.modules[name], '__file__', None) or os.sep)
        is_own = any(file.startswith(os.path.join(root, top)) for root in roots if not root.endswith('-packages'))
        if is_own and file.endswith('.py') and top not in ('clawpack', 'numpy', 'scipy', 'matplotlib'):
            del sys.modules[name]


def is_same(first: str, second: str) -> bool:
    with open(first, 'rb') as one, open(second, 'rb') as other:
        while True:
            block = one.read(1 << 20)
            if block != other.read(1 << 20):
                return False
            if not block:
                return True


def keep(plan: Dict[str, Any], folder: str) -> None:
    """Copies the .data files, and those of the files that they name which differ from the application's usual ones."""
    data = plan['directory']
    changed = {file for file, usual in plan['made'].items() if os.path.isfile(file) and not is_same(file, usual)}
    paths = [os.path.join(data, name) for name in os.listdir(data) if name.endswith('.data') and name[0] != '.']
    paths = [path for path in paths if os.path.isfile(path)]
    for path in paths:
        shutil.copyfile(path, os.path.join(folder, os.path.basename(path)))
        with open(path, encoding='utf-8', errors='replace') as text:
            for word in re.findall(r"'([^'\n\0]+)'", text.read()):
                file = os.path.normpath(os.path.join(data, word))
                if file not in plan['usual'] and os.path.isfile(file) and os.path.getmtime(file) >= plan['since']:
                    changed.add(file)
    for number, file in enumerate(sorted(changed)):
        shutil.copyfile(file, os.path.join(folder, str(number)))
    with open(os.path.join(folder, 'made.json'), 'w') as listing:
        json.dump(sorted(changed), listing)
    for path in paths:
        if path not in plan['usual']:
            os.remove(path)


def main(plan_file: str) -> None:
    with open(plan_file, encoding='utf-8') as file:
        plan = json.load(file)
    for folder, settings in plan['variants']:
        run(str(plan['script']), settings)
        keep(plan, folder)


if __name__ == '__main__':
    main(sys.argv[1])
