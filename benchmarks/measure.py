"""Timing functions and commands, and printing a figure."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

ROUNDS = 7


def best_times(functions: Mapping[str, Callable[[], object]], calls: int = 1) -> dict[str, float]:
    """Seconds a call, the best of several rounds. Taking turns spreads any noise evenly."""
    best = dict.fromkeys(functions, float("inf"))
    for _ in range(ROUNDS):
        for name, function in functions.items():
            start = time.perf_counter()
            for _ in range(calls):
                function()
            best[name] = min(best[name], (time.perf_counter() - start) / calls)
    return best


@dataclass(frozen=True)
class Usage:
    seconds: float
    gigabytes: float


def python(*args: object, cache: Path) -> Usage:
    """Run Python in a process of its own, with this cache folder."""
    environment = {**os.environ, "SOLVGRAPH_CACHE_DIR": str(cache)}
    command = [sys.executable, *map(str, args)]
    with (cache.parent / "output.txt").open("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, env=environment, stdout=output, stderr=output)
        _, status, resources = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, status
        if status:
            output.seek(0)
            raise SystemExit(f"{' '.join(command)} failed:\n{output.read()}")
    return Usage(seconds, resources.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024))


def solvgraph(*args: object, cache: Path) -> Usage:
    return python("-m", "solvgraph", *args, cache=cache)


def report(what: str, figure: float, unit: str, of: str = "") -> None:
    """One row of a Markdown table. `of` gives the times behind a ratio."""
    print(f"| {what} | {figure:.3g} {unit} | {of} |", flush=True)
