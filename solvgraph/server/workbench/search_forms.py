"""Optimising, goal seek and frontiers from the page's form, and the edits that apply a result."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

from solvgraph.api import ranges
from solvgraph.api.evaluation import Inputs, Options
from solvgraph.api.model import Model
from solvgraph.errors import InputError, Problems, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.levers import lever_of
from solvgraph.graph_spec.notation import take_apart
from solvgraph.graph_spec.values import spelling
from solvgraph.language import numbers
from solvgraph.language.language_files import LANGUAGES
from solvgraph.server.replies import problem_fields
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.edits import typed_number
from solvgraph.server.workbench.form_words import FormWords
from solvgraph.server.workbench.page_parts import PartFields
from solvgraph.server.workbench.placing import sentence
from solvgraph.server.workbench.questions import Level, Question, SearchForm
from solvgraph.server.workbench.search_results import SIGNS, Searched, result_html
from solvgraph.solver.steering.figures import node_name
from solvgraph.solver.steering.optima import Frontier
from solvgraph.solver.steering.search.variables import freed, variables_of
from solvgraph.solver.steering.sweep import OK
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.warning import collected

Point = dict[str, float]


def search(bench: Bench, question: Question) -> PartFields:
    """The result in every language, and for each point that it has found the edits to there."""
    lang, form = question.lang, question.search or SearchForm(kind="optimize")
    with collected():
        case = bench.case(question.scenario)
    reader = _FormReader(case, lang)
    try:
        with collected() as heard:
            found = reader.searched(form)
            held, standing = reader.unmoved()
    except SolvgraphError as error:
        problems = [
            {**problem_fields(each, lang), "text": sentence(each, reader.words)}
            | {"title": each.node and reader.words.title(each.node)}
            | {"line": reader.as_typed.get(each.node or "", each.node)}
            for each in error.problems
        ]
        return {"refused": True, "problems": problems}
    points = [
        {lever_of(found._graph, name): x for name, x in (standing | held | each).items()}
        if each
        else None
        for each in _optima(found)
    ]
    pages = {each: result_html(found, case, held, heard, each) for each in LANGUAGES}
    return {"html": pages, "points": points}


def _optima(found: Searched) -> list[Point | None]:
    if not isinstance(found, Frontier):
        return [found.optimum]
    return [
        {name: float(x[at]) for name, x in found.optimum.items()} if status == OK else None
        for at, status in enumerate(found.status)
    ]


class _OnCase(Model):
    """A model whose methods all work on one case that is made already."""

    def __init__(self, case: Case) -> None:
        super().__init__(case.model)
        self._made = case

    def _case(self, inputs: Inputs, options: Options) -> Case:
        return self._made


@dataclass
class _FormReader:
    """Turns the form's texts into a call of the model, and remembers how they were written."""

    case: Case
    lang: str
    as_typed: dict[str, str] = field(default_factory=dict)
    """The form's text for each name."""
    vary: dict[str, tuple[Any, Any]] = field(default_factory=dict)
    _limits: dict[str, str] = field(default_factory=dict)
    _problems: Problems = field(default_factory=lambda: Problems(InputError))

    @property
    def words(self) -> FormWords:
        case = self.case
        facts = GraphFacts(case.model, case.graph, self.lang)
        return FormWords(facts, case.about.amounts, self._limits)

    def searched(self, form: SearchForm) -> Searched:
        model, problems = _OnCase(self.case), self._problems
        for each in form.vary:
            if (name := self._name(each.name)) in self.vary:
                problems.add("named_twice", None, name, name=name)
            self.vary[name] = (self._level(name, each.lower), self._level(name, each.upper))
        named = [(self._name(each.name), each) for each in form.targets]
        levels = {name: self._number(name, each.level) for name, each in named}
        if form.kind == "seek":
            if len(levels) < len(named):
                problems.add("one_target_each")
            problems.raise_any()
            return model.seek(levels, self.vary)
        task: dict[str, Any] = {form.sense: self._name(form.objective), "vary": self.vary}
        task["subject_to"] = list(map(self._limit, form.constraints))
        if form.kind == "optimize" or not named:
            problems.raise_any()
            return model.optimize(**task)
        name, moving = named[0]
        ends = sorted((levels[name], self._number(name, moving.last)))
        problems.raise_any()
        grid = ranges.each_of(model._graph, {name: (*ends, moving.count)}, ranges.grid)[name]
        for level in grid.tolist():
            self._remember(name, moving.sense, level)
        return model.frontier(**task, constraint=f"{name} {moving.sense}", levels=grid)

    def unmoved(self) -> tuple[Point, Point]:
        """What the search set and did not vary, without which its figures would not come again.

        First the elements whose bounds meet. Then all those of the nodes that it pinned.
        """
        before, bounds = _OnCase(self.case)._bounded(None, {}, self.vary)
        start = freed(before, variables := variables_of(before, bounds))
        held = {each.name: lower for each, (lower, upper) in variables.items() if lower == upper}
        pinned = (name for name in start.given if name not in before.given)
        return held, {k: x for n in pinned for k, x in elements(start.graph, n, start.value(n))}

    def _name(self, text: str) -> str:
        """The node that a name or a label means. Anything else is taken for a formula."""
        model, text = self.case.model, text.strip()
        name = node_name(model, text) if text in model.nodes or _is_words(text) else text
        if name is None:
            labels = ((n, x.label.forms) for n, x in model.nodes.items() if x.label)
            alike = [n for n, forms in labels if spelling(text) in map(spelling, forms)]
            own = [each for each in alike if "." not in each] or alike
            name = own[0] if len(own) == 1 else text
        self.as_typed[name] = text
        return name

    def _number(self, name: str, text: str) -> float:
        with self._problems.at(None, name):
            return typed_number(self.words.node(name), text, self.lang, self.case.about.amounts)
        return math.nan

    def _level(self, name: str, text: str) -> float | str:
        """A number, or a formula."""
        is_formula = not take_apart(text) and re.search(r"[^\W\d]", text)
        return text.strip() if is_formula else self._number(name, text)

    def _limit(self, limit: Level) -> str:
        level = self._level(name := self._name(limit.name), limit.level)
        if isinstance(level, str):
            return f"{name} {limit.sense} {level}"
        return self._remember(name, limit.sense, level)

    def _remember(self, name: str, sense: str, level: float) -> str:
        """The constraint as the engine takes it, and as it quotes it in a problem."""
        words, text = self.words, f"{name} {sense} {level:.12g}"
        node = words.node(name)
        shown = words.quantity(node, level) if node else numbers.as_typed(level, self.lang)
        self._limits[text] = f"{words.title(name)} {SIGNS[sense]} {shown}"
        return text


def _is_words(text: str) -> bool:
    """A loose match of a label would take "-assets" for "assets"."""
    return not re.search(r"^-|[+*/<>=\[\]]| - ", text)
