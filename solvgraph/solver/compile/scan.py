"""Tracing a recursion as one scan over its periods."""

import math
from collections import Counter
from dataclasses import replace
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.graph_spec.tree import Axes, Number, Ref, references
from solvgraph.solver.compile.plan import Assign, Recursion, Total
from solvgraph.solver.compile.tensor import Tensor
from solvgraph.solver.compile.tracer import Tracer

STORED_WIDTH, STORED_READERS = 512, 3
"""From so many elements in a period and so many readers, a node is stored."""


def run_recursion(tracer: Tracer, block: Recursion) -> None:
    period = replace(tracer, scanned=(*tracer.scanned, block.time), shared=_shared(tracer, block))
    sliced = {name: period.laid_out(tracer.values[name].axes) for name in block.by_period}
    lagged = {lag.name: period.laid_out(lag.axes) for lag in block.lags}
    kept: dict[str, Axes] = {}

    def advance(state: Any, inputs: Any) -> tuple[Any, Any]:
        (before, totals), (now, is_first) = state, inputs
        axes = sliced | lagged
        done = period.after(block, {n: Tensor(v, axes[n]) for n, v in (before | now).items()})
        kept.update((name, done.values[name].axes) for name in block.members)
        following = {g.name: done.array(Ref(g.following), lagged[g.name]) for g in block.lags}
        totals = [
            _carried(each, so_far, done.array(Ref(each.term), each.axes), is_first, block.backward)
            for each, so_far in zip(block.totals, totals, strict=True)
        ]
        return (following, totals), ({n: done.array(Ref(n), kept[n]) for n in kept}, done.cycles)

    # On the way back a large period is quicker to compute again than to store and fetch.
    recomputes = block.is_large and tracer.derivatives == "any"
    step = jax.checkpoint(advance, prevent_cse=False) if recomputes else advance
    length = tracer.graph.shape((block.time,))[0]
    initial = {lag.name: tracer.array(lag.initial, lagged[lag.name]) for lag in block.lags}
    neutral = [
        tracer.array(Number(each.reduction.neutral or 0.0), each.axes) for each in block.totals
    ]
    series = {name: tracer.array(Ref(name), (block.time, *axes)) for name, axes in sliced.items()}
    starts = np.arange(length) == (length - 1 if block.backward else 0)
    (_, totals), (values, cycles) = lax.scan(
        step, (initial, neutral), (series, starts), reverse=block.backward
    )
    for each, total in zip(block.totals, totals, strict=True):
        tracer.values[each.name] = Tensor(total, each.axes)
    for name, stacked in values.items():
        value = Tensor(stacked, (block.time, *kept[name]))
        node = tracer.graph.nodes.get(name)
        tracer.values[name] = (
            value.spread(tracer.graph, tracer.laid_out(node.axes)) if node else value
        )
    tracer.cycles |= {members: each.worst_period() for members, each in cycles.items()}


def _shared(tracer: Tracer, block: Recursion) -> frozenset[str]:
    if not block.is_large or tracer.derivatives != "none":
        return frozenset()
    steps = [step for step in block.body if isinstance(step, Assign)]
    readers = Counter(name for step in steps for name in references(step.formula))
    (length,) = tracer.graph.shape((block.time,))
    wide = (s for s in steps if math.prod(tracer.graph.shape(s.axes)) >= STORED_WIDTH * length)
    return frozenset(step.name for step in wide if readers[step.name] >= STORED_READERS)


def _carried(total: Total, so_far: Array, term: Array, is_first: Array, backward: bool) -> Any:
    combined = total.reduction.combine(*((term, so_far) if backward else (so_far, term)))
    return jnp.where(is_first, term, combined) if total.reduction.neutral is None else combined
