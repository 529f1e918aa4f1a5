"""From what a user asks to see, to the boxes and nodes that show it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import networkx as nx

from solvgraph.errors import InputError, Problems, suggest
from solvgraph.language.messages import Message
from solvgraph.viz.graph.boxes import Box
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.view import Frame, opened

DIRECTIONS = ("upstream", "downstream", "both")
DEPTH = 2
MOST_UNBOXED = 60
"""A selection of more nodes is shown in its boxes."""
MOST_ITEMS = 400


@dataclass(frozen=True)
class Selection:
    focus: str | None = None
    direction: str | None = None
    depth: int | None = None
    between: tuple[str, ...] = ()
    expand: tuple[str, ...] = ()

    @property
    def chosen(self) -> tuple[str, ...]:
        return (self.focus,) if self.focus else self.between

    def check(self) -> None:
        problems = Problems(InputError)
        if self.focus and self.between:
            problems.add("focus_and_between")
        if not self.focus and (self.direction or self.depth is not None):
            problems.add("no_focus")
        if self.direction and self.direction not in DIRECTIONS:
            problems.add(
                "unknown_direction",
                direction=self.direction,
                remedy=suggest(self.direction, DIRECTIONS),
            )
        if self.depth is not None and not (isinstance(self.depth, int) and self.depth >= 1):
            problems.add("picture_depth", depth=self.depth)
        if self.between and len(self.between) != 2:
            problems.add("between_needs_two")
        problems.raise_any()

    def completed(self, facts: GraphFacts) -> "Selection":
        """With the direction that has something to show, and the ends in the order of the flow."""
        if self.focus and not self.direction:
            return replace(
                self, direction="upstream" if facts.links.pred[self.focus] else "downstream"
            )
        if self.between and not nx.has_path(facts.links, *self.between):
            if nx.has_path(facts.links, *self.between[::-1]):
                return replace(self, between=self.between[::-1])
            raise InputError.of("no_path", first=self.between[0], second=self.between[1])
        return self


def select(facts: GraphFacts, whole: Box, selection: Selection) -> Frame:
    """For a completed selection."""
    keys = _keys(whole, selection.expand)
    frame = opened(whole, keys)
    if selection.chosen:
        kept = _reached(facts.links, selection)
        frame = Frame(whole.title, tuple(name for name in facts.model.nodes if name in kept))
        if len(kept) > MOST_UNBOXED or keys:
            boxed = opened(whole.only(kept - set(selection.chosen)), keys)
            frame = Frame(whole.title, (*selection.chosen, *boxed.parts))
    if (count := sum(1 for _ in frame.items())) > MOST_ITEMS:
        raise InputError.of("picture_too_large", count=count, most=MOST_ITEMS)
    return frame


def _reached(links: "nx.DiGraph[str]", selection: Selection) -> set[str]:
    if selection.between:
        start, end = selection.between
        # A path that has reached one end does not go round a cycle and come back.
        onward = nx.restricted_view(links, (), [*links.in_edges(start), *links.out_edges(end)])
        return {start, end, *(nx.descendants(onward, start) & nx.ancestors(onward, end))}
    ways = {"upstream": links.reverse(copy=False), "downstream": links}
    return {
        name
        for direction, way in ways.items()
        if selection.direction in (direction, "both")
        for name in nx.single_source_shortest_path_length(
            way, selection.focus, selection.depth or DEPTH
        )
    }


def _keys(whole: Box, names: Collection[str]) -> set[str]:
    """The boxes to open: for each name the outermost that has it, and all around that."""
    boxes, keys = list(whole.boxes())[1:], set()
    problems = Problems(InputError)
    for name in names:
        found = [box for box in boxes if name in (*box.names, box.title)]
        exact = [box for box in found if name == box.names[0]] or found[:1]
        if not found:
            known = dict.fromkeys(box.names[0] for box in boxes)
            remedy = suggest(name, known) if known else Message("remedies.all_shown")
            problems.add("unknown_box", name=name, remedy=remedy)
        keys |= {b.key for b in boxes for each in exact if f"{each.key}/".startswith(f"{b.key}/")}
    problems.raise_any()
    return keys
