"""Compiled tile functions: their values, with derivatives in some directions, or pulled back.

Arrays are dual, as in `moments`. One whose first axis has length one does not move.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.compile_locks import turn_at
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.outcome import CycleReport, Failure
from solvgraph.solver.simulation.copula import Copula
from solvgraph.solver.simulation.stages import Simulation
from solvgraph.solver.simulation.tile_function import Members, TileFunction, tile_function
from solvgraph.solver.ways import Backend, takes

Duals = Mapping[str, Floats]
Cycles = dict[Members, CycleReport]
Shared = list[tuple[tuple[bool, ...], Floats, Floats, list[Floats]]]
"""For each part: which shared values move, those that do not and do, and the copulas' factors."""


@dataclass(frozen=True)
class _Part:
    function: TileFunction
    names: Mapping[str, str]
    """The real name of each of the function's nodes."""
    outputs: tuple[str, ...]
    copulas: tuple[Copula, ...]

    @cached_property
    def shared(self) -> list[str]:
        return [self.names[name] for name in self.function.shared]

    def paths(self, tile: Mapping[str, Floats]) -> list[Floats]:
        return [tile[self.names[name]] for name in self.function.by_path]


@dataclass(frozen=True, eq=False)
class Kernel:
    """Some nodes on a tile of paths. Uses of one module are parts that share their code."""

    parts: tuple[_Part, ...]

    @staticmethod
    def of(simulation: Simulation, outputs: tuple[str, ...], known: Collection[str]) -> "Kernel":
        """`known` names the shared values, and each copula that has a factor."""
        return _kernel(simulation, outputs, frozenset(known))

    @cached_property
    def reads(self) -> list[str]:
        """The shared values that it needs."""
        return list(dict.fromkeys(name for part in self.parts for name in part.shared))

    @cached_property
    def needs(self) -> list[str]:
        """Those, and the factors of its copulas."""
        return [*self.reads, *(each.name for part in self.parts for each in part.copulas)]

    @cached_property
    def sizes(self) -> dict[str, int]:
        """The elements of each output on one path."""
        return {
            name: Packing.of(part.function.graph, [own]).size
            for part in self.parts
            for name, own in zip(part.outputs, part.function.outputs, strict=True)
        }

    @cached_property
    def numbers(self) -> int:
        """About how many numbers one path holds at a time."""
        return max(_numbers_held(part.function) for part in self.parts)

    def shared(self, known: Duals) -> Shared:
        """The shared values packed, which makes each call cheaper."""

        def packed(names: list[str], moves: bool) -> Floats:
            own = (known[name] for name in names if (len(known[name]) > 1) == moves)
            rows = [each.reshape(len(each), -1) for each in own]
            return np.hstack(rows) if rows else np.zeros((1, 0))

        return [
            (
                tuple(len(known[name]) > 1 for name in part.shared),
                packed(part.shared, False),
                packed(part.shared, True),
                [known[each.name] for each in part.copulas],
            )
            for part in self.parts
        ]

    def __call__(
        self, shared: Shared, tile: Mapping[str, Floats], width: int
    ) -> tuple[dict[str, Floats], Cycles]:
        """The tile and the dual results have a last axis of `width` paths."""
        values, cycles = dict[str, Floats](), Cycles()
        for part, (moves, still, moving, factors) in zip(self.parts, shared, strict=True):
            depths = tuple(len(each) for each in (moving, *factors))
            with turn_at(part.function):
                function = _forward(part.function, width, moves, depths)
            found, reports = function(still, moving, factors, part.paths(tile))
            values.update(zip(part.outputs, map(np.asarray, found), strict=True))
            for members, report in reports.items():
                named = _report(part, members, *np.asarray(report).tolist())
                cycles[named.nodes] = named
        return values, cycles

    def pulled_back(
        self,
        shared: Shared,
        weights: Mapping[str, Sequence[Floats]],
        tile: Mapping[str, Floats],
        count: int,
        width: int,
        moving: Collection[str],
    ) -> list[Floats]:
        """For each part the slopes of a sum over the first `count` paths, packed for `slopes_in`.

        An output x with the weights a, b, c adds a·x + b·(x − c)²/2 to that sum, and b and c may
        be left out. The shared values must not move in any direction.
        """
        found = []
        for part, (_, still, _, factors) in zip(self.parts, shared, strict=True):
            moves = tuple(name in moving for name in part.shared)
            own = [list(weights[name]) for name in part.outputs]
            if not any(each[0].any() or each[1:] for each in own):
                found.append(np.zeros(_split(part.function, moves)[1].size))
                continue
            with turn_at(part.function):
                function = _backward(part.function, width, moves, tuple(map(len, own)))
            found.append(np.asarray(function(still, factors, part.paths(tile), own, float(count))))
        return found

    def slopes_in(self, packed: Sequence[Floats], moving: Collection[str]) -> dict[str, Floats]:
        """By shared value. Results of `pulled_back` may have been stacked along a first axis."""
        slopes: dict[str, Floats] = {}
        for part, rows in zip(self.parts, packed, strict=True):
            packing = part.function.packing.renamed(part.names.__getitem__)
            own = packing.only(name for name in part.shared if name in moving)
            for name, slope in own.views(rows).items():
                slopes[name] = slopes[name] + slope if name in slopes else slope
        return slopes


