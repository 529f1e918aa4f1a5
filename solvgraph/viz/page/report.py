"""Putting the page together as one file."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from solvgraph.errors import InputError, Place
from solvgraph.files.write import basis_words
from solvgraph.files.write.atomic import replacing
from solvgraph.graph_spec.case import Case
from solvgraph.progress import activity
from solvgraph.solver.derivatives.edge_effects import effects
from solvgraph.solver.run import run_all
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page.board_page import board_content
from solvgraph.viz.page.changes import affordable, changed_among, differences
from solvgraph.viz.page.rendering import SCRIPTS, STYLES, css_string, embedded, filled
from solvgraph.viz.page.review_page import Content, ReviewPage

BOARD_STYLES = ("page.css", "charts.css", "print.css", "board.css")


def write_report(case: Case, earlier: Case | None, out: Path, lang: str) -> None:
    _write(out, lambda: filled("page.html", _content(case, earlier, lang)))


def write_summary(
    case: Case, earlier: Case | None, out: Path, lang: str, heard: Iterable[str] = ()
) -> None:
    """The page for a board. `heard` are the warnings that reading the case gave."""

    def page() -> str:
        content = board_content(case, earlier, lang, heard)
        return filled("board.html", content | embedded(BOARD_STYLES, (), _footer(content["facts"])))

    _write(out, page)


def _write(out: Path, page: Callable[[], str]) -> None:
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError.of("page_suffix", Place(str(out)))
    # The file is claimed first, so that a wrong path is reported before the work.
    with replacing(out) as temporary, activity("page"):
        temporary.write_text(page(), encoding="utf-8", errors="replace")


def _content(case: Case, earlier: Case | None, lang: str) -> Content:
    page = ReviewPage.of(run_all(case), run_all(earlier) if earlier else None, lang)
    facts = replace(page.facts, effects=effects(page.result, page.targets))
    if page.before and earlier:
        changed = affordable(facts, changed_among(page.before, facts, page.targets))
        facts = replace(facts, flows=differences((earlier, case), changed))
    page = replace(page, facts=facts)
    return {
        **page.shared(),
        **page.results(),
        **page.stress(),
        **page.changes(),
        **page.sensitivities(),
        **page.audit_trail(),
        "graph": True,
        "data": page.graph_data(),
        **embedded(STYLES, (*SCRIPTS, "main.js"), _footer(facts)),
    }


def _footer(facts: GraphFacts) -> str:
    """The rule that puts the company and the date on each printed sheet."""
    about = replace(facts.basis.about, amounts=None)
    heading = basis_words.caption(
        replace(facts.basis, about=about), facts.model, facts.lang
    ).heading
    return f"@page {{ @bottom-left {{ content: {css_string(heading)}; font: 7.5pt sans-serif; }} }}"
