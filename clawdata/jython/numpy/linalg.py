"""Small dense linear algebra, in double precision."""
from __future__ import absolute_import, division

from org.jgeoclaw.python.array import Matrices

import numpy as np
from numpy._array import wrap
from numpy._convert import as_axes, numeric
from numpy._dtype import FLOAT32, FLOAT64
from numpy._reduce import kept
from numpy._submodule import publish

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401


class LinAlgError(ValueError):
    pass


def _matrix(a, square=True):
    # type: (Any, bool) -> Any
    a = numeric(a)
    if a.ndim > 2:
        raise np._unsupported('linear algebra on a stack of matrices')
    if a.ndim < 2 or (square and a.shape[0] != a.shape[1]):
        raise LinAlgError('an array of shape %s is not a %smatrix' % (a.shape, 'square ' if square else ''))
    return a


def _real_type(*arrays):
    # type: (*Any) -> Any
    return FLOAT32 if all(a.dtype._native is FLOAT32 for a in arrays) else FLOAT64


def solve(a, b):
    # type: (Any, Any) -> Any
    matrix, sides = _matrix(a), numeric(b)
    columns = _matrix(sides[:, None] if sides.ndim == 1 else sides, False)
    if len(columns) != len(matrix):
        raise ValueError('shapes %s and %s not aligned' % (matrix.shape, sides.shape))
    solution = Matrices.solve(matrix._java, columns._java)
    if solution is None:
        raise LinAlgError('Singular matrix')
    result = wrap(solution, FLOAT64).reshape(sides.shape).astype(_real_type(matrix, sides))
    return np.asmatrix(result) if hasattr(type(b), 'I') else result


def inv(a):
    # type: (Any) -> Any
    identity = np.eye(len(_matrix(a)), dtype=_matrix(a).dtype)
    return solve(a, np.asmatrix(identity) if hasattr(type(a), 'I') else identity)


def det(a):
    # type: (Any) -> Any
    a = _matrix(a)
    return _real_type(a).type(np.nan if np.isnan(a).any() else Matrices.determinant(a._java))


def _singular_values(a):
    # type: (Any) -> Any
    if not np.isfinite(a).all():
        raise LinAlgError('SVD did not converge')
    return wrap(Matrices.singularValues(_matrix(a, False)._java), FLOAT64)


def matrix_rank(A, tol=None):
    # type: (Any, Any) -> Any
    a = numeric(A)
    if a.ndim < 2:
        return int(a.any())
    values = _singular_values(a)
    if tol is None:
        tol = values.max() * max(a.shape) * np.finfo(_real_type(a)).eps
    return (values > tol).sum()


def matrix_power(a, n):
    # type: (Any, int) -> Any
    factor = _matrix(inv(a) if n < 0 else a)
    result = np.eye(len(factor), dtype=factor.dtype)
    for _ in range(abs(n)):
        result = result.dot(factor)
    return np.asmatrix(result) if hasattr(type(a), 'I') else result


def norm(x, ord=None, axis=None, keepdims=False):
    # type: (Any, Any, Any, bool) -> Any
    a = abs(numeric(x).astype(_real_type(numeric(x))))
    axes = as_axes(axis, np.ndim(a))
    if ord is None or (ord, len(axes)) in ((2, 1), ('fro', 2)):
        result = np.sqrt(np.square(a).sum(axis))
    elif len(axes) == 1 and ord in (np.inf, -np.inf):
        result = a.max(axis) if ord > 0 else a.min(axis)
    elif len(axes) == 1:
        result = (a != 0).sum(axis, a.dtype) if ord == 0 else (a ** ord).sum(axis) ** (1 / ord)
    elif axis is None and len(axes) == 2 and ord in (1, 2, np.inf):
        result = (_singular_values(numeric(x)) if ord == 2 else a.sum(0 if ord == 1 else 1)).max().astype(a.dtype)
    else:
        raise np._unsupported('numpy.linalg.norm(ord=%r, axis=%r) of %d dimensions' % (ord, axis, np.ndim(a)))
    return kept(result, a, axis) if keepdims else result


publish(__name__, dict(LinAlgError=LinAlgError, solve=solve, inv=inv, det=det, matrix_rank=matrix_rank,
                       matrix_power=matrix_power, norm=norm))
