"""Keeping a branch that is not taken out of the derivatives.

Reverse mode multiplies the zero that reaches such a branch by the branch's own slopes, and zero
times NaN or infinity is NaN. The wrappers here leave values as they are.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.graph_spec.graph import Graph, reachable
from solvgraph.graph_spec.tree import Call, Expr, Ref


def certain_nodes(graph: Graph, outputs: tuple[str, ...]) -> set[str]:
    """The nodes that the outputs need whichever branches are taken."""

    def certain_parents(name: str) -> Iterable[str]:
        formula = graph.nodes[name].formula
        return certain_references(formula) if formula else ()

    return reachable(certain_parents, outputs)


def certain_references(expr: Expr) -> Iterator[str]:
    if isinstance(expr, Ref):
        yield expr.name
    elif isinstance(expr, Call):
        for position, arg in enumerate(expr.args):
            if position not in expr.function.optional:
                yield from certain_references(arg)


def held_unless(passes: Array, value: Any) -> Any:
    """The value, with no derivative where `passes` is false."""
    if isinstance(value, float | np.ndarray):
        return value
    return jnp.where(passes, value, lax.stop_gradient(value))


def sealed(function: Callable[..., Any], elementwise: bool) -> Callable[..., Any]:
    """The function, passing no derivative back from where it has no finite value."""

    def guarded(*args: Any) -> Any:
        finite = jnp.isfinite(function(*args))
        return function(*(held_unless(finite if elementwise else finite.any(), a) for a in args))

    return guarded
