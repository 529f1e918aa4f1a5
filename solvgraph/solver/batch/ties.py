"""Derivatives of the rows that sit at a switch.

The compiled row differentiates the branch that it takes, and marks itself if a switch is tied or
a slope is no number. Only those rows go through the search for both sides, many at a time.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

import jax.numpy as jnp
import numpy as np
from jax import Array
from numpy.typing import NDArray

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import STEEPEST, TIE
from solvgraph.solver.compile.plan import HIDDEN
from solvgraph.solver.derivatives.exact import Query
from solvgraph.solver.derivatives.kinks import WatchedSwitch, with_switches
from solvgraph.solver.derivatives.one_sided import Ties, sizes_of

DOUBTFUL = f"{HIDDEN}doubtful"
"""The column that marks such a row."""
_NUMBERS_AT_ONCE = 2**20


@dataclass(frozen=True)
class TieWatch:
    """A graph with the gaps of those switches that some inputs can move."""

    graph: Graph
    switches: tuple[WatchedSwitch, ...]

    @property
    def targets(self) -> tuple[str, ...]:
        return tuple(name for each in self.switches for name in (each.gap, each.size))

    def tied(self, found: Mapping[str, Array]) -> list[Array]:
        """For each switch, given the values of the targets."""
        return [jnp.abs(found[each.gap]) <= TIE * found[each.size] for each in self.switches]


@lru_cache(maxsize=64)
def tie_watch(graph: Graph, of: tuple[str, ...], wrt: tuple[str, ...]) -> TieWatch:
    watched, switches = with_switches(graph, of, moved=wrt) if of else (graph, ())
    return TieWatch(watched, tuple(each for each in switches if each.kind != "pole"))


def settled_slopes(
    query: Query,
    case: Case,
    numbers: Mapping[str, Floats],
    slopes: Mapping[tuple[str, str], Floats],
    rows: NDArray[np.intp],
) -> None:
    """Correct these rows of `slopes`, which is by node and input. NaN: there is no derivative."""
    probe = query.probe
    base, places = probe.program.pack(case), probe.program.leaves.slices
    width = base.size + probe.sides.size + probe.rows * query.columns.size
    for part in np.array_split(rows, min(len(rows) * width // _NUMBERS_AT_ONCE + 1, len(rows))):
        vectors = np.tile(base, (len(part), 1))
        for name in numbers.keys() & places.keys():
            vectors[:, places[name]] = numbers[name][part].reshape(len(part), -1)
        matrices = np.zeros((len(part), probe.asked, query.columns.size))
        blocks = {
            (of, wrt): matrices[:, probe.results.slices[of], query.columns.slices[wrt]]
            for of, wrt in slopes
        }
        for key, block in blocks.items():
            block[:] = slopes[key][part].reshape(block.shape)
        ties = Ties(probe, vectors, probe.along(vectors, np.zeros_like(base)))
        for column, at, corrected in _corrections(query, ties, matrices):
            matrices[at, :, column] = corrected
        for key, block in blocks.items():
            slopes[key][part] = block.reshape(-1, *slopes[key].shape[1:])


def _corrections(
    query: Query, ties: Ties, matrices: Floats
) -> Iterator[tuple[int, NDArray[np.intp], Floats]]:
    """Each column of the Jacobians that changes, with the rows and their new slopes."""
    probe, (columns, leaves) = query.probe, query.positions
    # Forward mode also drops an infinite slope that `max` or `min` has cut off.
    lacking = np.asarray(~(np.abs(matrices) < STEEPEST).all(axis=1))
    for found in np.flatnonzero(lacking[:, columns].any(axis=0)).tolist():
        at, direction = np.flatnonzero(lacking[:, columns[found]]), ties.unit(leaves[found])
        yield columns[found], at, probe.along(ties.vector[at], direction).slopes[:, : probe.asked]
    scales = sizes_of(ties.vector[:, leaves])
    for found in ties.touching(leaves, scales):
        column, direction = columns[found], ties.unit(leaves[found])
        touched = ties.touched(direction, scales[:, [found]])
        at = np.flatnonzero(touched.any(axis=1))
        own, scale = ties.of_rows(at), scales[at, found, None]
        down, up = (own.side(sign * direction, scale, touched[at]) for sign in (-1, 1))
        node, level = query.column_names[column][1], own.vector[:, leaves[found], None]
        ends = (node.minimum, node.maximum) if node.minimum != node.maximum else (None, None)
        left = np.where(level == ends[0], up.slopes, -down.slopes)
        right = np.where(level == ends[1], -down.slopes, up.slopes)
        mean = (left + right) / 2
        before = np.hstack([matrices[at, :, column], mean[:, probe.asked :]])
        yield (
            column,
            at,
            own.preferred(before, mean, scale, down.exact & up.exact)[:, : probe.asked],
        )
