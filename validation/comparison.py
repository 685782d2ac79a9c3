"""The studies that set each model's error against the time that it takes."""

import re
from itertools import product
from typing import Dict, Sequence, Tuple

import numpy as np

from experiments import buoys
from lab import Job, Lab, Output
from report import MODELS, Report, misfit, percent, window
from verification import diagonal, surface

ALL = {**MODELS, 'sgn': 'SGN'}


def seconds(output: Output) -> float:
    return float(re.findall(r'(?m)^Total +(\S+)', (output.directory / 'timing.txt').read_text())[0])


def tabulate(report: Report, grids: Sequence[int], runs: Dict[Tuple[str, int], Output],
             errors: Dict[Tuple[str, int], float]) -> None:
    """A row and a curve for each model. No claim rests on the times."""
    axes, = report.panels(1, 'Seconds on one thread', 'Misfit (%)')
    for model in dict.fromkeys(model for model, _ in runs):
        name = ALL[model]
        times = [seconds(runs[model, grid]) for grid in grids]
        report.rows.append([name, *(f'{percent(errors[model, g])} in {t:.3g} s' for g, t in zip(grids, times))])
        axes.semilogx(times, [100 * errors[model, grid] for grid in grids], 'o-', label=name)
    axes.legend()


def cost_of_hump(lab: Lab) -> Report:
    """The radial terms of one dimension are of first order, so the reference is extrapolated from two grids."""
    end, cells = (16, 2500) if lab.quick else (80, 5000)
    grids = [40] if lab.quick else [35, 70, 140]
    report = Report(['Finest cells', *(f'{5000 / 8 / n:.2g} m' for n in grids)])
    lines = lab.run({n: Job('hump', '--model sgn', RADIAL=1, CELLS=n * cells, END=end) for n in (1, 2)})
    r, fine = window(surface(lines[2]), 0, 35 * end + 300)
    reference = r, 2 * fine - np.interp(r, *surface(lines[1]))
    runs = lab.run({(m, n): Job('radial-hump', f'--model {m}', END=end, CELLS=n) for n, m in product(grids, ALL)})
    errors = {key: misfit(diagonal(output), reference) for key, output in runs.items()}
    tabulate(report, grids, runs, errors)
    report.require(all(errors[m, grids[-1]] < errors['swe', grids[-1]] for m in ALL if m != 'swe'),
                   'each dispersive model beats SWE')
    report.require(errors['sgn', grids[-1]] < 0.03, 'SGN is within 3 % of its reference')
    return report


def cost_of_tohoku(lab: Lab) -> Report:
    ratios = [2] if lab.quick else [2, 3, 6]
    models = {model: name for model, name in ALL.items() if not lab.quick or model in ('swe', 'sgn')}
    report = Report(['Finest cells', *(f'{12 / ratio:g}′' for ratio in ratios)])
    observed = buoys(lab)
    runs = lab.run({(m, n): Job('tohoku', f'--model {m}', RATIO=n, HOURS=2) for n, m in product(ratios, models)})
    errors = {key: float(np.mean([misfit(output.gauge(int(place)), record) for place, record in observed.items()]))
              for key, output in runs.items()}
    tabulate(report, ratios, runs, errors)
    report.require(all(errors[m, ratios[-1]] < errors['swe', ratios[-1]] for m in models if m != 'swe'),
                   'each dispersive model beats SWE')
    return report


STUDIES = [cost_of_hump, cost_of_tohoku]
WITH_OBSERVATIONS = [cost_of_tohoku]
