"""The rules by which a named company's files are read."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from solvgraph.errors import ExampleWarning, InputError
from solvgraph.files.read.about_statements import Statement
from solvgraph.files.read.cells import is_empty
from solvgraph.files.read.entries import Entry, bare, cells_of
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import Case, make_case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.values import Given, Leftover
from solvgraph.language.messages import Message
from solvgraph.solver.basis.example_figures import at_default
from solvgraph.warning import warn

COINCIDENCES = 1
"""So many amounts of a company may equal the example's by chance."""
ROUND_SHARE = 0.2
"""And so may this share of its amounts, if none of them has more than three digits that count."""


def is_blank(entry: Entry) -> bool:
    """In a company's file, an input whose cells are all empty is not given."""
    if isinstance(records := entry.given.value, Records):
        # The sheet of a template has its titles before anyone has filled it in.
        return not records.size and records.places.sheet is not None and entry.target.node.example
    return all(is_empty(cell.value) for cell in cells_of(entry.given))


def is_only_a_caption(
    model: Graph,
    about: About,
    naming: Statement,
    given: Mapping[str, Given],
    elements: Mapping[str, Sequence[Entry]],
) -> bool:
    """Whether a row such as 'Company' heads a sheet that relies on the example's figures.

    Such a sheet has a result without a name, and keeps it, with a warning.
    """
    settings = {name: each for name, each in given.items() if model.nodes[name].is_setting}
    with suppress(InputError):
        graph = make_case(model, settings, about=about).graph
        sizes = {name: math.prod(graph.shape(graph.nodes[name].axes)) for name in elements}
        known = {*given, *(name for name in elements if len(elements[name]) >= sizes[name])}
        needed = graph.missing((*graph.outputs, *elements))
        nodes = (model.nodes[name] for name in needed if name not in known)
        if missing := [node.name for node in nodes if node.example or node.stated_in]:
            said = {"place": naming.place, "company": about.company, "missing": ", ".join(missing)}
            warn(Message("warnings.company_is_caption", **said), ExampleWarning)
            return True
    return False


def without_leftovers(model: Graph, about: About, given: dict[str, Given]) -> dict[str, Given]:
    """A plain template gives the example's figures, wherever the user has not typed over them.

    Those that only further results need are dropped. The others stay, marked as the example's.
    """
    tables = (n for name in model.tables if name in given and (n := model.nodes[name]).example)
    unchanged = (n for n in tables if n.default.size and n.default.same_as(given[n.name].value))
    given = _marked(given, [node.name for node in unchanged])
    # Making a case is costly, and most files have next to no number in common with the example.
    nodes = (n for name in given if (n := model.nodes[name]).example and n.is_amount)
    if sum(bool(_numbers(n.default) & _numbers(given[n.name])) for n in nodes) <= COINCIDENCES:
        return given
    try:
        plain = make_case(model, given, about=About(date=about.date))
        named = make_case(model, given, about=about).graph
    except InputError:
        return given
    marked = [name for name in plain.values if name in given and model.nodes[name].example]
    same = [name for name in marked if _is_leftover(plain, name)]
    if len(amounts := [name for name in same if model.nodes[name].is_amount]) <= COINCIDENCES:
        return given
    stated = [name for name in marked if model.nodes[name].is_amount]
    numbers = (x for name in amounts for x in np.ravel(plain.values[name]).tolist())
    if len(amounts) <= ROUND_SHARE * len(stated) and all(float(f"{x:.3g}") == x for x in numbers):
        return given
    if all(at_default(plain, name) for name in stated):
        warn(Message("warnings.leftovers", about.company, ", ".join(amounts)), ExampleWarning)
        return given
    needed = named.needed_for(named.outputs)
    if dropped := [name for name in same if name not in needed]:
        names = ", ".join(dropped)
        warn(Message("warnings.leftovers_dropped", about.company, names), ExampleWarning)
    return {name: each for name, each in _marked(given, same).items() if name not in dropped}


def _marked(given: dict[str, Given], names: list[str]) -> dict[str, Given]:
    return given | {name: Leftover(given[name].value, given[name].place) for name in names}


def _numbers(value: Any) -> set[Any]:
    """Those in a value, which may lie along axes, but zero."""
    if isinstance(value := bare(value), dict | list | tuple):
        return set().union(*map(_numbers, value.values() if isinstance(value, dict) else value))
    return {value} - {0}


def _is_leftover(case: Case, name: str) -> bool:
    place = case.given[name].place
    in_file = place is not None and bool(place.line or place.cell)
    return in_file and at_default(case, name) and bool(np.any(case.values[name]))
