"""The models from holdings to the SCR, on the example and on large random portfolios."""

import warnings
from functools import partial
from pathlib import Path

import numpy as np
from measure import best_times, python, report
from peers import holdings as peer

import solvgraph

COUNT = 10_000
CHARGES = ["market_gross", "default_gross", "split_capital"]
RUN_LARGE = """
import sys, solvgraph
sys.path.insert(0, sys.argv[1])
from peers.holdings import random_positions
positions = random_positions(int(sys.argv[2]), 1)
solvgraph.load("holdings").run({"positions": positions}, ["marginal_scr"])
"""


def holdings_commands(folder: Path) -> None:
    usage = python("-c", RUN_LARGE, Path(__file__).parent, 10 * COUNT, cache=folder / "cache")
    report("100,000 positions with their marginal SCRs: memory", usage.gigabytes, "GB")


def holdings(_: Path) -> None:
    warnings.simplefilter("ignore")
    model = solvgraph.load("holdings")
    small, large = (peer.random_positions(count, 1) for count in (COUNT, 10 * COUNT))
    market = _market(model)
    runs = {
        "engine": partial(model.run, {"positions": small}, CHARGES),
        "marginal": partial(model.run, {"positions": small}, [*CHARGES, "marginal_scr"]),
        "large": partial(model.run, {"positions": large}, CHARGES),
        "NumPy": partial(peer.capital, peer.Portfolio(small, market)),
    }
    found, expected = runs["engine"](), runs["NumPy"]()
    for name in CHARGES:
        np.testing.assert_allclose(found[name], expected[name], rtol=1e-7)
    times = best_times(runs)
    for title, above, below in (
        ("10,000 positions: speed over NumPy", "NumPy", "engine"),
        ("10,000 positions: all marginal SCRs, in evaluations", "marginal", "engine"),
        ("100,000 positions: time over 10,000", "large", "engine"),
    ):
        behind = f"{times[above]:.3f} s and {times[below]:.3f} s"
        report(title, times[above] / times[below], "×", of=behind)


def _market(model: solvgraph.Model) -> peer.Market:
    """The example's curves and liabilities. The peer is given its curves ready."""
    amounts = ["liability_cash_flows", "symmetric_adjustment", "receivables", "overdue_receivables"]
    found = model.run(outputs=["basic_spot", "shocked_spot", *amounts])
    curves = np.array([found["basic_spot"], *found["shocked_spot"]])
    return peer.Market(
        dict(zip(("EUR", "USD", "GBP"), curves.swapaxes(0, 1), strict=True)),
        *(found[name] for name in amounts),
    )
