"""What is written on a node or a closed box."""

import math
import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from solvgraph.language.messages import say
from solvgraph.solver.steering.flows import Flows
from solvgraph.viz.graph.boxes import Box, Item, key_figures, nodes_of
from solvgraph.viz.graph.facts import GraphFacts

Style = Literal["title", "figure", "caption", "note", "part"]
Kind = Literal["input", "node", "box", "inputs"]

WIDTH = 24
BOX_WIDTH = 32
FIGURE_WIDTH = 52
LONGEST_WORD = 36
MOST_LINES = 6
MOST_PARTS = 8
"""A box lists a figure along so few named labels, and gives only the ends of a longer one."""


@dataclass(frozen=True)
class Card:
    kind: Kind
    lines: tuple[tuple[str, Style], ...]
    on_cycle: bool
    idle: bool
    part: float | None = None
    """In a difference between two cases, as a share of the largest part in sight."""


def make_card(facts: GraphFacts, item: Item, named: bool = False) -> Card:
    """`named` adds a node's name, where no frame tells which module it is in."""
    if isinstance(item, Box):
        inputs = sum(name in facts.model.inputs for name in item.nodes)
        looped = not facts.looped.isdisjoint(item.nodes)
        idle = facts.idle.issuperset(item.nodes)
        lines = (
            *_wrapped(item.title, "title", BOX_WIDTH, looped),
            *_box_lines(facts, item, inputs, idle),
        )
        return Card("inputs" if 2 * inputs > len(item.nodes) else "box", lines, looped, idle)
    looped = item in facts.looped
    lines = (
        *_wrapped(facts.title(item), "title", WIDTH, looped),
        *_node_lines(facts, item, named),
    )
    return Card(
        "input" if item in facts.model.inputs else "node", lines, looped, item in facts.idle
    )


def with_parts(facts: GraphFacts, cards: Mapping[Item, Card], flows: Flows) -> dict[Item, Card]:
    """The cards with one more line, for their part in a difference."""
    parts = {item: flows.of_nodes(nodes_of(item)) for item in cards}
    parts = {item: part for item, part in parts.items() if part and math.isfinite(part)}
    largest = max(map(abs, parts.values()), default=0.0)
    changed = {
        item: replace(
            cards[item],
            lines=(*cards[item].lines, (facts.part(flows, nodes_of(item)), "part")),
            part=part / largest,
        )
        for item, part in parts.items()
    }
    return {item: replace(card, part=0.0) for item, card in cards.items()} | changed


def _node_lines(facts: GraphFacts, name: str, named: bool) -> Iterator[tuple[str, Style]]:
    node = facts.model.nodes[name]
    value = None if facts.value(name) is None else facts.figure(name)
    if len(figure := " = ".join(filter(None, (node.symbol, value)))) <= WIDTH + 6:
        yield from _wrapped(figure, "figure", width=WIDTH + 6)
    else:
        yield from _wrapped(node.symbol or "", "caption")
        yield from _wrapped(value or "", "figure", width=LONGEST_WORD)
    if named and node.label:
        yield from _wrapped(name, "note", width=LONGEST_WORD)
    states = {
        "default": name in facts.defaults and not node.example,
        "example": name in facts.on_example or (name in facts.defaults and node.example),
        "pinned": name in facts.given and not node.is_input,
        "idle": name in facts.idle,
    }
    yield from _wrapped(
        ", ".join(say(facts.lang, f"picture.{k}") for k, on in states.items() if on), "note"
    )


def _box_lines(facts: GraphFacts, box: Box, inputs: int, idle: bool) -> Iterator[tuple[str, Style]]:
    lang, figures = facts.lang, key_figures(facts, box)
    for name in figures:
        title, figure = facts.title(name), facts.figure(name)
        if is_listed(facts, name):
            # After a single number they are its parts, and need no title.
            if facts.graph.nodes[figures[0]].axes and title != box.title:
                yield from _wrapped(title, "caption", BOX_WIDTH + 12)
            yield from _parts(facts, name)
        elif title == box.title or len(title) + len(figure) < FIGURE_WIDTH:
            yield from _wrapped(
                figure if title == box.title else f"{title}: {figure}", "figure", 99
            )
        else:
            yield from _wrapped(title, "caption", BOX_WIDTH + 12)
            yield from _wrapped(figure, "figure", 99)
    counts = {"input": inputs, "node": len(box.nodes) - inputs}
    notes = [say(lang, f"picture.count_{k}", count=n) for k, n in counts.items() if n]
    yield ", ".join(notes + [say(lang, "picture.idle")] * idle), "note"
    if not facts.on_example.isdisjoint(figures):
        yield say(lang, "picture.example"), "note"


def _parts(facts: GraphFacts, name: str) -> Iterator[tuple[str, Style]]:
    """A line for each element that is not zero."""
    labels = facts.graph.axis(facts.graph.nodes[name].axes[0]).labels
    for label, value, text in zip(labels, facts.value(name), facts.cells(name), strict=True):
        if value:
            yield from _wrapped(f"{facts.label(label)}: {text}", "caption", 99)


def is_listed(facts: GraphFacts, name: str) -> bool:
    """Whether a box gives this figure a line for each element."""
    axes = [facts.graph.axis(axis) for axis in facts.graph.nodes[name].axes]
    return len(axes) == 1 and not axes[0].numeric and len(axes[0].labels) <= MOST_PARTS


def _wrapped(
    text: str, style: Style, width: int = WIDTH, marked: bool = False
) -> Iterator[tuple[str, Style]]:
    # Control characters have no place in XML, and nothing to show.
    words = "".join(each if each.isprintable() else " " for each in text)
    words = re.sub(rf"\S{{{LONGEST_WORD + 1},}}", _broken, words)
    lines = textwrap.wrap(
        words, width, break_long_words=False, max_lines=MOST_LINES, placeholder=" …"
    )
    for number, line in enumerate(lines):
        yield f"↻ {line}" if marked and not number else line, style


def _broken(word: re.Match[str]) -> str:
    """A long name breaks after a dot or an underscore where it can."""
    pieces = rf".{{1,{LONGEST_WORD}}}$|.{{12,{LONGEST_WORD - 1}}}[._]|.{{{LONGEST_WORD}}}"
    return " ".join(re.findall(pieces, word[0]))
