"""Which rows of a long table a reader is shown."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import say

MOST_ASKED_FOR, MOST_ON_A_PAGE = 500, 100
"""Of a user's table."""
WHOLE_UP_TO = 25
LARGEST, SPREAD = 10, 15
"""How many rows the terminal shows of a longer table, and about how many of a longer series."""


@dataclass(frozen=True)
class Excerpt:
    rows: Sequence[int]
    note: str
    """What is left out, and how to get it. Empty if nothing is."""


def first_rows(graph: Graph, axis: str, lang: str) -> Excerpt:
    """For values that were asked for by name: all of them, up to the limit for a user's table."""
    count = len(graph.axis(axis).labels)
    if count <= MOST_ASKED_FOR or not graph.axis(axis).is_data:
        return Excerpt(range(count), "")
    note = say(lang, "words.first_rows", shown=MOST_ASKED_FOR, rows=count)
    return Excerpt(range(MOST_ASKED_FOR), note)


def telling_rows(graph: Graph, values: Mapping[str, Any], lang: str) -> Excerpt:
    """For the terminal, of nodes that share their first axis: the largest rows, or even steps."""
    axis = graph.axis(graph.nodes[next(iter(values))].axes[0])
    if (count := len(axis.labels)) <= WHOLE_UP_TO:
        return Excerpt(range(count), "")
    if axis.numeric and not axis.is_data:
        rows = _at_even_steps(count, starts_at_one=axis.labels[0] == 1)
        return Excerpt(rows, say(lang, "words.some_rows", shown=len(rows), rows=count))
    return _largest(graph, values, LARGEST, lang)


def rows_for_a_page(graph: Graph, values: Mapping[str, Any], lang: str) -> Excerpt:
    """All of them, except for a user's long table."""
    axis = graph.axis(graph.nodes[next(iter(values))].axes[0])
    if len(axis.labels) <= MOST_ON_A_PAGE or not axis.is_data:
        return Excerpt(range(len(axis.labels)), "")
    return _largest(graph, values, MOST_ON_A_PAGE, lang)


def _largest(graph: Graph, values: Mapping[str, Any], most: int, lang: str) -> Excerpt:
    """By the first amount among the nodes, or else the first number. Texts keep their order."""
    nodes = [graph.nodes[name] for name in values]
    count = len(graph.axis(nodes[0].axes[0]).labels)
    by = min((n for n in nodes if not n.is_data), key=lambda n: not n.is_amount, default=None)
    if by is None:
        return Excerpt(range(most), say(lang, "words.first_rows", shown=most, rows=count))
    sizes = np.nansum(np.abs(values[by.name]).reshape(count, -1), axis=1)
    note = say(lang, "words.largest_rows", shown=most, rows=count, by=by.title(lang))
    return Excerpt(np.argsort(-sizes, kind="stable")[:most].tolist(), note)


def _at_even_steps(count: int, starts_at_one: bool) -> list[int]:
    """Both ends and every so many rows between, such as the years 1, 10, 20 and so on."""
    rough = count / SPREAD
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    return sorted({0, *range(step - starts_at_one, count, step), count - 1})
