"""Whole commands, each in a process of its own."""

import math
import tempfile
from itertools import pairwise
from pathlib import Path

from calls import portfolio_cases
from measure import python, report, solvgraph
from peers.simple_solvency import OUTPUTS
from pyarrow import csv, table

COLD_ROUNDS = 3
MODEL = "simple_solvency"
TIME_CHAIN = """
import sys, time, solvgraph
load, start = solvgraph.load, time.perf_counter()
load(sys.argv[1]).run()
open(sys.argv[2], "w").write(str(time.perf_counter() - start))
"""


def large_files(folder: Path) -> None:
    cases, usages = folder / "cases.csv", []
    outputs = [word for name in OUTPUTS for word in ("--output", name)]
    # The first table only fills the cache.
    for millions in (1, 1, 10):
        million = table({name: x.round(6) for name, x in portfolio_cases(1_000_000).items()})
        with csv.CSVWriter(cases, million.schema) as writer:
            for _ in range(millions):
                writer.write(million)
        args = ("batch", MODEL, cases, "--out", folder / "results.csv", *outputs)
        usages.append(solvgraph(*args, cache=folder / "cache"))
    _, small, large = usages
    behind = f"{large.seconds:.1f} s and {small.seconds:.1f} s"
    ratio = large.seconds / small.seconds
    report("Ten million rows, CSV to CSV, over one million", ratio, "×", of=behind)
    report("Ten million rows: memory", large.gigabytes, "GB")


def large_models(folder: Path) -> None:
    seconds = {}
    for count in (300, 3000, 30_000):
        links = (
            f"  n{k}: n{k - 1} * (1 + rate) + exp(-n{k - 1} / {k})\n" for k in range(1, count + 1)
        )
        model, clock = folder / "chain.yaml", folder / "seconds.txt"
        model.write_text(
            f"inputs: {{n0: 1, rate: 0.0001}}\noutputs: [n{count}]\nnodes:\n{''.join(links)}"
        )
        for _ in range(COLD_ROUNDS if count < 10_000 else 1):
            python("-c", TIME_CHAIN, model, clock, cache=_empty(folder))
            seconds[count] = min(float(clock.read_text()), seconds.get(count, math.inf))
    for few, many in pairwise(seconds):
        behind = f"{seconds[many]:.1f} s and {seconds[few]:.2f} s"
        title = f"Loading and compiling {many:,} chained nodes, over {few:,}"
        report(title, seconds[many] / seconds[few], "×", of=behind)


def _empty(folder: Path) -> Path:
    return Path(tempfile.mkdtemp(dir=folder))
