"""Times the radial hump against the cells along an axis, N, and the relaxation parameter, alpha, for each model."""

import math
from statistics import linear_regression
from typing import List, Sequence

from run import BENCHMARKS, PHASES, PROGRAMS, Benchmark, prepare, run

CELLS = [50, 70, 100]
ALPHAS = [2, 4, 8]
MODELS = ['mbHSGN', 'HSGN']
SETTINGS = [('SWE', 0)] + [(model, alpha) for model in MODELS for alpha in ALPHAS]


def power(arguments: Sequence[float], seconds: Sequence[float]) -> str:
    return f'{linear_regression([math.log(x) for x in arguments], [math.log(t) for t in seconds]).slope:.1f}'


def measure(cells: int) -> List[float]:
    """The seconds after the start, for each setting."""
    inputs = prepare('hump', cells / 100)
    (inputs / 'jgeoclaw.data').unlink()
    runs = [run(PROGRAMS / 'xgeoclaw', inputs, 1, ['--model', model.lower(), '--alpha', str(alpha)] if alpha else [])
            for model, alpha in SETTINGS]
    return [sum(each.figure(phase) for phase in PHASES) for each in runs]


def main() -> None:
    BENCHMARKS['hump'] = Benchmark('radial-hump')
    seconds = dict(zip(SETTINGS, zip(*map(measure, CELLS))))
    print('| Model | α | ' + ' | '.join(f'N = {cells}' for cells in CELLS) + ' | Power of N |')
    print('|---' * (len(CELLS) + 3) + '|')
    for (model, alpha), row in seconds.items():
        print(f'| {model} | {alpha or ""} | ' + ' | '.join(f'{each:.1f}' for each in row) + f' | {power(CELLS, row)} |')
    for model in MODELS:
        print(f'{model} on the finest grid: power of α', power(ALPHAS, [seconds[model, alpha][-1] for alpha in ALPHAS]))


if __name__ == '__main__':
    main()
