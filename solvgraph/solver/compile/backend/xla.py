"""Choosing how XLA compiles a function.

By default XLA makes a kernel of every few operations. For one case of a thousand nodes that means
thousands of kernels, which take many seconds to compile, to load and even to call. XLA can instead
emit a call as one kernel, as it does for small loops, though only for plain operations.
"""

import math
import re
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.experimental.xla_metadata import set_xla_metadata

from solvgraph.solver.compile.backend import segments
from solvgraph.solver.compile.backend.kernel_substitutes import kernel_substitute
from solvgraph.solver.compile.backend.substitution import substituted
from solvgraph.solver.ways import Backend, fall_back, takes, thresholds
from solvgraph.solver.workers import core_count

# Callers bring their own threads, so XLA need not split loops over its pool.
_SPLITTING = "cpu-parallel-task-assigner"
# Neither split loops nor library calls can stand inside a kernel. On operations that are not
# wrapped in fusions, the last of these passes drops transposes.
_UNFIT_PASSES = (
    f"{_SPLITTING},dot-library-rewriter,library-rewriter,simplification after layout assignment"
)
_FUSED: dict[str, Any] = {"xla_cpu_prefer_vector_width": 512, "xla_disable_hlo_passes": _SPLITTING}
_UNFUSED: dict[str, Any] = {"xla_disable_hlo_passes": "fusion"}
_ONE_FUSED_KERNEL: dict[str, Any] = {**_FUSED, "xla_disable_hlo_passes": _UNFIT_PASSES}
_ONE_KERNEL: dict[str, Any] = {
    # Moving reshapes along a chain of single numbers takes a round of all passes for each link.
    "xla_disable_hlo_passes": f"fusion,fusion-wrapper,reshape-mover,{_UNFIT_PASSES}",
    "xla_backend_optimization_level": 0,
    # Compiling takes the square of the number of buffers, and this order reuses them best.
    "xla_cpu_scheduler_type": "CPU_SCHEDULER_TYPE_MEMORY_OPTIMIZED",
}
_PLAIN = frozenset(
    """
    abs add and bitcast_convert broadcast_in_dim case ceil clamp compare concatenate constant
    convert cosine divide dot_general dynamic_slice dynamic_update_slice exponential
    exponential_minus_one floor fma gather if iota is_finite log log_plus_one maximum minimum
    multiply negate not optimization_barrier or pad power reduce reduce_window remainder reshape
    return reverse round_nearest_afz round_nearest_even rsqrt select shift_left
    shift_right_arithmetic shift_right_logical sign sine slice sqrt subtract tanh transpose while
    xor
    """.split()  # noqa: SIM905
)


@dataclass(frozen=True)
class Executable:
    """A compiled function. Each kernel gives its result beside a value that nobody needs."""

    kernels: tuple[jax.stages.Compiled, ...]
    reads: tuple[tuple[int, ...], ...] = ()
    """For a function that was cut into segments, the arguments of each."""

    def __call__(self, *args: Any) -> Any:
        if not self.reads:
            return self.kernels[0](*args)[0]
        return segments.run_segments([Executable((k,)) for k in self.kernels], self.reads, *args)


def compile_function(
    function: Callable[..., Any], example: tuple[Any, ...], backend: Backend
) -> Executable:
    """Compile a function for arguments shaped like the example, a long one on all cores."""
    jitted = jax.jit(function)
    traced = jitted.trace(*example)
    if not takes("segments", segments.is_long(traced)):
        return Executable((_compiled(jitted, example, backend),))
    parts = list(segments.cut(traced))
    with ThreadPoolExecutor(core_count()) as pool:
        kernels = pool.map(lambda p: _compiled(jax.jit(p.function), p.example, backend), parts)
        return Executable(tuple(kernels), tuple(part.reads for part in parts))


def _compiled(
    jitted: Callable[..., Any], example: tuple[Any, ...], backend: Backend
) -> jax.stages.Compiled:
    usual, fused = jax.jit(lambda *args: (jitted(*args), None)), backend is not Backend.KERNEL
    if jax.default_backend() != "cpu":
        return usual.lower(*example).compile()
    if backend is not Backend.FUSED:
        plain = substituted(
            jitted, example, partial(kernel_substitute, fused=fused), backend is Backend.STORED
        )
        lowered = _as_one_call(plain, example)
        if not takes("usual kernels", not _fits_one_kernel(lowered.as_text())):
            options = _ONE_FUSED_KERNEL if fused else _ONE_KERNEL
            if _one_kernel_is_sound() and (found := _with_options(lowered, options)):
                return found
        if backend is Backend.STORED:
            usual = jax.jit(lambda *args: (plain(*args), None))
    lowered = usual.lower(*example)
    return _with_options(lowered, _FUSED if fused else _UNFUSED) or lowered.compile()


def _with_options(lowered: jax.stages.Lowered, options: Any) -> jax.stages.Compiled | None:
    """None if XLA rejects them: its options are no stable interface."""
    try:
        return lowered.compile(options)
    except jax.errors.JaxRuntimeError as error:
        fall_back(f"XLA rejects the options {options}: {error}")
    return None


def _as_one_call(jitted: Callable[..., Any], example: tuple[Any, ...]) -> jax.stages.Lowered:
    """XLA aborts the process over a kernel with an argument that it never reads.

    Simplifying can leave any argument unread, as in `x ** 0`, but it cannot drop a result. So the
    kernel also returns an element of each argument, and is given none that is empty.
    """

    def call(*args: Any) -> Any:
        leaves, structure = jax.tree.flatten(args)

        @jax.jit
        def kernel(*given: Any) -> Any:
            rest = iter(given)
            whole = [next(rest) if x.size else np.zeros(x.shape, x.dtype) for x in leaves]
            firsts = [each.ravel()[:1].astype(float) for each in given]
            result = jitted(*jax.tree.unflatten(structure, whole))
            return result, jnp.concatenate([np.zeros(0), *firsts])

        found = kernel(*(leaf for leaf in leaves if leaf.size))
        return set_xla_metadata(found, xla_cpu_small_call="true", inlineable="false")

    return jax.jit(call).lower(*example)


@cache
def _one_kernel_is_sound() -> bool:
    """XLA ignores the name of a pass that it does not know, so see that the faulty one is off."""

    def transposed(x: Any) -> Any:
        return (2 * x.reshape(3, 2).T).ravel()

    x = np.arange(6.0)
    kernel = _with_options(_as_one_call(jax.jit(transposed), (x,)), _ONE_KERNEL)
    if not (sound := bool(kernel and np.array_equal(kernel(x)[0], transposed(x)))):
        fall_back("this XLA does not compile one kernel correctly")
    return sound


def _fits_one_kernel(stablehlo: str) -> bool:
    results = Counter(re.findall(r"tensor<((?:\d+x)+)\w+>$", stablehlo, re.MULTILINE))
    work = sum(
        count * math.prod(map(int, shape[:-1].split("x"))) for shape, count in results.items()
    )
    operations = re.findall(r'[ "]stablehlo\.(\w+)', stablehlo)
    return work <= thresholds().one_kernel_work and _PLAIN.issuperset(operations)
