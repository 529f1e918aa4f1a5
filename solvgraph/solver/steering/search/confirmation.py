"""The last step of every search: a plain run at its answer, judged by what the user asked for.

A search sees the model with its constants folded, its branches forced and some limits as bounds.
Whatever went wrong in that must not end as an answer.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from solvgraph.errors import CalculationError
from solvgraph.language.messages import Message, listed
from solvgraph.solver.run import run
from solvgraph.solver.steering.optima import FreshPaths
from solvgraph.solver.steering.search.objective import TOLERANCE, Goal, spread
from solvgraph.solver.steering.search.response_surface import SAME, Point, Surface
from solvgraph.warning import collected, warn

CHANCE = 3.0
"""In standard errors: how far two runs on different paths may differ without a warning."""
UNSTEADY = 5.0
"""Errors on two sets of paths differ by such a factor only if one run's replicates cross a jump."""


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


def on_fresh_paths(surface: Surface, goal: Goal, point: Point) -> FreshPaths | None:
    """A simulated optimum, run again with the next seed. Warns if it then does clearly worse.

    A search fits its answer to its own paths, and so flatters it. Scenarios cannot be drawn anew.
    """
    case = surface.case_at(point.u)
    if not surface.is_random or case.sampling.scenarios:
        return None
    sampling = replace(case.sampling, seed=case.sampling.seed + 1)
    with collected():
        result = run(replace(case, sampling=sampling), surface.outputs)
    values, errors = surface.flat(result), surface.flat(result.standard_errors)
    larger, smaller = np.maximum(errors, point.errors), np.minimum(errors, point.errors)
    if at_a_jump := np.flatnonzero((larger > UNSTEADY * smaller) & (smaller > 0)).tolist():
        warn(
            Message(
                "warnings.optimum_at_jump", names=listed(surface.row_names[r] for r in at_a_jump)
            )
        )
    room = CHANCE * np.hypot(errors, point.errors) + SAME * np.abs(point.values)
    worse = np.zeros(values.size, bool)
    worse[0] = (
        np.sign(goal.cost(point.u, point.values)[2][0]) * (values - point.values)[0] > room[0]
    )
    missed = (np.abs(goal.shortfall(values)) - 2 * TOLERANCE) * goal.scales > room[goal.rows]
    worse[np.compress(missed, goal.rows).astype(int)] = True
    if worse.any():
        pairs = ((surface.row_names[row], float(values[row])) for row in np.flatnonzero(worse))
        got = listed([Message("words.equals", name, x) for name, x in pairs])
        warn(Message("warnings.worse_on_fresh_paths", got=got))
    named = (dict(zip(surface.row_names, each.tolist(), strict=True)) for each in (values, errors))
    return FreshPaths(sampling.seed, *named)
