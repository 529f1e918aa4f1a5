"""Timing functions and commands, and printing a figure."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 7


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
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""
"""A child's peak memory starts at its parent's, so a small process must stand between them."""


def python(*args: object, cache: Path) -> Usage:
    """Run Python in a process of its own, with this cache folder."""
    environment = {**os.environ, "SOLVGRAPH_CACHE_DIR": str(cache)}
    command = [sys.executable, *map(str, args)]
    launch = [sys.executable, "-c", _LAUNCHER, *command]
    done = subprocess.run(launch, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr}")
    seconds, peak = map(float, done.stdout.split())
    return Usage(seconds, peak / (1e9 if sys.platform == "darwin" else 1e9 / 1024))


def solvgraph(*args: object, cache: Path) -> Usage:
    return python("-m", "solvgraph", *args, cache=cache)


def report(what: str, figure: float, unit: str, of: str = "") -> None:
    """One row of a Markdown table. `of` gives the times behind a ratio."""
    print(f"| {what} | {figure:.3g} {unit} | {of} |", flush=True)
