"""Timing functions and commands, and printing a figure."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 7
START_JAX = "import jax.numpy; jax.numpy.zeros(1).block_until_ready()"


def best_times(
    functions: Mapping[str, Callable[[], object]],
    calls: int = 1,
    clock: Callable[[], float] = time.perf_counter,
) -> dict[str, float]:
    """Seconds a call, the best of several rounds. Taking turns spreads any noise evenly."""
    best = dict.fromkeys(functions, float("inf"))
    for _ in range(ROUNDS):
        for name, function in functions.items():
            start = clock()
            for _ in range(calls):
                function()
            best[name] = min(best[name], (clock() - start) / calls)
    return best


@dataclass(frozen=True)
class Usage:
    seconds: float
    gigabytes: float


_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=sys.stderr)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)
sys.exit(status)
"""
"""A child's peak memory starts at its parent's, so a small process must stand between them."""


def python(*args: object, cache: Path) -> Usage:
    """Run Python in a process of its own, with this cache folder.

    On a busy machine, set PROCESSOR_TIME to count its threads' time instead of the clock's.
    """
    environment = {**os.environ, "SOLVGRAPH_CACHE_DIR": str(cache)}
    command = [sys.executable, *map(str, args)]
    launch = [sys.executable, "-c", _LAUNCHER, *command]
    done = subprocess.run(launch, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr}")
    on_the_clock, of_the_processor, peak = map(float, done.stdout.split())
    seconds = of_the_processor if os.environ.get("PROCESSOR_TIME") else on_the_clock
    return Usage(seconds, peak / (1e9 if sys.platform == "darwin" else 1e9 / 1024))


def solvgraph(*args: object, cache: Path) -> Usage:
    return python("-m", "solvgraph", *args, cache=cache)


def report(what: str, figure: float, unit: str, of: str = "") -> None:
    """One row of a Markdown table. `of` gives the times behind a ratio."""
    print(f"| {what} | {figure:.3g} {unit} | {of} |", flush=True)
