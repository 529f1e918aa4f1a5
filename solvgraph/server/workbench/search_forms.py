"""Optimising, goal seek and frontiers from the page's form."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from rich.table import Table

from solvgraph.api import ranges
from solvgraph.api.evaluation import Inputs, Options
from solvgraph.api.model import Model
from solvgraph.errors import InputError, Problems, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.headline import headline_of
from solvgraph.graph_spec.levers import lever_of
from solvgraph.language.messages import say, translated
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.edits import typed_number
from solvgraph.server.workbench.input_fields import FieldMaker, as_field, unit_beside
from solvgraph.server.workbench.page_parts import PartFields, field_maker
from solvgraph.server.workbench.questions import Question, SearchForm
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.viz.node_words import node_of, title_of
from solvgraph.viz.page import charts
from solvgraph.viz.page.rendering import filled
from solvgraph.viz.steering_cells import table_scale
from solvgraph.viz.terminal.steering_tables import parts_of
from solvgraph.warning import collected

MOST_ELEMENTS_OFFERED = 40


def menu(bench: Bench, question: Question) -> PartFields:
    """What the form offers: inputs with the bounds that it proposes, and figures."""
    maker = field_maker(bench, question, set())
    with suppress(SolvgraphError):
        maker = FieldMaker(maker.case, maker.base, bench.page(question).facts, {})
    graph, lang = maker.case.graph, question.lang
    shown = dict.fromkeys(
        (*headline_of(graph), *graph.layout.nodes, *graph.outputs, *graph.optional)
    )
    figures = (graph.nodes[name] for name in shown if not graph.nodes[name].is_setting)
    return {
        "inputs": [each for node in graph.inputs.values() for each in _variables(maker, node)],
        "figures": [
            {"name": x.name, "title": maker.facts.full_title(x.name), "unit": unit_beside(x, lang)}
            for x in figures
            if not x.axes and not x.is_input
        ],
        "swept": list(dict.fromkeys(each.vary for each in graph.layout.sweeps)),
    }


def _variables(maker: FieldMaker, node: Node) -> Iterator[dict[str, Any]]:
    graph, lang = maker.case.graph, maker.facts.lang
    if node.is_setting or node.is_data or node.table or node.name in maker.facts.idle:
        return
    if math.prod(graph.shape(node.axes)) > MOST_ELEMENTS_OFFERED:
        return
    ends = maker.reach(node, maker.value(maker.case, node.name))
    entry = {"unit": unit_beside(node, lang), "bounds": [as_field(node, x, lang, 3) for x in ends]}
    title = maker.facts.full_title(node.name)
    whole = say(lang, "workbench.each_element", title) if node.axes else title
    yield {"name": node.name, "title": whole, **entry}
    for name in element_names(graph, node.name) if node.axes else ():
        yield {"name": name, "title": title_of(graph, name, lang), **entry}


def search(bench: Bench, question: Question) -> PartFields:
    """The result's tables, and for each point that it has found the edits that lead there."""
    lang, form = question.lang, question.search or SearchForm(kind="optimize")
    with collected():
        case = bench.case(question.scenario)
    with collected() as heard:
        found = _searched(_OnCase(case), form, lang)
    content = {
        "apply": say(lang, "workbench.apply"),
        "parts": [_part(each, case, lang) for each in parts_of(found, lang)],
        "warnings": [translated(each, lang) for each in heard],
        "plot": _plot(found, lang) if isinstance(found, Frontier) else None,
        "points": (points := _points(found)),
    }
    return {"html": filled("found.html", content), "points": points}


class _OnCase(Model):
    """A model whose methods all work on one case that is made already."""

    def __init__(self, case: Case) -> None:
        super().__init__(case.model)
        self._made = case

    def _case(self, inputs: Inputs, options: Options) -> Case:
        return self._made


def _searched(model: Model, form: SearchForm, lang: str) -> Optimum | Solution | Frontier:
    problems = Problems(InputError)

    def number(name: str, text: str) -> float:
        with problems.at(None, name):
            return typed_number(ranges.node_behind(model._graph, name), text, lang)
        return math.nan

    names = [each.name for each in form.vary]
    for name in {name for name in names if names.count(name) > 1}:
        problems.add("named_twice", name=name)
    vary = {x.name: (number(x.name, x.lower), number(x.name, x.upper)) for x in form.vary}
    levels = {each.name: number(each.name, each.level) for each in form.targets}
    if form.kind == "seek":
        problems.raise_any()
        return model.seek(levels, vary)
    limits = [f"{x.name} {x.sense} {number(x.name, x.level):.15g}" for x in form.constraints]
    task: dict[str, Any] = {form.sense: form.objective, "vary": vary, "subject_to": limits}
    if form.kind == "optimize" or not form.targets:
        problems.raise_any()
        return model.optimize(**task)
    moving = form.targets[0]
    grid: Any = (levels[moving.name], number(moving.name, moving.last), moving.count)
    problems.raise_any()
    return model.frontier(**task, constraint=f"{moving.name} {moving.sense}", levels=grid)


def _points(found: Optimum | Solution | Frontier) -> list[dict[str, float] | None]:
    """The inputs of each optimum. A node that was moved by its lever is applied to that."""
    optimum: dict[str, Any] = {lever_of(found._graph, n): x for n, x in found.optimum.items()}
    if not isinstance(found, Frontier):
        return [optimum]
    return [
        {name: float(x[at]) for name, x in optimum.items()} if status == "ok" else None
        for at, status in enumerate(found.status)
    ]


def _part(part: object, case: Case, lang: str) -> dict[str, Any]:
    """A table or a paragraph of the terminal's, with labels where that has names."""
    if not isinstance(part, Table):
        return {"lines": re.split(r"\n(?! )", str(part))}

    def worded(cell: object) -> str:
        known = str(cell).partition("[")[0] in case.graph.nodes
        return title_of(case.graph, str(cell), lang) if known else str(cell)

    return {
        "title": str(part.title or ""),
        "head": [worded(each.header) for each in part.columns],
        "right": [each.justify == "right" for each in part.columns],
        "rows": list(zip(*(map(str, each.cells) for each in part.columns), strict=True)),
        "has_total": bool(part.rows and part.rows[-1].style),
    }


def _plot(found: Frontier, lang: str) -> charts.Lines:
    graph, series = found._graph, [("", found.objective)]
    titles = title_of(graph, found.of, lang), title_of(graph, found.node, lang)
    units = node_of(graph, found.of).unit, node_of(graph, found.node).unit
    return charts.lines(titles, units, found.levels, series, lang, amounts=table_scale(found))
