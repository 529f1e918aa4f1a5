"""Some nodes of a case and their switches, as functions of a few of its numbers alone."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.folding import folded
from solvgraph.solver.compile.program import make_program
from solvgraph.solver.derivatives.probe import Probe, ProbedCase, Reading, make_probe
from solvgraph.solver.run import run
from solvgraph.solver.steering.figures import Element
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

    @property
    def reduced(self) -> Case:
        """The case that is probed. What the varied inputs do not move may be held at its value."""
        return self._folded or self._moving

    @cached_property
    def probe(self) -> Probe:
        graph = self.reduced.graph
        # With all leaves moving, one compiled probe serves every search on a small model.
        whole = not self._folded and make_program(graph, self.outputs).is_plain
        return make_probe(
            graph.unlabelled, self.outputs, None if whole else self.varied, edges=True
        )

    def read(self, x: Floats, sides: Floats | None, directions: Floats) -> Reading:
        """The slopes have a column for each row of `directions`, of which there may be none."""
        probed, (used, places) = self._probed, self._positions
        point, moves = probed.point.copy(), np.zeros((len(directions), probed.point.size))
        point[places], moves[:, places] = x[used], directions[:, used]
        if not len(moves):
            found = probed.values(point, sides)
            return found._replace(
                slopes=found.values[:, None][:, :0], gap_slopes=found.gaps[:, None][:, :0]
            )
        found = probed.along(point, moves, sides)
        return found.shared(found.slopes.T, found.gap_slopes.T)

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
    def _moving(self) -> Case:
        return self.case.moving(self.varied)

    @cached_property
    def _folded(self) -> Case | None:
        return folded(self._moving, tuple(dict.fromkeys(self.outputs + self.shown)), self.varied)

    @cached_property
    def _probed(self) -> ProbedCase:
        return self.probe.at(self.probe.program.pack(self.reduced))

    @cached_property
    def _positions(self) -> tuple[Any, ...]:
        """The elements that something reads, and where each lies in the probe's point."""
        leaves = ((self.probe.leaf(each.node), each.position) for each in self.elements)
        pairs = [(index, leaf.start + at) for index, (leaf, at) in enumerate(leaves) if leaf]
        return tuple(np.array(pairs, int).reshape(-1, 2).T)
