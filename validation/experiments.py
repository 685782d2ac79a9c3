"""The studies that compare with measurements, and with the analytic solution of NTHMP's first benchmark."""

from typing import Callable, Dict, List, Optional

import numpy as np

from lab import Job, Lab, Output
from report import MODELS, Curve, Report, misfit, percent, window

# The options of each row of a table. The first three are those that are plotted.
CONSISTENT = {name: f'--model {model}' for model, name in MODELS.items()}
PUBLISHED = {f'{MODELS[model]}, `published`': f'--model {model} --scheme published' for model in ['mbhsgn', 'hsgn']}


def choose(lab: Lab, options: Dict[str, str]) -> Dict[str, str]:
    return {name: words for name, words in options.items() if not lab.quick or name in ('SWE', 'mbHSGN')}


def compare(report: Report, observed: Dict[str, Curve], computed: Callable[[str, str], Curve], rows: List[str],
            xlabel: str, ylabel: str = 'Surface (m)', plotted: Optional[List[str]] = None) -> Dict[str, float]:
    """Fills a report with the misfit of each row's run at each place, and returns each row's mean."""
    report.heading = ['', *observed, 'Mean']
    panels = report.panels(len(observed), xlabel, ylabel, 3 if len(observed) % 3 == 0 else 2)
    for axes, (place, curve) in zip(panels, observed.items()):
        axes.plot(*curve, 'k.', markersize=2, label='observed')
        for row in rows:
            if row in (plotted or CONSISTENT):
                axes.plot(*window(computed(row, place), curve[0][0], curve[0][-1]), label=row)
        axes.set_title(place)
    panels[0].legend()
    means = {}
    for row in rows:
        errors = [misfit(computed(row, place), curve) for place, curve in observed.items()]
        means[row] = float(np.mean(errors))
        report.rows.append([row, *map(percent, errors), percent(means[row])])
    return means


def require_gain(report: Report, means: Dict[str, float]) -> None:
    report.require(all(mean < means['SWE'] for row, mean in means.items() if row != 'SWE'), 'dispersion beats SWE')


def undular_bore(lab: Lab) -> Report:
    report = Report([])
    depths = {'1.104': 0.2510} if lab.quick else {'1.104': 0.2510, '1.1702': 0.2477}
    options = choose(lab, {**CONSISTENT, **PUBLISHED})
    runs = lab.run({(row, froude): Job('undular-bore', words, FROUDE=froude, CELLS=2000 if lab.quick else 5000)
                    for row, words in options.items() for froude in depths})
    places = {f'Fr {froude}, gauge {n}': (froude, n) for froude in depths for n in (5, 4, 3)}
    observed = {}
    for place, (froude, n) in places.items():
        time, depth = lab.observed(f'undular-bore/Gauge_{n}_Fr{froude}.csv', 2)
        observed[place] = window((time, depth - depths[froude]), 0, 17.5)

    def computed(row: str, place: str) -> Curve:
        froude, n = places[place]
        return runs[row, froude].gauge(n)

    require_gain(report, compare(report, observed, computed, list(options), 'Time (s)'))
    return report


def flume_records(lab: Lab, numbers: List[int]) -> Dict[str, Curve]:
    """Each gauge for 10 s, from 2 s before it first reaches a quarter of its peak."""
    time, *levels = lab.observed('matsuyama/data_wavegauge.csv', 7)
    records = dict(zip((800, 500, 400, 308, 200, 50), levels))
    fronts = {n: time[np.argmax(records[n] > records[n].max() / 4)] for n in numbers}
    return {f'{n / 10:g} m': window((time, records[n] / 100), front - 2, front + 8) for n, front in fronts.items()}


def flume_gauge(output: Output, place: str) -> Curve:
    return output.gauge(round(10 * float(place.split()[0])))


def matsuyama(lab: Lab) -> Report:
    report = Report([])
    options = choose(lab, {**CONSISTENT, **PUBLISHED})
    runs = lab.run({row: Job('matsuyama', words, CELLS=2000 if lab.quick else 8000, END=56)
                    for row, words in options.items()})
    observed = flume_records(lab, [800, 500, 400, 308])
    means = compare(report, observed, lambda row, place: flume_gauge(runs[row], place), list(runs), 'Time (s)')
    require_gain(report, means)
    return report


