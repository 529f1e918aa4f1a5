"""Tracing a recursion as one scan over its periods."""

from dataclasses import replace
from typing import Any

from jax import Array, lax

from solvgraph.graph_spec.tree import Axes, Ref
from solvgraph.solver.compile.plan import (
    Recursion,
)
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.tracer import Tracer


def run_recursion(tracer: Tracer, block: Recursion) -> None:
    period = replace(tracer, time=block.time)
    sliced = {name: period.present(tracer.values[name].axes) for name in block.by_period}
    lagged = {lag.name: period.present(lag.axes) for lag in block.lags}
    kept: dict[str, Axes] = {}

    def advance(before: dict[str, Array], now: dict[str, Array]) -> tuple[Any, Any]:
        axes = sliced | lagged
        done = period.after(block, {n: Tensor(v, axes[n]) for n, v in (before | now).items()})
        kept.update((name, done.values[name].axes) for name in block.members)
        following = {g.name: done.array(Ref(g.following), lagged[g.name]) for g in block.lags}
        return following, ({n: done.array(Ref(n), kept[n]) for n in kept}, done.cycles)

    _, (values, cycles) = lax.scan(
        advance,
        {lag.name: tracer.array(lag.initial, lagged[lag.name]) for lag in block.lags},
        {name: tracer.array(Ref(name), (block.time, *axes)) for name, axes in sliced.items()},
        length=tracer.graph.shape((block.time,))[0],
        reverse=block.backward,
    )
    for name, stacked in values.items():
        value = Tensor(stacked, (block.time, *kept[name]))
        node = tracer.graph.nodes.get(name)
        tracer.values[name] = value.spread(tracer.graph, node.axes) if node else value
    tracer.cycles |= {members: each.worst_period() for members, each in cycles.items()}
