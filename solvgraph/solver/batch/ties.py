"""Derivatives of the rows that sit at a switch.

The compiled row differentiates the branch that it takes, and marks itself if a switch is tied or
a slope is no number. Only those rows go through the search for both sides, many at a time.
"""

from collections.abc import Mapping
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
from solvgraph.solver.derivatives.kinks import WatchedSwitch, with_switches
from solvgraph.solver.derivatives.one_sided import Moves, Ties, both_sides, sizes_of, ways_from
from solvgraph.solver.derivatives.query import Query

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


def correct_slopes(
    query: Query,
    case: Case,
    numbers: Mapping[str, Floats],
    slopes: Mapping[tuple[str, str], Floats],
    rows: NDArray[np.intp],
) -> None:
    """Correct these rows of `slopes`, which is by node and input. NaN: there is no derivative."""
    probe = query.probe
    probed, places = probe.at(probe.program.pack(case)), probe.variables.slices
    width = probed.point.size + probe.gaps.size + probe.asked * query.columns.size
    for part in np.array_split(rows, min(len(rows) * width // _NUMBERS_AT_ONCE + 1, len(rows))):
        vectors = np.tile(probed.point, (len(part), 1))
        for name in numbers.keys() & places.keys():
            vectors[:, places[name]] = numbers[name][part].reshape(len(part), -1)
        matrices = np.zeros((len(part), probe.asked, query.columns.size))
        blocks = {
            (of, wrt): matrices[:, probe.results.slices[of], query.columns.slices[wrt]]
            for of, wrt in slopes
        }
        for key, block in blocks.items():
            block[:] = slopes[key][part].reshape(block.shape)
        _correct(query, Ties.at(probed, vectors), matrices)
        for key, block in blocks.items():
            slopes[key][part] = block.reshape(-1, *slopes[key].shape[1:])


def _correct(query: Query, ties: Ties, matrices: Floats) -> None:
    """Each column that touches a tie or has no number, in the rows where it does."""
    columns, places = query.positions
    matrices[~(np.abs(matrices) < STEEPEST)] = np.nan
    lacking, scales = np.isnan(matrices.sum(axis=1))[:, columns], sizes_of(ties.point[:, places])
    for found in sorted({*np.flatnonzero(lacking.any(axis=0)), *ties.touching(places, scales)}):
        direction, column = ties.units(places[found]), columns[found]
        touched = ties.touched(direction, scales[:, [found]]).any(axis=1)
        at = np.flatnonzero(touched | lacking[:, found])
        node = query.graph.nodes[query.elements(columns[[found]])[0][0]]
        ways = ways_from(node, ties.point[at, places[found]])
        moves = Moves(np.tile(direction, (len(at), 1)), scales[at, found, None], ways)
        if at.size:
            sides = both_sides(ties.of_rows(at), moves)
            matrices[at, :, column] = sides.slopes(matrices[at, :, column])
