"""The global search: screen the whole box, descend from the best places, and judge the winner."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.stats import qmc

from solvgraph.errors import CalculationError, InputError, Problem
from solvgraph.graph_spec.values import Floats
from solvgraph.progress import tracked
from solvgraph.solver.steering.search.across_jumps import starts_beyond_jumps
from solvgraph.solver.steering.search.local_models import by_local_models, suits_local_models
from solvgraph.solver.steering.search.objective import NOISE, Goal
from solvgraph.solver.steering.search.optimality import Optimality, judge, verdict_without_prices
from solvgraph.solver.steering.search.pieces import Piece
from solvgraph.solver.steering.search.piecewise import approach, descend, gained, refine
from solvgraph.solver.steering.search.response_surface import Point, Surface
from solvgraph.solver.ways import takes

SCREENED, SCREENED_COSTLY = 512, 16
SCREENED_SPARSELY = 64
"""Among too many variables for a simplex no screening is dense, and it only sets the scales."""
STARTS, STARTS_COSTLY = 8, 1
"""Besides the user's own."""
FEW_VARIABLES = 5
SIMPLEX_UP_TO = 12
"""Numbers of variables."""
REFINED = 2
"""With more than a few variables, only so many descents are followed to their ends."""
JUMPS_IN_A_ROW = 8
WITHIN_SIGHT = 0.05
"""How much of the cost a rough descent may still gain when it is refined."""
SIMULATED_WIDTH = 8e-3
"""Of a simplex among simulations, each of which is costly and tells places apart only roughly."""
RUNAWAY_STEP, RUNAWAY_CHANGE = 1e-10, 0.05


@dataclass(frozen=True)
class Found:
    point: Point
    verdict: Optimality | None
    """None if the limits cannot be met. The point is then the one that misses them least."""
    converged: bool = False
    """The conditions of an optimum hold, or a search without slopes finds nothing better near."""
    runaway: bool = False
    """The cost falls without end towards a pole."""


def screen(surface: Surface) -> list[Point]:
    """The start, then points spread over the box and its faces. The same ones every time."""
    size = len(surface.variables)
    count = SCREENED if size <= SIMPLEX_UP_TO else SCREENED_SPARSELY
    count = SCREENED_COSTLY if surface.is_costly else count
    inner = qmc.Sobol(size, rng=0).random(count)
    # Optima like bounds, so the spread reaches a little beyond them and is cut back.
    places = [surface.home, *np.clip(1.1 * inner - 0.05, 0.0, 1.0)]
    places += map(np.array, product((0.0, 1.0), repeat=size)) if size <= FEW_VARIABLES else ()
    sample = [
        surface.point(u) for u in tracked("screening", {u.tobytes(): u for u in places}.values())
    ]
    if not any(each.valid for each in sample):
        try:
            surface.as_run(sample[0])
        except (CalculationError, InputError) as error:
            lead = Problem("no_result_within_bounds", count=len(sample))
            raise CalculationError(lead, *error.problems) from None
    return sample


def search(
    surface: Surface, goal: Goal, sample: Sequence[Point], known: Sequence[Point] = ()
) -> Found:
    """`known` are optima of like goals, the best of which is one more start."""
    is_large = len(surface.variables) > FEW_VARIABLES or goal.equal.any()
    if takes("local models", surface.is_random and is_large and suits_local_models(surface, goal)):
        start = min((each for each in (*sample, *known) if each.valid), key=goal.rank)
        best, converged = by_local_models(
            surface, goal, start, lambda model, point: search(model, goal, [point]).point
        )
        verdict = verdict_without_prices(goal, best) if goal.is_met(best) else None
        return Found(best, verdict, converged and bool(verdict))
    starts = [*_promising(surface, goal, sample), *_beside_poles(surface, goal, sample)]
    starts += sorted(known, key=goal.rank)[:1]
    if len(surface.variables) <= FEW_VARIABLES or surface.is_random:
        ends: Iterable[Point] = (descend(surface, goal, p) for p in tracked("searching", starts))
    else:
        near = [_approached(surface, goal, each.u) for each in tracked("searching", starts)]
        ends = (
            *starts,
            *(refine(surface, goal, p) for p in sorted(near, key=goal.merit)[:REFINED]),
        )
    best = min(ends, key=goal.rank)
    if not goal.is_met(best):
        closer = goal.nearness()
        ends = (
            descend(surface, closer, each) for each in (best, *_promising(surface, closer, sample))
        )
        best = min(best, *ends, key=goal.rank)
        if not goal.is_met(best):
            best = min(best, _over_jumps(surface, closer, best), key=goal.rank)
        if not goal.is_met(best):
            return Found(best, None)
        best = descend(surface, goal, best)
    best = _over_jumps(surface, goal, best)
    best = _without_idle_moves(surface, goal, best)
    verdict = judge(surface, goal, best)
    converged = verdict.stationary
    if not (converged or goal.equal.any() or best.u.size > SIMPLEX_UP_TO):
        best, converged = _without_slopes(surface, goal, best)
        verdict = judge(surface, goal, best)
    runaway = not surface.is_random and _runs_away(surface, goal, best)
    return Found(best, verdict, (converged or verdict.stationary) and not runaway, runaway)


