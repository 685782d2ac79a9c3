"""Skipping a script's plots, since Jython has no matplotlib, without letting one stand for a result."""
from __future__ import absolute_import, division

import sys
from types import ModuleType

MYPY = False
if MYPY:
    from typing import Any, Iterator, List  # noqa: F401

_WAY_OUT = 'run with --python and a python3 that has matplotlib'

# What `from pylab import *` and `from matplotlib.pyplot import *` bring.
PLOT_NAMES = '''
    Arrow Axes Circle Figure Line2D Normalize Polygon Rectangle FormatStrFormatter MaxNLocator MultipleLocator
    ScalarFormatter annotate arrow autoscale axes axhline axhspan axis axvline axvspan bar barh box boxplot cla clabel
    clf clim close cm colorbar colormaps contour contourf draw errorbar figlegend figtext figure fill fill_between
    fill_betweenx gca gcf get_cmap getp ginput gray grid hexbin hist hist2d hlines hold hot imread imsave imshow
    interactive ioff ion jet legend locator_params loglog margins matplotlib matshow minorticks_on mpl pause pcolor
    pcolormesh pie plot plot_date plt polar pyplot quiver quiverkey rc rcParams savefig sca scatter semilogx semilogy
    set_cmap setp show spy stem step streamplot style subplot subplot2grid subplots subplots_adjust suptitle table text
    tick_params ticklabel_format tight_layout title tricontour tricontourf tripcolor triplot twinx twiny vlines xlabel
    xlim xscale xticks ylabel ylim yscale yticks'''.split()

# How many values these calls give, for scripts that unpack them.
_LENGTHS = dict.fromkeys('xlim ylim get_xlim get_ylim get_clim xticks yticks get_legend_handles_labels'.split(), 2)
_LENGTHS.update(dict.fromkeys('plot semilogx semilogy loglog step fill'.split(), 1), hist=3, axis=4)
# Scripts loop over these only to restyle their members.
_LENGTHS.update(dict.fromkeys('get_xticklabels get_yticklabels get_ticklabels get_major_ticks get_texts'.split(), 0))

_noticed = []  # type: List[bool]


def skipped(*args, **options):
    # type: (*Any, **Any) -> Any
    """Stands for any call that draws."""
    if not _noticed:
        _noticed.append(True)
        sys.stdout.flush()
        sys.stderr.write('jgeoclaw: plots are skipped under the built-in Python; to draw them, %s\n' % _WAY_OUT)
    return Skipped('a plot call')


def _refusal(what):
    # type: (str) -> Any
    def refuse(self, *args):
        # type: (Any, *Any) -> Any
        raise NotImplementedError('%s comes from plotting, which is skipped here, and cannot be used as %s; %s'
                                  % (self._name, what, _WAY_OUT))
    return refuse


class Skipped(object):
    """Absorbs attributes, calls, subscripts and arithmetic. It can be iterated only if its shape is known."""

    def __init__(self, name, shape=(), *class_body):
        # type: (str, Any, *Any) -> None
        # A script that derives a class from one of these gets here with the bases and the body.
        self.__dict__.update(_name=name, _shape=() if class_body else shape)

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('_'):
            raise AttributeError(name)
        if self._shape and name in ('flat', 'ravel', 'flatten'):
            flat = Skipped(self._name, (self._shape[0] * (self._shape + (1,))[1],))
            return flat if name == 'flat' else lambda: flat
        return Skipped('%s.%s' % (self._name, name))

    def __call__(self, *args, **options):
        # type: (*Any, **Any) -> Any
        skipped()
        function = self._name.rpartition('.')[2]
        if function == 'subplots':
            axes = _axes(*args, **options)
            return axes if '()' in self._name else (Skipped('figure()'), axes)
        return Skipped(self._name + '()', (_LENGTHS[function],) if function in _LENGTHS else ())

    def __getitem__(self, key):
        # type: (Any) -> Any
        keys = key if isinstance(key, tuple) else (key,)
        lengths = [len(range(n)[each]) for each, n in zip(keys, self._shape) if isinstance(each, slice)]
        return Skipped(self._name + '[...]', tuple(lengths) + self._shape[len(keys):])

    def __len__(self):
        # type: () -> int
        return self._shape[0] if self._shape else _refusal('a sequence')(self)

    def __iter__(self):
        # type: () -> Iterator[Any]
        return iter([self[n] for n in range(self.__len__())])

    def __setattr__(self, name, value):
        # type: (Any, Any) -> None
        pass

    def __enter__(self, *args):
        # type: (*Any) -> Any
        return self

    def __exit__(self, *exception):
        # type: (*Any) -> None
        pass

    def __repr__(self):
        # type: () -> str
        return '<skipped: %s>' % self._name

    __setitem__ = __setattr__
    __hash__ = object.__hash__
    __float__ = __int__ = __long__ = __index__ = __trunc__ = __round__ = _refusal('a number')
    __nonzero__ = __bool__ = __contains__ = _refusal('a truth value')
    __array__ = _refusal('an array')
    __str__ = __format__ = _refusal('text')


for _symbol in '''add radd sub rsub mul rmul div rdiv truediv rtruediv pow rpow and rand or ror neg abs invert
        eq ne lt le gt ge'''.split():
    setattr(Skipped, '__%s__' % _symbol, lambda self, *other: Skipped(self._name))


def _axes(nrows=1, ncols=1, *args, **options):
    # type: (int, int, *Any, **Any) -> Any
    return Skipped('subplots()', tuple(int(n) for n in (nrows, ncols) if n > 1 or not options.get('squeeze', True)))


def find(condition):
    # type: (Any) -> Any
    """Old pylab's, which computes and does not draw."""
    import numpy
    return numpy.flatnonzero(condition)


class _StandIn(ModuleType):
    """A module whose every name is skipped, and the importer of its submodules."""

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('__'):
            raise AttributeError('%s.%s is not known, since plotting is skipped here; %s'
                                 % (self.__name__, name, _WAY_OUT))
        if name in ('mlab', 'pyplot', 'pylab'):
            return self.load_module('%s.%s' % (self.__name__, name))
        return find if name == 'find' and self.__name__.endswith('.mlab') else Skipped('%s.%s' % (self.__name__, name))

    def find_module(self, name, path=None):
        # type: (str, Any) -> Any
        return self if name.startswith(self.__name__ + '.') else None

    def load_module(self, name):
        # type: (str) -> Any
        if name not in sys.modules:
            sys.modules[name] = __import__('pylab') if name == 'matplotlib.pylab' else _module(name)
        return sys.modules[name]


def _module(name):
    # type: (str) -> Any
    module = _StandIn(name)
    module.__dict__.update(__path__=[], __all__=PLOT_NAMES if name == 'matplotlib.pyplot' else [])
    return module


def stand_in(package):
    # type: (str) -> None
    """Makes the package, and any submodule of it, one that only skips."""
    sys.modules[package] = _module(package)
    sys.meta_path.insert(0, sys.modules[package])
