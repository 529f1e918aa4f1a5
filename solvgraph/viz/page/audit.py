"""The audit trail: how cycles converged, how checks came out, and where each input came from."""

import hashlib
import json
import math
import platform
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib.metadata import version

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.solver.program import check_node, with_check_nodes
from solvgraph.solver.result import Cycle, Outcome
from solvgraph.viz import maths, numbers
from solvgraph.viz.graph.survey import Loop, Survey

SMALLEST_RESIDUAL = 1e-16
STATES = ("failed", "warning", "undefined", "not_run", "holds")
"""Of a check, from the most to the least worth a reader's time."""


@dataclass(frozen=True)
class Step:
    value: str
    residual: str
    length: float
    """Of the residual's bar, in percent on a logarithmic scale."""


@dataclass(frozen=True)
class Solved:
    loop: Loop
    iterations: int | None
    """None: it has no solution, or was not evaluated."""
    residual: str
    steps: list[Step]


@dataclass(frozen=True)
class Verdict:
    name: str
    state: str
    condition: str
    with_numbers: str
    message: str
    idle: bool
    """It guards only what is not in use, or is left out for want of a company's figure."""


def cycles(survey: Survey, outcome: Outcome) -> Iterator[Solved]:
    reports = {frozenset(each.nodes): each for each in outcome.cycles}
    for loop in survey.loops:
        report = reports.get(frozenset(loop.members))
        if report is None or math.isnan(report.residual):
            yield Solved(loop, None, "", [])
        else:
            residual = _scientific(report.residual, survey.lang)
            yield Solved(loop, report.iterations, residual, _steps(survey, loop, report))


def _steps(survey: Survey, loop: Loop, report: Cycle) -> list[Step]:
    unit = survey.graph.nodes[loop.unknowns[0]].unit
    scale, sign = (100, " %") if unit and unit.style in ("rate", "share") else (1, "")
    sizes = [
        math.log10(max(each, SMALLEST_RESIDUAL) / SMALLEST_RESIDUAL) for _, each in report.steps
    ]
    return [
        Step(
            numbers.significant(scale * value, survey.lang, 9) + sign,
            _scientific(residual, survey.lang),
            round(100 * size / max(*sizes, 1), 1) if math.isfinite(size) else 100,
        )
        for (value, residual), size in zip(report.steps, sizes, strict=True)
    ]


def _scientific(value: float, lang: str) -> str:
    # A line may break after a hyphen, but not within a number that has a true minus.
    text = f"{value:.1e}".replace("-", "−") if value else "0"
    return text.replace(".", ",") if lang == "de" else text


def checks(survey: Survey, outcome: Outcome) -> list[Verdict]:
    graph, lang, found = with_check_nodes(survey.graph), survey.lang, []
    for name, check in graph.checks.items():
        states = {None: "not_run", 1.0: "holds", 0.0: "warning" if check.warning else "failed"}
        node = check_node(name)
        lacking = name not in outcome.checks and bool(survey.graph.missing(check.guards))
        found.append(
            Verdict(
                name,
                states.get(outcome.checks.get(name), "undefined"),
                maths.formula_text(graph, node, lang),
                maths.formula_with_numbers(graph, node, survey.fixed_values, lang),
                check.message.text(lang) if check.message else "",
                lacking or (bool(check.guards) and survey.idle.issuperset(check.guards)),
            )
        )
    return sorted(found, key=lambda each: (each.idle, STATES.index(each.state)))


def warnings_of(survey: Survey, verdicts: list[Verdict]) -> dict[str, list[str]]:
    """Each warning once, with the titles of the modules that give it."""
    found: dict[str, list[str]] = {}
    for each in verdicts:
        if each.state == "warning" and not each.idle:
            module = each.name.rpartition(".")[0]
            titles = [survey.module_title(module)] if module in survey.model.modules else []
            found.setdefault(each.message or each.name, []).extend(titles)
    return found


def input_groups(survey: Survey) -> dict[str, list[str]]:
    """The inputs and pinned nodes, under the titles of their groups."""
    model = survey.model
    groups: dict[str, list[str]] = {}
    for name, node in model.nodes.items():
        if node.is_input or name in survey.given:
            label = model.groups.get(node.group or "")
            groups.setdefault(label.text(survey.lang) if label else node.group or "", []).append(
                name
            )
    return dict(sorted(groups.items(), key=lambda pair: bool(pair[0])))


def origin(survey: Survey, case: Case, name: str, say: Callable[..., str]) -> tuple[str, str]:
    """Whether a value is given, pinned, default, derived or unset, and where it came from."""
    node = survey.model.nodes[name]
    if name in case.given:
        place = str(case.given[name].place or "inputs")
        # Values from Python bear only the name of the argument that held them.
        place = say("from_python") if place in ("inputs", "pins") else place
        if name in survey.basis.example_figures:
            return "default", f"{say('example')} ({place})"
        if name in survey.basis.unused:
            return "unset", f"{say('unused')} ({place})"
        return ("given", place) if node.is_input else ("pinned", f"{say('pinned')} ({place})")
    kind = "default" if name in survey.defaults else "derived" if node.formula else "unset"
    return kind, say("example" if kind == "default" and node.example else kind)


def inputs_digest(survey: Survey, case: Case) -> str:
    """Of the values in force, however they were given, so that equal inputs have equal hashes."""
    values = {
        name: np.asarray(survey.value(name)).tolist()
        for name in survey.model.nodes
        if name in survey.given or name in survey.defaults
    }
    digest = hashlib.sha256(json.dumps(values, sort_keys=True).encode())
    for name, paths in sorted((case.sampling.scenarios or {}).items()):
        digest.update(name.encode() + np.ascontiguousarray(paths).tobytes())
    return digest.hexdigest()


def versions() -> dict[str, str]:
    packages = {name: version(name) for name in ("solvgraph", "jax", "jaxlib", "numpy", "scipy")}
    return packages | {"Python": platform.python_version()}