def worst(*reports: Cycles) -> Cycles:
    """For each cycle, the most iterations and the largest residual in any of these reports."""
    merged: Cycles = {}
    for members, new in (pair for each in reports for pair in each.items()):
        if old := merged.get(members):
            residual = float(np.maximum(old.residual, new.residual))
            iterations, failure = max(old.iterations, new.iterations), max(old.failure, new.failure)
            merged[members] = CycleReport(members, iterations, residual, failure=failure)
        else:
            merged[members] = new
    return merged


def _report(
    part: _Part, members: Members, iterations: float, residual: float, failure: float
) -> CycleReport:
    real = set(map(part.names.__getitem__, members))
    nodes = tuple(name for name in part.names.values() if name in real)
    return CycleReport(nodes, int(iterations), residual, failure=Failure(int(failure)))


@lru_cache(maxsize=128)
def _kernel(simulation: Simulation, outputs: tuple[str, ...], known: frozenset[str]) -> Kernel:
    graph = simulation.graph

    def part(own: Sequence[str]) -> _Part:
        behind = graph.upstream(own)
        joined = [c for c in simulation.copulas if c.name in known and behind & {*c.members}]
        members = [each.members for each in joined]
        function, names = tile_function(graph, own, known, simulation.supplied, members)
        place = {name: at for at, name in enumerate(graph.nodes)}
        names = dict(sorted(names.items(), key=lambda pair: place.get(pair[1], 0)))
        return _Part(function, names, tuple(own), tuple(joined))

    alike = defaultdict(list)
    if len(by_use := _by_use(simulation, outputs)) > 1:
        for each in map(part, by_use):
            alike[each.function].append(each)
    twins = [each for parts in alike.values() if len(parts) > 1 for each in parts]
    takes("shared code", twins)
    rest = [name for name in outputs if not any(name in each.outputs for each in twins)]
    return Kernel((*twins, *([part(rest)] if rest else ())))


def _by_use(simulation: Simulation, outputs: tuple[str, ...]) -> list[list[str]]:
    """The outputs, grouped by the outermost uses of repeated modules that vary behind them."""
    graph, uses = simulation.graph, defaultdict(list)
    for name, module in graph.modules.items():
        uses[module.model].append(f"{name}.")
    repeated = sorted((name for each in uses.values() if len(each) > 1 for name in each), key=len)
    groups = defaultdict(list)
    for output in outputs if repeated else ():
        behind = graph.upstream([output]) & simulation.varying
        found = (next((use for use in repeated if name.startswith(use)), "") for name in behind)
        groups[frozenset(found) - {""}].append(output)
    return list(groups.values())


def _numbers_held(function: TileFunction) -> int:
    """Of a projection only one period exists at a time, besides its draws and its results.

    Those are read or written once, and so count a quarter.
    """
    graph: Graph = function.graph
    draft, whole = Draft.of(graph, function.outputs), (*function.by_path, *function.outputs)
    varying = graph.downstream(function.by_path) & draft.nodes.keys()

    def in_a_period(axes: Sequence[str]) -> int:
        return math.prod(graph.shape(tuple(a for a in axes if not graph.axis(a).is_time)))

    held = sum(in_a_period(graph.nodes[name].axes) for name in varying)
    held += max(map(in_a_period, draft.arrays(varying)), default=1)
    return held + sum(draft.size(graph.nodes[name].axes) for name in whole) // 4


