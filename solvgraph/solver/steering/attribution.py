"""`diff`: a change split over the inputs, by the gradient integrated along the straight path.

This is the Aumann-Shapley value. The path is cut wherever a switch turns, so that each piece is
smooth and Gauss quadrature is exact to rounding.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from solvgraph.errors import CalculationError, Problem, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats, Given
from solvgraph.solver.basis import basis_of, joint_basis
from solvgraph.solver.derivatives import Query, jacobian, make_query
from solvgraph.solver.probe import Reading
from solvgraph.solver.result import elements
from solvgraph.solver.run import run
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.cautions import caution, listed
from solvgraph.solver.steering.comparable import on_one_model, require_comparable
from solvgraph.solver.steering.figures import level_of, require_single
from solvgraph.solver.switches import WatchedSwitch

SCAN = 64
"""The path is searched for switches in this many parts. Quadrature adapts to any that it misses."""
NARROW, CLOSE = 2.0**-40, 2.0**-22
MOST_BISECTIONS = 20_000
PRECISION = 1e-10
NOTICEABLE = 1e-6
"""The share of all contributions from which a remainder is worth a warning."""
SIMULATED_POINTS = 6

_REMEDY = "Split the change in two, by way of inputs for which the model has a value."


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
    require_single(old.graph, of)
    require_comparable(old, new, (of,))
    first, last = run(old, (of,))[of], run(new, (of,))[of]
    bases = [basis_of(old, (of,)), basis_of(new, (of,))]
    old, new = on_one_model(old, new, of)
    steps: dict[str, float] = {}
    moves: dict[str, tuple[Any, Any]] = {}
    case, reached = old, first
    for name, after, value in _choice_steps(old, new, of):
        steps[name], moves[name] = value - reached, (old.value(name), new.value(name))
        case, reached = after, value
    path = _Path.between(case, new, of)
    split = path.simulated() if path.query.is_random else path.integrated()
    parts = path.query.columns.read(split.parts)
    sums = {name: float(np.sum(part)) + 0.0 for name, part in parts.items()}
    contributions = steps | dict(sorted(sums.items(), key=lambda pair: -abs(pair[1])))
    remainder = last - first - sum(contributions.values())
    errors = None if split.errors is None else path.query.columns.read(split.errors)
    size = sum(map(abs, contributions.values())) + abs(last - first)
    if errors is None and abs(remainder) > NOTICEABLE * size + 1e-13 * abs(first):
        where = f": it jumps at {listed(split.jumps)}" if split.jumps else ""
        caution(f"{remainder:.6g} of the change in {of} belongs to no input{where}.")
    (in_old, in_new), basis = (each.defaults for each in bases), joint_basis(bases)
    return Attribution(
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
        standard_errors=errors and {name: float(np.sum(each)) for name, each in errors.items()},
        _graph=new.graph,
        _basis=replace(
            basis,
            defaults=tuple(name for name in basis.defaults if name not in contributions),
            earlier=bases[0].about,
        ),
    )


def _choice_steps(old: Case, new: Case, of: str) -> Iterator[tuple[str, Case, float]]:
    """Each changed setting, with the case and the value after it."""
    model, given = old.model, dict(old.given)
    # What has no old value at all cannot move there by degrees.
    given = {n: each for n, each in new.given.items() if _has_no_default(new, n)} | given
    case = old
    for name, node in model.inputs.items():
        named = name in old.given or name in new.given
        if not (node.is_setting and named) or case.value(name) == new.value(name):
            continue
        given = _adopted(given, new, [name])
        settings = {n: each for n, each in given.items() if model.nodes[n].is_setting}
        axes = old.remade(settings).graph.axes
        relabelled = {a for a, axis in axes.items() if axis.labels != case.graph.axes[a].labels}
        # Nor can a table whose labels change: it belongs to the step that changes them.
        tables = (n for n in (*given, *new.given) if relabelled.intersection(model.nodes[n].axes))
        given = _adopted(given, new, [n for n in tables if not model.nodes[n].is_setting])
        try:
            case = old.remade(given)
            yield name, case, run(case, (of,))[of]
        except SolvgraphError as error:
            cause = f"the new {name} gives no value together with the old inputs"
            raise CalculationError(Problem(cause, _REMEDY), *error.problems) from None


def _has_no_default(case: Case, name: str) -> bool:
    node = case.model.nodes[name]
    return node.default is None and node.formula is None


def _adopted(given: dict[str, Given], new: Case, names: list[str]) -> dict[str, Given]:
    kept = {name: each for name, each in given.items() if name not in names}
    return kept | {name: new.given[name] for name in names if name in new.given}


@dataclass(frozen=True)
class _Split:
    parts: Floats
    jumps: dict[str, float]
    errors: Floats | None = None


class _Turn(NamedTuple):
    """A place on the path where switches turn, with the values just before and after it."""

    t: float
    before: float
    after: float
    switches: list[WatchedSwitch]


@dataclass(frozen=True)
class _Path:
    start: Case
    end: Case
    query: Query

    @classmethod
    def between(cls, start: Case, end: Case, of: str) -> "_Path":
        behind = start.graph.upstream([of]) | end.graph.upstream([of])
        # An input that follows a formula in only one of the cases is held in both.
        for name in (start.values.keys() ^ end.values.keys()) & behind:
            if start.model.nodes[name].formula:
                start, end = (
                    case.changed({name: _shaped_level(case, name)}) for case in (start, end)
                )
        moved = tuple(
            name
            for name in end.graph.nodes
            if (name in start.values or name in end.values)
            and not any(name not in c.values and _lacks_a_number(c, name) for c in (start, end))
            and not np.array_equal(start.value(name), end.value(name))
        )
        return cls(start.on(end.graph), end, make_query(end.graph, (of,), moved))

    @cached_property
    def move(self) -> Floats:
        moves = (self.end.value(n) - self.start.value(n) for n in self.query.columns.slices)
        return np.concatenate([np.zeros(0), *map(np.ravel, moves)])

    def simulated(self) -> _Split:
        (of,), names = self.query.of, tuple(self.query.columns.slices)
        parts, errors = np.zeros((2, self.move.size))
        points, weights = np.polynomial.legendre.leggauss(SIMULATED_POINTS)
        for t, weight in zip((points + 1) / 2, weights / 2, strict=True) if names else ():
            values = {n: (1 - t) * self.start.value(n) + t * self.end.value(n) for n in names}
            found = jacobian(replace(self.end, values={**self.end.values, **values}), (of,), names)
            if lacking := [n for n in names if np.isnan(found.slopes[of][n]).any()]:
                cause = f"{of} has no derivative by it ({found.methods[of][lacking[0]]})"
                raise CalculationError(
                    Problem(cause, "Change it in a run of its own.", None, lacking[0])
                )
            slopes, spreads = (
                np.concatenate([np.ravel(table[of][name]) for name in names])
                for table in (found.slopes, found.standard_errors)
            )
            parts += weight * slopes * self.move
            errors += weight * spreads * np.abs(self.move)
        return _Split(parts, {}, errors)

    def integrated(self) -> _Split:
        from scipy.integrate import quad_vec

        if not len(self.query.positions[0]):
            return _Split(np.zeros(self.move.size), {})
        scan = [(t, self._reading(t)) for t in np.linspace(0, 1, SCAN + 1).tolist()]
        if outside := [
            t for t, each in scan if (each.verdicts != 1)[self.query.probe.binding].any()
        ]:
            caution(
                f"The model's checks fail at {outside[0]:.0%} of the way from the old inputs to the"
                " new, so the split passes through inputs that make no sense together."
            )
        size = max(abs(each.values[0]) for _, each in scan)
        cuts, jumps = [], dict[str, float]()
        for t, before, after, switches in self._turns(scan):
            cuts.append(t)
            if max(abs(before), abs(after)) > 1e4 * size:
                raise self._no_value(t, f"runs to infinity, where {switches[0].node} passes zero,")
            owner = next((each.node for each in switches if each.kind == "jump"), None)
            if owner and abs(after - before) > 10 * PRECISION * size:
                jumps[owner] = jumps.get(owner, 0.0) + float(after - before)
        parts, _ = quad_vec(
            self._rates, 0, 1, 1e-14 * size or 1e-300, PRECISION, points=cuts, limit=len(cuts) + 400
        )
        return _Split(parts, jumps)

    @cached_property
    def _ends(self) -> tuple[Floats, Floats]:
        return self.query.probe.program.pack(self.start), self.query.probe.program.pack(self.end)

    def _vector(self, t: float) -> Floats:
        start, end = self._ends
        return end if t == 1 else start + t * (end - start)

    def _reading(self, t: float) -> Reading:
        reading = self.query.probe.backward(self._vector(t))
        if not np.isfinite(reading.values[0]):
            raise self._no_value(t, "has no value")
        return reading

    def _rates(self, t: float) -> Floats:
        """How fast each element contributes."""
        (columns, leaves), vector = self.query.positions, self._vector(t)
        slopes = np.zeros(self.move.size)
        slopes[columns] = self._reading(t).slopes[0, leaves]
        slopes[self.move == 0] = 0.0
        for column, leaf in zip(columns, leaves, strict=True) if np.isnan(slopes).any() else ():
            if np.isnan(slopes[column]):
                direction = np.eye(1, vector.size, leaf)[0]
                slopes[column] = self.query.probe.along(vector, direction).slopes[0]
        if np.isnan(slopes).any():
            raise self._no_value(t, "has no derivative")
        return slopes * self.move

    def _turns(self, scan: list[tuple[float, Reading]]) -> Iterator[_Turn]:
        probe, budget = self.query.probe, MOST_BISECTIONS
        sharp = probe.of_kind("jump", "pole")
        for start, end in pairwise(scan):
            # A kink that stays tied only flickers with rounding.
            watched, waiting = sharp | ~(start[1].tied & end[1].tied), [(start, end)]
            while waiting and budget:
                (a, before), (b, after) = waiting.pop()
                turned = watched & (np.abs(np.sign(before.gaps) - np.sign(after.gaps)) > 0)
                if not turned.any():
                    continue
                t, budget = (a + b) / 2, budget - 1
                middle = probe.backward(self._vector(t)) if b - a < CLOSE else self._reading(t)
                # Right on a switch there may be no value, as for x / x. That is close enough.
                if b - a > NARROW and np.isfinite(middle.values[0]):
                    waiting += [((a, before), (t, middle)), ((t, middle), (b, after))]
                else:
                    switches = [probe.owners[index] for index in np.flatnonzero(turned)]
                    yield _Turn(t, before.values[0], after.values[0], switches)

    def _no_value(self, t: float, what: str) -> CalculationError:
        cause = f"it {what} at {t:.1%} of the way from the old inputs to the new"
        return CalculationError(Problem(cause, _REMEDY, None, self.query.of[0]))


def _shaped_level(case: Case, name: str) -> Any:
    level = level_of(case, name).reshape(case.graph.shape(case.graph.nodes[name].axes))
    return level if level.ndim else float(level)


def _lacks_a_number(case: Case, name: str) -> bool:
    """For what a case does not give. Only an input that has no effect can be in this state."""
    return case.graph.nodes[name].default is None or case.graph.nodes[name].formula is not None