def breaking(lab: Lab) -> Report:
    """On cells too coarse for the solitons, the fall-back to SWE at fronts already takes their energy."""
    report = Report([])
    options = {'SWE': '--model swe', 'HSGN': '--model hsgn', 'HSGN, breaking': '--model hsgn --breaking'}
    runs = lab.run({row: Job('matsuyama', words, CELLS=6000 if lab.quick else 8000, END=76)
                    for row, words in list(options.items())[lab.quick:]})
    means = compare(report, flume_records(lab, [200, 50]), lambda row, place: flume_gauge(runs[row], place),
                    list(runs), 'Time (s)', plotted=list(runs))
    report.require(means['HSGN, breaking'] < means['HSGN'], 'breaking helps at the last gauges')
    return report


def cylinder(lab: Lab) -> Report:
    report = Report([])
    runs = lab.run({row: Job('cylinder', words, LEVELS=2 if lab.quick else 3)
                    for row, words in choose(lab, CONSISTENT).items()})

    def computed(row: str, place: str) -> Curve:
        time, eta = runs[row].gauge(int(place.split()[1]))
        return time * 9.81**0.5 - 7.3, eta

    records = {f'Gauge {n}': lab.observed(f'cylinder/wg{n}.txt', 2) for n in range(1, 9)}
    require_gain(report, compare(report, {place: (time, eta) for place, (time, eta) in records.items()}, computed,
                                 list(runs), 't sqrt(g / H)', 'Surface over the depth'))
    return report


