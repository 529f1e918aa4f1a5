"""An explanation as people read it: a tree of formulas with their numbers put in."""

import html
import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph
from solvgraph.solver.result import Result
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.explain import CycleTrail, Trail, trace_back
from solvgraph.viz import maths
from solvgraph.viz.node_words import figure_text, rate_text, word
from solvgraph.viz.printing import printable
from solvgraph.viz.scale import marked

_ORIGINS = {"input": "input_given"}
_MARKS = {"cycle": "the_cycle_closes_here", "above": "see_above"}


@dataclass(frozen=True)
class ExplainedNode:
    """One node of the tree."""

    node: str
    symbol: str
    label: str | None
    source: str | None
    value: Any
    origin: str
    """`formula`, `input`, `default` or `pinned`."""
    formula: str | None
    numbers: str | None
    effect: Any
    """The slope by this node of the formula that reads it, with all else held. NaN at a kink."""
    standard_error: Any
    by_path: bool
    """It varies by path, and its value is the mean."""
    on_cycle: bool
    mark: str | None
    """Why its parents are not listed: `cycle`, or `above` where they already were."""
    parents: "tuple[ExplainedNode, ...]"


@dataclass(frozen=True, eq=False, repr=False)
class Explanation(Answer):
    node: str
    value: Any
    tree: ExplainedNode
    cycles: tuple[CycleTrail, ...]
    _lang: str = field(kw_only=True)

    def __repr__(self) -> str:
        tree = _drawn(self._graph, self.tree, None, "", "", self._lang)
        cycles = (line for each in self.cycles for line in _cycle(each, self._lang))
        return "\n".join(line.rstrip() for line in (*tree, *cycles))

    def __str__(self) -> str:
        return printable(repr(self))

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(repr(self))}</pre>"

    def _records(self) -> list[Record]:
        def rows(line: ExplainedNode, child: str | None, depth: int) -> Iterator[Record]:
            own = {
                name: None if np.ndim(x) else x
                for name, x in vars(replace(line, parents=())).items()
            }
            del own["parents"]
            yield {"depth": depth, "child": child, **own}
            for parent in line.parents:
                yield from rows(parent, line.node, depth + 1)

        return list(rows(self.tree, None, 0))


def explanation(case: Case, node: str, depth: int, lang: str) -> Explanation:
    trail, cycles, result = trace_back(case, node, depth)
    looped = {name for each in cycles for name in each.nodes}
    symbol = maths.symbols_in(case.graph, trail.node)[trail.node]
    tree = _line(case, result, trail, symbol, looped, lang)
    return Explanation(
        tree.node, tree.value, tree, cycles, _graph=case.graph, _basis=result._basis, _lang=lang
    )


def _line(
    case: Case, result: Result, trail: Trail, symbol: str, looped: set[str], lang: str
) -> ExplainedNode:
    node = case.graph.nodes[trail.node]
    alone = replace(node, formula=trail.formula, start=None, correlations=())
    graph = case.graph.with_nodes([alone]) if alone != node else case.graph
    symbols = maths.symbols_in(graph, node.name)
    filled = graph
    if trail.at_its_labels != trail.formula:
        filled = graph.with_nodes([replace(alone, formula=trail.at_its_labels)])
    origin = (
        "formula"
        if node.formula
        else "input"
        if {node.name, node.table} & case.given.keys()
        else "default"
    )
    error: Any = result.standard_errors.get(node.name)
    return ExplainedNode(
        node=trail.name,
        symbol=symbol + trail.name.removeprefix(node.name),
        label=node.label.text(lang) if node.label else None,
        source=node.source.text(lang) if node.source else None,
        value=trail.value,
        origin=origin if node.formula or node.is_input else "pinned",
        formula=maths.formula_text(graph, node.name, lang) or None,
        numbers=maths.formula_with_numbers(filled, node.name, trail.seen_by_formula, lang) or None,
        effect=trail.effect,
        standard_error=error if np.shape(error) == np.shape(trail.value) else None,
        by_path=node.name in result.outcome.by_path,
        on_cycle=node.name in looped,
        mark=trail.mark,
        parents=tuple(_line(case, result, p, symbols[p.node], looped, lang) for p in trail.parents),
    )


def _drawn(
    graph: Graph, line: ExplainedNode, child: ExplainedNode | None, first: str, rest: str, lang: str
) -> Iterator[str]:
    yield first + _headline(graph, line, child, lang)
    if line.parents or child is None:
        stem = "│" if line.parents else " "
        for text in dict.fromkeys(filter(None, (line.formula, line.numbers))):
            yield f"{rest}{stem}   = {text}"
    for parent in line.parents:
        corner, trunk = ("└── ", "    ") if parent is line.parents[-1] else ("├── ", "│   ")
        yield from _drawn(graph, parent, line, rest + corner, rest + trunk, lang)


def _headline(graph: Graph, line: ExplainedNode, child: ExplainedNode | None, lang: str) -> str:
    node = graph.nodes[whole_name(line.node)]
    known = line.value is not None
    value = maths.value_text(line.value, node.unit, lang) if known else word("no_value", lang)
    if known and line.standard_error is not None:
        value += f" ± {maths.value_text(line.standard_error, node.unit, lang)}"
    if known and not (np.ndim(line.value) or node.is_data):
        value = marked(value, graph, line.node, line.value)
    parts = [f"{line.symbol} = {'Ø ' * line.by_path}{value}"]
    if child and line.effect is not None:
        of = graph.nodes[whole_name(child.node)]
        if np.ndim(line.effect):
            parts.append(f"→ ∂ = {maths.value_text(line.effect, None, lang)}")
        elif math.isnan(line.effect):
            parts.append(f"→ {word('at_a_switch', lang)}")
        else:
            parts.append(f"→ {rate_text(line.effect, of, node, lang)}")
    remarks = (
        line.label,
        line.node if line.node != line.symbol else None,
        line.source,
        word(_ORIGINS.get(line.origin, line.origin), lang) if line.origin != "formula" else None,
        f"↺ {word('on_a_cycle', lang)}" if line.on_cycle and line.mark != "cycle" else None,
        line.mark and "↺ " * (line.mark == "cycle") + word(_MARKS[line.mark], lang),
    )
    return "   ".join([*parts, " · ".join(filter(None, remarks))])


def _cycle(cycle: CycleTrail, lang: str) -> Iterator[str]:
    yield ""
    yield f"↺ {word('cycle', lang)}: {', '.join(cycle.nodes)}"
    rows = [(word("step", lang), cycle.unknown, word("residual", lang))]
    for number, (value, residual) in enumerate(cycle.steps, 1):
        rows.append((str(number), figure_text(value, lang, 12), figure_text(residual, lang, 4)))
    rows.append((word("solved", lang), "", figure_text(cycle.residual, lang, 4)))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "   ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))
