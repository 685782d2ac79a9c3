"""gauges.data."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import as_list, is_text, native, option
from clawpack.clawutil._base import Parameters, spell
from clawpack.clawutil._input import OUTPUT_FORMATS

if False:
    from typing import Any, Dict, List, Optional
    from clawpack.clawutil._base import Sheet

_KINDS = ((1, 'stationary'), (2, 'lagrangian'))


class GaugeData(Parameters):
    """Gauges, each as [number, x, y, t1, t2]. An option is one value for all, or a dict by gauge number."""

    _file_name = 'gauges.data'
    _written_with = ('num_eqn', 'num_aux')

    defaults = {'file_format': 'ascii', 'display_format': 'e15.7', 'q_out_fields': 'all', 'aux_out_fields': 'none',
                'min_time_increment': 0., 'gtype': 'stationary'}  # type: Dict[str, Any]

    def __init__(self, num_dim=None):
        # type: (Optional[int]) -> None
        Parameters.__init__(self, gauges=[], **self.defaults)

    @property
    def gauge_numbers(self):
        # type: () -> List[Any]
        return [gauge[0] for gauge in self.gauges]

    def expand_gauge_format_option(self, param_name):
        # type: (str) -> None
        setattr(self, param_name, dict(zip(self.gauge_numbers, self._each(param_name))))

    def _each(self, name):
        # type: (str) -> List[Any]
        """An option's value for each gauge."""
        chosen = getattr(self, name)
        if not hasattr(chosen, 'keys'):
            return [chosen] * len(self.gauges)
        strangers = sorted(set(chosen.keys()) - set(self.gauge_numbers))
        if strangers:
            raise ValueError('%s has an entry for gauge %s, but there is no such gauge' % (name, strangers[0]))
        return [chosen.get(number, self.defaults[name]) for number in self.gauge_numbers]

    def write(self, num_eqn, num_aux, out_file=None, data_source='setrun.py'):  # type: ignore
        # type: (int, int, Any, str) -> None
        self._field_counts = [('q', num_eqn)] + ([('aux', num_aux)] if num_aux > 0 else [])
        Parameters.write(self, out_file, data_source)

    def _compose(self, sheet):
        # type: (Sheet) -> None
        sheet.put('ngauges', ngauges=len(self.gauges))
        seen = set()
        for gauge in self.gauges:
            if len(gauge) < 4 or any(value is None or is_text(value) for value in gauge):
                raise ValueError('a gauge must be the numbers [number, x, y, t1, t2], not %r' % (gauge,))
            if gauge[0] in seen or abs(gauge[0]) >= 2 ** 31:
                raise ValueError('gauge number %d %s' % (gauge[0], 'is used twice' if gauge[0] in seen else
                                                         'does not fit 32 bits'))
            seen.add(gauge[0])
            sheet.line('  '.join(['%4d' % gauge[0]] + ['%17.10e' % place for place in gauge[1:-2]]
                                 + ['%13.6e' % time for time in gauge[-2:]]))
        # From here on, the Fortran skips a fixed number of blank lines and comments, so none may be added or dropped.
        for name, codes in (('file_format', OUTPUT_FORMATS), ('display_format', None), ('min_time_increment', None),
                            ('gtype', _KINDS)):
            values = [option(name, value.lower() if is_text(value) else value, codes) if codes else value
                      for value in self._each(name)]
            sheet.line('\n# ' + name)
            sheet.line(' '.join([native(value) if is_text(value) else spell(value) for value in values]))
        for array, count in self._field_counts:
            name = array + '_out_fields'
            sheet.line('\n# ' + name)
            for fields in self._each(name):
                if is_text(fields):
                    fields = range(count * option(name, fields.lower(), ((0, 'none'), (1, 'all'))))
                sheet.line(spell([bool(field in as_list(fields)) for field in range(count)]))
        if len(self._field_counts) == 1:
            sheet.line()

    def read(self, data_path='./', file_name='gauges.data'):  # type: ignore
        # type: (Any, Any) -> None
        """Adds the gauges of a file, without their options."""
        records = _files.Records(os.path.join(native(data_path), native(file_name)))
        for _ in range(records.integer()):
            row = records.numbers(4)
            self.gauges.append([int(row[0])] + row[1:])  # type: ignore
