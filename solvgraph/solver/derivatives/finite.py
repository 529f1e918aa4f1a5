"""Finite differences, as a second opinion that uses values alone."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from solvgraph.errors import SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.values import Floats, within_range
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.by_node import shift_name, with_shifts
from solvgraph.solver.derivatives.query import make_query
from solvgraph.solver.run import level_of

STEP = 1e-5
"""As a share of the input. Near the cube root of the machine's precision, as suits central ones."""
SIMULATED_STEP = 1e-2
AT_ZERO = 0.1
"""The size assumed for an input that is zero, unless it is an amount."""


def finite_differences(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Floats:
    """A row for each element of `of`, and a column for each element of `wrt`."""
    query, graph = make_query(case.graph, of, wrt), case.graph
    moved = [name for name in wrt if name in query.upstream]
    computed = tuple(name for name in moved if graph.nodes[name].formula)
    looped = [name for name in computed if name in cycle_members(graph)]
    shifted = case.on(with_shifts(graph, computed))
    results = Packing.of(graph, dict.fromkeys((*of, *looped)))
    matrix = np.zeros((results.size, query.columns.size))
    for name in moved:
        node, levels, at = graph.nodes[name], level_of(case, name), query.columns.slices[name]
        leaf = shift_name(name) if name in computed else name
        for index, level in enumerate(levels.tolist()):
            step = (SIMULATED_STEP if query.is_random else STEP) * (
                abs(level) or _size_of_its_kind(case, node)
            )
            after = _after_a_move(shifted, results, leaf, index)
            matrix[:, at.start + index] = _difference(after, node, level, step)
        if name in looped:
            matrix[:, at] = matrix[:, at] @ np.linalg.pinv(matrix[results.slices[name], at])
    return matrix[: len(query.row_names)]


def _size_of_its_kind(case: Case, node: Node) -> float:
    """For an amount of zero: the middle size of the other inputs in its unit."""
    if not (node.unit and node.unit.style == "amount"):
        return AT_ZERO
    alike = (
        np.abs(case.value(name)).max()
        for name, other in case.graph.inputs.items()
        if other.unit == node.unit and not (other.is_setting or other.formula)
        if name in case.values or other.default is not None
    )
    return float(np.median([each for each in alike if each > 0] or [AT_ZERO]))


def _difference(after: Callable[[float], Floats], node: Node, level: float, step: float) -> Floats:
    """Central, or of the same order from one side where the other has no value."""
    below, above = (
        after(move) if within_range(node, level + move) else np.nan for move in (-step, step)
    )
    slopes = np.asarray((above - below) / (2 * step))
    for move, near in ((step, above), (-step, below)):
        if np.isnan(slopes).any() and np.isfinite(near).any():
            one_sided = (4 * near - 3 * after(0.0) - after(2 * move)) / (2 * move)
            slopes = np.where(np.isnan(slopes), one_sided, slopes)
    return slopes


def _after_a_move(case: Case, results: Packing, leaf: str, index: int) -> Callable[[float], Floats]:
    # Without the checks: an identity need not survive the move of a computed node.
    program = make_program(case.graph, tuple(results.slices), ())

    def values(move: float) -> Floats:
        value = np.array(case.value(leaf), float)
        value.flat[index] += move
        moved = replace(case, values={**case.values, leaf: value if value.ndim else float(value)})
        if not program.is_random:
            outcome = program.evaluate(moved)
        else:
            from solvgraph.solver.simulation.experiment import simulate

            try:
                outcome = simulate(moved, program.outputs, ())
            except SolvgraphError:
                return np.full(results.size, np.nan)
        return np.concatenate([np.ravel(outcome.values[name]) for name in results.slices])

    return values
