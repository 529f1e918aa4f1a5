"""Damped Newton steps for x = g(x), written out in cells.

Each row tries one point. If the residual has fallen, the point is kept and gives the next
direction; if not, the next row goes a shorter way from the best point so far. It starts where the
engine does, so that both find the same of several solutions.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solvgraph.files.workbook.formulas.along_axis import solved
from solvgraph.files.workbook.formulas.terms import ONE, ZERO, Term, form, function, number
from solvgraph.files.workbook.solvers.trials import SolutionCells, Trials
from solvgraph.solver.compile.newton import NOISE, STARTS, TOLERANCE

PATIENCE = 8
"""After so many failed trials, unknowns without a `start` begin again elsewhere."""
_NO_RESIDUAL_YET = number(1e300)
_FOLLOWING = 2
"""The attempt that takes steps of plain iteration wherever Newton's would go against them. That
carries it over the hump of a concave g, such as a square root, from a start far too low."""


@dataclass(frozen=True)
class Unknown:
    title: str
    start: Term | None
    exported: float | None
    """The engine's solution."""


Image = Callable[[Sequence[Term], str], list[Term]]
"""Writes g for a point. The text is added to the titles of its columns."""


@dataclass(frozen=True)
class _RowState:
    best: Sequence[Term]
    direction: Sequence[Term]
    residual: Term = _NO_RESIDUAL_YET
    length: Term = ONE
    found: Term = ZERO
    attempt: Term = ONE
    failures: Term = ZERO
    restart: Term = ZERO


def newton(trials: Trials, unknowns: Sequence[Unknown], image: Image) -> SolutionCells:
    starts = [unknown.start or number(STARTS[0]) for unknown in unknowns]
    state = _RowState(starts, [ZERO] * len(starts))
    while trials.goes_on(state.found.value == 1):
        state = _Row(trials, unknowns, image, state).written()
    residual = form("IF({0}<{1},{0},NA())", state.residual, _NO_RESIDUAL_YET)
    return trials.outcome(state.found, residual, state.best)


