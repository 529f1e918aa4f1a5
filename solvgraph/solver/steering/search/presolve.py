"""Limits and checks that only bound one element of a table of inputs, turned into bounds.

With `holdings + trades >= 0` for twenty classes, nearly all of a generous box has no result, and
the optimum lies on the edge of the rest. Within the narrower box the search has neither trouble.
Only a figure whose formulas show it to be affine becomes a bound, so one slope holds everywhere.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

import numpy as np

from solvgraph.graph_spec.graph import HIDDEN, Graph, Node
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Call, Expr, Number, call
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes import operators as op
from solvgraph.nodes.function import Function
from solvgraph.nodes.library import built_in
from solvgraph.solver.compile.program import binding_checks
from solvgraph.solver.steering.search.affine import affine_nodes
from solvgraph.solver.steering.search.objective import Limit
from solvgraph.solver.steering.search.response_surface import Surface
from solvgraph.solver.steering.search.restriction import Restriction
from solvgraph.solver.ways import takes

_SLACK = f"{HIDDEN}slack"


@dataclass(frozen=True)
class ImpliedBound:
    variable: int
    end: int
    """0 for a lower bound and 1 for an upper one."""
    value: float
    slope: float
    """Of the limited figure by the variable."""
    source: int | str
    """The position of the limit, or the name of the check."""


def presolved(surface: Surface, limits: Sequence[Limit]) -> tuple[Surface, list[ImpliedBound]]:
    """The surface on the narrower box, and the bounds that stand for limits and checks."""
    in_tables = np.array([each.name != each.node for each in surface.variables])
    if surface.is_random or not in_tables.any():
        return surface, []
    every = (*_of_limits(surface, limits), *_of_checks(surface))
    found = [each for each in every if in_tables[each.variable]]
    ends = _narrowed(surface, found)
    found = [each for each in found if ends[0, each.variable] < ends[1, each.variable]]
    takes("presolve", found)
    pairs = map(tuple, _narrowed(surface, found).T.tolist())
    return replace(surface, variables=dict(zip(surface.variables, pairs, strict=True))), found


def _of_limits(surface: Surface, limits: Sequence[Limit]) -> Iterator[ImpliedBound]:
    restriction, spans = surface.restriction, surface.rows.slices
    affine = affine_nodes(restriction.reduced.graph.unlabelled, surface.outputs, restriction.varied)
    rows = {row for name in affine for row in range(spans[name].start, spans[name].stop)}
    own = {at: each for at, each in enumerate(limits) if each.row in rows and each.sense != "=="}
    return _bounds(restriction, surface.inputs(surface.home), list(own.items()))


def _of_checks(surface: Surface) -> Iterator[ImpliedBound]:
    whole, case = surface.restriction, surface.restriction.reduced
    graph, owners = _with_slacks(case.graph.unlabelled, surface.outputs, whole.varied)
    if not owners:
        return iter(())
    slacks = Restriction(case.on(graph), tuple(owners), whole.elements)
    limits = [
        (owners[name], Limit(row, ">=", 0.0))
        for name, span in slacks.probe.results.slices.items()
        for row in range(span.start, span.stop)
    ]
    return _bounds(slacks, surface.inputs(surface.home), limits)


def _bounds(
    restriction: Restriction, x: Floats, limits: Sequence[tuple[int | str, Limit]]
) -> Iterator[ImpliedBound]:
    """Where those of these limits on affine figures are reached that follow a single variable."""
    if not limits:
        return
    reading = restriction.read(x, None, np.eye(x.size))
    for source, limit in limits:
        slopes, excess = reading.slopes[limit.row], reading.values[limit.row] - limit.level
        if len(used := np.flatnonzero(slopes)) == 1 and np.isfinite(excess + slopes.sum()):
            at, slope = int(used[0]), float(slopes[used[0]])
            end = int((slope < 0) == (limit.sense == ">="))
            yield ImpliedBound(at, end, float(x[at] - excess / slope), slope, source)


def _narrowed(surface: Surface, found: Sequence[ImpliedBound]) -> Floats:
    ends = surface.bounds.copy()
    for each in found:
        at = each.end, each.variable
        ends[at] = (min if each.end else max)(ends[at], each.value)
    return ends


@lru_cache(maxsize=32)
def _with_slacks(
    graph: Graph, outputs: tuple[str, ...], varied: tuple[str, ...]
) -> tuple[Graph, dict[str, str]]:
    """The graph with nodes that fail a check where they are negative, and the check of each."""
    nodes, owners = list[Node](), dict[str, str]()
    for check in map(graph.checks.__getitem__, binding_checks(graph, outputs)):
        for slack in (s for part in _operands(check.formula, op.AND) for s in _slacks(part)):
            owners[name := f"{_SLACK}{len(nodes)}"] = check.name
            nodes.append(Node(name, check.place, slack, axes_of(graph, slack)))
    graph = replace(graph.with_nodes(nodes), checks={})
    return graph, {name: owners[name] for name in affine_nodes(graph, tuple(owners), varied)}


def _slacks(condition: Expr) -> Iterator[Expr]:
    """For each inequality among some alternatives: its room, where no other alternative holds."""
    options = _operands(condition, op.OR)
    for each in options:
        if isinstance(each, Call) and each.is_a(op.GREATER, op.AT_LEAST, op.LESS, op.AT_MOST):
            is_rising = each.is_a(op.GREATER, op.AT_LEAST)
            room: Expr = call(op.SUBTRACT, *each.args[:: 1 if is_rising else -1])
            others = (x for x in options if x is not each and not _allows_rounding(x, each))
            yield reduce(lambda rest, other: call(op.IF, other, Number(1.0), rest), others, room)


def _allows_rounding(option: Expr, inequality: Call) -> bool:
    """Whether it is `close` on the inequality's two sides, which moves no edge."""
    sides = option.args[:2] if isinstance(option, Call) and option.is_a(built_in("close")) else ()
    return {*sides} == {*inequality.args}


def _operands(expr: Expr, connective: Function) -> list[Expr]:
    if isinstance(expr, Call) and expr.is_a(connective):
        return [part for arg in expr.args for part in _operands(arg, connective)]
    return [expr]
