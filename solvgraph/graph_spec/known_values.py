"""Working out a formula that rests on numbers and labels alone, such as `min(term + 1, 30)`."""

import math

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Number, Ref
from solvgraph.graph_spec.values import Floats

MOST_ELEMENTS = 100_000
MOST_NODES = 16
"""Such formulas are short. One that leads through more nodes is left to the solver."""


def known_value(graph: Graph, expr: Expr) -> Floats | None:
    """The value along `axes_of(expr)` in a specialised graph. None if it needs an input."""
    axes = axes_of(graph, expr)
    if not 0 < math.prod(graph.shape(axes)) <= MOST_ELEMENTS:
        return None
    found = _along(graph, expr, axes, [MOST_NODES])
    return None if found is None else np.broadcast_to(found, graph.shape(axes))


def _along(graph: Graph, expr: Expr, axes: Axes, nodes_left: list[int]) -> Floats | None:
    if isinstance(expr, Number):
        return np.array(expr.value)
    if isinstance(expr, Labels) and graph.axis(expr.axis).numeric:
        shape = [-1 if axis == expr.axis else 1 for axis in axes]
        return np.array(graph.axis(expr.axis).labels, float).reshape(shape)
    if isinstance(expr, Ref) and (formula := graph.nodes[expr.name].formula) and nodes_left[0]:
        nodes_left[0] -= 1
        return _along(graph, formula, axes, nodes_left)
    if not isinstance(expr, Call) or expr.takes or not expr.function.constant:
        return None
    args = []
    for arg in expr.args:
        if (value := _along(graph, arg, axes, nodes_left)) is None or not np.isfinite(value).all():
            return None
        args.append(value)
    found: Floats = np.vectorize(expr.function.constant, [float])(*args)
    return found
