"""Times whole runs of jgeoclaw, and of a peer such as Fortran GeoClaw in turn with them."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Dict, List, Optional

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = ROOT / 'target' / 'jgeoclaw' / 'bin'
WORK = ROOT / 'target' / 'bench'

PHASES = ['Steps', 'Ghost cells', 'Synchronising', 'Regridding', 'Output']


@dataclass
class Benchmark:
    """An example, with its cells on level 1 multiplied along each axis, and the model to run it with."""
    example: str
    finer: float = 1
    model: str = 'swe'


BENCHMARKS = {
    'ocean': Benchmark('chile2010', finer=2.2),
    'coast': Benchmark('coast'),
    'mbhsgn': Benchmark('chile2010', model='mbhsgn'),
    'hsgn': Benchmark('chile2010', model='hsgn'),
}


@dataclass
class Run:
    seconds: float
    megabytes: float
    summary: str

    def figure(self, row: str, column: int = 0) -> float:
        """A number of jgeoclaw's timing.txt."""
        return float(re.findall(f'(?m)^{row}(.*)', self.summary)[0].split()[column])


def refine(directory: Path, factor: float) -> None:
    def scaled(cells: 're.Match[str]') -> str:
        return ' '.join(str(round(factor * int(count))) for count in cells[1].split()) + ' =: num_cells'

    settings = directory / 'claw.data'
    settings.write_text(re.sub(r'(?m)^([\d ]+)=: num_cells', scaled, settings.read_text()))


def prepare(name: str, finer: float) -> Path:
    """A copy of the input of one of our benchmarks, or of a directory of .data files."""
    shutil.rmtree(WORK, ignore_errors=True)
    directory = WORK / 'input'
    benchmark = BENCHMARKS.get(name)
    source = ROOT / 'examples' / benchmark.example if benchmark else Path(name)
    directory.mkdir(parents=True)
    for file in source.iterdir():
        if file.is_file():
            shutil.copyfile(file, directory / file.name)
    if benchmark:
        shutil.copy(ROOT / 'examples' / 'common.py', WORK)
        for script in ('maketopo.py', 'setrun.py'):
            if (directory / script).exists():
                subprocess.run([PROGRAMS / 'jgeoclaw', 'python', '--python', 'jython', script], cwd=directory,
                               check=True, capture_output=True)
        if benchmark.model != 'swe':
            (directory / 'jgeoclaw.data').write_text(f'{benchmark.model} =: model\n')
        finer *= benchmark.finer
    refine(directory, finer)
    return directory


def run(executable: Path, inputs: Path, threads: int, options: List[str]) -> Run:
    directory = WORK / 'run'
    shutil.rmtree(directory, ignore_errors=True)
    shutil.copytree(inputs, directory)
    with open(WORK / 'log.txt', 'w') as log:
        start = time.perf_counter()
        process = subprocess.Popen([str(executable), *options], cwd=directory, stdout=log, stderr=log,
                                   env={**os.environ, 'OMP_NUM_THREADS': str(threads)})
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    summary = directory / 'timing.txt'
    if status or not summary.exists():
        sys.exit(f'error: {executable} failed; see {WORK / "log.txt"}')
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10), summary.read_text())


def measure(name: str, peer: Optional[Path], arguments: argparse.Namespace) -> Dict[str, str]:
    inputs = prepare(name, arguments.finer)
    is_swe = not any((inputs / file).exists() for file in ('jgeoclaw.data', 'bouss.data'))
    ours, theirs = [], []
    for _ in range(arguments.repeat):
        if peer and is_swe:
            theirs.append(run(peer, inputs, arguments.threads, []))
        ours.append(run(PROGRAMS / 'xgeoclaw', inputs, arguments.threads, arguments.options.split()))
    middle = sorted(ours, key=lambda each: each.seconds)[len(ours) // 2]
    updates = middle.figure('Total', 2) / 1e6
    row = {'Benchmark': name, 'Million updates': f'{updates:.1f}', 'Seconds': f'{middle.seconds:.2f}',
           'Million a second': f'{updates / middle.seconds:.2f}', 'MB': f'{max(each.megabytes for each in ours):.0f}'}
    shares = {phase: middle.figure(phase) / middle.seconds for phase in PHASES}
    shares['Start'] = 1 - sum(shares.values())
    row.update((phase, f'{100 * share:.0f} %') for phase, share in shares.items())
    row['Serial'] = f"{middle.figure('Serial:'):.1f} %"
    if peer:
        row.update({'Peer, seconds': '', 'Peer, MB': '', 'Times faster': ''})
    if theirs:
        seconds = median(each.seconds for each in theirs)
        row.update({'Peer, seconds': f'{seconds:.2f}', 'Peer, MB': f'{max(each.megabytes for each in theirs):.0f}',
                    'Times faster': f'{seconds / middle.seconds:.1f}'})
    return row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('names', nargs='*', metavar='BENCHMARK',
                        help=f'{", ".join(BENCHMARKS)} (default: all), or a directory of .data files')
    parser.add_argument('--peer', type=Path, help='an xgeoclaw to alternate with, on the SWE benchmarks')
    parser.add_argument('--threads', type=int, default=1, help='default: 1')
    parser.add_argument('--repeat', type=int, default=3, help='runs of each, whose median counts (default: 3)')
    parser.add_argument('--finer', type=float, default=1, help='more cells along each axis; 2.3 is ten times the work')
    parser.add_argument('--options', default='', help="for our xgeoclaw, such as '--kernels scalar'")
    arguments = parser.parse_args()
    names = arguments.names or list(BENCHMARKS)
    for name in names:
        if name not in BENCHMARKS and not (Path(name) / 'claw.data').exists():
            parser.error(f'{name} is neither a benchmark nor a directory with a claw.data')
    if arguments.peer and not os.access(arguments.peer, os.X_OK):
        parser.error(f'{arguments.peer} is not an executable')
    if min(arguments.threads, arguments.repeat, arguments.finer) <= 0:
        parser.error('--threads, --repeat and --finer must be above zero')
    for number, name in enumerate(names):
        row = measure(name, arguments.peer and arguments.peer.resolve(), arguments)
        if number == 0:
            print('| ' + ' | '.join(row) + ' |\n' + '|---' * len(row) + '|')
        print('| ' + ' | '.join(row.values()) + ' |', flush=True)


if __name__ == '__main__':
    main()
