"""`stress`: some figures in each of several named cases, each revalued in full."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from solvgraph.errors import SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.language.messages import Message, listed
from solvgraph.progress import tracked
from solvgraph.solver.basis.result_basis import basis_of, joint_basis
from solvgraph.solver.result import Result
from solvgraph.solver.run import run
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.sweep import OK
from solvgraph.solver.workers import map_ordered
from solvgraph.warning import collected, overheard, warn

MOST_CAUSES = 3

Figures = dict[str, float]
"""By node, or by element for a node with axes."""


@dataclass(frozen=True, eq=False)
class StressTable(Answer):
    base: Figures
    cases: dict[str, Figures]
    """By title. NaN where `status` gives a cause."""
    status: dict[str, str]
    standard_errors: dict[str, dict[str, Figures] | Figures] | None = field(repr=False)
    """Under `base` and `cases`, where figures are simulated."""
    _warnings: dict[str, list[str]] = field(repr=False)
    """What a case warns of and the base case does not."""
    _errors: dict[str | None, Figures] = field(repr=False)
    """The standard errors by title, and those of the base case under None."""
    _moved: tuple[str, ...] = field(repr=False)
    """The inputs and nodes that some case sets."""

    def _records(self) -> list[Record]:
        def record(key: str | None, title: str, figures: Figures, status: str) -> Record:
            own = self._errors.get(key, {})
            errors = {f"{name}:standard_error": own.get(name) for name in self._errors[None]}
            # A model's own name wins over the title of a column.
            first, last = (f"# {x}" if x in figures else x for x in ("case", "status"))
            return {first: title, **figures, **errors, last: status}

        rows = (record(title, title, own, self.status[title]) for title, own in self.cases.items())
        return [record(None, Message("steering.base_case"), self.base, OK), *rows]


@dataclass(frozen=True)
class _Valuation:
    figures: Figures
    errors: Figures
    status: str
    warnings: list[str]


def stress(
    base: Case,
    cases: Mapping[str, Case | SolvgraphError],
    of: tuple[str, ...],
    optional: tuple[str, ...] = (),
) -> StressTable:
    """An error stands for a case that could not be made. The base case must have a result.

    Those of `of` that are `optional` are left out if the base case has no value for them.
    """
    with overheard() as usual:
        result = run(base, tuple(name for name in of if name not in optional), optional)
    of, first = tuple(name for name in of if name in result), _valuation(result, [])
    blank = dict.fromkeys((n for name in of for n, _ in _elements(result, name)), math.nan)
    # The cases are spread over a cluster, so the paths of each stay where it runs.
    cluster, work = base.sampling.cluster, partial(_evaluated, of)
    found = map_ordered(work, cases.values(), cluster) if cluster else map(work, cases.values())
    rows = dict(zip(cases, tracked("cases", found, len(cases)), strict=True))
    own = {title: [x for x in row.warnings if x not in usual] for title, row in rows.items()}
    for title, row in rows.items():
        if row.status != OK:
            warn(Message("warnings.case_without_result", title=title, cause=row.status))
    for text in dict.fromkeys(text for texts in own.values() for text in texts):
        if len(titles := [title for title in own if text in own[title]]) == 1:
            warn(Message("warnings.in_case", title=titles[0], text=text))
        else:
            warn(Message("warnings.in_cases", titles=listed(titles), text=text))
    errors = {title: row.errors for title, row in rows.items()}
    sound = [case for t, case in cases.items() if isinstance(case, Case) and rows[t].figures]
    moved = (n for case in sound for n, x in case.given.items() if x is not base.given.get(n))
    basis = basis_of(base, of)
    joint = joint_basis([*(basis_of(case, of) for case in sound), basis])
    further = not basis.is_example and {*joint.example_figures} > {*basis.example_figures}
    return StressTable(
        {name: first.figures[name] for name in blank},
        {t: {name: row.figures.get(name, math.nan) for name in blank} for t, row in rows.items()},
        {title: row.status for title, row in rows.items()},
        {"base": first.errors, "cases": errors} if first.errors else None,
        {title: texts for title, texts in own.items() if texts},
        dict([(None, first.errors), *errors.items()]),
        tuple(dict.fromkeys(moved)),
        _graph=base.graph,
        # What a case sets is its purpose, and no figure that the user has mixed in or pinned.
        _basis=replace(
            joint, pins=basis.pins, mixed=basis.mixed or further, is_example=basis.is_example
        ),
    )


def _evaluated(of: tuple[str, ...], case: Case | SolvgraphError) -> _Valuation:
    if isinstance(case, SolvgraphError):
        return _failed(case)
    try:
        with collected() as heard:
            result = run(replace(case, sampling=replace(case.sampling, cluster=None)), of)
    except SolvgraphError as error:
        return _failed(error)
    return _valuation(result, heard)


def _failed(error: SolvgraphError) -> _Valuation:
    return _Valuation(
        {}, {}, listed((each.reason for each in error.problems), MOST_CAUSES, "; "), []
    )


def _valuation(result: Result, warnings: list[str]) -> _Valuation:
    graph = result.case.graph
    errors = (p for name, x in result.standard_errors.items() for p in elements(graph, name, x))
    figures = (pair for name in result for pair in _elements(result, name))
    return _Valuation(dict(figures), dict(errors), OK, warnings)


def _elements(result: Result, name: str) -> list[tuple[str, float]]:
    return list(elements(result.case.graph, name, result[name]))
