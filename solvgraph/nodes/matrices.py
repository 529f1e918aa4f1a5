"""Functions of a square matrix."""

import jax.numpy as jnp
from jax import Array

from solvgraph.nodes import linear, units
from solvgraph.nodes.excel import Arguments, Term
from solvgraph.nodes.function import Function
from solvgraph.nodes.switch import corner

ROUNDING = 1e-10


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
        linear.solve,
        units.product(-1, 1),
        excel=lambda given: given.solved(given.matrix(0), given.line(1))[given.place],
        signature="ab,a->a",
    ),
    Function(
        "quadratic_norm",
        ("x", "matrix"),
        _quadratic_norm,
        units.product(1, 0.5),
        "√({0}ᵀ · {1} · {0})",
        _quadratic_norm_in_excel,
        signature="a,ab->",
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
