"""Switches with too many elements to watch one by one, as that of each policy in each month.

Only the number of tied elements is read. A move that changes it has touched a tie, and the slopes
on both sides are then taken as limits, as at a corner.
"""

import math

import jax.numpy as jnp
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Expr, call
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.solver.compile.chunks.outcomes import summed
from solvgraph.solver.compile.chunks.padding import padded_length

MOST_GAPS = 2**13
CLOSE_TIE = 1e-13
"""Narrower than for a single gap: among a million, some would come that near by chance."""


def is_crowd(graph: Graph, axes: Axes) -> bool:
    """Tables count as they are padded, so that those of about one size share a compilation."""
    lengths = zip(map(graph.axis, axes), graph.shape(axes), strict=True)
    return math.prod(padded_length(n) if axis.is_data else n for axis, n in lengths) > MOST_GAPS


def tie_count(gap: Expr, size: Expr, axes: Axes) -> Expr:
    return summed(call(_TIED, gap, size), axes)


def _tied(gap: Array, size: Array) -> Array:
    return jnp.where(jnp.abs(gap) <= CLOSE_TIE * size, 1.0, 0.0)


_TIED = Function("tied", (), _tied, units.unknown)
