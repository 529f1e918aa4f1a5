"""Moving a computed node by the input that it names in `moved_by`, its lever."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from solvgraph.errors import Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.formula import parse_formula
from solvgraph.graph_spec.graph import HIDDEN, Check, Graph, Node
from solvgraph.graph_spec.tree import Ref, calls, references, rewrite
from solvgraph.language.messages import Message
from solvgraph.nodes.keyed import GIVEN

_FOLLOWS = "close(reached, wanted, 1 + abs(wanted))"


def check_levers(graph: Graph, problems: Problems) -> None:
    """Each lever is a number input upstream of its node, along the same axes, and of it alone."""
    taken = set[str]()
    for node in graph.nodes.values():
        if node.moved_by:
            lever = graph.nodes[node.moved_by]
            is_number = lever.is_input and not (lever.is_setting or lever.is_data or lever.table)
            reaches = lever.axes == node.axes and lever.name in graph.upstream([node.name])
            if not (is_number and reaches) or lever.name in taken:
                problems.add("moved_by", node.place, node.name, name=lever.name)
            taken.add(lever.name)


def with_levers(case: Case, words: Iterable[object]) -> Case:
    """The case in which the named inputs, nodes or elements can be moved.

    A node with a lever changes places with it: the node becomes the input, and the lever takes its
    value. So every result speaks of the node that was named. One that is pinned stays pinned.
    """
    if not _has_levers(model := case.model):
        return case
    names = (whole_name(str(word)).strip() for word in words)
    named = [model.nodes[n] for x in names if (n := model.aliases.get(x, x)) in model.nodes]
    free = [node for node in named if node.name not in case.given]
    swapped = {node.moved_by: node.name for node in free if node.moved_by and not node.is_input}
    # Where the lever is named too, it moves by itself and the node by a shift of its own.
    swapped = {lever: n for lever, n in swapped.items() if model.nodes[lever] not in named}
    woken = frozenset(node.name for node in free) & _asked_if_given(model)
    if not (swapped or woken):
        return case
    given = {swapped.get(name, name): each for name, each in case.given.items()}
    return case.remade(given, _movable(model, frozenset(swapped.values()), woken))


def lever_of(graph: Graph, name: str) -> str:
    """The input that takes a search's value for this input, node or element in another case."""
    node = graph.nodes.get(whole := whole_name(name))
    return node.moved_by + name[len(whole) :] if node and node.is_input and node.moved_by else name


@lru_cache(maxsize=64)
def idle_levers(graph: Graph) -> frozenset[str]:
    """The levers that no longer reach their nodes in a specialised graph. They move when named."""
    moved = (node for node in graph.nodes.values() if node.moved_by and not node.is_input)
    return frozenset(x.moved_by or "" for x in moved if x.moved_by not in graph.upstream([x.name]))


@lru_cache(maxsize=64)
def _has_levers(model: Graph) -> bool:
    return bool(_asked_if_given(model)) or any(node.moved_by for node in model.nodes.values())


@lru_cache(maxsize=64)
def _asked_if_given(model: Graph) -> frozenset[str]:
    """The inputs with a formula for which a branch may wait until they are given."""
    every = (each for node in model.nodes.values() for f in node.formulas for each in calls(f))
    asked = (model.nodes[name] for each in every if each.is_a(GIVEN) for name in references(each))
    return frozenset(
        node.name for node in asked if node.is_input and node.formula and not node.table
    )


@lru_cache(maxsize=64)
def _movable(model: Graph, swapped: frozenset[str], woken: frozenset[str]) -> Graph:
    nodes = [replace(model.nodes[name], is_moving=True) for name in sorted(woken)]
    checks = dict(model.checks)
    for name in sorted(swapped):
        *changed, check = _swapped(model, model.nodes[name])
        nodes += changed
        checks[check.name] = check
    return replace(model.with_nodes(nodes), checks=checks)


def _swapped(model: Graph, node: Node) -> tuple[Node, Node, Node, Check]:
    """The node as an input, its lever, its old formula, and the check that this still holds."""
    lever = model.nodes[node.moved_by or ""]
    as_input = replace(
        lever,
        name=node.name,
        unit=node.unit or lever.unit,
        symbol=node.symbol,
        label=node.label,
        group=node.group,
        moved_by=lever.name,
    )
    following = replace(
        lever, formula=Ref(node.name), is_input=False, default=None, example=False, otherwise=None
    )
    reached = replace(node, name=f"{node.name}{HIDDEN}reached", moved_by=None)
    names = {"reached": Ref(reached.name), "wanted": Ref(node.name)}
    formula = rewrite(parse_formula(_FOLLOWS), lambda e: names[e.name] if isinstance(e, Ref) else e)
    message = Message("phrases.must_equal_lever", node.name, lever.name)
    check = Check(f"{node.name}.moved_by", node.place, formula, message, (node.name,))
    return as_input, following, reached, check
