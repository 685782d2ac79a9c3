"""The attributes by which GeoClaw's next release crops, coarsens, shifts and negates a file as it is read."""
from __future__ import absolute_import, division, print_function

from clawpack._support import is_sequence, native

if False:
    from typing import Any, List
    from clawpack._files import Records

# In the order of their lines in topo.data and dtopo.data.
NAMES = 'crop_extent coarsen buffer align x_shift y_shift z_shift negate_z'.split()
_SELECTING = NAMES[:4]
_LENGTHS = {'crop_extent': 4, 'align': 2}


class Edited(object):
    """What Topography and DTopography share. The crop and the alignment are in the coordinates after the shift."""

    crop_extent = align = None  # type: Any
    coarsen = 1
    buffer = x_shift = y_shift = z_shift = 0.
    negate_z = False


def made(owner):
    # type: (Any) -> List[str]
    """The names of the edits that an object asks for. One that makes no sense is refused."""
    settings = [(name, getattr(Edited, name), getattr(owner, name)) for name in NAMES]
    names = [name for name, default, value in settings if (value is not None if default is None else value != default)]
    for name in names:
        value = getattr(owner, name)
        if name in _LENGTHS and not (is_sequence(value) and len(value) == _LENGTHS[name]):
            requirement = 'have %d values' % _LENGTHS[name]
        elif name == 'crop_extent' and not (value[0] < value[1] and value[2] < value[3]):
            requirement = 'be [x1, x2, y1, y2] with x1 < x2 and y1 < y2'
        elif name == 'coarsen' and not (value >= 1 and value % 1 == 0):
            requirement = 'be a whole number, at least 1'
        elif name == 'buffer' and not (value >= 0 and value % 1 == 0):
            requirement = 'be a whole number of points, and not a distance'
        else:
            continue
        raise ValueError('%s of %s is %s, but must %s' % (name, native(owner.path), value, requirement))
    return names


def refuse_selection(owner, kind):
    # type: (Any, str) -> None
    names = [name for name in made(owner) if name in _SELECTING]
    if names:
        raise NotImplementedError('%s cannot be applied to %s, which is %s; it can only be shifted and negated'
                                  % (' and '.join(names), native(owner.path), kind))


def elevations(owner, z):
    # type: (Any, Any) -> Any
    signed = -z if owner.negate_z else z
    return signed + owner.z_shift if owner.z_shift else signed


def lines(owner):
    # type: (Any) -> List[str]
    """What topo.data or dtopo.data says of the edits. Zeros stand for a crop or an alignment that is not given."""
    result = []
    for name in NAMES:
        value = getattr(owner, name)
        if name in _LENGTHS:
            text = ' '.join(['0.'] * _LENGTHS[name] if value is None else [repr(float(item)) for item in value])
        elif name == 'negate_z':
            text = 'T' if value else 'F'
        else:
            text = '%d' % value if name in _SELECTING else repr(float(value))
        result.append('%s   # %s' % (text, name))
    return result


def read(records, owner):
    # type: (Records, Any) -> None
    """Sets the attributes from what `lines` wrote."""
    for name in NAMES:
        if name in _LENGTHS:
            values = records.numbers(_LENGTHS[name])
            setattr(owner, name, values if any(values) else None)
        elif name == 'negate_z':
            owner.negate_z = records.line().upper().lstrip('.').startswith('T')
        else:
            setattr(owner, name, records.integer() if name in _SELECTING else records.real())
