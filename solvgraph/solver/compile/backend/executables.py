"""Keeping compiled functions between runs.

A key covers the formulas, the library versions and the processor, so an entry is never stale.
"""

import hashlib
import os
import platform
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

import jax
import jax.numpy as jnp
import jaxlib.version
from jax.experimental import serialize_executable

from solvgraph import store
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import fingerprint
from solvgraph.progress import activity
from solvgraph.solver.compile.backend.incremental import IncrementalRoutine
from solvgraph.solver.compile.backend.interpreter import routine_of
from solvgraph.solver.compile.backend.memory_limit import require_memory, return_freed_memory
from solvgraph.solver.compile.backend.residents import Resident
from solvgraph.solver.compile.backend.xla import Executable, compile_function

LONG = 5_000
"""A function of so many operations takes seconds to compile."""
CALLS_IN_NUMPY = 300
"""So many whole calls in NumPy take about as long as compiling does."""


def graph_key(graph: Graph, names: Iterable[str], *details: object) -> str | None:
    """A key for a function of these nodes.

    None if one calls a registered function: nothing short of tracing tells whether that changed.
    """
    parts: list[object] = [details, [(name, axis.labels) for name, axis in graph.axes.items()]]
    for node in map(graph.nodes.__getitem__, names):
        if "registered" in node.kinds:
            return None
        others = [other for other, _ in node.correlations]
        parts.append((node.name, node.axes, others, [fingerprint(f) for f in node.formulas]))
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def compiled(
    function: Callable[..., Any],
    *example: Any,
    key: str | None,
    fused: bool = False,
    tiled: bool = False,
) -> Callable[..., Any]:
    """The function, compiled for arguments shaped like the example. No key, no caching."""
    return Resident(partial(_executable, function, example, key, fused, tiled))


def _executable(
    function: Callable[..., Any], example: Any, key: str | None, fused: bool, tiled: bool
) -> Executable:
    entry = _entry(key, example, fused, tiled)
    if entry and (found := _loaded(store.fetch(entry))):
        return found
    with activity("compiling"):
        executable = compile_function(function, example, fused, tiled)
    if fused:
        return_freed_memory()
    for usage in filter(None, (each.memory_analysis() for each in executable.kernels)):
        require_memory(usage.temp_size_in_bytes + usage.output_size_in_bytes)
    if entry:
        with suppress(ValueError, NotImplementedError, jax.errors.JaxRuntimeError):
            kernels = [serialize_executable.serialize(each) for each in executable.kernels]
            store.keep(entry, (kernels, executable.reads))
    return executable


def compiled_when_it_pays(
    function: Callable[..., Any], *example: Any, key: str | None
) -> Callable[..., Any]:
    """As `compiled`, but a long function that gives one array runs in NumPy for its first calls."""
    if (entry := _entry(key, example, False, False)) and store.holds(entry):
        return compiled(function, *example, key=key)
    if not (routine := entry and store.fetch((entry, "routine"))):
        with activity("compiling"):
            routine = routine_of(jax.jit(function).trace(*example).jaxpr)
        steps = routine.all_steps()
        if len(steps) < LONG or not all(isinstance(step.operation, str) for step in steps):
            return compiled(function, *example, key=key)
        if entry:
            store.keep((entry, "routine"), routine)
    in_numpy = IncrementalRoutine(routine)
    executable = cache(partial(compiled, function, *example, key=key))

    def call(*args: Any) -> Any:
        pays = in_numpy.effort >= CALLS_IN_NUMPY
        return executable()(*args) if pays else in_numpy(*jax.tree.leaves(args))[0]

    return call


def _entry(key: str | None, example: Any, fused: bool, tiled: bool) -> object:
    shapes = jax.tree.map(lambda leaf: (jnp.shape(leaf), jnp.result_type(leaf).name), example)
    return key and (key, shapes, fused, tiled, _environment())


@cache
def _environment() -> tuple[object, ...]:
    versions = (jax.__version__, jaxlib.version.__version__)
    return versions, jax.default_backend(), os.environ.get("XLA_FLAGS"), _processor()


def _processor() -> str:
    """Machine code fits one processor, and a home folder may be shared by many."""
    with suppress(OSError), Path("/proc/cpuinfo").open() as lines:
        return next((line for line in lines if line.startswith(("flags", "Features"))), "")
    return f"{platform.machine()} {platform.node()}"


def _loaded(stored: Any) -> Executable | None:
    if stored is None:
        return None
    with suppress(Exception):
        kernels, reads = stored
        return Executable(tuple(_kernel(*each) for each in kernels), reads)
    return None


def _kernel(code: bytes, arguments: Any, results: Any) -> jax.stages.Compiled:
    if b"lapack_" in code:
        _load_lapack()
    found: jax.stages.Compiled = serialize_executable.deserialize_and_load(
        code, arguments, results, execution_devices=jax.devices()[:1]
    )
    return found


@cache
def _load_lapack() -> None:
    # JAX loads LAPACK when it first lowers a call to it, and a cached function is never lowered.
    jax.jit(jax.lax.linalg.cholesky).lower(jnp.eye(2))
