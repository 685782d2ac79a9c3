"""The studies that compare with exact solutions, with finer runs, and with SGN."""

from itertools import product
from typing import List

import numpy as np

from lab import Array, Job, Lab, Output
from report import MODELS, Curve, Report, misfit, percent, rms, window

SGN = '--model sgn --sgn-alpha 1'
PAPER = '--alpha 3'
HYPERBOLIC = ['mbhsgn', 'hsgn']

TABLE_1 = {'mbhsgn': [9.38e-3, 2.68e-3, 6.93e-4, 1.90e-4, 6.25e-5],
           'hsgn': [2.14e-2, 5.96e-3, 1.46e-3, 3.31e-4, 7.87e-5]}
TABLE_2 = [0.387, 0.279, 0.103, 0.018]


def surface(output: Output, frame: int = -1) -> Curve:
    x, columns = output.frame(frame)
    return x, columns[-1]


def diagonal(output: Output, frame: int = -1) -> Curve:
    """The surface along x = y, from the finest cells there, against the distance from the origin."""
    x, eta = np.empty(0), np.empty(0)
    for patch in output.patches(frame):
        half = (patch.x[1] - patch.x[0]) / 2
        rows, columns = np.nonzero(np.abs(patch.y[:, None] - patch.x) < half)
        if len(rows):
            kept = (x < patch.x[columns[0]] - half) | (x > patch.x[columns[-1]] + half)
            x, eta = np.append(x[kept], patch.x[columns]), np.append(eta[kept], patch.values[rows, columns, -1])
    return np.sort(x) * 2**0.5, eta[np.argsort(x)]


def drift(output: Output) -> float:
    return float(np.abs(output.frame()[1][0] - output.frame(0)[1][0]).max())


def exact_hump(width: float, cell: float, cells: int, distance: float) -> Array:
    """Airy's cell means for the example `airy`. Lengths are in depths, and times in those of a long wave."""
    parts = int(np.ceil(4 * cell))
    dx, points = cell / parts, 1 << 14
    k = 2 * np.pi * np.fft.rfftfreq(points, dx)
    spectrum = 0.01 * width * np.sqrt(np.pi) * np.exp(-(k * width)**2 / 4 + 0.5j * k * dx) * np.sinc(k * dx / 2 / np.pi)
    values = np.fft.irfft(spectrum * np.cos(np.sqrt(k * np.tanh(k)) * distance), points) / dx
    return np.asarray(values[:cells * parts].reshape(cells, parts).mean(axis=1))


def airy(lab: Lab) -> Report:
    widths = [5] if lab.quick else [2, 5, 15]
    cells: List[float] = [4, 1] if lab.quick else [8, 4, 2, 1, 0.5, 0.25]
    report = Report(['w / H', 'Model', f'Δx / H = {cells[0]}', *cells[1:]])
    runs = lab.run({(w, m, c): Job('airy', f'--model {m}', WIDTH=w, CELL=c)
                    for w, m, c in product(widths, MODELS, cells)})

    def error(width: int, model: str, cell: float) -> float:
        patches = sorted(runs[width, model, cell].patches(), key=lambda patch: patch.x[0])
        found = np.concatenate([patch.values[0, :, -1] for patch in patches])
        exact = exact_hump(width, cell, len(found), 200)
        return rms(found - exact) / rms(exact)

    for width in widths:
        errors = {model: np.array([error(width, model, cell) for cell in cells]) for model in MODELS}
        report.rows += [[width if m == 'swe' else '', MODELS[m], *(f'{e:.3f}' for e in errors[m])] for m in MODELS]
        report.require(all((errors[m] <= errors['swe'] + 0.01).all() for m in HYPERBOLIC), 'none is worse than SWE')
    return report


def hump(lab: Lab) -> Report:
    report = Report(['Start', 'Misfit to SGN at 75 s', 'Height of the fast waves'])
    options = {'SGN': SGN, 'well prepared': PAPER, 'ill prepared': PAPER + ' --no-prepared'}
    runs = lab.run({name: Job('hump', words, CELLS=2000 if lab.quick else 15000) for name, words in options.items()})
    near, far = report.panels(2, 'x (m)', 'Surface (m)')
    fast = {}
    for name, output in runs.items():
        near.plot(*window(surface(output), 0, 3000), label=name)
        ahead = window(surface(output), 3500, 8000)
        far.plot(*ahead)
        fast[name] = np.abs(ahead[1]).max()
        if name != 'SGN':
            error = misfit(surface(output), window(surface(runs['SGN']), 0, 3000))
            report.rows.append([name, percent(error), f'{1000 * fast[name]:.2g} mm'])
    near.legend()
    report.require(fast['well prepared'] < fast['ill prepared'] / 5, 'prepared data make far smaller fast waves')
    return report


