"""The entries of a file that holds one case, in whichever format."""

from collections.abc import Iterable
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
from solvgraph.files.read.case import eiopa
from solvgraph.files.read.case.mappings import (
    document_pairs,
    inline_value,
    is_document,
    listed_files,
    named_entries,
)
from solvgraph.files.read.case.sheet_grids import titled_table
from solvgraph.files.read.case.sheet_layout import holds_notes, names_an_input, sheet_entries
from solvgraph.files.read.case.sheet_tables import is_label
from solvgraph.files.read.entries import Entry, with_cells
from solvgraph.files.read.file_contents import decode, read_bytes
from solvgraph.files.read.input_titles import InputTitles, Target, split_unit
from solvgraph.files.read.records.record_sources import table_entry, tables_in_file
from solvgraph.files.read.sheet_details import SheetDetails
from solvgraph.files.read.sheets import (
    TEXT_SUFFIXES,
    Row,
    Workbook,
    is_workbook,
    open_workbook,
    refuse_selector,
    split_selector,
    text_rows,
)
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message
from solvgraph.warning import warn


class CaseFiles:
    """Reads the files of one call."""

    def __init__(self, names: InputTitles, country: str | None, problems: Problems) -> None:
        self._names, self._country, self._problems = names, country, problems
        self.country_used = False
        self.said: list[Statement] = []
        """What the files have said of company, date and amounts."""
        self.sources: list[list[Entry]] = []
        """The entries of each source so far. Files that another lists stand before it."""
        self._open: list[Path] = []

    def entries(self, source: str | Path, table: Target | None = None) -> list[Entry]:
        """What a file gives. With `table`, it is known to hold that input and need not name it."""
        path, selector = split_selector(source)
        graph, tables, taken = self._names.graph, list[Entry](), list[str | None]()
        if graph.tables and not table and self._names.kind == "input":
            tables, taken = tables_in_file(graph, source, but=eiopa.is_term_structures)
        if None in taken:
            return tables
        data = read_bytes(path)
        if is_workbook(data):
            foreign = any(entry.given.value.is_imported for entry in tables)
            book = open_workbook(path, data)
            return tables + self._workbook(book, selector, table, taken, foreign)
        refuse_selector(path, selector)
        if data.startswith(b"PAR1"):
            raise InputError.of("parquet_for_one_case", Place(str(path)))
        if is_document(path, text := decode(data, path)):
            self._open.append(path)
            try:
                return self.of_pairs(document_pairs(text, path), path.parent)
            finally:
                self._open.pop()
        rows = text_rows(text, str(path), self._names.candidates)
        return self._sheet(rows, path, table or self._names.match(path.stem))

    def of_pairs(self, pairs: Iterable[tuple[Given, Given]], folder: Path) -> list[Entry]:
        """What a mapping gives. The files that it lists are read first."""
        names, keys, inputs = self._names, {}, []
        for name, given in pairs:
            is_own = names.candidates(name.value) or name.value in names.graph.modules
            if name.value in ("about", "files") and names.kind == "input" and not is_own:
                keys[name.value] = given
            elif not str(name.value).startswith("# "):
                inputs.append((name, given))
        for path in listed_files(keys.get("files", Given([])), folder, self._open):
            with self._problems.at():
                self.sources.append(self.entries(path))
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
                    found.append(replace(entry, given=inline_value(text, place)))
        return found

    def _referenced(self, path: Path, table: Target) -> list[Entry]:
        """One input's table from another file, with the labels that go with it."""
        axes = map(self._names.graph.axis, table.axes)
        wanted = [table.node, *map(self._names.label_input, axes)]
        entries = [entry for entry in self.entries(path, table) if entry.target.node in wanted]
        if all(entry.target.node is not table.node for entry in entries):
            raise InputError.of("table_not_in_file", path=path)
        return [
            replace(entry, target=replace(entry.target, measure=table.measure))
            if entry.target.node is table.node and not entry.target.measure.text
            else entry
            for entry in entries
        ]

    def _workbook(
        self,
        workbook: Workbook,
        selector: str | None,
        table: Target | None,
        taken: list[str | None],
        foreign: bool,
    ) -> list[Entry]:
        """`taken` are the sheets of tables, and `foreign` says that another party wrote one."""
        if eiopa.is_term_structures(workbook):
            self.country_used |= not selector
            return eiopa.curve_entries(self._names, workbook, selector or self._country)
        others = [name for name in workbook.sheets(selector) if name not in taken]
        sheets = {name: rows for name in others if (rows := workbook.rows(name))}
        titles = {name: self._names.match(name) for name in sheets}
        if len(sheets) == 1 and not taken:
            titles = {
                name: table or titles[name] or self._names.match(workbook.path.stem)
                for name in sheets
            }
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
        covers = [name for name in unread if self._is_cover(sheets[name])]
        for name in covers:
            self.said += sheet_statements(self._names, sheets[name], self._problems)
        if others := [f"'{name}'" for name in sheets if name not in (*wanted, *covers)]:
            message = Message(
                "warnings.sheet_without_inputs", path=workbook.path, sheets=", ".join(others)
            )
            warn(message)
        entries = []
        for name in wanted:
            found = self._sheet(sheets[name], workbook.path, titles[name])
            entries += _with_formats(found, sheets[name], workbook.details(name))
        return entries

    def _is_cover(self, rows: list[Row]) -> bool:
        """Whether a sheet says whose the figures are."""
        return any(stated_in_row(self._names, row) for row in rows)

    def _sheet(self, rows: list[Row], path: Path, title: Target | None) -> list[Entry]:
        """A sheet that is named after a vector or matrix need not name it again."""
        problems = Problems(InputError)
        entries = []
        said = sheet_statements(self._names, rows, problems)
        if title and title.axes and rows and not self._names_a_table(rows, title):
            while len(rows) > 1 and _is_heading(rows[0]):
                rows = rows[1:]
            entry, taken = titled_table(self._names, title, None, rows)
            if taken:
                entries, rows = [entry], rows[taken:]
        entries += sheet_entries(self._names, rows, problems)
        # Rows that stand over no input are no mere caption.
        self.said += said if entries else [replace(each, firm=True) for each in said]
        try:
            problems.raise_any()
        except InputError as error:
            self._problems.extend(error)
        else:
            if not (entries or said):
                raise InputError.of(
                    "no_input_found", Place(str(path)), model=self._names.graph.name
                )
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


def _is_heading(row: Row) -> bool:
    return len(row.cells) == 1 and not row.figures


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
