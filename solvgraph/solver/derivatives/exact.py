"""Exact derivatives of any nodes by any inputs or computed nodes, with both sides of a kink.

One pass gives the Jacobian as if no switch were tied. Only the columns that take a switch off its
tie are then examined, many in a call, on no more of the model than they move.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, listed
from solvgraph.solver.compile.folding import folded
from solvgraph.solver.compile.phases.cluster_scope import chunks_on
from solvgraph.solver.derivatives.one_sided import BothSides, Ties, both_sides, sizes_of
from solvgraph.solver.derivatives.probe import Flags, level_name
from solvgraph.solver.derivatives.query import Columns, Linearised, Query, make_query
from solvgraph.solver.derivatives.screening import screened
from solvgraph.solver.derivatives.within_rows import NUMBERS_AT_ONCE, RowExamination
from solvgraph.solver.ways import takes
from solvgraph.warning import warn

PATIENCE = 2 * 10**8
"""The columns of one group are examined up to this much work in each of their twenty passes."""
FEWEST_EXAMINED = 3
CHEAP = 0.02
"""Inputs that move less than this share of the model's elements are examined together."""

Table = dict[str, dict[str, Any]]
"""By node and then by what it is differentiated by."""


@dataclass(frozen=True)
class Kink:
    """One element of a node has no single slope by one element of another."""

    of: str
    wrt: str
    left: float
    """The slope below the point. NaN where the node jumps or rises vertically."""
    right: float
    nodes: tuple[str, ...]
    """The nodes that sit at their switch."""


@dataclass(frozen=True)
class Derivatives:
    values: dict[str, Any]
    slopes: Table
    """Floats, or arrays with the axes of the node and then those of the input. NaN: there is none.

    At a kink it is the mean of both sides, and at the end of an input's range the inner side.
    """
    standard_errors: Table = field(default_factory=dict)
    """For simulated derivatives."""
    methods: Table = field(default_factory=dict)
    """For simulated derivatives: the estimator, or why there is none."""
    kinks: tuple[Kink, ...] = ()
    levels: dict[str, Any] = field(default_factory=dict)
    """The values of the computed nodes that were differentiated by."""
    complete: bool = False
    """Every slope is known to be a number."""
    deviations: Table = field(default_factory=dict)
    """For pathwise derivatives, along a further first axis: the squares add up to a variance."""

    def error_along(self, node: str, name: str, move: Floats) -> float:
        """Of a single figure's change, as an input's elements move together. At least a bound."""
        if (own := self.deviations[node].get(name)) is None:
            return float(np.ravel(self.standard_errors[node][name]) @ np.abs(move))
        return float(np.linalg.norm(own.reshape(len(own), move.size) @ move))


def exact_jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    """The derivatives of results that owe nothing to chance."""
    if case.sampling.cluster is None:
        return _exact_jacobian(case, of, wrt)
    with chunks_on(case.sampling.cluster):
        return _exact_jacobian(case, of, wrt)


def _exact_jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    query = make_query(case.graph, of, wrt, by_rows=True)
    found, kinks = query.linearised(case), list[Kink]()
    matrix, probe = found.matrix, query.probe
    complete = math.isfinite(matrix.sum())
    if not complete or found.ties.reading.tied.any():
        kinks = _Examination(case, found).kinks()
        complete = math.isfinite(matrix.sum())
    values = probe.results.read(found.ties.reading.values)
    return Derivatives(
        {name: values[name] for name in of},
        {name: query.row(matrix, name) for name in of},
        kinks=tuple(kinks),
        levels={name: values[level_name(name)] for name in probe.computed},
        complete=complete,
    )


