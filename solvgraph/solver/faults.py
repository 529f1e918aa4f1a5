"""Saying why an evaluation failed: which check, and which node was the first without a value."""

import math
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from solvgraph.errors import Problem
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Check, Graph
from solvgraph.graph_spec.structure import components, is_root
from solvgraph.graph_spec.tree import references
from solvgraph.solver.plan import HIDDEN
from solvgraph.solver.result import elements
from solvgraph.solver.slopes import certain_references

NAMES_SHOWN = 8


def is_finite(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float) else bool(np.isfinite(value).all())


def check_cause(check: Check) -> str:
    message = f": {check.message.en.rstrip('.')}" if check.message else ""
    return f"the check '{check.name}' fails{message}"


def warning_text(check: Check, *alike: Check) -> str:
    modules = [each.name.rpartition(".")[0] or "the model itself" for each in alike]
    also = f", also in {_listed(modules)}" if modules else ""
    if check.message:
        return f"{check.message.en} (check '{check.name}'{also})"
    return check_cause(check) + also


def warning_texts(checks: Iterable[Check]) -> list[str]:
    """One text for each check, with all the uses of its module in which it has failed."""
    alike: dict[tuple[object, ...], list[Check]] = {}
    for check in checks:
        key = (check.place, check.name.rpartition(".")[2], check.message)
        alike.setdefault(key, []).append(check)
    return [warning_text(*each) for each in alike.values()]


def check_problem(case: Case, check: Check, values: Mapping[str, Any]) -> Problem:
    named = references(check.formula)
    behind = case.graph.upstream(named)
    pins = [name for name in case.given if name in behind and not case.model.nodes[name].is_input]
    places = [str(case.given[n].place) for n in case.given if n in behind and case.given[n].place]
    cause, remedy = check_cause(check), "Correct the inputs behind it"
    if ". " in cause:
        # The last of a message's several sentences is its own remedy.
        cause, _, remedy = cause.rpartition(". ")
    if pins:
        remedy += f", or release the pin on {_listed(pins)}"
    elif check.bad_input and places:
        remedy += f" (see {_listed(list(dict.fromkeys(places)))})"
    return Problem(cause + _figures(named, values), f"{remedy}.", check.place)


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
    unsolved: Iterable[tuple[str, ...]],
    values: Mapping[str, Any],
) -> Problem:
    """`unsolved` are the cycles without a solution. Figures are quoted from `values`."""
    if cycle := next((each for each in unsolved if not set(each).isdisjoint(members)), None):
        if root := next((graph.nodes[n] for n in cycle if is_root(graph.nodes[n])), None):
            cause = "no root was found between its bounds"
            remedy = "Check the inputs, or give bounds between which the equation changes sign."
            return Problem(cause, remedy, root.place, root.name)
        node = graph.nodes[cycle[0]]
        cause = f"the cycle through {_listed(cycle)} has no solution that Newton's method can find"
        remedy = (
            "Check its formulas and inputs, or give one of its nodes a 'start' near the solution."
        )
        return Problem(cause, remedy, node.place, node.name)
    node = graph.nodes[min(members, key=lambda name: _onset(graph, name, members, values))]
    name, where = node.name.partition(HIDDEN)[0], ""
    if node.axes and node.name in values:
        pairs = elements(graph, node.name, values[node.name])
        where = f" at {next(label for label, x in pairs if not math.isfinite(x))}"
    cause = f"its formula gives no finite number{where}{_figures(node.parents, values)}"
    remedy = (
        "Look for a division by zero, an overflow, or a root or logarithm of a negative number."
    )
    return Problem(cause, remedy, node.place, name)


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


def _figures(names: Iterable[str], values: Mapping[str, Any]) -> str:
    known = [
        f"{name} = {values[name]:.6g}" for name in names if isinstance(values.get(name), float)
    ]
    return f" (with {_listed(known)})" if known else ""


def _listed(names: Collection[str]) -> str:
    shown = ", ".join(list(names)[:NAMES_SHOWN])
    return shown if len(names) <= NAMES_SHOWN else f"{shown} and {len(names) - NAMES_SHOWN} more"
