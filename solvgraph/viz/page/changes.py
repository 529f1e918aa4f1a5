"""What has changed since an earlier set of inputs, and why."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solvgraph.errors import CalculationError, SolvgraphWarning
from solvgraph.graph_spec.case import Case
from solvgraph.solver.steering.attribution import attribute
from solvgraph.viz.graph.survey import Survey
from solvgraph.viz.page.summary import Exhibit, Line, bridge, headline_of

MOST_STEPS = 12
MOST_WATERFALLS = 2
"""Each compiles a program of its own."""


@dataclass(frozen=True)
class Move:
    node: str
    old: str
    new: str
    change: str


@dataclass(frozen=True)
class Reasons:
    move: Move
    waterfall: Exhibit | None
    cautions: list[str]


@dataclass(frozen=True)
class Changes:
    inputs: list[Move]
    results: list[Move]
    reasons: list[Reasons]


def changes(
    before: Survey, now: Survey, cases: tuple[Case, Case], say: Callable[..., str]
) -> Changes:
    graph, headline = now.graph, headline_of(now.graph)

    def differs(name: str) -> bool:
        return not np.array_equal(before.value(name), now.value(name))

    inputs = [n for n in graph.nodes if (n in before.given or n in now.given) and differs(n)]
    totals = (side.total for table in graph.layout.tables for side in table.sides if side.total)
    figures = dict.fromkeys((*headline, *totals))
    chief = dict.fromkeys((*headline[:1], *graph.layout.tornado, *headline))
    explained = [n for n in chief if differs(n) and _amount(before, now, n) is not None]
    return Changes(
        [_move(before, now, name, precise=True) for name in inputs],
        [_move(before, now, name) for name in figures],
        [_reasons(_move(before, now, n), now, cases, say) for n in explained[:MOST_WATERFALLS]],
    )


def _amount(before: Survey, now: Survey, name: str) -> float | None:
    old, new = before.value(name), now.value(name)
    numbers = isinstance(old, float) and isinstance(new, float)
    return new - old if numbers and not now.graph.nodes[name].choices else None


def _move(before: Survey, now: Survey, name: str, precise: bool = False) -> Move:
    old, new = (x.precise(name, scaled=True) if precise else x.figure(name) for x in (before, now))
    amount = _amount(before, now, name)
    return Move(name, old, new, "" if amount is None else now.change(name, amount, None))


def _reasons(move: Move, now: Survey, cases: tuple[Case, Case], say: Callable[..., str]) -> Reasons:
    def step(node: str | None, title: str, amount: float) -> Line:
        return Line(node, title, now.change(move.node, amount, None), amount)

    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always", SolvgraphWarning)
        try:
            split = attribute(*cases, move.node)
        except CalculationError as error:
            return Reasons(move, None, [say("no_split", error.problems[0].cause)])
    parts = [(name, amount) for name, amount in split.contributions.items() if amount]
    steps = [step(name, now.full_title(name), amount) for name, amount in parts[:MOST_STEPS]]
    if others := parts[MOST_STEPS:]:
        steps.append(step(None, say("other_inputs", len(others)), sum(x for _, x in others)))
    if abs(split.remainder) > 1e-7 * sum(abs(x) for x in (split.change, *dict(parts).values())):
        steps.append(step(None, say("rest"), split.remainder))
    cautions = [str(each.message) for each in heard if each.category is SolvgraphWarning]
    waterfall = bridge("", steps, step(None, say("change"), split.change))
    return Reasons(move, waterfall, list(dict.fromkeys(cautions)))