@dataclass(frozen=True)
class _Row:
    trials: Trials
    unknowns: Sequence[Unknown]
    image: Image
    old: _RowState

    @property
    def restarts(self) -> bool:
        return any(unknown.start is None for unknown in self.unknowns)

    def written(self) -> _RowState:
        trials, old = self.trials, self.old
        point = [trials.put(u.title, self._trial(i)) for i, u in enumerate(self.unknowns)]
        images = self.image(point, "")
        gaps = self._each("gap", "{0}-{1}", images, point)
        size = form("SQRT(SUMSQ({0}))", self._line(gaps)) if gaps[1:] else form("ABS({0})", *gaps)
        residual = trials.work("residual", "{0}", size)
        steps = self._newton_steps(point, images, gaps)
        better = trials.work("better", "IFERROR(IF({0}<{1},1,0),0)", residual, old.residual)
        found = self._found(point, gaps, steps, better)
        kept = form("OR({0},{1}>{2})", better, found, old.found)
        best = self._each("best", "IF({kept},{0},{1})", point, old.best, kept=kept)
        least = form("IF({0},{1},{2})", kept, residual, old.residual)
        length = trials.work("length", "IF({0},1,{1}/IF({1}>0.1,2,8))", kept, old.length)
        attempt, failures, restart = ONE, ZERO, ZERO
        if self.restarts:
            attempt, failures, restart = self._patience(better, found)
            follow = self._follows(gaps, steps, better, found)
            steps = [form("IF({0},{1},{2})", follow, *x) for x in zip(gaps, steps, strict=True)]
            least = form("IF(OR({0},{1}),{2},{3})", restart, follow, _NO_RESIDUAL_YET, least)
        # Where there is no slope to go by, a step of plain iteration moves on.
        onwards = "IF({kept},IFERROR({0},{1}),{2})"
        direction = self._each("direction", onwards, steps, gaps, old.direction, kept=kept)
        least = trials.work("least_residual", "{0}", least)
        return _RowState(best, direction, least, length, found, attempt, failures, restart)

    def _found(self, point: list[Term], gaps: list[Term], steps: list[Term], better: Term) -> Term:
        """The engine's test. Later rows still polish the solution, down to rounding."""
        test = "MAX(ABS({0}),ABS({1}))-{tolerance}*ABS({2})-IF({better},0,{noise})"
        limits = {"tolerance": number(TOLERANCE), "noise": number(NOISE), "better": better}
        excesses = [form(test, *each, **limits) for each in zip(steps, gaps, point, strict=True)]
        worst = self.trials.book.folded(self.trials.title, "MAX", excesses)
        found = "IF({0},1,IFERROR(IF({1}<=0,1,0),0))"
        return self.trials.work("found", found, self.old.found, worst)

    def _follows(self, gaps: list[Term], steps: list[Term], better: Term, found: Term) -> Term:
        active = form("AND({0}={1},{2},{3}=0)", self.old.attempt, number(_FOLLOWING), better, found)
        against = form("SUMPRODUCT({0},{1})<0", self._line(steps), self._line(gaps))
        return self.trials.work("follow", "IF({0},IFERROR(IF({1},1,0),0),0)", active, against)

    def _trial(self, place: int) -> Term:
        old, unknown = self.old, self.unknowns[place]
        if old.direction[place].constant:
            return old.best[place]
        onwards = form("{0}+{1}*{2}", old.best[place], old.length, old.direction[place])
        if not self.restarts:
            return onwards
        guesses = (STARTS[0], STARTS[0], unknown.exported or 0.0, *STARTS[1:])
        attempt = form("MIN({0},{1})", old.attempt, number(len(guesses)))
        start = unknown.start or function("CHOOSE", attempt, *map(number, guesses))
        return form("IF({0},{1},{2})", old.restart, start, onwards)

    def _newton_steps(self, point: list[Term], images: list[Term], gaps: list[Term]) -> list[Term]:
        """With slopes by differences."""
        book, title = self.trials.book, self.trials.title
        # The last move keeps the nudge above rounding where the solution is close to zero.
        scale = "MAX(ABS({0}),0.0001*ABS({1}),1000*MIN(ABS({0}-{2}),1E-6))"
        nudged = self._each(
            "nudged", f"{{0}}+1E-7*IF({scale}>0,{scale},1)", point, images, self.old.best
        )
        columns = []
        for place, (x, moved) in enumerate(zip(point, nudged, strict=True)):
            after = self.image([*point[:place], moved, *point[place + 1 :]], " ′")
            columns.append(
                [
                    form("{0}-({1}-{2})/({3}-{4})", number(row == place), new, old, moved, x)
                    for row, (new, old) in enumerate(zip(after, images, strict=True))
                ]
            )
        if len(point) == 1:
            return self._each("newton_step", "{0}/{1}", gaps, columns[0])
        slopes = book.block(title, list(zip(*columns, strict=True)))
        return self._each("newton_step", "{0}", solved(book, title, slopes, self._line(gaps)))

    def _patience(self, better: Term, found: Term) -> tuple[Term, Term, Term]:
        trials, old = self.trials, self.old
        failures = trials.work("failures", "IF({0},0,{1})+1-{2}", old.restart, old.failures, better)
        fresh = ONE if old.restart.constant else old.restart
        restart = trials.work(
            "restart",
            "IF({0},0,IF(OR({1}>={2},AND({3},{4}=0)),1,0))",
            *(found, failures, number(PATIENCE), fresh, better),
        )
        return trials.work("attempt", "{0}+{1}", old.attempt, restart), failures, restart

    def _each(self, word: str, template: str, *args: Sequence[Term], **named: Term) -> list[Term]:
        """One cell for each unknown."""
        return [
            self.trials.work(word, template, *own, of=unknown.title, **named)
            for unknown, own in zip(self.unknowns, zip(*args, strict=True), strict=True)
        ]

    def _line(self, terms: Sequence[Term]) -> Term:
        return self.trials.book.block(self.trials.title, [terms])
