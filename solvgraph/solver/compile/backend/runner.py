"""Making a JAX function callable on its back end, and keeping the result between runs.

An entry is kept under its `cache_key`, the library versions and the processor.
"""

import os
import platform
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

import jax
import jax.numpy as jnp
import jaxlib.version
from jax.experimental import serialize_executable

from solvgraph import store
from solvgraph.progress import activity
from solvgraph.solver.compile.backend.code_eviction import Evictable
from solvgraph.solver.compile.backend.interpreted.incremental import IncrementalRoutine
from solvgraph.solver.compile.backend.interpreted.translation import routine_of
from solvgraph.solver.compile.backend.memory_limit import require_memory, return_freed_memory
from solvgraph.solver.compile.backend.xla import Executable, compile_function
from solvgraph.solver.ways import Backend, fall_back, takes, thresholds


def runner(
    function: Callable[..., Any], *example: Any, backend: Backend, key: object
) -> Callable[..., Any]:
    """The function for arguments shaped like the example. Without a key it is not cached."""
    shapes = jax.tree.map(lambda leaf: (jnp.shape(leaf), jnp.result_type(leaf).name), example)
    entry = key and (key, shapes, backend, thresholds(), _environment())
    takes(backend.value)
    if backend is Backend.NUMPY:
        return _interpreted(function, example, entry)
    return Evictable(partial(_executable, function, example, backend, entry))


def _interpreted(function: Callable[..., Any], example: Any, entry: object) -> Callable[..., Any]:
    if not (found := entry and store.fetch(entry)):
        with activity("compiling"):
            traced, shapes = jax.make_jaxpr(function, return_shape=True)(*example)
            found = routine_of(traced), jax.tree.structure(shapes)
        if entry:
            store.keep(entry, found)
    routine, structure = found
    require_memory(routine.memory)
    call = IncrementalRoutine(routine, len(jax.tree.leaves(example)))
    return lambda *args: jax.tree.unflatten(structure, call(*jax.tree.leaves(args)))


def _executable(
    function: Callable[..., Any], example: Any, backend: Backend, entry: object
) -> Executable:
    if entry and (found := _loaded(store.fetch(entry))):
        return found
    with activity("compiling"):
        executable = compile_function(function, example, backend)
    if backend is not Backend.KERNEL:
        return_freed_memory()
    for usage in filter(None, (each.memory_analysis() for each in executable.kernels)):
        require_memory(usage.temp_size_in_bytes + usage.output_size_in_bytes)
    if entry:
        try:
            kernels = [serialize_executable.serialize(each) for each in executable.kernels]
            store.keep(entry, (kernels, executable.reads))
        except (ValueError, NotImplementedError, jax.errors.JaxRuntimeError) as error:
            fall_back(f"compiled code cannot be cached: {error}")
    return executable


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
    try:
        kernels, reads = stored
        return Executable(tuple(_kernel(*each) for each in kernels), reads)
    except Exception as error:
        fall_back(f"cached code cannot be loaded, and is compiled again: {error}")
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
