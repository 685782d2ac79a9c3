import argparse
import collections
import contextlib
import copy
import csv
import datetime
import functools
import glob
import gzip
import importlib.util
import io
import itertools
import json
import math
import os.path
import platform
import re
import runpy
import shutil
import struct
import subprocess
import sys
import tempfile
import urllib.error
import urllib.request
from dataclasses import asdict, dataclass, field
from os.path import join
from pathlib import Path
from types import SimpleNamespace
from typing import List, NamedTuple, Optional

from attempt import attempt


def case_math():
    attempt('math.floor(-2.5)', 'math.ceil(2.1)', 'math.floor(10 ** 20 + 1)', 'math.trunc(2.7)', 'math.inf',
            'math.log2(8)',
            'math.isclose(1, 1 + 1e-10)', 'math.gcd(12, 18)', 'math.hypot(3, 4)', 'math.radians(16)', 'math.degrees(1)',
            'math.sqrt(-1)', 'math.fsum([0.1] * 10)', 'math.log10(1000)', 'math.log(1000, 10)', 'math.prod([2, 3])',
            'math.comb(5, 2)', 'math.factorial(20)', 'math.floor(math.inf)', 'math.exp(1000)',
            'math.modf(-1.5)', math=math)


def case_pure_paths():
    attempt('p', 'str(p)', 'f"{p}"', 'p.parts', 'p.parent.name', 'p.stem', 'p.suffixes', 'p.with_suffix(".asc")',
            'p.parents[1]', '"/x" / p', 'p / "/y"', 'p.relative_to("topo")', 'p.relative_to("x")', 'p.match("*.gz")',
            'p == Path(str(p))', 'sorted([p, Path("a")])', 'Path()', 'Path("/").parent', 'p + "x"',
            'Path(3)', '{p: 1}[p]',
            'os.fspath(p)', 'isinstance(p, os.PathLike)', 'os.path.join(p, "é")', 'os.path.splitext(p)', 'os.name',
            'os.path.commonpath(["/a/b", "/a/c"])', '"%s" % p', p=Path('topo//./año/etopo.tt3.gz'), Path=Path, os=os)


def case_folders():
    top = Path('año dos') / 'b'
    os.makedirs(top, exist_ok=True)
    os.makedirs(top, exist_ok=True)
    (top / 'c/d').mkdir(parents=True)
    (top / 'c/d/one.txt').write_text('uno ñ')
    print(shutil.copy(top / 'c/d/one.txt', top), shutil.move(top / 'one.txt', top / 'two.txt'), sorted(os.listdir(top)))
    print(sorted(glob.glob('año*/**/*.txt', recursive=True)), sorted(top.rglob('*.txt')), list(top.glob('*/d')))
    print(sorted(os.walk(top / 'c')), os.path.getsize(top / 'two.txt'), top.resolve() == Path.cwd() / top, top.is_dir())
    attempt('os.makedirs(top)', 'top.mkdir()', 'os.mkdir("no/such")', 'open("nothing")', 'os.remove("nothing")',
            'os.listdir("nothing")', 'open(top)', 'open(top / "two.txt", "x")', 'os.stat("nothing")',
            'os.chdir("nothing")',
            'shutil.copy("nothing", top)', 'os.rename("nothing", "x")', 'top.rmdir()', os=os, top=top, shutil=shutil)
    start = os.getcwd()
    os.chdir(top)
    print(open('two.txt').read(), os.path.basename(os.path.dirname(os.getcwd())), Path('two.txt').exists(), flush=True)
    os.system('ls')
    os.chdir(start)
    shutil.copytree(top, 'copy')
    shutil.rmtree(top.parent)
    with contextlib.suppress(FileNotFoundError):
        os.remove('nothing')
    with tempfile.TemporaryDirectory() as folder:
        print(os.path.isdir(folder), sorted(os.listdir('copy')))
    try:
        open('nothing')
    except IOError as error:
        print(error, error.errno, error.filename)


def case_files():
    open('unclosed.txt', 'w').write('a\r\nb\rc\né')
    print(open('unclosed.txt').readlines(), list(open('unclosed.txt', newline='')), open('unclosed.txt', 'rb').read())
    for encoding in ('latin-1', 'utf-16-le', 'utf-8-sig'):
        with open('coded.txt', 'w', encoding=encoding, newline='\r\n') as stream:
            print('é', 1 / 3, file=stream)
            stream.writelines(['b\n'])
        with open('coded.txt', encoding=encoding) as stream:
            print(stream.read(1), next(stream), stream.readline(), stream.read(), Path('coded.txt').read_bytes())
    attempt('open("coded.txt", "wb").write(b"\\xff")', 'open("coded.txt").read()', 'open("coded.txt", "w").write(1)')
    text = io.StringIO()
    with contextlib.redirect_stdout(text):
        print('é')
    print(repr(text.getvalue()), list(io.StringIO('a\nb')), io.BytesIO(b'a\nb').readlines())


def case_gzip():
    with gzip.open(Path('track.gz'), 'wt') as stream:
        stream.write('AL, 09, é\nnext\n')
    with gzip.open('track.gz', 'rb') as packed, open('track.dat', 'w') as plain:
        plain.write(packed.read().decode('utf-8'))
    with gzip.open('track.gz') as packed, open('track.bin', 'wb') as plain:
        shutil.copyfileobj(packed, plain)
    print(list(gzip.open('track.gz', 'rt')), open('track.dat').read(), open('track.bin', 'rb').read())
    print(gzip.decompress(gzip.compress(b'x')))