@dataclass(frozen=True)
class _Examination:
    """It corrects the columns of the Jacobian that touch a tie, or that have no number."""

    case: Case
    found: Linearised
    _kinks: dict[tuple[int, int], Kink] = field(default_factory=dict)

    def kinks(self) -> list[Kink]:
        query, ties = self.found.query, self.found.ties
        columns, places = query.positions
        levels, lacking = self.found.levels[columns], np.isnan(self.found.matrix.sum(axis=0))
        # Forward mode drops an infinite slope that `max` or `min` has cut off.
        doubtful, speeds = lacking[columns] & query.is_reverse, np.zeros_like(ties.point)
        if not (ties.forceable | ties.corners).any():
            pass
        elif query.probe.program.is_plain:
            doubtful[list(ties.touching(places, sizes_of(levels)))] = True
        elif query.is_reverse:
            inward = query.ways(self.found.levels)[columns, 1]
            touching, speeds = screened(ties, places, sizes_of(levels), inward)
            doubtful |= touching
        else:
            doubtful[:] = True
        rest = self._within_rows(columns[doubtful], speeds)
        for case, own, chosen in self._in_groups(rest):
            self._alone(case, own, chosen)
        return [self._kinks[key] for key in sorted(self._kinks)]

    def _within_rows(self, columns: Columns, speeds: Floats) -> Columns:
        """Examine the cells whose ties lie in their own rows, and give the other columns."""
        query, (graph, cuts) = self.found.query, self.found.query.cuts
        for cut in cuts:
            names, rows = query.elements(columns)
            own = np.flatnonzero(np.isin(names, cut.moved))
            if not takes("separate rows", own.size):
                continue
            examination, is_done = RowExamination(graph, cut, self.found.ties, speeds), []
            for at, sides, final in examination.of_cells([names[n] for n in own], rows[own]):
                self._book(columns[own[at]], sides, final)
                is_done += own[at][final].tolist()
            columns = np.delete(columns, is_done)
        return columns

    def _in_groups(self, columns: Columns) -> Iterator[tuple[Case, Query, Columns]]:
        """The columns, each with a case in which all that they do not move is folded."""
        query, graph = self.found.query, self.case.graph
        if query.probe.program.is_plain:
            yield self.case, query, columns
            return

        def elements(names: Iterable[str]) -> int:
            return sum(math.prod(graph.shape(graph.nodes[name].axes)) for name in names)

        names, most = query.elements(columns)[0], CHEAP * elements(query.upstream)
        moving = {name: query.upstream & graph.downstream([name]) for name in dict.fromkeys(names)}
        cheap = {name for name, own in moving.items() if elements(own) <= most}
        for group in filter(None, (cheap, *({name} for name in moving if name not in cheap))):
            wrt = tuple(name for name in moving if name in group)
            case = folded(self.case, query.of, wrt) or self.case
            yield case, make_query(case.graph, query.of, wrt), columns[np.isin(names, wrt)]

    def _alone(self, case: Case, own: Query, columns: Columns) -> None:
        query, probe = self.found.query, own.probe
        most = max(PATIENCE // max(probe.program.size.work, 1), FEWEST_EXAMINED)
        if len(columns) > most:
            rest = listed(dict.fromkeys(query.elements(columns[most:])[0]))
            first = query.column_name(int(columns[most]))
            warn(Message("warnings.ties_not_examined", inputs=rest, first=first))
        probed, columns = probe.at(probe.program.pack(case)), columns[:most]
        step = max(
            NUMBERS_AT_ONCE // (probe.variables.size + probe.gaps.size + probe.results.size), 1
        )
        for start in range(0, len(columns), step):
            part = columns[start : start + step]
            ties = Ties.at(probed, np.tile(probed.point, (len(part), 1)))
            self._book(
                part, both_sides(ties, self.found.moves(part, probe)), np.ones(len(part), bool)
            )

    def _book(self, columns: Columns, sides: BothSides, final: Flags) -> None:
        query, matrix = self.found.query, self.found.matrix[: self.found.query.probe.asked]
        matrix[:, columns[final]] = sides.slopes(matrix[:, columns].T)[final].T
        for move, row, nodes in sides.culprits(sides.kinked[:, : len(matrix)] & final[:, None]):
            column = int(columns[move])
            left, right = (float(each.slopes[move, row]) for each in (sides.left, sides.right))
            kink = Kink(query.row_names[row], query.column_name(column), left, right, nodes)
            self._kinks[column, row] = kink