def solitary_wave(lab: Lab) -> Report:
    grids = [64, 128] if lab.quick else [64, 128, 256, 512, 1024]
    report = Report(['N', *grids])
    runs = lab.run({(m, n): Job('solitary-wave', MODEL=m, CELLS=n) for m, n in product(HYPERBOLIC, grids)})
    for model in HYPERBOLIC:
        errors = [np.abs(runs[model, n].frame()[1][0] - runs[model, n].frame(0, 'a')[1][2]).max() for n in grids]
        printed = TABLE_1[model][:len(grids)]
        report.rows += [[MODELS[model], *(f'{e:.2e}' for e in errors)], ['the paper', *(f'{e:.2e}' for e in printed)]]
        report.require(np.allclose(errors, printed, rtol=0.05, atol=0), f'{model} is within 5 % of Table 1')
    return report


def steady_mbhsgn(lab: Lab) -> Report:
    grids = [1280] if lab.quick else [1280, 2560, 5120, 10240]
    report = Report(['N', *grids])
    schemes = ['published', 'consistent']
    options = {'published': '--scheme published --sensor pressure', 'consistent': ''}
    runs = lab.run({(s, n): Job('steady-flow', options[s], CELLS=n) for s, n in product(schemes, grids)})
    errors = {scheme: np.array([drift(runs[scheme, n]) for n in grids]) for scheme in schemes}
    gains = errors['published'] / errors['consistent']
    report.rows = [['the paper', *TABLE_2[:len(grids)]],
                   *([f'`{s}`', *(f'{e:.3g}' for e in errors[s])] for s in schemes),
                   ['their ratio', *(f'{gain:.0f}' for gain in gains)]]
    report.require(np.allclose(errors['published'], TABLE_2[:len(grids)], rtol=0.05),
                   'published is within 5 % of Table 2')
    report.require(gains.min() >= 50, 'consistent is 50 times more accurate')
    return report


def steady_sgn(lab: Lab) -> Report:
    grids = [320, 640] if lab.quick else [320, 640, 1280, 2560]
    report = Report(['N', *grids])
    runs = lab.run({n: Job('steady-flow', '--scheme published --sensor off', FLOW='sgn', CELLS=n) for n in grids})
    errors = np.array([drift(runs[n]) for n in grids])
    orders = np.log2(errors[:-1] / errors[1:])
    report.rows = [['HSGN', *(f'{e:.3g}' for e in errors)], ['order', '', *(f'{order:.2f}' for order in orders)]]
    report.require(np.allclose(orders, 1, atol=0.2), 'the order is one')
    if not lab.quick:
        both = lab.run({m: Job('steady-flow', f'--model {m}', FLOW='sgn', C2=1000, CELLS=8000, END=4)
                        for m in HYPERBOLIC})
        axes, = report.panels(1, 'x (m)', 'Surface (m)')
        axes.plot(*window(surface(both['hsgn'], 0), -10, 10), 'k:', label='SGN')
        for model, output in both.items():
            axes.plot(*window(surface(output), -10, 10), label=MODELS[model] + ' after 4 s')
        axes.legend()
        report.require(drift(both['hsgn']) < drift(both['mbhsgn']) / 3, 'HSGN holds the flow far better than mbHSGN')
    return report


def soliton_collision(lab: Lab) -> Report:
    side, levels = (64, 6) if lab.quick else (192, 7)
    report = Report(['Time', 'Finest cells', 'Misfit to SGN'])
    line = lab.run({0: Job('soliton-collision', SIDE=side, LINE=1)})[0]
    square = lab.run({0: Job('soliton-collision', SIDE=side, LEVELS=levels)})[0]
    for axes, frame in zip(report.panels(2, 'Distance along the diagonal (m)', 'Surface (m)'), [4, 10]):
        reference = surface(line, frame)
        computed = window(diagonal(square, frame), 0, reference[0][-1])
        axes.plot(*reference, 'k:', label='SGN in one dimension')
        axes.plot(*computed, label='mbHSGN')
        axes.set_title(f'{side * frame / 80:g} s')
        error = misfit(computed, reference)
        report.rows.append([f'{side * frame / 80:g} s', f'{16 / 2**(levels - 1)} m', percent(error)])
        report.require(error < 0.03, 'the collision is within 3 % of SGN')
    axes.legend()
    return report


