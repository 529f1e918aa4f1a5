"""What the steering form offers: inputs, figures, and the question that each tab opens on."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from solvgraph.errors import SolvgraphError
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.headline import headline_of
from solvgraph.graph_spec.tree import Expr, references
from solvgraph.graph_spec.usual_questions import UsualLimit, UsualQuestion
from solvgraph.language.messages import say
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.form_words import as_field
from solvgraph.server.workbench.input_fields import FieldMaker
from solvgraph.server.workbench.page_parts import PartFields, field_maker
from solvgraph.server.workbench.questions import Interval, Level, Question, SearchForm
from solvgraph.solver.failures.missing_values import Backtrack
from solvgraph.solver.steering.figures import read_formula
from solvgraph.solver.steering.search.variables import MOST_VARIABLES

MOST_ELEMENTS_OFFERED = 40
FRONTIER_POINTS = "5"
_DIGITS = 3
"""Of the bounds and levels that are proposed."""

Entry = dict[str, Any]


def menu(bench: Bench, question: Question) -> PartFields:
    """`first` marks the entries that a list shows before anything is typed."""
    maker = field_maker(bench, question)
    with suppress(SolvgraphError):
        maker = replace(maker, facts=bench.page(question).facts)
    graph = maker.case.graph
    shown = dict.fromkeys(
        (*headline_of(graph), *graph.layout.nodes, *graph.outputs, *graph.optional)
    )
    numbers = [
        node
        for node in map(graph.nodes.__getitem__, shown | dict.fromkeys(graph.nodes))
        if node.name in maker.case.model.nodes and node.name not in maker.facts.idle
        if not (node.is_setting or node.is_data or node.table)
    ]
    movable = [node for node in numbers if node.is_input or node.moved_by]
    inputs = [each for node in movable for each in _variables(maker, node)]
    computed = (node for node in numbers if not (node.axes or node.is_input))
    figures = [_entry(maker, node) | {"first": node.name in shown} for node in computed]
    forms = {each.kind: _usual(maker, each) for each in graph.layout.questions}
    forms |= {x.kind: x for x in _guessed(maker, inputs, figures) if x.kind not in forms}
    return {"inputs": inputs, "figures": figures, "forms": [x.model_dump() for x in forms.values()]}


def _entry(maker: FieldMaker, node: Node) -> Entry:
    """A figure that has a lower limit is one to keep above a level."""
    ends = maker.reach(node, maker.value(maker.case, node.name))
    return {
        "name": node.name,
        "title": maker.facts.full_title(node.name),
        "words": maker.other_words(node),
        "unit": maker.words.unit(node),
        "bounds": [as_field(node, each, maker.facts.lang, _DIGITS) for each in ends],
        "sense": ">=" if node.name in maker.case.graph.layout.limits else "<=",
    }


def _variables(maker: FieldMaker, node: Node) -> Iterator[Entry]:
    graph, entry = maker.case.graph, _entry(maker, node) | {"first": True}
    if not node.axes:
        yield entry
    elif 0 < (size := math.prod(graph.shape(node.axes))) <= MOST_VARIABLES:
        yield entry | {"title": say(maker.facts.lang, "workbench.each_element", entry["title"])}
        for name in element_names(graph, node.name) if size <= MOST_ELEMENTS_OFFERED else ():
            yield entry | {"name": name, "title": maker.words.title(name), "first": False}


def _usual(maker: FieldMaker, question: UsualQuestion) -> SearchForm:
    graph = maker.case.graph

    def worked_out(name: str, formula: Expr) -> str:
        """Empty where the case has no value for it."""
        node = graph.nodes[name]
        values = {each: maker.value(maker.case, each) for each in references(formula)}
        if not all(isinstance(each, float) for each in values.values()):
            return ""
        value = float(Backtrack(graph, values).value(node, formula))
        return as_field(node, value, maker.facts.lang, _DIGITS)

    def bound(name: str, text: str) -> str:
        return worked_out(name, read_formula(graph, text)) or text

    def level(limit: UsualLimit) -> Level:
        first, *last = (worked_out(limit.node, each) for each in limit.levels)
        more = {"last": last[0], "count": FRONTIER_POINTS} if last else {}
        return Level.model_validate(
            {"name": limit.node, "sense": limit.sense, "level": first, **more}
        )

    return SearchForm.model_validate(
        {
            **{key: getattr(question, key) for key in ("kind", "sense", "objective")},
            "vary": [
                Interval(name=name, lower=bound(name, lower), upper=bound(name, upper))
                for name, lower, upper in question.vary
            ],
            "constraints": list(map(level, question.constraints)),
            "targets": list(map(level, question.targets)),
        }
    )


def _guessed(maker: FieldMaker, inputs: list[Entry], figures: list[Entry]) -> list[SearchForm]:
    """For want of a declared question: the first figure, by an input that the model moves."""
    layout = maker.case.graph.layout
    unnamed: Entry = {"name": "", "bounds": ["", ""], "sense": "<="}
    moved = [name for each in layout.questions for name, *_ in each.vary]
    moved += [each.vary for each in layout.sweeps]
    chosen = next((x for name in moved for x in inputs if x["name"] == name), [*inputs, unnamed][0])
    vary = (Interval(name=chosen["name"], lower=chosen["bounds"][0], upper=chosen["bounds"][1]),)
    first, second, *_ = [*figures[:2], *figures[:1], unnamed, unnamed]
    moving = Level(name=second["name"], sense=second["sense"], level="", count=FRONTIER_POINTS)
    return [
        SearchForm(kind="optimize", objective=first["name"], vary=vary),
        SearchForm(kind="seek", vary=vary, targets=(Level(name=first["name"], level=""),)),
        SearchForm(kind="frontier", objective=first["name"], vary=vary, targets=(moving,)),
    ]
