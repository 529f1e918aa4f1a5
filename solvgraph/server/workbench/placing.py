"""Finding the fields at which a problem should stand, and putting it in their words."""

from collections.abc import Collection
from typing import Any, get_args

from solvgraph.errors import Problem
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Check, Graph
from solvgraph.graph_spec.tree import references
from solvgraph.language.messages import Message, say
from solvgraph.language.wording import Wording
from solvgraph.server.replies import problem_fields
from solvgraph.server.workbench.form_words import FormWords
from solvgraph.server.workbench.input_fields import FieldMaker
from solvgraph.server.workbench.questions import Option


def option_at_fault(problem: Problem) -> str | None:
    """The company, date or other option whose flag a problem names."""
    flag = problem.place.file if problem.place else problem.cause.arguments.get("name")
    return next((key for key in get_args(Option) if flag in (key, f"--{key}")), None)


def placed(problem: Problem, maker: FieldMaker) -> dict[str, Any]:
    """With `fields`, the ways to where it stands, and the `text` to show there."""
    words, graph, lang = maker.words, maker.case.graph, maker.facts.lang
    if option := option_at_fault(problem):
        fields = [{"option": option, "title": say(lang, f"workbench.{option}")}]
    else:
        fields = [maker.way_to(key) for key in _keys(problem, graph, maker.edited)]
    text = sentence(problem, words)
    # The line of a user's file helps to mend it. That of the model, or a flag, does not.
    in_file = problem.place and (problem.place.line or problem.place.cell)
    if problem.place and in_file and not _is_of_the_model(problem, graph):
        text = f"{problem.place.text(lang)}: {text}"
    if problem.node and not any(each.get("key") == problem.node for each in fields):
        text = f"{maker.title_with_row(problem.node)}: {text}"
    return {**problem_fields(problem, lang), "fields": fields, "text": text}


def sentence(problem: Problem, words: FormWords) -> str:
    """The cause and the remedy. A check speaks by its own message, where it has one."""
    cause, remedy, lang = problem.cause, problem.remedy, words.facts.lang
    if check := _check_of(problem, words.facts.graph):
        if isinstance(check.message, Wording):
            figures = cause.arguments["figures"]
            cause = Message("workbench.check_fails", check.message.as_clause(), figures)
        if isinstance(remedy, Message) and remedy.code == "remedies.correct_inputs_at":
            remedy = Message("problems.check_fails.remedy")
    said = (words.text(each, problem.node) for each in (cause, remedy))
    text = say(lang, "words.cause_and_remedy", *said)
    return text[:1].upper() + text[1:]


def _keys(problem: Problem, graph: Graph, edited: Collection[str]) -> list[str]:
    """The input or row that it names, or else the edits that lead to it."""
    name, check = problem.node or "", _check_of(problem, graph)
    node = graph.nodes.get(whole_name(name))
    if name in edited:
        return [name]
    if node and node.type == "table" and (row := name.removeprefix(node.name)):
        cells = (f"{column.name}{row}" for column in graph.tables[node.name].values())
        return [key for key in cells if key in edited] or [name]
    if node and node.is_input:
        return [name]
    named = references(check.formula) if check else [node.name] if node else []
    for near in (named, graph.needed_for(named)):
        if keys := [key for key in edited if whole_name(key) in near]:
            return keys
    return [name for name in named if name in graph.inputs]


def _check_of(problem: Problem, graph: Graph) -> Check | None:
    failed = problem.code.startswith("check_fails")
    return graph.checks.get(str(problem.cause.arguments["check"])) if failed else None


def _is_of_the_model(problem: Problem, graph: Graph) -> bool:
    owners = (_check_of(problem, graph), graph.nodes.get(problem.node or ""))
    return any(each and each.place == problem.place for each in owners)
