"""The stress table and the steps of a change, laid out for the terminal."""

import textwrap
from itertools import pairwise

from solvgraph.language.messages import translated
from solvgraph.solver.steering.in_order import ChangeInSteps
from solvgraph.solver.steering.stress import Figures, StressTable
from solvgraph.solver.steering.sweep import OK
from solvgraph.viz.node_words import title_of
from solvgraph.viz.steering_cells import Cells, leading_figure
from solvgraph.viz.terminal.console import table
from solvgraph.viz.terminal.search_tables import Parts

HEAD_WIDTH, CAUSE_WIDTH = 11, 36
BAR_WIDTH = 20


def stress_table(cells: Cells, found: StressTable) -> Parts:
    """A row for each case, with the change beside the leading figure."""
    lang, leading = cells.lang, leading_figure(found)
    case, base, change = cells.words("case", "base_case", "change")
    after = 2 + list(found.base).index(leading)

    def row(key: str | None, title: str, figures: Figures) -> list[str]:
        errors = found._errors[key]
        texts = [title, *(cells.value(name, x, errors.get(name)) for name, x in figures.items())]
        moved = figures[leading] - found.base[leading]
        return [
            *texts[:after],
            "" if key is None else cells.movement(leading, moved),
            *texts[after:],
        ]

    def title(key: str) -> str:
        cause = "" if found.status[key] == OK else translated(found.status[key], lang)
        lines = textwrap.wrap(cause, CAUSE_WIDTH, initial_indent="  ", subsequent_indent="  ")
        return "\n".join([translated(key, lang), *lines])

    titles = (title_of(cells.graph, name, lang) for name in found.base)
    head = [case, *(textwrap.fill(each, HEAD_WIDTH, break_long_words=False) for each in titles)]
    rows = (row(key, title(key), figures) for key, figures in found.cases.items())
    yield table(None, [*head[:after], change, *head[after:]], [row(None, base, found.base), *rows])


def steps_table(cells: Cells, found: ChangeInSteps) -> Parts:
    """A row for each step, with a waterfall beside them."""
    of, levels = found.of, [found.old, *(step.value for step in found.steps)]
    low, reach = min(levels), max(levels) - min(levels)
    marks = [round(BAR_WIDTH * (level - low) / reach) if reach else 0 for level in levels]
    bars = (" " * min(a, b) + ("█" if b > a else "░") * abs(b - a) for a, b in pairwise(marks))
    step, change, after, old, new = cells.words("step", "change", "value_after", "old", "new")
    rows = [
        (
            translated(x.title, cells.lang),
            cells.movement(of, x.change),
            cells.value(of, x.value),
            bar,
        )
        for x, bar in zip(found.steps, bars, strict=True)
    ]
    yield table(
        cells.named(of),
        [step, change, after, ""],
        [(old, "", cells.value(of, found.old), ""), *rows],
        total=(new, cells.movement(of, found.change), cells.value(of, found.new), ""),
        align="lrrl",
    )
