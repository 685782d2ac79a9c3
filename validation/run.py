"""Runs the studies of docs/validation.md, checks their claims, and rewrites that page's tables and figures."""

import argparse
import re
import sys
from pathlib import Path
from typing import Callable, Dict

import comparison
import experiments
import verification
from lab import ROOT, Lab
from report import Report

PAGE = ROOT / 'docs' / 'validation.md'
FIGURES = ROOT / 'docs' / 'figures'

STUDIES: Dict[str, Callable[[Lab], Report]] = {
    study.__name__.replace('_', '-'): study
    for study in verification.STUDIES + experiments.STUDIES + comparison.STUDIES}


def publish(name: str, report: Report) -> None:
    text = report.table()
    if report.figure is not None:
        FIGURES.mkdir(exist_ok=True)
        report.figure.savefig(FIGURES / f'{name}.png', dpi=100, metadata={'Software': None})
        text = f'![{name}](figures/{name}.png)\n\n{text}'
    start, end = f'<!-- {name} -->\n', '<!-- end -->'
    page, count = re.subn(f'(?s){start}.*?{end}', lambda _: f'{start}\n{text}\n\n{end}', PAGE.read_text())
    if count != 1:
        sys.exit(f'{PAGE} has no place for {name}')
    PAGE.write_text(page)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('studies', nargs='*', metavar='STUDY', help='default: all of ' + ', '.join(STUDIES))
    parser.add_argument('--observations', type=Path, default=ROOT.parent / 'shared' / 'observations',
                        help='the folder that examples/README.md describes')
    parser.add_argument('--quick', action='store_true', help='check fewer and coarser runs, and write nothing')
    arguments = parser.parse_args()
    if set(arguments.studies) - set(STUDIES):
        parser.error('the studies are ' + ', '.join(STUDIES))
    lab = Lab(arguments.observations.resolve(), arguments.quick)
    failed = skipped = 0
    names = arguments.studies or list(STUDIES)
    for name in names:
        if STUDIES[name] in experiments.STUDIES + comparison.WITH_OBSERVATIONS and not lab.observations.is_dir():
            print(f'SKIPPED: {name} needs the observations in {lab.observations}')
            skipped += 1
            continue
        report = STUDIES[name](lab)
        print(f'\n{name}\n{report.table()}', *(f'FAILED: {claim}' for claim in report.broken), sep='\n', flush=True)
        failed += bool(report.broken)
        if not lab.quick:
            publish(name, report)
    print(f'{len(names) - failed - skipped} passed, {failed} failed, {skipped} skipped')
    return int(failed > 0)


if __name__ == '__main__':
    sys.exit(main())
