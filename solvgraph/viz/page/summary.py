"""The top of the page: the headline and the tables that a model declares."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from typing import Any

import numpy as np

from solvgraph.graph_spec import layout
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.headline import headline_of
from solvgraph.language import messages
from solvgraph.language.wording import Wording
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.long_tables import rows_for_a_page
from solvgraph.viz.page import charts

MOST_FURTHER = 40
MOST_COLUMNS = 6
MOST_MATRIX_COLUMNS = 8
NOTICEABLE = 1e-7
"""The share of a bridge by which its steps may miss its total."""


@dataclass(frozen=True)
class SummaryLine:
    """A figure in a table or a chart. Without a node it is no link."""

    node: str | None
    title: str
    text: str
    amount: float = 0.0
    span: charts.Span | None = None
    colour: int = 0
    sign: int = 0
    """With which the text shows the node's value. Zero if it shows something else."""


@dataclass(frozen=True)
class SummarySide:
    title: str
    lines: list[SummaryLine]
    total: SummaryLine | None


@dataclass(frozen=True)
class Grid:
    """Nodes side by side. The first cell of each row names it."""

    head: list[SummaryLine]
    rows: list[list[SummaryLine]]


@dataclass(frozen=True)
class Exhibit:
    kind: str
    """list, sheet, bridge or series: the template that draws it."""
    title: str
    sides: list[SummarySide] = field(default_factory=list)
    zero: float = 0.0
    plots: list[charts.Lines] = field(default_factory=list)
    grid: Grid | None = None
    note: str = ""


def line(facts: GraphFacts, name: str, sign: int = 1) -> SummaryLine:
    value = facts.value(name)
    amount = sign * value if isinstance(value, float) else np.nan
    title = _with_origin(facts, facts.full_title(name), [name])
    return SummaryLine(name, title, facts.figure(name, sign), amount, sign=sign)


def _with_origin(facts: GraphFacts, title: str, names: Iterable[str]) -> str:
    borrowed = not facts.on_example.isdisjoint(names)
    return f"{title} ({messages.say(facts.lang, 'caption.on_example')})" if borrowed else title


def exhibits(facts: GraphFacts, further: str, rest: str) -> Iterator[Exhibit]:
    """The model's tables, then its other outputs under the title `further`.

    `rest` names what the steps of a bridge leave unexplained.
    """
    graph = facts.graph
    for table in graph.layout.tables:
        totals = [side.total for side in table.sides if side.total]
        if not facts.lacks(totals):
            yield from declared(facts, table, rest)
    shown = {*graph.layout.nodes, *headline_of(graph)}
    named = (*graph.outputs, *graph.optional)
    others = [name for name in named if name not in shown and facts.value(name) is not None]
    rows = tuple(map(layout.LayoutRow, others[:MOST_FURTHER]))
    if rows:
        title = further if len(others) == len(rows) else f"{further} ({len(rows)} / {len(others)})"
        table = layout.LayoutTable(Wording.of(en=title), (layout.LayoutSide(None, rows, None),))
        yield from declared(facts, table, rest)


@lru_cache(maxsize=8)
def counterparts(graph: Graph) -> dict[str, dict[str, str]]:
    """For each node of a compared module: the same node in each of them."""
    by_own_name: dict[str, dict[str, str]] = {}
    for module in graph.layout.compare:
        for spelt in (*graph.nodes, *graph.aliases):
            if spelt.startswith(f"{module}."):
                own = spelt.removeprefix(f"{module}.")
                by_own_name.setdefault(own, {})[module] = graph.aliases.get(spelt, spelt)
    return {name: row for row in by_own_name.values() if len(row) > 1 for name in row.values()}


def compared(facts: GraphFacts) -> dict[str, dict[str, str]]:
    """For each compared module: its like of each single number that the layout shows."""
    graph, alike = facts.graph, counterparts(facts.graph)
    modules = graph.layout.compare
    shared = (n for n in graph.layout.nodes if len(alike.get(n, ())) == len(modules))
    names = [name for name in shared if not graph.nodes[name].axes]
    return {module: {name: alike[name][module] for name in names} for module in modules}


def comparison(facts: GraphFacts, left_out: Container[str]) -> Grid | None:
    """The figures of the layout that differ between the compared modules."""
    columns = {module: own for module, own in compared(facts).items() if module not in left_out}
    rows = [
        [
            SummaryLine(None, facts.title(name), ""),
            *(line(facts, own[name]) for own in columns.values()),
        ]
        for name in next(iter(columns.values()), ())
    ]
    rows = [row for row in rows if len({cell.text for cell in row[1:]}) > 1]
    titles = (_with_origin(facts, facts.module_title(m), x.values()) for m, x in columns.items())
    return Grid([SummaryLine(None, title, "") for title in ("", *titles)], rows) if rows else None


def left_out(facts: GraphFacts) -> dict[str, list[str]]:
    """The compared modules that need inputs without a value, each with those inputs."""
    lacking = {module: facts.lacks(own.values()) for module, own in compared(facts).items()}
    return {module: inputs for module, inputs in lacking.items() if inputs}


def by_inputs(lacking: Iterable[tuple[str, list[str]]]) -> dict[tuple[str, ...], list[str]]:
    """The titles of what is left out, under the inputs that it lacks."""
    found: dict[tuple[str, ...], list[str]] = {}
    for title, inputs in lacking:
        found.setdefault(tuple(inputs), []).append(title)
    return found


def bridge(title: str, lines: Sequence[SummaryLine], total: SummaryLine) -> Exhibit:
    chart = charts.waterfall([each.amount for each in lines])
    *steps, last = (
        replace(each, span=span) for each, span in zip((*lines, total), chart.spans, strict=True)
    )
    return Exhibit("bridge", title, [SummarySide("", steps, last)], chart.zero)


