"""The summary for a board: the chief figures of a case, on two sheets at most."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.headline import headline_of
from solvgraph.graph_spec.layout import LayoutTable
from solvgraph.language.messages import say, translated
from solvgraph.solver.result import Result
from solvgraph.solver.run import run
from solvgraph.solver.steering.in_order import change_in_steps
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page import charts, summary
from solvgraph.viz.page.changes import changes
from solvgraph.viz.page.review_page import Content, ReviewPage
from solvgraph.viz.page.stress_rows import StressExhibit, stress_exhibit
from solvgraph.viz.scale import below_limits, limit_text, movement, scale_for
from solvgraph.warning import collected, overheard

# What two sheets of A4 hold.
MOST_HEADLINES, MOST_COLUMNS = 6, 4
MOST_SHEETS, MOST_OTHERS, MOST_ROWS = 2, 3, 14
MOST_CASES, MOST_STEPS, MOST_REMARKS = 16, 10, 8
LONGEST_REMARK, LONGEST_WORD, MOST_NAMED = 220, 18, 3

_OF_CHECKS = ("warnings.check", "warnings.in_table_rows")


@dataclass(frozen=True)
class StepRow:
    title: str
    texts: list[str]
    span: charts.Span
    kind: str
    """sum, up, down or nil: the colour of its bar."""


def board_content(
    case: Case, earlier: Case | None, lang: str, heard: Iterable[str] = ()
) -> Content:
    """The variables of `board.html`. `heard` are the warnings that reading the case gave."""
    graph = case.graph
    headline = [name for name in headline_of(graph) if _is_single(graph, name)][:MOST_HEADLINES]
    tables = [each for each in _tables(graph, headline) if not graph.missing(each.nodes)]
    # Asking for the same figures in every case needs one compiled program for all of them.
    wanted = tuple(dict.fromkeys((*headline, *chain(*(each.nodes for each in tables)))))
    with overheard() as warnings:
        result = _run(case, wanted)
    old = _run(earlier, wanted) if earlier else None
    # Only the headline has room for standard errors.
    exact, page = (
        _page(result, old, lang),
        _page(_bare(result), None if old is None else _bare(old), lang),
    )
    facts, figures = page.facts, tuple(result)
    columns = _columns(graph, [name for name in headline if name in result])
    stress = _abridged(stress_exhibit(facts, case, figures))
    checked = (text for text in heard if getattr(text, "code", None) in _OF_CHECKS)
    shown = list(result.items())
    return {
        **page.shared(),
        "days": _days(page),
        "column_title": partial(_column_title, facts),
        "headline": [summary.line(exact.facts, name) for name in headline],
        "paths": exact.facts.paths,
        "limits": {n: limit_text(graph, n, facts.scale, lang) for n in below_limits(graph, shown)},
        "exhibits": [x for each in tables for x in _exhibits(page, each)],
        "columns": columns,
        "stress": stress,
        **(_change(page, figures, columns) if earlier and columns else {"steps": None}),
        "remarks": _remarks(page, (*checked, *warnings), stress),
    }


def _is_single(graph: Graph, name: str) -> bool:
    node = graph.nodes[name]
    return not (node.axes or node.is_setting or node.is_data)


def _tables(graph: Graph, headline: Sequence[str]) -> list[LayoutTable]:
    """The balance sheets, and the tables that lead to a headline figure or to a row of a bridge."""
    plain = [t for t in graph.layout.tables if all(_is_single(graph, name) for name in t.nodes)]
    sheets = [table for table in plain if len(table.sides) == 2]
    lists = [table for table in plain if len(table.sides) == 1]
    leading = [table for table in lists if table.sides[0].total in headline]
    steps = {name for table in leading if table.bridge for name in table.nodes}
    further = [t for t in lists if t.bridge and t.sides[0].total in steps and t not in leading]
    others = sorted((*leading, *further), key=lambda table: not table.bridge)[:MOST_OTHERS]
    others = sorted(others or lists[:MOST_OTHERS], key=lambda table: -len(table.nodes))
    return [*sheets[-MOST_SHEETS:], *others]


def _run(case: Case, wanted: tuple[str, ...]) -> Result:
    optional = tuple(name for name in wanted if name in case.graph.optional)
    return run(case, tuple(name for name in wanted if name not in optional), optional)


def _bare(result: Result) -> Result:
    return replace(result, outcome=replace(result.outcome, standard_errors={}))


def _page(result: Result, earlier: Result | None, lang: str) -> ReviewPage:
    """On a scale of its own, as the other nodes of the model do not appear."""
    page, case = ReviewPage.of(result, earlier, lang), result.case
    scale = scale_for(case.graph, list(result.items()), case.about.amounts, alone=True)
    before = page.before and replace(page.before, common_scale=scale)
    return replace(page, facts=replace(page.facts, common_scale=scale), before=before)


def _columns(graph: Graph, headline: Sequence[str]) -> list[str]:
    """The figures to follow through cases and steps, with the chief one last."""
    chief = [name for name in (*graph.layout.tornado, *headline) if name in headline][:1]
    others = [name for name in headline if name not in chief]
    limited = [name for name in others[2:] if name in graph.layout.limits]
    return [*(*others[:2], *limited)[: MOST_COLUMNS - 1], *chief]


def _column_title(facts: GraphFacts, name: str) -> str:
    """A symbol stands in for a title with a word that no column can hold."""
    title, symbol = facts.full_title(name), facts.graph.nodes[name].symbol
    return symbol if symbol and max(map(len, title.split())) > LONGEST_WORD else title


def _days(page: ReviewPage) -> list[str]:
    """What the present case and the earlier one are called, if there are both."""
    if page.earlier is None:
        return []
    days = (page.case.about.date, page.earlier.about.date)
    if None in days or days[0] == days[1]:
        return [page.say("now"), page.say("before")]
    return [say(page.facts.lang, "words.as_is", day) for day in days]


def _exhibits(page: ReviewPage, table: LayoutTable) -> Iterator[summary.Exhibit]:
    """Without the rows that are zero, and were so before."""

    def size(name: str) -> float:
        return max(abs(each.value(name) or 0.0) for each in (page.facts, page.before) if each)

    sides = []
    for side in table.sides:
        rows = [row for row in side.rows if size(row.node)]
        # What a bridge then leaves out shows as its rest. Another table would not add up.
        largest = sorted(rows, key=lambda row: -size(row.node))[
            : MOST_ROWS if table.bridge else None
        ]
        sides.append(replace(side, rows=tuple(row for row in rows if row in largest)))
    # A total with a single part says nothing that the headline does not.
    if sum(len(side.rows) for side in sides) > 1 and all(len(s.rows) <= MOST_ROWS for s in sides):
        table = replace(table, sides=tuple(sides))
        yield from summary.declared(
            page.facts, table, say(page.facts.lang, "steering.other_elements")
        )


def _abridged(stress: StressExhibit | None) -> StressExhibit | None:
    """Of too many cases, those without a result and those with the largest effect."""
    if stress is None:
        return None
    ranked = sorted(stress.rows, key=lambda row: -row.span.length if row.span else -101)
    return replace(stress, rows=[row for row in stress.rows if row in ranked[:MOST_CASES]])


def _change(page: ReviewPage, figures: tuple[str, ...], columns: Sequence[str]) -> Content:
    """In the model's steps if it has any, and else by input."""
    facts, before, earlier = page.facts, page.before, page.earlier
    assert before is not None
    assert earlier is not None
    figures = tuple(name for name in figures if before.value(name) is not None)
    columns = [name for name in (*columns[:-1][:2], columns[-1]) if name in figures]
    if not (columns and 0 < len(page.case.model.layout.order_of_change) <= MOST_STEPS):
        found = changes(before, facts, (earlier, page.case), page.say)
        return {"steps": None, "reasons": found.reasons[:1]}
    # The earlier case has given its warnings already, and joined steps say so in their title.
    with collected():
        splits = change_in_steps(earlier, page.case, figures)
    chief = splits[columns[-1]]
    chart = charts.waterfall([chief.old, *(step.change for step in chief.steps)])

    def level(own: GraphFacts, at: int) -> StepRow:
        texts = [own.figure(name) for name in columns]
        return StepRow(_days(page)[::-1][at], texts, chart.spans[at], "sum")

    def moved(name: str, at: int) -> str:
        change = splits[name].steps[at].change
        return movement(change, facts.graph.nodes[name].unit, facts.scale, facts.lang)

    steps = (
        StepRow(
            translated(step.title, facts.lang),
            [moved(name, at) for name in columns],
            chart.spans[at + 1],
            "up" if step.change > 0 else "down" if step.change else "nil",
        )
        for at, step in enumerate(chief.steps)
    )
    rows = [level(before, 0), *steps, level(facts, -1)]
    return {"steps": {"rows": rows, "columns": columns, "zero": chart.zero}}


