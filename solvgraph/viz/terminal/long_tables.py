"""Which rows of a long table the terminal shows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import say
from solvgraph.viz.node_words import abridged, rows_shown

WHOLE_UP_TO = 25
LARGEST, SPREAD = 10, 15
"""How many rows are shown of a longer table, and about how many of a longer series."""


@dataclass(frozen=True)
class Excerpt:
    rows: Sequence[int]
    note: str
    """What is left out, and how to get it. Empty if nothing is."""


def first_rows(graph: Graph, axis: str, lang: str) -> Excerpt:
    """For values that were asked for by name: all of them, up to the limit for a user's table."""
    return Excerpt(range(rows_shown(graph, axis)), abridged(graph, axis, lang))


def telling_rows(graph: Graph, values: Mapping[str, Any], lang: str) -> Excerpt:
    """Of nodes that share their first axis: the largest rows, or a series at even steps."""
    nodes = [graph.nodes[name] for name in values]
    axis = graph.axis(nodes[0].axes[0])
    count = len(axis.labels)
    if count <= WHOLE_UP_TO:
        return Excerpt(range(count), "")
    numbers = sorted((node for node in nodes if not node.is_data), key=lambda n: not n.is_amount)
    if (axis.numeric and not axis.is_data) or not numbers:
        rows = _at_even_steps(count, starts_at_one=axis.labels[0] == 1)
        return Excerpt(rows, say(lang, "words.some_rows", shown=len(rows), rows=count))
    sizes = np.nansum(np.abs(values[numbers[0].name]).reshape(count, -1), axis=1)
    rows = np.argsort(-sizes, kind="stable")[:LARGEST].tolist()
    by = numbers[0].title(lang)
    return Excerpt(rows, say(lang, "words.largest_rows", shown=len(rows), rows=count, by=by))


def _at_even_steps(count: int, starts_at_one: bool) -> list[int]:
    """Both ends and every so many rows between, such as the years 1, 10, 20 and so on."""
    rough = count / SPREAD
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    return sorted({0, *range(step - starts_at_one, count, step), count - 1})
