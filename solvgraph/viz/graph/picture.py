"""A finished picture of the graph, with its title and legend."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.write.atomic import replacing
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.progress import activity
from solvgraph.solver.derivatives.edge_effects import Effects
from solvgraph.solver.steering.flows import Flows
from solvgraph.viz.graph import dot
from solvgraph.viz.graph.boxes import nest
from solvgraph.viz.graph.cards import Card, make_card, with_parts
from solvgraph.viz.graph.engine import render
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.graph.selection import Selection, select
from solvgraph.viz.graph.view import Arrow, View, make_view, strongest
from solvgraph.viz.scale import BELOW, legend

FORMATS = ("svg", "png", "pdf", "dot")
A4 = (8.27, 11.69)
"""In inches."""
MOST_LABELS = 40
MOST_PIXELS = 6000


@dataclass(frozen=True, repr=False)
class Picture:
    """Made by `Model.graph`. It displays in a notebook."""

    dot: str
    """The picture in the DOT language."""
    _spaced: str
    """The same as it is drawn, with room for each label that no arrow enters."""

    @property
    def svg(self) -> str:
        return render(self._spaced, "svg").decode()

    def save(self, out: str | os.PathLike[str]) -> None:
        """Write .svg, .png, .pdf or .dot. A PDF is one page of at most A4."""
        content = self._content(format_of(out))
        with replacing(Path(out)) as temporary:
            temporary.write_bytes(content)

    def _content(self, format: str) -> bytes:
        if format == "dot":
            return self.dot.encode()
        if format == "png":
            inches = MOST_PIXELS / 144
            return render(self._spaced, format, {"dpi": "144", "size": f"{inches},{inches}"})
        if format == "pdf":
            width, height = _size(self._spaced)
            # Graphviz adds a margin of half an inch on each side.
            across, down = (side - 1 for side in (A4[::-1] if width > height else A4))
            return render(self._spaced, format, {"size": f"{across},{down}", "margin": "0.5"})
        return render(self._spaced, format)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<Picture: save it as .svg, .png, .pdf or .dot>"


def format_of(out: str | os.PathLike[str]) -> str:
    if (format := Path(out).suffix.lower().lstrip(".")) not in FORMATS:
        raise InputError.of("picture_format", Place(str(out)))
    return format


@activity("picture")
def make_picture(
    facts: GraphFacts, selection: Selection, failure: Problem | None = None
) -> Picture:
    """The arrows carry the first overlay, if any. `failure` is why there are no values."""
    whole, selection = nest(facts), selection.completed(facts)
    effects = next(iter(facts.overlays), None)
    view = make_view(facts, select(facts, whole, selection))
    view = view.carrying(*facts.flows.values()) if facts.flows else view.thinned(*facts.overlays)
    cards = {item: make_card(facts, item, bool(selection.chosen)) for item in view.items}
    if isinstance(effects, Flows):
        cards = with_parts(facts, cards, effects)
    signs = list(_legend(facts, view, list(cards.values()), effects))
    notes = list(_notes(facts, view, list(cards.values()), effects, failure))
    said = facts.caption
    above = (_subtitle(facts, selection), said.heading, said.warning, *said.notices)
    caption = dot.PictureCaption(whole.title, list(filter(None, above)), signs, notes)
    pens, labels = _pens(facts, view, effects) if effects else ({}, {})
    marked = (*selection.chosen, *facts.effects, *facts.flows)
    drawing = dot.Drawing(view, cards, pens, labels, marked, caption)
    spaced = {d: dot.write_dot(replace(drawing, labels_as_nodes=True), d) for d in dot.DIRECTIONS}
    direction = max(spaced, key=lambda each: _scale_on_a4(spaced[each]))
    return Picture(dot.write_dot(drawing, direction), spaced[direction])


def _size(source: str) -> tuple[float, float]:
    width, height = map(float, render(source, "plain").split()[2:4])
    return width, height


def _scale_on_a4(source: str) -> float:
    short, long = sorted(_size(source))
    return min(A4[0] / short, A4[1] / long, 1.0)


def _pens(
    facts: GraphFacts, view: View, effects: Effects
) -> tuple[dict[Arrow, dict[str, str]], dict[Arrow, str]]:
    """How each arrow is drawn, and the labels of the strongest."""
    labelled = strongest(view.arrows, effects, MOST_LABELS)
    largest = abs(labelled[0].effect(effects)) if labelled else 1.0
    pens = {arrow: dot.effect_pen(arrow.effect(effects), largest) for arrow in view.arrows}
    return pens, {arrow: facts.effect(effects, arrow.edges) for arrow in labelled}


def meaning(facts: GraphFacts, effects: Effects) -> str:
    """What the colours say."""
    title = facts.full_title(effects.target)
    if isinstance(effects, Flows):
        return say(facts.lang, "picture.flows", title, facts.change(effects.target, effects.change))
    return say(facts.lang, "picture.effects", title)


def _subtitle(facts: GraphFacts, selection: Selection) -> str:
    titles = map(facts.full_title, selection.chosen)
    code = f"picture.{selection.direction or 'between'}"
    return say(facts.lang, code, *titles) if selection.chosen else ""


def _legend(
    facts: GraphFacts, view: View, cards: list[Card], effects: Effects | None
) -> Iterator[tuple[str, str, str]]:
    kinds = set() if facts.flows else {card.kind for card in cards}
    amounts = [arrow.effect(effects) for arrow in view.arrows] if effects else []
    entries = {
        "input": ("■", "#f0d27a", bool(kinds & {"input", "inputs"})),
        "node": ("▢", dot.GREY, "node" in kinds),
        "box": ("■", "#b9c9dc", "box" in kinds),
        "main_arrow": ("━▶", dot.INK, view.has_trunk and not effects),
        "cycle": ("↻ ╍", dot.CYCLE, any(card.on_cycle for card in cards)),
        "raises": ("━▶", dot.RAISES, any(x > 0 for x in amounts)),
        "lowers": ("━▶", dot.LOWERS, any(x < 0 for x in amounts)),
        "no_effect": ("─▶", dot.FAINT, 0 in amounts),
        "not_split" if isinstance(effects, Flows) else "no_slope": (
            "┈▶",
            dot.GREY,
            any(map(math.isnan, amounts)),
        ),
    }
    for key, (sign, colour, present) in entries.items():
        if present:
            yield sign, colour, say(facts.lang, f"picture.{key}")


def _notes(
    facts: GraphFacts,
    view: View,
    cards: list[Card],
    effects: Effects | None,
    failure: Problem | None,
) -> Iterator[str]:
    lang = facts.lang
    if failure:
        yield say(lang, "picture.no_values", failure.reason)
    if effects:
        yield meaning(facts, effects)
        if len(strongest(view.arrows, effects, MOST_LABELS + 1)) > MOST_LABELS:
            yield say(lang, "picture.largest_only")
    if view.omitted:
        which = "omitted_slight" if facts.flows else "omitted_weak" if effects else "omitted"
        yield say(lang, f"picture.{which}")
    texts = [text for card in cards for text, _ in card.lines]
    if any(BELOW in text for text in texts):
        values = [(name, facts.value(name)) for name in facts.graph.layout.limits]
        yield from legend(facts.graph, values, facts.scale, lang)
    if facts.paths:
        yield say(lang, "picture.simulated", numbers.fixed(facts.paths, 0, lang))
    if facts.defaults:
        yield say(lang, "picture.defaults", len(facts.defaults))
