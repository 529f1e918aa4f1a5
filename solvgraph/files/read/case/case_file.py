"""The entries of a file that holds one case, in whichever format."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from solvgraph import access
from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.about_statements import (
    Statement,
    mapping_statements,
    sheet_statements,
    stated_in_row,
)
from solvgraph.files.read.archives import WORKBOOK_SUFFIXES
from solvgraph.files.read.case import eiopa, mappings
from solvgraph.files.read.case.mappings import listed_files, named_entries
from solvgraph.files.read.case.sheet_grids import titled_table
from solvgraph.files.read.case.sheet_layout import holds_notes, names_an_input, sheet_entries
from solvgraph.files.read.case.sheet_tables import is_label
from solvgraph.files.read.entries import Entry, with_cells
from solvgraph.files.read.input_titles import InputTitles, Target, split_unit
from solvgraph.files.read.records.record_sources import table_entry, tables_in_file
from solvgraph.files.read.sheet_details import SheetDetails
from solvgraph.files.read.sheets import Row, Workbook, text_rows
from solvgraph.files.read.user_file import TEXT_SUFFIXES, UserFile
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_BySheet = dict[str | None, Entry]


class CaseFiles:
    """Reads the files of one call."""

    def __init__(self, names: InputTitles, country: str | None, problems: Problems) -> None:
        self._names, self._country, self._problems = names, country, problems
        self.country_used = False
        self.said: list[Statement] = []
        """What the files have said of company, date and amounts."""
        self.sources: list[list[Entry]] = []
        """The entries of each source so far. Files that another lists stand before it."""

    def entries(
        self, source: str | Path, table: Target | None = None, within: Sequence[Path] = ()
    ) -> list[Entry]:
        """What a file gives. With `table`, it is known to hold that input and need not name it."""
        file, graph = UserFile(source, may_be_pipe=True), self._names.graph
        tables: _BySheet = {}
        if not graph.tables:
            file.require_small()
        if file.book and eiopa.is_term_structures(file.book):
            self.country_used |= not file.selector
            return eiopa.curve_entries(self._names, file.book, file.selector or self._country)
        if graph.tables and not table and self._names.kind == "input":
            tables = tables_in_file(graph, file)
        if None in tables:
            return [tables[None]]
        if file.book:
            return [*tables.values(), *self._workbook(file.book, file.selector, table, tables)]
        file.refuse_selector()
        file.require_small()
        if file.is_parquet:
            raise InputError.of("parquet_for_one_case", file.place)
        if not file.is_document:
            rows = text_rows(file.text, str(file.path), self._names.candidates)
            return self._sheet(rows, file.path, table or self._names.match(file.path.stem))
        return self.of_pairs(mappings.document_pairs(file), (*within, file.path))

    def of_pairs(self, pairs: Iterable[tuple[Given, Given]], within: Sequence[Path]) -> list[Entry]:
        """What a mapping in the last file of `within` gives. Those that it lists come first."""
        names, keys, inputs, folder = self._names, {}, [], Path(*within[-1:]).parent
        for name, given in pairs:
            is_own = names.candidates(name.value) or name.value in names.graph.modules
            if name.value in ("about", "files") and names.kind == "input" and not is_own:
                keys[name.value] = given
            elif not str(name.value).startswith("# "):
                inputs.append((name, given))
        for path in listed_files(keys.get("files", Given([])), within):
            with self._problems.at():
                self.sources.append(self.entries(path, None, within))
        self.said += mapping_statements(keys.get("about", Given(None)), self._problems)
        return self.expanded(named_entries(names, inputs, self._problems), folder)

    def expanded(self, entries: list[Entry], folder: Path | None) -> list[Entry]:
        """The entries, with a table in place of a file's name or of a list written as text."""
        found = []
        for entry in entries:
            text, place = entry.given.value, entry.given.place
            with self._problems.at(place, entry.target.node.name):
                if (node := entry.target.node).type == "table" and folder:
                    found.append(table_entry(self._names.graph, node.name, entry.given, folder))
                elif not (entry.target.axes and isinstance(text, str)):
                    found.append(entry)
                elif folder and _is_table_file(text):
                    found += self._referenced(folder / access.from_home(text), entry.target)
                else:
                    found.append(replace(entry, given=mappings.inline_value(text, place)))
        return found

    def _referenced(self, path: Path, table: Target) -> list[Entry]:
        """One input's table from another file, with the labels that go with it."""
        axes = map(self._names.graph.axis, table.axes)
        wanted = [table.node, *map(self._names.label_input, axes)]
        entries = [entry for entry in self.entries(path, table) if entry.target.node in wanted]
        if all(entry.target.node is not table.node for entry in entries):
            raise InputError.of("table_not_in_file", path=path)
        for at, entry in enumerate(entries):
            if entry.target.node is table.node and not entry.target.measure.text:
                entries[at] = replace(entry, target=replace(entry.target, measure=table.measure))
        return entries

    def _workbook(
        self, workbook: Workbook, selector: str | None, table: Target | None, taken: _BySheet
    ) -> list[Entry]:
        """What the sheets give that hold no table."""
        foreign = any(entry.given.value.is_imported for entry in taken.values())
        others = [name for name in workbook.sheets(selector) if name not in taken]
        sheets = {name: rows for name in others if (rows := workbook.rows(name))}
        path, titles = workbook.path, {name: self._names.match(name) for name in sheets}
        if len(sheets) == 1 and not taken:
            titles = {n: table or x or self._names.match(path.stem) for n, x in titles.items()}
        notes = [name for name in sheets if holds_notes(self._names, sheets[name], foreign)]
        wanted = [
            name
            for name, rows in sheets.items()
            if ((title := titles[name]) and title.axes)
            or (name not in notes and names_an_input(self._names, rows))
        ] or list(sheets)[: not taken]
        if not (wanted or taken):
            return self._sheet([], workbook.path, None)
        unread = (name for name in sheets if name not in wanted and not (foreign and name in notes))
        covers = [n for n in unread if any(stated_in_row(self._names, row) for row in sheets[n])]
        for name in covers:
            self.said += sheet_statements(self._names, sheets[name], self._problems)
        if others := [f"'{name}'" for name in sheets if name not in (*wanted, *covers)]:
            warn(Message("warnings.sheet_without_inputs", path=path, sheets=", ".join(others)))
        entries = []
        for name in wanted:
            found = self._sheet(sheets[name], workbook.path, titles[name])
            entries += _with_formats(found, sheets[name], workbook.details(name))
        return entries

    def _sheet(self, rows: list[Row], path: Path, title: Target | None) -> list[Entry]:
        """A sheet that is named after a vector or matrix need not name it again."""
        names, problems, entries = self._names, Problems(InputError), []
        said = sheet_statements(self._names, rows, problems)
        if title and title.axes and rows and not self._names_a_table(rows, title):
            while len(rows) > 1 and len(rows[0].cells) == 1 and not rows[0].figures:
                rows = rows[1:]
            entry, taken = titled_table(self._names, title, None, rows)
            if taken:
                entries, rows = [entry], rows[taken:]
        entries += sheet_entries(self._names, rows, problems)
        # Rows that stand over no input are no mere caption.
        self.said += said if entries else [replace(each, firm=True) for each in said]
        with self._problems.at():
            problems.raise_any()
            if not (entries or said):
                raise InputError.of("no_input_found", Place(str(path)), model=names.graph.name)
        tables = [entry for entry in entries if entry.target.node.type == "table"]
        others = [entry for entry in entries if entry.target.node.type != "table"]
        return self.expanded(tables, path.parent) + self.expanded(others, None)

    def _names_a_table(self, rows: list[Row], title: Target) -> bool:
        axes = [self._names.graph.axis(axis) for axis in title.axes]
        cells = (cell for row in rows for cell in row.cells.values())
        others = (cell for cell in cells if not any(is_label(axis, cell) for axis in axes))
        return any(target and target.node.axes for target in map(self._names.match, others))


def _is_table_file(text: str) -> bool:
    suffixes = (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES)
    return any(name.lower().endswith(suffixes) for name in (text, text.rpartition("#")[0]))


def _with_formats(entries: list[Entry], rows: list[Row], details: SheetDetails) -> list[Entry]:
    """The entries as the workbook shows them, where that matters: under % or bp, and for dates."""
    titles = filter(None, (split_unit(cell) for row in rows for cell in row.cells.values()))
    if not any(details.bear_on(e.target) for e in entries) and not any(u.power for _, u in titles):
        return entries
    at = {row.place(column): (row.number, column) for row in rows for column in row.cells}

    def meant(target: Target, cell: Given) -> Given:
        if cell.place not in at:
            return cell
        return Given(details.meant(target, cell.value, *at[cell.place]), cell.place)

    return [replace(e, given=with_cells(e.given, partial(meant, e.target))) for e in entries]
