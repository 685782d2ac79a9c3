"""Fixed grids on which a run keeps maxima and arrival times: their set-up."""
from __future__ import absolute_import, division, print_function

from clawpack import _files
from clawpack._missing import unsupported
from clawpack._support import native, nearest_integer, option, require, warn
from clawpack.clawutil._base import quote
from clawpack.geoclaw import _fgmax_files
from clawpack.geoclaw._fixed_grid import entry, note, note_corners, read_corners, warn_of_misspellings

if False:
    from typing import Any, List, Optional, Sequence, Tuple

_DEFAULTS = dict(id='', label='', outdir='_output', tstart_max=0., tend_max=1e10, dt_check=10., interp_method=0,
                 arrival_tol=0.01, write_xy_fname=False, input_file_name='fgmax.txt')
_UNSET = ('fgno point_style min_level_check npts nx ny n12 n23 dx dy xy_fname x y X Y Z indexing fgmax_point '
          'force_dry_init level B h h_time s s_time hs hs_time hss hss_time hmin hmin_time arrival_time dz B0 eta '
          'h_onshore').split()
_CORNERS = 'x1 y1 x2 y2 x3 y3 x4 y4'.split()
_MONITORING = (('tstart_max', float), ('tend_max', float), ('dt_check', float), ('min_level_check', int),
               ('arrival_tol', float), ('interp_method', int), ('point_style', int))


class FGmaxGrid(object):
    """point_style is 0 for a list, 1 for a transect, 2 for a rectangle, 3 for a quadrilateral and 4 for a mask."""

    if False:
        def __getattr__(self, name):
            # type: (str) -> Any
            """The attributes come from the tables above."""

    def __init__(self):
        # type: () -> None
        vars(self).update(dict.fromkeys(_UNSET), **_DEFAULTS)

    def write_to_fgmax_data(self, fid):
        # type: (Any) -> None
        fid.write('\n')
        note(fid, 'fgno', '%d' % self.fgno)
        self._write(fid, 'fgmax grid %s' % self.fgno, _MONITORING)

    def write_input_data(self, input_file_name=None):
        # type: (Any) -> None
        """Writes the grid to a file of its own, for `fgmax_files`, as Clawpack did until 5.6."""
        self.input_file_name = input_file_name or self.input_file_name  # type: Any
        label = 'the fgmax grid of %s' % native(self.input_file_name)
        if self.interp_method != 0:
            raise ValueError('%s has an interp_method, which such a file cannot hold; use fgmax_grids' % label)
        with _files.Batch():
            self._write(_files.open_output(self.input_file_name), label,
                        [setting for setting in _MONITORING if setting[0] != 'interp_method'])

    def _write(self, fid, label, settings):
        # type: (Any, str, Sequence[Tuple[str, Any]]) -> None
        warn_of_misspellings(self, label, list(_DEFAULTS) + _UNSET + _CORNERS)
        require(self, label, ' '.join(name for name, _ in _MONITORING))
        style = option('point_style of ' + label, self.point_style, [(code,) for code in range(5)])
        for name, kind in settings:
            note(fid, name, ('%d' if kind is int else '%.10e') % getattr(self, name))
        (self._write_list, self._write_transect, self._write_rectangle, self._write_quadrilateral,
         self._write_mask)[style](fid, label)

    def _write_list(self, fid, label):
        # type: (Any, str) -> None
        if self.xy_fname is None:
            require(self, label, 'npts X Y')
            note(fid, 'npts', '%d' % self.npts)
            for point in range(self.npts):
                fid.write('%.12f  %.12f\n' % (self.X[point], self.Y[point]))
            return
        note(fid, 'npts is 0, since the points are in a file', '0')
        fid.write(quote(self.xy_fname) + '\n')
        if self.write_xy_fname:
            require(self, label, 'X Y')
            columns = [self.X, self.Y] + ([] if self.Z is None else [self.Z])
            with _files.Batch():
                out = _files.open_output(self.xy_fname)
                out.write('%8d\n' % len(self.X))
                out.writelines(' '.join(['%24.14e' % value for value in row]) + '\n' for row in zip(*columns))

    def _write_transect(self, fid, label):
        # type: (Any, str) -> None
        require(self, label, 'x1 y1 x2 y2' if self.dx else 'npts x1 y1 x2 y2')
        count = self.npts
        if count is None:
            count = nearest_integer(((self.x2 - self.x1) ** 2 + (self.y2 - self.y1) ** 2) ** 0.5 / self.dx) + 1
        elif self.dx is not None:
            warn('dx of %s has no effect: npts sets the spacing of a transect' % label)
        note(fid, 'npts', '%d' % count)
        # Six digits, as Clawpack writes them, so that both codes watch the same points.
        note_corners(fid, self, 2, '%g  %g')

    def _write_rectangle(self, fid, label):
        # type: (Any, str) -> None
        require(self, label, 'x1 y1 x2 y2')
        nx, east, dx = _fit(label, 'x', self.x1, self.x2, self.nx, self.dx)
        ny, north, _ = _fit(label, 'y', self.y1, self.y2, self.ny, dx if self.dy is None is self.ny else self.dy)
        note(fid, 'nx,ny', '%d  %d' % (nx, ny))
        note(fid, 'x1, y1', '%.10e  %.10e' % (self.x1, self.y1))
        note(fid, 'x2, y2', '%.10e  %.10e' % (east, north))

    def _write_quadrilateral(self, fid, label):
        # type: (Any, str) -> None
        require(self, label, 'n12 n23 ' + ' '.join(_CORNERS))
        note(fid, 'n12,n23', '%d  %d' % (self.n12, self.n23))
        note_corners(fid, self, 4)

    def _write_mask(self, fid, label):
        # type: (Any, str) -> None
        require(self, label, 'xy_fname')
        fid.write(quote(self.xy_fname) + '\n')

    def read_fgmax_grids_data(self, fgno, data_file='fgmax_grids.data'):
        # type: (int, Any) -> None
        records = entry(data_file, fgno)
        found = vars(self)
        found['fgno'] = fgno
        for name, kind in _MONITORING:
            found[name] = kind(records.real())
        self._read_points(records)

    def read_input_data(self, input_file_name=None):
        # type: (Any) -> None
        """Reads what `write_input_data` wrote."""
        self.input_file_name = input_file_name or self.input_file_name
        records = _files.Records(self.input_file_name)
        values, style = _fgmax_files.read_settings(records)
        vars(self).update(zip(_fgmax_files.SETTINGS, values), point_style=style)
        self._read_points(records)

    def _read_points(self, records):
        # type: (_files.Records) -> None
        found = vars(self)
        if self.point_style == 4:
            found['xy_fname'] = records.quoted()
            return
        counts = (['npts'], ['npts'], ['nx', 'ny'], ['n12', 'n23'])[self.point_style]
        found.update(zip(counts, map(int, records.numbers(len(counts)))))
        read_corners(records, self, (0, 2, 2, 4)[self.point_style])
        if self.point_style == 0:
            import numpy
            if self.npts == 0:
                found['xy_fname'] = records.quoted()
                records = _files.Records(self.xy_fname)
                found['npts'] = records.integer()
            points = [records.numbers(2) for _ in range(self.npts)]
            found.update(zip('XYZ', [numpy.array(column) for column in zip(*points)]))

    def bounding_box(self):
        # type: () -> List[float]
        return [self.X.min(), self.X.max(), self.Y.min(), self.Y.max()]

    read_output = unsupported('FGmaxGrid.read_output')
    ps4_to_arrays = unsupported('FGmaxGrid.ps4_to_arrays')
    interp_dz = unsupported('FGmaxGrid.interp_dz')


