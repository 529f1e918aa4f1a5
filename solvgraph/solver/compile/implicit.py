"""Tracing cycles and roots, with the derivatives of the implicit function theorem."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.graph_spec.tree import Number, Ref
from solvgraph.solver.compile import bracket, nan_guards, newton
from solvgraph.solver.compile.plan import (
    Block,
    Cycle,
    Root,
)
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.tracer import Convergence, Modes, Tracer, poison

RESIDUAL = 1e-7
"""What a solved cycle may leave, relative to its values, when it is evaluated once more."""


def solve_cycle(tracer: Tracer, cycle: Cycle) -> None:
    axes = [tracer.present(tear.axes) for tear in cycle.tears]
    sizes = [math.prod(tracer.graph.shape(each)) for each in axes]

    single = sizes == [1]

    def unpacked(x: Array) -> dict[str, Tensor]:
        parts = zip(cycle.tears, [x] if single else lax.split(x, sizes), axes, strict=True)
        return {t.name: Tensor(p.reshape(tracer.graph.shape(a)), a) for t, p, a in parts}

    def packed(parts: list[Any]) -> Array:
        return jnp.reshape(parts[0], ()) if single else jnp.concatenate([*map(jnp.ravel, parts)])

    def gap(inner: Tracer, x: Array) -> Array:
        return packed([inner.values[name].data for name in cycle.images]) - x

    def residual(inner: Tracer) -> newton.Residual:
        return lambda x: gap(inner.after(cycle, unpacked(x)), x)

    searching, tears = _searching(tracer, cycle), zip(cycle.tears, axes, strict=True)
    start = packed([searching.array(tear.start or Number(0.0), own) for tear, own in tears])
    free = np.repeat([tear.start is None for tear in cycle.tears], sizes).reshape(start.shape)
    if tracer.hasty:
        found = newton.hasty_newton(residual(searching), start, free)
    else:
        found = newton.newton(residual(searching), start, free, tracer.record)
    x, inside = found.x, _sealed(tracer, cycle, found.converged)
    if tracer.derivatives != "none":
        x = newton.differentiable(residual(inside), x)
    x = x * poison(found.converged)
    solved = inside.after(cycle, unpacked(x))
    left = jnp.max(jnp.abs(gap(solved, x)) / jnp.maximum(jnp.abs(x), 1.0))
    _adopt(tracer, cycle, solved, found, left)
    # The last step was not evaluated inside the loop, and may have crossed a jump.
    factor = poison(left <= RESIDUAL)
    for name in cycle.members:
        tracer.values[name] = Tensor(tracer.values[name].data * factor, tracer.values[name].axes)


def solve_root(tracer: Tracer, root: Root) -> None:
    name, axes = root.unknown.name, tracer.present(root.unknown.axes)

    def equation(inner: Tracer, x: Array) -> Array:
        return inner.after(root, {name: Tensor(x, axes)}).array(Ref(root.equation), axes)

    searching = _searching(tracer, root)
    found, at_bound = bracket.bracketed(
        lambda x: equation(searching, x),
        searching.array(root.bounds[0], axes),
        searching.array(root.bounds[1], axes),
        or_lower_bound=root.bounds[2] == Number(1.0),
        record=tracer.record,
    )
    x, inside = found.x, _sealed(tracer, root, found.converged)
    if tracer.derivatives != "none":
        lower = inside.array(root.bounds[0], axes)
        x = bracket.differentiable(lambda x: jnp.where(at_bound, x - lower, equation(inside, x)), x)
    solved = inside.after(root, {name: Tensor(x * poison(found.converged), axes)})
    left = jnp.where(at_bound, 0.0, jnp.abs(solved.values[root.equation].data))
    _adopt(tracer, root, solved, found, jnp.max(left * poison(found.converged)))


def _adopt(
    tracer: Tracer, block: Block, solved: Tracer, found: newton.Iterate, left: Array
) -> None:
    tracer.values |= {n: value for n, value in solved.values.items() if n not in block.needs}
    report = Convergence(found.iterations, lax.stop_gradient(left), found.history)
    tracer.cycles |= {**solved.cycles, block.members: report}


def _seeing(tracer: Tracer, block: Block, change: Callable[[Any], Any], mode: Modes) -> Tracer:
    """A tracer for the inside of a block, with what the block needs changed."""
    needs = ((name, tracer.values[name]) for name in block.needs)
    values = {n: t if t.is_constant else Tensor(change(t.data), t.axes) for n, t in needs}
    return replace(tracer, values=values, derivatives=mode)


def _searching(tracer: Tracer, block: Block) -> Tracer:
    """For the iterations, which are never differentiated."""
    return _seeing(tracer, block, lax.stop_gradient, "forward")


def _sealed(tracer: Tracer, block: Block, converged: Array) -> Tracer:
    """For the derivatives, which a failure in a branch that is not taken must not spoil."""
    if not block.optional:
        return _seeing(tracer, block, lambda data: data, tracer.derivatives)
    passes = jnp.any(converged)
    return _seeing(
        tracer, block, lambda data: nan_guards.held_unless(passes, data), tracer.derivatives
    )
