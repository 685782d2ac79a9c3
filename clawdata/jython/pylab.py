"""numpy's names, with pyplot's beside them; those are skipped."""
from __future__ import absolute_import, division

import sys
from types import ModuleType

import numpy
from _jgeoclaw_skip import PLOT_NAMES, Skipped, find

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401

_FROM_SUBMODULES = dict.fromkeys('LinAlgError det inv matrix_power matrix_rank norm solve'.split(), 'linalg')
_FROM_SUBMODULES.update(dict.fromkeys(
    'choice permutation rand randint random random_sample seed shuffle uniform'.split(), 'random'))
_ABSENT = 'cholesky eig eigh eigvals fftfreq ifft irfft lstsq normal pinv qr randn rfft standard_normal svd'


class _Pylab(ModuleType):
    def __getattr__(self, name):
        # type: (str) -> Any
        if name == '__all__':
            from numpy._absent import NAMES, plant
            plant(sys._getframe(1).f_globals, '%s %s' % (NAMES, _ABSENT), 'pylab.')
            return sorted(set(numpy._starred + PLOT_NAMES + ['datetime', 'find', 'np']).union(_FROM_SUBMODULES))
        if name in PLOT_NAMES:
            return __import__('matplotlib') if name in ('matplotlib', 'mpl') else Skipped('pylab.' + name)
        if name == 'datetime':
            return __import__('datetime')
        if name.startswith('_'):
            raise AttributeError(name)
        return getattr(getattr(numpy, _FROM_SUBMODULES[name]) if name in _FROM_SUBMODULES else numpy, name)


_pylab = _Pylab(__name__, __doc__)
_pylab.__dict__.update(find=find, np=numpy, __file__=__file__, _original=sys.modules[__name__])
sys.modules[__name__] = _pylab
