"""The model's stress table, as the page shows it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from solvgraph.files.read.case.named_cases import changed_cases, declared_cases
from solvgraph.files.write.basis_words import notes_on
from solvgraph.graph_spec.case import Case
from solvgraph.language.messages import translated
from solvgraph.solver.steering.stress import Figures, stress
from solvgraph.solver.steering.sweep import OK
from solvgraph.viz.graph.facts import GraphFacts
from solvgraph.viz.page import charts
from solvgraph.viz.scale import legend
from solvgraph.viz.steering_cells import Cells, figures_of, leading_figure, moved_by
from solvgraph.warning import collected


@dataclass(frozen=True)
class StressRow:
    title: str
    texts: dict[str, str]
    """By figure."""
    change: str = ""
    """Of the leading figure, which `span` draws."""
    span: charts.Span | None = None
    rises: bool = False
    cause: str = ""
    """Why it has no result."""
    warnings: tuple[str, ...] = ()
    is_idle: bool = False
    """Every figure is that of the base case."""


@dataclass(frozen=True)
class StressExhibit:
    leading: str
    base: StressRow
    rows: list[StressRow]
    zero: float
    """Where the bars start."""
    count: int
    """Of the cases."""
    legend: list[str]
    notes: dict[str, str]
    """What the model says of moving the inputs that the cases set."""


def stress_exhibit(facts: GraphFacts, case: Case, of: Iterable[str]) -> StressExhibit | None:
    """None if the model declares no cases, or none of these figures is a single number."""
    of = tuple(name for name in of if isinstance(facts.value(name), float))
    if not (case.model.layout.cases and of):
        return None
    # Each row shows its own warnings, and the page those of the base case.
    with collected():
        table = stress(case, changed_cases(case, declared_cases(case.model)), of)
    lang, leading = facts.lang, leading_figure(table)
    cells = Cells(case.graph, lang, facts.scale, case.about.amounts)
    moves = {title: own[leading] - table.base[leading] for title, own in table.cases.items()}
    axis = charts.ChartAxis.around([0.0, *moves.values()])

    def texts(title: str | None, figures: Figures) -> dict[str, str]:
        # With an error in every column, the leading figure and its bar would not fit on the page.
        errors = {leading: table._errors[title].get(leading)} if facts.paths else {}
        return {n: cells.value(n, x, errors.get(n)).replace("-", "−") for n, x in figures.items()}

    rows = [
        StressRow(
            translated(title, lang),
            texts(title, figures),
            cells.movement(leading, moves[title]),
            axis.span(0, moves[title]) if math.isfinite(moves[title]) else None,
            moves[title] > 0,
            "" if table.status[title] == OK else translated(table.status[title], lang),
            tuple(translated(text, lang) for text in table._warnings.get(title, ())),
            all(math.isclose(x, table.base[name]) for name, x in figures.items()),
        )
        for title, figures in table.cases.items()
    ]
    base = StressRow(cells.words("base_case")[0], texts(None, table.base))
    marks = legend(case.graph, figures_of(table), facts.scale, lang)
    notes = notes_on(moved_by(table), case.graph, lang)
    return StressExhibit(leading, base, rows, axis.at(0), len(rows), marks, notes)
