"""Tracing cycles and roots, with the derivatives of the implicit function theorem."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.tree import Axes, Number, Ref, calls
from solvgraph.solver.compile import nan_guards
from solvgraph.solver.compile.deciding import holds_jump
from solvgraph.solver.compile.plan import Block, Cycle, Root
from solvgraph.solver.compile.root_finding import bracket, newton, starts, survey
from solvgraph.solver.compile.root_finding.convergence import Convergence, blank_history
from solvgraph.solver.compile.root_finding.feedback import Feedback
from solvgraph.solver.compile.tearing import named_members
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.term_sizes import with_factors
from solvgraph.solver.compile.tracer import Modes, Tracer, poison
from solvgraph.solver.outcome import Failure

BLUR = 1e-11
"""Solutions that differ by this share of their terms differ by rounding."""


def solve_cycle(tracer: Tracer, cycle: Cycle) -> None:
    if _solved_as_empty(tracer, cycle, cycle.tears):
        return
    searching = _Torn(_searching(tracer, cycle, "forward"), cycle)
    system, apart = searching.system, searching.apart
    start = searching.packed(
        [searching.tracer.evaluate(t.start or Number(0.0)) for t in cycle.tears]
    )
    free = np.repeat([tear.start is None for tear in cycle.tears], searching.sizes)
    # A linear cycle has one solution, which any start leads to.
    free &= not cycle.is_linear
    chooses = bool(free.all())
    surveys = chooses and _surveys(tracer, cycle)
    if tracer.hasty:
        found = starts.solve_hastily(system, start, chooses)
    else:
        free = free.reshape(-1, *(1,) * len(apart)) if len(free) > 1 else free.reshape(())
        found = starts.solve(system, start, free, chooses, surveys, tracer.record)
    x, inside = found.x, _Torn(_sealed(tracer, cycle, found.converged), cycle)
    if tracer.derivatives != "none":
        x = lax.custom_root(
            lambda x: inside.image(x, None) - x, x, lambda _, x: x, system.solve_tangent
        )
    x = x * poison(found.converged)
    solved = inside.after(x)
    image = inside.image_in(solved)
    # Without a solution no member has a value, even one that takes a branch without the tears.
    valid = newton.is_confirmed(system, x, image) if tracer.hasty else found.converged
    factor = Tensor(poison(valid), apart)
    for name in cycle.members:
        value = solved.values[name]
        solved.values[name] = Tensor(value.data * factor.aligned(value.axes), value.axes)
    failure = found.failure
    if not cycle.is_linear:
        # That a search ended on a flat spot says nothing of the cycle as a whole.
        failure = jnp.where(failure == Failure.SINGULAR, float(Failure.UNSOLVED), failure)
    findings = _findings(
        tracer,
        cycle,
        Tensor(jnp.where(found.converged, 0.0, failure), apart),
        searching.surveyed(found) if surveys else None,
    )
    left = jnp.max(jnp.abs(image - x) / jnp.maximum(jnp.abs(x), 1.0))
    _adopt(
        tracer,
        cycle,
        solved,
        Convergence(jnp.max(found.iterations), left, *findings, found.history),
    )


def solve_root(tracer: Tracer, root: Root) -> None:
    if _solved_as_empty(tracer, root, (root.unknown,)):
        return
    name, axes = root.unknown.name, tracer.laid_out(root.unknown.axes)

    def equation(inner: Tracer) -> bracket.Equation:
        return lambda x: inner.after(root, {name: Tensor(x, axes)}).array(Ref(root.equation), axes)

    searching, or_lower = _searching(tracer, root, "none"), root.bounds[2] == Number(1.0)
    lower, upper = (searching.array(bound, axes) for bound in root.bounds[:2])
    others = None
    if _surveys(tracer, root) and not or_lower:
        found, roots = survey.bracketed_everywhere(equation(searching), lower, upper, tracer.record)
        blur = jnp.broadcast_to(BLUR * (upper - lower), roots.shape)
        others = _Others(survey.distinct(roots[:, None], blur[:, None]), [roots])
    else:
        found = bracket.bracketed(equation(searching), lower, upper, or_lower, tracer.record)
    converged = found.failure == 0
    x, inside = found.x, _sealed(tracer, root, converged)
    if tracer.derivatives != "none":
        bound = inside.array(root.bounds[0], axes)
        x = bracket.differentiable(
            lambda x: jnp.where(found.at_bound, x - bound, equation(inside)(x)), x
        )
    solved = inside.after(root, {name: Tensor(x * poison(converged), axes)})
    left = jnp.where(found.at_bound, 0.0, jnp.abs(solved.values[root.equation].data))
    findings = _findings(tracer, root, Tensor(found.failure, axes), others)
    left = jnp.max(left * poison(converged))
    _adopt(tracer, root, solved, Convergence(found.evaluations, left, *findings, found.history))


def _solved_as_empty(tracer: Tracer, block: Block, unknowns: tuple[Node, ...]) -> bool:
    """Along a table without rows there is nothing to search for."""
    layouts = {each.name: tracer.laid_out(each.axes) for each in unknowns}
    if any(all(tracer.graph.shape(axes)) for axes in layouts.values()):
        return False
    empty = {n: Tensor(jnp.zeros(tracer.graph.shape(axes)), axes) for n, axes in layouts.items()}
    zero = jnp.zeros(())
    report = Convergence(zero, zero, zero, zero, jnp.zeros(0), blank_history(tracer.record))
    _adopt(tracer, block, tracer.after(block, empty), report)
    return True


@dataclass(frozen=True)
class _Others:
    """What a survey has found. Each array has the candidates along its first axis."""

    new: Array
    """Along the block's separate axes: whether this is a solution that no earlier one is."""
    named: list[Array]
    """The values of the `named_members`, along their own axes."""


