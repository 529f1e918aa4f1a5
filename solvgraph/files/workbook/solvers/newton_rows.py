"""Damped Newton steps for x = g(x), written out in cells.

Each row tries one point. If the residual has fallen, the point is kept and gives the next
direction; if not, the next row goes a shorter way from the best point so far. It chooses among
several solutions as the engine does: it follows plain iteration from zero, and takes what it finds
if that attracts. Else the engine tries many starts, for which a table has no room, and so the
table goes on from the solution that the engine chose for the exported case.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from solvgraph.files.workbook.formulas.along_axis import solved
from solvgraph.files.workbook.formulas.terms import ONE, ZERO, Term, form, function, number
from solvgraph.files.workbook.solvers.trials import SolutionCells, Trials
from solvgraph.solver.compile.root_finding.newton import FAR, ROUNDING, TOLERANCE
from solvgraph.solver.compile.root_finding.starts import STARTS

PATIENCE = 8
"""After so many failed trials, unknowns without a `start` begin again elsewhere."""
FEW = 2
"""With more unknowns the cells cannot tell whether a solution attracts."""
CHOOSY_ATTEMPTS = 3
"""They follow plain iteration, and their solution must attract it. They start from zero, from far
out if the cycle has no value at zero, and from the exported solution."""
_NO_RESIDUAL_YET = number(1e300)


@dataclass(frozen=True)
class Unknown:
    title: str
    start: Term | None
    exported: float | None
    """The engine's solution."""
    terms: Term
    """The size of the terms from which it is computed."""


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


@dataclass(frozen=True)
class _Slopes:
    """The Jacobian of x - g(x) by differences, and Newton's steps."""

    nudged: list[Term]
    columns: list[list[Term]]
    steps: list[Term]

    def attracts(self) -> Term:
        if len(self.columns) == 1:
            return form("ABS(1-{0})<1", *self.columns[0])
        # Jury's criterion, in the trace and the determinant of g's Jacobian.
        product = "((1-{0})*(1-{3})-{1}*{2})"
        test = f"AND({product}<1,ABS(2-{{0}}-{{3}})<1+{product})"
        return form(test, *self.columns[0], *self.columns[1])

    def runs_away(self) -> Term:
        slopes = [each for column in self.columns for each in column]
        return form("{0}*{3}<{1}*{2}" if slopes[1:] else "{0}<0", *slopes)


def newton(
    trials: Trials, unknowns: Sequence[Unknown], image: Image, is_linear: bool
) -> SolutionCells:
    several = not is_linear and all(unknown.start is None for unknown in unknowns)
    chooses = several and len(unknowns) <= FEW

    def guessed(exported: float) -> list[float]:
        first = [exported, 0] if several else [0, exported]
        first = [0, FAR, exported, exported] if chooses else first
        return [*first, *(start for start in STARTS.tolist() if start)]

    guesses = [guessed(unknown.exported or 0.0) for unknown in unknowns]
    starts = [u.start or number(own[0]) for u, own in zip(unknowns, guesses, strict=True)]
    state = _RowState(starts, [ZERO] * len(starts))
    while trials.goes_on(state.found.value == 1):
        state = _Row(trials, unknowns, image, guesses, chooses, state).written()
    residual = form("IF({0}<{1},{0},NA())", state.residual, _NO_RESIDUAL_YET)
    return trials.outcome(state.found, residual, state.best)


