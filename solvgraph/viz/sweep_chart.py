"""Charts of a sweep, and the parts of all charts. Each figure has a panel with its own scale."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from solvgraph.errors import InputError
from solvgraph.files.write.basis_words import caption, notes_on
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph, label_text, label_title
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import say
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.sweep import Sweep
from solvgraph.viz import maths
from solvgraph.viz.node_words import node_of, title_of
from solvgraph.viz.scale import Scale, scale_for
from solvgraph.viz.steering_cells import figures_of, moved_by

MOST_PANELS = 24
COLUMNS = 3
PANEL = (4.4, 3.3)
"""In inches."""
MARKED_UP_TO = 25
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
"""Okabe and Ito's, which the colour-blind can tell apart."""
DASHES = ("-", "--", "-.", ":")
GREY, LIMIT = "#666666", "#b00020"
LETTERS_AN_INCH, LINE_HEIGHT = 14, 0.16
"""Of the caption."""


@dataclass(frozen=True)
class ChartStyle:
    graph: Graph
    scale: Scale
    lang: str

    def title(self, name: str) -> str:
        return title_of(self.graph, name, self.lang)

    def text(self, name: str, value: float) -> str:
        unit = node_of(self.graph, name).unit
        # Ticks are sums of a step, so the one at zero can be 1e-17.
        shown = round(self.scale.of(value, unit), 14)
        return maths.value_text(shown, unit, self.lang).replace("-", "−")

    def rounded(self, name: str, value: float) -> str:
        """As a table shows it."""
        unit = node_of(self.graph, name).unit
        return self.scale.show(value, unit, self.lang, 0.0).replace("-", "−")

    def ticks(self, name: str) -> FuncFormatter:
        return FuncFormatter(lambda x, _: self.text(name, x))


def sweep_figure(sweep: Sweep, lang: str = "en") -> Figure:
    """Lines over one input, with a band of two standard errors; or maps over two."""
    cases = {
        index: ", ".join(
            label_title(sweep._graph.titles, x, lang)
            if isinstance(x, str)
            else f"{name} = {label_text(x)}"
            for name, x in zip(sweep.by, values, strict=True)
        )
        for index, values in zip(
            np.ndindex(sweep.status.shape[: len(sweep.by)]),
            product(*sweep.by.values()),
            strict=True,
        )
    }
    style = chart_style(sweep, sweep.vary, lang)
    figure = (_lines if len(sweep.vary) == 1 else _maps)(sweep, cases, style)
    return captioned(figure, sweep, style)


def chart_style(answer: Answer, inputs: Mapping[str, Any], lang: str) -> ChartStyle:
    values = [*figures_of(answer), *inputs.items()]
    scale = scale_for(answer._graph, values, answer._basis.about.amounts)
    return ChartStyle(answer._graph, scale, lang)


def captioned(figure: Figure, answer: Answer, style: ChartStyle) -> Figure:
    """The figure grows by the lines that say whose figures it shows."""
    said = caption(answer._basis, style.graph, style.lang, style.scale.divisor, style.title)
    notes = notes_on(moved_by(answer), style.graph, style.lang)
    texts = [said.heading, said.warning, *said.notices]
    texts += [f"{style.title(name)}: {note}" for name, note in notes.items()]
    width, height = figure.get_size_inches()
    if lines := [x for text in texts for x in textwrap.wrap(text, int(LETTERS_AN_INCH * width))]:
        figure.set_size_inches(width, height + LINE_HEIGHT * len(lines))
        figure.supxlabel("\n".join(lines), x=0.01, ha="left", fontsize=9, parse_math=False)
    return figure


def _lines(sweep: Sweep, cases: Mapping[tuple[int, ...], str], style: ChartStyle) -> Figure:
    ((across, grid),), errors = sweep.vary.items(), sweep.standard_errors or {}
    figure, panels = empty_panels(len(sweep.values))
    for panel, (name, values) in zip(panels, sweep.values.items(), strict=True):
        for number, index in enumerate(cases):
            draw_line(
                panel, grid, values[index], errors[name][index] if name in errors else None, number
            )
        dress(panel, style, across, name, style.title(name))
    if sweep.by:
        lines, labels = panels[0].lines[: len(cases)], list(cases.values())
        legend = figure.legend(lines, labels, loc="outside upper center", ncols=2, frameon=False)
        for text in legend.get_texts():
            text.set_parse_math(False)
    return figure


