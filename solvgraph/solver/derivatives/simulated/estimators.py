"""Derivatives of simulated figures, each by an estimator that is sound for it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, islice, product

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message
from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.derivatives.exact import Derivatives, Table
from solvgraph.solver.derivatives.simulated.backward import WayBack
from solvgraph.solver.derivatives.simulated.common_paths import differences
from solvgraph.solver.derivatives.simulated.first_step import Pilot
from solvgraph.solver.derivatives.simulated.pathwise import switches_of
from solvgraph.solver.derivatives.simulated.perturbations import (
    EXACT,
    Perturbation,
    Slope,
    Study,
    assembled,
    study_of,
)
from solvgraph.solver.simulation.draws import GROUPS
from solvgraph.solver.simulation.experiment import Experiment
from solvgraph.solver.simulation.moments import Estimate, deviations
from solvgraph.solver.ways import takes, thresholds

PATHWISE = Message("estimators.pathwise")
NOT_FINITE = Message("reasons.not_finite_on_a_path")
ONLY_FIRST = Message("reasons.hessian_on_cycle")

_DIRECTIONS_AT_ONCE = 8
_MOST_RETRIED = 64
"""An infinite slope spoils others on the way back. So many of these are tried again, forwards."""


def simulated_jacobian(
    case: Case,
    of: tuple[str, ...],
    wrt: tuple[str, ...],
    replicates: int | None = None,
    most_retried: int = _MOST_RETRIED,
) -> Derivatives:
    """Pathwise where that is unbiased, and else by differences on common random numbers.

    Going backwards, the standard errors rest on so many `replicates`, and are NaN without any.
    """
    study = study_of(case, of, wrt)
    pathwise = _pathwise(study, GROUPS if replicates is None else replicates, most_retried)
    found: dict[tuple[str, str], list[Slope]] = defaultdict(list)
    for name, by, slope in (*pathwise, *_switched(study)):
        found[name, by].append(slope)
    tables: list[Table] = [{name: {} for name in of} for _ in range(4)]
    slopes, errors, methods, spreads = tables
    for name, perturbation in product(of, study.perturbations):
        by, shape = (
            perturbation.name,
            (*case.graph.shape(case.graph.nodes[name].axes), *perturbation.shape),
        )
        entry = assembled(found[name, by], perturbation.obstacles.get(name), shape)
        slopes[name][by], errors[name][by], methods[name][by] = entry
        own = [each.deviations for each in found[name, by] if each.deviations is not None]
        if own and len(own) == len(found[name, by]):
            spreads[name][by] = np.stack(own, axis=-1).reshape(len(own[0]), *shape)
    values = study.experiment.outcome(study.base).values
    return Derivatives(values, slopes, errors, methods, levels=study.levels, deviations=spreads)


def simulated_hessian(
    case: Case, of: tuple[str, ...], wrt: tuple[str, ...]
) -> tuple[dict[str, Table], dict[str, Table], dict[str, Table]]:
    """Second derivatives, their standard errors and their methods, by node and two inputs.

    All are differences: even a kink, which the first derivative passes, is a jump for the second.
    """
    study = study_of(case, of, wrt, order=2)
    tables: list[dict[str, Table]] = [{n: {by: {} for by in wrt} for n in of} for _ in range(3)]
    looped, pilot = cycle_members(case.graph), Pilot(study)
    for a, b in combinations_with_replacement(study.perturbations, 2):
        outputs = [n for n in of if n in a.smooth + a.switched and n in b.smooth + b.switched]
        obstacles = {**a.obstacles, **b.obstacles}
        if looped & {a.name, b.name}:
            obstacles, outputs = obstacles | dict.fromkeys(outputs, ONLY_FIRST), []
        found = _second(pilot, outputs, a, b) if outputs else {}
        for name, (first, second) in product(of, ((a, b), (b, a))):
            pairs = product(range(first.size), range(second.size))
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
    of_a = list(pilot.study.moves(a))
    of_b = of_a if a is b else pilot.study.moves(b)
    for (i, first), (j, second) in product(enumerate(of_a), enumerate(of_b)):
        found[i, j] = (
            found[j, i] if a is b and j < i else differences(pilot, outputs, first, second)
        )
    return found


def _switched(study: Study) -> Iterator[tuple[str, str, Slope]]:
    pilot = Pilot(study)
    for perturbation in study.perturbations:
        for move in study.moves(perturbation) if perturbation.switched else ():
            for name, slope in differences(pilot, perturbation.switched, move).items():
                yield name, perturbation.name, slope


def _pathwise(study: Study, replicates: int, most_retried: int) -> Iterator[tuple[str, str, Slope]]:
    """Backwards if there are far more elements to move than to read, else forwards."""
    switches, graph = switches_of(study.experiment.simulation), study.experiment.case.graph
    smooth = [each for each in study.perturbations if each.smooth]
    # The factor of a copula is worked out in NumPy, which has no way back.
    many = [each for each in smooth if not switches.reach(each.leaf).moves_copula]
    rows = Packing.of(graph, _outputs(many)).size
    done, retried = set[str](), 0
    if takes("paths backward", sum(x.size for x in many) > thresholds().columns_a_row * rows):
        for each, slopes in zip(many, _backward(study, many, replicates), strict=True):
            is_spoilt = any(slope.reasons for slope in slopes.values())
            if is_spoilt and retried + each.size <= most_retried:
                retried += each.size
            else:
                done.add(each.name)
                yield from ((name, each.name, slope) for name, slope in slopes.items())
    yield from _forward(study, [each for each in smooth if each.name not in done])


def _outputs(perturbations: Sequence[Perturbation]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for each in perturbations for name in each.smooth))


def _backward(
    study: Study, perturbations: Sequence[Perturbation], replicates: int
) -> list[dict[str, Slope]]:
    """For each perturbation and output, the slopes of all elements by all elements."""
    experiment, leaves = study.experiment, [each.leaf for each in perturbations]
    moved = switches_of(experiment.simulation).downstream(leaves)
    back = WayBack(experiment, study.base, leaves, moved, replicates)
    found = [dict[str, Slope]() for _ in leaves]
    for name, at in Packing.of(experiment.case.graph, _outputs(perturbations)).slices.items():
        rows = defaultdict(list)
        for element in range(at.stop - at.start):
            estimates = back.slopes(name, element)
            for each in (each for each in perturbations if name in each.smooth):
                cases = estimates[each.leaf].cases.reshape(-1, each.size)
                rows[each.name].append(
                    cases if each.directions is None else cases @ each.directions.T
                )
        for each, slopes in zip(perturbations, found, strict=True):
            if each.name in rows:
                slopes[name] = _slope(experiment, name, np.stack(rows[each.name], axis=1))
    return found


def _forward(
    study: Study, perturbations: Sequence[Perturbation]
) -> Iterator[tuple[str, str, Slope]]:
    if not (count := sum(each.size for each in perturbations)):
        return
    experiment = Experiment.of(study.experiment.case, _outputs(perturbations), ())
    inputs = experiment.inputs()
    columns = ((each, move) for each in perturbations for move in study.moves(each))
    # Batches of one size, with the same leaves moving, share one compilation.
    size = math.ceil(count / math.ceil(count / _DIRECTIONS_AT_ONCE))
    while batch := list(islice(columns, size)):
        duals = {each.leaf: np.zeros((1 + size, *each.shape)) for each in perturbations}
        for leaf, dual in duals.items():
            dual[:1] = inputs[leaf]
        for row, (_, move) in enumerate(batch, 1):
            duals[move.leaf][row] = move.direction
        (point,) = experiment.run([experiment.start(inputs | duals)])
        for name in experiment.outputs:
            cases = experiment.estimate(point, name).cases
            for row, (each, _) in enumerate(batch, 1):
                if name in each.smooth and cases.shape[1] > 1:
                    yield name, each.name, _slope(experiment, name, cases[:, row])
                elif name in each.smooth:
                    # The input is named in a correlation, but moves none of its elements.
                    yield name, each.name, Slope(0 * cases[0, 0], 0 * cases[0, 0], {EXACT})


def _slope(experiment: Experiment, name: str, cases: Floats) -> Slope:
    estimate = Estimate.of_cases(cases)
    value, error = estimate.value, experiment.error(estimate)
    finite, simulation = np.abs(value) < STEEPEST, experiment.simulation
    method = PATHWISE if simulation.targets[name] in simulation.simulated else EXACT
    return Slope(
        np.where(finite, value, np.nan),
        np.where(finite, error, np.nan),
        {method} if finite.any() else set(),
        set() if finite.all() else {NOT_FINITE},
        deviations(estimate, experiment.source.design.group_sizes),
    )
