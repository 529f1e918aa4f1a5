"""The filings in a source: a file, a table from Python, a mapping or the texts of a flag."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from solvgraph import access
from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.about_statements import read_amounts
from solvgraph.files.read.case import mappings
from solvgraph.files.read.case.mappings import document_pairs, listed_files
from solvgraph.files.read.case.sources import Assignments
from solvgraph.files.read.cells import is_missing
from solvgraph.files.read.entries import Labelled
from solvgraph.files.read.filings.addresses import Address, Directory
from solvgraph.files.read.filings.filing import Filing, Stated
from solvgraph.files.read.filings.filing_tables import table_filings
from solvgraph.files.read.filings.head import about_in, about_key
from solvgraph.files.read.filings.printed_grids import SPACES, GridReader, spaced_rows
from solvgraph.files.read.sheets import Origin, Row, filled_rows, text_rows
from solvgraph.files.read.table.from_python import columns_of
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.values import Given, spelling


def split_sources(
    directory: Directory, sources: Iterable[Any], problems: Problems, within: Sequence[Path] = ()
) -> list[tuple[Any, list[Filing], Any]]:
    """Each source with what `split_source` makes of it, after the files that it lists."""
    found = []
    for source in sources:
        with problems.at(), access.reaching(source):
            filings, rest = split_source(directory, source)
            if isinstance(rest, dict) and "files" in rest.keys() - directory.graph.inputs.keys():
                own = [Path(source)] if isinstance(source, str | os.PathLike) else []
                paths = listed_files(rest.pop("files"), [*within, *own])
                listed = [access.beside(source, path) for path in paths]
                found += split_sources(directory, listed, problems, [*within, *own])
            found.append((source, filings, rest))
    return found


def split_source(directory: Directory, source: Any) -> tuple[list[Filing], Any]:
    """The filings in a source, and a source of whatever else it gives, or None."""
    if isinstance(source, str | os.PathLike):
        return _file(directory, source)
    if isinstance(source, Assignments):
        texts = {text: text.partition("=") for text in source.texts}
        own = [t for t, (key, equals, _) in texts.items() if equals and _is_cell(directory, key)]
        places = {text: Place(f"{source.flag} {text}") for text in own}
        pairs = [(Given(texts[t][0], at), Given(texts[t][2], at)) for t, at in places.items()]
        rest = Assignments(source.flag, [text for text in source.texts if text not in own])
        return _mapping(directory, pairs)[0], rest
    if hasattr(source, "columns"):
        filings = column_filings(directory, source)
        return filings, None if filings else source
    if hasattr(source, "items"):
        return _mapping(directory, mappings.python_pairs(source, Place("inputs")))
    return [], source


def column_filings(directory: Directory, table: Any, name: str = "columns") -> list[Filing]:
    """The filings in a DataFrame, an Arrow table or a mapping of columns."""
    titles, columns = zip(*columns_of(table), strict=True)
    arrays = [np.asarray(column, object) for column in columns]
    if any(array.ndim > 1 for array in arrays) or len({a.shape for a in arrays if a.ndim}) > 1:
        return []
    lines = zip(*map(np.atleast_1d, np.broadcast_arrays(*arrays)), strict=True)
    cells = ([None if is_missing(cell) else cell for cell in line] for line in lines)
    rows = filled_rows(Origin(name), enumerate([titles, *cells], 1))
    return table_filings(directory, rows, "") or []


def _file(directory: Directory, source: str | os.PathLike[str]) -> tuple[list[Filing], Any]:
    file = UserFile(Path(source), may_be_pipe=True)
    path, selector = file.path, file.selector
    if book := file.book:
        if selector and spelling(selector) in map(spelling, book.sheets(None)):
            return _sheets(directory, {n: book.rows(n) for n in book.sheets(selector)}, source)
        filings, rest = _sheets(directory, {n: book.rows(n) for n in book.sheets(None)}, source)
    elif file.is_parquet:
        import pyarrow.parquet as pq

        with file.opened() as raw:
            filings, rest = column_filings(directory, pq.read_table(raw), str(path)), None
    elif file.is_document:
        listed = table_filings(directory, _records(file), "")
        filings, rest = (listed, None) if listed else _mapping(directory, document_pairs(file))
    else:
        rows = text_rows(file.text, str(path), lambda c: directory.names_a_row(c) or about_key(c))
        split = [row for row in rows if len(row.cells) > 1]
        if not (_has_rows(directory, split) or (rows and all(map(about_in, rows)))):
            rows = spaced_rows(directory, file.text, str(path))
        filings, rest = _sheets(directory, {path.stem: rows}, source)
    if filings or (isinstance(rest, dict) and "files" in rest):
        return _selected(filings, selector, path), rest
    return [], source


def _records(file: UserFile) -> list[Row]:
    """A list of mappings in YAML or JSON, as the rows of a table under its keys."""
    items = mappings.document_root(file).value
    if not isinstance(items, list) or not all(isinstance(each.value, Labelled) for each in items):
        return []
    records = [{key.value: x.value for key, x in each.value.pairs} for each in items]
    titles = list(dict.fromkeys(title for record in records for title in record))
    lines = [titles, *(list(map(record.get, titles)) for record in records)]
    return filled_rows(Origin(str(file.path)), enumerate(lines, 1))


def _selected(filings: list[Filing], selector: str | None, path: Path) -> list[Filing]:
    """Those whose identifiers hold every word after the '#' of a path."""
    if selector is None:
        return filings
    words = list(map(spelling, selector.split()))
    texts = (spelling(" ".join(map(str, each.identifiers.values()))) for each in filings)
    found = [f for f, text in zip(filings, texts, strict=True) if all(w in text for w in words)]
    if not found:
        raise InputError.of("selector_fits_nothing", Place(str(path)), selector=selector)
    return found


def _sheets(
    directory: Directory, sheets: dict[str, list[Row]], source: Any
) -> tuple[list[Filing], Any]:
    lines = [row for rows in sheets.values() for row in rows]
    if not (_has_rows(directory, lines) or (lines and all(map(about_in, lines)))):
        return [], source
    grids, filings = GridReader(directory), list[Filing]()
    by_identifiers: dict[tuple[Any, ...], Filing] = {}
    for name, rows in sheets.items():
        if (listed := table_filings(directory, rows, name)) is None:
            grids.read(rows, name)
            continue
        # A long table may go on over several sheets.
        earlier = dict(by_identifiers)
        for each in listed:
            if first := earlier.get(key := tuple(each.identifiers.values())):
                first.absorb(each)
            else:
                by_identifiers[key] = each
                filings.append(each)
    if len(filings) > 1 and not grids.filing.stated:
        grids.filing.problems.raise_any()
        return filings, None
    if len(filings) == 1:
        grids.filing.absorb(filings.pop())
    return [*filings, grids.filing], None


def _has_rows(directory: Directory, rows: Iterable[Row]) -> bool:
    for row in rows:
        spaced = row.origin.separator == SPACES and directory.parse(row.cells[row.first]).row
        if spaced or any(map(directory.names_a_row, row.cells.values())):
            return True
    return False


def _is_cell(directory: Directory, key: Any) -> bool:
    if not isinstance(key, str):
        return False
    address = directory.parse(key)
    return bool(address.form or address.row or directory.names_a_row(key))


def _mapping(
    directory: Directory, pairs: Iterable[tuple[Given, Given]]
) -> tuple[list[Filing], dict[Any, Given]]:
    filing, rest = Filing(), {}
    waiting = list(pairs)
    for key, given in waiting:
        if key.value in ("about", "inputs") and isinstance(given.value, Labelled):
            waiting += given.value.pairs
        elif about := about_key(key.value):
            filing.about |= {} if given.value is None else {about: given}
        elif key.value == "about" or str(key.value).startswith("# "):
            continue
        elif _is_cell(directory, key.value):
            _enter(directory, filing, directory.parse(key.value), given)
        else:
            rest[key.value] = given
    if unit := filing.about.get("amounts"):
        with filing.problems.at(unit.place):
            amounts = read_amounts(unit.value)
            filing.stated = [each._replace(amounts=amounts) for each in filing.stated]
    filing.problems.raise_any()
    return [filing] if filing.stated or filing.about else [], rest


def _enter(directory: Directory, filing: Filing, address: Address, given: Given) -> None:
    """Keys nest from the form through the row to the column."""
    if (form := directory.forms.get(address.form or "")) and not form.rows:
        return
    if not isinstance(given.value, Labelled):
        with filing.problems.at(given.place):
            filing.stated.append(Stated(directory.locate(address), given))
        return
    for key, inner in given.value.pairs:
        part = directory.parse(str(key.value))
        if address.row or address.title:
            part = Address(column=part.column or part.title)
        _enter(directory, filing, address.then(part), inner)
