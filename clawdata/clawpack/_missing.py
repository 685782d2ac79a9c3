"""The names of Clawpack that this package lacks: plots are skipped, and the rest are refused by name."""
from __future__ import absolute_import, division, print_function

import sys
from types import ModuleType

from clawpack import _support

if False:
    from typing import Any, Callable, Dict, Iterator

WAY_OUT = 'install Clawpack (pip install clawpack) and run jgeoclaw with --python python3'

_ABSENT = {
    'clawpack': 'classic dclaw forestclaw petclaw pyclaw riemann',
    'clawpack.amrclaw': 'compare_gauges test',
    'clawpack.clawutil': 'b4run chardiff claw_git_status clawcode2html clawmultip_tools convert_readme git imagediff '
                         'make_all multip_tools nbtools regression_tests run_examples runclaw setenv test whichclaw',
    'clawpack.geoclaw': 'center_gauges datatools most2geoclaw multilayer netcdf_utils okada plotfg resolution test '
                        'xarray_backends',
    'clawpack.geoclaw.met': 'quality',
    'clawpack.geoclaw.surge': 'quality',
}

# These only draw. The rest of visclaw also reads results, on which a script's numbers may depend.
_DRAWING = (
    'clawpack.geoclaw.geoplot', 'clawpack.geoclaw.met.plot', 'clawpack.geoclaw.surge.plot',
    'clawpack.visclaw.animation_tools', 'clawpack.visclaw.colormaps', 'clawpack.visclaw.geoplot',
    'clawpack.visclaw.legend_tools', 'clawpack.visclaw.plottools')


def refusal(name):
    # type: (str) -> str
    return "%s is not supported by jgeoclaw's own clawpack package; %s" % (name, WAY_OUT)


def unsupported(name):
    # type: (str) -> Callable[..., Any]
    """A function or method that may be imported, but refuses to be called."""
    def refuse(*args, **kwargs):
        # type: (*Any, **Any) -> Any
        raise NotImplementedError(refusal(name))
    return refuse


def declare_unsupported(namespace, names):
    # type: (Dict[str, Any], str) -> None
    for name in names.split():
        namespace[name] = unsupported(namespace['__name__'] + '.' + name)


class _Absorber(object):
    """Stands for axes or a figure that was never drawn."""

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('__'):
            raise AttributeError(name)
        return self

    def __call__(self, *args, **kwargs):
        # type: (*Any, **Any) -> Any
        return self

    def __iter__(self):
        # type: () -> Iterator[Any]
        """Scripts unpack pairs: of axes, or of limits."""
        return iter((self, self))

    __getitem__ = __setitem__ = __call__


def skip_plot(*args, **kwargs):
    # type: (*Any, **Any) -> Any
    """Serves as any function or method that only draws."""
    if _support.JYTHON:
        from _jgeoclaw_skip import skipped
        return skipped()
    _support.warn("Clawpack's plots are skipped; to draw them, " + WAY_OUT)
    return _Absorber()


def _draw_cells(X, Y, Z, ax=None, **options):
    # type: (Any, Any, Any, Any, **Any) -> Any
    from matplotlib import pyplot
    return (pyplot if ax is None else ax).pcolormesh(X, Y, Z, shading='auto', **options)


class _DrawingModule(ModuleType):
    """What a script hands on to a real matplotlib must be real, so a colour map is None, which means the default."""

    def __getattr__(self, name):
        # type: (str) -> Any
        if name.startswith('__'):
            raise AttributeError(name)
        if name == 'pcolorcells':
            return _draw_cells
        absorber = skip_plot()
        if name in ('add_colormaps', 'make_colormap'):
            return lambda *args, **options: (None, None) if name == 'add_colormaps' else None
        return None if self.__name__.endswith('colormaps') or 'color' in name else absorber


class _Finder(object):
    """An import hook, in the protocols of both Pythons."""

    def find_module(self, name, path=None):
        # type: (str, Any) -> Any
        if name in _DRAWING:
            return self
        parent, _, child = name.rpartition('.')
        if child in _ABSENT.get(parent, '').split() or parent == 'clawpack.visclaw':
            raise ImportError(refusal(name))
        return None

    def load_module(self, name):
        # type: (str) -> Any
        return sys.modules.setdefault(name, _DrawingModule(name))

    def find_spec(self, name, path=None, target=None):
        # type: (str, Any, Any) -> Any
        if self.find_module(name) is None:
            return None
        from importlib.machinery import ModuleSpec
        return ModuleSpec(name, self)  # type: ignore

    def create_module(self, spec):
        # type: (Any) -> Any
        return _DrawingModule(spec.name)

    def exec_module(self, module):
        # type: (Any) -> None
        """The module has no code to run."""


def install():
    # type: () -> None
    sys.meta_path.insert(0, _Finder())
