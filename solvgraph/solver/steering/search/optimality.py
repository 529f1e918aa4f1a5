"""Whether a point is an optimum, and what holds it there: the Karush-Kuhn-Tucker conditions.

At a kink they must hold on every piece that meets there.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.optimize import linprog

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.balance import Balance, balances
from solvgraph.solver.steering.search.objective import Goal
from solvgraph.solver.steering.search.pieces import Piece, adjoining
from solvgraph.solver.steering.search.piecewise import pressed
from solvgraph.solver.steering.search.redundancy import implied_rows
from solvgraph.solver.steering.search.response_surface import ON, SAME, Point, Surface, apart

STATIONARY = 1e-5
"""What may be left of the gradient. The cost then lies within about its square of the optimum."""
SIMULATED = 3e-3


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
    active = _reached(goal, point)
    at_bound = np.minimum(point.u, 1 - point.u) <= ON
    inward = np.sign(0.5 - point.u)
    wanted = int(active.sum() + at_bound.sum())
    stationary, prices, switches = True, [], list[str]()
    for piece in adjoining(surface, point):
        here = _seen_from(surface, piece, point)
        if not here.valid or apart(here, point):
            continue  # Beyond a jump. The search has been there, and found nothing better.
        equal = np.flatnonzero(goal.equal[active])
        for balance in balances(goal, here, piece, active, STATIONARY):
            weights = balance.weights
            stationary &= balance.left <= _tolerance(
                surface, goal, here, weights[: active.sum()], active
            )
            own = _least_weights(balance, np.setdiff1d(np.arange(wanted), equal))[:wanted]
            own[equal] -= weights[len(weights) - len(equal) :]
            # The level of an equality that others imply cannot move alone, and has no price.
            own[equal[implied_rows(goal.slack_slopes(here)[goal.equal])]] = np.nan
            prices.append(own)
            if not stationary:
                break
        switches += _switches(surface, goal, here, piece, active)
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


def verdict_without_prices(goal: Goal, point: Point) -> Optimality:
    """For a point that a search has judged by its own means."""
    active = _reached(goal, point)
    return Optimality(True, active, np.where(active, np.nan, 0.0), np.nan * point.u, ())


def _reached(goal: Goal, point: Point) -> Flags:
    room = ON + goal.allowance(point) + 5 * goal.noise(point)
    return np.asarray(goal.equal | (goal.slack(point.values) <= room))


def _seen_from(surface: Surface, piece: Piece, point: Point) -> Point:
    """The point with the slopes of a piece.

    Where the piece's formula has no value right there, as a share of a total that has just run out,
    they are its limits from inside.
    """
    here = surface.linear(point.u, piece.sides)
    if here.valid:
        return here
    inside = surface.linear(piece.inside, piece.sides)
    if not inside.valid or apart(inside, point):
        return here
    return replace(inside, u=point.u, values=point.values, gaps=point.gaps)


def _least_weights(balance: Balance, wanted: Any) -> Floats:
    """Where limits stand in for each other, loosening one gains only its least weight."""
    normals, weights = balance.normals, balance.weights.copy()
    made = normals.T @ weights
    for index in wanted[implied_rows(normals)[wanted] & (weights[wanted] > 0)].tolist():
        least = linprog(np.eye(1, len(normals), index)[0], A_eq=normals.T, b_eq=made)
        weights[index] = least.fun if least.success else weights[index]
    return weights


def _tolerance(surface: Surface, goal: Goal, point: Point, weights: Floats, active: Flags) -> float:
    # A steep slope against a bound must not excuse what is left of the others.
    gradient = goal.gradient(point)
    size = max(1.0, float(np.linalg.norm(gradient[~pressed(point.u, gradient)])))
    if not surface.is_random:
        return STATIONARY * size
    noise = np.abs(goal.cost(point.u, point.values)[2]) @ point.slope_errors
    noise += (weights * np.abs(goal.factors[active])) @ point.slope_errors[goal.rows][active]
    return SIMULATED * size + 3 * float(np.linalg.norm(noise))


def _switches(surface: Surface, goal: Goal, here: Point, piece: Piece, active: Flags) -> list[str]:
    """Those whose other branch changes the cost or a limit that is reached, or fails a check."""
    rows = np.array(goal.rows, int)[active].tolist()
    rows += np.flatnonzero(goal.cost(here.u, here.values)[2]).tolist()
    found: list[str] = []
    with np.errstate(invalid="ignore"):
        reached = np.abs(here.gaps) <= ON * np.linalg.norm(here.gap_slopes, axis=1)
    for index in np.flatnonzero(reached & (piece.sides != 0)).tolist():
        if surface.owners[index].node in found:
            continue
        sides = piece.sides.copy()
        sides[index] *= -1
        other = surface.linear(here.u, sides)
        change = np.linalg.norm((other.slopes - here.slopes)[rows], axis=1)
        same = change <= SAME * np.linalg.norm(here.slopes[rows], axis=1)
        if not (other.valid and same.all()) or apart(here, other):
            found.append(surface.owners[index].node)
    return found
