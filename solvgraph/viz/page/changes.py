"""What has changed since an earlier set of inputs, and why."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvgraph.errors import CalculationError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language.messages import translated
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.steering.diff import attribute
from solvgraph.solver.steering.flows import Flows, flows
from solvgraph.viz.element_words import ElementWords
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.maths import value_text
from solvgraph.viz.node_words import data_cell
from solvgraph.viz.page.summary import Exhibit, SummaryLine, bridge
from solvgraph.warning import collected

MOST_STEPS = 12
MOST_ELEMENTS = 12
"""So many changed elements of one input have a row each."""
MOST_WATERFALLS = 2
"""Each compiles a program of its own. A costly model gets one."""


@dataclass(frozen=True)
class HeadlineChange:
    node: str
    old: str
    new: str
    change: str
    element: str = ""
    """Which element or row of the node it is, if not the whole."""


@dataclass(frozen=True)
class Reasons:
    move: HeadlineChange
    waterfall: Exhibit | None
    cautions: list[str]


@dataclass(frozen=True)
class Changes:
    inputs: list[HeadlineChange]
    results: list[HeadlineChange]
    reasons: list[Reasons]


def changes(
    before: GraphFacts,
    now: GraphFacts,
    cases: tuple[Case, Case],
    say: Callable[..., str],
    split: bool = True,
) -> Changes:
    """Without `split` it lacks the reasons, which take longest."""
    graph, headline = now.graph, headline_of(now.graph)

    def differs(name: str) -> bool:
        return not np.array_equal(before.value(name), now.value(name))

    inputs = [n for n in graph.nodes if (n in before.given or n in now.given) and differs(n)]
    totals = (side.total for table in graph.layout.tables for side in table.sides if side.total)
    figures = dict.fromkeys((*headline, *totals))
    chief = dict.fromkeys((*graph.layout.tornado, *headline) if split else ())
    explained = [n for n in chief if differs(n) and _amount(before, now, n) is not None]
    return Changes(
        [each for name in inputs for each in _input_moves(before, now, cases[1], name, say)],
        [_move(before, now, name) for name in figures],
        [_reasons(_move(before, now, n), now, cases, say) for n in affordable(now, explained)],
    )


def moved(before: GraphFacts | None, now: GraphFacts, name: str | None, sign: int = 1) -> str:
    """By how much a single number has changed. Empty if that does not show in its digits."""
    if before is None or name is None or not (amount := _amount(before, now, name)):
        return ""
    return "" if before.figure(name) == now.figure(name) else now.change(name, sign * amount, None)


def changed_among(before: GraphFacts, now: GraphFacts, names: Iterable[str]) -> list[str]:
    return [name for name in names if _amount(before, now, name)]


def affordable(now: GraphFacts, names: list[str]) -> list[str]:
    """Those of the changed figures whose change a page splits."""
    is_costly = names and make_program(now.graph, (names[0],), ()).is_costly
    return names[: 1 if is_costly else MOST_WATERFALLS]


def differences(cases: tuple[Case, Case], targets: Iterable[str]) -> dict[str, Flows]:
    """For the graph. Why a change cannot be split, or needs care, stands beside its waterfall."""
    found = {}
    for name in targets:
        with collected() as heard, suppress(CalculationError):
            found[name] = replace(flows(*cases, name), warnings=tuple(heard))
    return found


def _amount(before: GraphFacts, now: GraphFacts, name: str) -> float | None:
    old, new = before.value(name), now.value(name)
    numbers = isinstance(old, float) and isinstance(new, float)
    return new - old if numbers and not now.graph.nodes[name].choices else None


def _move(before: GraphFacts, now: GraphFacts, name: str, precise: bool = False) -> HeadlineChange:
    old, new = (x.precise(name, scaled=True) if precise else x.figure(name) for x in (before, now))
    amount = _amount(before, now, name)
    return HeadlineChange(name, old, new, "" if amount is None else now.change(name, amount, None))


def _input_moves(
    before: GraphFacts, now: GraphFacts, case: Case, name: str, say: Callable[..., str]
) -> Iterator[HeadlineChange]:
    """One for each element that has changed, where both cases have the same elements."""
    node, old, new = now.graph.nodes[name], before.value(name), now.value(name)
    same = all(before.graph.axis(x).labels == now.graph.axis(x).labels for x in node.axes)
    if not (node.axes and same) or node.is_setting or old is None or new is None:
        yield _move(before, now, name, precise=True)
        return
    old, new, words = np.ravel(old), np.ravel(new), ElementWords(case, node, now.lang)
    # A cell that is empty on both sides has not changed.
    changed = np.flatnonzero((old != new) & ((old == old) | (new == new))).tolist()

    def shown(cell: Any) -> str:
        if node.is_data:
            return data_cell(now.graph, node, cell, now.lang) or "–"
        return value_text(now.scale.of(cell, node.unit), node.unit, now.lang)

    for at in changed[:MOST_ELEMENTS]:
        ends = old.item(at), new.item(at)
        move = "" if node.is_data else now.change(name, ends[1] - ends[0], None)
        element = " · ".join(filter(None, (words.title(at), words.about(at))))
        yield HeadlineChange(name, shown(ends[0]), shown(ends[1]), move, element)
    if rest := changed[MOST_ELEMENTS:]:
        yield HeadlineChange(name, "", "", "", say("more_elements", len(rest)))


def _reasons(
    move: HeadlineChange, now: GraphFacts, cases: tuple[Case, Case], say: Callable[..., str]
) -> Reasons:
    def step(node: str | None, title: str, amount: float) -> SummaryLine:
        return SummaryLine(node, title, now.change(move.node, amount, None), amount)

    if (known := now.flows.get(move.node)) and known.split:
        split, heard = known.split, list(known.warnings)
    else:
        with collected() as heard:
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
    waterfall = bridge("", steps, step(None, say("change"), split.change))
    return Reasons(move, waterfall, [translated(text, now.lang) for text in heard])
