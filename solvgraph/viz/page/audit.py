"""The audit trail: how cycles converged, how checks came out, and where each input came from."""

import hashlib
import json
import math
import platform
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.language import numbers
from solvgraph.language.messages import translated
from solvgraph.solver.compile.program import check_node, with_check_nodes
from solvgraph.solver.outcome import CycleReport, Outcome
from solvgraph.viz import maths, quantities
from solvgraph.viz.graph.facts import GraphFacts, Loop

SMALLEST_RESIDUAL = 1e-16
MOST_IN_A_TITLE = 4
STATES = ("failed", "warning", "undefined", "not_run", "holds")
"""Of a check, from the most to the least worth a reader's time."""


@dataclass(frozen=True)
class NewtonStep:
    value: str
    residual: str
    length: float
    """Of the residual's bar, in percent on a logarithmic scale."""


@dataclass(frozen=True)
class SolvedCycle:
    loop: Loop
    titled: list[str]
    """The members by which a reader knows it."""
    iterations: int | None
    """None: it has no solution, or was not evaluated."""
    residual: str
    steps: list[NewtonStep]


@dataclass(frozen=True)
class CheckLine:
    name: str
    state: str
    condition: str
    with_numbers: str
    message: str
    idle: bool
    """It guards only what is not in use, or is left out for want of a company's figure."""


def cycles(facts: GraphFacts, outcome: Outcome) -> Iterator[SolvedCycle]:
    reports = {frozenset(each.nodes): each for each in outcome.cycles}
    for loop in facts.loops:
        report = reports.get(frozenset(loop.members))
        if report is None or math.isnan(report.residual):
            yield SolvedCycle(loop, _titled(facts, loop), None, "", [])
        else:
            residual = _scientific(report.residual, facts.lang)
            yield SolvedCycle(
                loop, _titled(facts, loop), report.iterations, residual, _steps(facts, loop, report)
            )


def _titled(facts: GraphFacts, loop: Loop) -> list[str]:
    """The unknown, and the first members that the model's layout shows."""
    shown = (name for name in facts.graph.layout.nodes if name in loop.members)
    return list(dict.fromkeys((loop.unknowns[0], *shown)))[:MOST_IN_A_TITLE]


def _steps(facts: GraphFacts, loop: Loop, report: CycleReport) -> list[NewtonStep]:
    unit = facts.graph.nodes[loop.unknowns[0]].unit
    sizes = [
        math.log10(max(each, SMALLEST_RESIDUAL) / SMALLEST_RESIDUAL) for _, each in report.steps
    ]
    return [
        NewtonStep(
            quantities.to_digits(value, unit, facts.lang, 9),
            _scientific(residual, facts.lang),
            round(100 * size / max(*sizes, 1), 1) if math.isfinite(size) else 100,
        )
        for (value, residual), size in zip(report.steps, sizes, strict=True)
    ]


def _scientific(value: float, lang: str) -> str:
    # A line may break after a hyphen, but not within a number that has a true minus.
    text = f"{value:.1e}".replace("-", "−") if value else "0"
    return numbers.localised(text, lang)


def checks(facts: GraphFacts, outcome: Outcome, failed_only: bool = False) -> list[CheckLine]:
    graph, lang, found = with_check_nodes(facts.graph), facts.lang, []
    for name, check in graph.checks.items():
        if failed_only and outcome.checks.get(name) != 0:
            continue
        states = {None: "not_run", 1.0: "holds", 0.0: "warning" if check.warning else "failed"}
        node = check_node(name)
        lacking = name not in outcome.checks and bool(facts.graph.missing(check.guards))
        found.append(
            CheckLine(
                name,
                states.get(outcome.checks.get(name), "undefined"),
                maths.formula_text(graph, node, lang),
                maths.formula_with_numbers(graph, node, facts.fixed_values, lang),
                check.message.text(lang) if check.message else "",
                lacking or (bool(check.guards) and facts.idle.issuperset(check.guards)),
            )
        )
    return sorted(found, key=lambda each: (each.idle, STATES.index(each.state)))


def warnings_of(facts: GraphFacts, outcome: Outcome) -> dict[str, list[str]]:
    """Each warning once, with the titles of the modules that give it."""
    found: dict[str, list[str]] = {}
    for each in checks(facts, outcome, failed_only=True):
        if each.state == "warning" and not each.idle:
            module = each.name.rpartition(".")[0]
            titles = [facts.module_title(module)] if module in facts.model.modules else []
            found.setdefault(each.message or each.name, []).extend(titles)
    return found


def input_groups(facts: GraphFacts) -> dict[str, list[str]]:
    """The inputs and pinned nodes, under the titles of their groups."""
    model = facts.model
    groups: dict[str, list[str]] = {}
    for name, node in model.nodes.items():
        if node.is_input or name in facts.given:
            label = model.groups.get(node.group or "")
            groups.setdefault(label.text(facts.lang) if label else node.group or "", []).append(
                name
            )
    return dict(sorted(groups.items(), key=lambda pair: bool(pair[0])))


def origin(facts: GraphFacts, case: Case, name: str, say: Callable[..., str]) -> tuple[str, str]:
    """Whether a value is given, pinned, default, derived or unset, and where it came from."""
    node = facts.model.nodes[name]
    if node.table and name not in case.given:
        return origin(facts, case, node.table, say)
    if name in case.given:
        place = translated(case.given[name].place or "inputs", facts.lang)
        # Values from Python bear only the name of the argument that held them.
        place = say("from_python") if place in ("inputs", "pins") else place
        if name in facts.basis.example_figures:
            return "default", f"{say('example')} ({place})"
        if name in facts.basis.unused:
            return "unset", f"{say('unused')} ({place})"
        return ("given", place) if node.is_input else ("pinned", f"{say('pinned')} ({place})")
    kind = "default" if name in facts.defaults else "derived" if node.formula else "unset"
    return kind, say("example" if kind == "default" and node.example else kind)


def inputs_digest(facts: GraphFacts, case: Case) -> str:
    """Of the values in force, however they were given, so that equal inputs have equal hashes."""
    values = {
        name: np.asarray(facts.value(name)).tolist()
        for name in facts.model.nodes
        if name in facts.given or name in facts.defaults
    }
    digest = hashlib.sha256(json.dumps(values, sort_keys=True, default=str).encode())
    for name, paths in sorted((case.sampling.scenarios or {}).items()):
        digest.update(name.encode() + np.ascontiguousarray(paths).tobytes())
    return digest.hexdigest()


@cache
def versions() -> dict[str, str]:
    packages = {name: version(name) for name in ("solvgraph", "jax", "jaxlib", "numpy", "scipy")}
    return packages | {"Python": platform.python_version()}
