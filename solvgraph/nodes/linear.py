"""Linear algebra in plain operations.

A call into LAPACK would keep XLA from compiling a small model as one kernel, which makes it
several times slower to compile and to run. Large matrices do go to LAPACK.
"""

from typing import Any

import jax.numpy as jnp
from jax import Array, lax, vmap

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
            lambda _, y: _eliminate(fixed, y),
            lambda _, y: _eliminate(fixed.T, y),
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
        transposed_inverse = vmap(lambda unit: _eliminate(matrix, unit))(jnp.eye(len(matrix)))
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
