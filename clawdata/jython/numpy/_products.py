"""Products of vectors and matrices. Sums run in index order, so the last bits can differ from a BLAS's."""
from __future__ import absolute_import, division

from org.jgeoclaw.python.array import Matrices

import numpy as np
from numpy._array import finish
from numpy._convert import asarray, numeric, size_of

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401


def dot(a, b):
    # type: (Any, Any) -> Any
    if hasattr(type(b), 'I'):
        return b._intercept(dot, (), {}, a)
    x, y = numeric(a), numeric(b)
    if x.ndim == 0 or y.ndim == 0:
        return x * y
    y = np.moveaxis(y, max(y.ndim - 2, 0), 0)
    if x.shape[-1] != len(y):
        raise ValueError('shapes %s and %s not aligned' % (x.shape, np.shape(b)))
    dtype = np.result_type(x, y)
    left = asarray(x, dtype).reshape(size_of(x.shape[:-1]), len(y))
    right = asarray(y, dtype).reshape(len(y), size_of(y.shape[1:]))
    return finish(Matrices.product(left._java, right._java).reshape(x.shape[:-1] + y.shape[1:]), dtype)


def matmul(a, b):
    # type: (Any, Any) -> Any
    if np.ndim(a) == 0 or np.ndim(b) == 0:
        raise ValueError('matmul: a scalar operand does not have enough dimensions')
    if np.ndim(b) > 2:
        raise np._unsupported('multiplying by a stack of matrices')
    return dot(a, b)


def inner(a, b):
    # type: (Any, Any) -> Any
    b = numeric(b)
    return dot(a, b.swapaxes(-1, -2) if b.ndim > 1 else b)


def outer(a, b):
    # type: (Any, Any) -> Any
    return numeric(a).reshape(-1, 1) * numeric(b).ravel()


def cross(a, b):
    # type: (Any, Any) -> Any
    u, v = numeric(a), numeric(b)
    if u.shape[-1:] == v.shape[-1:] == (2,):
        return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]
    if not u.shape[-1:] == v.shape[-1:] == (3,):
        raise np._unsupported('the cross product of shapes %s and %s' % (u.shape, v.shape))
    return u[..., [1, 2, 0]] * v[..., [2, 0, 1]] - u[..., [2, 0, 1]] * v[..., [1, 2, 0]]


def trace(a, offset=0):
    # type: (Any, int) -> Any
    return np.diagonal(a, offset).sum()
