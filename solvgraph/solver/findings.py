"""Setting the figures that a form prints beside those that the model computes."""

import math
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.forms import Content, FormCell
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.unit import in_percent
from solvgraph.graph_spec.values import Floats, Given
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.result import Comparison

IMMATERIAL = 1e-4
"""A difference below this share of the printed figure is never a finding."""
NOISE = 1e-12
"""Digits below this share of the largest amount are a spreadsheet's rounding errors."""

Evaluate = Callable[[Mapping[str, Floats]], Mapping[str, Floats]]
"""From a column of values for each input to one for each node."""


def comparisons_of(case: Case) -> tuple[Comparison, ...]:
    """For each printed cell of the case whose node has all its inputs."""
    graph = case.graph
    contents = graph.forms.computed
    printed = {c: x for c, x in case.printed.items() if not graph.missing((contents[c].node,))}
    if not printed:
        return ()
    nodes = tuple(dict.fromkeys(each.node for each in contents.values()))
    program = make_program(graph, tuple(n for n in nodes if not graph.missing((n,))), ())

    def evaluate(columns: Mapping[str, Floats]) -> dict[str, Floats]:
        rows = (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
        outcomes = [program.evaluate(case.changed(row)).values for row in rows]
        return {name: np.array([each[name] for each in outcomes]) for name in program.outputs}

    inputs = {n: float(case.values[n]) for n in graph.forms.given.values() if n in case.values}
    return compared(graph, inputs, printed, program.evaluate(case).values, evaluate)


def compared(
    graph: Graph,
    inputs: Mapping[str, float],
    printed: Mapping[FormCell, Given],
    values: Mapping[str, Any],
    evaluate: Evaluate,
) -> tuple[Comparison, ...]:
    """The tolerance adds up what rounding each input, and the printed figure, can do at most."""
    contents = {cell: each for cell, each in graph.forms.computed.items() if cell in printed}
    shares = {cell for cell, each in contents.items() if _is_share(graph, each)}
    amounts = [printed[cell].value for cell in contents.keys() - shares]
    amounts += inputs.values()
    step = max(_last_digit(amounts), NOISE * max(map(abs, amounts), default=0))
    moved: Mapping[str, Floats] | None = None
    found = []
    for cell, content in contents.items():
        figure, own_step = printed[cell].value, step
        if not math.isfinite(value := float(cell_value(graph, content, values))):
            continue
        if cell in shares:
            # Reports print 164% also as 164, under a title that says percent.
            in_percent = abs(figure / 100 - value) < min(abs(figure - value), abs(value) / 2)
            own_step = (
                _last_digit([figure]) / 100 if in_percent else min(_last_digit([figure]), 0.01)
            )
            figure = float(Decimal(repr(figure)) / 100) if in_percent else figure
        tolerance = max(own_step / 2, IMMATERIAL * abs(figure))
        if abs(value - figure) > tolerance and inputs:
            moved = moved or evaluate(_each_moved(inputs, step / 2))
            effects = np.nansum(np.abs(cell_value(graph, content, moved) - value))
            tolerance = max(tolerance, own_step / 2 + float(effects))
        found.append(Comparison(str(cell), content.node, figure, value, tolerance))
    return tuple(found)


def cell_value(graph: Graph, content: Content, values: Mapping[str, Any]) -> Any:
    """What a cell holds, from the value of its node or from a column of them."""
    value = values[content.node]
    if content.label is not None:
        labels = graph.axis(graph.nodes[content.node].axes[0]).labels
        value = np.asarray(value)[..., labels.index(content.label)]
    return content.sign * value


def _is_share(graph: Graph, content: Content) -> bool:
    return in_percent(graph.nodes[content.node].unit)


def _last_digit(numbers: Iterable[float]) -> float:
    """The place to which all these numbers are rounded. Whole numbers count as exact to one."""
    exponents = (Decimal(repr(number)).normalize().as_tuple().exponent for number in numbers)
    return 10.0 ** min([0, *map(int, exponents)])


def _each_moved(inputs: Mapping[str, float], by: float) -> dict[str, Floats]:
    """One row for each input, in which it alone is moved. An empty cell was not rounded."""
    steps = by * np.eye(len(inputs))
    return {n: x + steps[at] * (x != 0) for at, (n, x) in enumerate(inputs.items())}
