"""What a study finds: a table, a figure, and the claims that it holds the product to."""

from dataclasses import dataclass, field
from typing import Any, List, Sequence, Tuple

import matplotlib
import numpy as np

from lab import Array

matplotlib.use('Agg')
import matplotlib.pyplot as plt  # noqa: E402

MODELS = {'swe': 'SWE', 'mbhsgn': 'mbHSGN', 'hsgn': 'HSGN'}

# Okabe and Ito's colours, which suit the colour-blind.
plt.rcParams['axes.prop_cycle'] = plt.cycler(color=['#E69F00', '#0072B2', '#009E73', '#CC79A7', '#D55E00', '#56B4E9'])
plt.rcParams.update({'font.size': 8, 'lines.linewidth': 1, 'figure.constrained_layout.use': True})

Curve = Tuple[Array, Array]


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def misfit(computed: Curve, reference: Curve) -> float:
    """The RMS difference at the reference's points that the computed curve spans, over the reference's peak."""
    x, y = reference
    kept = (computed[0][0] <= x) & (x <= computed[0][-1]) & np.isfinite(y)
    return rms(np.interp(x[kept], *computed) - y[kept]) / float(np.abs(y[kept]).max())


def window(curve: Curve, start: float, end: float) -> Curve:
    kept = (start <= curve[0]) & (curve[0] <= end)
    return curve[0][kept], curve[1][kept]


def percent(share: float) -> str:
    return f'{100 * share:#.3g}'.rstrip('.') + ' %'


@dataclass
class Report:
    heading: Sequence[object]
    rows: List[Sequence[object]] = field(default_factory=list)
    figure: Any = None
    broken: List[str] = field(default_factory=list)

    def panels(self, count: int, xlabel: str, ylabel: str, across: int = 2) -> List[Any]:
        across = min(across, count)
        down = -(-count // across)
        self.figure, axes = plt.subplots(down, across, figsize=(8, 0.5 + 1.9 * down), squeeze=False)
        self.figure.supxlabel(xlabel, size=8)
        self.figure.supylabel(ylabel, size=8)
        return list(axes.flat)

    def require(self, holds: object, claim: str) -> None:
        if not holds:
            self.broken.append(claim)

    def table(self) -> str:
        lines = ['| ' + ' | '.join(map(str, row)) + ' |' for row in [self.heading, *self.rows]]
        return '\n'.join([lines[0], '|' + '---|' * len(self.heading), *lines[1:]])