def _remarks(page: ReviewPage, warnings: Iterable[str], stress: StressExhibit | None) -> list[str]:
    """What a reader must know of these figures, without the advice to whoever made them."""
    facts, lang = page.facts, page.facts.lang
    texts = [facts.caption.pins, *_assumptions(page)]
    texts += [_first_sentence(translated(text, lang), _rows_named(text, lang)) for text in warnings]
    for row in stress.rows if stress else ():
        texts += [f"{row.title}: {_first_sentence(text)}" for text in row.warnings]
    texts = list(dict.fromkeys(filter(None, texts)))
    if len(texts) > MOST_REMARKS:
        texts[MOST_REMARKS - 1 :] = [page.say("more_remarks", len(texts) - MOST_REMARKS + 1)]
    return [x if len(x) <= LONGEST_REMARK else f"{x[:LONGEST_REMARK]}…" for x in texts]


def _assumptions(page: ReviewPage) -> Iterator[str]:
    """The moves of the stress table that the base case already holds."""
    case, facts = page.case, page.facts
    values = (pair for each in case.model.layout.cases for pair in each.values)
    # A move builds on the input's own value, whereas a measure is set to zero.
    for name in dict.fromkeys(name for name, item in values if name in str(item.value)):
        node = case.model.nodes[name]
        if node.default == 0 and not node.axes and name in case.given and case.value(name):
            value = facts.scale.show(case.value(name), node.unit, facts.lang)
            yield page.say("assumed", facts.title(name), value)


def _rows_named(warning: str, lang: str) -> list[str]:
    """The labels of the rows that a warning is about, without their files."""
    rows = getattr(warning, "arguments", {}).get("rows", "")
    return re.findall(r"\w\[([^][]+)\]", translated(rows, lang))


def _first_sentence(text: str, rows: Sequence[str] = ()) -> str:
    """A check's message states the fact first. Its figures and its name follow in brackets."""
    first = re.split(r"(?<=\S{3})\. (?=[A-ZÄÖÜ])", text)[0]
    which = f" ({', '.join(rows[:MOST_NAMED])}{', …' * (len(rows) > MOST_NAMED)})" if rows else ""
    return re.sub(r"( \([^()]*\))+$", "", first.rstrip(".")) + f"{which}."
