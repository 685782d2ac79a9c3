"""Runs examples in copies under target/validation, and reads what they write."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Dict, Hashable, List, Tuple, TypeVar

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent
INSTALLATION = ROOT / 'target' / 'jgeoclaw'
JGEOCLAW = str(INSTALLATION / 'bin' / 'jgeoclaw')
WORK = ROOT / 'target' / 'validation'
RUNNER = ROOT / 'src/test/java/org/jgeoclaw/cli/WarmRunner.java'

Array = NDArray[np.float64]
Key = TypeVar('Key', bound=Hashable)


class Job:
    """An example, with options for the command line and the environment variables that vary it."""

    def __init__(self, example: str, options: str = '', **settings: object) -> None:
        self.example = example
        self.options = options.split()
        self.settings = {name: str(value) for name, value in settings.items()}

    def folder(self) -> Path:
        words = [self.example, *self.options, *(f'{name}={value}' for name, value in self.settings.items())]
        return WORK / '_'.join(word.lstrip('-') for word in words)


@dataclass
class Patch:
    level: int
    x: Array
    y: Array
    values: Array  # by row, column and field, with the surface last


@dataclass
class Output:
    directory: Path
    failure: str

    def frame(self, number: int = -1, kind: str = 'q') -> Tuple[Array, Array]:
        """The computational centres and the columns of a one-dimensional frame."""
        lines = sorted(self.directory.glob(f'fort.{kind}[0-9]*'))[number].read_text().splitlines()
        cells, lower, dx = (float(line.split()[0]) for line in lines[2:5])
        return lower + dx * (np.arange(cells) + 0.5), np.loadtxt(lines[5:]).T

    def patches(self, number: int = -1) -> List[Patch]:
        """A two-dimensional frame in binary64, from the coarsest level."""
        headers = sorted(self.directory.glob('fort.q[0-9]*'))[number]
        fields = int(headers.with_name(headers.name.replace('q', 't')).read_text().splitlines()[1].split()[0])
        values = np.fromfile(headers.with_name(headers.name.replace('q', 'b')))
        found = []
        for _, level, mx, my, west, south, dx, dy in np.loadtxt(headers, usecols=0).reshape(-1, 8):
            shape = (int(my) + 4, int(mx) + 4, fields)
            block, values = np.split(values, [np.prod(shape)])
            found.append(Patch(int(level), west + dx * (np.arange(mx) + 0.5), south + dy * (np.arange(my) + 0.5),
                               block.reshape(shape)[2:-2, 2:-2]))
        return found

    def gauge(self, number: int) -> Tuple[Array, Array]:
        """The times and the surface."""
        rows = np.loadtxt(self.directory / f'gauge{number:05}.txt', usecols=(1, -1))
        return rows[:, 0], rows[:, 1]


def _is_stale(product: Path, inputs: List[Path]) -> bool:
    return not product.exists() or any(path.stat().st_mtime > product.stat().st_mtime for path in inputs)


def _link(example: str) -> None:
    """Compiles an example's hooks once for all its runs."""
    source = ROOT / 'examples' / example
    executable = WORK / f'{example}.exe'
    if _is_stale(executable, [*source.glob('*.java'), INSTALLATION / 'lib' / 'jgeoclaw.jar']):
        WORK.mkdir(exist_ok=True)
        executable.unlink(missing_ok=True)
        subprocess.run([JGEOCLAW, 'link', str(executable)], cwd=source, check=True)


@lru_cache(maxsize=None)
def _runner() -> 'subprocess.Popen[str]':
    """The one JVM of all the runs, which ends when its input does."""
    lib = INSTALLATION / 'lib'
    tools = os.path.join(os.environ['JAVA_HOME'], 'bin', '') if os.environ.get('JAVA_HOME') else ''
    classes = os.pathsep.join([str(lib / 'jgeoclaw.jar'), str(WORK / 'classes')])
    subprocess.run([tools + 'javac', '-cp', classes, '-d', str(WORK / 'classes'), str(RUNNER)], check=True)
    return subprocess.Popen([tools + 'java', f'@{lib}/runtime.options', f'@{lib}/compiler.options',
                             '--add-exports=java.base/jdk.internal.module=ALL-UNNAMED', '-cp', classes,
                             'org.jgeoclaw.cli.WarmRunner'],
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding='utf-8')


def _execute(commands: List[List[str]]) -> List[int]:
    runner = _runner()
    assert runner.stdin and runner.stdout
    print(*('\t'.join(command) for command in commands), '', sep='\n', file=runner.stdin, flush=True)
    statuses = [int(word) for word in runner.stdout.readline().split()]
    if len(statuses) != len(commands):
        raise RuntimeError('the JVM of the runs has ended')
    return statuses


def _scripts(job: Job) -> List[Path]:
    return [*(ROOT / 'examples' / job.example).glob('*.py'), ROOT / 'examples' / 'common.py']


@dataclass
class Lab:
    observations: Path
    quick: bool

    def run(self, jobs: Dict[Key, Job], may_fail: bool = False) -> Dict[Key, Output]:
        """Runs those whose results are out of date, as many at once as there are processors."""
        for example in {job.example for job in jobs.values()}:
            _link(example)
        due = [job for job in jobs.values()
               if _is_stale(job.folder() / 'failure.txt', [*_scripts(job), WORK / f'{job.example}.exe'])]
        if due:
            threads = max(1, (os.cpu_count() or 1) // len(due))
            for job, status in zip(due, _execute([self._prepare(job, threads) for job in due])):
                said = (job.folder() / 'err.txt').read_text().strip()
                (job.folder() / 'failure.txt').write_text(said if status or 'INCOMPLETE' in said else '')
        outputs = {key: Output(job.folder() / job.example / '_output', (job.folder() / 'failure.txt').read_text())
                   for key, job in jobs.items()}
        for key, output in outputs.items():
            if output.failure and not may_fail:
                raise RuntimeError(f'{jobs[key].folder().name}: {output.failure}')
        return outputs

    def _prepare(self, job: Job, threads: int) -> List[str]:
        """Copies the example, with a python that sets the job's variables, and gives the runner's command."""
        work = job.folder()
        directory = work / job.example
        shutil.rmtree(work, ignore_errors=True)
        directory.mkdir(parents=True)
        for path in _scripts(job):
            shutil.copy(path, directory if path.parent.name == job.example else work)
        settings = {**job.settings, 'OBSERVATIONS': str(self.observations)}
        python = work / 'python'
        words = ['exec', 'env', *(f'{name}={value}' for name, value in settings.items()), sys.executable]
        python.write_text(f'#!/bin/sh\n{shlex.join(words)} "$@"\n')
        python.chmod(0o755)
        return [str(work), 'run', str(directory), '--python', str(python), '--threads', str(threads),
                '--routines', str(WORK / f'{job.example}.exe'), '--kernels', 'vector', *job.options]

    def observed(self, name: str, columns: int) -> Array:
        """The first columns of those lines of a file that start with as many numbers, in order of the first."""
        rows = []
        for line in (self.observations / name).read_text(errors='replace').splitlines():
            words = re.split(r'[\s,]+', line.strip())[:columns]
            if len(words) == columns and all(re.fullmatch(r'NaN|-?[\d.]+([Ee][-+]?\d+)?', word) for word in words):
                rows.append([float(word) for word in words])
        return np.array(sorted(rows)).T
