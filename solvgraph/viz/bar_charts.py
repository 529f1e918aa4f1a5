"""Charts of a stress table and of a change: bars that start from a level."""

import math
import textwrap
from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solvgraph.errors import InputError
from solvgraph.graph_spec.elements import whole_name
from solvgraph.language.messages import say, translated
from solvgraph.solver.steering.diff import Attribution
from solvgraph.solver.steering.in_order import ChangeInSteps
from solvgraph.solver.steering.stress import StressTable
from solvgraph.viz.node_words import node_of, word
from solvgraph.viz.scale import movement
from solvgraph.viz.steering_cells import leading_figure
from solvgraph.viz.sweep_chart import COLOURS, GREY, LIMIT, ChartStyle, captioned, chart_style

RAISES, LOWERS = COLOURS[:2]
NAVY = "#17395c"
WIDTH, ROW, MARGIN = 9.0, 0.36, 1.0
"""In inches."""
MOST_ROWS = 100
MOST_STEPS = 12
"""Further inputs of a change are added up."""


def stress_figure(table: StressTable, lang: str = "en") -> Figure:
    """The leading figure in each case, as a bar from its value in the base case."""
    style, name = chart_style(table, {}, lang), leading_figure(table)
    base, values = table.base[name], [figures[name] for figures in table.cases.values()]
    figure, panel = _rows([translated(title, lang) for title in table.cases], style, name)
    texts = (
        f"{style.rounded(name, x)} ({_moved(style, name, x - base)})"
        if math.isfinite(x)
        else word("no_value", lang)
        for x in values
    )
    _bars(panel, [base] * len(values), values, list(texts))
    panel.axvline(base, color=NAVY, linewidth=1)
    panel.set_xlabel(f"{word('base_case', lang)}: {style.rounded(name, base)}", parse_math=False)
    _mark_limit(panel, style, name, values)
    return captioned(figure, table, style)


def change_figure(change: Attribution | ChangeInSteps, lang: str = "en") -> Figure:
    """A waterfall from the old value to the new one."""
    style, name = chart_style(change, {}, lang), change.of
    titles, amounts = zip(*_steps(change, style), strict=True)
    levels = list(accumulate(amounts, initial=change.old))
    figure, panel = _rows([word("old", lang), *titles, word("new", lang)], style, name)
    ends = [style.rounded(name, each) for each in (change.old, change.new)]
    texts = [ends[0], *(_moved(style, name, each) for each in amounts), ends[1]]
    _bars(panel, [0.0, *levels[:-1], 0.0], [*levels, change.new], texts)
    for bar in (panel.patches[0], panel.patches[-1]):
        bar.set_color(NAVY)
    panel.vlines(levels, np.arange(len(levels)), np.arange(len(levels)) + 1, GREY, linewidth=0.6)
    _mark_limit(panel, style, name, levels)
    return captioned(figure, change, style)


def _steps(change: Attribution | ChangeInSteps, style: ChartStyle) -> list[tuple[str, float]]:
    if isinstance(change, ChangeInSteps):
        return [(translated(step.title, style.lang), step.change) for step in change.steps]
    parts = [(style.title(name), x) for name, x in change.contributions.items() if x]
    steps, others = parts[:MOST_STEPS], [x for _, x in parts[MOST_STEPS:]]
    steps += [(word("other_inputs", style.lang), sum(others))] if others else []
    return [*steps, (word("remainder", style.lang), change.remainder)]


def _moved(style: ChartStyle, name: str, amount: float) -> str:
    return movement(amount, node_of(style.graph, name).unit, style.scale, style.lang)


def _rows(titles: Sequence[str], style: ChartStyle, name: str) -> tuple[Figure, Axes]:
    """An empty chart of one figure, with a row for each title."""
    if len(titles) > MOST_ROWS:
        raise InputError.of("too_many_panels", count=len(titles), most=MOST_ROWS)
    figure = Figure((WIDTH, ROW * len(titles) + MARGIN), layout="constrained")
    panel = figure.add_subplot()
    short = [textwrap.shorten(title, 48, placeholder="…") for title in titles]
    panel.set_yticks(range(len(titles)), short, parse_math=False)
    panel.set_ylim(len(titles) - 0.4, -0.6)
    panel.set_title(style.title(name), loc="left", fontsize=11, parse_math=False)
    panel.xaxis.set_major_formatter(style.ticks(name))
    panel.spines[["top", "right", "left"]].set_visible(False)
    panel.tick_params(axis="x", colors=GREY, labelsize=9)
    panel.tick_params(axis="y", length=0)
    panel.grid(axis="x", color="#e6e6e6", linewidth=0.6)
    panel.set_axisbelow(True)
    return figure, panel


def _bars(
    panel: Axes, starts: Sequence[float], ends: Sequence[float], texts: Sequence[str]
) -> None:
    """Each bar has its text to its right."""
    lengths = np.nan_to_num(np.subtract(ends, starts))
    colours = [RAISES if each > 0 else LOWERS for each in lengths]
    panel.barh(range(len(texts)), lengths, 0.62, starts, color=colours)
    for row, (text, right) in enumerate(zip(texts, np.fmax(starts, ends), strict=True)):
        panel.annotate(
            text, (right, row), (5, 0), textcoords="offset points", va="center", fontsize=9
        ).set_bbox({"color": "white", "pad": 1})
    low, high = np.nanmin([starts, ends]), np.nanmax([starts, ends])
    reach = (high - low) or abs(high) or 1.0
    panel.set_xlim(low - 0.03 * reach * bool(low), high + 0.4 * reach)


def _mark_limit(panel: Axes, style: ChartStyle, name: str, values: Sequence[float]) -> None:
    limit = style.graph.layout.limits.get(whole_name(name))
    if limit is not None and any(each < limit for each in values):
        panel.axvline(limit, color=LIMIT, linewidth=0.9, linestyle=":")
        panel.set_xlim(right=max(panel.get_xlim()[1], limit + 0.02 * np.ptp(panel.get_xlim())))
        text, at = say(style.lang, "caption.limit", style.text(name, limit)), (limit, 1.0)
        place = panel.get_xaxis_transform()
        panel.annotate(text, at, xycoords=place, color=LIMIT, fontsize=8, ha="center", va="bottom")
