"""What the page works out beyond the case itself: tornadoes and sweeps."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solvgraph.errors import SolvgraphError
from solvgraph.files.write.basis_words import notes_on
from solvgraph.graph_spec import layout
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language.messages import translated
from solvgraph.progress import checkpoint
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.edge_effects import effects, thinned
from solvgraph.solver.run import run
from solvgraph.solver.steering.sweep import sweep
from solvgraph.solver.ways import takes
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page import charts
from solvgraph.viz.scale import is_money
from solvgraph.warning import collected

MOVE = 0.1
"""A tornado moves each input down and up by this share of its size, or by its declared step."""
MOST_BARS = 12
MOST_RUN = 16
"""So many inputs are run for those bars where runs are costly, picked by their slopes."""
MOST_LINES = 6
POINTS, SIMULATED_POINTS = 57, 9


@dataclass(frozen=True)
class Swing:
    """What one input does, first lower and then higher."""

    node: str
    range: str
    texts: list[str]
    spans: list[charts.Span | None]

    @property
    def has_gap(self) -> bool:
        return None in self.spans


@dataclass(frozen=True)
class Tornado:
    target: str
    swings: list[Swing]
    count: int
    """How many inputs move the target."""
    failed: list[str]
    """The inputs for which it has no value on either side."""
    notes: dict[str, str]
    """What it means to move an input that is shown, or that a step of 0 leaves out."""
    is_screened: bool = False
    """Only the inputs with the largest slopes were run."""
    paths: int | None = None
    """How many it took, if fewer than the page's other figures."""


@dataclass(frozen=True)
class SweepPlots:
    vary: str
    plots: list[charts.Lines]
    gaps: str = ""
    """Why some points, or all, have no value."""


def studies(facts: GraphFacts, case: Case) -> tuple[list[Tornado], list[SweepPlots]]:
    plan = case.graph.layout
    named = dict.fromkeys((*plan.tornado, *(name for each in plan.sweeps for name in each.of)))
    exact = tuple(name for name in named if not _is_simulated(case, (name,)))

    def wanted(names: tuple[str, ...]) -> tuple[str, ...]:
        """Asking for the same nodes every time needs just one compiled program for each choice."""
        return exact if set(names) <= set(exact) else names

    targets = tuple(name for name in plan.tornado if isinstance(facts.value(name), float))
    # Warnings would be about other inputs than the user's. The page shows the gaps.
    with collected():
        tornadoes = list(_tornadoes(facts, case, targets, wanted(targets)))
        return tornadoes, [_sweep(facts, case, each, wanted(each.of)) for each in plan.sweeps]


def _is_simulated(case: Case, names: tuple[str, ...]) -> bool:
    return make_program(case.graph, names, ()).is_random


def _can_swing(node: Node, has_step: bool) -> bool:
    """Of a table's columns only amounts and rates move by a tenth. Ages and terms do not.

    Nor does a column that may have empty cells.
    """
    return not (node.is_data or node.optional) and (
        not node.table or has_step or node.is_amount or in_percent(node.unit)
    )


def _tornadoes(
    facts: GraphFacts, case: Case, targets: tuple[str, ...], wanted: tuple[str, ...]
) -> Iterator[Tornado]:
    """A simulation keeps its seed, so all runs share their random numbers."""
    behind, declared = case.graph.upstream(targets), case.graph.layout.steps
    inputs = {n: x for n, x in case.graph.inputs.items() if n in behind and x.formula is None}
    inputs = {n: x for n, x in inputs.items() if _can_swing(x, n in declared)}
    steps = {name: declared.get(name, MOVE * np.abs(case.value(name))) for name in inputs}
    ends = {n: _ends(inputs[n], case.value(n), step) for n, step in steps.items() if np.any(step)}
    passed_over = _passed_over(facts, targets, [name for name in ends if name not in declared])
    chosen = (name for name in ends if name not in passed_over)
    own = thinned(case) if passed_over and _is_simulated(case, targets) else case
    fewer = own.sampling.paths if own is not case and own.sampling.paths != facts.paths else None
    levels = _values(own, {}, wanted) if fewer else {name: facts.value(name) for name in targets}
    runs = {name: [_values(own, {name: end}, wanted) for end in ends[name]] for name in chosen}
    for target in targets:
        level = levels.get(target, math.nan)
        swings = {n: [each.get(target, math.nan) - level for each in runs[n]] for n in runs}
        found = _tornado(facts, target, swings, ends)
        further = sum(target in moved for moved in passed_over.values())
        yield replace(
            found, count=found.count + further, is_screened=bool(passed_over), paths=fewer
        )


def _passed_over(
    facts: GraphFacts, targets: tuple[str, ...], names: list[str]
) -> dict[str, list[str]]:
    """Where runs are costly: the inputs whose slopes are too small to be shown.

    Each comes with the targets that it moves. An input without a slope is always run.
    """
    is_costly = make_program(facts.graph, targets, ()).is_costly
    if not (facts.result and takes("screened tornado", is_costly and len(names) > MOST_RUN)):
        return {}
    known = facts.effects if facts.effects.keys() >= {*targets} else effects(facts.result, targets)
    sizes = {t: np.abs([known[t].nodes.get(name, 0.0) for name in names]) for t in targets}
    ranks = (np.argsort(-np.nan_to_num(each, nan=np.inf), kind="stable") for each in sizes.values())
    largest = {int(at) for each in ranks for at in each[:MOST_RUN]}
    rest = ((at, name) for at, name in enumerate(names) if at not in largest)
    return {name: [target for target in targets if sizes[target][at]] for at, name in rest}


