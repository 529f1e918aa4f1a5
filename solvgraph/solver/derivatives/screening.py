"""Finding the few among many inputs that take a switch off its tie, in two or three passes back.

The tied gaps are added up with uneven weights, and an input touches a tie if it moves that sum. A
gap such as x² starts flat, so the sum is differentiated once more, a nudge away.
"""

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import TIE
from solvgraph.solver.compile.slope_limit import NUDGE
from solvgraph.solver.derivatives.one_sided import Ties
from solvgraph.solver.derivatives.probe import Flags

_FAINT = 1e-30
"""The weight of a gap of the size one. A gap without terms has no rounding, and the weight one."""


def uneven(size: int) -> Floats:
    """Weights between 1 and 2, of which no simple combination cancels."""
    return np.asarray(1.5 + np.sin(np.arange(1, size + 1, dtype=float) ** 2) / 2)


def screened(
    ties: Ties, positions: NDArray[np.intp], scales: Floats, inward: Floats
) -> tuple[Flags, Floats]:
    """Which of these numbers of the point may touch a tie, and how fast each variable leaves one.

    `inward` is the sign of a nudge that stays within each number's range. A speed is a share of
    the gaps' terms, so that one below `TIE` is rounding.
    """
    sizes, point = ties.reading.sizes, ties.point
    with np.errstate(all="ignore"):
        weights = np.minimum(_FAINT / sizes, 1.0) * uneven(sizes.size)
    weights = np.where(ties.forceable | ties.corners, weights, 0.0)

    def leaving(nudged: Flags) -> tuple[Flags, Floats]:
        near = point.copy()
        near[positions] += nudged * NUDGE * inward * scales * uneven(len(positions)) / 2
        speeds = np.abs(ties.case.gradient_of_gaps(near, weights)) / _FAINT
        return ~(speeds[positions] * scales <= TIE) & ~np.isnan(point[positions]), speeds

    at_once, speeds = leaving(np.zeros(len(positions), bool))
    if at_once.all():
        return at_once, speeds
    late, later_speeds = leaving(~at_once)
    late, zero = late & ~at_once, point[positions] == 0
    # In a norm of x * y, a nudge of x away from zero lets every y seem to touch the tie.
    if (late & zero).any() and (late & ~zero).any():
        late &= zero | leaving(late & ~zero)[0]
    return at_once | late, speeds + later_speeds
