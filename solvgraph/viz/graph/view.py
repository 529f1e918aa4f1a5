"""A view: which boxes and nodes are in sight, and the arrows between them."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import networkx as nx
import numpy as np

from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.solver.derivatives.edge_effects import Edge, Effects
from solvgraph.viz.graph.boxes import Box, Item, key_figures, nodes_of
from solvgraph.viz.graph.facts import GraphFacts

ARROWS_AN_ITEM, FEW_ARROWS = 1.5, 24
"""Beyond both, arrows between boxes that say nothing new are left out."""
STRONG = 10
"""So many arrows of the largest effect are never left out."""
LARGE = 0.05
"""An arrow stays if the amounts on it add up to more than this share of its head's figure."""
LEADING = 1 / 3
"""An amount leads if it is above this share of the largest that goes into the same figure."""
TRUNK_REACH = 0.7
SLIGHT = 0.01
"""In a difference, an arrow may be left out if its part is below this share of the largest."""


@dataclass(frozen=True)
class Frame:
    """A box that is open."""

    title: str
    parts: "tuple[Frame | Item, ...]"

    def items(self) -> Iterator[Item]:
        for part in self.parts:
            yield from part.items() if isinstance(part, Frame) else (part,)


@dataclass(frozen=True)
class Arrow:
    """All the edges from one item to another."""

    tail: Item
    head: Item
    edges: tuple[Edge, ...]
    on_cycle: bool
    backwards: bool = False
    """It runs against the flow of the picture."""
    is_large: bool = False
    """It brings its tail's figure into its head's, or amounts that are not small beside that."""
    is_main: bool = False
    """The figure that it brings is an amount or in its head's unit, or else its amount leads."""
    amount: float = 0.0
    """The largest that it brings into its head's figure."""

    def effect(self, effects: Effects) -> float:
        return effects.through(self.edges)


@dataclass(frozen=True)
class View:
    frame: Frame
    arrows: tuple[Arrow, ...]
    omitted: int = 0
    """How many arrows were left out."""
    partial: bool = False
    """Arrows to the outside were left out."""

    @cached_property
    def items(self) -> tuple[Item, ...]:
        return tuple(self.frame.items())

    @cached_property
    def flow(self) -> "nx.DiGraph[Item]":
        """The items and the arrows that run with the flow, which hold no cycle."""
        flow = nx.DiGraph()
        flow.add_nodes_from(self.items)
        flow.add_edges_from((a.tail, a.head) for a in self.arrows if not a.backwards)
        return flow

    @cached_property
    def has_trunk(self) -> bool:
        """Whether the main arrows reach enough of the boxes to be set apart as a tree."""
        into_boxes = [each for each in self.arrows if isinstance(each.head, Box)]
        reached = {each.head for each in into_boxes if each.is_main}
        return len(reached) > TRUNK_REACH * len({each.head for each in into_boxes})

    def thinned(self, *effects: Effects) -> "View":
        """Without the arrows between boxes that carry little and that a longer path implies."""
        if len(self.arrows) <= max(ARROWS_AN_ITEM * len(self.items), FEW_ARROWS):
            return self
        needed = nx.transitive_reduction(self.flow).edges
        strong = {arrow for each in effects for arrow in strongest(self.arrows, each, STRONG)}
        kept = tuple(
            each
            for each in self.arrows
            if not (isinstance(each.tail, Box) and isinstance(each.head, Box))
            or (each.tail, each.head) in needed
            or each.backwards
            or each.on_cycle
            or each.is_large
            or each in strong
        )
        return replace(self, arrows=kept, omitted=len(self.arrows) - len(kept))

    def carrying(self, *flows: Effects) -> "View":
        """Without the arrows that carry next to nothing of a difference and that a path implies."""
        needed, strong = nx.transitive_reduction(self.flow).edges, set[Arrow]()
        for each in flows:
            parts = {arrow: abs(arrow.effect(each)) for arrow in self.arrows}
            least = SLIGHT * max(filter(math.isfinite, parts.values()), default=0.0)
            strong.update(arrow for arrow, part in parts.items() if not part <= least)
        kept = tuple(a for a in self.arrows if a in strong or (a.tail, a.head) in needed)
        return replace(self, arrows=kept, omitted=len(self.arrows) - len(kept))


def opened(box: Box, keys: Collection[str]) -> Frame:
    """The inside of a box, in which the boxes with these keys are open too."""
    parts = (opened(i, keys) if isinstance(i, Box) and i.key in keys else i for i in box.items)
    return Frame(box.title, tuple(parts))


