"""Runs examples in copies under target/validation, and reads what they write."""

import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Dict, Hashable, List, Tuple, TypeVar

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent
INSTALLATION = ROOT / 'target' / 'jgeoclaw'
JGEOCLAW = str(INSTALLATION / 'bin' / 'jgeoclaw')
WORK = ROOT / 'target' / 'validation'

Array = NDArray[np.float64]
Key = TypeVar('Key', bound=Hashable)


class Job:
    """An example, with options for the command line and the environment variables that vary it."""

    def __init__(self, example: str, options: str = '', **settings: object) -> None:
        self.example = example
        self.options = options.split()
        self.settings = {name: str(value) for name, value in settings.items()}

    def name(self) -> str:
        words = [self.example, *self.options, *(f'{name}={value}' for name, value in self.settings.items())]
        return '_'.join(word.lstrip('-') for word in words)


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


@dataclass
class Lab:
    observations: Path
    quick: bool

    def run(self, jobs: Dict[Key, Job], may_fail: bool = False) -> Dict[Key, Output]:
        """Runs as many at once as there are processors."""
        at_once = min(len(jobs), os.cpu_count() or 1)
        threads = max(1, (os.cpu_count() or 1) // at_once)
        for example in {job.example for job in jobs.values()}:
            _link(example)
        with ThreadPoolExecutor(at_once) as pool:
            outputs = dict(zip(jobs, pool.map(lambda job: self._run(job, threads), jobs.values())))
        for key, output in outputs.items():
            if output.failure and not may_fail:
                raise RuntimeError(f'{jobs[key].name()}: {output.failure}')
        return outputs

    def _run(self, job: Job, threads: int) -> Output:
        work = WORK / job.name()
        source = ROOT / 'examples' / job.example
        directory = work / job.example
        record = work / 'failure.txt'
        executable = WORK / f'{job.example}.exe'
        inputs = [*source.glob('*.py'), source.parent / 'common.py']
        if _is_stale(record, [*inputs, executable]):
            shutil.rmtree(work, ignore_errors=True)
            directory.mkdir(parents=True)
            for path in inputs:
                shutil.copy(path, directory if path.parent == source else work)
            command = [JGEOCLAW, 'run', str(directory), '--python', sys.executable, '--routines', str(executable),
                       '--threads', str(threads), *job.options]
            done = subprocess.run(command, capture_output=True, text=True,
                                  env={**os.environ, **job.settings, 'OBSERVATIONS': str(self.observations)})
            (work / 'log.txt').write_text(done.stdout + done.stderr)
            record.write_text(done.stderr.strip() if done.returncode or 'INCOMPLETE' in done.stderr else '')
        return Output(directory / '_output', record.read_text())

    def observed(self, name: str, columns: int) -> Array:
        """The first columns of those lines of a file that start with as many numbers, in order of the first."""
        rows = []
        for line in (self.observations / name).read_text(errors='replace').splitlines():
            words = re.split(r'[\s,]+', line.strip())[:columns]
            if len(words) == columns and all(re.fullmatch(r'NaN|-?[\d.]+([Ee][-+]?\d+)?', word) for word in words):
                rows.append([float(word) for word in words])
        return np.array(sorted(rows)).T
