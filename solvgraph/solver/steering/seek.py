"""`seek` and `reverse_stress`: the inputs nearest to the start at which nodes reach targets."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, listed
from solvgraph.solver.run import level_of
from solvgraph.solver.steering.answer import not_reached
from solvgraph.solver.steering.figures import Element, find_elements, require_single, with_figures
from solvgraph.solver.steering.optima import Solution
from solvgraph.solver.steering.search.confirmation import confirmed
from solvgraph.solver.steering.search.multistart import Found, screen, search
from solvgraph.solver.steering.search.objective import Cost, Goal, Limit, Sense, scales_of
from solvgraph.solver.steering.search.poles import NEAR, small_denominators, warn_of_denominators
from solvgraph.solver.steering.search.response_surface import Point, Surface
from solvgraph.solver.steering.search.variables import Ranges, freed, prepared, variables_of
from solvgraph.warning import warn

SCANNED, SCANNED_COSTLY = 256, 6
REACHES = (4.0, 32.0, 1000.0)
"""How many of its scales a reverse stress lets each input move, in one attempt after another."""


class _Attempt(NamedTuple):
    goal: Goal
    sample: list[Point]
    found: Found


def seek(case: Case, targets: Mapping[str, float], vary: Ranges) -> Solution:
    """Several inputs make the smallest joint move, each measured by the width of its bounds."""
    case, names = _with_targets(case, targets)
    case, variables = prepared(case, vary)
    surface = Surface.of(case, names, variables)
    surface.require_a_start()
    levels = list(targets.values())
    if len(variables) == 1 and (roots := _roots(surface, levels)):
        others = tuple(float(surface.inputs(each.u)[0]) for each in roots[1:])
        if others:
            also = listed([Message("words.figure", each) for each in others])
            warn(Message("warnings.other_solutions", name=surface.names[0], values=also))
        return replace(_solution(surface, levels, roots[0], True), alternatives=others)
    attempt = _nearest(surface, levels, ["=="] * len(levels), surface.widths)
    found = attempt.found
    return _judged(surface, attempt, _solution(surface, levels, found.point, found.converged))


def reverse_stress(
    case: Case, targets: Mapping[str, float], scales: Mapping[str, float]
) -> Solution:
    """The shortest move that takes each node to its threshold, or past it where it jumps."""
    case, names = _with_targets(case, targets)
    sizes, levels = _scales(case, scales), list(targets.values())
    steps = np.array(list(sizes.values()))
    case = freed(case, _box(case, sizes, 1.0))
    home = Surface.of(case, names, _box(case, sizes, 1.0))
    home.require_a_start()
    senses: list[Sense] = [
        "<=" if start >= level else ">="
        for start, level in zip(home.start_values, levels, strict=True)
    ]

    def within(reach: float) -> tuple[Surface, _Attempt, Floats]:
        surface = Surface.of(case, names, _box(case, sizes, reach))
        attempt = _nearest(surface, levels, senses, steps)
        return surface, attempt, (surface.inputs(attempt.found.point.u) - surface.start) / steps

    for reach in REACHES:
        surface, attempt, moves = within(reach)
        if (found := attempt.found).verdict:
            break
    # A shorter move may lie outside a box that is too small, or be overlooked in a big one.
    if found.verdict and (distance := math.hypot(*moves)) and not reach / 16 < distance <= reach:
        again = within(1.25 * distance)
        if again[1].found.converged and math.hypot(*again[2]) <= distance * (1 + 1e-9):
            surface, attempt, moves = again
    found = attempt.found
    answer = _solution(surface, levels, found.point, found.converged)
    answer = replace(answer, moves=surface.named(moves), distance=math.hypot(*moves))
    answer = _judged(surface, attempt, answer)
    for index, name in enumerate(names if len(names) == 1 else ()):
        if found.verdict and not found.verdict.active[index]:
            warn(Message("warnings.jumps_across_threshold", name=name, value=answer.values[name]))
    return answer


def _with_targets(case: Case, targets: Mapping[str, float]) -> tuple[Case, tuple[str, ...]]:
    case, names = with_figures(case, targets)
    if not names or len(set(names)) < len(names):
        raise InputError.of("one_target_each")
    for name in names:
        require_single(case.graph, name)
    return case, names


def _scales(case: Case, scales: Mapping[str, float]) -> dict[Element, float]:
    problems, found = Problems(InputError), dict[Element, float]()
    for text, scale in scales.items():
        with problems.at():
            found |= dict.fromkeys(find_elements(case.graph, text), scale)
        if not 0 < scale < math.inf:
            problems.add("invalid_scale", None, text, scale=scale)
    if not scales:
        problems.add("nothing_moved")
    for name in {each.node: None for each in found if case.graph.nodes[each.node].is_setting}:
        problems.add("setting_cannot_move", None, name)
    problems.raise_any()
    return found


def _box(
    case: Case, sizes: Mapping[Element, float], reach: float
) -> dict[Element, tuple[float, float]]:
    """So many scales around the start, as far as each input's range allows."""
    ranges = {}
    for each, size in sizes.items():
        node, start = case.graph.nodes[each.node], level_of(case, each.node)[each.position]
        lower = max(start - reach * size, -math.inf if node.minimum is None else node.minimum)
        upper = min(start + reach * size, math.inf if node.maximum is None else node.maximum)
        ranges[each.name] = (float(lower), float(upper))
    return variables_of(case, ranges)


