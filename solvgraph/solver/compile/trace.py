"""Running a plan on JAX values: one case, and one path of it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import jax.numpy as jnp
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Ref
from solvgraph.solver.compile.implicit import solve_cycle, solve_root
from solvgraph.solver.compile.plan import (
    Block,
    Cycle,
    Recursion,
    Root,
    make_plan,
)
from solvgraph.solver.compile.root_finding.convergence import Convergence
from solvgraph.solver.compile.scan import run_recursion
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.tracer import Modes, Tracer


class Traced(NamedTuple):
    values: dict[str, Array]
    cycles: dict[tuple[str, ...], Convergence]
    """By the members of each cycle or root. Within a recursion, its worst period."""


def trace(
    graph: Graph,
    leaves: Mapping[str, Any],
    outputs: tuple[str, ...],
    *,
    derivatives: Modes = "any",
    record: bool = False,
    hasty: bool = False,
    survey: bool = False,
    compiles: bool = True,
    innermost: str | None = None,
) -> Traced:
    """Evaluate the outputs of a specialised graph. A cycle without a solution gives NaN.

    `leaves` holds, in the shape of its axes, each input that is needed, and any other node whose
    value is already known. `record` keeps Newton's steps. With `hasty` a cycle that needs damping
    gives NaN too. A `survey` looks for the other solutions of small cycles and roots. `innermost`
    is the axis of a chunk's rows, or of a tile's paths.
    Unless XLA `compiles` it, the trace needs no guards against rearranged arithmetic.
    """
    known = {
        name: Tensor(jnp.asarray(value, float), graph.nodes[name].axes)
        for name, value in leaves.items()
    }
    manner = (derivatives, _run_block, record, hasty, survey, compiles)
    tracer = Tracer(graph, known, frozenset(leaves), *manner, innermost=innermost)
    tracer.run(make_plan(graph, outputs, leaves.keys()))
    values = {name: tracer.array(Ref(name), graph.nodes[name].axes) for name in outputs}
    return Traced(values, tracer.cycles)


def _run_block(tracer: Tracer, block: Block) -> None:
    match block:
        case Cycle():
            solve_cycle(tracer, block)
        case Root():
            solve_root(tracer, block)
        case Recursion():
            run_recursion(tracer, block)
