"""Derivatives of simulated figures, each by an estimator that is sound for it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations_with_replacement, product

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.order import cycle_members
from solvgraph.language.messages import Message
from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver.derivatives.exact import Derivatives, Table
from solvgraph.solver.derivatives.simulated.common_paths import differences
from solvgraph.solver.derivatives.simulated.first_step import Pilot
from solvgraph.solver.derivatives.simulated.perturbations import (
    EXACT,
    Perturbation,
    Slope,
    Study,
    assembled,
    study_of,
)
from solvgraph.solver.simulation.experiment import Experiment
from solvgraph.solver.simulation.passes import SimulatedPoint

PATHWISE = Message("estimators.pathwise")
NOT_FINITE = Message("reasons.not_finite_on_a_path")
ONLY_FIRST = Message("reasons.hessian_on_cycle")

_DIRECTIONS_AT_ONCE = 8


def simulated_jacobian(case: Case, of: tuple[str, ...], wrt: tuple[str, ...]) -> Derivatives:
    """Pathwise where that is unbiased, and else by differences on common random numbers."""
    study = study_of(case, of, wrt)
    found: dict[tuple[str, str], list[Slope]] = defaultdict(list)
    for name, by, slope in (*_pathwise(study), *_switched(study)):
        found[name, by].append(slope)
    tables: list[Table] = [{name: {} for name in of} for _ in range(3)]
    slopes, errors, methods = tables
    for name, perturbation in product(of, study.perturbations):
        by, shape = (
            perturbation.name,
            (*case.graph.shape(case.graph.nodes[name].axes), *perturbation.shape),
        )
        entry = assembled(found[name, by], perturbation.obstacles.get(name), shape)
        slopes[name][by], errors[name][by], methods[name][by] = entry
    values = study.experiment.outcome(study.base).values
    return Derivatives(values, slopes, errors, methods, levels=study.levels)


def simulated_hessian(
    case: Case, of: tuple[str, ...], wrt: tuple[str, ...]
) -> tuple[dict[str, Table], dict[str, Table], dict[str, Table]]:
    """Second derivatives, their standard errors and their methods, by node and two inputs.

    All are differences: even a kink, which the first derivative passes, is a jump for the second.
    """
    study = study_of(case, of, wrt)
    tables: list[dict[str, Table]] = [{n: {by: {} for by in wrt} for n in of} for _ in range(3)]
    looped, pilot = cycle_members(case.graph), Pilot(study)
    for a, b in combinations_with_replacement(study.perturbations, 2):
        outputs = [n for n in of if n in a.smooth + a.switched and n in b.smooth + b.switched]
        obstacles = {**a.obstacles, **b.obstacles}
        if looped & {a.name, b.name}:
            obstacles, outputs = obstacles | dict.fromkeys(outputs, ONLY_FIRST), []
        found = _second(pilot, outputs, a, b) if outputs else {}
        for name, (first, second) in product(of, ((a, b), (b, a))):
            pairs = product(range(len(first.moves)), range(len(second.moves)))
            slopes = [
                found[(i, j) if first is a else (j, i)][name] for i, j in pairs if name in outputs
            ]
            shape = (*case.graph.shape(case.graph.nodes[name].axes), *first.shape, *second.shape)
            for table, part in zip(
                tables, assembled(slopes, obstacles.get(name), shape), strict=True
            ):
                table[name][first.name][second.name] = part
    return tables[0], tables[1], tables[2]


def _second(
    pilot: Pilot, outputs: list[str], a: Perturbation, b: Perturbation
) -> dict[tuple[int, int], dict[str, Slope]]:
    found: dict[tuple[int, int], dict[str, Slope]] = {}
    for (i, first), (j, second) in product(enumerate(a.moves), enumerate(b.moves)):
        found[i, j] = (
            found[j, i] if a is b and j < i else differences(pilot, outputs, first, second)
        )
    return found


def _switched(study: Study) -> Iterator[tuple[str, str, Slope]]:
    pilot = Pilot(study)
    for perturbation in study.perturbations:
        for move in perturbation.moves:
            for name, slope in differences(pilot, perturbation.switched, move).items():
                yield name, perturbation.name, slope


def _pathwise(study: Study) -> Iterator[tuple[str, str, Slope]]:
    columns = [
        (perturbation, move)
        for perturbation in study.perturbations
        if perturbation.smooth
        for move in perturbation.moves
    ]
    if not columns:
        return
    outputs = tuple(
        dict.fromkeys(name for perturbation in study.perturbations for name in perturbation.smooth)
    )
    experiment = Experiment.of(study.experiment.case, outputs, ())
    inputs = experiment.inputs()
    # Batches of one size, with the same leaves moving, share one compilation.
    size = math.ceil(len(columns) / math.ceil(len(columns) / _DIRECTIONS_AT_ONCE))
    for batch in (columns[start : start + size] for start in range(0, len(columns), size)):
        duals = {
            move.leaf: np.zeros((1 + size, *perturbation.shape)) for perturbation, move in columns
        }
        for leaf, dual in duals.items():
            dual[:1] = inputs[leaf]
        for row, (_, move) in enumerate(batch, 1):
            duals[move.leaf][row] = move.direction
        (point,) = experiment.run([experiment.start(inputs | duals)])
        for row, (perturbation, _) in enumerate(batch, 1):
            for name in perturbation.smooth:
                yield name, perturbation.name, _slope(experiment, point, name, row)


def _slope(experiment: Experiment, point: SimulatedPoint, name: str, row: int) -> Slope:
    estimate = experiment.estimate(point, name)
    if len(estimate.value) == 1:
        # The input is named in a correlation, but moves none of its elements.
        nothing = np.zeros_like(estimate.value[0])
        return Slope(nothing, nothing, {EXACT})
    finite = np.abs(estimate.value[row]) < STEEPEST
    method = PATHWISE if experiment.simulation.targets[name] in point.estimates else EXACT
    return Slope(
        np.where(finite, estimate.value[row], np.nan),
        np.where(finite, experiment.error(estimate)[row], np.nan),
        {method} if finite.any() else set(),
        set() if finite.all() else {NOT_FINITE},
    )
