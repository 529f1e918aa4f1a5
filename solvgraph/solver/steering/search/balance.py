"""How far the limits, bounds and walls at a point balance the gradient of the cost.

The distance beyond each separable kink is one more variable, which is at least zero and at least
the step across. That makes one linear problem of all the pieces between them. It can only overstate
the gain of a move, where a kink is concave, and then each side of that kink is tried in turn.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags
from solvgraph.solver.steering.search.objective import Goal
from solvgraph.solver.steering.search.pieces import Piece
from solvgraph.solver.steering.search.response_surface import ON, Point

MOST_BRANCHES = 200


@dataclass(frozen=True)
class Balance:
    normals: Floats
    """Of the active limits, the bounds and the walls, and last of the equalities turned round."""
    weights: Floats
    """None is negative."""
    left: float
    """The length of what they leave of the gradient: the rate of the steepest descent."""
    crossed: Flags
    """The separable kinks that this descent crosses, or is nearest to crossing."""


def balances(
    goal: Goal, here: Point, piece: Piece, active: Flags, negligible: float
) -> Iterator[Balance]:
    """One for each set of adjoining pieces. None if a slope is no number."""
    size, bends = here.u.size, piece.bends
    across = bends.normals if bends else np.zeros((0, size))
    changes = bends.changes if bends else np.zeros((len(here.values), 0))
    count, weights = len(across), goal.cost(here.u, here.values)[2]
    gradient = np.append(goal.gradient(here), weights[weights != 0] @ changes[weights != 0])
    limits = np.hstack([goal.slack_slopes(here), changes[goal.rows] * goal.factors[:, None]])
    reached = np.abs(here.gaps[piece.forced] * piece.factors) <= ON
    reached &= ~np.isin(piece.forced, bends.gaps if bends else ())
    walls = (here.gap_slopes[piece.forced] * piece.factors[:, None])[reached]
    inward = np.diag(np.sign(0.5 - here.u))
    bounds = inward[np.minimum(here.u, 1 - here.u) <= ON]
    plain = np.pad(
        np.vstack([bounds, walls, -inward[np.broadcast_to(piece.held, size)]]), ((0, 0), (0, count))
    )
    kinks = np.block([[np.zeros_like(across), np.eye(count)], [across, np.eye(count)]])
    leading = np.vstack([limits[active], plain, kinks])
    if not (np.isfinite(leading).all() and np.isfinite(gradient).all()):
        return
    waiting: list[list[int]] = [[]]
    for tried in range(MOST_BRANCHES + 1):
        if not waiting:
            return
        tight = waiting.pop()
        normals = np.vstack([leading, -kinks[tight], -limits[goal.equal]])
        found = (
            nnls(normals.T, gradient, maxiter=30 * len(normals))[0]
            if len(normals)
            else bounds[:, 0]
        )
        descent = normals.T @ found - gradient
        left, room = float(np.linalg.norm(descent)), (kinks @ descent).reshape(2, count)
        excess = room.min(axis=0)
        if left > negligible and (excess > 1e-6 * left).any() and tried < MOST_BRANCHES:
            worst = int(np.argmax(excess))
            sides = (worst, worst + count)
            waiting += [
                [*tight, each]
                for each in (sides if room[1, worst] < room[0, worst] else sides[::-1])
            ]
            continue
        step = room[1] - room[0]
        held = found[len(leading) - 2 * count : len(leading)].reshape(2, count)
        moves = np.abs(step) > 1e-6 * left
        yield Balance(normals, found, left, np.where(moves, step < 0, held[1] > held[0]))
