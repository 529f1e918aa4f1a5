"""A view: which boxes and nodes are in sight, and the arrows between them."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx

from solvgraph.solver.derivatives.edge_effects import Edge, Effects
from solvgraph.viz.graph.boxes import Box, Item, nodes_of
from solvgraph.viz.graph.facts import GraphFacts

ARROWS_AN_ITEM = 1.5
"""Beyond this, arrows between boxes that say nothing new are left out."""
STRONG = 10
"""So many arrows of the largest effect are never left out."""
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

    def thinned(self, *effects: Effects) -> "View":
        """Without the arrows between boxes that a longer path implies, if there are many."""
        if len(self.arrows) <= ARROWS_AN_ITEM * len(self.items):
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
        Arrow(tail, head, tuple(edges), not facts.loop_edges.isdisjoint(edges))
        for (tail, head), edges in bundles.items()
    ]
    return View(frame, _oriented(facts, arrows, outside))


def strongest(arrows: Collection[Arrow], effects: Effects, count: int) -> list[Arrow]:
    sizes = {each: abs(each.effect(effects)) for each in arrows}
    ranked = sorted((a for a, size in sizes.items() if 0 < size < math.inf), key=sizes.__getitem__)
    return ranked[::-1][:count]


def _oriented(
    facts: GraphFacts, arrows: list[Arrow], outside: Collection[Item]
) -> tuple[Arrow, ...]:
    """Boxes can point at each other without any cycle. The thinner arrow then runs backwards."""

    def priority(arrow: Arrow) -> tuple[bool, bool, int]:
        feedback = facts.feedback.issuperset(arrow.edges)
        return arrow.tail in outside or arrow.head in outside, feedback, -len(arrow.edges)

    flow, backwards = nx.DiGraph(), set()
    for each in sorted(arrows, key=priority):
        flow.add_nodes_from((each.tail, each.head))
        if nx.has_path(flow, each.head, each.tail):
            backwards.add(each)
        else:
            flow.add_edge(each.tail, each.head)
    return tuple(replace(each, backwards=each in backwards) for each in arrows)
