"""Charts of an optimum and of a frontier."""

import math
import textwrap
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from solvgraph.errors import InputError
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.steering.optima import Frontier, Optimum
from solvgraph.viz.node_words import node_of, word
from solvgraph.viz.steering_cells import compared_figures, short_title
from solvgraph.viz.sweep_chart import (
    COLOURS,
    GREY,
    ChartStyle,
    captioned,
    chart_style,
    draw_line,
    dress,
    empty_panels,
)

LINES_UP_TO = 5
"""The elements of a longer input share a panel."""
MOST_BARS = 200
PALE = "#b8bec6"
WIDTH, ROW, HEADING = 6.2, 0.3, 2.2
"""Of a column and a row of bars in inches, and of a panel's title in rows."""

Bars = tuple[str, Mapping[str, tuple[float, float]]]
"""A panel's title, and each of its figures before and after."""


def optimum_figure(optimum: Optimum, lang: str = "en") -> Figure:
    """Bars before and after: of the inputs, the objective, and what the model lists for that."""
    style, before, after = (
        chart_style(optimum, optimum.optimum, lang),
        optimum.before or {},
        optimum.after or {},
    )
    panels: list[Bars] = [
        (style.title(node), {n: (optimum.start[n], optimum.optimum[n]) for n in names})
        for node, names in _by_node(style, optimum.optimum).items()
    ]
    if optimum.of not in after:
        panels.append(("", {optimum.of: (optimum.start_objective, optimum.objective)}))
    for title, names in compared_figures(optimum, lang):
        panels.append((title, {n: (before.get(n, math.nan), after[n]) for n in names}))
    if (count := sum(len(bars) for _, bars in panels)) > MOST_BARS:
        raise InputError.of("too_many_panels", count=count, most=MOST_BARS)
    figure = _in_columns(panels, style)
    figure.legend(
        [Patch(color=each) for each in (PALE, COLOURS[0])],
        [word("before", lang), word("after", lang)],
        loc="outside upper center",
        ncols=2,
        frameon=False,
    )
    return captioned(figure, optimum, style)


def frontier_figure(frontier: Frontier, lang: str = "en") -> Figure:
    """The best objective against the level, and the inputs that reach it."""
    style = chart_style(frontier, frontier.optimum, lang)
    groups = [[frontier.of]]
    for names in _by_node(style, frontier.optimum).values():
        groups += [names] if len(names) > LINES_UP_TO else [[each] for each in names]
    curves, start = {frontier.of: frontier.objective, **frontier.optimum}, frontier.before or {}
    figure, panels = empty_panels(len(groups))
    for panel, (name, *others) in zip(panels, groups, strict=True):
        if others:
            _stack(panel, frontier.levels, {n: curves[n] for n in (name, *others)}, style)
            figure.set_figwidth(figure.get_figwidth() + 2.2)
        else:
            draw_line(panel, frontier.levels, curves[name], None, 0)
        title = style.title(node_of(style.graph, name).name if others else name)
        dress(panel, style, frontier.node, name, title)
        panel.set_xlabel(f"{word('level', lang)}: {style.title(frontier.node)}", parse_math=False)
    if start.keys() >= {frontier.node, frontier.of}:
        place = start[frontier.node], start[frontier.of]
        panels[0].plot(*place, "o", color=GREY)
        panels[0].annotate(
            word("before", lang), place, (6, 2), textcoords="offset points", color=GREY
        )
    return captioned(figure, frontier, style)


def _by_node(style: ChartStyle, names: Iterable[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name in names:
        found.setdefault(node_of(style.graph, name).name, []).append(name)
    return found


def _stack(panel: Axes, levels: Floats, curves: Mapping[str, Floats], style: ChartStyle) -> None:
    """Bars up and down from zero. The largest elements have a colour, and the rest are added up."""
    table = np.nan_to_num(list(curves.values()))
    order = np.argsort(-np.abs(table).sum(axis=1), kind="stable")
    titles = [short_title(style.graph, name, curves, style.lang) for name in curves]
    layers = [(titles[at], table[[at]], colour) for at, colour in zip(order, COLOURS, strict=False)]
    if len(rest := order[len(COLOURS) :]):
        layers.append((word("other_elements", style.lang), table[rest], PALE))
    width, ends = 0.7 * min(np.diff(np.unique(levels)), default=1.0), np.zeros((2, len(levels)))
    for _, rows, colour in layers:
        for end, side in zip(ends, (np.maximum, np.minimum), strict=True):
            panel.bar(levels, heights := side(rows, 0).sum(axis=0), width, end.copy(), color=colour)
            end += heights
    panel.axhline(0, color=GREY, linewidth=0.8)
    panel.set_axisbelow(True)
    panel.use_sticky_edges = False
    names = [title for title, *_ in layers]
    legend = panel.legend(
        panel.containers[::2],
        names,
        loc="center left",
        bbox_to_anchor=(1, 0.5),
        frameon=False,
        fontsize=9,
    )
    for text in legend.get_texts():
        text.set_parse_math(False)


def _in_columns(panels: Sequence[Bars], style: ChartStyle) -> Figure:
    """Each column is filled up to the height of the longest panel."""
    heights = [len(bars) + HEADING for _, bars in panels]
    columns: list[list[int]] = [[]]
    for at, height in enumerate(heights):
        if sum(heights[each] for each in columns[-1]) + height > 1.2 * max(*heights, 16):
            columns.append([])
        columns[-1].append(at)
    tallest = max(sum(heights[at] for at in each) for each in columns)
    figure = Figure((WIDTH * len(columns), ROW * tallest + 0.5), layout="constrained")
    for cell, own in zip(figure.add_gridspec(1, len(columns)), columns, strict=False):  # type: ignore[call-overload]
        grid = cell.subgridspec(len(own), 1, height_ratios=[len(panels[at][1]) for at in own])
        for row, at in enumerate(own):
            _bars(figure.add_subplot(grid[row]), panels[at][0], panels[at][1], style)
    return figure


def _bars(
    panel: Axes, title: str, bars: Mapping[str, tuple[float, float]], style: ChartStyle
) -> None:
    """Each bar carries its figure, so that those of different units can share a panel."""
    values, rows = np.array(list(bars.values())), np.arange(len(bars))
    units = [node_of(style.graph, name).unit for name in bars]
    sizes = np.abs(np.nan_to_num(values)).max(axis=1)
    longest = [max(sizes[[unit == each for each in units]]) or 1.0 for unit in units]
    for side, colour in enumerate((PALE, COLOURS[0])):
        # Inputs that all start at zero, such as changes, have nothing to show before.
        is_blank = side == 0 and len(bars) > 1 and not values[:, 0].any()
        drawn = panel.barh(rows + 0.4 * side - 0.2, values[:, side] / longest, 0.4, color=colour)
        texts = ["" if is_blank else style.rounded(n, each[side]) for n, each in bars.items()]
        panel.bar_label(drawn, texts, padding=3, fontsize=7.5, color="black" if side else GREY)
    names = (short_title(style.graph, name, bars, style.lang) for name in bars)
    panel.set_yticks(
        rows, [textwrap.shorten(n, 44, placeholder="…") for n in names], parse_math=False
    )
    panel.set(xticks=[], ylim=(len(bars) - 0.5, -0.5), xlim=(-1.3 * (values < 0).any(), 1.3))
    panel.set_title(title, loc="left", fontsize=11, parse_math=False)
    panel.axvline(0, color=GREY, linewidth=0.8)
    panel.spines[:].set_visible(False)
    panel.tick_params(length=0, labelsize=9)
