"""The result of a search as a piece of the page: the terminal's tables, by label alone."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from rich.table import Table

from solvgraph.files.write.basis_words import caption
from solvgraph.graph_spec.case import Case
from solvgraph.language.messages import listed, say
from solvgraph.server.workbench.form_words import FormWords
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.sweep import OK
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.node_words import node_of
from solvgraph.viz.page import charts
from solvgraph.viz.page.rendering import filled
from solvgraph.viz.scale import legend
from solvgraph.viz.steering_cells import figures_of, table_scale
from solvgraph.viz.terminal.paragraphs import notes, paragraph
from solvgraph.viz.terminal.search_tables import Parts, SearchTables

Searched = Optimum | Solution | Frontier
SIGNS = {"<=": "≤", ">=": "≥", "==": "="}


@dataclass(frozen=True)
class _LabelledTables(SearchTables):
    form: FormWords

    def named(self, name: str) -> str:
        return self.form.title(name)


def result_html(
    found: Searched, case: Case, held: Mapping[str, float], heard: Sequence[str], lang: str
) -> str:
    """`held` are the elements whose bounds meet, and `heard` the search's warnings."""
    words = FormWords(GraphFacts(case.model, found._graph, lang), case.about.amounts)
    parts = [_part(each, words) for each in _parts(found, words)]
    lines = [" ".join(text.split()) for part in parts for text in part.get("lines", ())]
    warnings = dict.fromkeys(map(words.text, heard))
    tables = [part for part in parts if "rows" in part]
    is_flat = isinstance(found, Frontier) and not _binds(found)
    if isinstance(found, Frontier):
        tables[0]["applies"] = [each == OK for each in found.status]
    content = {
        "apply": say(lang, "workbench.apply"),
        "parts": parts,
        "warnings": [
            *([say(lang, "workbench.no_level_binds")] if is_flat else []),
            *(text for text in warnings if text not in lines),
        ],
        "remarks": list(_remarks(found, case, held, words)),
        "is_frontier": isinstance(found, Frontier),
        "plot": _plot(found, words) if isinstance(found, Frontier) and not is_flat else None,
    }
    return filled("found.html", content)


def _parts(found: Searched, words: FormWords) -> Parts:
    graph, lang, scale = found._graph, words.facts.lang, table_scale(found)
    said = caption(found._basis, graph, lang, scale.divisor, words.title)
    tables = _LabelledTables(graph, lang, scale, words.amounts, words)
    yield from paragraph(said.heading, *said.notices)
    if isinstance(found, Optimum):
        yield from tables.optimum(replace(found, kinks=tuple(map(words.title, found.kinks))))
    elif isinstance(found, Frontier):
        constraint = f"{words.title(found.node)} {SIGNS[found.constraint[-2:]]}"
        status = tuple(map(words.text, found.status))
        yield from tables.frontier(replace(found, constraint=constraint, status=status))
    else:
        yield from tables.solution(found)
    yield from paragraph(*legend(graph, figures_of(found), scale, lang))
    yield from notes(found.optimum, graph, lang, words.title)


def _remarks(
    found: Searched, case: Case, held: Mapping[str, float], words: FormWords
) -> Iterator[str]:
    """What applying sets beside the inputs in the tables."""
    graph, lang = found._graph, words.facts.lang
    values = [f"{words.title(n)} = {words.quantity(node_of(graph, n), x)}" for n, x in held.items()]
    if values:
        yield say(lang, "workbench.held", listed(values, len(values), "; "))
    varied = dict.fromkeys(node_of(graph, name).name for name in found.optimum)
    pinned = (name for name in varied if not (graph.nodes[name].is_input or name in case.given))
    if titles := list(map(words.title, pinned)):
        yield say(lang, "workbench.apply_pins", listed(titles))


def _binds(found: Frontier) -> bool:
    reached = np.isclose(found.values, found.levels, rtol=1e-6, atol=0)
    return bool(reached.any() or np.nan_to_num(found.shadow_prices).any())


def _part(part: object, words: FormWords) -> dict[str, Any]:
    """A table or a paragraph, with labels where the terminal has names."""
    if not isinstance(part, Table):
        return {"lines": re.split(r"\n(?! )", str(part))}
    first, *others = (list(map(str, each.cells)) for each in part.columns)
    return {
        "title": str(part.title or ""),
        "head": [words.title(str(each.header)) for each in part.columns],
        "right": [each.justify == "right" for each in part.columns],
        "rows": list(zip(map(words.title, first), *others, strict=True)),
        "has_total": bool(part.rows and part.rows[-1].style),
        "applies": [],
    }


def _plot(found: Frontier, words: FormWords) -> charts.Lines:
    graph, series, lang = found._graph, [("", found.objective)], words.facts.lang
    titles = words.title(found.of), words.title(found.node)
    units = node_of(graph, found.of).unit, node_of(graph, found.node).unit
    return charts.lines(titles, units, found.levels, series, lang, amounts=table_scale(found))
