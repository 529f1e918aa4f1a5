"""Writing a result of steering as a chart or a table, by the file's suffix."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.write.atomic import replacing
from solvgraph.files.write.basis_words import unit_text
from solvgraph.graph_spec.graph import label_text
from solvgraph.solver.basis.result_basis import Basis
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.diff import Attribution
from solvgraph.solver.steering.in_order import ChangeInSteps
from solvgraph.solver.steering.optima import Frontier, Optimum
from solvgraph.solver.steering.stress import StressTable
from solvgraph.solver.steering.sweep import Sweep

CHARTS = (".png", ".svg", ".pdf")
TABLES = (".csv", ".tsv", ".xlsx", ".parquet")

_Drawable = TypeVar("_Drawable", bound=Answer)


def writer(out: str | os.PathLike[str] | None, lang: str) -> Callable[[_Drawable], _Drawable]:
    """A wrong suffix is refused here, before the work whose result is to be written."""
    if out is None:
        return lambda answer: answer
    path = Path(out)
    if path.suffix.lower() not in CHARTS + TABLES:
        raise InputError(
            Problem(
                "chart_or_table_format",
                Place(str(path)),
                suffix=path.suffix or path.name,
                charts=", ".join(CHARTS),
                tables=", ".join(TABLES),
            )
        )

    def write(answer: _Drawable) -> _Drawable:
        (_chart if path.suffix.lower() in CHARTS else _table)(answer, path, lang)
        return answer

    return write


def _chart(answer: Answer, path: Path, lang: str) -> None:
    from solvgraph.viz.bar_charts import change_figure, stress_figure
    from solvgraph.viz.search_charts import frontier_figure, optimum_figure
    from solvgraph.viz.sweep_chart import sweep_figure

    match answer:
        case Sweep():
            figure = sweep_figure(answer, lang)
        case Frontier():
            figure = frontier_figure(answer, lang)
        case Optimum():
            figure = optimum_figure(answer, lang)
        case StressTable():
            figure = stress_figure(answer, lang)
        case Attribution() | ChangeInSteps():
            figure = change_figure(answer, lang)
    with replacing(path) as temporary:
        figure.savefig(temporary, dpi=150)


def _table(answer: Answer, path: Path, lang: str) -> None:
    from solvgraph.files.write.table_file import table_writer

    records = answer._records_in(lang)
    columns: dict[str, list[Any]] = {
        title: [each.get(title) for each in records] for title in records[0]
    }
    for title in answer.by if isinstance(answer, Sweep) else ():
        columns[title] = [label_text(choice) for choice in columns[title]]
    for title, text in _about(answer._basis, lang).items():
        columns[f"about.{title}" if title in columns else title] = [text] * len(records)
    with table_writer(path, lang=lang) as table:
        table.write(columns)


def _about(basis: Basis, lang: str) -> dict[str, str]:
    """As columns, so that the table stays one that any program reads, and can be stacked."""
    about = basis.about
    texts = {
        "company": about.company,
        "date": about.date and about.date.isoformat(),
        "amounts": about.amounts and unit_text(about.amounts, lang),
        "pins": ", ".join(basis.pins),
        "example_figures": ", ".join(basis.example_figures if basis.mixed else ()),
    }
    return {title: text for title, text in texts.items() if text}