def make_view(facts: GraphFacts, frame: Frame, outside: Collection[Item] = ()) -> View:
    """Items that are `outside` are context, and have no arrows among themselves."""
    owner = {name: item for item in frame.items() for name in nodes_of(item)}
    bundles: dict[tuple[Item, Item], list[Edge]] = {}
    for name, head in owner.items():
        for parent in facts.links.pred[name]:
            tail = owner.get(parent)
            within = (tail is head and isinstance(head, Box)) or (
                tail in outside and head in outside
            )
            if tail is not None and not within:
                bundles.setdefault((tail, head), []).append((parent, name))
    arrows = [
        _weighed(facts, Arrow(tail, head, tuple(edges), not facts.loop_edges.isdisjoint(edges)))
        for (tail, head), edges in bundles.items()
    ]
    return View(frame, _oriented(facts, _with_leaders(arrows), outside))


def strongest(arrows: Collection[Arrow], effects: Effects, count: int) -> list[Arrow]:
    sizes = {each: abs(each.effect(effects)) for each in arrows}
    ranked = sorted((a for a, size in sizes.items() if 0 < size < math.inf), key=sizes.__getitem__)
    return ranked[::-1][:count]


def _weighed(facts: GraphFacts, arrow: Arrow) -> Arrow:
    """The arrow with what it means for the figure of its head, judged by the values on it."""
    if not (isinstance(arrow.tail, Box) or isinstance(arrow.head, Box)):
        return replace(arrow, is_main=True)
    own, ends = (key_figures(facts, item) for item in (arrow.tail, arrow.head))
    behind = _feeding(facts, arrow.head, ends) | _upstream(facts.graph, tuple(ends))
    sources = {parent for parent, child in arrow.edges if child in behind}
    # A figure that the model reads off its head, as a sub-risk off its module, is a row of it.
    totals = (side for table in facts.model.layout.tables for side in table.sides)
    rows = {row.node for side in totals if side.total in ends for row in side.rows}
    handed = (rows | _feeding(facts, arrow.tail, sources)).intersection(own)
    nodes = facts.graph.nodes
    units = {nodes[name].unit for name in ends}
    is_main = any(nodes[name].unit in units or nodes[name].is_amount for name in handed)
    least = LARGE * min((_size(facts, name) for name in ends), default=0.0)
    alike = (nodes[name] for name in sources)
    sizes = [_size(facts, x.name) for x in alike if x.unit in units or _may_be_amount(x)]
    is_large = bool(handed) or sum(sizes) > least
    return replace(arrow, is_large=is_large, is_main=is_main, amount=max(sizes, default=0.0))


def _with_leaders(arrows: list[Arrow]) -> list[Arrow]:
    """Where no figure is handed on to a box, the arrows with its largest amounts are main ones."""
    fed, largest = {each.head for each in arrows if each.is_main}, dict[Item, float]()
    for each in arrows:
        largest[each.head] = max(largest.get(each.head, 0.0), each.amount)
    leaders = {a for a in arrows if a.head not in fed and a.amount >= LEADING * largest[a.head] > 0}
    return [replace(each, is_main=True) if each in leaders else each for each in arrows]


def _feeding(facts: GraphFacts, item: Item, names: Iterable[str]) -> set[str]:
    """These nodes, and those of the item that reach them without leaving it."""
    inside = set(nodes_of(item))
    # A figure that is read off elsewhere stands for all of its box.
    if not inside.issuperset(names := set(names)):
        return inside
    return reachable(lambda name: inside.intersection(facts.links.pred[name]), names)


@lru_cache(maxsize=64)
def _upstream(graph: Graph, names: tuple[str, ...]) -> set[str]:
    """An amount may leave a box and come back into its figure, as a loss does by a projection."""
    return graph.upstream(names)


def _may_be_amount(node: Node) -> bool:
    return node.is_amount or not (node.unit or node.is_setting or node.is_data)


def _size(facts: GraphFacts, name: str) -> float:
    """The sum of its elements' sizes. What was too large to keep counts as large."""
    if facts.result is not None and name in facts.result.unavailable:
        return math.inf
    value = facts.value(name) if not facts.graph.nodes[name].is_data else None
    return float(np.nansum(np.abs(value))) if isinstance(value, float | np.ndarray) else 0.0


def _oriented(
    facts: GraphFacts, arrows: list[Arrow], outside: Collection[Item]
) -> tuple[Arrow, ...]:
    """Boxes can point at each other without any cycle. The thinner arrow then runs backwards."""

    def priority(arrow: Arrow) -> tuple[bool, bool, bool, int]:
        feedback = facts.feedback.issuperset(arrow.edges)
        is_context = arrow.tail in outside or arrow.head in outside
        return is_context, feedback, not arrow.is_main, -len(arrow.edges)

    flow, backwards = nx.DiGraph(), set()
    for each in sorted(arrows, key=priority):
        flow.add_nodes_from((each.tail, each.head))
        if nx.has_path(flow, each.head, each.tail):
            backwards.add(each)
        else:
            flow.add_edge(each.tail, each.head)
    return tuple(replace(each, backwards=each in backwards) for each in arrows)
