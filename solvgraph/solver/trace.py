"""Running a plan on JAX values: one case, and one path of it."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.errors import ModelError, Problem
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Number, Ref, is_condition
from solvgraph.nodes.operators import GRADIENT
from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver import newton, roots, slopes
from solvgraph.solver.plan import (
    HIDDEN,
    Assign,
    Block,
    Cycle,
    Recursion,
    Root,
    Step,
    make_plan,
    needed_nodes,
)
from solvgraph.solver.tensor import Tensor, apply, labels

Modes = Literal["none", "forward", "any"]
"""Which derivatives will be taken of a trace. Fewer are quicker to trace and to compile."""

RESIDUAL = 1e-7
"""What a solved cycle may leave, relative to its values, when it is evaluated once more."""


class Convergence(NamedTuple):
    iterations: Array
    residual: Array
    """Relative to the solution, or to 1 if that is smaller. NaN: there is no solution."""
    history: Array


class Traced(NamedTuple):
    values: dict[str, Array]
    cycles: dict[tuple[str, ...], Convergence]
    """By the members of each cycle or root. Within a recursion, its worst period."""


def trace(
    graph: Graph,
    leaves: Mapping[str, Any],
    outputs: tuple[str, ...],
    *,
    derivatives: Modes = "any",
    record: bool = False,
    hasty: bool = False,
) -> Traced:
    """Evaluate the outputs of a settled graph. A cycle without a solution gives NaN.

    `leaves` holds, in the shape of its axes, each input that is needed, the draw of each random
    node under its `draw_name`, and any other node whose value is already known. `record` keeps
    Newton's steps. With `hasty` a cycle that needs damping gives NaN too.
    """
    known = {
        name: Tensor(
            jnp.asarray(value, float), graph.nodes[name.removesuffix(f"{HIDDEN}draw")].axes
        )
        for name, value in leaves.items()
    }
    tracer = _Tracer(graph, known, frozenset(leaves), derivatives, record, hasty)
    tracer.run(make_plan(graph, outputs, leaves.keys()))
    return Traced({name: jnp.asarray(known[name].data, float) for name in outputs}, tracer.cycles)


@dataclass
class _Tracer:
    graph: Graph
    values: dict[str, Tensor]
    given: frozenset[str]
    derivatives: Modes
    record: bool = False
    hasty: bool = False
    time: str | None = None
    """The axis of which only one period is in sight."""
    cycles: dict[tuple[str, ...], Convergence] = field(default_factory=dict)

    def run(self, steps: Iterable[Step]) -> None:
        for step in steps:
            match step:
                case Assign():
                    value = self.evaluate(step.formula, step.optional)
                    self.values[step.name] = value.spread(self.graph, self.present(step.axes))
                case Cycle():
                    self._cycle(step)
                case Root():
                    self._root(step)
                case Recursion():
                    self._recursion(step)

    def present(self, axes: Axes) -> Axes:
        return tuple(axis for axis in axes if axis != self.time)

    def evaluate(self, expr: Expr, optional: bool = False) -> Tensor:
        if isinstance(expr, Ref):
            return self.values[expr.name]
        if isinstance(expr, Number):
            return Tensor(expr.value)
        if isinstance(expr, Labels):
            return labels(self.graph, expr.axis)
        assert isinstance(expr, Call), "settling has replaced all text"
        if expr.is_a(GRADIENT):
            return self._gradient(*expr.args)
        args = [
            self.evaluate(arg, optional or position in expr.function.optional)
            for position, arg in enumerate(expr.args)
        ]
        function, value = expr.function, expr.function.value
        if function.of_conditions and all(map(is_condition, expr.args)):
            value = function.of_conditions
        if self.derivatives != "none" and function.differentiable:
            value = function.differentiable
        if self.derivatives == "any" and optional and not function.selects:
            value = slopes.sealed(value, elementwise=not expr.takes)
        return apply(self.graph, expr, args, value)

    def _array(self, expr: Expr, axes: Axes) -> Array:
        return jnp.asarray(self.evaluate(expr).spread(self.graph, axes).data, float)

    def _after(self, block: Block, values: Mapping[str, Tensor]) -> "_Tracer":
        """A tracer that has run the block's body on these values."""
        inner = replace(self, values={**self.values, **values}, cycles={})
        inner.run(block.body)
        return inner

    def _seeing(self, block: Block, change: Callable[[Any], Any], mode: Modes) -> "_Tracer":
        """A tracer for the inside of a block, with what the block needs changed."""
        needs = ((name, self.values[name]) for name in block.needs)
        values = {n: t if t.is_constant else Tensor(change(t.data), t.axes) for n, t in needs}
        return replace(self, values=values, derivatives=mode)

    def _searching(self, block: Block) -> "_Tracer":
        """For the iterations, which are never differentiated."""
        return self._seeing(block, lax.stop_gradient, "forward")

    def _sealed(self, block: Block, converged: Array) -> "_Tracer":
        """For the derivatives, which a failure in a branch that is not taken must not spoil."""
        if not block.optional:
            return self._seeing(block, lambda data: data, self.derivatives)
        passes = jnp.any(converged)
        return self._seeing(block, lambda data: slopes.held_unless(passes, data), self.derivatives)

    def _cycle(self, cycle: Cycle) -> None:
        axes = [self.present(tear.axes) for tear in cycle.tears]
        sizes = [math.prod(self.graph.shape(each)) for each in axes]

        single = sizes == [1]

        def unpacked(x: Array) -> dict[str, Tensor]:
            parts = zip(cycle.tears, [x] if single else lax.split(x, sizes), axes, strict=True)
            return {t.name: Tensor(p.reshape(self.graph.shape(a)), a) for t, p, a in parts}

        def packed(parts: list[Any]) -> Array:
            return (
                jnp.reshape(parts[0], ()) if single else jnp.concatenate([*map(jnp.ravel, parts)])
            )

        def gap(tracer: _Tracer, x: Array) -> Array:
            return packed([tracer.values[name].data for name in cycle.images]) - x

        def residual(tracer: _Tracer) -> newton.Residual:
            return lambda x: gap(tracer._after(cycle, unpacked(x)), x)

        searching, tears = self._searching(cycle), zip(cycle.tears, axes, strict=True)
        start = packed([searching._array(tear.start or Number(0.0), own) for tear, own in tears])
        free = np.repeat([tear.start is None for tear in cycle.tears], sizes).reshape(start.shape)
        if self.hasty:
            found = newton.hasty_newton(residual(searching), start, free)
        else:
            found = newton.newton(residual(searching), start, free, self.record)
        x, inside = found.x, self._sealed(cycle, found.converged)
        if self.derivatives != "none":
            x = newton.differentiable(residual(inside), x)
        x = x * _poison(found.converged)
        solved = inside._after(cycle, unpacked(x))
        left = jnp.max(jnp.abs(gap(solved, x)) / jnp.maximum(jnp.abs(x), 1.0))
        self._adopt(cycle, solved, found, left)
        # The last step was not evaluated inside the loop, and may have crossed a jump.
        factor = _poison(left <= RESIDUAL)
        for name in cycle.members:
            self.values[name] = Tensor(self.values[name].data * factor, self.values[name].axes)

    def _root(self, root: Root) -> None:
        name, axes = root.unknown.name, self.present(root.unknown.axes)

        def equation(tracer: _Tracer, x: Array) -> Array:
            return tracer._after(root, {name: Tensor(x, axes)})._array(Ref(root.equation), axes)

        searching = self._searching(root)
        found, at_bound = roots.bracketed(
            lambda x: equation(searching, x),
            searching._array(root.bounds[0], axes),
            searching._array(root.bounds[1], axes),
            or_lower_bound=root.bounds[2] == Number(1.0),
            record=self.record,
        )
        x, inside = found.x, self._sealed(root, found.converged)
        if self.derivatives != "none":
            lower = inside._array(root.bounds[0], axes)
            x = roots.differentiable(
                lambda x: jnp.where(at_bound, x - lower, equation(inside, x)), x
            )
        solved = inside._after(root, {name: Tensor(x * _poison(found.converged), axes)})
        left = jnp.where(at_bound, 0.0, jnp.abs(solved.values[root.equation].data))
        self._adopt(root, solved, found, jnp.max(left * _poison(found.converged)))

    def _adopt(self, block: Block, solved: "_Tracer", found: newton.Solution, left: Array) -> None:
        self.values |= {n: value for n, value in solved.values.items() if n not in block.needs}
        report = Convergence(found.iterations, lax.stop_gradient(left), found.history)
        self.cycles |= {**solved.cycles, block.members: report}

    def _recursion(self, block: Recursion) -> None:
        period = replace(self, time=block.time)
        sliced = {name: period.present(self.values[name].axes) for name in block.by_period}
        lagged = {lag.name: period.present(lag.axes) for lag in block.lags}
        kept: dict[str, Axes] = {}

        def advance(before: dict[str, Array], now: dict[str, Array]) -> tuple[Any, Any]:
            axes = sliced | lagged
            done = period._after(block, {n: Tensor(v, axes[n]) for n, v in (before | now).items()})
            kept.update((name, done.values[name].axes) for name in block.members)
            following = {g.name: done._array(Ref(g.following), lagged[g.name]) for g in block.lags}
            return following, ({n: done._array(Ref(n), kept[n]) for n in kept}, done.cycles)

        _, (values, cycles) = lax.scan(
            advance,
            {lag.name: self._array(lag.initial, lagged[lag.name]) for lag in block.lags},
            {name: self._array(Ref(name), (block.time, *axes)) for name, axes in sliced.items()},
            length=self.graph.shape((block.time,))[0],
        )
        for name, stacked in values.items():
            value = Tensor(stacked, (block.time, *kept[name]))
            node = self.graph.nodes.get(name)
            self.values[name] = value.spread(self.graph, node.axes) if node else value
        for members, each in cycles.items():
            history = each.history[jnp.argmax(each.iterations)]
            self.cycles[members] = Convergence(each.iterations.max(), each.residual.max(), history)

    def _gradient(self, of: Expr, wrt: Expr) -> Tensor:
        """Evaluate the part of the graph between the two once more, differentiated."""
        if not (isinstance(of, Ref) and isinstance(wrt, Ref)):
            cause = "gradient is taken of, or by, a choice or the length of an axis"
            raise ModelError(Problem(cause, "Name a number that can move."))
        moved = self.graph.downstream([wrt.name]) - self.given - {wrt.name}
        fixed = {n for n in needed_nodes(self.graph, [of.name], self.given) if n not in moved}
        steps = make_plan(self.graph, (of.name,), fixed)
        point = self.values[wrt.name]

        def result(x: Array) -> Array:
            values = {**self.values, wrt.name: Tensor(x, point.axes)}
            inner = _Tracer(self.graph, values, self.given | {wrt.name}, "any")
            inner.run(steps)
            return inner._array(of, ())

        slope = jax.grad(result)(jnp.asarray(point.data, float))
        valid = jnp.isfinite(self.values[of.name].data) & (jnp.abs(slope) < STEEPEST)
        return Tensor(slope * _poison(valid), point.axes)


def _poison(valid: Array) -> Array:
    """A factor of 1 or NaN. Unlike a selection it spoils the derivatives too."""
    return jnp.where(valid, 1.0, jnp.nan)
