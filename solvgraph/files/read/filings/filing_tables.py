"""Reading filings from a table: long, with one cell a line, or wide, with one filing a line."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from solvgraph.errors import InputError
from solvgraph.files.read.about_statements import read_amounts
from solvgraph.files.read.column_titles import title_kind, value_title
from solvgraph.files.read.filings.addresses import Address, Directory
from solvgraph.files.read.filings.filing import Filing, Stated, is_blank
from solvgraph.files.read.filings.head import about_key, unit_in
from solvgraph.files.read.filings.printed_grids import GridReader
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.sheets import Row
from solvgraph.files.read.table.header import HEAD_ROWS
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.notation import is_number
from solvgraph.graph_spec.values import spelling
from solvgraph.language.language_files import vocabulary
from solvgraph.language.messages import Message, joined
from solvgraph.warning import warn

_ROLES = {
    word: role
    for role in ("form", "row", "column", "title", "identifier")
    for word in vocabulary(f"reading.filing_{role}")
}
_PARTS = ("form", "row", "column", "title")


def table_filings(directory: Directory, rows: Sequence[Row], name: str) -> list[Filing] | None:
    """The filings of a long or wide table, or None if the sheet is neither."""
    for at, header in enumerate(rows[:HEAD_ROWS]):
        if any(map(is_number, header.cells.values())):
            continue
        roles = {column: _role(title) for column, title in header.cells.items()}
        found = set(roles.values())
        is_long = "value" in found and found & {"row", "title"}
        if is_long and found & {"form", "column", "company", "date", "identifier"}:
            return _Table(directory, rows[:at], header, name).long(rows[at + 1 :], roles)
        named = [column for column, title in header.cells.items() if directory.names_a_row(title)]
        below = rows[at + 1].cells if at + 1 < len(rows) else {}
        if len(named) > 2 or any(is_number(below.get(column)) for column in named):
            return _Table(directory, rows[:at], header, name).wide(rows[at + 1 :], roles)
    return None


def _role(title: Any) -> str | None:
    if value_title(title):
        return "value"
    is_comment = title_kind(title) == "remark"
    return "comment" if is_comment else about_key(title) or _ROLES.get(spelling(title))


class _Table:
    def __init__(self, directory: Directory, above: Sequence[Row], header: Row, name: str) -> None:
        self._directory, self._header = directory, header
        self._head = GridReader(directory)
        self._head.read(above, name)
        self._head.filing.problems.raise_any()
        self._passed_over: set[str] = set()

    def long(self, rows: Sequence[Row], roles: dict[int, str | None]) -> list[Filing]:
        column = {role: at for at, role in reversed(roles.items())}
        keys = [at for at, role in roles.items() if role in ("company", "date", "identifier")]
        others = [at for at, role in roles.items() if role is None]
        if others and "company" in column:
            titles = ", ".join(f"'{self._header.cells[at]}'" for at in others)
            self._warn(Message("warnings.columns_not_read", titles=titles))
        elif others:
            keys = sorted(keys + [at for at in others if _tells_filings_apart(rows, at)])
        value, parts = column["value"], [column.get(role, -1) for role in _PARTS]
        amounts = unit_in(self._header.cells[value]) or self._head.amounts
        filings: dict[tuple[Any, ...], Filing] = {}
        heading = self._head.form
        for row in self._cases(rows):
            address = self._address(*(str(row.cells.get(at, "")) for at in parts))
            if value not in row.cells and not address.row and len(row.cells) == 1:
                heading = self._directory.parse(str(row.cells[row.first])).form or heading
                continue
            if (key := tuple(map(row.cells.get, keys))) not in filings:
                filings[key] = self._filing(row, keys, roles)
            if heading and not address.form:
                address = replace(address, form=heading)
            self._enter(filings[key], row, value, address, column.get("amounts"), amounts)
        return self._finished(list(filings.values()))

    def wide(self, rows: Sequence[Row], roles: dict[int, str | None]) -> list[Filing]:
        directory, problems = self._directory, self._head.filing.problems
        addresses, names = {}, InputTitles(directory.graph)
        for at, title in self._header.cells.items():
            address = directory.parse(str(title))
            with problems.at(self._header.place(at)):
                if address.row or directory.names_a_row(title):
                    addresses[at] = address
                    if not self._is_passed_over(address):
                        directory.locate(address)
                elif names.match(title):
                    raise InputError.of("input_differs_by_filing", title=title)
                elif not roles[at] and names.near_miss(title):
                    raise InputError(names.unknown(title))
        problems.raise_any()
        keys = [at for at in self._header.cells if at not in addresses]
        if others := [f"'{self._header.cells[at]}'" for at in keys if not roles[at]]:
            self._warn(Message("warnings.filing_identifiers", titles=", ".join(others)))
        unit = next((at for at, role in roles.items() if role == "amounts"), None)
        filings = []
        for row in self._cases(rows):
            filings.append(filing := self._filing(row, keys, roles))
            for at in addresses.keys() & row.cells.keys():
                self._enter(filing, row, at, addresses[at], unit, self._head.amounts)
        return self._finished(filings)

    def _cases(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Tables that were joined repeat their header, and some rule it off with dashes."""
        filled = (row for row in rows if not all(map(is_blank, row.cells.values())))
        return (row for row in filled if row.cells != self._header.cells)

    def _address(self, form: str, row: str, column: str, title: str) -> Address:
        parse = self._directory.parse
        named = form and (parse(form).form or self._directory.form_titled(form) or form)
        own, column = parse(row), parse(column).column or column
        return Address(named or own.form, own.row, column or own.column, own.title or title or None)

    def _filing(self, row: Row, keys: list[int], roles: dict[int, str | None]) -> Filing:
        filing = Filing(about=dict(self._head.filing.about))
        for at in keys:
            filing.identifiers[str(self._header.cells[at])] = row.cells.get(at)
            if (role := roles[at]) in ("company", "date") and at in row.cells:
                filing.about[role] = row.at(at)
        return filing

    def _enter(
        self,
        filing: Filing,
        row: Row,
        at: int,
        address: Address,
        unit: int | None,
        amounts: Amounts | None,
    ) -> None:
        if self._is_passed_over(address):
            return
        with filing.problems.at(row.place(at)):
            if max(row.cells) > max(self._header.cells):
                raise InputError.of("more_cells_than_header")
            cell = self._directory.locate(address)
            if unit in row.cells and row.cells[unit] != "%":
                amounts = read_amounts(row.cells[unit])
            filing.stated.append(Stated(cell, row.at(at), amounts))
            if address.title:
                filing.languages.add(self._directory.language_of(address.title))

    def _is_passed_over(self, address: Address) -> bool:
        form = self._directory.forms.get(address.form or "")
        if form and not form.rows:
            self._passed_over.add(form.heading.code)
        return address.form in self._passed_over

    def _finished(self, filings: list[Filing]) -> list[Filing]:
        if codes := ", ".join(sorted(self._passed_over)):
            self._warn(Message("warnings.forms_passed_over", codes=codes))
        return filings

    def _warn(self, message: str) -> None:
        warn(joined([self._header.origin.file, message], ": "))


def _tells_filings_apart(rows: Sequence[Row], column: int) -> bool:
    """A column of names, unlike one of page numbers or remarks, is text that repeats."""
    cells = [row.cells.get(column) for row in rows]
    is_text = all(isinstance(cell, str) and not is_number(cell) for cell in cells)
    return is_text and 2 * len(set(cells)) <= len(cells)