def _fit(label, axis, start, end, count, spacing):
    # type: (str, str, float, float, Optional[int], Optional[float]) -> Tuple[int, float, float]
    """The count, the far end and the spacing of the points along one axis."""
    if count is not None:
        if spacing is not None:
            warn('d%s of %s has no effect, since n%s is set' % (axis, label, axis))
        # Clawpack divides by count + 1, and a dy that is not given inherits this.
        return count, end, (end - start) / (count + 1)
    if spacing is None:
        raise ValueError('%s needs a value for n%s or d%s' % (label, axis, axis))
    steps = nearest_integer((end - start) / spacing)
    if abs(steps * spacing + start - end) > 1e-6:
        end = start + spacing * steps
        warn('%s2 of %s is moved to %r, a whole number of spacings from %s1' % (axis, label, float(end), axis))
    return steps + 1, end, spacing


def adjust_fgmax_1d(x1_desired, x2_desired, x1_domain, dx):
    # type: (float, float, float, float) -> Tuple[float, float, int]
    """The ends and the count of the cell centres that cover an interval."""
    first = ((x1_desired - x1_domain - 0.5 * dx) / dx) // 1
    last = ((x2_desired - x1_domain + 0.5 * dx) / dx) // 1
    return x1_domain + (first + 0.5) * dx, x1_domain + (last + 0.5) * dx, int(last - first) + 1


def adjust_fgmax_grid(x1_desired, x2_desired, x1_domain, dx, y1_desired, y2_desired, y1_domain, dy=None, verbose=True):
    # type: (float, float, float, float, float, float, float, Optional[float], bool) -> Tuple[float, ...]
    """x1, x2, nx, y1, y2, ny of the cell centres that cover a rectangle."""
    fitted = (adjust_fgmax_1d(x1_desired, x2_desired, x1_domain, dx)
              + adjust_fgmax_1d(y1_desired, y2_desired, y1_domain, dx if dy is None else dy))
    if verbose:
        print('Cell centres: x from %.12f to %.12f (%d), y from %.12f to %.12f (%d)' % fitted)
    return fitted
