"""Saying why an evaluation failed: which check, and which node was the first without a value."""

import math
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from itertools import starmap
from typing import Any

import numpy as np

from solvgraph.errors import Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.graph import Check, Graph
from solvgraph.graph_spec.order import components, runs_backward
from solvgraph.graph_spec.tree import references
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language.messages import Message, joined, listed
from solvgraph.language.wording import Wording
from solvgraph.solver.compile.nan_guards import certain_references
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.failures.cycle_faults import cycle_problem
from solvgraph.solver.outcome import CycleReport


def is_finite(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float) else bool(np.isfinite(value).all())


def check_cause(check: Check) -> str:
    return Message(
        "problems.check_fails.cause", check=check.name, said=check_message(check), figures=""
    )


def check_message(check: Check) -> str:
    message = check.message.as_clause() if isinstance(check.message, Wording) else check.message
    return joined(["", message], ": ") if message else ""


def warning_text(check: Check, *alike: Check, figures: str = "") -> str:
    modules = [
        each.name.rpartition(".")[0] or Message("phrases.the_model_itself") for each in alike
    ]
    also = Message("phrases.also_in", listed(modules)) if modules else ""
    if check.message:
        message = joined([check.message, figures], "")
        return Message("warnings.check", message=message, check=check.name, also=also)
    return joined([check_cause(check), figures, also], "")


def shown_figures(case: Case, values: Mapping[str, Any]) -> str:
    """Single values as a warning quotes them: dates as dates, and rates in percent."""

    def quoted(name: str, value: float) -> str:
        node = case.graph.nodes[name]
        if node.type in ("text", "date"):
            return Message("words.equals_text", name, case.written(name, value))
        if in_percent(node.unit):
            return Message("phrases.equals_percent", name, value)
        if abs(value) >= 1000:
            return Message("phrases.equals_whole", name, value)
        return Message("words.equals", name, value)

    return Message("phrases.with_figures", figures=listed(starmap(quoted, values.items())))


def warning_texts(checks: Iterable[Check]) -> list[str]:
    """One text for each check, with all the uses of its module in which it has failed."""
    alike: dict[tuple[object, ...], list[Check]] = {}
    for check in checks:
        alike.setdefault(origin(check), []).append(check)
    return [warning_text(*each) for each in alike.values()]


def origin(check: Check) -> tuple[object, ...]:
    """What the checks of all uses of one module have in common."""
    return check.place, check.name.rpartition(".")[2], check.message


def check_problem(case: Case, check: Check, values: Mapping[str, Any]) -> Problem:
    named = references(check.formula)
    behind = case.graph.upstream(named)
    pins = [name for name in case.given if name in behind and not case.model.nodes[name].is_input]
    places = {each.place: None for n, each in case.given.items() if n in behind and each.place}
    remedy = None
    if pins:
        remedy = Message("remedies.release_pins", listed(pins))
    elif check.bad_input and places:
        remedy = Message("remedies.correct_inputs_at", listed(places))
    figures = quoted_figures(named, values)
    return Problem(
        "check_fails",
        check.place,
        check=check.name,
        said=check_message(check),
        figures=figures,
        remedy=remedy,
    )


def first_fault(graph: Graph, target: str, broken: Collection[str]) -> tuple[str, ...]:
    """The node, or the cycle, at which a missing value begins. `broken` are all without one."""
    members = _component(graph)[target]
    while True:
        formulas = [f for name in members if name in broken for f in graph.nodes[name].formulas]
        parents = [name for formula in formulas for name in certain_references(formula)]
        parents += [name for formula in formulas for name in references(formula)]
        earlier = next((name for name in parents if name in broken and name not in members), None)
        if earlier is None:
            return tuple(name for name in members if name in broken)
        members = _component(graph)[earlier]


def fault_problem(
    graph: Graph,
    members: tuple[str, ...],
    unsolved: Iterable[CycleReport],
    values: Mapping[str, Any],
) -> Problem:
    """`unsolved` are the cycles without a solution. Figures are quoted from `values`."""
    if cycle := next((each for each in unsolved if not set(each.nodes).isdisjoint(members)), None):
        return cycle_problem(graph, cycle)
    node = graph.nodes[min(members, key=lambda name: _onset(graph, name, members, values))]
    name, where = node.name.partition(HIDDEN)[0], ""
    if node.axes and node.name in values:
        pairs = elements(graph, node.name, values[node.name])
        missing = [label for label, x in pairs if not math.isfinite(x)]
        first = missing[-1 if runs_backward(graph, members) else 0]
        where = Message("phrases.at_element", element=first)
    return Problem(
        "no_finite_number",
        node.place,
        name,
        where=where,
        figures=quoted_figures(node.parents, values),
    )


def _onset(
    graph: Graph, name: str, members: tuple[str, ...], values: Mapping[str, Any]
) -> tuple[int, int]:
    """In a recursion, the first to fail has no value soonest and needs no other of that period."""
    missing = int(np.sum(~np.isfinite(values[name]))) if name in values else 0
    formula = graph.nodes[name].formula
    return -missing, sum(
        each in members for each in (certain_references(formula) if formula else ())
    )


@lru_cache(maxsize=16)
def _component(graph: Graph) -> dict[str, tuple[str, ...]]:
    groups = components({name: node.parents for name, node in graph.nodes.items()})
    return {name: members for members in groups for name in members}


def quoted_figures(names: Iterable[str], values: Mapping[str, Any]) -> str:
    known = [
        Message("words.equals", name, values[name])
        for name in names
        if isinstance(values.get(name), float)
    ]
    return Message("phrases.with_figures", figures=listed(known)) if known else ""
