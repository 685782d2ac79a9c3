"""Arrays as text, laid out as numpy does."""
from __future__ import absolute_import, division

import numpy as np
from numpy._convert import asarray
from numpy._dtype import BOOL, FLOAT64, INT64
from numpy._shape import along

MYPY = False
if MYPY:
    from typing import Any, Dict, Iterator, List, Tuple  # noqa: F401

_OPTIONS = dict(precision=8, threshold=1000, edgeitems=3, linewidth=75, suppress=False)  # type: Dict[str, Any]


def set_printoptions(precision=None, threshold=None, edgeitems=None, linewidth=None, suppress=None, legacy=None):
    # type: (Any, Any, Any, Any, Any, Any) -> None
    # What these two ask for, scalars without their type's name, is how they always print here.
    if legacy not in (None, False, '1.21', '1.25'):
        raise np._unsupported('numpy.set_printoptions(legacy=%r)' % (legacy,))
    given = dict(precision=precision, threshold=threshold, edgeitems=edgeitems, linewidth=linewidth, suppress=suppress)
    _OPTIONS.update((name, value) for name, value in given.items() if value is not None)


def get_printoptions():
    # type: () -> Dict[str, Any]
    return dict(_OPTIONS)


def _parts(value, scientific):
    # type: (Any, bool) -> Tuple[str, str, int]
    """The digits before and after the point, and the exponent: the shortest that identify it, up to the precision."""
    mantissa, _, power = str(abs(value)).partition('e')
    whole, _, fraction = mantissa.partition('.')
    if scientific:
        needed = max(len((whole + fraction).strip('0')) - 1, 0)
    else:
        needed = max(len(fraction) - int(power or 0), 0)
    text = ('%.*e' if scientific else '%.*f') % (min(needed, _OPTIONS['precision']), value.item())
    mantissa, _, power = text.partition('e')
    whole, _, fraction = mantissa.partition('.')
    return whole, fraction.rstrip('0'), int(power or 0)


def _reals(a):
    # type: (Any) -> List[str]
    finite = a[np.isfinite(a)]
    sizes = abs(finite[finite != 0])
    scientific = bool(sizes.size and (sizes.max() >= 1e8 or (
        not _OPTIONS['suppress'] and (sizes.min() < 1e-4 or sizes.max() / sizes.min() > 1e3))))
    parts = [_parts(value, scientific) for value in finite]
    decimals = max([0] + [len(fraction) for _, fraction, _ in parts])
    if scientific:
        width = max([2] + [len(str(abs(power))) for _, _, power in parts]) + 1
        texts = ['%s.%se%+0*d' % (whole, fraction.ljust(decimals, '0'), width, power)
                 for whole, fraction, power in parts]
    else:
        texts = ['%s.%s' % (whole, fraction.ljust(decimals)) for whole, fraction, _ in parts]
    texts.reverse()
    return [texts.pop() if np.isfinite(value) else str(value) for value in a]


def _words(a):
    # type: (Any) -> List[str]
    kind = a.dtype.kind
    if kind in 'UO':
        return [repr(value) for value in a]
    if kind == 'f':
        words = _reals(a)
    else:
        words = ["'%s'" % value if kind == 'M' else str(value).split()[0] for value in a]
    width = max([5 if kind == 'b' else 0] + [len(word) for word in words])
    return [word.rjust(width) for word in words]


def _block(shape, cut, words, separator, indent, width):
    # type: (Tuple[int, ...], List[bool], Iterator[str], str, int, int) -> str
    """The bracketed text of one sub-array, whose opening bracket is in column indent."""
    items = [_block(shape[1:], cut[1:], words, separator, indent + 1, width - 1) if shape[1:] else next(words)
             for _ in range(shape[0])]
    if cut[0]:
        items.insert(_OPTIONS['edgeitems'], '...')
    margin = ' ' * (indent + 1)
    if shape[1:]:
        return '[%s]' % (separator.rstrip() + '\n' * (len(shape) - 1) + margin).join(items)
    lines = [margin]
    for n, item in enumerate(items):
        if len(lines[-1]) + len(item) > width - 1 and lines[-1] != margin:
            lines[-1:] = [lines[-1].rstrip(), margin]
        lines[-1] += item + (separator if n < len(items) - 1 else '')
    return '[%s]' % '\n'.join(lines)[len(margin):]


def layout(a, separator, indent=0, width=None):
    # type: (Any, str, int, Any) -> str
    if a.size == 0:
        return '[]'
    edge = _OPTIONS['edgeitems']
    cut = [a.size > _OPTIONS['threshold'] and length > 2 * edge for length in a.shape]
    for axis in range(a.ndim):
        if cut[axis]:
            a = a[along(axis, list(range(edge)) + list(range(-edge, 0)))]
    words = _words(a.ravel())
    if not a.ndim:
        return words[0].strip()
    return _block(a.shape, cut, iter(words), separator, indent, width or _OPTIONS['linewidth'])


def array_str(a):
    # type: (Any) -> str
    a = asarray(a)
    return layout(a, ' ') if a.ndim else str(a[()])


def array_repr(arr):
    # type: (Any) -> str
    name = 'array' if type(arr) is np.ndarray else type(arr).__name__
    a = asarray(arr)
    text = '%s(%s' % (name, layout(a, ', ', len(name) + 1, _OPTIONS['linewidth'] - 1))
    if a.size == 0 and a.ndim > 1:
        text += ', shape=%s' % (a.shape,)
    if a.size == 0 or a.dtype not in (BOOL, INT64, FLOAT64):
        text += (", dtype='%s'" if a.dtype.kind in 'UMm' or not a.dtype.isnative else ', dtype=%s') % a.dtype
    return text + ')'
