"""Lookups of earlier periods inside a recursion, such as `at(x, year - lag, year)`.

The solver has no case of its own for them. Each becomes a lookup in a window of the last periods,
which is a ladder: every period it moves up by one place and takes in the newest value.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvgraph.errors import Problems
from solvgraph.graph_spec.graph import HIDDEN, Axis, Check, Graph, Node
from solvgraph.graph_spec.known_values import known_value
from solvgraph.graph_spec.order import look_backs
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref, call, rewrite
from solvgraph.language.messages import Message
from solvgraph.nodes.library import built_in
from solvgraph.nodes.operators import AT, LESS, PREVIOUS, SUBTRACT


def look_back_checks(graph: Graph) -> Iterator[Check]:
    """That each lookup reaches back, whatever the inputs behind its label are."""
    for number, (node, lookup) in enumerate(look_backs(graph), 1):
        time = lookup.takes[0][0]
        if not _has_fixed_distance(lookup):
            formula = call(LESS, lookup.args[1], Labels(time))
            message = Message("phrases.earlier_period", node.name, time)
            name = f"{node.name}.looks_back_{number}"
            yield Check(name, node.place, formula, message, (node.name,), bad_input=True)


def check_distances(specialised: Graph, problems: Problems) -> None:
    """Refuse a lookup whose label is known to reach the present period or a later one."""
    for node, lookup in look_backs(specialised):
        distances = known_value(specialised, _distance(lookup))
        if distances is not None and not (distances > 0).all():
            problems.add("not_earlier", node.place, node.name, axis=lookup.takes[0][0])


def with_windows(graph: Graph) -> Graph:
    """A specialised graph whose recursions reach other periods by `previous` and `next` alone."""
    if not (found := look_backs(graph)):
        return graph
    nodes, axes = dict(graph.nodes), dict(graph.axes)
    for owner, lookup in found:
        x, (time,) = lookup.args[0], lookup.takes[0]
        name = f"{owner.name}{HIDDEN}window{len(nodes)}"
        places, length = _places(graph, lookup)
        back = f"{HIDDEN}back{length}"
        axes[back] = Axis(back, owner.place, tuple(map(float, range(1, length + 1))))
        window = _previous(_previous(Ref(name), x, back), Number(math.nan), time)
        further = (axis for axis in axes_of(graph, x) if axis != time)
        nodes[name] = Node(name, owner.place, window, (time, back, *further))
        better = _at(Ref(name), places, back)
        nodes[owner.name] = _with_part(nodes[owner.name], lookup, better)
    # A lookup within another now stands in that one's window.
    return with_windows(replace(graph, nodes=nodes, axes=axes))


def _places(graph: Graph, lookup: Call) -> tuple[Expr, int]:
    """How many periods back a lookup reaches, and the most that this can be."""
    (time,) = lookup.takes[0]
    labels = graph.axis(time).labels
    distance: Expr = _distance(lookup)
    longest = max(len(labels) - 1, 1)
    if not (np.diff(labels) == 1).all():
        count = Call(built_in("cumulative_sum"), (Number(1.0),), ((time,),), (time,))
        return call(SUBTRACT, count, _at(count, lookup.args[1], time)), longest
    if (known := known_value(graph, distance)) is None or not np.isfinite(known).all():
        return distance, longest
    if not np.ptp(known, axis=axes_of(graph, distance).index(time)).any():
        # The same places in every period are slices, and need no lookup at run time.
        timeless = rewrite(
            distance, lambda e: Number(float(labels[-1])) if e == Labels(time) else e
        )
        distance = distance if time in axes_of(graph, timeless) else timeless
    return distance, int(np.clip(known.max(), 1, longest))


def _distance(lookup: Call) -> Call:
    return call(SUBTRACT, Labels(lookup.takes[0][0]), lookup.args[1])


def _has_fixed_distance(lookup: Call) -> bool:
    match lookup.args[1]:
        case Call(args=(first, Number(distance))) as label if label.is_a(SUBTRACT):
            return first == Labels(lookup.takes[0][0]) and distance > 0
    return False


def _with_part(node: Node, old: Expr, new: Expr) -> Node:
    return replace(node, formula=rewrite(node.formulas[0], lambda e: new if e == old else e))


def _previous(x: Expr, initial: Expr, axis: str) -> Call:
    return Call(PREVIOUS, (x, initial), ((axis,), ()), (axis,))


def _at(x: Expr, label: Expr, axis: str) -> Call:
    return Call(AT, (x, label, Labels(axis)), ((axis,), (), (axis,)))
