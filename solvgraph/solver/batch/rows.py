"""One program on many rows, in two forms.

The bulk manner is vectorised and takes Newton's steps undamped. It is some hundred times faster a
row, but takes longer to compile and gives up on a hard row. The careful manner runs row after row
exactly as `run` does. It takes small tables, and the rows that the bulk manner gave up on.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Any, Literal, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array, lax

from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.values import Floats
from solvgraph.nodes.switch import STEEPEST
from solvgraph.solver.batch.ties import DOUBTFUL, tie_watch
from solvgraph.solver.compile.backend.cache_key import cache_key
from solvgraph.solver.compile.backend.compile_locks import turn_at
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.compile.ieee import Arithmetic
from solvgraph.solver.compile.program import Program, check_node, verdict
from solvgraph.solver.compile.trace import trace
from solvgraph.solver.ways import Backend

BULK_ELEMENTS = 32_768
"""Rows of single numbers in one call."""
TILES = 128
"""A call works through its rows in this many tiles, each small enough for the nearest cache."""
CAREFUL_ROWS = 32
LONG = 2_500
"""Beyond this many nodes a call is a single tile, since a loop cannot be compiled in segments."""
FEW_COLUMNS = 4
"""Up to this many inputs, gradients are taken in forward mode, which can be fused."""

OK, UNKNOWN = 0, -1
"""A row's code. A positive code is the number, from 1, of a check that fails."""

Columns = Mapping[str, Floats]
Manner = Literal["bulk", "careful", "inquiry"]


class Rows(NamedTuple):
    values: dict[str, Any]
    codes: Array


def gradient_name(of: str, wrt: str) -> str:
    return f"d({of})/d({wrt})"


@dataclass(frozen=True)
class RowFunction:
    """The program's checks must come in the order in which a failure is to be reported."""

    program: Program
    varied: tuple[str, ...]
    of: tuple[str, ...] = ()
    wrt: tuple[str, ...] = ()
    """Leaves of the program."""

    def pieces(
        self, manner: Manner, vector: Floats, columns: Columns, size: int
    ) -> Iterator[tuple[slice, Any]]:
        """Evaluate in pieces of one fixed length, so that no table compiles anew."""
        with turn_at(self):
            function, length = _compiled(self, manner)
        for start in range(0, size, length):
            count = min(length, size - start)
            piece = [columns[name][start : start + count] for name in self.varied]
            if count < length:
                piece = [np.resize(each, (length, *each.shape[1:])) for each in piece]
            found = function(vector, piece)
            yield (
                slice(start, start + count),
                jax.tree.map(lambda x, n=count: np.asarray(x)[:n], found),
            )

    def row(self, vector: Array, cells: list[Array], hasty: bool) -> Rows:
        program = self.program
        own = dict(zip(self.varied, cells, strict=True))
        leaves = {**program.leaves.split(vector), **own}
        forward, watch = self.is_forward, tie_watch(program.graph, self.of, self.wrt)

        def evaluate(moved: dict[str, Array]) -> tuple[dict[str, Array], dict[str, Array]]:
            mode: Any = "none" if not self.of else "forward" if forward else "any"
            targets = (*program.targets, *watch.targets)
            found = trace(watch.graph, leaves | moved, targets, derivatives=mode, hasty=hasty)
            return {name: found.values[name] for name in self.of}, found.values

        if self.of:
            differentiate = jax.jacfwd if forward else jax.jacrev
            slopes, found = differentiate(evaluate, has_aux=True)({n: leaves[n] for n in self.wrt})
        else:
            slopes, found = evaluate({})
        values = {name: found[name] for name in program.outputs}
        sound = [jnp.isfinite(value) for value in values.values()]
        if self.of:
            gradients = {gradient_name(of, x): slopes[of][x] for of in self.of for x in self.wrt}
            clear = [jnp.abs(each) < STEEPEST for each in gradients.values()]
            clear += [~each for each in watch.tied(found)]
            values |= gradients | {DOUBTFUL: ~_all(clear)}
        checks = [program.graph.checks[name] for name in program.checks]
        verdicts = [verdict(each, found[check_node(each.name)]) for each in checks]
        binding = [not each.warning for each in checks]
        sound += [each == 1 for each, binds in zip(verdicts, binding, strict=True) if binds]
        good = _all(sound)
        code = jnp.where(good, np.int32(OK), np.int32(UNKNOWN))
        for number in reversed(range(len(verdicts))):
            fails = verdicts[number] == 0
            code = jnp.where(fails if binding[number] else fails & good, np.int32(number + 1), code)
        ranges = [in_range(program.graph.nodes[name], cell) for name, cell in own.items()]
        return Rows(values, jnp.where(_all(ranges), code, np.int32(UNKNOWN)))

    def inquire(self, vector: Array, cells: list[Array]) -> Array:
        """For each node of the program whether it lacks a value, then each cycle's `Failure`."""
        program = self.program
        leaves = {**program.leaves.split(vector), **dict(zip(self.varied, cells, strict=True))}
        found = trace(program.graph, leaves, tuple(program.nodes), derivatives="none")
        broken = [~jnp.all(jnp.isfinite(value)) for value in found.values.values()]
        failures = [found.cycles[each].failure for each in program.cycles]
        return jnp.stack([jnp.asarray(each, np.int8) for each in (*broken, *failures)])

    @property
    def is_forward(self) -> bool:
        return sum(math.prod(self.program.leaves.shapes[name]) for name in self.wrt) <= FEW_COLUMNS


