"""The rules by which a named company's files are read."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress

from solvgraph.errors import ExampleWarning, InputError
from solvgraph.files.cells import is_empty
from solvgraph.files.entries import Entry, cells_of
from solvgraph.files.statements import Statement
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Given
from solvgraph.solver.warning import warn

COINCIDENCES = 1
"""So many amounts of a company may equal the example's by chance."""


def is_blank(entry: Entry) -> bool:
    """In a company's file, an input whose cells are all empty is not given."""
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
            warn(
                f"{naming.place}: the result is not that of {about.company}, as the example"
                f" company's figures stand in for {', '.join(missing)}. Give them, or refuse the"
                f' example\'s with --company "{about.company}".',
                ExampleWarning,
            )
            return True
    return False


def warn_of_leftovers(model: Graph, about: About, given: Mapping[str, Given]) -> None:
    """A plain template holds the example's figures, and naming a company does not remove them."""
    same = [
        name
        for name, each in given.items()
        if (node := model.nodes[name]).example and node.is_amount
        if each.place and (each.place.line or each.place.cell)
        if isinstance(each.value, float) and each.value and each.value == node.default
    ]
    if len(same) > COINCIDENCES:
        warn(
            f"{about.company} is given the example company's own amounts for {', '.join(same)}."
            " Check that they are not left over from a template; 'init --company' writes one"
            " without them.",
            ExampleWarning,
        )
