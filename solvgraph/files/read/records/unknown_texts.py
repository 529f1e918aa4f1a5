"""The error for cells that are none of their column's choices. It names each text once."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath

from solvgraph.errors import Problem
from solvgraph.files.read.cells import cell_text
from solvgraph.files.read.records.raw_table import RawTable
from solvgraph.files.read.table.columns import cells_of_column
from solvgraph.graph_spec.graph import Choice, Node, label_text
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED, RowPlaces
from solvgraph.graph_spec.values import titled
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import Message, joined, listed
from solvgraph.language.wording import Wording


def unknown_texts(
    raw: RawTable, places: RowPlaces, table: str, unknown: Mapping[int, Sequence[int]]
) -> list[Problem]:
    """One problem for each column with such rows. Together their lines form the mapping."""
    file = PurePath(places.file).name + (f"#{places.sheet}" if places.sheet else "")
    problems, head = [], [f"  file: {_quoted(file)}"] * (not raw.is_mapped) + ["  values:"]
    for at, rows in unknown.items():
        node, by_text = raw.targets[at].node, dict[str, list[int]]()
        for row, cell in zip(rows, cells_of_column(raw.columns[at], rows), strict=True):
            by_text.setdefault(cell_text(cell), []).append(row)
        lines = [_line(text, len(own), places, own[0]) for text, own in by_text.items()]
        known = joined(_in_any_language(node, choice) for choice in node.choices)
        texts, remedy = listed(lines, MOST_ROWS_NAMED, "\n"), "remedies.correct_texts"
        if raw.has_lines or raw.is_mapped:
            texts, remedy = joined([*head, f"    {node.name}:", texts], "\n"), "remedies.map_texts"
        place, name = places.place(rows[0], node.name), f"{table}.{node.name}"
        advice = Message(remedy, table=table, known=known, lines=texts)
        problem = Problem("not_a_choice", place, name, value=_quoted(min(by_text)), remedy=advice)
        if len(rows) > 1:
            problem.cause = Message("phrases.texts_unknown", count=len(lines))
        problems.append(problem)
        head = []
    return problems


def _line(text: str, count: int, places: RowPlaces, row: int) -> Message:
    first = row + 1 if places.numbers is None else places.numbers[row]
    return Message("phrases.text_to_map", text=_quoted(text), count=count, first=first)


def _in_any_language(node: Node, choice: Choice) -> Wording:
    """A choice by its own name in English, and elsewhere by a title that is read as that choice."""
    title = node.titles.get(name := label_text(choice), Wording(()))
    own = {lang: x for lang, x in title.texts if titled(node.titles, node.choices, x) == [choice]}
    return Wording.of(**own | {ENGLISH: name})


def _quoted(text: str) -> str:
    return "'{}'".format(text.replace("'", "''"))
