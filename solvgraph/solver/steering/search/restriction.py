"""Some nodes of a case and their switches, as functions of a few of its numbers alone."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.probe import Probe, Reading, make_probe
from solvgraph.solver.run import run
from solvgraph.solver.steering.figures import Element
from solvgraph.solver.steering.folding import folded
from solvgraph.solver.steering.search.variables import values_with
from solvgraph.warning import collected


@dataclass(frozen=True, eq=False)
class Restriction:
    """Its arguments are one number for each element, in the inputs' own units."""

    case: Case
    outputs: tuple[str, ...]
    elements: tuple[Element, ...]
    shown: tuple[str, ...] = ()
    """Further nodes, which are only looked at and take no part in a search."""

    @cached_property
    def varied(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.node for each in self.elements))

    @cached_property
    def probe(self) -> Probe:
        graph = (self._folded or self.case).graph
        # With all leaves moving, one compiled probe serves every search on a small model.
        narrow = self._folded or make_program(graph, self.outputs).phased
        return make_probe(graph, self.outputs, (), True, self.varied if narrow else ())

    def read(self, x: Floats, sides: Floats | None, directions: Floats) -> Reading:
        """The slopes have a column for each row of `directions`, of which there may be none."""
        probe, (used, leaves) = self.probe, self._positions
        if self._in_numpy:
            values, linear = self._in_numpy
            found = (linear if len(directions) else values)(x[used], sides)
            moves = directions[:, used].T
            return found._replace(
                slopes=_combined(found.slopes, moves), gap_slopes=_combined(found.gap_slopes, moves)
            )
        vector, moves = self._vector.copy(), np.zeros((len(directions) or 1, self._vector.size))
        vector[leaves], moves[: len(directions), leaves] = x[used], directions[:, used]
        readings = [probe.along(vector, each, sides) for each in moves]
        return readings[0]._replace(
            slopes=np.array([each.slopes for each in readings]).T,
            gap_slopes=np.array([each.gap_slopes for each in readings]).T,
        )

    def case_at(self, x: Floats) -> Case:
        return self.case.changed(self._values(x))

    def shown_at(self, x: Floats) -> dict[str, float]:
        """The elements of the shown nodes. Those without a value are left out."""
        if not self.shown:
            return {}
        case = self._folded and replace(
            self._folded, values={**self._folded.values, **self._values(x)}
        )
        with collected():
            result = run(case or self.case_at(x), (), self.shown)
        return dict(pair for n in result for pair in elements(self.case.graph, n, result[n]))

    def _values(self, x: Floats) -> Mapping[str, Floats]:
        return values_with(self.case, dict(zip(self.elements, x, strict=True)))

    @cached_property
    def _folded(self) -> Case | None:
        return folded(self.case, tuple(dict.fromkeys(self.outputs + self.shown)), self.varied)

    @cached_property
    def _vector(self) -> Floats:
        return self.probe.program.pack(self._folded or self.case)

    @cached_property
    def _positions(self) -> tuple[Any, ...]:
        """The elements that something reads, and where each lies in the probe's vector."""
        leaves = ((self.probe.leaf(each.node), each.position) for each in self.elements)
        pairs = [(index, leaf.start + at) for index, (leaf, at) in enumerate(leaves) if leaf]
        return tuple(np.array(pairs, int).reshape(-1, 2).T)

    @cached_property
    def _in_numpy(self) -> tuple[Callable[..., Reading], ...]:
        """Over tables, most of the work is known in advance, and is not worth compiling."""
        program, leaves = self.probe.program, self._positions[1]
        light = program.phased and not program.is_heavy and leaves.size
        return self.probe.restricted(self._vector, leaves) if light else ()


def _combined(columns: Floats, moves: Floats) -> Floats:
    """The product of the two, in which a column without a number spoils only moves along it."""
    if not moves.size:
        return np.zeros((len(columns), 0))
    if not (unknown := np.isnan(columns)).any():
        return columns @ moves
    return np.where(unknown @ (moves != 0), np.nan, np.where(unknown, 0.0, columns) @ moves)
