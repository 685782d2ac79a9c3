"""Splits a file of several storms."""
from __future__ import absolute_import, division, print_function

import os

from clawpack import _files
from clawpack._support import native
from clawpack.geoclaw.met import _atcf

if False:
    from typing import Any


def make_multi_structure(path, output_dir='Clipped_ATCFs'):
    # type: (Any, Any) -> Any
    """Gives each storm of an ATCF deck its own file, and returns the Storms by their codes, such as 'AL09'.

    If storms of different years have the same code, the year is added to it.
    """
    from collections import OrderedDict
    from clawpack.geoclaw.met.storm import Storm
    records = _files.Records(path)
    entries = sorted(_atcf.storms(records), key=lambda entry: min(entry.rows))
    codes = [entry.code for entry in entries]
    keys = [entry.code + (str(entry.year) if codes.count(entry.code) > 1 else '') for entry in entries]
    for key in keys:
        if keys.count(key) > 1:
            raise ValueError('%s has several storms with the code %s in one year' % (records.path, key[:4]))
    if not os.path.isdir(native(output_dir)):
        os.makedirs(native(output_dir))
    storms = OrderedDict()
    for key, entry in zip(keys, entries):
        own = os.path.join(native(output_dir), key + '.storm')
        _files.replace(own, ''.join(records.lines[row][1] + '\n' for row in sorted(entry.rows)))
        storms[key] = Storm(own, 'atcf')
    return storms
