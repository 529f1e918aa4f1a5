"""Linear algebra in plain operations.

A call into LAPACK would keep XLA from compiling a small model as one kernel, which makes it
several times slower to compile and to run. Large matrices do go to LAPACK.
"""

from typing import Any

import jax.numpy as jnp
from jax import Array, lax
from jax.extend import core
from jax.interpreters import batching, mlir

LARGE = 64
_ALIKE_BITS = 10
"""Rows whose sizes are within so many powers of two need no scaling."""


def solve(matrix: Array, right: Array) -> Array:
    """The x with matrix @ x = right. Not finite if the matrix is singular."""
    fixed = lax.stop_gradient(matrix)
    solution: Array = (
        jnp.linalg.solve(matrix, right)
        if len(right) > LARGE
        else lax.custom_linear_solve(
            lambda x: matrix @ x,
            right,
            lambda _, y: _ELIMINATE.bind(fixed, y),
            lambda _, y: _ELIMINATE.bind(fixed.T, y),
        )
    )
    return solution


def condition(matrix: Array) -> Array:
    """By how much a relative change of the entries is magnified in the determinant.

    Unlike the usual condition number, it is the same in whatever units the rows and columns are.
    It is at least the size of the matrix, and not finite for one that is exactly singular.
    """
    matrix = lax.stop_gradient(matrix * row_factors(matrix)[:, None])
    if len(matrix) > LARGE:
        transposed_inverse = jnp.linalg.inv(matrix).T
    else:
        transposed_inverse = _ELIMINATE.bind(matrix[None], jnp.eye(len(matrix)))
    return jnp.sum(jnp.abs(matrix * transposed_inverse))


def row_factors(matrix: Array) -> Array:
    """Powers of two that bring the rows to about one size, without which pivoting goes astray."""
    _, exponents = jnp.frexp(jnp.max(jnp.abs(lax.stop_gradient(matrix)), axis=1))
    return jnp.ldexp(1.0, (jnp.max(exponents) - exponents) // _ALIKE_BITS * _ALIKE_BITS)


def is_positive_definite(matrix: Array) -> Array:
    """For a symmetric matrix: whether every pivot of its Cholesky factorisation is positive."""
    if not matrix.size:
        return jnp.array(True)

    def reduce(rest: Array, k: Array) -> tuple[Array, Array]:
        row = rest[k]
        return rest - jnp.outer(row, row / row[k]), row[k]

    _, pivots = lax.scan(reduce, lax.stop_gradient(matrix), jnp.arange(len(matrix)))
    return jnp.all(pivots > 0)


def _eliminate(matrix: Array, right: Array) -> Array:
    """Gaussian elimination with partial pivoting."""
    index = jnp.arange(len(right))

    def forward(state: tuple[Array, Array], k: Array) -> tuple[tuple[Array, Array], Any]:
        rest, values = state
        column = rest[:, k]
        best = jnp.argmax(jnp.abs(column))
        row, value = rest[best] / column[best], values[best] / column[best]
        # The pivot's row is zeroed, so that it is not chosen again.
        kept = index != best
        rest = jnp.where(kept[:, None], rest - jnp.outer(column, row), 0.0)
        return (rest, jnp.where(kept, values - column * value, 0.0)), (row, value)

    def backward(x: Array, equation: tuple[Array, Array, Array]) -> tuple[Array, None]:
        k, row, value = equation
        return jnp.where(index == k, value - jnp.sum(row * x), x), None

    _, (rows, values) = lax.scan(forward, (matrix, right), index)
    return lax.scan(backward, jnp.zeros_like(right), (index, rows, values), reverse=True)[0]


def _solved_shape(matrices: Any, rights: Any) -> Any:
    return rights.update(shape=jnp.broadcast_shapes(matrices.shape[:-1], rights.shape))


def _with_a_leading_axis(_: Any, args: Any, axes: Any) -> tuple[Array, int | None]:
    if all(at is None for at in axes):
        return _ELIMINATE.bind(*args), None
    pairs = zip(args, axes, strict=True)
    moved = (x[None] if at is None else jnp.moveaxis(x, at, 0) for x, at in pairs)
    return _ELIMINATE.bind(*moved), 0


# One operation, so that NumPy can hand it to LAPACK instead of stepping through its loops.
_ELIMINATE = core.Primitive("eliminate")
_eliminate_each = jnp.vectorize(_eliminate, signature="(n,n),(n)->(n)")
_ELIMINATE.def_impl(_eliminate_each)
_ELIMINATE.def_abstract_eval(_solved_shape)
mlir.register_lowering(_ELIMINATE, mlir.lower_fun(_eliminate_each, False))
batching.fancy_primitive_batchers[_ELIMINATE] = _with_a_leading_axis