def radial_hump(lab: Lab) -> Report:
    """The radial terms of one dimension are of first order, so the reference is extrapolated from two grids."""
    end, cells = (16, 2500) if lab.quick else (160, 5000)
    report = Report(['Time', 'Cells along the diagonal', 'Misfit to one dimension'])
    lines = lab.run({n: Job('hump', PAPER, RADIAL=1, CELLS=n * cells, END=end) for n in (1, 2)})
    square = lab.run({0: Job('radial-hump', PAPER, END=end, CELLS=100 if lab.quick else 150)})[0]
    r, fine = window(surface(lines[2]), 0, 35 * end + 300)
    reference = r, 2 * fine - np.interp(r, *surface(lines[1]))
    axes, = report.panels(1, 'Distance from the centre (m)', 'Surface (m)')
    axes.plot(*reference, 'k:', label='mbHSGN in one dimension')
    axes.plot(*diagonal(square), label='mbHSGN along the diagonal')
    axes.legend()
    error = misfit(diagonal(square), reference)
    report.rows.append([f'{end} s', '4.2 m to 1.4 km, then 8.3 m', percent(error)])
    report.require(error < 0.03, 'the radial hump is within 3 % of one dimension')
    return report


def slope(lab: Lab) -> Report:
    alphas = [3, 6] if lab.quick else [3, 6, 12]
    models = ['hsgn'] if lab.quick else HYPERBOLIC
    cells = 800 if lab.quick else 1200
    schemes = ['published', 'consistent']
    report = Report(['α', *alphas])
    limits = lab.run({m: Job('slope', SGN if m == 'hsgn' else '--model mbsgn', CELLS=4 * cells) for m in models})
    references = {m: window(output.gauge(1), 45, 70) for m, output in limits.items()}
    runs = lab.run({(m, s, a): Job('slope', f'--model {m} --scheme {s} --alpha {a}', CELLS=cells)
                    for m, s, a in product(models, schemes, alphas)})
    axes, = report.panels(1, 'Time (s)', 'Surface (m)')
    for model in models:
        errors = {s: np.array([misfit(runs[model, s, a].gauge(1), references[model]) for a in alphas])
                  for s in schemes}
        report.rows += [[f'{MODELS[model]}, `{s}`', *map(percent, errors[s])] for s in schemes]
        report.require((errors['consistent'] < errors['published']).all(), 'consistent is nearer to the limit')
        report.require((np.diff(errors['consistent']) < 0).all(), 'consistent nears the limit as alpha grows')
    for scheme in schemes:
        axes.plot(*window(runs['hsgn', scheme, alphas[-1]].gauge(1), 45, 70), label=f'HSGN, {scheme}, α = {alphas[-1]}')
    axes.plot(*references['hsgn'], 'k:', label='SGN')
    axes.legend()
    return report


def sensor(lab: Lab) -> Report:
    report = Report(['HSGN', 'Range of the surface within 0.5 m of the step, at 5 s'])
    options = {'`published`, no sensor': '--scheme published --sensor off', '`published`': '--scheme published',
               '`consistent`': ''}
    runs = lab.run({name: Job('sensor', words, CELLS=4000 if lab.quick else 8000, END=5)
                    for name, words in options.items()})
    axes, = report.panels(1, 'x (m)', 'Surface (m)')
    ranges = []
    for name, output in runs.items():
        axes.plot(*window(surface(output), -2, 2), label=name.replace('`', ''))
        ranges.append(np.ptp(window(surface(output), -0.5, 0.5)[1]))
        report.rows.append([name, f'{1000 * ranges[-1]:.2g} mm'])
    axes.legend()
    report.require(max(ranges[1:]) < ranges[0], 'the sensor lessens the oscillations')
    return report


def transition(lab: Lab) -> Report:
    steps = [0.3] if lab.quick else [0.1, 0.2, 0.3, 0.4, 0.5]
    report = Report(['Step over the depth', 'Reflected by the step', 'Reflected by the switch to SWE'])
    runs = lab.run({step: Job('transition', STEP=step, CELLS=800 if lab.quick else 2000) for step in steps})
    axes, = report.panels(1, 'x (m)', 'Surface (m)')
    for step, output in runs.items():
        patches = sorted(output.patches(8), key=lambda patch: patch.x[0])
        profile = np.concatenate([p.x for p in patches]), np.concatenate([p.values[0, :, -1] for p in patches])
        axes.plot(*window(profile, -48, 48), label=f'step of {step}')
        by_step, by_switch = (np.abs(window(profile, *span)[1]).max() / 0.3 for span in [(10, 45), (-45, -10)])
        report.rows.append([step, percent(by_step), percent(by_switch)])
        report.require(by_switch < by_step or step < 0.2, 'a step reflects more than the switch does')
    axes.legend()
    return report


STUDIES = [airy, hump, solitary_wave, steady_mbhsgn, steady_sgn, soliton_collision, radial_hump, slope, sensor,
           transition]
