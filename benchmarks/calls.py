"""Warm calls from Python, beside the peers."""

from functools import partial
from pathlib import Path

import numpy as np
from measure import best_times, report
from measure import solvgraph as command
from peers import dfa
from peers.generated_c import casadi_peer, vector_c_peer
from peers.simple_solvency import OUTPUTS, jax_peer, numpy_peer

import solvgraph

CASES = 1_000_000
PATHS = 500_000
PORTFOLIO = {"market_rate": (0.01, 0.04), "asset_duration": (3, 14), "equity_quota": (0, 0.2)}


def portfolio_cases(rows: int) -> dict[str, np.ndarray]:
    generator = np.random.default_rng(0)
    return {name: generator.uniform(*ends, rows) for name, ends in PORTFOLIO.items()}


def batches(_: Path) -> None:
    model = solvgraph.load("simple_solvency")
    values = model.run(outputs=OUTPUTS, all=True)
    choices = ("new_business", "separate_sources", "minimum_participation")
    # The peers compute the paper's model, which has no market moves.
    left_out = (*choices, "rate_shift", "equity_shift", "spread_shift")
    defaults = {
        name: values[name] for name in model.inputs if name in values and name not in left_out
    }
    generator = np.random.default_rng(1)
    tables = {
        "three inputs": portfolio_cases(CASES),
        "one input": {"tax_rate": generator.uniform(0.2, 0.4, CASES)},
        "all inputs": {n: x * generator.uniform(0.95, 1.05, CASES) for n, x in defaults.items()},
    }
    for varied, columns in tables.items():
        peers = {"NumPy": numpy_peer, "CasADi": casadi_peer, "JAX": jax_peer, "C": vector_c_peer}
        runs = {
            name: partial(make(defaults, list(columns)), columns) for name, make in peers.items()
        }
        found = model.batch(columns, OUTPUTS)
        np.testing.assert_array_equal(found["status"], "ok")
        for run in runs.values():
            for name, column in run().items():
                np.testing.assert_allclose(found[name], column, rtol=1e-7, atol=1e-6)
        times = best_times({"engine": partial(model.batch, columns, OUTPUTS), **runs})
        own, title = times["engine"], f"A million cases, {varied} varied"
        behind = {name: f"{own:.3f} s and {times[name]:.3f} s" for name in peers}
        report(f"{title}: speed over NumPy", times["NumPy"] / own, "×", of=behind["NumPy"])
        report(f"{title}: speed over CasADi", times["CasADi"] / own, "×", of=behind["CasADi"])
        report(f"{title}: time over hand-tuned JAX", own / times["JAX"], "×", of=behind["JAX"])
        report(f"{title}: time over vectorised C", own / times["C"], "×", of=behind["C"])


def single_cases(_: Path) -> None:
    model, inputs = solvgraph.load("simple_solvency"), {"market_rate": 0.025}
    functions = {
        "headline": partial(model.run, inputs, [*OUTPUTS, "excess_coverage"]),
        "default": partial(model.run, inputs),
        "value": partial(model.run, inputs, "scr"),
        "gradient": partial(model.gradient, "scr", inputs=inputs),
    }
    times = {name: 1e6 * each for name, each in best_times(functions, calls=500).items()}
    report("Warm `model.run` of the headline figures", times["headline"], "µs")
    report("Warm `model.run` of all default outputs", times["default"], "µs")
    behind = f"{times['gradient']:.0f} µs and {times['value']:.0f} µs"
    ratio = times["gradient"] / times["value"]
    report("Gradient by all inputs, in evaluations", ratio, "×", of=behind)


def simulation(folder: Path) -> None:
    model = solvgraph.load("dfa")
    found, expected = model.run(paths=PATHS), dfa.numpy_peer(PATHS, seed=1)
    for name, values in expected.items():
        # Both are estimates, from paths of their own.
        allowed = 5 * np.sqrt(2) * found.standard_errors[name]
        np.testing.assert_array_less(np.abs(found[name] - values), allowed, err_msg=name)
    times = best_times(
        {"engine": partial(model.run, paths=PATHS), "NumPy": partial(dfa.numpy_peer, PATHS, 1)}
    )
    behind = f"{times['engine']:.3f} s and {times['NumPy']:.3f} s"
    ratio = times["NumPy"] / times["engine"]
    report("DFA, 500,000 paths by 15 years: speed over NumPy", ratio, "×", of=behind)
    usage = command("run", "dfa", "--paths", 10 * PATHS, cache=folder / "cache")
    report("DFA, five million paths: memory", usage.gigabytes, "GB")
