"""A part of a graph, compiled for a tile of paths and for derivatives in several directions.

Arrays are dual, as in `moments`. One whose first axis has length one does not move.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.cache_key import bare, cache_key
from solvgraph.solver.compile.backend.compile_locks import turn_at
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.plan import draw_name, needed_nodes
from solvgraph.solver.compile.trace import trace
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.outcome import CycleReport, Failure
from solvgraph.solver.simulation.copula import Copula, rows_of
from solvgraph.solver.ways import Backend, takes, thresholds

Duals = Mapping[str, Floats]
Cycles = dict[tuple[str, ...], Floats]
"""By members, the most iterations and the largest residual on any path."""


@dataclass(frozen=True)
class Kernel:
    graph: Graph
    outputs: tuple[str, ...]
    still: tuple[str, ...]
    moving: tuple[str, ...]
    """With `still`, the given values that all paths share."""
    copulas: tuple[Copula, ...] = ()

    @classmethod
    def of(
        cls, graph: Graph, outputs: tuple[str, ...], known: Duals, copulas: tuple[Copula, ...] = ()
    ) -> "Kernel":
        """For values like `known`, which also holds the factor of each copula that has one."""
        given = [name for name in needed_nodes(graph, outputs, known) if name in known]
        still = tuple(name for name in given if len(known[name]) == 1)
        moving = tuple(name for name in given if len(known[name]) > 1)
        return cls(graph, outputs, still, moving, tuple(c for c in copulas if c.name in known))

    def bare(self, by_path: Collection[str]) -> "Kernel":
        """The same with only what may go into compiled code, and so into its cache key."""
        given = (name for name in self.graph.nodes if name in by_path or draw_name(name) in by_path)
        read = self.graph.upstream((*self.outputs, *given))
        return replace(self, graph=bare(self.graph, (n for n in self.graph.nodes if n in read)))

    def shared(self, known: Duals) -> tuple[Any, ...]:
        """The shared values packed, which makes each call cheaper."""

        def packed(names: tuple[str, ...]) -> Floats:
            rows = [known[name].reshape(len(known[name]), -1) for name in names]
            return np.hstack(rows) if rows else np.zeros((1, 0))

        return packed(self.still), packed(self.moving), [known[c.name] for c in self.copulas]

    def __call__(
        self, shared: tuple[Any, ...], by_path: Duals, width: int = 1
    ) -> tuple[dict[str, Floats], Cycles]:
        """`by_path` and the results have a last axis of `width` paths."""
        leaves, structure = jax.tree.flatten((*shared, dict(by_path)))
        with turn_at(self):
            function = _compiled(self, structure, tuple(leaf.shape for leaf in leaves), width)
        values, cycles = function(*leaves)
        return _on_host(values), _on_host(cycles)

    def _paths(self, arguments: Any, width: int, mode: Modes) -> tuple[Any, Any]:
        still, moving, factors, by_path = arguments
        shared = Packing.of(self.graph, self.still).split(still)
        shared |= Packing.of(self.graph, self.moving).split(moving)
        for copula, factor in zip(self.copulas, factors, strict=True):
            rows = {draw_name(name): at for name, at in rows_of(self.graph, copula).items()}
            joined = factor @ jnp.vstack([by_path[name].reshape(-1, width) for name in rows])
            by_path |= {name: joined[at].reshape(by_path[name].shape) for name, at in rows.items()}

        def path(own: dict[str, Array]) -> tuple[Any, Any]:
            traced = trace(self.graph, shared | own, self.outputs, derivatives=mode)
            cycles = traced.cycles.items()
            return traced.values, {
                key: jnp.array([c.iterations, c.residual, c.failure]) for key, c in cycles
            }

        values, cycles = jax.vmap(path, -1, -1, axis_size=width)(by_path)
        return values, {members: report.max(axis=-1) for members, report in cycles.items()}


def _on_host(arrays: Mapping[Any, Array]) -> dict[Any, Floats]:
    return {key: np.asarray(array) for key, array in arrays.items()}


def worst(*reports: Cycles) -> Cycles:
    merged: Cycles = {}
    for members, report in (pair for each in reports for pair in each.items()):
        merged[members] = np.maximum(merged.get(members, report), report)
    return merged


def as_cycles(reports: Cycles) -> tuple[CycleReport, ...]:
    return tuple(
        CycleReport(members, int(iterations), float(residual), failure=Failure(int(failure)))
        for members, (iterations, residual, failure) in reports.items()
    )


@lru_cache(maxsize=256)
def _compiled(
    kernel: Kernel, structure: Any, shapes: tuple[tuple[int, ...], ...], width: int
) -> Callable[..., Any]:
    kernel = kernel.bare(jax.tree.unflatten(structure, shapes)[-1])
    moves = [position for position, shape in enumerate(shapes) if shape[0] > 1]

    def function(*duals: Array) -> tuple[Any, Any]:
        def at(*moved: Array) -> tuple[Any, Any]:
            leaves = {i: dual[0] for i, dual in enumerate(duals)} | dict(
                zip(moves, moved, strict=True)
            )
            arguments = jax.tree.unflatten(structure, leaves.values())
            return kernel._paths(arguments, width, "forward" if moves else "none")

        if not moves:
            values, cycles = at()
            return {name: value[None] for name, value in values.items()}, cycles
        point = [duals[position][0] for position in moves]
        values, slopes, cycles = jax.vmap(
            lambda direction: jax.jvp(at, point, direction, has_aux=True), out_axes=(None, 0, None)
        )([duals[position][1:] for position in moves])
        return {n: jnp.concatenate([v[None], slopes[n]]) for n, v in values.items()}, cycles

    key = cache_key(kernel, str(structure), width)
    fused = takes("fused paths", width >= thresholds().fused_paths)
    backend = Backend.FUSED if fused else Backend.KERNEL
    return runner(function, *map(np.zeros, shapes), backend=backend, key=key)
