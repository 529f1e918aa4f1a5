"""Turning a lookup whose labels are known beforehand into slices.

`at(ladder, term + 1, term)` then copies whole runs of the ladder, where a lookup would search for
each label, and its derivative would add up term by term.
"""

from dataclasses import dataclass
from itertools import groupby

import jax.numpy as jnp
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.known_values import known_value
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Call, Expr, rewrite
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import AT

MOST_RUNS = 16
_MISSING = -1


def with_slices(graph: Graph, formula: Expr) -> Expr:
    """The formula of a specialised graph, without the lookups that are a few slices."""

    def changed(part: Expr) -> Expr:
        if not (isinstance(part, Call) and part.is_a(AT) and len(part.args) == 3):
            return part
        (x, label, _), (axis,) = part.args, part.takes[0]
        along, labels = axes_of(graph, label), graph.axis(axis).labels
        if len(along) != 1 or along[0] in set(axes_of(graph, x)) - {axis}:
            return part
        if not graph.axis(axis).numeric or (wanted := known_value(graph, label)) is None:
            return part
        places = {each: at for at, each in enumerate(labels)}
        runs = _Runs.of([places.get(each, _MISSING) for each in wanted.tolist()])
        if len(runs.runs) > MOST_RUNS:
            return part
        name = f"slices {runs.runs}"
        function = Function(name, ("x",), runs, units.same, selects=True, optional=(0,))
        return Call(function, (x,), ((axis,),), along)

    return rewrite(formula, changed)


@dataclass(frozen=True)
class _Runs:
    runs: tuple[tuple[int, int], ...]
    """The first position and the length of each. A missing label gives NaN."""

    @classmethod
    def of(cls, places: list[int]) -> "_Runs":
        def offset(pair: tuple[int, int]) -> int | None:
            return None if pair[1] == _MISSING else pair[1] - pair[0]

        runs = (list(run) for _, run in groupby(enumerate(places), offset))
        return cls(tuple((run[0][1], len(run)) for run in runs))

    def __call__(self, x: Array) -> Array:
        return jnp.concatenate(
            [
                jnp.full(length, jnp.nan) if first == _MISSING else x[first : first + length]
                for first, length in self.runs
            ]
        )