def case_tables():
    with open('table.csv', 'w', newline='') as stream:
        csv.writer(stream).writerows([['z', 'name', 'a'], [1 / 3, 'Concepción, Chile', None]])
        csv.DictWriter(stream, {'z': 0, 'n': 0}.keys()).writerow({'n': 2 ** 40, 'z': 1e-7})
    print(list(csv.reader(open('table.csv'))), list(csv.DictReader(open('table.csv'))))
    print(json.dumps({'z': [0.1 + 0.2, None], 'a': 'é'}, indent=1), json.loads('{"z": 1e-7, "é": [1, "x"], "a": 0.3}'))


def case_processes():
    os.environ['SETTING'] = 'é'
    done = subprocess.run(['sh', '-c', 'echo $SETTING; cat; exit 3'], input='in', capture_output=True, text=True)
    print(done.returncode, repr(done.stdout), subprocess.check_output(['echo', Path('x')]), os.system('exit 2'))
    attempt('run("false", check=True)', 'run(["no-such-program"])', 'run("echo", stdout=-3).stdout', run=subprocess.run)
    print(sys.version_info >= (3, 6), sys.version_info.major, sys.maxsize, tuple(sys.float_info))
    print(platform.system(), platform.machine(), platform.release(), platform.python_version()[:4], os.uname().sysname)


def case_arguments():
    parser = argparse.ArgumentParser()
    parser.add_argument('package', nargs='?', default='geoclaw')
    parser.add_argument('--out', type=Path)
    parser.add_argument('--levels', type=int, default=3)
    print(sorted(vars(parser.parse_args(['--out', 'a/b'])).items()))


def case_dates():
    landfall = datetime.datetime(2008, 9, 13, 7)
    attempt('t - d.datetime(2008, 1, 1)', '(t - t.min).total_seconds()', 'f"{t:%Y-%m-%d %H %j %b}"', 'str(t)',
            'd.datetime.strptime("2008091307", "%Y%m%d%H")', 'd.timedelta(days=1) / d.timedelta(hours=7)',
            'd.timedelta(hours=1) * 0.3', 'd.timedelta(seconds=1) / 3', 'd.timedelta(days=1) // d.timedelta(hours=7)',
            't.replace(tzinfo=d.timezone.utc).timestamp()', 'd.datetime.fromisoformat("2008-09-13T07:00:01.5")',
            'str(d.datetime.fromisoformat("2008-09-13 07:00-05:00").astimezone(d.timezone.utc))', 't < None',
            't.isoformat(timespec="minutes")', 'd.date.fromisoformat("2010-02-27")', 'd.timedelta(days=-1.25)',
            't > t - d.timedelta(1)', d=datetime, t=landfall)


@dataclass
class Gauge:
    number: int
    depth: Optional[float] = 1 / 3
    times: List[float] = field(default_factory=list)


def case_collections():
    class Point(NamedTuple):
        x: float
        y: float = 2.0
    groups = collections.defaultdict(list)
    for word in ('zeta', 'alpha', 'mu', 'zed'):
        groups[word[0]].append(word)
    print(Gauge(1), asdict(Gauge(2, times=[1])), Gauge(1) == Gauge(1), Point(1), Point(1)._asdict(), dict(groups))
    print(list(itertools.accumulate([1, 2, 3])), list(itertools.zip_longest('ab', 'c')), SimpleNamespace(z=1, a=2))
    print(copy.deepcopy([range(3), Path('a'), struct.pack('<d', 1.5)]))
    print(functools.lru_cache(None)(lambda n: n / 2)(1), collections.Counter('mississippi').most_common(3))
    print(bool(re.fullmatch('a|ab', 'ab')), re.sub(r'\d+', '#', 'é12'), re.findall(r'\w+', 'año 2'), re.escape('a_b.c'))


def case_siblings():
    Path('shared/sites').mkdir(parents=True)
    Path('shared/params').mkdir()
    Path('shared/params.py').write_text('spacing = 1 / 3\nlabel = f"{__name__} {spacing}"\n')
    Path('shared/user.py').write_text('name = "not the standard module of Python 2"\n')
    Path('shared/sites/coast.py').write_text('from .tide import level\nimport params\n')
    Path('shared/sites/tide.py').write_text('level = 3 / 2\n')
    sys.path.insert(0, 'shared')
    import params
    import user
    from sites import coast
    spec = importlib.util.spec_from_file_location('other', Path('shared/params.py'))
    other = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(other)
    names = {'__name__': 'executed'}
    exec(open(join('shared', 'params.py')).read(), names)
    print(params.label, coast.level, other.label, names['label'],
          runpy.run_path('shared/params.py')['label'], user.name)
    print(importlib.reload(params).label, importlib.import_module('sites.tide').level,
          importlib.util.find_spec('nothing'))


def case_urls():
    Path('remote.txt').write_text('data')
    urllib.request.urlretrieve(Path('remote.txt').resolve().as_uri(), 'local.txt')
    print(open('local.txt').read(), urllib.request.urlopen(Path('local.txt').resolve().as_uri()).read())
    try:
        urllib.request.urlopen('file:///no/such/file')
    except urllib.error.URLError:
        print('refused')
