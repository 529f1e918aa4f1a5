"""Evaluating formulas on JAX values."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal

import jax
import jax.numpy as jnp
from jax import Array, lax

from solvgraph.errors import ModelError
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.shapes import result_axes
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Number, Ref, is_condition
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import AT, GRADIENT
from solvgraph.nodes.switch import STEEPEST, vertical_in
from solvgraph.solver.compile import nan_guards
from solvgraph.solver.compile.backend.kernel_substitutes import stored
from solvgraph.solver.compile.deciding import decides, is_deciding
from solvgraph.solver.compile.gradient import slopes_at_switches
from solvgraph.solver.compile.ieee import Arithmetic
from solvgraph.solver.compile.plan import (
    Assign,
    Block,
    Step,
    make_plan,
    needed_nodes,
)
from solvgraph.solver.compile.root_finding.convergence import Convergence
from solvgraph.solver.compile.shared_traces import traced_once
from solvgraph.solver.compile.tensor import Tensor, apply, ending_with, labels

Modes = Literal["none", "forward", "any"]
"""Which derivatives will be taken of a trace. Fewer are quicker to trace and to compile."""
MANY_READERS = 4
REPEATS = 8


@dataclass
class Tracer:
    """The values that are known so far. Each step adds its own."""

    graph: Graph
    values: dict[str, Tensor]
    given: frozenset[str]
    derivatives: Modes
    run_block: "Callable[[Tracer, Block], None]"
    record: bool = False
    hasty: bool = False
    survey: bool = False
    compiles: bool = True
    """XLA will compile the trace, and must be kept from rearranging what decides a jump."""
    vectorises: bool = False
    """It traces the iterations of a solver on many rows, and leaves their last bits open."""
    innermost: str | None = None
    """The axis of a chunk's rows. It comes last in each array, so that all loops run along it."""
    scanned: Axes = ()
    """The axes of which only one period is in sight."""
    shared: frozenset[str] = frozenset()
    """The nodes of a large period that so many others read that they are worth storing."""
    cycles: dict[tuple[str, ...], Convergence] = field(default_factory=dict)
    arithmetic: Arithmetic = field(default_factory=Arithmetic)

    def run(self, steps: Iterable[Step]) -> None:
        for step in steps:
            if isinstance(step, Assign):
                deciding = is_deciding(self.graph, step.name)
                value = self.evaluate(step.formula, step.optional, deciding)
                if self.hasty and self._is_worth_storing(step.name, value):
                    value = Tensor(self.arithmetic.stored(value.data), value.axes)
                if step.name in self.shared:
                    value = Tensor(stored(value.data), value.axes)
                self.values[step.name] = value.spread(self.graph, self.laid_out(step.axes))
            else:
                self.run_block(self, step)

    def _is_worth_storing(self, name: str, value: Tensor) -> bool:
        """In a batch, XLA would compute a value of each row anew for each of its readers."""
        by_row = getattr(value.data, "batch_dim", None) is not None
        if not by_row or value.axes or self.derivatives != "none" or name not in self.graph.nodes:
            return False
        return bool(self.graph.edges.out_degree(name) >= MANY_READERS)

    def present(self, axes: Axes) -> Axes:
        return tuple(axis for axis in axes if axis not in self.scanned)

    def laid_out(self, axes: Axes) -> Axes:
        """Those that are present, in the order in which arrays have them."""
        return ending_with(self.innermost, self.present(axes))

    def evaluate(self, expr: Expr, optional: bool = False, deciding: bool = False) -> Tensor:
        """An `optional` value may lie in a branch not taken, a `deciding` one ahead of a jump."""
        if isinstance(expr, Ref):
            return self.values[expr.name]
        if isinstance(expr, Number):
            return Tensor(expr.value)
        if isinstance(expr, Labels):
            return labels(self.graph, expr.axis)
        assert isinstance(expr, Call), "specialising has replaced all text"
        if expr.is_a(GRADIENT):
            return self._gradient(*expr.args)
        args = [
            self.evaluate(
                arg, optional or at in expr.function.optional, deciding or decides(expr, at)
            )
            for at, arg in enumerate(expr.args)
        ]
        if self.innermost and self.derivatives == "none":
            args = self._stored_where_repeated(expr, args)
        function, value = expr.function, expr.function.value
        if function.of_conditions and all(map(is_condition, expr.args)):
            value = function.of_conditions
        if self.derivatives != "none" and function.differentiable:
            value = function.differentiable
        if self.vectorises and function.vectorised:
            value = function.vectorised
        elif self.compiles and not self.vectorises and (deciding or _jumps(function)):
            value = self.arithmetic.as_written(expr, value)
        # A lookup multiplies by nothing, and a seal would copy its table for every label.
        seals = self.derivatives == "any" and optional and not (function.selects or expr.is_a(AT))
        is_shared = function.kind != "registered" and (expr.is_a(AT) or not expr.takes)
        if not self.compiles and is_shared and (seals or not isinstance(value, jnp.ufunc)):
            value = partial(traced_once, value, seals, expr.is_a(AT))
        elif seals:
            value = nan_guards.sealed(value, elementwise=not expr.takes)
        return apply(self.graph, expr, args, value, self.innermost, self.compiles)

    def _stored_where_repeated(self, call: Call, args: list[Tensor]) -> list[Tensor]:
        """XLA would compute a value of each row anew for each element that it is spread over."""
        axes = result_axes(call, [arg.axes for arg in args])
        # A gather is not vectorised, nor would the formula of its labels be.
        repeats = 1 if call.is_a(AT) and len(axes) > 1 else REPEATS
        most = math.prod(self.graph.shape(axes)) / repeats

        def kept(expr: Expr, arg: Tensor) -> Tensor:
            if arg.is_constant or self.innermost not in arg.axes or arg.data.size > most:
                return arg
            is_given = isinstance(expr, Ref) and expr.name in self.given
            return arg if is_given else Tensor(stored(arg.data), arg.axes)

        return list(map(kept, call.args, args))

    def array(self, expr: Expr, axes: Axes) -> Array:
        return jnp.asarray(self.evaluate(expr).spread(self.graph, axes).data, float)

    def after(self, block: Block, values: Mapping[str, Tensor]) -> "Tracer":
        """A tracer that has run the block's body on these values."""
        inner = replace(self, values={**self.values, **values}, cycles={})
        inner.run(block.body)
        return inner

    def _gradient(self, of: Expr, wrt: Expr) -> Tensor:
        """Evaluate the part of the graph between the two once more, differentiated."""
        if not (isinstance(of, Ref) and isinstance(wrt, Ref)):
            raise ModelError.of("gradient_of_setting")
        moved = self.graph.downstream([wrt.name]) - self.given - {wrt.name}
        needed = needed_nodes(self.graph, [of.name], self.given)
        fixed = {name for name in needed if name not in moved and name in self.values}
        steps = make_plan(self.graph, (of.name,), fixed)
        node, axes = self.graph.nodes[wrt.name], self.values[wrt.name].axes
        point = jnp.asarray(self.values[wrt.name].data, float)
        if not point.size:
            return Tensor(point, axes)

        def result(x: Array, known: Mapping[str, Tensor]) -> Array:
            values = {**self.values, **known, wrt.name: Tensor(x, axes)}
            given = self.given | {wrt.name}
            inner = Tracer(self.graph, values, given, "any", self.run_block, compiles=self.compiles)
            inner.run(steps)
            return inner.array(of, ())

        plain, value = jax.grad(result)(point, {}), self.array(of, ())
        read = {n: self.values[n] for n in needed_nodes(self.graph, [of.name], fixed) if n in fixed}
        read = {name: each for name, each in read.items() if not each.is_constant}
        held = {name: Tensor(lax.stop_gradient(x.data), x.axes) for name, x in read.items()}
        ends = node.minimum, node.maximum
        slope, corrected = slopes_at_switches(
            lambda x: result(x, held), *lax.stop_gradient((point, value, plain)), ends
        )
        if self.derivatives != "none":
            # A slope that had to be corrected has no derivative of its own.
            steep = sum(jnp.nansum(vertical_in(each.data)) for each in read.values())
            slope = jnp.where(corrected, slope + steep, plain)
        return Tensor(slope * poison(jnp.isfinite(value) & (jnp.abs(slope) < STEEPEST)), axes)


def _jumps(function: Function) -> bool:
    return function.jumps or function.stands_for_jump


def poison(valid: Array) -> Array:
    """A factor of 1 or NaN. Unlike a selection it spoils the derivatives too."""
    return jnp.where(valid, 1.0, jnp.nan)
