"""The last step of every search: a plain run at its answer, judged by what the user asked for.

A search sees the model with its constants folded, its branches forced and some limits as bounds.
Whatever went wrong in that must not end as an answer.
"""

from collections.abc import Sequence

import numpy as np

from solvgraph.errors import CalculationError
from solvgraph.language.messages import Message, listed
from solvgraph.solver.steering.search.objective import TOLERANCE, Goal, spread
from solvgraph.solver.steering.search.response_surface import SAME, Point, Surface


def confirmed(surface: Surface, goal: Goal, point: Point, sample: Sequence[Point]) -> Point:
    """The point with a run's values. Raises if they miss a limit, or are not the search's."""
    plain = surface.as_run(point)
    seen = np.array([each.values for each in (point, *sample) if each.valid])
    room = SAME * (np.abs(point.values) + [spread(column) for column in seen.T])
    wrong = np.abs(plain.values - point.values) > room
    # The search may have used all of its allowance, and a run rounds in its own way.
    missed = np.abs(goal.shortfall(plain.values)) > goal.allowance(plain) + TOLERANCE
    wrong[np.compress(missed, goal.rows).astype(int)] = True
    if wrong.any():
        inputs = surface.named(surface.inputs(point.u)).items()
        values = ((surface.row_names[row], plain.values[row]) for row in np.flatnonzero(wrong))
        where, got = (
            listed([Message("words.equals", name, float(x)) for name, x in pairs])
            for pairs in (inputs, values)
        )
        raise CalculationError.of("answer_not_confirmed", where=where, got=got)
    return plain
