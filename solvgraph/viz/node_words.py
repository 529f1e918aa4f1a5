"""The names, changes and slopes of a steering result, in words."""

import datetime
import math
from typing import Any

from solvgraph.graph_spec.elements import labels_in, split_element, whole_name
from solvgraph.graph_spec.graph import Graph, Node, label_title
from solvgraph.graph_spec.unit import step_of
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.viz import quantities


def word(code: str, lang: str) -> str:
    return say(lang, f"steering.{code}") if code else ""


def node_of(graph: Graph, name: str) -> Node:
    """For a node's name or that of one of its elements."""
    return graph.nodes.get(name) or graph.nodes[whole_name(name)]


def title_of(graph: Graph, name: str, lang: str) -> str:
    """A node's label, and for an element its labels after that."""
    parts = split_element(name)
    whole = graph.nodes.get(parts[0]) if parts else None
    if not (parts and whole and (labels := labels_in(whole, parts[1]))):
        return node_of(graph, name).title(lang)
    pairs = zip(map(graph.axis, whole.axes), labels, strict=True)
    titles = (label_title(axis.titles, label, lang) for axis, label in pairs)
    return f"{whole.title(lang)} [{', '.join(titles)}]"


def change_text(change: float, node: Node, lang: str, digits: int = 4) -> str:
    """A rate changes by basis points and a share by percentage points."""
    if not math.isfinite(change):
        return "–"
    return ("+" if change > 0 else "") + quantities.change_size(change, node.unit, lang, digits)


def rate_text(slope: float, of: Node, wrt: Node, lang: str, unit: str | None = None) -> str:
    """A slope as the change for one usual step, such as +0.95 pp per bp. `unit` names it."""
    step, per = step_of(wrt.unit)
    return f"{change_text(slope * step, of, lang)} {word('per', lang)} {unit or word(per, lang)}"


def figure_text(value: float | None, lang: str, digits: int = numbers.SIGNIFICANT) -> str:
    known = value is not None and math.isfinite(value)
    return numbers.significant(value or 0.0, lang, digits) if known else "–"


def data_cell(graph: Graph, node: Node, cell: Any, lang: str) -> str:
    """A text, a choice or a date for the reader. An empty cell is empty."""
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    is_date = isinstance(cell, datetime.date)
    return (
        say(lang, "words.as_is", cell)
        if is_date
        else label_title({} if node.is_verbatim else graph.titles, cell, lang)
    )
