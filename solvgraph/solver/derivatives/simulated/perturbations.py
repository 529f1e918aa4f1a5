"""What first and second derivatives share: the base run, and how each input or node is moved."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.order import cycle_members
from solvgraph.graph_spec.values import Floats, within_range
from solvgraph.language.messages import Message, joined
from solvgraph.solver.compile.program import binding_checks, make_program
from solvgraph.solver.derivatives.by_node import (
    shift_name,
    shifts_per_move,
    with_shifts,
)
from solvgraph.solver.derivatives.exact import exact_jacobian
from solvgraph.solver.derivatives.simulated.continuity import jumping_statistics
from solvgraph.solver.derivatives.simulated.pathwise import Reach, switches_of
from solvgraph.solver.run import run
from solvgraph.solver.simulation.experiment import Experiment, plain
from solvgraph.solver.simulation.passes import SimulatedPoint

EXACT = Message("estimators.exact")
SUPPLIED = Message("reasons.through_scenarios")
ON_A_CYCLE = Message("reasons.on_random_cycle")

_FIRST_STEP = 0.04
"""As a share of the input's size."""
_LEAST_SIZE = 0.25
"""So that a rate or a correlation of zero is first tried with a step of 0.01."""


@dataclass(frozen=True)
class Move:
    """How one element of an input or node is moved."""

    leaf: str
    direction: Floats
    """The change of the leaf that raises the element by one."""
    step: float
    """A first guess at the step of a difference."""


@dataclass(frozen=True)
class Perturbation:
    """An input or node, with the outputs that it acts on."""

    name: str
    leaf: str
    shape: tuple[int, ...]
    smooth: tuple[str, ...] = ()
    switched: tuple[str, ...] = ()
    """Those behind a random jump or a quantile."""
    obstacles: Mapping[str, str] = field(default_factory=dict)
    """Those that can have no derivative by it, with the reason."""
    directions: Floats | None = None
    """For a node on a cycle, the `direction` of each element's move as a row."""

    @property
    def size(self) -> int:
        return math.prod(self.shape)


@dataclass(frozen=True)
class Study:
    experiment: Experiment
    base: SimulatedPoint
    perturbations: Sequence[Perturbation]
    levels: dict[str, Any]
    """The values of the computed nodes among the perturbations."""

    def moves(self, perturbation: Perturbation) -> Iterator[Move]:
        """One for each element."""
        case, name, rows = self.experiment.case, perturbation.name, perturbation.directions
        level = self.levels[name] if name in self.levels else case.value(name)
        for at, step in enumerate(_first_steps(case, name, level)):
            direction = np.eye(1, perturbation.size, at) if rows is None else rows[at]
            yield Move(perturbation.leaf, direction.reshape(perturbation.shape), step)

    def start(self, moves: Sequence[Move], multiples: Sequence[float]) -> SimulatedPoint | None:
        """The point at these multiples of the moves' steps. None: the inputs are not allowed."""
        inputs = self.experiment.inputs()
        for move, multiple in zip(moves, multiples, strict=False):
            inputs[move.leaf] = inputs[move.leaf] + multiple * move.step * move.direction
        for move in moves:
            node, moved = self.experiment.case.graph.nodes[move.leaf], inputs[move.leaf]
            if not (within_range(node, moved.min()) and within_range(node, moved.max())):
                return None
        try:
            return self.experiment.start(inputs)
        except InputError:
            return None

    @cached_property
    def smoothed(self) -> "Study":
        """For differences. Over a short step a quantile would follow a single path."""
        experiment = self.experiment
        if not any(each.level for each in experiment.simulation.statistics):
            return self
        experiment = replace(experiment, source=replace(experiment.source, smoothed=True))
        (base,) = experiment.run([experiment.start(experiment.inputs())])
        return replace(self, experiment=experiment, base=base)


@dataclass
class Slope:
    """The derivative of one output by one element. NaN: there is none."""

    value: Floats
    error: Floats
    methods: set[str] = field(default_factory=set)
    reasons: set[str] = field(default_factory=set)
    """Why some elements have none."""
    deviations: Floats | None = None
    """Of a pathwise one, along a further first axis."""


