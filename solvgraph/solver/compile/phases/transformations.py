"""The derivatives of a pipeline and its form for many cases, each of which is a pipeline again.

JAX differentiates each phase, and the chain rule between the phases is written out here. Going
backward, a phase computes its chunk once more, so no chunk's intermediate values are ever kept.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

import jax
from jax import Array

from solvgraph.graph_spec.graph import HIDDEN, reachable
from solvgraph.solver.compile.phases.phase import COTANGENT, Phase
from solvgraph.solver.compile.phases.pipeline import Pipeline
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.ways import Backend

Arrays = dict[str, Array]

_CASES = f"{HIDDEN}cases"


def tangent(name: str) -> str:
    return f"{name}{HIDDEN}tangent"


def cotangent(name: str) -> str:
    return f"{name}{COTANGENT}"


def forward_mode(pipeline: Pipeline, moving: Iterable[str]) -> Pipeline:
    """It also takes a tangent of each moving value, and gives one of each output that moves."""
    active, phases = set(moving), []
    for phase in pipeline.phases:
        moved = _moved(phase, active)
        phases.append(_with_tangents(phase, _read(phase, moved, active), moved) if moved else phase)
        active.update(moved)
    return replace(pipeline, phases=tuple(phases))


def reverse_mode(pipeline: Pipeline, moving: Iterable[str], of: Iterable[str]) -> Pipeline:
    """It also takes a cotangent of each of `of`, and gives one of each moving value."""
    active = set(moving)
    for phase in pipeline.phases:
        active.update(_moved(phase, active))
    there, back, seeded = pipeline.phases, list[Phase](), active.intersection(of)
    for at, phase in reversed(list(enumerate(pipeline.phases))):
        if pulled := [name for name in phase.outputs if name in seeded]:
            # The last phase that matters gives its values on the way back, and so runs only once.
            later, inputs = pipeline.phases[at + 1 :], _read(phase, pulled, active)
            turns = not back and not any(each.rows for each in later)
            back.append(_pulling_back(phase, inputs, pulled, turns))
            if turns:
                there, back = there[:at], [*back, *later]
            seeded.update(inputs)
    return replace(pipeline, phases=(*there, *back))


def vectorised(pipeline: Pipeline, by_case: Iterable[str], count: int) -> Pipeline:
    """For so many cases at once. These values, and all that follow from them, get a first axis."""
    active, phases = set(by_case), []
    for phase in pipeline.phases:
        if not active.isdisjoint(phase.inputs):
            phase = _over_cases(phase, frozenset(active), count)
            active.update(phase.outputs)
        phases.append(phase)
    return replace(pipeline, phases=tuple(phases), lengths={**pipeline.lengths, _CASES: count})


def _moved(phase: Phase, active: set[str]) -> list[str]:
    """The outputs that depend on these values."""
    children = defaultdict(list)
    for name, parents in phase.parents.items():
        for parent in parents:
            children[parent].append(name)
    reached = reachable(children.__getitem__, active.intersection(phase.inputs))
    return [name for name in phase.outputs if name in reached]


def _read(phase: Phase, outputs: Iterable[str], active: set[str]) -> list[str]:
    """The active inputs on which these outputs depend."""
    read = active & reachable(lambda name: phase.parents.get(name, ()), outputs)
    return [name for name in phase.inputs if name in read]


def _over_cases(phase: Phase, active: Collection[str], count: int) -> Phase:
    mapped = {name: 0 if name in active else None for name in phase.inputs}

    def function(inputs: Mapping[str, Array], modes: Modes) -> Arrays:
        return jax.vmap(lambda own: phase.function(own, modes), [mapped])(inputs)

    return replace(
        phase,
        function=function,
        inputs={n: (_CASES, *a) if n in active else a for n, a in phase.inputs.items()},
        outputs={name: (_CASES, *axes) for name, axes in phase.outputs.items()},
        lengths={**phase.lengths, _CASES: count},
    )


def _with_tangents(phase: Phase, moving: Collection[str], moved: Collection[str]) -> Phase:
    def function(inputs: Mapping[str, Array], _: Modes) -> Arrays:
        def results(x: Arrays) -> Arrays:
            return phase.function({n: x.get(n, inputs[n]) for n in phase.inputs}, "forward")

        point, direction = {n: inputs[n] for n in moving}, {n: inputs[tangent(n)] for n in moving}
        values, slopes = jax.jvp(results, (point,), (direction,))
        return {**values, **{tangent(name): slopes[name] for name in moved}}

    return replace(
        phase,
        function=function,
        inputs={**phase.inputs, **{tangent(name): phase.inputs[name] for name in moving}},
        outputs={**phase.outputs, **{tangent(name): phase.outputs[name] for name in moved}},
        key=phase.key and (*phase.key, "forward"),
    )


def _pulling_back(
    phase: Phase, moving: Collection[str], pulled: Collection[str], with_values: bool
) -> Phase:
    def function(inputs: Mapping[str, Array], _: Modes) -> Arrays:
        def results(x: Arrays) -> tuple[Arrays, Arrays]:
            found = phase.function({n: x.get(n, inputs[n]) for n in phase.inputs}, "any")
            return {name: found[name] for name in pulled}, found

        point = {name: inputs[name] for name in moving}
        pull, values = jax.vjp(results, point, has_aux=True)[1:]
        (slopes,) = pull({name: inputs[cotangent(name)] for name in pulled})
        return {**(values if with_values else {}), **{cotangent(n): slopes[n] for n in moving}}

    inputs = {**phase.inputs, **{cotangent(name): phase.outputs[name] for name in pulled}}
    slopes = {cotangent(name): phase.inputs[name] for name in moving}
    return replace(
        phase,
        function=function,
        inputs=inputs,
        outputs={**(phase.outputs if with_values else {}), **slopes},
        parents={**phase.parents, **dict.fromkeys(slopes, tuple(inputs))},
        backend=Backend.STORED if phase.backend is Backend.TILED else phase.backend,
        key=phase.key and (*phase.key, "reverse"),
    )