def _roots(surface: Surface, levels: Sequence[float]) -> list[Point]:
    """By changes of sign along the one input, the nearest to the start first."""
    (start,) = surface.home
    grid = np.linspace(0, 1, 1 + (SCANNED_COSTLY if surface.is_costly else SCANNED))
    scan = [surface.point(np.array([u])) for u in np.union1d(grid, [start])]
    if not any(each.valid for each in scan):
        return []
    goal = _goal(surface, levels, ["=="] * len(levels), surface.widths, scan)

    def miss(u: float) -> float:
        return float(np.nan_to_num(surface.point(np.array([u])).values[0] - levels[0]))

    # Along a flat stretch every point is a solution, and the nearest stands for them all.
    met = sorted((each for each in scan if goal.is_met(each)), key=goal.value)
    found = met[:1] if surface.is_random or len(met) > 2 else met
    for a, b in pairwise(scan):
        sides = (a.values[0] - levels[0]) * (b.values[0] - levels[0])
        if a.valid and b.valid and sides < 0 and not (goal.is_met(a) or goal.is_met(b)):
            precision = 1e-7 if surface.is_random else 1e-18
            u = brentq(miss, a.u[0], b.u[0], xtol=precision, maxiter=200, disp=False)
            found.append(surface.point(np.array([u])))
    roots = sorted(filter(goal.is_met, found), key=goal.value)
    if len(met) > 2 and roots[0] is met[0] and met[0].u[0] != start and not surface.is_random:
        roots[0] = _first_on_the_way(surface, goal, start, met[0])
    return [*(confirmed(surface, goal, each, scan) for each in roots[:1]), *roots[1:]]


def _first_on_the_way(surface: Surface, goal: Goal, outside: float, inside: Point) -> Point:
    for _ in range(60):
        middle = surface.point((inside.u + outside) / 2)
        inside, outside = (middle, outside) if goal.is_met(middle) else (inside, middle.u[0])
    return inside


def _goal(
    surface: Surface,
    levels: Sequence[float],
    senses: Sequence[Sense],
    steps: Floats,
    sample: Sequence[Point],
) -> Goal:
    limits = [Limit(row, *pair) for row, pair in enumerate(zip(senses, levels, strict=True))]
    return Goal(_distance(surface, steps), limits, scales_of(limits, sample))


def _distance(surface: Surface, steps: Floats) -> Cost:
    weights = surface.widths / steps / np.max(surface.widths / steps)
    home = (surface.start - surface.bounds[0]) / surface.widths

    def cost(u: Floats, values: Floats) -> tuple[float, Floats, Floats]:
        move = weights * (u - home)
        return float(move @ move), 2 * weights * move, np.zeros_like(values)

    return cost


def _nearest(
    surface: Surface, levels: Sequence[float], senses: Sequence[Sense], steps: Floats
) -> _Attempt:
    goal = _goal(surface, levels, senses, steps, sample := screen(surface))
    return _Attempt(goal, sample, search(surface, goal, sample))


def _solution(surface: Surface, levels: Sequence[float], point: Point, converged: bool) -> Solution:
    def by_node(values: Sequence[float] | Floats) -> dict[str, float]:
        return dict(zip(surface.outputs, map(float, values), strict=True))

    return Solution(
        surface.named(surface.inputs(point.u)),
        converged,
        surface.named(surface.start),
        by_node(levels),
        by_node(point.values),
        by_node(surface.start_values),
        standard_errors=by_node(point.errors) if surface.is_random else None,
        _graph=surface.case.graph,
        _basis=surface.basis,
    )


def _judged(surface: Surface, attempt: _Attempt, answer: Solution) -> Solution:
    goal, sample, found = attempt
    small = small_denominators(surface, sample, found.point)
    warn_of_denominators([each for each in small if abs(each.value) < NEAR * each.usual])
    wanted, got, where = (
        listed([Message("words.equals", name, x) for name, x in each.items()])
        for each in (answer.targets, answer.values, answer.optimum)
    )
    if found.verdict is None:
        raise not_reached("target_out_of_reach", answer, wanted=wanted, got=got, where=where)
    if not found.converged:
        raise not_reached("smallest_move_not_converged", answer, got=got, where=where)
    plain = confirmed(surface, goal, found.point, sample)
    return replace(answer, values=dict(zip(surface.outputs, plain.values.tolist(), strict=True)))