def _split(function: TileFunction, moves: Sequence[bool]) -> tuple[Packing, Packing]:
    """The shared values that do not move, and those that do."""
    pairs = list(zip(function.shared, moves, strict=True))
    still, moving = (function.packing.only(n for n, m in pairs if m == x) for x in (False, True))
    return still, moving


def _zeros(function: TileFunction, names: Sequence[str], *last: int) -> list[Floats]:
    graph = function.graph
    return [np.zeros((*graph.shape(graph.nodes[name].axes), *last)) for name in names]


def _factors(function: TileFunction, depths: Sequence[int]) -> list[Floats]:
    sizes = (Packing.of(function.graph, draws).size for draws in function.copulas)
    return [np.zeros((depth, size, size)) for depth, size in zip(depths, sizes, strict=False)]


@lru_cache(maxsize=256)
def _forward(
    function: TileFunction, width: int, moves: tuple[bool, ...], depths: tuple[int, ...]
) -> Callable[..., Any]:
    """`depths` are the lengths of the moving values' dual axis, and of each factor's."""
    fixed, moved = _split(function, moves)

    def evaluate(still: Array, moving: Array, factors: list[Array], paths: list[Array]) -> Any:
        duals = dict(enumerate((moving, *factors)))
        active = {at: dual for at, dual in duals.items() if len(dual) > 1}

        def at(point: dict[int, Array]) -> Any:
            vector, *joining = (point.get(at, dual[0]) for at, dual in duals.items())
            shared = fixed.split(still[0]) | moved.split(vector)
            return function(shared, joining, paths, width, "forward" if active else "none")

        if not active:
            values, cycles = at({})
            return [each[None] for each in values], cycles
        point = {at: dual[0] for at, dual in active.items()}
        values, slopes, cycles = jax.vmap(
            lambda direction: jax.jvp(at, [point], [direction], has_aux=True),
            out_axes=(None, 0, None),
        )({at: dual[1:] for at, dual in active.items()})
        return [
            jnp.concatenate([x[None], dx]) for x, dx in zip(values, slopes, strict=True)
        ], cycles

    return runner(
        evaluate,
        np.zeros((1, fixed.size)),
        np.zeros((depths[0], moved.size)),
        _factors(function, depths[1:]),
        _zeros(function, function.by_path, width),
        backend=Backend.STORED if max(depths) > 1 else Backend.TILED,
        key=function.key and (function.key, "forward", moves, width),
    )


@lru_cache(maxsize=256)
def _backward(
    function: TileFunction, width: int, moves: tuple[bool, ...], terms: tuple[int, ...]
) -> Callable[..., Any]:
    """`terms` is the number of each output's weights: one or three."""
    moved = _split(function, moves)[1]

    def slopes(
        vector: Array, factors: list[Array], paths: list[Array], weights: list[Any], count: Array
    ) -> Array:
        shared, is_real = function.packing.split(vector[0]), jnp.arange(width) < count

        def results(point: dict[str, Array]) -> list[Array]:
            return function(shared | point, [each[0] for each in factors], paths, width, "any")[0]

        def seed(x: Array, own: list[Array]) -> Array:
            a, *square = (each[..., None] for each in own)
            return jnp.where(is_real, a + square[0] * (x - square[1]) if square else a, 0.0)

        values, pull = jax.vjp(results, {name: shared[name] for name in moved.slices})
        return moved.join(pull(list(map(seed, values, weights)))[0])

    return runner(
        slopes,
        np.zeros((1, function.packing.size)),
        _factors(function, [1] * len(function.copulas)),
        _zeros(function, function.by_path, width),
        [[x] * count for x, count in zip(_zeros(function, function.outputs), terms, strict=True)],
        0.0,
        backend=Backend.STORED,
        key=function.key and (function.key, "backward", moves, terms, width),
    )
