"""Looking for the other solutions of a cycle or a root, so that they can be named.

A survey never changes which solution is taken.
"""

import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.solver.compile.root_finding.bracket import Equation, Roots, bracketed
from solvgraph.solver.outcome import MOST_NAMED, MOST_SOLUTIONS

LARGEST = 2_000
"""A block with a node of more elements is not surveyed: that takes a hundred evaluations."""
GRID = 96
FINEST = 1e-3
"""The grid is even within this share of the bounds around zero, and geometric beyond."""
APART = 1e-6
"""Solutions that differ by a smaller share are one."""


def bracketed_everywhere(
    equation: Equation, lower: Array, upper: Array, record: bool
) -> tuple[Roots, Array]:
    """What `bracketed` gives, and the roots at the first changes of sign on a grid, or NaN."""
    unit = FINEST * jnp.maximum(jnp.abs(lower), jnp.abs(upper))
    low, high = _stretched(lower / unit), _stretched(upper / unit)
    shares = np.linspace(0, 1, GRID)[1:-1].reshape(-1, *(1,) * lower.ndim)
    even = low + shares * (high - low)
    inner = unit * (jnp.exp(even) - jnp.exp(-even)) / 2
    grid = jnp.concatenate([lower[None], inner, upper[None]])
    values = lax.map(equation, grid)
    changes = (jnp.sign(values[:-1]) * jnp.sign(values[1:])) <= 0

    def search(state: tuple[Array, ...], _: None) -> tuple[tuple[Array, ...], Roots]:
        low, high, left = state
        found = bracketed(equation, low, high, False, record)
        chosen, any_ = _first(left), jnp.any(left, axis=0)
        low, high = (jnp.sum(jnp.where(chosen, x, 0.0), axis=0) for x in (grid[:-1], grid[1:]))
        return (jnp.where(any_, low, jnp.nan), high, left & ~chosen), found

    whole: tuple[Array, ...] = (lower, upper, changes)
    _, every = lax.scan(search, whole, length=2 * MOST_SOLUTIONS)
    return Roots(*(each[0] for each in every)), jnp.where(every.failure == 0, every.x, jnp.nan)


def distinct(candidates: Array, blur: Array) -> Array:
    """For each element, which of the candidates, along the first axis, is the first of its kind.

    The unknowns of a solution lie along the second axis. `blur` is what rounding leaves open.
    """
    a, b = candidates[:, None], candidates[None]
    allowed = APART * (jnp.abs(a) + jnp.abs(b)) + blur[:, None] + blur[None]
    same = jnp.all(jnp.abs(a - b) <= allowed, axis=2)
    earlier = np.tri(len(candidates), k=-1, dtype=bool).reshape(
        *same.shape[:2], *(1,) * (same.ndim - 2)
    )
    return jnp.all(jnp.isfinite(candidates), axis=1) & ~jnp.any(same & earlier, axis=1)


def solutions_at(element: Array, new: Array, named: list[Array]) -> Array:
    """The table of `Convergence.solutions`. All arrays run over candidates and flat elements."""
    here = np.arange(new.shape[1]) == element
    new = jnp.any(new & here, axis=1)
    values = jnp.stack([jnp.sum(jnp.where(here, each, 0.0), axis=1) for each in named], axis=1)
    rank = jnp.sum(new & np.tri(len(new), dtype=bool), axis=1) - 1
    slots = (new & (rank == np.arange(MOST_SOLUTIONS)[:, None]))[..., None]
    table = jnp.where(
        jnp.any(slots, axis=1), jnp.sum(jnp.where(slots, values, 0.0), axis=1), jnp.nan
    )
    blank = np.full((MOST_SOLUTIONS, MOST_NAMED - len(named)), np.nan)
    return jnp.concatenate([table, blank], axis=1).ravel()


def _first(holds: Array) -> Array:
    positions = np.arange(len(holds)).reshape(-1, *(1,) * (holds.ndim - 1))
    return jnp.equal(positions, jnp.min(jnp.where(holds, positions, len(holds)), axis=0))


def _stretched(x: Array) -> Array:
    """The inverse hyperbolic sine, in operations that fit one kernel."""
    return jnp.sign(x) * jnp.log(jnp.abs(x) + jnp.sqrt(x * x + 1))
