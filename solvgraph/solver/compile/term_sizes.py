"""The size of the terms that cancel in a cycle, which bounds its rounding error.

A profit of 500 that is left of assets of 1e11 is only known to 1e-5. To learn that, each sum in the
cycle has a term multiplied by 1 + w·z. At z = 0 no value changes, and the derivative by z adds up
the terms, each weighted with its effect on the result and so in the result's unit. The weights w
differ, so that the terms do not cancel here too.
"""

from dataclasses import replace
from itertools import cycle as in_turn

import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Call, Expr, Ref, call, references, rewrite
from solvgraph.nodes.operators import ADD, MULTIPLY, SUBTRACT
from solvgraph.solver.compile.plan import HIDDEN, Assign, Cycle
from solvgraph.solver.compile.tensor import Tensor

_WEIGHTS = np.sqrt([2.0, 5.0, 11.0])


def with_factors(graph: Graph, cycle: Cycle, zero: Tensor) -> tuple[Cycle, dict[str, Tensor]]:
    """The cycle with factors on its terms, and their values. `zero` has its separate axes."""
    inside = {*(tear.name for tear in cycle.tears)}
    turns, factors = in_turn(_WEIGHTS.tolist()), dict[str, Tensor]()

    def factor(along: Axes) -> Ref:
        weight = next(turns)
        name, axes = f"{HIDDEN}term{weight}{along}", (*along, *zero.axes)
        if name not in factors:
            weights: Array | np.ndarray | float = weight
            if along:
                irregular = 1.5 + np.cos(np.arange(graph.shape(along)[0]) ** 2.0)
                weights = Tensor(weight * irregular, along).aligned(axes)
            factors[name] = Tensor(1 + weights * zero.aligned(axes), axes)
        return Ref(name)

    def depends(expr: Expr) -> bool:
        return not inside.isdisjoint(references(expr))

    def scaled(part: Expr) -> Expr:
        if not isinstance(part, Call) or not part.args:
            return part
        # The first term is enough: where two cancel, they are of one size.
        first, along = part.args[0], part.takes[0][:1] if part.takes else ()
        if depends(first) if along else part.is_a(ADD, SUBTRACT) and depends(part):
            return replace(part, args=(call(MULTIPLY, first, factor(along)), *part.args[1:]))
        return part

    body = []
    for step in cycle.body:
        assert isinstance(step, Assign), "roots and recursions are solved around cycles"
        body.append(replace(step, formula=rewrite(step.formula, scaled)))
        if depends(step.formula):
            inside.add(step.name)
    return replace(cycle, body=tuple(body)), factors
