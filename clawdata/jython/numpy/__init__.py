"""The part of numpy that set-up scripts use, for Jython. Each name is loaded when it is first asked for."""
from __future__ import absolute_import, division

import sys
from types import ModuleType

MYPY = False
if MYPY:
    from typing import Any, Callable, Dict  # noqa: F401

_HOMES = {
    '_dtype': 'dtype promote_types',
    '_scalars': '''generic number integer signedinteger unsignedinteger inexact floating bool_ int8 int16 int32 int64
        uint8 uint16 uint32 uint64 float32 float64 str_ object_ finfo iinfo issubdtype''',
    '_array': 'ndarray',
    '_convert': '''array asarray asanyarray ascontiguousarray asfortranarray asfarray astype copy isscalar iterable
        result_type''',
    '_ufunc': '''ufunc add subtract multiply divide floor_divide remainder fmod power maximum minimum fmax fmin arctan2
        hypot copysign heaviside bitwise_and bitwise_or bitwise_xor left_shift right_shift logical_and logical_or
        logical_xor equal not_equal less less_equal greater greater_equal negative positive absolute fabs sign square
        reciprocal invert floor ceil trunc rint sqrt cbrt exp exp2 expm1 log log2 log10 log1p sin cos tan arcsin arccos
        arctan sinh cosh tanh arcsinh arccosh arctanh deg2rad rad2deg isnan isinf isfinite signbit logical_not''',
    '_create': '''zeros ones empty full zeros_like ones_like empty_like full_like arange linspace logspace eye identity
        meshgrid indices mgrid ogrid fromiter fromfunction''',
    '_shape': '''shape ndim size reshape ravel transpose swapaxes moveaxis squeeze expand_dims atleast_1d atleast_2d
        flip flipud fliplr rot90 roll take repeat tile broadcast_to broadcast_arrays diag diagonal''',
    '_join': '''concatenate stack vstack hstack dstack column_stack append insert delete split array_split pad r_ c_
        s_''',
    '_reduce': '''sum prod amax amin all any mean var std ptp cumsum cumprod argmax argmin count_nonzero''',
    '_statistics': '''average median percentile quantile nansum nanmax nanmin nanmean nanvar nanstd nanmedian nanargmax
        nanargmin''',
    '_search': '''where nonzero flatnonzero argwhere select sort argsort lexsort unique searchsorted digitize isin
        unravel_index ndindex ndenumerate''',
    '_numeric': '''around fix clip nan_to_num isclose allclose array_equal isneginf isposinf real diff gradient
        trapezoid interp polyval vectorize errstate seterr''',
    '_products': 'dot matmul inner outer cross trace',
    '_print': 'set_printoptions get_printoptions array_str array_repr',
    '_text': 'loadtxt genfromtxt savetxt fromstring',
    '_npy': 'save load fromfile frombuffer',
    '_time': 'datetime64 timedelta64 datetime_as_string isnat',
    '_matrix': 'matrix asmatrix',
}
_HOME = dict((name, home) for home, names in _HOMES.items() for name in names.split())
_SUBMODULES = ('linalg', 'ma', 'random')

# Spellings of every numpy since 1.0, because old scripts use ones that have since gone.
_ALIASES = dict(pair.split('=') for pair in '''
    abs=absolute max=amax min=amin round=around round_=around mod=remainder true_divide=divide pow=power
    radians=deg2rad degrees=rad2deg bitwise_not=invert asin=arcsin acos=arccos atan=arctan atan2=arctan2
    product=prod cumproduct=cumprod alltrue=all sometrue=any trapz=trapezoid row_stack=vstack concat=concatenate
    mat=asmatrix float_=float64 double=float64 single=float32 int_=int64 intp=int64 longlong=int64 intc=int32
    short=int16 byte=int8 ubyte=uint8 uint=uint64 bool=bool_ bool8=bool_ unicode_=str_'''.split())
_CONSTANTS = dict(pi=3.141592653589793, e=2.718281828459045, newaxis=None, NINF=-float('inf'),
                  float=float, int=int, str=str, object=object)  # type: Dict[str, Any]
_CONSTANTS.update(dict.fromkeys('inf Inf infty Infinity PINF'.split(), float('inf')))
_CONSTANTS.update(dict.fromkeys('nan NaN NAN'.split(), float('nan')))

# A star import leaves these builtins alone, as it did before numpy 2.
_BUILTINS = 'abs max min round pow bool float int str object'.split()

_WAY_OUT = 'run with --python and a python3 that has numpy'


def _unsupported(what, kind=NotImplementedError):
    # type: (str, Any) -> Exception
    return kind("%s is not in jgeoclaw's built-in numpy; %s" % (what, _WAY_OUT))


def _public(function):
    # type: (Any) -> Callable[..., Any]
    """The function, refusing keywords that it lacks and leaving masked arrays and matrices to their classes."""
    name = function.__name__
    keywords = function.__code__.co_varnames[:function.__code__.co_argcount]
    checks_its_own = function.__code__.co_flags & 8

    def call(*args, **options):
        # type: (*Any, **Any) -> Any
        for keyword in options:
            if keyword not in keywords and not checks_its_own:
                raise _unsupported('numpy.%s(%s=...)' % (name, keyword))
        if args and hasattr(type(args[0]), '_intercept'):
            return args[0]._intercept(function, args[1:], options)
        return function(*args, **options)

    call.__name__ = name
    return call


def _load(module):
    # type: (str) -> Any
    __import__('numpy.' + module)
    return sys.modules['numpy.' + module]


def __getattr__(name):
    # type: (str) -> Any
    if name in _HOME:
        value = getattr(_load(_HOME[name]), name)
        return _public(value) if type(value) is type(_load) else value
    if name in _ALIASES:
        return getattr(_numpy, _ALIASES[name])
    if name in _CONSTANTS:
        return _CONSTANTS[name]
    if name in _SUBMODULES:
        return _load(name)
    if name in ('True_', 'False_'):
        return _numpy.bool_(name == 'True_')
    if name in ('_from_java', '_to_java'):
        return getattr(_load('_convert'), name[1:])
    if name == '__all__':
        _load('_absent').plant(sys._getframe(2).f_globals)
        return _numpy._starred
    if name == '_starred':
        return sorted(set(_HOME).union(_ALIASES, _CONSTANTS, _SUBMODULES).difference(_BUILTINS))
    raise _unsupported('numpy.' + name, AttributeError)


class _Module(ModuleType):
    """Python 2 modules have no __getattr__ of their own."""

    def __getattr__(self, name):
        # type: (str) -> Any
        value = __getattr__(name)
        if name != '__all__':
            setattr(self, name, value)
        return value

    def find_module(self, name, path=None):
        # type: (str, Any) -> None
        """`from numpy import x` ends up here when there is no x, having dropped the AttributeError and its advice."""
        package, _, rest = name.partition('.')
        if package == 'numpy' and rest and rest not in _MODULES and not rest.endswith('*'):
            raise _unsupported(name, ImportError)


_MODULES = tuple(_HOMES) + _SUBMODULES + (
    'typing', '_absent', '_index', '_operators', '_masked', '_masked_reduce', '_records', '_submodule')
_numpy = _Module(__name__, __doc__)
_numpy.__dict__.update(__path__=__path__, __file__=__file__, __package__=__name__, __version__='2.0.0',
                       _unsupported=_unsupported, _public=_public, _original=sys.modules[__name__])
sys.modules[__name__] = _numpy
sys.meta_path.append(_numpy)
