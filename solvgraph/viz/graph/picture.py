"""A finished picture of the graph, with its title and legend."""

import math
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.atomic import replacing
from solvgraph.solver.effects import Effects
from solvgraph.viz import numbers
from solvgraph.viz.graph import dot
from solvgraph.viz.graph.boxes import nest
from solvgraph.viz.graph.cards import Card, make_card
from solvgraph.viz.graph.engine import render
from solvgraph.viz.graph.selection import Selection, select
from solvgraph.viz.graph.survey import Survey
from solvgraph.viz.graph.view import Arrow, View, make_view, strongest
from solvgraph.viz.graph.words import say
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

    @property
    def svg(self) -> str:
        return render(self.dot, "svg").decode()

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
            return render(self.dot, format, {"dpi": "144", "size": f"{inches},{inches}"})
        if format == "pdf":
            width, height = _size(self.dot)
            # Graphviz adds a margin of half an inch on each side.
            across, down = (side - 1 for side in (A4[::-1] if width > height else A4))
            return render(self.dot, format, {"size": f"{across},{down}", "margin": "0.5"})
        return render(self.dot, format)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<Picture: save it as .svg, .png, .pdf or .dot>"


def format_of(out: str | os.PathLike[str]) -> str:
    if (format := Path(out).suffix.lower().lstrip(".")) not in FORMATS:
        remedy = "End its name in .svg, .png, .pdf or .dot."
        raise InputError(Problem("cannot tell the picture's format", remedy, Place(str(out))))
    return format


def make_picture(survey: Survey, selection: Selection, failure: Problem | None = None) -> Picture:
    """The arrows carry the survey's effects, if it has any. `failure` is why it has no values."""
    whole, selection = nest(survey), selection.completed(survey)
    effects = next(iter(survey.effects.values()), None)
    view = make_view(survey, select(survey, whole, selection)).thinned(*survey.effects.values())
    cards = {item: make_card(survey, item, bool(selection.chosen)) for item in view.items}
    signs = list(_legend(survey, view, list(cards.values()), effects))
    notes = list(_notes(survey, view, list(cards.values()), effects, failure))
    said = survey.caption
    above = (_subtitle(survey, selection), said.heading, said.warning, *said.notices)
    caption = dot.Caption(whole.title, list(filter(None, above)), signs, notes)
    pens = _pens(survey, view, effects) if effects else {}
    marked = (*selection.chosen, *survey.effects)
    drawing = dot.Drawing(view, cards, pens, marked, caption)
    return Picture(max((dot.write_dot(drawing, each) for each in dot.DIRECTIONS), key=_scale_on_a4))


def _size(source: str) -> tuple[float, float]:
    width, height = map(float, render(source, "plain").split()[2:4])
    return width, height


def _scale_on_a4(source: str) -> float:
    short, long = sorted(_size(source))
    return min(A4[0] / short, A4[1] / long, 1.0)


def _pens(survey: Survey, view: View, effects: Effects) -> dict[Arrow, dict[str, str]]:
    labelled = strongest(view.arrows, effects, MOST_LABELS)
    largest = abs(labelled[0].effect(effects)) if labelled else 1.0
    return {
        arrow: dot.effect_pen(
            arrow.effect(effects),
            largest,
            survey.effect(effects, arrow.edges) if arrow in labelled else None,
        )
        for arrow in view.arrows
    }


def _subtitle(survey: Survey, selection: Selection) -> str:
    titles = map(survey.full_title, selection.chosen)
    return say(selection.direction or "between", survey.lang, *titles) if selection.chosen else ""


def _legend(
    survey: Survey, view: View, cards: list[Card], effects: Effects | None
) -> Iterator[tuple[str, str, str]]:
    kinds = {card.kind for card in cards}
    amounts = [arrow.effect(effects) for arrow in view.arrows] if effects else []
    entries = {
        "input": ("■", "#f0d27a", bool(kinds & {"input", "inputs"})),
        "node": ("▢", dot.GREY, "node" in kinds),
        "box": ("■", "#b9c9dc", "box" in kinds),
        "cycle": ("↻ ╍", dot.CYCLE, any(card.on_cycle for card in cards)),
        "raises": ("━▶", dot.RAISES, any(x > 0 for x in amounts)),
        "lowers": ("━▶", dot.LOWERS, any(x < 0 for x in amounts)),
        "no_effect": ("─▶", dot.FAINT, 0 in amounts),
        "no_slope": ("┈▶", dot.GREY, any(map(math.isnan, amounts))),
    }
    for key, (sign, colour, present) in entries.items():
        if present:
            yield sign, colour, say(key, survey.lang)


def _notes(
    survey: Survey, view: View, cards: list[Card], effects: Effects | None, failure: Problem | None
) -> Iterator[str]:
    lang = survey.lang
    if failure:
        yield say("no_values", lang, ": ".join(filter(None, (failure.node, failure.cause))))
    if effects:
        yield say("effects", lang, survey.full_title(effects.target))
        if len(strongest(view.arrows, effects, MOST_LABELS + 1)) > MOST_LABELS:
            yield say("largest_only", lang)
    if view.omitted:
        yield say("omitted_weak" if effects else "omitted", lang)
    texts = [text for card in cards for text, _ in card.lines]
    if any(BELOW in text for text in texts):
        values = [(name, survey.value(name)) for name in survey.graph.layout.limits]
        yield from legend(survey.graph, values, survey.scale, lang)
    if survey.paths:
        yield say("simulated", lang, numbers.fixed(survey.paths, 0, lang))
    if survey.defaults:
        yield say("defaults", lang, len(survey.defaults))
