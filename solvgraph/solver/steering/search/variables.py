"""What a search varies: single numbers, each between its bounds."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.values import Floats, checked_number
from solvgraph.language.messages import Message
from solvgraph.solver.run import level_of
from solvgraph.solver.steering.figures import Element, find_elements, with_figures

End = float | str | Sequence[float]
"""A bound: one number, a formula that is evaluated at the start, or a number for each element."""
Ranges = Mapping[str, tuple[End, End]]
"""The lower and upper bound by input or element. An input with axes varies in every element."""
Variables = dict[Element, tuple[float, float]]

MOST_VARIABLES = 500


def prepared(case: Case, ranges: Ranges) -> tuple[Case, Variables]:
    """The start of a search, and what varies. An element whose bounds meet is held at them."""
    variables = variables_of(case, ranges)
    case = freed(case, variables)
    held = {each: lower for each, (lower, upper) in variables.items() if lower == upper}
    case = case.changed(values_with(case, held)) if held else case
    return case, {each: ends for each, ends in variables.items() if each not in held}


def variables_of(case: Case, ranges: Ranges) -> Variables:
    """Each element with its bounds checked. Its own bounds go before those of its whole input."""
    problems, wholes, singles = Problems(InputError), Variables(), Variables()
    if not ranges:
        problems.add("nothing_varied")
    for text, ends in ranges.items():
        with problems.at():
            elements = find_elements(case.graph, text)
            node = case.graph.nodes[elements[0].node]
            if node.is_setting:
                raise InputError.of("setting_cannot_move", None, node.name)
            if node.is_data:
                raise InputError.of("not_by_degrees", None, node.name)
            found = wholes if len(elements) > 1 else singles
            if found.keys() & set(elements):
                problems.add("varied_twice", None, text)
            with problems.at(None, text):
                lower, upper = (_bounds(case, node, elements, end).tolist() for end in ends)
                found |= zip(elements, zip(lower, upper, strict=True), strict=True)
    variables = wholes | singles
    for name, (lower, upper) in _without_room(variables):
        remedy = Message("remedies.lower_bound_first" if lower > upper else "remedies.set_instead")
        problems.add("no_room", None, name, lower=lower, upper=upper, remedy=remedy)
    if len(variables) > MOST_VARIABLES:
        problems.add("too_many_variables", count=len(variables), most=MOST_VARIABLES)
    problems.raise_any()
    return variables


def freed(case: Case, variables: Variables) -> Case:
    """The case with a value for each varied node, which pins those that are computed.

    An input that has none starts in the middle of its bounds.
    """
    values: dict[str, Any] = {}
    for element, (lower, upper) in variables.items():
        node = case.graph.nodes[element.node]
        if node.default is None and node.formula is None and node.name not in case.values:
            values[node.name] = (lower + upper) / 2
    case = case.changed(values) if values else case
    computed = (case.graph.nodes[name] for name in dict.fromkeys(e.node for e in variables))
    pins = {
        node.name: level_of(case, node.name).reshape(case.graph.shape(node.axes))
        for node in computed
        if node.formula
    }
    return case.changed(pins) if pins else case


def values_with(case: Case, numbers: Mapping[Element, float]) -> dict[str, Floats]:
    """The inputs that these elements belong to, with the numbers put in."""
    values = {each.node: np.array(case.value(each.node), float) for each in numbers}
    for each, number in numbers.items():
        values[each.node].flat[each.position] = number
    return values


def _bounds(case: Case, node: Node, elements: Sequence[Element], end: End) -> Floats:
    """One for each element."""
    if isinstance(end, str):
        case, (name,) = with_figures(case, [end])
        whole = _along(case.graph, node, name, level_of(case, name))
        numbers = whole[[each.position for each in elements]]
    else:
        numbers = np.ravel(end)
        if np.ndim(end) and numbers.size != len(elements):
            raise InputError.of("bounds_do_not_fit", given=numbers.size, count=len(elements))
    every = np.broadcast_to(numbers, len(elements)).tolist()
    return np.array([checked_number(node, each) + 0.0 for each in every])


def _along(graph: Graph, node: Node, name: str, values: Floats) -> Floats:
    """The elements of the node `name`, repeated along the other axes of the varied node."""
    own = graph.nodes[name].axes
    if other := [axis for axis in own if axis not in node.axes]:
        raise InputError.of("bound_along_other_axis", bound=name, axis=other[0])
    places = dict(zip(node.axes, np.indices(graph.shape(node.axes)), strict=True))
    picked = values.reshape(graph.shape(own))[tuple(places[axis] for axis in own)]
    return np.broadcast_to(picked, graph.shape(node.axes)).ravel()


def _without_room(variables: Variables) -> Iterator[tuple[str, tuple[float, float]]]:
    """Bounds may meet as long as another element of the same input has room."""
    for node in dict.fromkeys(each.node for each in variables):
        own = {each.name: ends for each, ends in variables.items() if each.node == node}
        wrong = {name: (lower, upper) for name, (lower, upper) in own.items() if lower > upper}
        if not any(lower < upper for lower, upper in own.values()):
            wrong = own
        alike = len(wrong) == len(own) > 1 and len(set(wrong.values())) == 1
        yield from [(node, next(iter(wrong.values())))] if alike else wrong.items()
