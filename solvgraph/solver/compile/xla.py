"""Choosing how XLA compiles a function.

By default XLA makes a kernel of every few operations. For one case of a thousand nodes that means
thousands of kernels, which take many seconds to compile, to load and even to call. XLA can instead
emit a call as one kernel, as it does for small loops, though only for plain operations.
"""

import math
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import jax
import numpy as np
from jax.experimental.xla_metadata import set_xla_metadata

SMALL_WORK = 20_000_000
"""One kernel is not optimised, which matters only beyond this many elements in all operations."""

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
    return reverse rsqrt select sign sine slice sqrt subtract tanh transpose while xor
    """.split()  # noqa: SIM905
)


def compile_function(
    function: Callable[..., Any], example: tuple[Any, ...], fused: bool, tiled: bool = False
) -> jax.stages.Compiled:
    """Fusing pays for large arrays. Without it compiling is far quicker, above all derivatives.

    A `tiled` function loops over arrays of a few hundred elements. As one fused kernel it keeps
    them in the processor's nearest cache, and leaves the other cores to other threads.
    """
    jitted = jax.jit(function)
    if jax.default_backend() != "cpu":
        return jitted.lower(*example).compile()
    if tiled or not fused:
        lowered = _as_one_call(jitted, example)
        if _fits_one_kernel(lowered.as_text()) and _one_kernel_is_sound():
            with suppress(jax.errors.JaxRuntimeError):
                return lowered.compile(_ONE_FUSED_KERNEL if fused else _ONE_KERNEL)
    return jitted.lower(*example).compile(_FUSED if fused else _UNFUSED)


def _as_one_call(jitted: Callable[..., Any], example: tuple[Any, ...]) -> jax.stages.Lowered:
    def call(*args: Any) -> Any:
        return set_xla_metadata(jitted(*args), xla_cpu_small_call="true", inlineable="false")

    return jax.jit(call).lower(*example)


@cache
def _one_kernel_is_sound() -> bool:
    """XLA ignores the name of a pass that it does not know, so see that the faulty one is off."""

    def transposed(x: Any) -> Any:
        return (2 * x.reshape(3, 2).T).ravel()

    x = np.arange(6.0)
    with suppress(jax.errors.JaxRuntimeError):
        found = _as_one_call(jax.jit(transposed), (x,)).compile(_ONE_KERNEL)(x)
        return np.array_equal(found, transposed(x))
    return False


def _fits_one_kernel(stablehlo: str) -> bool:
    results = Counter(re.findall(r"tensor<((?:\d+x)+)\w+>$", stablehlo, re.MULTILINE))
    work = sum(
        count * math.prod(map(int, shape[:-1].split("x"))) for shape, count in results.items()
    )
    return work <= SMALL_WORK and _PLAIN.issuperset(re.findall(r'[ "]stablehlo\.(\w+)', stablehlo))