def study_of(case: Case, of: tuple[str, ...], wrt: tuple[str, ...], order: int = 1) -> Study:
    """Raises whatever a plain run of the outputs would."""
    graph = case.graph
    computed = tuple(name for name in wrt if graph.nodes[name].formula is not None)
    shifted = with_shifts(graph.unlabelled, computed).labelled_as(graph)
    experiment = Experiment.of(case.on(shifted), of, binding_checks(graph, of))
    (base,) = experiment.run([experiment.start(experiment.inputs())])
    if not experiment.is_sound(base):
        run(case, of)
    levels = dict(run(case, computed)) if computed else {}
    switches = switches_of(experiment.simulation)
    reaches = {n: switches.reach(shift_name(n) if n in levels else n) for n in wrt}
    targets = experiment.simulation.targets
    asked = {targets[name] for name in of}
    # Second derivatives are all differences, whatever the conditions do.
    doubtful = (x for x in reaches.values() if order == 1 and asked & x.moved - x.switched)
    conditions = {each for reach in doubtful for each in reach.conditions}
    jumps = jumping_statistics(experiment, base, conditions) if conditions else {}
    found = []
    for name, reach in reaches.items():
        jumping = (statistic for each in reach.conditions for statistic in jumps.get(each, ()))
        reach = replace(reach, switched=reach.switched | switches.downstream(jumping))
        found.append(_perturbation(experiment, name, name in levels, reach))
    return Study(experiment, base, found, levels)


def assembled(
    slopes: Sequence[Slope], obstacle: str | None, shape: tuple[int, ...]
) -> tuple[Any, Any, str]:
    """The derivative in its shape, its standard error and its method, from those of the elements.

    Without any, the output does not depend on the perturbation.
    """
    if obstacle or not slopes:
        same = np.full(shape, np.nan if obstacle else 0.0)
        return plain(same), plain(same), obstacle or EXACT
    value = np.stack([each.value for each in slopes], axis=-1).reshape(shape)
    error = np.stack([each.error for each in slopes], axis=-1).reshape(shape)
    method = joined(
        sorted({word for each in slopes for word in each.methods}), Message("words.and")
    )
    if reasons := joined(
        sorted({word for each in slopes for word in each.reasons}), Message("phrases.or_else")
    ):
        method = (
            Message("estimators.in_part", method=method, reasons=reasons) if method else reasons
        )
    return plain(value), plain(error), method


def _perturbation(
    experiment: Experiment, name: str, is_computed: bool, reach: Reach
) -> Perturbation:
    case, graph, targets = experiment.case, experiment.case.graph, experiment.simulation.targets
    leaf, shape = shift_name(name) if is_computed else name, graph.shape(graph.nodes[name].axes)
    supplied = experiment.source.scenarios.keys()
    behind = graph.downstream([leaf]) & supplied if supplied else ()
    obstacles = dict.fromkeys(graph.downstream(behind), SUPPLIED)
    moved = [n for n in experiment.outputs if targets[n] in reach.moved and n not in obstacles]
    is_looped = bool(moved) and is_computed and name in cycle_members(graph)
    directions = _directions(case, name, leaf) if is_looped else None
    if is_looped and directions is None:
        obstacles, moved = obstacles | dict.fromkeys(moved, ON_A_CYCLE), []
    smooth = tuple(each for each in moved if targets[each] not in reach.switched)
    switched = tuple(each for each in moved if each not in smooth)
    return Perturbation(name, leaf, shape, smooth, switched, obstacles, directions)


def _directions(case: Case, name: str, leaf: str) -> Floats | None:
    """One row an element. On a cycle a shift comes back to the node, and is scaled for that."""
    size = math.prod(case.graph.shape(case.graph.nodes[name].axes))
    if make_program(case.graph, (name,)).is_random:
        return None
    own = np.reshape(exact_jacobian(case, (name,), (leaf,)).slopes[name][leaf], (size, size))
    directions = shifts_per_move(own).T
    return directions if np.isfinite(directions).all() else None


def _first_steps(case: Case, name: str, value: float | Floats) -> list[float]:
    """An amount that happens to be small, or any zero, takes its size from inputs of its unit."""
    node, sizes = case.graph.nodes[name], np.abs(np.ravel(value))
    alike = [
        abs(case.value(other.name))
        for other in case.graph.inputs.values()
        if other.unit == node.unit and other.default is not None
        if not (other.is_setting or other.formula or other.axes)
    ]
    usual = np.median([size for size in alike if size > 0] or [0.0])
    is_amount = node.unit is not None and node.unit.style == "amount"
    sizes = np.where((sizes == 0) | is_amount, np.maximum(sizes, usual), sizes)
    if node.minimum is not None and node.maximum is not None:
        sizes = np.minimum(sizes, node.maximum - node.minimum)
    return [_FIRST_STEP * max(size, _LEAST_SIZE) for size in sizes.tolist()]
