"""The graph for the page: the inside of every box, laid out beforehand.

The page thus needs no layout engine, and shows one level at a time however large the model is.
"""

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import networkx as nx

from solvgraph.language.messages import say
from solvgraph.viz.graph import dot
from solvgraph.viz.graph.boxes import Box, Item, key_figures, nest, nodes_of
from solvgraph.viz.graph.cards import Card, is_listed, make_card
from solvgraph.viz.graph.engine import render
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.view import Arrow, Frame, View, make_view
from solvgraph.viz.page.changes import moved

MOST_ARROWS_OUT = 16
"""A box with more shows only those of its neighbours that share a cycle with it."""
CANVAS_WIDTH = 900
"""The pixels that the graph gets on a laptop. Its height follows the picture."""


def layouts(
    facts: GraphFacts, before: GraphFacts | None = None, only: str | None = None
) -> dict[str, Any]:
    """The views by the key of their box, and the cards by that key or a node's name.

    With `only`, a box or a node in it, the other boxes list their items and have no layout.
    """
    drafter = _Drafter(facts, before, only)
    views = dict(drafter.views(nest(facts), None, ()))
    return {"views": views, "cards": {_key(i): drafter.card(i) for i in drafter.cards}}


def _key(item: Item) -> str:
    return item.key if isinstance(item, Box) else item


def _keys(items: Iterable[Item]) -> list[str]:
    return list(map(_key, items))


@dataclass(frozen=True)
class _Drafter:
    facts: GraphFacts
    before: GraphFacts | None
    only: str | None
    cards: dict[Item, Card] = field(default_factory=dict)

    def card(self, item: Item) -> dict[str, Any]:
        """With its part in each difference, as a number and as it is written."""
        names, facts = nodes_of(item), self.facts
        parts = [(each.of_nodes(names), facts.part(each, names)) for each in facts.flows.values()]
        written = [[float(f"{part:.3g}"), text] if text else None for part, text in parts]
        return asdict(self.cards[item]) | {"parts": written}

    def _with_room(self, item: Item) -> Card:
        """The card with the longest line that a difference adds to it."""
        texts = (self.facts.part(each, nodes_of(item)) for each in self.facts.flows.values())
        card, longest = self.cards[item], max(texts, key=len, default="")
        return replace(card, lines=(*card.lines, (longest, "part"))) if longest else card

    def views(
        self, box: Box, parent: Box | None, around: tuple[Item, ...]
    ) -> Iterator[tuple[str, dict[str, Any]]]:
        entry = {"title": box.title, "parent": parent and parent.key}
        wanted = self.only in (None, box.key, *box.items)
        yield box.key, entry | (self._view(box, around) if wanted else {"items": _keys(box.items)})
        for item in box.items:
            if isinstance(item, Box):
                others = (each for each in box.items if each is not item)
                yield from self.views(item, box, (*around, *others))

    def _view(self, box: Box, around: Sequence[Item]) -> dict[str, Any]:
        whole = self._with_neighbours(box, around)
        self.cards.update(
            (item, self._card(item)) for item in whole.items if item not in self.cards
        )
        # Plain, with the strongest arrows on each target, and with all that carries a difference.
        wanted = [whole.thinned(), whole.thinned(*self.facts.effects.values())]
        wanted += [whole.carrying(*self.facts.flows.values())] if self.facts.flows else []
        shown = list(dict.fromkeys(wanted))
        return {
            "items": _keys(item for item in nx.topological_sort(whole.flow) if item in box.items),
            "layout_for": list(map(shown.index, wanted)),
            "layouts": list(map(self._layout, shown)),
        }

    def _card(self, item: Item) -> Card:
        """Under each figure that has changed, the card says what it was."""
        card, before = make_card(self.facts, item), self.before
        names = [n for n in key_figures(self.facts, item) if not is_listed(self.facts, n)]
        lines = list(card.lines)
        figures = [at for at, (_, style) in enumerate(lines) if style == "figure"]
        for name, at in zip(reversed(names), reversed(figures), strict=False):
            if before and (change := moved(before, self.facts, name)):
                was = say(self.facts.lang, "page.was", before.figure(name).partition(" ± ")[0])
                lines.insert(at + 1, (f"{was} ({change})", "caption"))
        return replace(card, lines=tuple(lines))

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
        """Downwards if that fits across the canvas, and else whichever way is narrower."""
        drawing, tried = dot.Drawing(view, {i: self._with_room(i) for i in view.items}), []
        for direction in dot.DIRECTIONS:
            tried.append(json.loads(render(dot.write_dot(drawing, direction), "json0")))
            if _size(tried[-1])[0] <= CANVAS_WIDTH:
                break
        return min(tried, key=_size)

    def _arrow(self, view: View, arrow: Arrow, spline: str, height: float) -> Mapping[str, Any]:
        """Graphviz gives the tip, marked `s` at the start or `e` at the end, and then the curve."""
        tip, *points = spline.split()
        curve = [_point(each, height) for each in (points[::-1] if tip[0] == "s" else points)]
        effects = self.facts.overlays
        amounts = (arrow.effect(each) for each in effects)
        return {
            "ends": [view.items.index(arrow.tail), view.items.index(arrow.head)],
            "points": [x for point in (*curve, _point(tip[2:], height)) for x in point],
            "cycle": arrow.on_cycle,
            "main": arrow.is_main and view.has_trunk,
            "effects": [None if math.isnan(x) else float(f"{x:.3g}") for x in amounts],
            "texts": [self.facts.effect(each, arrow.edges) for each in effects],
        }


def _size(drawn: Any) -> tuple[float, float]:
    width, height = map(float, drawn["bb"].split(",")[2:])
    return width, height


def _point(text: str, height: float) -> tuple[int, int]:
    x, y = map(float, text.split(",")[:2])
    return round(x), round(height - y)
