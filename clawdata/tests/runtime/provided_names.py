"""Prints the names in the modules that Jython has only in part. Run on Jython, it gives provided-names.txt."""
import importlib
import textwrap

MODULES = 'numpy numpy.linalg numpy.ma numpy.random collections datetime functools itertools math random re shutil time'

for title in MODULES.split():
    module = importlib.import_module(title)
    names = set(vars(module))
    if title == 'numpy':
        names.update(module._starred, module._original._BUILTINS, ['True_', 'False_', 'typing'])
    if title == 'collections':
        names.add('abc')
    public = sorted(name for name in names if not name.startswith('_'))
    print(textwrap.fill(' '.join([title + ':'] + public), 120, subsequent_indent='    '))
