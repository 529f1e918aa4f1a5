"""A view as DOT."""

import html
import math
import textwrap
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import graphviz

from solvgraph.viz.graph.boxes import Box, Item
from solvgraph.viz.graph.cards import Card, Style
from solvgraph.viz.graph.view import Arrow, Frame, View

FONT = "DejaVu Sans,Verdana,sans-serif"
INK, GREY, FAINT = "#1c2733", "#5b6773", "#b4bcc4"
# Blue and vermilion of Okabe and Ito, which stay apart under every common kind of colour blindness.
RAISES, LOWERS = "#0072b2", "#d55e00"
CYCLE = "#6a3d9a"
FILLS = {"input": "#fff6d9", "inputs": "#fff6d9", "node": "#ffffff", "box": "#e8eef5"}
FONTS: dict[Style, tuple[float, str]] = {
    "title": (12, INK),
    "figure": (12, INK),
    "caption": (11, GREY),
    "note": (11, GREY),
    "part": (12, INK),
}
TRUNK = {"color": INK, "penwidth": "1.8", "weight": "8"}
BRANCH = {"color": "#9aa5b0", "penwidth": "0.8"}
"""A main arrow, which is kept short and straight, and any other beside it."""
DIRECTIONS = ("TB", "LR")
"""Downwards, or to the right."""


@dataclass(frozen=True)
class PictureCaption:
    title: str
    subtitles: Sequence[str]
    legend: Sequence[tuple[str, str, str]]
    """A sign, its colour and its meaning."""
    notes: Sequence[str]


@dataclass(frozen=True)
class Drawing:
    view: View
    cards: Mapping[Item, Card]
    pens: Mapping[Arrow, Mapping[str, str]] = field(default_factory=dict)
    """Attributes that set an arrow apart."""
    labels: Mapping[Arrow, str] = field(default_factory=dict)
    marked: Collection[Item] = ()
    caption: PictureCaption | None = None
    labels_as_nodes: bool = False
    """Graphviz lays arrows across the labels of edges and frames, but round nodes."""


def write_dot(drawing: Drawing, direction: str) -> str:
    """Cards and arrows carry their position in the view as `id`."""
    view, caption = drawing.view, drawing.caption
    apart = drawing.labels if drawing.labels_as_nodes else {}
    top = graphviz.Digraph("model")
    top.attr(rankdir=direction, fontname=FONT, bgcolor="white", pad="0.2")
    top.attr(nodesep="0.22", ranksep="0.2" if apart else "0.32", newrank="true")
    top.attr("node", shape="box", fontname=FONT, color=GREY, width="1.2")
    top.attr("edge", color=GREY, arrowsize="0.7")
    body = graphviz.Digraph("cluster_all" if caption else "all")
    _add_frame(body, view.frame, drawing)
    if caption:
        heading = [_text(line, 16, INK, bold=True) for line in _lines(caption.title, 70)]
        heading += [_text(x, 12, GREY) for each in caption.subtitles for x in _lines(each, 90)]
        top.attr(label=_table(heading), labelloc="t")
        body.attr(label=_footer(caption), labelloc="b", peripheries="0")
    top.subgraph(body)
    for index, arrow in enumerate(view.arrows):
        ends = [_name(view, arrow.tail), _name(view, arrow.head)]
        pen = dict(TRUNK if arrow.is_main else BRANCH) if view.has_trunk else {}
        pen |= {"style": "dashed", "color": CYCLE, "penwidth": "1.6"} if arrow.on_cycle else {}
        if arrow.backwards and arrow.tail != arrow.head:
            ends.reverse()
            pen["dir"] = "back"
        pen |= drawing.pens.get(arrow, {})
        if arrow in apart:
            _add_labelled(top, ends, index, pen)
            continue
        if apart:
            pen["minlen"] = "2"  # As long as one with a label, so that cards and labels take turns.
        elif arrow in drawing.labels:
            pen["label"] = _table([_text(f"  {drawing.labels[arrow]} ", 11, INK)])
        top.edge(*ends, id=f"a{index}", **pen)
    _stack_loners(top, view)
    return str(top.source)


def effect_pen(effect: float, largest: float) -> dict[str, str]:
    """The colour is the sign, and the width grows with the size."""
    if math.isnan(effect):
        return {"color": GREY, "style": "dotted", "penwidth": "1"}
    if not effect:
        return {"color": FAINT, "penwidth": "0.8"}
    width = 0.8 + 2.9 * math.sqrt(abs(effect) / largest)
    return {"color": RAISES if effect > 0 else LOWERS, "penwidth": f"{width:.2f}"}


def tint(part: float) -> str:
    """The colour of a sign, from pale for a small part to the darkest that leaves text legible."""
    colour = RAISES if part > 0 else LOWERS
    strength = 0.08 + 0.34 * math.sqrt(abs(part)) if part else 0.0
    mixed = (255 + strength * (channel - 255) for channel in bytes.fromhex(colour[1:]))
    return "#" + bytes(map(round, mixed)).hex()


