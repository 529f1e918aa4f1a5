"""One function of a pipeline, and running it on whole arrays or chunk by chunk."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import jax
import numpy as np
from jax import Array

from solvgraph.graph_spec.graph import HIDDEN
from solvgraph.graph_spec.tree import Axes
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.compile_locks import turn_at
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.cluster_scope import current_client
from solvgraph.solver.compile.phases.padding import count_name
from solvgraph.solver.compile.phases.row_passes import parts_axis
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.ways import Backend, takes
from solvgraph.solver.workers import map_ordered

COTANGENT = f"{HIDDEN}cotangent"
"""Marks a value that flows backward. It is padded and cut as the transpose of other values."""
SMALL_INPUT = 2048
"""An input up to this size is copied for each chunk, which is quicker than one more argument."""
CHUNKS_IN_A_TASK = 4

Values = dict[str, Any]
Lengths = Mapping[str, int]


@dataclass(frozen=True, eq=False)
class Phase:
    function: Callable[[Mapping[str, Array], Modes], dict[str, Array]]
    inputs: Mapping[str, Axes]
    outputs: Mapping[str, Axes]
    parents: Mapping[str, Collection[str]]
    """What each output and each value on the way to it is computed from."""
    lengths: Lengths
    """Of each axis as it is compiled: padded, or that of a chunk."""
    rows: str | None
    """The axis that is chunked. Outputs that do not run along it are added up over the chunks."""
    backend: Backend
    key: tuple[object, ...] | None

    @property
    def cache_key(self) -> str | None:
        return repr((self.key, self.inputs, self.outputs, self.rows)) if self.key else None

    def run(self, values: Mapping[str, Any], lengths: Lengths) -> Values:
        """The outputs. Like the inputs they have the real `lengths`."""
        if self.backend is Backend.NUMPY:
            with turn_at(self):
                function = _interpreted(self)
            found = function(
                {n: _fitted(n, values[n], self.shape(a)) for n, a in self.inputs.items()}
            )
        else:
            found = self._run_compiled(values, lengths)
        return {n: _fitted(n, x, [lengths[a] for a in self.outputs[n]]) for n, x in found.items()}

    def _run_compiled(self, values: Mapping[str, Any], lengths: Lengths) -> Values:
        count = lengths[parts_axis(self.rows)] if self.rows else 1
        large = [_fitted(name, values[name], self.shape(self.inputs[name])) for name in self.large]
        chunks, work = self._chunks(values, lengths, count), _ChunkWork(self, large)
        if takes("chunks", self.rows):
            # Few chunks go one to a task, so that no core waits long for the last.
            step = CHUNKS_IN_A_TASK if count >= 16 * CHUNKS_IN_A_TASK else 1
            tasks = (chunks[at : at + step] for at in range(0, count, step))
            answers = map_ordered(work, tasks, current_client())
        else:
            answers = iter([work(chunks)])
        sums, by_chunk = np.zeros(self.summed.size), np.empty((count, self.separate.size))
        start = 0
        for of_task, each in answers:
            sums += of_task
            by_chunk[start : (start := start + len(each))] = each
        found = {n: sums[at].reshape(self.summed.shapes[n]) for n, at in self.summed.slices.items()}
        return found | {name: self._joined(name, by_chunk) for name in self.separate.slices}

    def shape(self, axes: Axes) -> tuple[int, ...]:
        return tuple(self.lengths[axis] for axis in axes)

    @cached_property
    def large(self) -> tuple[str, ...]:
        """The inputs that all chunks share as arguments of their own."""
        shared = (n for n, axes in self.inputs.items() if self._chunked(axes) is None)
        return tuple(n for n in shared if math.prod(self.shape(self.inputs[n])) > SMALL_INPUT)

    @cached_property
    def packed(self) -> Packing:
        """The other inputs, as one vector for each chunk."""
        return self._packing({n: axes for n, axes in self.inputs.items() if n not in self.large})

    @cached_property
    def summed(self) -> Packing:
        return self._packing({n: a for n, a in self.outputs.items() if self._chunked(a) is None})

    @cached_property
    def separate(self) -> Packing:
        return self._packing({n: a for n, a in self.outputs.items() if n not in self.summed.slices})

    def _packing(self, ports: Mapping[str, Axes]) -> Packing:
        return Packing.of_shapes({name: self.shape(axes) for name, axes in ports.items()})

    def _chunked(self, axes: Axes) -> int | None:
        """Which of these axes, if any, the chunks divide between them."""
        divided = (self.rows, parts_axis(self.rows)) if self.rows else ()
        return next((at for at, axis in enumerate(axes) if axis in divided), None)

    def _chunks(self, values: Mapping[str, Any], lengths: Lengths, count: int) -> Floats:
        chunks = np.empty((count, self.packed.size))
        for name, place in self.packed.slices.items():
            shape, at = self.packed.shapes[name], self._chunked(self.inputs[name])
            if self.rows and name == count_name(self.rows):
                length = self.lengths[self.rows]
                chunks[:, place.start] = lengths[self.rows] - length * np.arange(count)
            elif at is None:
                chunks[:, place] = _fitted(name, values[name], shape).ravel()
            else:
                whole = _fitted(
                    name, values[name], (*shape[:at], count * shape[at], *shape[at + 1 :])
                )
                split = whole.reshape(*shape[:at], count, *shape[at:])
                chunks[:, place] = np.moveaxis(split, at, 0).reshape(count, -1)
        return chunks

    def _joined(self, name: str, by_chunk: Floats) -> Floats:
        shape, at = self.separate.shapes[name], self._chunked(self.outputs[name]) or 0
        stacked = by_chunk[:, self.separate.slices[name]].reshape(len(by_chunk), *shape)
        length = len(by_chunk) * shape[at]
        return np.moveaxis(stacked, 0, at).reshape(*shape[:at], length, *shape[at + 1 :])


@dataclass
class _ChunkWork:
    """What a thread or a worker of the cluster does with some chunks."""

    phase: Phase
    large: list[Floats]
    ready: tuple[Callable[..., Any], Any] | None = None

    def __call__(self, chunks: Floats) -> tuple[Floats, Floats]:
        """Their sums together, and the other outputs of each."""
        with turn_at(self.phase):
            if self.ready is None:
                self.ready = _compiled(self.phase), jax.device_put(self.large)
        (function, large), size = self.ready, self.phase.summed.size
        found = np.array([function(chunk, large) for chunk in chunks])
        with np.errstate(all="ignore"):
            return found[:, :size].sum(axis=0), found[:, size:]


@lru_cache(maxsize=256)
def _compiled(phase: Phase) -> Callable[..., Any]:
    results = phase.summed + phase.separate

    def function(vector: Array, large: list[Array]) -> Array:
        inputs = phase.packed.split(vector) | dict(zip(phase.large, large, strict=True))
        return results.join(phase.function(inputs, "none"))

    large = [np.zeros(phase.shape(phase.inputs[name])) for name in phase.large]
    example = np.zeros(phase.packed.size), large
    return runner(function, *example, backend=phase.backend, key=phase.cache_key)


@lru_cache(maxsize=24)
def _interpreted(phase: Phase) -> Callable[..., Values]:
    """Each input is an argument of its own, so that a call can tell which have changed.

    Few are kept, since each holds the values of its last call.
    """
    example = {name: np.zeros(phase.shape(axes)) for name, axes in phase.inputs.items()}
    return runner(
        lambda inputs: phase.function(inputs, "none"),
        example,
        backend=Backend.NUMPY,
        key=phase.cache_key,
    )


def _fitted(name: str, value: Any, shape: Sequence[int]) -> Floats:
    """The value padded or cut to a shape."""
    array: Floats = np.asarray(value)
    if array.shape == tuple(shape):
        return array
    for at, (has, wanted) in enumerate(zip(array.shape, shape, strict=True)):
        before = (slice(None),) * at
        if has < wanted:
            array = array.take(np.arange(wanted), at, mode="clip")
            if COTANGENT in name:
                array[(*before, slice(has, None))] = 0.0
        elif has > wanted:
            padding = array[(*before, slice(wanted, None))]
            array = array[(*before, slice(wanted))]
            if COTANGENT in name:
                array = array.copy()
                array[(*before, slice(-1, None))] += padding.sum(axis=at, keepdims=True)
    return array
