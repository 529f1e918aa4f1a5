"""Printing: results to standard output, and everything else to standard error."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from solvgraph.cli.spinner import cleared
from solvgraph.files.write.csv import Dialect, csv_text
from solvgraph.files.write.plain_values import plain
from solvgraph.language.messages import say

if TYPE_CHECKING:
    from solvgraph.graph_spec.graph import Graph
    from solvgraph.solver.basis.result_basis import Basis


def write(text: str, *, stdout: bool = True) -> None:
    with cleared():
        print(text, file=sys.stdout if stdout else sys.stderr, flush=True)


def note(lang: str, code: str, *parts: object, **arguments: object) -> None:
    """An entry of the language files' section `cli`, on standard error."""
    write(say(lang, f"cli.{code}", *parts, **arguments), stdout=False)


def note_basis(
    basis: "Basis", graph: "Graph", lang: str, *, stdout: bool = False, headed: bool = False
) -> None:
    """Say what a result rests on, so that nobody reports an example as their own.

    A result that is `headed` has named the case and its pins itself, as a table or a chart does.
    """
    from solvgraph.files.write.basis_words import caption
    from solvgraph.viz.terminal.paragraphs import paragraph

    said = caption(basis, graph, lang)
    lines = said.defaults if headed else (said.heading, *said.notices, *said.defaults)
    for text in paragraph(*lines):
        write(f"\n{text}", stdout=stdout)


def print_json(content: Mapping[str, Any]) -> None:
    """Arrays become lists, and what is no finite number becomes null."""
    write(json.dumps(plain(content), indent=2, ensure_ascii=False, allow_nan=False))


def print_csv(header: Sequence[str], rows: Iterable[Sequence[Any]], lang: str = "en") -> None:
    """At full precision, with the language's separator and decimal mark."""
    write(csv_text(map(plain, (header, *rows)), Dialect.of(lang)).removesuffix("\n"))