def _approached(surface: Surface, goal: Goal, start: Floats, within: Piece | None = None) -> Point:
    return min(approach(surface, goal, start, within), key=goal.merit)


def _over_jumps(surface: Surface, goal: Goal, best: Point) -> Point:
    """Search beyond each jump near the best point, for as long as that finds a better one."""
    for _ in range(0 if surface.is_random else JUMPS_IN_A_ROW):
        before = goal.rank(best)
        beyond = {each.key: each for each in starts_beyond_jumps(surface, best)}.values()
        near = [_approached(surface, goal, each.inside, each) for each in beyond]
        for place, each in enumerate(sorted(near, key=goal.merit)):
            if place < REFINED or goal.merit(each) < goal.merit(best) + WITHIN_SIGHT:
                found = refine(surface, goal, each, across_jumps=False)
                best = found if gained(goal.rank(best), goal.rank(found), 1e-9) else best
        if goal.rank(best) == before:
            break
        best = refine(surface, goal, best)
    return best


def _promising(surface: Surface, goal: Goal, sample: Sequence[Point]) -> list[Point]:
    """The start, and the best of the points that beat all their nearest neighbours."""
    ranked = sorted((each for each in sample if each.valid), key=goal.rank)
    places = np.array([each.u for each in ranked])
    count, chosen = STARTS_COSTLY if surface.is_costly else STARTS, list[Point]()
    for index, each in enumerate(ranked):
        nearest = np.argsort(np.linalg.norm(places - each.u, axis=1))[: 2 + 2 * min(each.u.size, 4)]
        if nearest.min() >= index:
            chosen.append(each)
        if len(chosen) == count:
            break
    own = sample[0].valid and not surface.is_random
    return [sample[0], *(each for each in chosen if each is not sample[0])] if own else chosen


def _beside_poles(surface: Surface, goal: Goal, sample: Sequence[Point]) -> Iterator[Point]:
    """Where a denominator changes sign, the best of all lies in a sliver that screening misses."""
    for gap in np.flatnonzero(surface.of_kind("pole")):
        above, below = ([p for p in sample if sign * p.gaps[gap] > 0] for sign in (1, -1))
        ends = []
        for own, others in ((above, below), (below, above)) if above and below else ():
            places = np.array([each.u for each in others])
            for near in sorted(own, key=goal.rank)[:STARTS]:
                far = others[np.argmin(np.linalg.norm(places - near.u, axis=1))]
                for _ in range(30):
                    middle = surface.point((near.u + far.u) / 2)
                    same = middle.gaps[gap] * near.gaps[gap] > 0
                    near, far = (middle, far) if same else (near, middle)
                ends += [each for each in (near, far) if each.valid]
        if ends:
            yield min(ends, key=goal.rank)


def _without_idle_moves(surface: Surface, goal: Goal, best: Point) -> Point:
    """An input whose move gains nothing at all goes back to its start."""
    home = surface.home
    for index in np.flatnonzero(best.u != home):
        back = surface.point(np.where(np.arange(home.size) == index, home, best.u))
        best = min(back, best, key=goal.rank)
    return best


def _without_slopes(surface: Surface, goal: Goal, best: Point) -> tuple[Point, bool]:
    """For an edge or kink that no formula announces. Done when a new simplex gains nothing."""

    def cost(u: Floats) -> float:
        missed, value = goal.rank(surface.point(u))
        return value if missed == 0 else math.inf

    size = best.u.size
    widths, nothing = (1e-1, 1e-2, 1e-3), 1e-9
    options: dict[str, Any] = {"xatol": 1e-13, "fatol": 1e-13, "maxfev": 600 * size}
    if surface.is_random:
        errors = np.abs(goal.cost(best.u, best.values)[2]) @ np.nan_to_num(best.errors)
        widths, nothing = (SIMULATED_WIDTH,) * 3, max(NOISE * float(errors), nothing)
        options = {"xatol": SIMULATED_WIDTH / 8, "fatol": math.inf, "maxfev": 20 * size}
    for width in widths * 3:
        simplex = np.vstack([best.u, best.u + np.diag(np.where(best.u < 0.5, width, -width))])
        options["initial_simplex"] = simplex
        with np.errstate(invalid="ignore"):
            end = minimize(
                cost, best.u, method="Nelder-Mead", bounds=[(0, 1)] * size, options=options
            )
        before, best = best, min(best, surface.point(end.x), key=goal.rank)
        if width < 1e-2 and goal.value(before) - goal.value(best) < nothing:
            return best, True
    return best, False


def _runs_away(surface: Surface, goal: Goal, best: Point) -> bool:
    """Whether a hair's breadth changes the cost markedly, although no condition turns."""
    jumps = surface.of_kind("jump")
    for step in RUNAWAY_STEP * np.vstack([np.eye(best.u.size), -np.eye(best.u.size)]):
        near = surface.point(np.clip(best.u + step, 0.0, 1.0))
        turned = np.abs(np.sign(near.gaps) - np.sign(best.gaps))[jumps] > 0
        change = abs(goal.value(near) - goal.value(best)) if near.valid else 0.0
        if change > RUNAWAY_CHANGE and not turned.any():
            return True
    return False
