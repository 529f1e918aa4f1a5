"""Writing a sweep or a frontier as a chart or a table, whichever the file's suffix names."""

import csv
import math
import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.atomic import replacing
from solvgraph.files.captions import unit_text
from solvgraph.graph_spec.graph import label_text
from solvgraph.solver.basis import Basis
from solvgraph.solver.steering.optima import Frontier
from solvgraph.solver.steering.sweep import Sweep

CHARTS = (".png", ".svg", ".pdf")
TABLES = (".csv", ".tsv", ".xlsx", ".parquet")

_Drawable = TypeVar("_Drawable", Sweep, Frontier)


def writer(out: str | os.PathLike[str] | None, lang: str) -> Callable[[_Drawable], _Drawable]:
    """A wrong suffix is refused here, before the work whose result is to be written."""
    if out is None:
        return lambda answer: answer
    path = Path(out)
    if path.suffix.lower() not in CHARTS + TABLES:
        remedy = f"Use {', '.join(CHARTS)} for a chart, or {', '.join(TABLES)} for a table."
        cause = f"cannot write '{path.suffix or path.name}'"
        raise InputError(Problem(cause, remedy, Place(str(path))))

    def write(answer: _Drawable) -> _Drawable:
        (_chart if path.suffix.lower() in CHARTS else _table)(answer, path, lang)
        return answer

    return write


def _chart(answer: Sweep | Frontier, path: Path, lang: str) -> None:
    from solvgraph.viz.sweep_chart import frontier_figure, sweep_figure

    figure = (
        sweep_figure(answer, lang) if isinstance(answer, Sweep) else frontier_figure(answer, lang)
    )
    with replacing(path) as temporary:
        figure.savefig(temporary, dpi=150)


def _table(answer: Sweep | Frontier, path: Path, lang: str) -> None:
    from solvgraph.files.tables import table_writer

    records = answer._records()
    columns = {title: [each[title] for each in records] for title in records[0]}
    for title in answer.by if isinstance(answer, Sweep) else ():
        columns[title] = [label_text(choice) for choice in columns[title]]
    for title, text in _about(answer._basis, lang).items():
        columns[f"about.{title}" if title in columns else title] = [text] * len(records)
    if lang == "de" and path.suffix.lower() == ".csv":
        _german_csv(columns, path)
        return
    with table_writer(path) as table:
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


def _german_csv(columns: Mapping[str, Sequence[float | str]], path: Path) -> None:
    def text(cell: float | str) -> str:
        if isinstance(cell, str):
            # A spreadsheet would run it.
            return f"'{cell}" if cell.lstrip().startswith((*"=+-@",)) else cell
        return "" if math.isnan(cell) else repr(cell).replace(".", ",")

    with (
        replacing(path) as temporary,
        temporary.open("w", encoding="utf-8-sig", newline="") as file,
    ):
        rows = (columns, *zip(*columns.values(), strict=True))
        csv.writer(file, delimiter=";").writerows(map(text, row) for row in rows)
