"""The graph for the page: the inside of every box, laid out beforehand.

The page thus needs no layout engine, and shows one level at a time however large the model is.
"""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import networkx as nx

from solvgraph.viz.graph import dot
from solvgraph.viz.graph.boxes import Box, Item, nest, nodes_of
from solvgraph.viz.graph.cards import Card, make_card
from solvgraph.viz.graph.engine import render
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.view import Arrow, Frame, View, make_view

MOST_ARROWS_OUT = 16
"""A box with more shows only those of its neighbours that share a cycle with it."""
CANVAS = (720, 620)
"""The width and height in pixels that the graph gets on a laptop."""


def layouts(facts: GraphFacts) -> dict[str, Any]:
    """The views by the key of their box, and the cards by that key or a node's name."""
    drafter = _Drafter(facts)
    views = dict(drafter.views(nest(facts), None, ()))
    return {"views": views, "cards": {_key(i): asdict(card) for i, card in drafter.cards.items()}}


def _key(item: Item) -> str:
    return item.key if isinstance(item, Box) else item


@dataclass(frozen=True)
class _Drafter:
    facts: GraphFacts
    cards: dict[Item, Card] = field(default_factory=dict)

    def views(
        self, box: Box, parent: Box | None, around: tuple[Item, ...]
    ) -> Iterator[tuple[str, dict[str, Any]]]:
        self.cards.update((item, make_card(self.facts, item)) for item in box.items)
        whole = self._with_neighbours(box, around)
        thin = whole.thinned()
        # With effects in view, the strongest arrows on each target must be there too.
        strong = whole.thinned(*self.facts.effects.values())
        shown = [thin] if strong.omitted == thin.omitted else [thin, strong]
        entry = {
            "title": box.title,
            "parent": parent and parent.key,
            "items": [_key(item) for item in nx.topological_sort(whole.flow) if item in box.items],
            "layouts": list(map(self._layout, shown)),
        }
        yield box.key, entry
        for item in box.items:
            if isinstance(item, Box):
                others = (each for each in box.items if each is not item)
                yield from self.views(item, box, (*around, *others))

    def _with_neighbours(self, box: Box, around: Sequence[Item]) -> View:
        links = self.facts.links
        near = {other for name in box.nodes for other in (*links.pred[name], *links.succ[name])}
        outside = [item for item in around if not near.isdisjoint(nodes_of(item))]
        view = make_view(self.facts, Frame("", (*box.items, *outside)), set(outside))
        crossing = [each for each in view.arrows if each.tail in outside or each.head in outside]
        if len(crossing) <= MOST_ARROWS_OUT:
            return view
        looped = {end for each in crossing if each.on_cycle for end in (each.tail, each.head)}
        kept = (*box.items, *(item for item in outside if item in looped))
        arrows = tuple(each for each in view.arrows if each.on_cycle or each not in crossing)
        return View(Frame("", kept), arrows, partial=True)

    def _layout(self, view: View) -> dict[str, Any]:
        drawn = self._drawn(view)
        parts = {each.get("id"): each for each in (*drawn["objects"], *drawn.get("edges", ()))}
        width, height = _size(drawn)
        cards = []
        for index, item in enumerate(view.items):
            part = parts[f"c{index}"]
            size = (round(72 * float(part[side])) for side in ("width", "height"))
            cards.append([_key(item), *_point(part["pos"], height), *size])
        arrows = [
            self._arrow(view, each, parts[f"a{index}"]["pos"], height)
            for index, each in enumerate(view.arrows)
        ]
        shape = {"width": round(width), "height": round(height), "cards": cards, "arrows": arrows}
        return shape | {"omitted": view.omitted > 0, "partial": view.partial}

    def _drawn(self, view: View) -> Any:
        """Downwards if that fits the canvas, and else whichever way leaves the text larger."""
        tried = []
        for direction in dot.DIRECTIONS:
            source = dot.write_dot(dot.Drawing(view, self.cards), direction)
            tried.append(json.loads(render(source, "json0")))
            if _scale(tried[-1]) >= 0.9:
                break
        return max(tried, key=_scale)

    def _arrow(self, view: View, arrow: Arrow, spline: str, height: float) -> Mapping[str, Any]:
        """Graphviz gives the tip, marked `s` at the start or `e` at the end, and then the curve."""
        tip, *points = spline.split()
        curve = [_point(each, height) for each in (points[::-1] if tip[0] == "s" else points)]
        effects = self.facts.effects.values()
        amounts = (arrow.effect(each) for each in effects)
        return {
            "ends": [view.items.index(arrow.tail), view.items.index(arrow.head)],
            "points": [x for point in (*curve, _point(tip[2:], height)) for x in point],
            "cycle": arrow.on_cycle,
            "effects": [None if math.isnan(x) else float(f"{x:.3g}") for x in amounts],
            "texts": [self.facts.effect(each, arrow.edges) for each in effects],
        }


def _size(drawn: Any) -> tuple[float, float]:
    width, height = map(float, drawn["bb"].split(",")[2:])
    return width, height


def _scale(drawn: Any) -> float:
    return min(room / needed for room, needed in zip(CANVAS, _size(drawn), strict=True))


def _point(text: str, height: float) -> tuple[int, int]:
    x, y = map(float, text.split(",")[:2])
    return round(x), round(height - y)
