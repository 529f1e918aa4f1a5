"""Figures 5 to 14 of Simple Solvency: both options against rate, duration and equity quota."""

import warnings

from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

import solvgraph

# The paper's figures run on into rates at which its insurer has hidden losses.
warnings.filterwarnings("ignore", ".*hidden losses")

model = solvgraph.load("simple_solvency")
MARKET_RATE = model.run(outputs="market_rate")["market_rate"]
NODES = {
    "Intrinsic value": "base.policyholder_intrinsic_value",
    "Time value": "options_and_guarantees",
    "Own funds": "own_funds",
    "SCR": "scr",
    "Solvency ratio": "solvency_ratio",
}
AGAINST = {
    "Market rate": ("rate_shift", (-MARKET_RATE, 0.1 - MARKET_RATE, 101)),
    "Asset duration in years": ("asset_duration", "2:16:141"),
    "Equity quota": ("equity_quota", "0:30%:121"),
}
COLOURS = {"buffer_put": "#0072b2", "exchange_option": "#d55e00"}

figure = Figure((13, 13), layout="constrained")
top, rest = figure.subfigures(2, height_ratios=(1, 3))
stacks, rows = top.subplots(1, 2, sharey=True), rest.subplots(3, 3)
numbers = iter(range(6, 15))

for row, (label, (name, grid)) in zip(rows, AGAINST.items(), strict=True):
    sweep = model.sweep({name: grid}, NODES.values(), by="option")
    x, curves = sweep.vary[name], {title: sweep.values[node] for title, node in NODES.items()}
    if name == "rate_shift":
        x = MARKET_RATE + x
    shown = (["Time value"], ["Own funds", "SCR"], ["Solvency ratio"])
    for panel, titles in zip(row, shown, strict=True):
        panel.set_title(f"Figure {next(numbers)}: {' and, dashed, '.join(titles)}", loc="left")
        for title, dashes in zip(titles, ("-", "--"), strict=False):
            for option, y in zip(sweep.by["option"], curves[title], strict=True):
                panel.plot(x, y, dashes, color=COLOURS[option], label=option)
    row[0].legend()
    row[2].yaxis.set_major_formatter(PercentFormatter(1))
    if name == "rate_shift":
        parts = ["Intrinsic value", "Time value"]
        for index, (panel, option) in enumerate(zip(stacks, sweep.by["option"], strict=True)):
            panel.set_title(f"Figure 5: Future bonuses, {option}", loc="left")
            areas = [curves[part][index] for part in parts]
            panel.stackplot(x, areas, labels=parts, colors=["#bbbbbb", COLOURS[option]])
            panel.legend()
    for panel in (*row, *(stacks if name == "rate_shift" else ())):
        panel.set_xlabel(label)
        panel.grid(alpha=0.3)
        if name != "asset_duration":
            panel.xaxis.set_major_formatter(PercentFormatter(1, decimals=0))

figure.savefig("paper_figures.png", dpi=110)
print("Wrote paper_figures.png")