def _add_labelled(
    top: graphviz.Digraph, ends: Sequence[str], index: int, pen: Mapping[str, str]
) -> None:
    """In two halves, with its label between them."""
    halves = ({}, {"dir": "none"}) if "dir" in pen else ({"dir": "none"}, {})
    top.edge(ends[0], f"label {index}", id=f"a{index}-", **{**pen, **halves[0]})
    top.edge(f"label {index}", ends[1], id=f"a{index}", **{**pen, **halves[1]})


def _add_text(target: graphviz.Digraph, name: str, text: str) -> None:
    target.node(name, text, shape="plaintext", width="0", height="0", margin="0.02")


def _add_frame(target: graphviz.Digraph, frame: Frame, drawing: Drawing) -> None:
    inside = set(frame.items())
    for arrow, label in drawing.labels.items() if drawing.labels_as_nodes else ():
        # Named in each frame that holds both its ends, a label belongs to the innermost.
        if arrow.tail in inside and arrow.head in inside:
            name = f"label {drawing.view.arrows.index(arrow)}"
            _add_text(target, name, _table([_text(label, 11, INK)]))
    for number, part in enumerate(frame.parts):
        if isinstance(part, Frame):
            inner = graphviz.Digraph(f"cluster_{target.name}_{number}")
            title = _table(_text(line, 13, INK, bold=True) for line in _lines(part.title, 60))
            inner.attr(label="" if drawing.labels_as_nodes else title, labelloc="t", labeljust="l")
            inner.attr(peripheries="1", margin="10")
            inner.attr(style="rounded,filled", color=FAINT, fillcolor="#f7f9fb")
            _add_frame(inner, part, drawing)
            if drawing.labels_as_nodes:
                _add_title(inner, title, part, drawing.view)
            target.subgraph(inner)
            continue
        card, marked = drawing.cards[part], part in drawing.marked
        rows = (
            _text(text, FONTS[style][0], GREY if card.idle else FONTS[style][1], style == "title")
            for text, style in card.lines
        )
        fill = "#f4f4f4" if card.idle else FILLS[card.kind]
        target.node(
            _name(drawing.view, part),
            _table(rows),
            id=f"c{drawing.view.items.index(part)}",
            margin="0.15,0.03" if isinstance(part, Box) else "0.15,0.06",
            style="filled" if isinstance(part, Box) else "filled,rounded",
            fillcolor=fill if card.part is None else tint(card.part),
            color=INK if marked else CYCLE if card.on_cycle else FAINT if card.idle else GREY,
            penwidth="3" if marked else "1.8" if card.on_cycle else "1",
        )


def _add_title(inner: graphviz.Digraph, title: str, frame: Frame, view: View) -> None:
    """As a node ahead of the frame's first items, so that no arrow crosses it."""
    name, inside = f"title {inner.name}", view.flow.subgraph(frame.items())
    _add_text(inner, name, title)
    for item in frame.items():
        if not inside.in_degree(item):
            inner.edge(name, _name(view, item), style="invis")


def _stack_loners(top: graphviz.Digraph, view: View) -> None:
    """Items without arrows would all stand in one line. Hidden edges make a grid of them."""
    joined = {end for arrow in view.arrows for end in (arrow.tail, arrow.head)}
    loners = [
        _name(view, item)
        for item in view.frame.parts
        if isinstance(item, Item) and item not in joined
    ]
    across = math.ceil(math.sqrt(len(loners)))
    for upper, lower in zip(loners, loners[across:], strict=False):
        top.edge(upper, lower, style="invis")


def _name(view: View, item: Item) -> str:
    return f"box {view.items.index(item)}" if isinstance(item, Box) else item


def _footer(caption: PictureCaption) -> str:
    entries = [
        _text(sign, 12, colour) + _text(f" {meaning}    ", 11, GREY)
        for sign, colour, meaning in caption.legend
    ]
    legend = ["".join(entries[start : start + 5]) for start in range(0, len(entries), 5)]
    notes = [_text(line, 11, GREY) for note in caption.notes for line in _lines(note, 100)]
    return _table([_text(" ", 11, GREY), *legend, *notes])


def _lines(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, max_lines=6, placeholder=" …")


def _table(rows: Iterable[str]) -> str:
    cells = "".join(f"<tr><td>{row}</td></tr>" for row in rows) or "<tr><td></td></tr>"
    return f'<<table border="0" cellspacing="0" cellpadding="1">{cells}</table>>'


def _text(text: str, size: float, colour: str, bold: bool = False) -> str:
    """The one way by which users' text gets into DOT."""
    printable = "".join(each if each.isprintable() else " " for each in text)
    # Graphviz would put the node's name in the place of \N, and so on.
    safe = html.escape(printable).replace("\\", "\\\\")
    return f'<font point-size="{size}" color="{colour}">{f"<b>{safe}</b>" if bold else safe}</font>'
