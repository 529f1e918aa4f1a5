"""`sweep`: nodes over a grid of one or two inputs, with choices side by side."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problems, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.graph import Choice
from solvgraph.graph_spec.values import Floats, checked_number
from solvgraph.language.messages import Message, joined
from solvgraph.progress import tracked
from solvgraph.solver.basis.result_basis import basis_of, joint_basis
from solvgraph.solver.run import level_of, run
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.figures import Element, find_elements
from solvgraph.warning import collected, warn

MOST_POINTS = 250_000
OK = "ok"


@dataclass(frozen=True, eq=False)
class Sweep(Answer):
    """Each array has a dimension for each of `by`, and then one for each of `vary`."""

    vary: dict[str, Floats]
    by: dict[str, tuple[Choice, ...]]
    values: dict[str, Floats] = field(repr=False)
    """By node, or by element for a node with axes. NaN where `status` gives a cause."""
    status: NDArray[Any] = field(repr=False)
    standard_errors: dict[str, Floats] | None = field(default=None, repr=False)

    def _records(self) -> list[Record]:
        errors = self.standard_errors or {}
        columns = {
            **{name: each.ravel().tolist() for name, each in self.values.items()},
            **{f"{name}:standard_error": each.ravel().tolist() for name, each in errors.items()},
            "status": self.status.ravel().tolist(),
        }
        points = product(*self.by.values(), *(each.tolist() for each in self.vary.values()))
        return [
            dict(zip((*self.by, *self.vary, *columns), (*point, *cells), strict=True))
            for point, *cells in zip(points, *columns.values(), strict=True)
        ]


def sweep(
    case: Case, of: tuple[str, ...], vary: Mapping[str, Floats], by: tuple[str, ...] = ()
) -> Sweep:
    """`vary` may name an element. An input with axes takes each value in all its elements."""
    grids, picked = _checked(case, vary, by)
    choices = {name: case.model.nodes[name].choices for name in by}
    shape = (*map(len, choices.values()), *map(len, grids.values()))
    values: dict[str, Floats] = {}
    errors: dict[str, Floats] = {}
    status, starts = np.full(shape, OK, object), list[Case]()
    points = product(*choices.values(), *(grid.tolist() for grid in grids.values()))
    tables = {each.node: level_of(case, each.node) for each in picked.values()}

    def case_at(point: tuple[Any, ...]) -> Case:
        given = dict(zip((*choices, *grids), point, strict=True))
        for name, each in picked.items():
            start = tables[each.node].reshape(case.graph.shape(case.graph.nodes[each.node].axes))
            given.setdefault(each.node, start.astype(float)).flat[each.position] = given.pop(name)
        return case.changed(given)

    varied = {*choices, *grids, *tables}
    for chosen in product(*choices.values()):
        with suppress(InputError):
            starts.append(case_at((*chosen, *(float(grid[0]) for grid in grids.values()))))
    for start in starts:
        start.require(of)
    basis = joint_basis([basis_of(start, of, varied) for start in starts or [case]])
    with collected() as heard:
        for index, point in tracked(
            "sweep", zip(np.ndindex(shape), points, strict=True), status.size
        ):
            try:
                result = run(here := case_at(point), (), of)
            except SolvgraphError as error:
                status[index] = joined((each.cause for each in error.problems), "; ")
                continue
            status[index] = joined(dict.fromkeys(result.unavailable.values()), "; ") or OK
            for table, found in ((values, result), (errors, result.standard_errors)):
                for name, x in (p for n in found for p in elements(here.graph, n, found[n])):
                    if name not in table:
                        table[name] = np.full(shape, np.nan)
                    table[name][index] = x
    for message in heard:
        warn(message)
    if not values:
        run(
            case_at((*(c[0] for c in choices.values()), *(float(g[0]) for g in grids.values()))), of
        )
    if failed := status[status != OK].tolist():
        warn(
            Message(
                "warnings.points_without_value",
                count=len(failed),
                size=status.size,
                cause=failed[0],
            )
        )
    blank = np.full(shape, np.nan)
    in_order = {
        name: values.get(name, blank)
        for node in of
        for name in [n for n in values if n == node or n.startswith(f"{node}[")] or [node]
    }
    return Sweep(grids, choices, in_order, status, errors or None, _graph=case.graph, _basis=basis)


def _checked(
    case: Case, vary: Mapping[str, Floats], by: tuple[str, ...]
) -> tuple[dict[str, Floats], dict[str, Element]]:
    """The grids by their exact names, and those of them that move a single element."""
    problems, grids, picked = Problems(InputError), {}, dict[str, Element]()
    if len(vary) not in (1, 2):
        problems.add("sweep_dimensions")
    for name in by:
        if not (case.model.nodes[name].choices and case.model.nodes[name].is_input):
            problems.add("by_needs_choice", None, name)
    for text, grid in vary.items():
        with problems.at():
            first, *_ = find_elements(case.graph, text)
            node = case.model.nodes[first.node]
            if node.is_data or node.type == "table":
                raise InputError.of("not_by_degrees", None, node.name)
            if node.choices or (node.is_setting and node.axes):
                remedy = (
                    Message("remedies.use_by")
                    if node.choices
                    else Message("remedies.vary_a_number")
                )
                raise InputError.of("cannot_run_over_range", None, node.name, remedy=remedy)
            for end in (grid.min(), grid.max()):
                checked_number(node, float(end))
            name = first.name if text.rstrip().endswith("]") else node.name
            if name in grids:
                raise InputError.of("varied_twice", None, name)
            grids[name] = grid
            picked |= {name: first} if name != node.name else {}
    if both := {each.node for each in picked.values()}.intersection(grids):
        problems.add("varied_whole_and_element", None, min(both))
    if (count := math.prod(map(len, vary.values()))) > MOST_POINTS:
        problems.add("too_many_points", count=count, most=MOST_POINTS)
    problems.raise_any()
    return grids, picked