def beach(lab: Lab, observed: Dict[str, Curve], jobs: Dict[str, Job]) -> Report:
    """Each place is a time, of which there is a frame at every fifth."""
    report = Report([])
    runs = lab.run(jobs)

    def computed(row: str, place: str) -> Curve:
        x, columns = runs[row].frame(int(place.split()[-1]) // 5)
        return x, columns[-1]

    compare(report, observed, computed, list(runs), 'Distance from the shore over the depth', 'Surface over the depth')
    report.heading = [*report.heading, 'Runup']
    runups = [np.loadtxt(output.directory / 'runup.txt')[:, 2].max() for output in runs.values()]
    report.rows = [[*row, f'{runup:.3g}'] for row, runup in zip(report.rows, runups)]
    return report


def mean_misfit(report: Report, row: int) -> float:
    return float(str(report.rows[row][list(report.heading).index('Mean')]).split()[0]) / 100


def nthmp_1(lab: Lab) -> Report:
    x, *profiles = lab.observed('nthmp-bp1/canonical_profiles.txt', 9)
    report = beach(lab, {f't = {35 + 5 * n}': (x, profiles[n]) for n in (1, 3, 4, 6)},
                   {row: Job('nthmp-bp1', words, CELLS=2000 if lab.quick else 4000)
                    for row, words in choose(lab, CONSISTENT).items()})
    report.require(mean_misfit(report, 0) < 0.05, 'SWE is within 5 % of the analytic solution')
    return report


def nthmp_4(lab: Lab) -> Report:
    records = {f't = {t}': lab.observed(f'nthmp-bp4/Case0_3_t{t}.txt', 2) for t in (15, 20, 25, 30)}
    options = {row: words + ('' if row == 'SWE' else ' --prepared --breaking') for row, words in CONSISTENT.items()}
    report = beach(lab, {place: (x, eta) for place, (x, eta) in records.items()},
                   {row: Job('nthmp-bp1', words, AMPLITUDE=0.3, MANNING=0.03, CELLS=2000 if lab.quick else 4000)
                    for row, words in choose(lab, options).items()})
    report.require(mean_misfit(report, 1) < mean_misfit(report, 0), 'dispersion beats SWE')
    return report


def nthmp_6(lab: Lab) -> Report:
    report = Report([])
    runs = lab.run({row: Job('nthmp-bp6', words, CELLS=60 if lab.quick else 125)
                    for row, words in choose(lab, CONSISTENT).items()})
    time, *levels = lab.observed('nthmp-bp6/ts2cnew1.txt', 9)
    records = dict(zip((1, 2, 3, 4, 6, 9, 16, 22), levels))
    arrival = time[records[3].argmax()]

    def computed(row: str, place: str) -> Curve:
        """The clocks are set by the crest's passage at gauge 3, in front of the island."""
        front, own = runs[row].gauge(3), runs[row].gauge(int(place.split()[1]))
        return own[0] - front[0][front[1].argmax()] + arrival, own[1]

    observed = {f'Gauge {n}': window((time, records[n]), arrival - 1, arrival + 9) for n in (6, 9, 16, 22)}
    means = compare(report, observed, computed, list(runs), 'Time (s)')
    require_gain(report, means)
    report.require(means['mbHSGN'] < 0.2, 'mbHSGN is within 20 % of the measurements')
    return report


def nthmp_7(lab: Lab) -> Report:
    report = Report([])
    runs = lab.run({row: Job('nthmp-bp7', words, CELLS=98 if lab.quick else 196)
                    for row, words in choose(lab, CONSISTENT).items()})
    time, *levels = lab.observed('nthmp-bp7/output_ch5-7-9.csv', 4)
    observed = {f'Gauge {n}': window((time, level / 100), 10, 22.5) for n, level in zip((5, 7, 9), levels)}
    means = compare(report, observed, lambda row, place: runs[row].gauge(int(place.split()[1])), list(runs), 'Time (s)')
    report.require(max(means.values()) < 0.2, 'each model is within 20 % of the measurements')
    report.require(max(means.values()) < means['SWE'] + 0.005, 'dispersion is within half a point of SWE')
    return report


def tohoku(lab: Lab) -> Dict[str, Output]:
    """The runs that the studies of the tsunami look at. `published` needs sponges, and may fail over the ridge."""
    options = {**CONSISTENT, 'HSGN, `published`': PUBLISHED['HSGN, `published`'] + ' --sponge 0,1,1,0'}
    jobs = {row: Job('tohoku', words, RATIO=2 if lab.quick else 6) for row, words in choose(lab, options).items()}
    return lab.run(jobs, may_fail=True)


def buoys(lab: Lab) -> Dict[str, Curve]:
    """The first forty minutes of the tsunami at each."""
    observed = {}
    for number, start in {21418: 1400, 21401: 3400, 21413: 4200, 21419: 4800}.items():
        time, eta = lab.observed(f'dart/{number}_notide.txt', 2)
        observed[str(number)] = window((time, eta), start, start + 2400)
    return observed


def dart(lab: Lab) -> Report:
    report = Report([])
    runs = tohoku(lab)
    observed = buoys(lab)

    def delayed(row: str, lag: float) -> float:
        records = {place: runs[row].gauge(int(place)) for place in observed}
        return float(np.mean([misfit((time + lag, eta), observed[place]) for place, (time, eta) in records.items()]))

    means = compare(report, observed, lambda row, place: runs[row].gauge(int(place)), list(runs),
                    'Time after the earthquake (s)')
    report.require(all(means[row] < means['SWE'] for row in means if row in CONSISTENT and row != 'SWE'),
                   'dispersion beats SWE')
    best = {row: min((delayed(row, lag), lag) for lag in range(0, 400, 10)) for row in runs}
    report.heading = [*report.heading, 'Mean with the best delay']
    report.rows = [[*cells, f'{percent(best[row][0])} with {best[row][1]} s'] for cells, row in zip(report.rows, runs)]
    return report


def hawaiian_ridge(lab: Lab) -> Report:
    report = Report(['', 'Highest surface in deep water at the end', 'Peak off Midway', 'Peak off Kauai'])
    runs = tohoku(lab)
    panels = report.panels(2, 'Time after the earthquake (h)', 'Surface (m)')
    for row, output in runs.items():
        if output.failure:
            report.rows.append([row, 'the run fails', '', ''])
            report.require(row in PUBLISHED, f'{row} runs to the end')
            continue
        finest = [patch.values for patch in output.patches() if patch.level == 3]
        highest = max(np.abs(values[..., -1] * (values[..., 0] > 100)).max() for values in finest)
        report.rows.append([row, f'{highest:.3g} m', *(f'{output.gauge(n)[1].max():.2f} m' for n in (1, 2))])
        report.require(highest < 3 or row in PUBLISHED, f'{row} stays calm over the ridge')
        for axes, number, start in zip(panels, (1, 2), (4, 6.5)):
            time, eta = output.gauge(number)
            axes.plot(*window((time / 3600, eta), start, 8), label=row.replace('`', ''))
    panels[0].set_title('Off Midway')
    panels[1].set_title('Off Kauai')
    panels[1].legend()
    return report


STUDIES = [undular_bore, matsuyama, breaking, cylinder, nthmp_1, nthmp_4, nthmp_6, nthmp_7, dart, hawaiian_ridge]