def in_range(node: Node, value: Array) -> Array:
    above = value > -jnp.inf if node.minimum is None else value >= node.minimum
    return above & (value < jnp.inf if node.maximum is None else value <= node.maximum)


def _all(conditions: list[Array]) -> Array:
    return reduce(jnp.logical_and, map(jnp.all, conditions), jnp.ones((), bool))


@lru_cache(maxsize=64)
def _compiled(rows: RowFunction, manner: Manner) -> tuple[Callable[..., Any], int]:
    rows = replace(rows, program=rows.program.bare(rows.varied))
    program, graph = rows.program, rows.program.graph
    widest = max(math.prod(graph.shape(graph.nodes[name].axes)) for name in program.nodes)
    length = (
        max(BULK_ELEMENTS // _power_of_two(widest), CAREFUL_ROWS)
        if manner == "bulk"
        else CAREFUL_ROWS
    )
    fused = manner == "bulk" and rows.is_forward
    tile = max(length // TILES, 1) if fused else length
    if is_long := len(program.nodes) > LONG:
        length = tile = min(tile, BULK_ELEMENTS // TILES)

    def function(vector: Array, columns: list[Array]) -> Any:
        def row(cells: list[Array]) -> Any:
            if manner == "inquiry":
                return rows.inquire(vector, cells)
            return rows.row(vector, cells, hasty=manner == "bulk")

        if is_long:
            return jax.vmap(row, axis_size=length)(columns)
        if manner != "bulk":
            return _each(row, columns, length)
        tiles = [column.reshape(-1, tile, *column.shape[1:]) for column in columns]
        found = _each(_apart(jax.vmap(row, axis_size=tile)), tiles, length // tile)
        return jax.tree.map(lambda x: x.reshape(length, *x.shape[2:]), found)

    example = [np.zeros((length, *graph.shape(graph.nodes[name].axes))) for name in rows.varied]
    key = cache_key(rows, manner)
    vector = np.zeros(program.leaves.size)
    backend = Backend.TILED if fused else Backend.KERNEL
    return runner(function, vector, example, backend=backend, key=key), length


def _apart(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """A loop that also picks its tile out of the table is often left unvectorised."""
    stored = Arithmetic().stored
    return lambda cells: stored(function(stored(cells)))


def _each(function: Callable[[Any], Any], columns: list[Array], length: int) -> Any:
    """`lax.map`, which also takes a table that has no columns of numbers."""
    return lax.scan(lambda _, cells: (None, function(cells)), None, columns, length)[1]


def _power_of_two(least: int) -> int:
    return 1 << (least - 1).bit_length()
