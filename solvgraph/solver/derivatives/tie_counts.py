"""Switches with too many elements to watch one by one, as that of each policy in each month.

Such a switch counts as one corner. Its size is the number of its ties, and its gap is zero while
there are any, with the slope of their weighted sum. The slopes on both sides are taken as limits.
"""

import math

import jax.numpy as jnp
from jax import Array, lax

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Expr, Number, call
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import ADD, EQUAL
from solvgraph.solver.compile.phases.outcomes import summed
from solvgraph.solver.compile.phases.padding import padded_length
from solvgraph.solver.ways import takes, thresholds

CLOSE_TIE = 1e-13
"""Narrower than for a single gap: among a million, some would come that near by chance."""


def is_counted(graph: Graph, axes: Axes) -> bool:
    """Whether a switch along these axes is only counted. One along a single axis never is.

    Tables count as they are padded, so that those of about one size share a compilation.
    """
    lengths = zip(map(graph.axis, axes), graph.shape(axes), strict=True)
    size = math.prod(padded_length(n) if axis.is_data else n for axis, n in lengths)
    return takes("counted gaps", len(axes) > 1 and size > thresholds().counted_gaps)


def counted(gap: Expr, size: Expr, axes: Axes) -> tuple[Expr, Expr]:
    """The one gap and size that stand for all of these."""
    count, moves = (summed(call(each, gap, size), axes) for each in (_TIED, _TIED_MOVE))
    return call(ADD, call(EQUAL, count, Number(0.0)), moves), count


def _tied(gap: Array, size: Array) -> Array:
    return jnp.where(jnp.abs(gap) <= CLOSE_TIE * size, 1.0, 0.0)


def _tied_move(gap: Array, size: Array) -> Array:
    """Zero, with an uneven slope by each tied gap, so that their moves do not cancel."""
    held, size = lax.stop_gradient((gap, size))
    places = jnp.arange(jnp.size(gap), dtype=float).reshape(jnp.shape(gap))
    weight = (1 + (0.618034 * places + size) % 1) / jnp.where(size > 0, size, 1.0)
    return jnp.where(_tied(held, size), gap - held, 0.0) * jnp.where(weight > 0, weight, 0.0)


_TIED = Function("tied", (), _tied, units.unknown, selects=True)
_TIED_MOVE = Function("tied move", (), _tied_move, units.unknown, selects=True)
