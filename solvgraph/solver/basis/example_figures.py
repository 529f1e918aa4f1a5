"""Finding the example company's figures in a case, and warning where they meet the user's."""

from collections.abc import Collection
from functools import lru_cache

import numpy as np

from solvgraph.errors import ExampleWarning, InputError
from solvgraph.graph_spec.case import Case, default_value
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.values import Leftover
from solvgraph.language.messages import Message
from solvgraph.warning import warn


def example_figures(
    case: Case, outputs: tuple[str, ...], apart: Collection[str] = ()
) -> tuple[str, ...]:
    """The inputs behind the outputs that have the example's values, other than those `apart`."""
    if case.about.company is not None:
        return _leftovers(case, outputs, apart)
    return tuple(
        node.name
        for node in _inputs_behind(case.graph.unlabelled, outputs)[0]
        if node.name not in apart and at_default(case, node.name)
    )


def is_mixed(
    case: Case,
    outputs: tuple[str, ...],
    varied: Collection[str] = (),
    supplied: Collection[str] = (),
) -> bool:
    """Whether the user's amounts and the example's both reach the outputs."""
    if case.about.company is not None:
        return bool(_leftovers(case, outputs, (*varied, *supplied)))
    examples, amounts = _inputs_behind(case.graph.unlabelled, outputs)
    if not examples:
        return False
    own = {
        name
        for name in (*case.values, *case.data.records, *supplied)
        if name in amounts and name not in varied
        if name in supplied or not at_default(case, name)
    }
    rest = (n.name for n in examples if n.name in amounts and n.name not in own)
    # A zero that the user gives is the same for every company and in every unit.
    return bool(own) and any(
        name not in varied and (name not in case.values or np.any(case.values[name]))
        for name in rest
    )


def warn_if_mixed(case: Case, outputs: tuple[str, ...], supplied: Collection[str] = ()) -> None:
    if (case.values or supplied) and is_mixed(case, outputs, (), supplied):
        warn_of_mixing(example_figures(case, outputs, supplied), case.about.company)


def warn_of_mixing(names: tuple[str, ...], company: str | None) -> None:
    figures = ", ".join(names)
    if company:
        warn(Message("warnings.named_with_example", company=company, names=figures), ExampleWarning)
    else:
        warn(Message("warnings.mixed_with_example", names=figures), ExampleWarning)


def at_default(case: Case, name: str) -> bool:
    """Whether an input is left out, or given with the value that it would have anyway."""
    if name not in case.given:
        return True
    node = case.model.nodes[name]
    if node.table:
        return False
    if node.default is None or node.required:
        return False
    if node.type == "table":
        return case.data.records[name].same_as(node.default)
    if node.type == "text" and not node.axes:
        return bool(case.given[name].value == node.default)
    if node.is_setting:
        default = case.model.axis(node.axes[0]).labels if node.axes else node.default
        return bool(case.graph.nodes[name].default == default)
    value = case.values.get(name)
    if type(value) is float:
        return bool(value == node.default)
    try:
        return value is not None and np.array_equal(value, default_value(case.graph, name))
    except InputError:
        return False


def _leftovers(case: Case, outputs: tuple[str, ...], apart: Collection[str]) -> tuple[str, ...]:
    kept = [name for name, each in case.given.items() if type(each) is Leftover]
    behind = case.graph.needed_for(outputs) if kept else set()
    return tuple(name for name in kept if name in behind and name not in apart)


@lru_cache(maxsize=256)
def _inputs_behind(graph: Graph, outputs: tuple[str, ...]) -> tuple[list[Node], set[str]]:
    """Those that belong to the example, and the names of those that are amounts."""
    behind = graph.needed_for(outputs)
    nodes = [node for name, node in graph.inputs.items() if name in behind]
    # A legal amount that is not converted is right only in the example's unit.
    examples = [node for node in nodes if (node.example or node.stated_in) and not node.required]
    amounts = {node.table or node.name for node in nodes if node.is_amount}
    return examples, amounts
