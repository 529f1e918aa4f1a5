"""All that the page tells about each node, as data for its script."""

from collections.abc import Callable, Container
from typing import Any

import numpy as np

from solvgraph.files.write.basis_words import source_of
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.row_labels import BETWEEN_KEYS
from solvgraph.graph_spec.unit import step_of
from solvgraph.language.messages import translated
from solvgraph.solver.derivatives.edge_effects import Edge, Effects
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.audit import origin
from solvgraph.viz.page.changes import moved
from solvgraph.viz.page.mathml import in_numbers, in_symbols
from solvgraph.viz.page.summary import counterparts

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 200, 20, 600


def details(
    facts: GraphFacts,
    before: GraphFacts | None,
    case: Case,
    say: Callable[..., str],
    in_full: Container[str],
) -> dict[str, dict[str, Any]]:
    """By name, without what is empty. A node that is not `in_full` has what a link shows."""
    alike, unavailable = (
        counterparts(facts.model),
        facts.result.unavailable if facts.result else {},
    )
    behind, found = facts.graph.upstream(each.target for each in facts.overlays), {}
    for name, node in facts.graph.nodes.items():
        parents = list(facts.links.pred[name])
        entry: dict[str, Any] = {
            "title": facts.title(name),
            "module": facts.module_title(node.module),
            "symbol": node.symbol,
            "value": facts.figure(name),
            "origin": (node.is_input or name in case.given) and origin(facts, case, name, say),
            "idle": name in facts.idle,
            "parents": parents,
            "cycles": [i for i, loop in enumerate(facts.loops, 1) if name in loop.members],
        }
        if name in in_full:
            compared = alike.get(name, {}).items()
            entry |= {
                "unscaled": facts.scale.divisor > 1 and not node.axes and facts.precise(name),
                "on_example": name in facts.on_example,
                "before": before and before.figure(name),
                "moved": moved(before, facts, name),
                "missing": name in unavailable and translated(unavailable[name], facts.lang),
                "unit": node.unit and node.unit.title(facts.lang),
                "source": source_of(node, case.about, facts.lang),
                "note": node.note and node.note.text(facts.lang),
                "place": str(node.place),
                "formulas": _formulas(facts, name),
                "edges": [_edge(facts, (parent, name)) for parent in parents] * (name in behind),
                "effects": _effects(facts, name),
                "step": say(f"step_{step_of(node.unit)[1]}"),
                "compared": [[facts.module_title(module), each] for module, each in compared],
                "table": _table(facts, name),
            }
        found[name] = {key: value for key, value in entry.items() if value}
    return found


def _formulas(facts: GraphFacts, name: str) -> list[Any]:
    """In symbols, and with numbers unless there are none to put in."""
    graph, lang, values = facts.graph, facts.lang, facts.fixed_values
    node = graph.nodes[name]
    if node.is_setting and name not in facts.given:
        graph, values = facts.model, {each: facts.value(each) for each in facts.links.pred[name]}
    if graph.nodes[name].formula is None:
        return []
    known = any(parent in values for parent in graph.nodes[name].parents)
    return [
        in_symbols(graph, name, lang),
        *([in_numbers(graph, name, values, lang)] if known else []),
    ]


def _edge(facts: GraphFacts, edge: Edge) -> list[str]:
    return [facts.effect(e, [edge]) if edge in e.edges else "" for e in facts.overlays]


def _effects(facts: GraphFacts, name: str) -> list[list[str]]:
    """For each target that it reaches: the effect of a rise, and that of one step of its unit."""

    def per_step(effects: Effects) -> str:
        node = facts.graph.nodes[name]
        step = step_of(node.unit)[0] / facts.scale.of(1.0, node.unit)
        known = name in effects.slopes
        return facts.change(effects.target, step * effects.slopes[name]) if known else ""

    reached = (each for each in facts.effects.values() if name in each.nodes)
    return [[each.target, facts.effect(each, name), per_step(each)] for each in reached]


def _table(facts: GraphFacts, name: str) -> dict[str, Any] | None:
    """The elements of a node with axes. The last of two or more runs across."""
    graph, axes = facts.graph, facts.graph.nodes[name].axes
    if name in graph.tables and facts.value(name):
        return _records(facts, name)
    if not axes or facts.value(name) is None or not np.size(facts.value(name)):
        return None
    labels = [
        [facts.label(label) for label in graph.axis(axis).labels[:MOST_ROWS]] for axis in axes
    ]
    across, length = (labels.pop(), graph.shape(axes)[-1]) if len(axes) > 1 else ([""], 1)
    width = min(length, MOST_COLUMNS)
    count = min(np.size(facts.value(name)) // length, MOST_ROWS, MOST_CELLS // width)
    cells = facts.cells(name, limit=count * length)
    rows = [
        [
            ", ".join(own[i] for own, i in zip(labels, index, strict=True)),
            *cells[row * length :][:width],
        ]
        for row, index in zip(range(count), np.ndindex(*map(len, labels)), strict=False)
    ]
    head = [" × ".join(map(facts.axis_title, axes)), *across[:width]]
    return {"head": head, "rows": rows, "cut": count * width < np.size(facts.value(name))}


def _records(facts: GraphFacts, table: str) -> dict[str, Any]:
    """The first rows of a table, with all its columns."""
    axis = facts.graph.axes[table]
    names = [n.name for n in facts.graph.tables[table].values() if not n.is_key][:MOST_COLUMNS]
    count = min(len(axis.labels), MOST_ROWS, MOST_CELLS // max(len(names), 1))
    columns = [facts.cells(name, limit=count) or ["–"] * count for name in names]
    return {
        "head": [BETWEEN_KEYS.join(map(facts.title, axis.keys)), *map(facts.title, names)],
        "rows": list(zip(axis.labels[:count], *columns, strict=True)),
        "cut": count < len(axis.labels),
    }