@dataclass(frozen=True)
class _Torn:
    """A cycle as a function of its tears, laid out as `Feedback` takes them."""

    tracer: Tracer
    cycle: Cycle

    @cached_property
    def apart(self) -> Axes:
        return self.tracer.laid_out(self.cycle.apart)

    @cached_property
    def coupled(self) -> list[Axes]:
        axes = (self.tracer.present(tear.axes) for tear in self.cycle.tears)
        return [tuple(axis for axis in each if axis not in self.apart) for each in axes]

    @cached_property
    def sizes(self) -> list[int]:
        return [math.prod(self.tracer.graph.shape(each)) for each in self.coupled]

    @property
    def system(self) -> Feedback:
        return Feedback(self.image, sum(self.sizes))

    def packed(self, values: list[Tensor]) -> Array:
        graph = self.tracer.graph
        shape = graph.shape(self.apart)
        pairs = zip(values, self.coupled, strict=True)
        parts = [jnp.asarray(v.spread(graph, (*own, *self.apart)).data, float) for v, own in pairs]
        if self.sizes == [1]:
            return parts[0].reshape(shape)
        return jnp.concatenate([each.reshape(-1, *shape) for each in parts])

    def after(self, x: Array, zero: Array | None = None) -> Tracer:
        graph, cycle, values = self.tracer.graph, self.cycle, dict[str, Tensor]()
        if zero is not None:
            cycle, values = with_factors(graph, cycle, Tensor(zero, self.apart))
        parts = [x] if self.sizes == [1] else lax.split(x, self.sizes)
        for tear, part, own in zip(cycle.tears, parts, self.coupled, strict=True):
            value = Tensor(part.reshape(graph.shape((*own, *self.apart))), (*own, *self.apart))
            values[tear.name] = value.spread(graph, self.tracer.laid_out(tear.axes))
        return self.tracer.after(cycle, values)

    def image(self, x: Array, zero: Array | None) -> Array:
        return self.image_in(self.after(x, zero))

    def image_in(self, done: Tracer) -> Array:
        return self.packed([done.values[name] for name in self.cycle.images])

    def surveyed(self, found: starts.Solved) -> _Others:
        names = named_members(self.tracer.graph, self.cycle.members)
        zero = jnp.zeros(found.converged.shape)

        def examine(x: Array) -> tuple[Array, list[Array]]:
            def evaluate(zero: Array) -> tuple[Array, list[Array]]:
                done = self.after(x, zero)
                return self.image_in(done), [jnp.asarray(done.values[n].data) for n in names]

            _, terms, named = jax.jvp(evaluate, (zero,), (zero + 1,), has_aux=True)
            return jnp.where(jnp.abs(terms) < newton.FAR, jnp.abs(terms), 0.0), named

        chosen = jnp.where(found.converged, found.x, jnp.nan)
        candidates = jnp.concatenate([chosen[None], found.ends])
        terms, named = lax.map(examine, candidates)
        shape = (len(candidates), sum(self.sizes), *zero.shape)
        return _Others(
            survey.distinct(candidates.reshape(shape), BLUR * terms.reshape(shape)), named
        )


