"""Whether a point is an optimum, and what holds it there: the Karush-Kuhn-Tucker conditions.

At a kink they must hold on every piece that meets there.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import linprog, nnls

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.goal import Goal
from solvgraph.solver.steering.search.piecewise import ON, Piece, adjoining, pressed
from solvgraph.solver.steering.search.redundancy import implied_rows
from solvgraph.solver.steering.search.response_surface import Point, Surface

STATIONARY = 1e-5
"""What may be left of the gradient. The cost then lies within about its square of the optimum."""
SIMULATED = 3e-3
SAME = 1e-6


@dataclass(frozen=True)
class Optimality:
    stationary: bool
    active: Flags
    """The limits that are reached."""
    limit_prices: Floats
    """The slope of the least cost by each limit's level, in the direction that loosens it."""
    bound_prices: Floats
    """The same by each variable's bound, in the unit cube. Zero where it is at none."""
    switches: tuple[str, ...]
    """The nodes and checks at a switch that matters."""


def judge(surface: Surface, goal: Goal, point: Point) -> Optimality:
    active = goal.equal | (
        goal.slack(point.values) <= ON + goal.allowance(point) + 5 * goal.noise(point)
    )
    at_bound = np.minimum(point.u, 1 - point.u) <= ON
    inward = np.sign(0.5 - point.u)
    wanted = int(active.sum() + at_bound.sum())
    stationary, prices, switches = True, [], list[str]()
    for piece in adjoining(surface, point):
        here = surface.linear(point.u, piece.sides)
        if not here.valid or _apart(here, point):
            continue  # Beyond a jump. The search has been there, and found nothing better.
        reached = np.abs(here.gaps[piece.forced] * piece.factors) <= ON
        walls = (here.gap_slopes[piece.forced] * piece.factors[:, None])[reached]
        slopes, gradient = goal.slack_slopes(here), goal.gradient(here)
        normals = np.vstack([slopes[active], np.diag(inward)[at_bound], walls, -slopes[goal.equal]])
        if not (np.isfinite(normals).all() and np.isfinite(gradient).all()):
            continue
        weights, left = _multipliers(normals, gradient, wanted, bool(goal.equal.any()))
        stationary &= left <= _tolerance(surface, goal, here, weights[: active.sum()], active)
        own = weights[:wanted].copy()
        own[np.flatnonzero(goal.equal[active])] -= weights[len(weights) - goal.equal.sum() :]
        # The level of an equality that others imply cannot move alone, and has no price.
        own[np.flatnonzero(goal.equal[active])[implied_rows(slopes[goal.equal])]] = np.nan
        prices.append(own)
        switches += _switches(surface, goal, here, piece, piece.forced[reached], active)
    stationary &= bool(prices)
    best = np.max(prices, axis=0) if stationary else np.full(wanted, np.nan)
    of_limits, of_bounds = np.zeros(len(active)), np.zeros(len(at_bound))
    of_limits[active], of_bounds[at_bound] = np.split(best, [active.sum()])
    return Optimality(
        stationary,
        active,
        of_limits * goal.factors,
        of_bounds * inward,
        tuple(dict.fromkeys(switches)),
    )


def _multipliers(
    normals: Floats, gradient: Floats, wanted: int, two_sided: bool
) -> tuple[Floats, float]:
    """Weights, none negative, that make the gradient of the normals; and what is left of it."""
    if not len(normals):
        return np.zeros(0), float(np.linalg.norm(gradient))
    weights, left = nnls(normals.T, gradient)
    if not two_sided and np.linalg.matrix_rank(normals, 1e-9) < len(normals):
        # Where limits stand in for each other, loosening one gains only its least weight.
        made = normals.T @ weights
        for index in np.flatnonzero(weights[:wanted]).tolist():
            least = linprog(np.eye(1, len(normals), index)[0], A_eq=normals.T, b_eq=made)
            weights[index] = least.fun if least.success else weights[index]
    return weights, float(left)


def _tolerance(surface: Surface, goal: Goal, point: Point, weights: Floats, active: Flags) -> float:
    # A steep slope against a bound must not excuse what is left of the others.
    gradient = goal.gradient(point)
    size = max(1.0, float(np.linalg.norm(gradient[~pressed(point.u, gradient)])))
    if not surface.is_random:
        return STATIONARY * size
    noise = np.abs(goal.cost(point.u, point.values)[2]) @ point.slope_errors
    noise += (weights * np.abs(goal.factors[active])) @ point.slope_errors[goal.rows][active]
    return SIMULATED * size + 3 * float(np.linalg.norm(noise))


def _apart(a: Point, b: Point) -> bool:
    room = SAME * (np.abs(a.values) + np.abs(np.nan_to_num(a.slopes)).sum(axis=1))
    return not (np.abs(a.values - b.values) <= room).all()


def _switches(
    surface: Surface, goal: Goal, here: Point, piece: Piece, reached: Floats, active: Flags
) -> list[str]:
    """Those whose other branch changes the cost or a limit that is reached, or fails a check."""
    rows = np.array(goal.rows, int)[active].tolist()
    rows += np.flatnonzero(goal.cost(here.u, here.values)[2]).tolist()
    found = []
    for index in reached.astype(int):
        sides = piece.sides.copy()
        sides[index] *= -1
        other = surface.linear(here.u, sides)
        change = np.linalg.norm((other.slopes - here.slopes)[rows], axis=1)
        same = change <= SAME * np.linalg.norm(here.slopes[rows], axis=1)
        if not (other.valid and same.all()) or _apart(here, other):
            found.append(surface.owners[index].node)
    return found