def _maps(sweep: Sweep, cases: Mapping[tuple[int, ...], str], style: ChartStyle) -> Figure:
    (across, xs), (up, ys) = sweep.vary.items()
    if min(len(xs), len(ys)) < 2:
        raise InputError.of("map_needs_two_values")
    columns = len(cases) if 1 < len(cases) <= 4 else COLUMNS
    figure, panels = empty_panels(len(sweep.values) * len(cases), columns)
    by_x, by_y = np.argsort(xs), np.argsort(ys)
    for panel, (name, index) in zip(panels, product(sweep.values, cases), strict=True):
        title = ", ".join(filter(None, (style.title(name), cases[index])))
        dress(panel, style, across, up, title)
        panel.grid(False)
        panel.set_ylabel(style.title(up), parse_math=False)
        heights, known = sweep.values[name][index][np.ix_(by_x, by_y)].T, sweep.values[name]
        if np.isfinite(heights).any():
            # One scale for all choices, so that their maps can be compared by colour.
            levels = MaxNLocator(14).tick_values(np.nanmin(known), np.nanmax(known))
            filled = panel.contourf(xs[by_x], ys[by_y], heights, levels, cmap="viridis")
            figure.colorbar(filled, format=style.ticks(name))
            limit = style.graph.layout.limits.get(whole_name(name), math.nan)
            if np.nanmin(heights) < limit < np.nanmax(heights):
                edge = panel.contour(xs[by_x], ys[by_y], heights, [limit], colors="white")
                panel.clabel(
                    edge, fmt={limit: say(style.lang, "caption.limit", style.text(name, limit))}
                )
    return figure


def empty_panels(count: int, columns: int = COLUMNS) -> tuple[Figure, Sequence[Axes]]:
    if count > MOST_PANELS:
        raise InputError.of("too_many_panels", count=count, most=MOST_PANELS)
    columns = 2 if count == 4 and columns == COLUMNS else min(count, columns)
    rows = math.ceil(count / columns)
    width = PANEL[0] * max(columns, 1.4)
    figure = Figure((width, PANEL[1] * rows + 0.4), layout="constrained")
    return figure, [figure.add_subplot(rows, columns, number + 1) for number in range(count)]


def draw_line(panel: Axes, xs: Floats, ys: Floats, errors: Floats | None, number: int) -> None:
    order, colour = np.argsort(xs), COLOURS[number % len(COLOURS)]
    marker = "o" if len(xs) <= MARKED_UP_TO else None
    style: dict[str, Any] = {"linestyle": DASHES[number % len(DASHES)], "marker": marker}
    panel.plot(xs[order], ys[order], color=colour, markersize=3.5, **style)
    panel.update_datalim([(xs.min(), 0), (xs.max(), 0)], updatey=False)
    if errors is not None:
        low, high = ((ys + k * errors)[order] for k in (-2, 2))
        panel.fill_between(xs[order], low, high, color=colour, alpha=0.18, linewidth=0)


def dress(panel: Axes, style: ChartStyle, across: str, up: str, title: str) -> None:
    panel.set_title(textwrap.fill(title, 46), loc="left", fontsize=11, parse_math=False)
    panel.set_xlabel(style.title(across), parse_math=False)
    panel.xaxis.set_major_formatter(style.ticks(across))
    panel.yaxis.set_major_formatter(style.ticks(up))
    panel.locator_params(axis="x", nbins=7)
    panel.spines[["top", "right"]].set_visible(False)
    panel.tick_params(colors=GREY, labelsize=9)
    panel.grid(color="#e6e6e6", linewidth=0.6)
    limit = style.graph.layout.limits.get(whole_name(up))
    if limit is not None and panel.lines and panel.dataLim.ymin < limit:
        panel.axhline(limit, color=LIMIT, linewidth=0.9, linestyle=":")
        text, place = say(style.lang, "caption.limit", style.text(up, limit)), (0.99, limit)
        at = panel.get_yaxis_transform()
        panel.annotate(text, place, xycoords=at, color=LIMIT, fontsize=8, ha="right", va="bottom")
