"""`diff`: a change split over the inputs, by the gradient integrated along the straight path.

This is the Aumann-Shapley value.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import CalculationError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message, listed
from solvgraph.progress import activity
from solvgraph.solver.basis.result_basis import basis_of, joint_basis
from solvgraph.solver.run import run
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.comparable import on_one_model, require_comparable
from solvgraph.solver.steering.figures import require_single
from solvgraph.solver.steering.path_integral import (
    SPLIT_IN_TWO,
    StraightPath,
)
from solvgraph.solver.steering.table_steps import after_the_step, moves_in_a_step
from solvgraph.warning import warn

NOTICEABLE = 1e-6
"""The share of all contributions from which a remainder is worth a warning."""


@dataclass(frozen=True, eq=False)
class Attribution(Answer):
    of: str
    old: float
    new: float
    change: float
    contributions: dict[str, float]
    """By each input that differs: choices in the order of their steps, then the rest by size."""
    remainder: float
    """The change less all contributions."""
    jumps: dict[str, float]
    """The parts of the remainder that arise where a condition turns, by the node that holds it."""
    choices: tuple[str, ...]
    moves: dict[str, tuple[Any, Any]] = field(repr=False)
    """The old and the new value of each input that differs."""
    elements: dict[str, float] = field(repr=False)
    """The contributions of inputs with axes, element by element."""
    defaulted: dict[str, str] = field(repr=False)
    """The inputs that differ because one case, `old` or `new`, leaves them at their default."""
    standard_errors: dict[str, float] | None = None
    """Upper bounds, for simulated contributions."""

    def _records(self) -> list[Record]:
        def single(value: Any) -> Any:
            return None if np.ndim(value) else value

        rows = [(name, *map(single, self.moves[name]), x) for name, x in self.contributions.items()]
        rows += [("(remainder)", None, None, self.remainder)]
        rows += [(self.of, self.old, self.new, self.change)]
        records = [dict(zip(("input", "old", "new", "contribution"), r, strict=True)) for r in rows]
        further: dict[str, Any] = {
            "standard_error": self.standard_errors,
            "defaulted": self.defaulted,
        }
        return [
            each | {title: column.get(row[0]) for title, column in further.items() if column}
            for each, row in zip(records, rows, strict=True)
        ]


def attribute(old: Case, new: Case, of: str) -> Attribution:
    """Choices change first, one by one and at the old numbers. Then all numbers move together."""
    return attribute_along_path(old, new, of)[0]


@activity("attribution")
def attribute_along_path(old: Case, new: Case, of: str) -> tuple[Attribution, StraightPath]:
    """With the path on which the numbers have moved."""
    require_single(old.graph, of)
    require_comparable(old, new, (of,))
    first, last = run(old, (of,))[of], run(new, (of,))[of]
    bases = [basis_of(old, (of,)), basis_of(new, (of,))]
    old, new = on_one_model(old, new, of)
    steps: dict[str, float] = {}
    moves: dict[str, tuple[Any, Any]] = {}
    case, reached = old, first
    for name, after, value in choice_steps(old, new, of):
        steps[name], moves[name] = value - reached, (_stated(old, name), _stated(new, name))
        case, reached = after, value
    path = StraightPath.between(case, new, of)
    split = path.simulated() if path.query.is_random else path.integrated
    parts = path.query.columns.read(split.parts)
    sums = {name: float(np.sum(part)) + 0.0 for name, part in parts.items()}
    contributions = steps | dict(sorted(sums.items(), key=lambda pair: -abs(pair[1])))
    remainder = last - first - sum(contributions.values())
    size = sum(map(abs, contributions.values())) + abs(last - first)
    if split.errors is None and abs(remainder) > NOTICEABLE * size + 1e-13 * abs(first):
        where = Message("phrases.jumps_at", jumps=listed(split.jumps)) if split.jumps else ""
        warn(Message("warnings.remainder", remainder=remainder, of=of, where=where))
    (in_old, in_new), basis = (each.defaults for each in bases), joint_basis(bases)
    found = Attribution(
        *(of, first, last, last - first, contributions, remainder, split.jumps, tuple(steps)),
        moves=moves | {name: (path.start.value(name), path.end.value(name)) for name in sums},
        elements={
            label: x
            for name, part in parts.items()
            if np.ndim(part)
            for label, x in elements(new.graph, name, part)
            if x
        },
        defaulted={
            n: "old" if n in in_old else "new" for n in contributions if n in in_old + in_new
        },
        standard_errors=split.errors and {name: float(x) for name, x in split.errors.items()},
        _graph=new.graph,
        _basis=replace(
            basis,
            defaults=tuple(name for name in basis.defaults if name not in contributions),
            earlier=bases[0].about,
        ),
    )
    return found, path


def choice_steps(old: Case, new: Case, of: str) -> Iterator[tuple[str, Case, float]]:
    """Each changed setting, with the case and the value after it."""
    model, given = old.model, dict(old.given)
    # What has no old value at all cannot move there by degrees.
    given = {n: each for n, each in new.given.items() if _has_no_default(new, n)} | given
    case, dated = old, replace(old, about=replace(old.about, date=new.about.date))
    for name, node in model.inputs.items():
        if not moves_in_a_step(new, name) or not _differs(case, new, name):
            continue
        given = _adopted(given, new, [name])
        if name in model.tables:
            given[name] = Given(after_the_step(old, new, name))
        if name in model.tables or node.type == "date":
            old = dated
        settings = {
            n: each
            for n, each in given.items()
            if moves_in_a_step(new, n) and not _lies_along_data(new, n)
        }
        axes = old.remade(settings).graph.axes
        relabelled = {a for a, axis in axes.items() if axis.labels != case.graph.axes[a].labels}
        # Nor can a table whose labels change: it belongs to the step that changes them.
        tables = (n for n in (*given, *new.given) if relabelled.intersection(model.nodes[n].axes))
        given = _adopted(given, new, [n for n in tables if not model.nodes[n].is_setting])
        try:
            case = old.remade(given)
            yield name, case, run(case, (of,))[of]
        except SolvgraphError as error:
            raise CalculationError(
                Problem("choice_step_fails", name=name, remedy=SPLIT_IN_TWO), *error.problems
            ) from None


def _differs(case: Case, new: Case, name: str) -> bool:
    node, named = case.model.nodes[name], name in case.given or name in new.given
    if name in case.model.tables:
        before, after = case.data.records[name], after_the_step(case, new, name)
        return not before.same_as(after) or bool(after.dated and case.about.date != new.about.date)
    if node.is_setting:
        return named and case.value(name) != new.value(name)
    if not (named or node.published_as):
        return False
    before, after = (np.asarray(_stated(each, name), object).tolist() for each in (case, new))
    return repr(before) != repr(after)


def _stated(case: Case, name: str) -> Any:
    """An input's value as the user knows it. None if it has none of its own."""
    node = case.graph.nodes[name]
    has_value = name in case.values or (node.default is not None and name not in case.graph.absent)
    return case.written(name, case.value(name)) if has_value else None


def _lies_along_data(case: Case, name: str) -> bool:
    return any(case.model.axis(axis).kind != "plain" for axis in case.model.nodes[name].axes)


def _has_no_default(case: Case, name: str) -> bool:
    node = case.model.nodes[name]
    return node.default is None and node.formula is None and not node.table


def _adopted(given: dict[str, Given], new: Case, names: list[str]) -> dict[str, Given]:
    kept = {name: each for name, each in given.items() if name not in names}
    return kept | {name: new.given[name] for name in names if name in new.given}
