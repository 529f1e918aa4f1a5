"""The headline figures alone, which answer an edit long before the whole page is worked out."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from typing import Any

from solvgraph.errors import SolvgraphError
from solvgraph.graph_spec.headline import headline_of
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.questions import Question
from solvgraph.solver.result import Result
from solvgraph.solver.run import run
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.changes import moved
from solvgraph.viz.page.rendering import filled
from solvgraph.viz.page.review_page import page_text
from solvgraph.viz.page.summary import SummaryLine
from solvgraph.viz.scale import below_limits, limit_text


def headline(bench: Bench, question: Question) -> dict[str, Any]:
    """On the scale that the page shows, since the figures that decide a new one are not known."""
    case, lang, scale = bench.case(question.scenario), question.lang, question.scale
    graph, names, before = case.graph, headline_of(case.graph), None

    def facts_of(result: Result) -> GraphFacts:
        return GraphFacts(result.case.model, result.case.graph, lang, result, common_scale=scale)

    optional = tuple(name for name in names if name in graph.optional)
    facts = facts_of(run(case, tuple(name for name in names if name not in optional), optional))
    with suppress(SolvgraphError):
        earlier = bench.earlier(question)
        before = None if earlier is None else facts_of(earlier)
    lines = [SummaryLine(name, facts.full_title(name), facts.figure(name), 0.0) for name in names]
    low = below_limits(graph, [(name, facts.value(name)) for name in names])
    content = {
        "headline": lines,
        "limits": {name: limit_text(graph, name, scale, lang) for name in low},
        "before": before,
        "moved": partial(moved, before, facts),
        "say": partial(page_text, lang),
    }
    return {"html": filled("headline.html", content), "headline": ticker(lines, before, facts)}


def ticker(
    lines: Iterable[SummaryLine], before: GraphFacts | None, now: GraphFacts
) -> list[list[str]]:
    """The same figures for the bar that keeps them in sight."""
    return [[each.title, each.text, moved(before, now, each.node)] for each in lines]