def declared(facts: GraphFacts, table: layout.LayoutTable, rest: str) -> Iterator[Exhibit]:
    """One table of the layout. Its nodes with axes make exhibits of their own."""

    def words(wording: Wording | None) -> str:
        return wording.text(facts.lang) if wording else ""

    title, nodes = words(table.title), facts.graph.nodes
    along = [n for n in table.nodes if len(nodes[n].axes) == 1 and facts.value(n) is not None]
    matrices = [n for n in table.nodes if _is_small_matrix(facts.value(n))]
    apart = {*along, *matrices}
    sides = [
        SummarySide(
            words(side.title),
            [line(facts, row.node, row.sign) for row in side.rows if row.node not in apart],
            line(facts, side.total) if side.total and side.total not in apart else None,
        )
        for side in table.sides
    ]
    steps, total = sides[0].lines, sides[0].total
    complete = not apart and all(np.isfinite(each.amount) for s in sides for each in s.lines)
    if complete and len(sides) == 2:
        yield _sheet(title, sides)
    elif complete and table.bridge and len(sides) == 1 and total and np.isfinite(total.amount):
        gap = total.amount - sum(each.amount for each in steps)
        if abs(gap) > NOTICEABLE * sum(abs(each.amount) for each in (*steps, total)):
            unit = nodes[total.node or ""].unit
            steps = [*steps, SummaryLine(None, rest, facts.scale.show(gap, unit, facts.lang), gap)]
        yield bridge(title, steps, total)
    elif any(side.lines or side.total for side in sides):
        yield Exhibit("list", title, sides)
    signs = {row.node: row.sign for side in table.sides for row in side.rows}
    for _, group in groupby(sorted(along, key=lambda n: nodes[n].axes), lambda n: nodes[n].axes):
        rows = [layout.LayoutRow(name, signs.get(name, 1)) for name in group]
        for start in range(0, len(rows), MOST_COLUMNS):
            part = rows[start : start + MOST_COLUMNS]
            ends = " … ".join(dict.fromkeys(facts.title(part[at].node) for at in (0, -1)))
            yield _series(facts, f"{title}: {ends}" if len(part) < len(rows) else title, part)
    for name in matrices:
        yield _matrix(facts, layout.LayoutRow(name, signs.get(name, 1)))


def _is_small_matrix(value: Any) -> bool:
    return np.ndim(value) == 2 and np.shape(value)[1] <= MOST_MATRIX_COLUMNS


def _matrix(facts: GraphFacts, row: layout.LayoutRow) -> Exhibit:
    down, across = map(facts.graph.axis, facts.graph.nodes[row.node].axes)
    shown = rows_for_a_page(facts.graph, {row.node: facts.value(row.node)}, facts.lang)
    shape = (len(shown.rows), len(across.labels))
    cells = np.reshape(facts.cells_in(row.node, shown.rows, row.sign), shape).tolist()
    head = [SummaryLine(None, facts.label(label), "") for label in across.labels]
    corner = SummaryLine(row.node, facts.axis_title(down.name), "")
    grid = Grid([corner, *head], _body(facts, [down.labels[at] for at in shown.rows], cells))
    return Exhibit("series", facts.full_title(row.node), grid=grid, note=shown.note)


def _body(
    facts: GraphFacts, labels: Sequence[Any], rows: Iterable[Sequence[str]]
) -> list[list[SummaryLine]]:
    return [
        [
            SummaryLine(None, facts.label(label), ""),
            *(SummaryLine(None, "", cell) for cell in cells),
        ]
        for label, cells in zip(labels, rows, strict=True)
    ]


def _sheet(title: str, sides: list[SummarySide]) -> Exhibit:
    """An item that stands on both sides has one colour."""
    spans, zero = charts.stacks([[each.amount for each in side.lines] for side in sides])
    order = list(dict.fromkeys(each.node for side in sides for each in side.lines))

    def placed(each: SummaryLine, span: charts.Span) -> SummaryLine:
        return replace(each, span=span, colour=order.index(each.node))

    pairs = zip(sides, spans, strict=True)
    drawn = [
        SummarySide(side.title, list(map(placed, side.lines, own)), side.total)
        for side, own in pairs
    ]
    return Exhibit("sheet", title, drawn, zero)


def _series(facts: GraphFacts, title: str, rows: list[layout.LayoutRow]) -> Exhibit:
    """Nodes along one axis: a chart for each unit if its labels are numbers, and a table."""
    nodes, lang, scale = facts.graph.nodes, facts.lang, facts.scale
    axis = facts.graph.axis(nodes[rows[0].node].axes[0])
    across = facts.axis_title(axis.name)
    plots = []
    for unit in dict.fromkeys(nodes[row.node].unit for row in rows):
        own = [row for row in rows if nodes[row.node].unit == unit and not nodes[row.node].is_data]
        if own and axis.numeric and len(axis.labels) > 2:
            series = [
                (facts.full_title(r.node), r.sign * np.asarray(facts.value(r.node))) for r in own
            ]
            xs = np.array(axis.labels)
            plots.append(charts.lines(("", across), (unit, None), xs, series, lang, amounts=scale))
    shown = rows_for_a_page(facts.graph, {row.node: facts.value(row.node) for row in rows}, lang)
    columns = [facts.cells_in(row.node, shown.rows, row.sign) for row in rows]
    body = _body(facts, [axis.labels[at] for at in shown.rows], zip(*columns, strict=True))
    head = [
        SummaryLine(None, across, ""),
        *(SummaryLine(r.node, facts.full_title(r.node), "") for r in rows),
    ]
    return Exhibit("series", title, plots=plots, grid=Grid(head, body), note=shown.note)