def _findings(
    tracer: Tracer, block: Block, failure: Tensor, others: _Others | None
) -> tuple[Array, Array, Array]:
    """The failure, the element and the solutions of a `Convergence`."""
    names = named_members(tracer.graph, block.members)
    axes = tracer.present(tracer.graph.nodes[names[0]].axes) if names else failure.axes
    if not axes and others is None:
        return failure.data, jnp.zeros(()), jnp.zeros(0)

    def flat(data: Array) -> Array:
        return jnp.ravel(Tensor(data, failure.axes).spread(tracer.graph, axes).data)

    failures = flat(failure.data)
    concern = 2.0 * (failures > 0)
    if others is not None:
        new = jax.vmap(flat)(others.new)
        concern = jnp.maximum(concern, jnp.sum(new, axis=0) > 1)
    positions = jnp.arange(len(failures), dtype=float)
    element = jnp.min(jnp.where(concern == jnp.max(concern), positions, jnp.inf))
    solutions = jnp.zeros(0)
    if others is not None:
        named = [each.reshape(len(new), -1) for each in others.named]
        solutions = survey.solutions_at(element, new, named)
    return jnp.max(jnp.where(positions == element, failures, 0.0)), element, solutions


def _surveys(tracer: Tracer, block: Block) -> bool:
    graph = tracer.graph
    # What the block reads counts too: a bond's yield is one number, and its cash flows are many.
    axes = [tracer.values[name].axes for name in block.needs]
    axes += [tracer.present(graph.nodes[name].axes) for name in block.members]
    return tracer.survey and all(math.prod(graph.shape(each)) <= survey.LARGEST for each in axes)


def _adopt(tracer: Tracer, block: Block, solved: Tracer, report: Convergence) -> None:
    tracer.values |= {n: value for n, value in solved.values.items() if n not in block.needs}
    report = report._replace(residual=lax.stop_gradient(report.residual))
    tracer.cycles |= {**solved.cycles, block.members: report}


def _seeing(tracer: Tracer, block: Block, change: Callable[[Any], Any], mode: Modes) -> Tracer:
    """A tracer for the inside of a block, with what the block needs changed."""
    needs = ((name, tracer.values[name]) for name in block.needs)
    values = {n: t if t.is_constant else Tensor(change(t.data), t.axes) for n, t in needs}
    return replace(tracer, values=values, derivatives=mode)


def _searching(tracer: Tracer, block: Block, mode: Modes) -> Tracer:
    """For the iterations, which are never differentiated."""
    inside = _seeing(tracer, block, lax.stop_gradient, mode)
    return replace(inside, survey=False, vectorises=_vectorises(tracer, block))


def _vectorises(tracer: Tracer, block: Block) -> bool:
    """Only where that gains much, and where no jump inside the block could turn on a last bit."""
    graph = tracer.graph
    if not (tracer.hasty or tracer.innermost) or any(holds_jump(graph, n) for n in block.members):
        return False
    formulas = (each for name in block.members for each in graph.nodes[name].formulas)
    return any(each.function.vectorised for formula in formulas for each in calls(formula))


def _sealed(tracer: Tracer, block: Block, converged: Array) -> Tracer:
    """For the derivatives, which a failure in a branch that is not taken must not spoil."""
    if not block.optional:
        return _seeing(tracer, block, lambda data: data, tracer.derivatives)
    passes = jnp.any(converged)
    return _seeing(
        tracer, block, lambda data: nan_guards.held_unless(passes, data), tracer.derivatives
    )
