"""What a user can ask about: a node, one element of it, or a formula in the model's nodes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.consistency import check_text, check_units
from solvgraph.graph_spec.elements import element_names, index_of, labels_in, split_element
from solvgraph.graph_spec.formula import parse_formula
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.shapes import with_axes
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref, Text, references, rewrite
from solvgraph.graph_spec.unit import Unit
from solvgraph.graph_spec.values import match_inputs
from solvgraph.language.messages import Message
from solvgraph.nodes.operators import AT
from solvgraph.nodes.units import passes_on
from solvgraph.solver.compile.program import is_text


@dataclass(frozen=True)
class Element:
    """One number of an input or node."""

    name: str
    node: str
    position: int


def node_name(graph: Graph, word: str) -> str | None:
    """The node of this name, or the input of this symbol or label."""
    if (name := graph.aliases.get(word.strip(), word.strip())) in graph.nodes:
        return name
    found = match_inputs(graph, word)
    return found[0] if len(found) == 1 else None


def find_elements(graph: Graph, text: str) -> list[Element]:
    """In a specialised graph: the one that `name[label]` means, or all that `name` has."""
    parts = split_element(text)
    if parts and node_name(graph, text) and not node_name(graph, parts[0]):
        parts = None  # An input's label may end in brackets.
    word = parts[0] if parts else text
    node = graph.node(node_name(graph, word) or word)
    if 0 in graph.shape(node.axes):
        raise InputError.of("no_elements", None, node.name)
    every = [Element(n, node.name, i) for i, n in enumerate(element_names(graph, node.name))]
    if not parts:
        return every
    if exact := [each for each in every if each.name == node.name + parts[1]]:
        return exact
    if not (labels := labels_in(node, parts[1])):
        axes = ", ".join(node.axes) or "–"
        raise InputError.of("labels_do_not_fit", text=text, node=node.name, axes=axes)
    return [every[np.ravel_multi_index(index_of(graph, node, labels), graph.shape(node.axes))]]


def with_figures(case: Case, texts: Iterable[str]) -> tuple[Case, tuple[str, ...]]:
    """The case with a node for each text, and their names. A formula is its own name."""
    texts, nodes = tuple(texts), case.graph.nodes
    if all(
        isinstance(text, str) and text in nodes and not nodes[text].is_setting for text in texts
    ):
        return case, texts
    problems, names, formulas = Problems(InputError), [], dict[str, Expr]()
    for text in texts:
        with problems.at():
            name, formula = _figure(case.graph, text)
            names.append(name)
            formulas |= {name: formula} if formula else {}
    problems.raise_any()
    return with_formulas(case, formulas), tuple(names)


def with_formulas(case: Case, formulas: dict[str, Expr]) -> Case:
    if not formulas:
        return case
    try:
        return case.remade(case.given, _extended(case.model, tuple(formulas.items())))
    except InputError as error:
        raise InputError(*(each.at(None) for each in error.problems)) from None


def require_single(graph: Graph, name: str) -> None:
    if graph.nodes[name].axes:
        first = next(iter(element_names(graph, name)), f"{name}[…]")
        raise InputError.of("needs_one_number", None, name, element=first, name=name)


def read_formula(graph: Graph, text: str) -> Expr:
    """A formula as a user types it: it may hold 150% or 25 bp, and labels without quotes."""
    problems = Problems(InputError)
    labels = {label for axis in graph.axes.values() if not axis.is_data for label in axis.labels}

    def is_known(name: str) -> bool:
        return graph.aliases.get(name, name) in graph.nodes or name in graph.axes

    def labelled(part: Expr) -> Expr:
        if isinstance(part, Call) and part.is_a(AT) and isinstance(index := part.args[1], Ref):
            of_row = not is_known(index.name) and any(
                a.is_data and index.name in a.labels for a in graph.axes.values()
            )
            label = (of_row or index.name in labels) and not graph.nodes.get(
                index.name, _NO_NODE
            ).choices
            return replace(part, args=(part.args[0], Text(index.name))) if label else part
        return part

    def resolved(part: Expr) -> Expr:
        if not isinstance(part, Ref):
            return part
        if part.name in graph.axes and (part.name not in graph.nodes or part.name in graph.tables):
            return Labels(part.name)
        with problems.at():
            name = part.name if is_known(part.name) else node_name(graph, part.name)
            return Ref(graph.node(name or part.name).name)
        return part

    with problems.at():
        formula = rewrite(rewrite(parse_formula(text), labelled), resolved)
    problems.raise_any()
    return formula


_NO_NODE = Node("", Place(""))


def _figure(graph: Graph, text: str) -> tuple[str, Expr | None]:
    if not isinstance(text, str):
        raise InputError.of("name_not_text", text=repr(text))
    text = text.strip()
    parts = split_element(text)
    # A loose match of a label would take "-assets" for "assets", so formulas must not try it.
    is_a_word = not re.search(r"[-+*/<>=()\[\]]", text)
    if text in graph.nodes or is_a_word:
        name = graph.node(node_name(graph, text) or text).name
        if is_text(graph.nodes[name]):
            raise InputError.of("text_not_number", None, name)
        return name, None
    whole = graph.nodes.get(graph.aliases.get(parts[0], parts[0])) if parts else None
    # Fewer brackets than axes, as in m["a"], make a formula that gives a vector.
    if parts and whole and (labels_in(whole, parts[1]) or len(whole.axes) < 2):
        (element,) = find_elements(graph, text)
        return element.name, _picked(graph, element)
    formula = read_formula(graph, text)
    return (formula.name, None) if isinstance(formula, Ref) else (text, formula)


def _picked(graph: Graph, element: Element) -> Expr:
    axes = graph.nodes[element.node].axes
    formula: Expr = Ref(element.node)
    for axis, index in zip(
        axes, np.unravel_index(element.position, graph.shape(axes)), strict=True
    ):
        label = graph.axis(axis).labels[int(index)]
        chosen = Text(label) if isinstance(label, str) else parse_formula(repr(label))
        formula = Call(AT, (formula, chosen, Labels(axis)))
    return formula


@lru_cache(maxsize=64)
def _extended(model: Graph, formulas: tuple[tuple[str, Expr], ...]) -> Graph:
    """The model with more nodes, checked like its own. Only their parents need be in sight."""
    added = {n: Node(n, Place(Message("places.the_call")), f) for n, f in formulas}
    parents = (model.nodes[name] for _, formula in formulas for name in references(formula))
    keys = (model.nodes[key] for axis in model.axes.values() for key in axis.keys)
    cut = {n.name: replace(n, formula=None, start=None, correlations=()) for n in (*parents, *keys)}
    problems = Problems(InputError)
    small = with_axes(replace(model, nodes=cut | added, checks={}), problems)
    problems.raise_any()
    check_text(small, problems)
    check_units(small, problems)
    problems.raise_any()
    return model.with_nodes(
        replace(small.nodes[name], unit=_unit(model, formula)) for name, formula in formulas
    )


def _unit(model: Graph, expr: Expr) -> Unit | None:
    """How to show a formula's value, where that is plain from its parts."""
    if isinstance(expr, Ref):
        return model.nodes[expr.name].unit
    if isinstance(expr, Call):
        rule, count = expr.function.unit, len(expr.function.parameters)
        kept = (arg for at, arg in enumerate(expr.args[:count]) if passes_on(rule, at, count))
        return next(filter(None, (_unit(model, part) for part in kept)), None)
    return None
