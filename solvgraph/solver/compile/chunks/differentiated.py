"""The derivatives of a pipeline, each of which is a pipeline again.

JAX differentiates each phase, and the chain rule between the phases is written out here. Going
backward, a phase computes its chunk once more, so no chunk's intermediate values are ever kept.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

import jax
from jax import Array

from solvgraph.graph_spec.graph import HIDDEN
from solvgraph.solver.compile.chunks.phase import COTANGENT, Phase
from solvgraph.solver.compile.chunks.pipeline import Pipeline
from solvgraph.solver.compile.tracer import Modes

Arrays = dict[str, Array]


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


def reverse_mode(
    pipeline: Pipeline, moving: Iterable[str], of: Iterable[str]
) -> tuple[Pipeline, Pipeline]:
    """The way there, and the way back from a cotangent of each of `of` to those of the moving."""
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
    return replace(pipeline, phases=there), replace(pipeline, phases=tuple(back))


def _moved(phase: Phase, active: set[str]) -> list[str]:
    return [name for name, reads in phase.reads.items() if not active.isdisjoint(reads)]


def _read(phase: Phase, outputs: Iterable[str], active: set[str]) -> list[str]:
    read = active & set().union(*(phase.reads[name] for name in outputs))
    return [name for name in phase.inputs if name in read]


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
        reads={**(phase.reads if with_values else {}), **dict.fromkeys(slopes, frozenset(inputs))},
        key=phase.key and (*phase.key, "reverse"),
    )
