"""Printing: results to standard output, and everything else to standard error."""

import csv
import json
import math
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from solvgraph.graph_spec.graph import Graph
    from solvgraph.solver.basis import Basis

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def note(text: str) -> None:
    print(text, file=sys.stderr)


def note_basis(
    basis: "Basis", graph: "Graph", lang: str, *, stdout: bool = False, headed: bool = False
) -> None:
    """Say what a result rests on, so that nobody reports an example as their own.

    A result that is `headed` has named the case and its pins itself, as a table or a chart does.
    """
    from solvgraph.files.captions import caption
    from solvgraph.viz.text import paragraph

    said = caption(basis, graph, lang)
    lines = said.defaults if headed else (said.heading, *said.notices, *said.defaults)
    for text in paragraph(*lines):
        print(f"\n{text}", file=sys.stdout if stdout else sys.stderr)


def print_json(content: Mapping[str, Any]) -> None:
    """Arrays become lists, and what is no finite number becomes null."""
    print(json.dumps(_plain(content), indent=2, ensure_ascii=False, allow_nan=False))


def print_csv(header: Sequence[str], rows: Iterable[Sequence[Any]], lang: str = "en") -> None:
    """At full precision; in German with semicolons and decimal commas."""
    writer = csv.writer(sys.stdout, delimiter=";" if lang == "de" else ",", lineterminator="\n")
    for row in (header, *rows):
        writer.writerow(_cell(_plain(cell), lang) for cell in row)


def _cell(value: Any, lang: str) -> Any:
    if isinstance(value, float) and lang == "de":
        return repr(value).replace(".", ",")
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