def _ends(node: Node, value: Any, step: Any) -> list[Any]:
    """Within the input's range."""
    low = -math.inf if node.minimum is None else node.minimum
    high = math.inf if node.maximum is None else node.maximum
    return [np.clip(value + sign * step, low, high).tolist() for sign in (-1, 1)]


def _values(case: Case, changes: Mapping[str, Any], wanted: tuple[str, ...]) -> Mapping[str, Any]:
    checkpoint()
    try:
        return run(case.changed(changes), (), wanted)
    except SolvgraphError:
        return {}


def _tornado(
    facts: GraphFacts,
    target: str,
    swings: Mapping[str, list[float]],
    ends: Mapping[str, list[Any]],
) -> Tornado:
    noise = 1e-10 * abs(facts.value(target))
    swings = {n: [0.0 if abs(x) <= noise else x for x in both] for n, both in swings.items()}
    sizes = {name: float(np.max(np.abs(np.nan_to_num(both)))) for name, both in swings.items()}
    ranked = sorted((name for name in sizes if sizes[name]), key=lambda name: -sizes[name])
    largest = sizes[ranked[0]] if ranked else 1.0
    scale = charts.ChartAxis(-largest, largest)

    def swing(name: str) -> Swing:
        node = facts.graph.nodes[name]
        own = [] if node.axes else ends[name]
        shown = [facts.scale.show(x, node.unit, facts.lang).replace("-", "−") for x in own]
        texts = [facts.change(target, x) for x in swings[name]]
        spans = [None if math.isnan(x) else scale.span(0, x) for x in swings[name]]
        return Swing(name, " … ".join(shown), texts, spans)

    failed = [name for name, both in swings.items() if np.isnan(both).all()]
    declared = facts.graph.layout.steps
    most = max(MOST_BARS, sum(name in declared for name in ranked))
    chosen = sorted(ranked, key=lambda name: name not in declared)[:most]
    bars = [name for name in ranked if name in chosen]
    notes = notes_on((*bars, *declared), facts.graph, facts.lang)
    return Tornado(target, list(map(swing, bars)), len(ranked), failed, notes)


def _reach(facts: GraphFacts, plan: layout.LayoutSweep) -> tuple[float, float]:
    """The declared range, made to hold the case's own value.

    A range of amounts that misses it was meant for another size, and is scaled to it.
    """
    node, here = facts.model.nodes[plan.vary], facts.value(plan.vary)
    low, high = sorted((plan.lower, plan.upper))
    if not isinstance(here, float) or low <= here <= high:
        return low, high
    if is_money(node.unit) and here > 0 and high > 0:
        factor = here / ((max(low, 0.0) + high) / 2)
        low, high = low * factor, high * factor
    margin = MOVE * (high - low)
    lower, upper = _ends(node, here, margin)
    return min(low, lower), max(high, upper)


def _sweep(
    facts: GraphFacts, case: Case, plan: layout.LayoutSweep, wanted: tuple[str, ...]
) -> SweepPlots:
    nodes = case.graph.nodes
    reach = _reach(facts, plan)
    xs = np.linspace(*reach, SIMULATED_POINTS if _is_simulated(case, wanted) else POINTS)
    if nodes[plan.vary].is_setting:
        # It is the length of an axis: a whole number, and a compilation for each.
        xs = np.unique(np.linspace(*reach, SIMULATED_POINTS).round())
    try:
        found = sweep(case, wanted, {plan.vary: xs}, (plan.by,) if plan.by else ())
    except SolvgraphError as error:
        return SweepPlots(plan.vary, [], error.problems[0].cause)
    choices = [facts.label(each) for each in found.by[plan.by]] if plan.by else [""]
    plots = []
    for name in plan.of:
        series = [
            (f"{choice} {element.removeprefix(name)}".strip(), ys)
            for element, values in found.values.items()
            if whole_name(element) == name
            for choice, ys in zip(choices, values.reshape(len(choices), -1), strict=True)
        ]
        here = (facts.value(plan.vary), facts.value(name))
        marker = here if all(isinstance(each, float) for each in here) else None
        titles = (facts.full_title(name), facts.full_title(plan.vary))
        units = (nodes[name].unit, nodes[plan.vary].unit)
        drawn = (titles, units, xs, series[:MOST_LINES], facts.lang, marker)
        limit = case.graph.layout.limits.get(name)
        plots.append(charts.lines(*drawn, amounts=facts.scale, limit=limit))
    own = [x for element, x in found.values.items() if whole_name(element) in plan.of]
    causes = found.status[np.isnan(own).any(axis=0)]
    return SweepPlots(plan.vary, plots, translated(causes[0], facts.lang) if causes.size else "")
