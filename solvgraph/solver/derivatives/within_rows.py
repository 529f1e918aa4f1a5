"""Both sides of the kinks within the rows of a table, for hundreds of cells in a call."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE, VERTICAL
from solvgraph.solver.derivatives import row_cut
from solvgraph.solver.derivatives.one_sided import (
    BothSides,
    Moves,
    Ties,
    both_sides,
    sizes_of,
    ways_from,
)
from solvgraph.solver.derivatives.probe import Flags, Probe, level_name, make_probe
from solvgraph.solver.derivatives.row_cut import RowCut
from solvgraph.solver.derivatives.screening import uneven

NUMBERS_AT_ONCE = 2**22


@dataclass(frozen=True)
class RowExamination:
    """The results of its probe are those asked for, and two that tell where it falls short.

    The first of these moves if a cell reaches a tie outside its row. The second jumps if any exit
    does, since an exit without weight may still turn a condition elsewhere.
    """

    graph: Graph
    cut: RowCut
    whole: Ties
    """Of the whole model, with its Jacobian as the slopes."""
    speeds: Floats
    """How fast each variable of the whole model leaves a tie."""

    def of_cells(
        self, columns: list[str], rows: NDArray[np.intp]
    ) -> Iterator[tuple[slice, BothSides, Flags]]:
        """For some of the cells at a time: both sides, and for which cells these are final."""
        probe, asked = self._probe, self.whole.case.probe.asked
        leaves = np.zeros(probe.program.leaves.size)
        for name in probe.fixed.slices:
            leaves[probe.program.leaves.slices[name]] = np.ravel(self._values[name])
        case, width = probe.at(leaves), probe.variables.size + probe.gaps.size
        step = max(NUMBERS_AT_ONCE // width // 256, 1) * 256
        for at in (slice(start, start + step) for start in range(0, len(rows), step)):
            points = np.hstack([self._cells(name, rows[at]) for name in probe.variables.slices])
            ties = Ties.at(case, points)
            places = np.array([probe.variables.slices[name].start for name in columns[at]])
            levels = points[np.arange(len(places)), places]
            nodes = map(self.graph.nodes.__getitem__, columns[at])
            ways = np.array(list(map(ways_from, nodes, levels)))
            found = both_sides(ties, Moves(ties.units(places), sizes_of(levels)[:, None], ways))
            sides = np.stack([found.left.slopes, found.right.slopes])
            stays = (np.abs(sides[..., asked]) * sizes_of(levels) <= TIE) & ~np.isnan(
                sides[..., -1]
            )
            jumps = np.isnan(sides[..., :asked]).all(axis=-1)
            yield at, found, np.asarray((stays | jumps).all(axis=0))

    def _cells(self, name: str, rows: NDArray[np.intp]) -> Floats:
        at = self._probe.program.graph.nodes[name].axes.index(self.cut.axis)
        return np.moveaxis(self._values[name], at, 0)[rows].reshape(len(rows), -1)

    @cached_property
    def _probe(self) -> Probe:
        graph = row_cut.row_graph(self.graph, self.cut, self.whole.case.probe.asked + 2)
        by_row = tuple(name for name, node in graph.nodes.items() if self.cut.axis in node.axes)
        return make_probe(graph, (row_cut.WEIGHTED,), self.cut.moved, varying=by_row, use="once")

    @cached_property
    def _values(self) -> Mapping[str, Floats]:
        """Of each leaf of the row's graph, for all rows."""
        case, reading = self.whole.case, self.whole.reading
        probe, results = case.probe, case.probe.results.views(reading.values)
        found = probe.fixed.views(case.fixed) | probe.variables.views(case.point)
        for name in (*self.cut.held, *self.cut.exits):
            found[name] = results[level_name(name)]
        known = np.vstack([reading.slopes[: probe.asked], self.speeds])
        # An exit with an infinite weight can tell nothing of the results, once it moves.
        known[-1, np.isnan(known.sum(axis=0))] = VERTICAL
        slopes = probe.variables.views(np.nan_to_num(known))
        for name in self.cut.exits:
            start = found[row_cut.start_name(name)] = found[name]
            weights = slopes[row_cut.exit_shift_name(name, self.cut.axis)]
            shares = uneven(start.size).reshape(start.shape) / sizes_of(start)
            every = np.concatenate([weights, shares[None]])
            found[row_cut.weight_name(name)] = np.where(np.isfinite(start), every, 0.0)
        return found | {row_cut.TOTAL: np.append(reading.values[: probe.asked], [0.0, 1.0])}
