"""All that the page tells about each node, as data for its script."""

from collections.abc import Callable
from typing import Any

import numpy as np

from solvgraph.files.captions import source_of
from solvgraph.graph_spec.case import Case
from solvgraph.solver.effects import Edge, Effects
from solvgraph.solver.steering.sensitivity import step_of
from solvgraph.viz.graph.survey import Survey
from solvgraph.viz.page.audit import origin
from solvgraph.viz.page.mathml import in_numbers, in_symbols
from solvgraph.viz.page.summary import counterparts

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 200, 20, 600


def details(
    survey: Survey, before: Survey | None, case: Case, say: Callable[..., str]
) -> dict[str, dict[str, Any]]:
    """By name. What a node lacks is left out."""
    alike, unavailable = (
        counterparts(survey.model),
        survey.result.unavailable if survey.result else {},
    )
    behind, found = survey.graph.upstream(survey.effects), {}
    for name, node in survey.graph.nodes.items():
        parents = list(survey.links.pred[name])
        compared = alike.get(name, {})
        entry = {
            "title": survey.title(name),
            "module": survey.module_title(node.module),
            "symbol": node.symbol,
            "value": survey.figure(name),
            "unscaled": survey.scale.divisor > 1 and not node.axes and survey.precise(name),
            "on_example": name in survey.on_example,
            "before": before and before.figure(name),
            "missing": unavailable.get(name),
            "origin": (node.is_input or name in case.given) and origin(survey, case, name, say),
            "idle": name in survey.idle,
            "unit": node.unit and node.unit.text,
            "source": source_of(node, case.about),
            "note": node.note,
            "place": str(node.place),
            "formulas": _formulas(survey, name),
            "parents": parents,
            "edges": [_edge(survey, (parent, name)) for parent in parents] * (name in behind),
            "effects": _effects(survey, name),
            "step": say(f"step_{step_of(node)[1]}"),
            "compared": [[survey.module_title(module), each] for module, each in compared.items()],
            "cycles": [i for i, loop in enumerate(survey.loops, 1) if name in loop.members],
            "table": _table(survey, name),
        }
        found[name] = {key: value for key, value in entry.items() if value}
    return found


def _formulas(survey: Survey, name: str) -> list[Any]:
    """In symbols, and with numbers unless there are none to put in."""
    graph, lang, values = survey.graph, survey.lang, survey.fixed_values
    node = graph.nodes[name]
    if node.is_setting and name not in survey.given:
        graph, values = survey.model, {each: survey.value(each) for each in survey.links.pred[name]}
    if graph.nodes[name].formula is None:
        return []
    known = any(parent in values for parent in graph.nodes[name].parents)
    return [
        in_symbols(graph, name, lang),
        *([in_numbers(graph, name, values, lang)] if known else []),
    ]


def _edge(survey: Survey, edge: Edge) -> list[str]:
    return [survey.effect(e, [edge]) if edge in e.edges else "" for e in survey.effects.values()]


def _effects(survey: Survey, name: str) -> list[list[str]]:
    """For each target that it reaches: the effect of a rise, and that of one step of its unit."""

    def per_step(effects: Effects) -> str:
        node = survey.graph.nodes[name]
        step = step_of(node)[0] / survey.scale.of(1.0, node.unit)
        known = name in effects.slopes
        return survey.change(effects.target, step * effects.slopes[name]) if known else ""

    reached = (each for each in survey.effects.values() if name in each.nodes)
    return [[each.target, survey.effect(each, name), per_step(each)] for each in reached]


def _table(survey: Survey, name: str) -> dict[str, Any] | None:
    """The elements of a node with axes. The last of two or more runs across."""
    graph, axes = survey.graph, survey.graph.nodes[name].axes
    if not axes or survey.value(name) is None:
        return None
    labels = [[survey.label(label) for label in graph.axis(axis).labels] for axis in axes]
    across = labels.pop() if len(axes) > 1 else [""]
    width = min(len(across), MOST_COLUMNS)
    count = min(np.size(survey.value(name)) // len(across), MOST_ROWS, MOST_CELLS // width)
    cells = survey.cells(name, limit=count * len(across))
    rows = [
        [
            ", ".join(own[i] for own, i in zip(labels, index, strict=True)),
            *cells[row * len(across) :][:width],
        ]
        for row, index in zip(range(count), np.ndindex(*map(len, labels)), strict=False)
    ]
    head = [" × ".join(map(survey.axis_title, axes)), *across[:width]]
    return {"head": head, "rows": rows, "cut": count * width < np.size(survey.value(name))}
