"""The simple solvency model as generated C: as CasADi writes it, and with vector mathematics.

C has no normal quantile, so that of a varied default probability comes in as one more column.
"""

import ctypes
import functools
import math
import os
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import casadi as ca
import numpy as np
from peers.simple_solvency import CHUNK, CORES, LAST_STEP, OUTPUTS, Columns, Maths, Peer, solvency
from scipy.special import ndtri

_UNROLLED_STEPS = 4
_FLAGS = "-O3 -march=native -fno-math-errno -shared -fPIC"
# What -ffast-math allows, short of ruling out NaN and of changing the processor's mode.
_VECTOR_FLAGS = """
    -fopenmp-simd -mprefer-vector-width=512
    -fassociative-math -freciprocal-math -fno-signed-zeros -fno-trapping-math
"""
_VECTOR_MATHS = "".join(
    f"#pragma omp declare simd notinbranch\ndouble {name}(double);\n"
    for name in ("exp", "log", "erf")
)
_IN_C = {
    ca.OP_ADD: "{0} + {1}",
    ca.OP_SUB: "{0} - {1}",
    ca.OP_MUL: "{0} * {1}",
    ca.OP_DIV: "{0} / {1}",
    ca.OP_NEG: "-{0}",
    ca.OP_SQ: "{0} * {0}",
    ca.OP_TWICE: "2 * {0}",
    ca.OP_INV: "1 / {0}",
    ca.OP_SQRT: "__builtin_sqrt({0})",
    ca.OP_FABS: "__builtin_fabs({0})",
    ca.OP_EXP: "exp({0})",
    ca.OP_LOG: "log({0})",
    ca.OP_ERF: "erf({0})",
    ca.OP_FMAX: "{0} > {1} ? {0} : {1}",
    ca.OP_LT: "{0} < {1} ? 1.0 : 0.0",
    ca.OP_LE: "{0} <= {1} ? 1.0 : 0.0",
    ca.OP_NOT: "{0} == 0 ? 1.0 : 0.0",
    ca.OP_IF_ELSE_ZERO: "{0} != 0 ? {1} : 0.0",
}


def casadi_peer(defaults: dict[str, Any], varied: list[str]) -> Peer:
    """CasADi's own C, compiled at -O3 and mapped over all cores."""
    with tempfile.TemporaryDirectory() as folder:
        generator = ca.CodeGenerator("solvency.c")
        generator.add(_symbolic(defaults, varied))
        compiled = ca.external("solvency", _library(generator.generate(folder + os.sep), _FLAGS))
    mapped = functools.cache(lambda size: compiled.map(size, "thread", CORES))

    def run(columns: Columns) -> Columns:
        arguments = _arguments(columns, varied, slice(None))
        found = {name: np.empty_like(arguments[0]) for name in OUTPUTS}
        # A buffer reads and writes NumPy's own memory, where a plain call would copy it.
        buffer, evaluate = mapped(len(arguments[0])).buffer()
        for position, column in enumerate(arguments):
            buffer.set_arg(position, memoryview(column))
        for position, column in enumerate(found.values()):
            buffer.set_res(position, memoryview(column))
        evaluate()
        return found

    return run


def vector_c_peer(defaults: dict[str, Any], varied: list[str]) -> Peer:
    """One vectorised loop without a branch, on a thread for each core. It needs glibc's libmvec."""
    function = _symbolic(defaults, varied)
    pointers = [f"const double *restrict in{k}" for k in range(function.n_in())]
    pointers += [f"double *restrict out{k}" for k in range(function.n_out())]
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "solvency.c")
        source.write_text(
            f"{_VECTOR_MATHS}void solvency(long rows, {', '.join(pointers)}) {{\n"
            "#pragma omp simd simdlen(8)\n"
            f"for (long row = 0; row < rows; row++) {{\n{''.join(_statements(function))}}}}}\n"
        )
        compiled = ctypes.CDLL(_library(str(source), f"{_FLAGS} {_VECTOR_FLAGS} -lmvec")).solvency
    compiled.argtypes = [ctypes.c_long, *[ctypes.c_void_p] * len(pointers)]

    def run(columns: Columns) -> Columns:
        size = len(columns[varied[0]])
        found = {name: np.empty(size) for name in OUTPUTS}

        def work(first: int) -> None:
            rows = slice(first, first + 4 * CHUNK)
            arrays = [*_arguments(columns, varied, rows), *(x[rows] for x in found.values())]
            compiled(len(arrays[0]), *(each.ctypes.data for each in arrays))

        with ThreadPoolExecutor(CORES) as pool:
            list(pool.map(work, range(0, size, 4 * CHUNK)))
        return found

    return run


def _symbolic(defaults: dict[str, Any], varied: list[str]) -> ca.Function:
    def newton(step: Callable, value: ca.SX) -> ca.SX:
        # Straight-line code is what CasADi generates best, so the steps are unrolled.
        unknown = ca.SX.sym("unknown")
        residual = step(unknown) - unknown
        change = residual / ca.jacobian(residual, unknown)
        for _ in range(_UNROLLED_STEPS):
            last = ca.substitute(change, unknown, ca.SX(value))
            value = value - last
        return ca.if_else(ca.fabs(last) > LAST_STEP * (1 + ca.fabs(value)), math.nan, value)

    threshold = ca.SX.sym("threshold")
    extra = [threshold] if "default_probability" in varied else []
    maths = Maths(
        ca.exp,
        ca.log,
        ca.sqrt,
        ca.fmax,
        lambda x: 0.5 + 0.5 * ca.erf(x * math.sqrt(0.5)),
        lambda probability: threshold if extra else float(ndtri(probability)),
        newton,
    )
    symbols = {name: ca.SX.sym(name) for name in varied}
    results = ca.cse(list(solvency(maths, defaults | symbols)))
    return ca.Function("solvency", [*symbols.values(), *extra], results)


def _arguments(columns: Columns, varied: list[str], rows: slice) -> list[np.ndarray]:
    arguments = [np.ascontiguousarray(columns[name][rows], dtype=float) for name in varied]
    if "default_probability" in varied:
        arguments.append(ndtri(columns["default_probability"][rows]))
    return arguments


def _statements(function: ca.Function) -> Iterator[str]:
    """The body of the loop, a line for each of CasADi's instructions."""
    yield f"double {', '.join(f'w{k}' for k in range(function.sz_w()))};\n"
    for k in range(function.n_instructions()):
        code = function.instruction_id(k)
        reads, (target, *_) = function.instruction_input(k), function.instruction_output(k)
        if code == ca.OP_OUTPUT:
            yield f"out{target}[row] = w{reads[0]};\n"
        elif code == ca.OP_INPUT:
            yield f"w{target} = in{reads[0]}[row];\n"
        elif code == ca.OP_CONST:
            number = function.instruction_constant(k)
            yield f"w{target} = {'0.0 / 0.0' if math.isnan(number) else repr(number)};\n"
        else:
            yield f"w{target} = {_IN_C[code].format(*(f'w{each}' for each in reads))};\n"


def _library(source: str, flags: str) -> str:
    library = str(Path(source).with_suffix(".so"))
    subprocess.run(["cc", source, "-o", library, *flags.split(), "-lm"], check=True)
    return library
