"""The results of `optimize`, `frontier`, `seek` and `reverse_stress`."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.steering.answer import Answer, Record


@dataclass(frozen=True)
class Bound:
    lower: float
    upper: float
    binding: str | None
    """`lower` or `upper`, if the optimum lies on one."""
    shadow_price: float
    """The slope of the best objective by that bound."""


@dataclass(frozen=True)
class Constraint:
    constraint: str
    node: str
    sense: str
    level: float
    start: float
    value: float
    binding: bool
    shadow_price: float
    """The slope of the best objective by the level."""


@dataclass(frozen=True)
class FreshPaths:
    """The objective and the constrained nodes at an optimum, on paths that the search never saw."""

    seed: int
    values: dict[str, float]
    standard_errors: dict[str, float]


@dataclass(frozen=True, eq=False)
class Optimum(Answer):
    of: str
    sense: str
    optimum: dict[str, float]
    objective: float
    converged: bool
    start: dict[str, float]
    start_objective: float
    bounds: dict[str, Bound]
    constraints: tuple[Constraint, ...]
    kinks: tuple[str, ...]
    """The nodes at a switch on which the optimum lies."""
    checks: tuple[str, ...]
    """The model's checks at whose edge it lies."""
    standard_error: float | None = None
    before: dict[str, float] | None = None
    """The figures that the model's layout lists under `before_and_after`, at the start."""
    after: dict[str, float] | None = None
    """The same at the optimum."""
    fresh_paths: FreshPaths | None = None

    def _records(self) -> list[Record]:
        rows: list[tuple[object, ...]] = [
            ("objective", self.of, self.start_objective, self.objective)
        ]
        for name, bound in self.bounds.items():
            ends = (bound.lower, bound.upper, bool(bound.binding), bound.shadow_price)
            rows.append(("input", name, self.start[name], self.optimum[name], *ends))
        for each in self.constraints:
            lower, upper = (None if each.sense == sign else each.level for sign in ("<=", ">="))
            limits = (lower, upper, each.binding, each.shadow_price)
            rows.append(("constraint", each.node, each.start, each.value, *limits))
        rows += [("kink", name, *[None] * 4, True) for name in self.kinks]
        rows += [("check", name, *[None] * 4, True) for name in self.checks]
        before = self.before or {}
        rows += [("figure", name, before.get(name), x) for name, x in (self.after or {}).items()]
        titles = ("kind", "name", "start", "optimum", "lower", "upper", "binding", "shadow_price")
        records = [dict.fromkeys(titles) | dict(zip(titles, row, strict=False)) for row in rows]
        if self.standard_error is not None:
            records[0]["standard_error"] = self.standard_error
        for name, value in self.fresh_paths.values.items() if self.fresh_paths else ():
            own = {"kind": "fresh_paths", "name": name, "optimum": value}
            error = self.fresh_paths and self.fresh_paths.standard_errors[name]
            records.append(dict.fromkeys(titles) | own | {"standard_error": error})
        return records


@dataclass(frozen=True, eq=False)
class Frontier(Answer):
    """One entry a level in each array. NaN where `status` gives a cause."""

    of: str
    sense: str
    constraint: str
    node: str
    """What the constraint bounds."""
    levels: Floats
    objective: Floats
    optimum: dict[str, Floats]
    values: Floats
    """Of `node` at each optimum."""
    shadow_prices: Floats
    status: tuple[str, ...]
    standard_errors: Floats | None = None
    before: dict[str, float] | None = None
    """The figures that the model's layout lists under `before_and_after`, at the start."""
    after: dict[str, Floats] | None = None
    """The same at each optimum."""

    @classmethod
    def through(
        cls,
        optima: Sequence[Optimum | None],
        levels: Floats,
        status: Sequence[str],
        node: str,
        sense: str,
    ) -> "Frontier":
        """The moving constraint is the last of each optimum's."""
        first = next(filter(None, optima))

        def column(read: Callable[[Optimum], float | None]) -> Floats:
            return np.array([read(each) if each else math.nan for each in optima], float)

        inputs = [list(each.optimum.values()) if each else None for each in optima]
        table = np.array([row or [math.nan] * len(first.optimum) for row in inputs])
        figures = [each.after or {} if each else {} for each in optima]
        after = {
            n: np.array([each.get(n, math.nan) for each in figures]) for n in first.after or ()
        }
        return cls(
            *(first.of, first.sense, f"{node} {sense}", node, levels),
            objective=column(lambda each: each.objective),
            optimum=dict(zip(first.optimum, table.T, strict=True)),
            values=column(lambda each: each.constraints[-1].value),
            shadow_prices=column(lambda each: each.constraints[-1].shadow_price),
            status=tuple(status),
            standard_errors=None
            if first.standard_error is None
            else column(lambda each: each.standard_error),
            before=first.before,
            after=after or None,
            _graph=first._graph,
            _basis=first._basis,
        )

    def _records(self) -> list[Record]:
        columns = {"level": self.levels, self.of: self.objective, self.node: self.values}
        columns |= {**self.optimum, "shadow_price": self.shadow_prices}
        if self.standard_errors is not None:
            columns["standard_error"] = self.standard_errors
        columns |= {name: each for name, each in (self.after or {}).items() if name not in columns}
        return [
            {name: float(column[index]) for name, column in columns.items()} | {"status": status}
            for index, status in enumerate(self.status)
        ]


@dataclass(frozen=True, eq=False)
class Solution(Answer):
    """Inputs at which nodes reach their targets."""

    optimum: dict[str, float]
    converged: bool
    start: dict[str, float]
    targets: dict[str, float]
    values: dict[str, float]
    """Of the targets' nodes at the optimum."""
    start_values: dict[str, float]
    alternatives: tuple[float, ...] | None = None
    """For one input: the other solutions that were found, further from the start."""
    moves: dict[str, float] | None = None
    """In each input's own scale."""
    distance: float | None = None
    """The length of the joint move, in those scales."""
    standard_errors: dict[str, float] | None = None

    def _records(self) -> list[Record]:
        records = []
        for kind, starts, ends in (
            ("target", self.start_values, self.values),
            ("input", self.start, self.optimum),
        ):
            further = {"target": self.targets, "standard_error": self.standard_errors}
            for name, start in starts.items():
                columns = further if kind == "target" else {"move": self.moves}
                known = {title: each[name] for title, each in columns.items() if each}
                records.append(
                    {"kind": kind, "name": name, "start": start, "end": ends[name], **known}
                )
        return records
