"""Functions of a square matrix."""

from collections.abc import Sequence
from functools import partial
from itertools import compress

import jax.numpy as jnp
import numpy as np
from jax import Array, lax, vmap

from solvgraph.language.messages import listed
from solvgraph.nodes import linear, units
from solvgraph.nodes.assumption import Assumption
from solvgraph.nodes.excel import Arguments, Term
from solvgraph.nodes.function import Function
from solvgraph.nodes.switch import corner

ROUNDING = 1e-10
WORST_CONDITION = 1e12
"""Beyond this, rounding may leave fewer than four digits of a solution."""
_UNSUSPECTED = 1e9


def _solve(matrix: Array, right: Array) -> Array:
    """The condition costs several solves. So one more right side first tells if it may be bad."""
    factors = linear.row_factors(matrix)
    matrix, right = matrix * factors[:, None], right * factors
    sizes = jnp.abs(lax.stop_gradient(matrix))
    trial = sizes.max(axis=1) * np.sin(np.arange(1, len(right) + 1) ** 2)
    x, tried = vmap(partial(linear.solve, matrix))(jnp.stack([right, trial]))
    suspect = ~(jnp.abs(lax.stop_gradient(tried)).max() < _UNSUSPECTED)
    # Unlike `cond`, a loop is skipped under `vmap` too.
    _, singular = lax.while_loop(
        lambda state: state[0],
        lambda _: (jnp.array(False), _is_singular(lax.stop_gradient(matrix), right)),
        (suspect, jnp.array(False)),
    )
    return jnp.where(singular, jnp.nan, x)


def _is_singular(matrix: Array, right: Array) -> Array:
    return jnp.isfinite(matrix).all() & ~(linear.condition(matrix) < WORST_CONDITION)


def _dependent_rows(labels: Sequence[str], matrix: Array, right: Array) -> dict[str, object]:
    """The rows that have a part in the combination which comes closest to zero."""
    scaled = np.array(matrix)
    for axis in (1, 0):
        sizes = np.abs(scaled).max(axis=axis, keepdims=True)
        scaled /= np.where(sizes > 0, sizes, 1.0)
    weights = np.abs(np.linalg.svd(scaled)[0][:, -1])
    return {"rows": listed(compress(labels, weights > 1e-6 * weights.max()))}


_REGULAR = (Assumption("singular_matrix", _is_singular, _dependent_rows),)
_SQUARE_NOT_NEGATIVE = Assumption(
    "negative_square",
    lambda x, matrix: x @ matrix @ x < 0,
    lambda _, x, matrix: {"square": float(x @ matrix @ x)},
)


def _quadratic_norm(x: Array, matrix: Array) -> Array:
    square = x @ matrix @ x
    # The norm has no derivative where it is zero. Zero is the mean of the two sides there.
    empty = square == 0
    return jnp.where(empty, 0.0, jnp.sqrt(jnp.where(empty, 1.0, square)))


def _quadratic_norm_in_excel(given: Arguments[Term]) -> Term:
    x, matrix = given.range(0), given.matrix(1)
    product = "MMULT({x},{m})" if given.is_row(x) else "MMULT({m},{x})"
    return given.form(f"SQRT(SUMPRODUCT({product},{{x}}))", x=x, m=matrix)


def _is_correlation(matrix: Array) -> Array:
    symmetric = jnp.all(jnp.abs(matrix - matrix.T) <= ROUNDING)
    unit_diagonal = jnp.all(jnp.abs(matrix - 1) * jnp.eye(len(matrix)) <= ROUNDING)
    semi_definite = linear.is_positive_definite(matrix + ROUNDING * jnp.eye(len(matrix)))
    return jnp.where(symmetric & unit_diagonal & semi_definite, 1.0, 0.0)


def _is_correlation_in_excel(given: Arguments[Term]) -> Term:
    """Excel has no eigenvalues. But only a positive definite matrix has a Cholesky factor."""
    matrix, put, flaws = given.rows(0), given.square(), []
    factor: list[list[Term]] = [[] for _ in matrix]
    for i, row in enumerate(factor):
        for j in range(i + 1):
            rest = matrix[i][j]
            if j:
                rest = given.form("{0}-{1}", rest, given.dot(row[:j], factor[j][:j]))
            if i == j:
                flaws.append(given.form("ABS({0}-1)", matrix[i][i]))
                entry = given.form("SQRT({0}+{1})", rest, ROUNDING)
            else:
                flaws.append(given.form("ABS({0}-{1})", matrix[i][j], matrix[j][i]))
                entry = given.form("{0}/{1}", rest, factor[j][j])
            row.append(put(i, j, entry))
    worst = given.largest(flaws)
    return given.form("IF(AND({0}<={1},ISNUMBER({2})),1,0)", worst, ROUNDING, factor[-1][-1])


FUNCTIONS = (
    Function(
        "matmul",
        ("matrix", "x"),
        jnp.matmul,
        units.product(1, 1),
        excel=lambda given: given.dot(given.line(0), given.line(1)),
        signature="ab,a->a",
    ),
    Function(
        "solve",
        ("matrix", "x"),
        _solve,
        units.product(-1, 1),
        excel=lambda given: given.solved(given.matrix(0), given.line(1))[given.place],
        signature="ab,a->a",
        assumes=_REGULAR,
    ),
    Function(
        "quadratic_norm",
        ("x", "matrix"),
        _quadratic_norm,
        units.product(1, 0.5),
        "√({0}ᵀ · {1} · {0})",
        _quadratic_norm_in_excel,
        signature="a,ab->",
        assumes=(_SQUARE_NOT_NEGATIVE,),
        switch=corner(_quadratic_norm),
    ),
    Function(
        "is_correlation",
        ("matrix",),
        _is_correlation,
        units.unitless,
        excel=_is_correlation_in_excel,
        signature="ab->",
        # It holds only on a thin set, from which nearly every move leads away.
        switch=corner(lambda matrix: 1 - _is_correlation(matrix), bounds_domain=False),
        fixes_diagonal=True,
    ),
)