@dataclass(frozen=True)
class _Row:
    trials: Trials
    unknowns: Sequence[Unknown]
    image: Image
    guesses: Sequence[Sequence[float]]
    chooses: bool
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
        slopes = self._slopes(point, images, gaps)
        better = trials.work("better", "IFERROR(IF({0}<{1},1,0),0)", residual, old.residual)
        solves = self._solves(point, gaps, slopes, better)
        solves = trials.work("solves", "{0}", solves) if self.chooses else solves
        found = self._found(solves, slopes)
        kept = form("OR({0},{1}>{2})", better, found, old.found)
        far = form("AND({0},{1}=2)", old.restart, old.attempt) if self.chooses else ZERO
        if not far.constant:
            # A step back from far out would cancel, so the row moves to g at once.
            point = [form("IF({0},{1},{2})", far, *x) for x in zip(images, point, strict=True)]
        best = self._each("best", "IF({kept},{0},{1})", point, old.best, kept=kept)
        least = form("IF({0},{1},{2})", kept, residual, old.residual)
        length = trials.work("length", "IF({0},1,{1}/IF({1}>0.1,2,8))", kept, old.length)
        attempt, failures, restart = ONE, ZERO, ZERO
        steps, follow = slopes.steps, ZERO
        if self.chooses:
            follow = self._follows(slopes, better, found)
            pairs = zip(gaps, steps, strict=True)
            steps = [form("IF({0},0,IF({1},{2},{3}))", far, follow, *each) for each in pairs]
        if self.restarts:
            repels = solves if self.chooses else ZERO
            attempt, failures, restart = self._patience(better, follow, repels, found)
            least = form(
                "IF(OR({0},{1},{2}),{3},{4})", restart, follow, far, _NO_RESIDUAL_YET, least
            )
        # Where there is no slope to go by, a step of plain iteration moves on.
        onwards = "IF({kept},IFERROR({0},{1}),{2})"
        direction = self._each("direction", onwards, steps, gaps, old.direction, kept=kept)
        least = trials.work("least_residual", "{0}", least)
        return _RowState(best, direction, least, length, found, attempt, failures, restart)

    def _solves(self, point: list[Term], gaps: list[Term], slopes: _Slopes, better: Term) -> Term:
        """The engine's test. Later rows still polish the solution, down to rounding."""
        test = "MAX(ABS({0}),ABS({1}))-{tolerance}*ABS({2})-IF({better},0,{rounding}*{3})"
        limits = {"tolerance": number(TOLERANCE), "rounding": number(ROUNDING), "better": better}
        terms = [unknown.terms for unknown in self.unknowns]
        rows = zip(slopes.steps, gaps, point, terms, strict=True)
        excesses = [form(test, *each, **limits) for each in rows]
        holds = form("{0}<=0", self.trials.book.folded(self.trials.title, "MAX", excesses))
        if len(point) == 1:
            # The cycle is singular if the nudge moves the gap by no more than rounding does.
            moved = form("ABS({0}*({1}-{2}))", slopes.columns[0][0], *slopes.nudged, *point)
            noise = form("{0}*(ABS({1})+{2})", number(ROUNDING), *point, *terms)
            holds = form("AND({0},{1}>{2})", holds, moved, noise)
        return form("IFERROR(IF({0},1,0),0)", holds)

    def _found(self, solves: Term, slopes: _Slopes) -> Term:
        if self.chooses:
            late = form("{0}>{1}", self.old.attempt, number(CHOOSY_ATTEMPTS))
            solves = form("IF({0},IF(OR({1},{2}),1,0),0)", solves, late, slopes.attracts())
        return self.trials.work("found", "IF({0},1,{1})", self.old.found, solves)

    def _follows(self, slopes: _Slopes, better: Term, found: Term) -> Term:
        early = form("{0}<={1}", self.old.attempt, number(CHOOSY_ATTEMPTS))
        follows = "IF(AND({0},{1},{2}=0),IFERROR(IF({3},1,0),0),0)"
        return self.trials.work("follow", follows, early, better, found, slopes.runs_away())

    def _trial(self, place: int) -> Term:
        old, unknown = self.old, self.unknowns[place]
        if old.direction[place].constant:
            return old.best[place]
        onwards = form("{0}+{1}*{2}", old.best[place], old.length, old.direction[place])
        if not self.restarts:
            return onwards
        guesses = self.guesses[place]
        attempt = form("MIN({0},{1})", old.attempt, number(len(guesses)))
        start = unknown.start or function("CHOOSE", attempt, *map(number, guesses))
        return form("IF({0},{1},{2})", old.restart, start, onwards)

    def _slopes(self, point: list[Term], images: list[Term], gaps: list[Term]) -> _Slopes:
        book, title = self.trials.book, self.trials.title
        # The terms and the last move keep the nudge above rounding where the point is near zero.
        scale = "MAX(ABS({0}),0.0001*MAX(ABS({1}),{3}),0.001*ABS({0}-{2}))"
        terms = [unknown.terms for unknown in self.unknowns]
        nudged = self._each(
            "nudged", f"{{0}}+1E-7*IF({scale}>0,{scale},1E-6)", point, images, self.old.best, terms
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
            slope = self.trials.work("slope", "{0}", columns[0][0])
            return _Slopes(nudged, [[slope]], self._each("newton_step", "{0}/{1}", gaps, [slope]))
        matrix = book.block(title, list(zip(*columns, strict=True)))
        steps = self._each("newton_step", "{0}", solved(book, title, matrix, self._line(gaps)))
        return _Slopes(nudged, columns, steps)

    def _patience(
        self, better: Term, follow: Term, repels: Term, found: Term
    ) -> tuple[Term, Term, Term]:
        """A step of plain iteration counts as half a failure, since it may lead nowhere."""
        trials, old = self.trials, self.old
        failures = trials.work(
            "failures", "IF({0},0,{1})+1-{2}+{3}/2", old.restart, old.failures, better, follow
        )
        fresh = ONE if old.restart.constant else old.restart
        restart = trials.work(
            "restart",
            "IF({0},0,IF(OR({1}>={2},AND({3},{4}=0),{5}),1,0))",
            *(found, failures, number(PATIENCE), fresh, better, repels),
        )
        onwards = restart
        if self.chooses and not old.restart.constant:
            onwards = form("{0}*IF({1}=1,2,1)", restart, old.attempt)
        return trials.work("attempt", "{0}+{1}", old.attempt, onwards), failures, restart

    def _each(self, word: str, template: str, *args: Sequence[Term], **named: Term) -> list[Term]:
        """One cell for each unknown."""
        return [
            self.trials.work(word, template, *own, of=unknown.title, **named)
            for unknown, own in zip(self.unknowns, zip(*args, strict=True), strict=True)
        ]

    def _line(self, terms: Sequence[Term]) -> Term:
        return self.trials.book.block(self.trials.title, [terms])
