"""What a star import binds to numpy's names that are not here, so that using one gives advice and no bare NameError."""
from __future__ import absolute_import, division

import numpy as np

MYPY = False
if MYPY:
    from typing import Any, Dict  # noqa: F401

NAMES = '''
    angle apply_along_axis apply_over_axes argpartition array2string array_equiv atleast_3d bincount
    block bmat busday_count can_cast char choose compress complex64 complex128 complex_ conj conjugate convolve
    copyto corrcoef correlate cov diag_indices diagflat dsplit ediff1d einsum emath extract fft fill_diagonal
    float16 float_power frexp frompyfunc gcd geomspace hamming hanning histogram histogram2d histogramdd hsplit imag
    in1d intersect1d iscomplex isreal ix_ kron lcm ldexp logaddexp longdouble memmap modf nancumsum nanpercentile
    nanprod nanquantile nditer nextafter partition piecewise place poly poly1d polyder polyfit polyint polynomial
    put putmask ravel_multi_index rec recarray resize rollaxis roots savez savez_compressed setdiff1d sinc spacing
    take_along_axis tensordot tri tril trim_zeros triu union1d unwrap vander vdot vsplit'''


class Absent(object):
    def __init__(self, name):
        # type: (str) -> None
        self._name = name

    def __call__(self, *args, **options):
        # type: (*Any, **Any) -> Any
        raise np._unsupported(self._name)

    def __getattr__(self, name):
        # type: (str) -> Any
        raise np._unsupported('%s.%s' % (self._name, name), AttributeError)


def plant(namespace, names=NAMES, prefix='numpy.'):
    # type: (Dict[str, Any], str, str) -> None
    """They go straight into the importer's namespace, since hasattr(numpy, name) must stay false."""
    for name in names.split():
        namespace.setdefault(name, Absent(prefix + name))
