"""Reading forms as a report prints them: headings, a line of columns, and a line for each row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from solvgraph.errors import InputError
from solvgraph.files.read.about_statements import read_amounts
from solvgraph.files.read.filings.addresses import Address, Directory
from solvgraph.files.read.filings.filing import Filing, Stated, is_blank
from solvgraph.files.read.filings.head import about_in, about_key, unit_in
from solvgraph.files.read.sheets import Origin, Row, filled_rows, without_comments
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.forms import FormCell
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_YEAR = re.compile(r"20\d\d(\.0)?")
SPACES = " "
"""The separator of text that was copied from a page, where an empty cell leaves no trace."""


def spaced_rows(directory: Directory, text: str, file: str) -> list[Row]:
    """Lines of words and then figures, with nothing but spaces between them."""
    lines = enumerate(re.sub(r"(?<=\d) +%", "%", text).splitlines(), 1)
    numbered = ((number, _spaced_cells(directory, line)) for number, line in lines)
    return without_comments(filled_rows(Origin(file, separator=SPACES), numbered))


def _spaced_cells(directory: Directory, line: str) -> list[str]:
    words = (line := directory.with_whole_codes(line)).split()
    address, end = directory.parse(line), len(words)
    if address.column and not address.row:
        # The words between the codes belong together: 'di euro' alone would be another unit.
        runs = groupby(words, lambda word: directory.parse(word).column)
        return [" ".join(run) for _, run in runs]
    while end > 1 and (_is_figure(words[end - 1]) or is_blank(words[end - 1])):
        end -= 1
    if address.row:
        code = next(at for at, word in enumerate(words) if directory.parse(word).row)
        # After a code that follows its title, even a mistyped figure is a figure.
        end = code + 1 if code and not address.column else end
    elif address.form or about_key(line.partition(":")[0]) or directory.ends_as_header(line):
        return [line]
    return [" ".join(words[:end]), *words[end:]]


@dataclass
class GridReader:
    """Reads sheets into one filing. A line with a figure is read, refused or reported."""

    directory: Directory
    filing: Filing = field(default_factory=Filing)
    form: str | None = None
    """The form whose heading stands above."""
    _last: str | None = None
    """The form of the row above."""
    _header: dict[int, str] = field(default_factory=dict)
    amounts: Amounts | None = None
    _coded: bool = False

    def read(self, rows: Sequence[Row], name: str) -> None:
        """Read a sheet, whose name may be a heading."""
        self.form = self._last = None
        self._header = {}
        self._heading([name])
        texts = (cell for row in rows for cell in row.cells.values() if isinstance(cell, str))
        self._coded = any(self.directory.parse(text).row for text in texts)
        for row in rows:
            with self.filing.problems.at(row.place(row.first)):
                self._take(row)

    def _take(self, row: Row) -> None:
        if all(map(is_blank, row.cells.values())):
            return
        if about := about_in(row):
            if "amounts" in about:
                self.amounts = read_amounts(about.pop("amounts").value)
            for key, given in about.items():
                if (first := self.filing.about.setdefault(key, given)).value != given.value:
                    value, place = first.value, first.place
                    raise InputError.of("filing_differs", key=key, first=value, place=place)
            return
        address, end = self._label(row)
        values = row.after(end)
        if address.form and not (address.row or self.directory.is_title(address.title or "")):
            self._heading(list(row.cells.values()), row)
            return
        if not address.row and not any(map(is_number, values.values())):
            known = self.directory.nearest_title(address.title or "")
            if not (known and any(map(_is_figure, values.values()))):
                self._heading(list(row.cells.values()), row)
                return
        form = self.directory.forms.get(address.form or self.form or "")
        if form and not form.rows:
            return
        if address.row or self._is_meant_as_row(row, address):
            self._take_row(row, address, end)

    def _label(self, row: Row) -> tuple[Address, int]:
        """The codes and the title with which a line begins, and the column in which they end."""
        address, end = Address(), -1
        for column, cell in row.cells.items():
            if not isinstance(cell, str) or is_number(cell) or is_blank(cell):
                if end >= 0:
                    break
                continue
            part = self.directory.parse(cell)
            if not (part.form or part.row or part.column) and (address.row or address.title):
                if column in self._header or _is_figure(cell):
                    break
                if self.directory.is_title(cell):
                    address = replace(address, title=cell)
            address, end = address.then(part), column
        return address, end

    def _heading(self, cells: list[Any], row: Row | None = None) -> None:
        texts = [cell for cell in cells if isinstance(cell, str)]
        for text in texts:
            self.amounts = unit_in(text) or self.amounts
        parts = [self.directory.parse(text) for text in texts]
        coded = next((part.form for part in parts if part.form), None)
        if coded and coded not in self.directory.forms:
            self.directory.rows(Address(coded))
        if form := coded or (len(texts) == 1 and self.directory.form_titled(texts[0])):
            self._header = {} if form != self._last else self._header
            self.form = self._last = form
            if not self.directory.forms[form].rows:
                where = row.place(row.first) if row else Message("places.a_sheet")
                warn(Message("warnings.form_passed_over", where=where, form=form))
        if row is None:
            return
        words = {at: cell for at, cell in row.cells.items() if isinstance(cell, str)}
        codes = {at: code for at, t in words.items() if (code := self.directory.parse(t).column)}
        titles = {at: t for at, t in words.items() if self.directory.is_column_title(t)}
        self._header = codes or titles or self._header
        passed_over = self.form and not self.directory.forms[self.form].rows
        for at, code in codes.items():
            if not (passed_over or self.directory.is_column(code)):
                raise InputError.of("unknown_form_column", row.place(at), code=code)

    def _is_meant_as_row(self, row: Row, address: Address) -> bool:
        """Whether a line with figures and no code is a row, or else a page number or the like."""
        title = address.title or ""
        if self.directory.is_title(title) or self.directory.nearest_title(title):
            return True
        if (self._last or self._header) and not (self._coded and row.origin.separator == SPACES):
            return True
        if any(is_number(cell) and not _YEAR.fullmatch(str(cell)) for cell in row.cells.values()):
            warn(Message("warnings.line_names_no_row", place=row.place(row.first)))
        return False

    def _take_row(self, row: Row, address: Address, end: int) -> None:
        form, code = self._row_of(address)
        self._last = form
        self.filing.languages.add(self.directory.language_of(address.title or ""))
        address = replace(address, form=form, row=code)
        if any(at < end and is_number(row.cells.get(at)) for at in self._header):
            raise InputError.of("figure_before_code", address=address)
        if not row.after(end):
            return
        values = (row := self._with_signs(row, address, end)).after(end)
        if address.column or not self.directory.used_in(form, code):
            cells = {min(values): self.directory.locate(address)}
            figures = sum(map(is_number, values.values()))
            if address.column and figures > 1:
                raise InputError.of("several_figures_for_cell", figures=figures, address=address)
        else:
            cells = self._by_header(row, form, code, end) or self._by_order(row, address, end)
        for column, cell in cells.items():
            unit = next(filter(None, map(unit_in, values.values())), self.amounts)
            self.filing.stated.append(Stated(cell, row.at(column), unit))

    def _with_signs(self, row: Row, address: Address, end: int) -> Row:
        """An accounting format sets a minus far from its figure, where it looks like no figure."""
        values, (form, code) = row.after(end), self.directory.rows(address)[0]
        dashes = [at for at, x in values.items() if x == "-" and is_number(values.get(at + 1))]
        if row.origin.separator != SPACES:
            dashes = [at for at in dashes if not {at, at + 1} <= self._header.keys()]
        if not dashes or not (used := self.directory.used_in(form, code)):
            return row
        own = [title for title in self._header.values() if self.directory.column(form, code, title)]
        count = 1 if address.column else len(own or self.directory.graph.forms.row(used[0]).columns)
        if len(values) - len(dashes) == count:
            cells = {at: x for at, x in row.cells.items() if at - 1 not in dashes}
            cells |= {at: f"-{values[at + 1]}" for at in dashes}
            moved = {at - sum(dash < at for dash in dashes): x for at, x in cells.items()}
            return replace(row, cells=moved if row.origin.separator == SPACES else cells)
        if len(values) != count and len(used) == 1 and dashes[0] == min(values):
            raise InputError.of("dash_or_minus", row.place(dashes[0]), figure=values[dashes[0] + 1])
        return row

    def _row_of(self, address: Address) -> tuple[str, str]:
        """Among rows that share a code or a title, the surroundings decide."""
        titled = self.directory.is_title(address.title or "")
        if self.form and not address.form and address.row and not titled:
            address = replace(address, form=self.form)
        rows = self.directory.rows(address)
        if address.column:
            return self.directory.locate(address)[:2]
        if titled or not address.row:
            rows = [each for each in rows if each[0] == self._last] or rows
        elif header := self._header.values():
            rows = [
                r for r in rows if all(self.directory.has_column(r[0], t) for t in header)
            ] or rows
        if len(rows) == 1 or len({form for form, _ in rows}) == 1:
            return rows[0]
        return self.directory.locate(address)[:2]

    def _by_header(self, row: Row, form: str, code: str, end: int) -> dict[int, FormCell]:
        """The cells of a line whose figures stand under the header's columns."""
        values = row.after(end)
        columns = {
            at: FormCell(form, code, column)
            for at, text in self._header.items()
            if (column := self.directory.column(form, code, text))
        }
        if row.origin.separator == SPACES:
            complete = len(values) == len(columns)
            return dict(zip(values, columns.values(), strict=True)) if complete else {}
        if self._header and (shift := end + 1 - min(self._header)) > 0:
            # A header that was pasted without the empty cells before it.
            columns = {at + shift: cell for at, cell in columns.items()}
        if any(at not in columns and is_number(cell) for at, cell in values.items()):
            if len(columns) > 1:
                raise InputError.of("figure_under_no_column", form=form, code=code)
            return {}
        return {at: columns[at] for at in values if at in columns}

    def _by_order(self, row: Row, address: Address, end: int) -> dict[int, FormCell]:
        """The cells of a line without a header, where their order leaves no doubt."""
        values, (form, code) = row.after(end), self.directory.rows(address)[0]
        used = self.directory.used_in(form, code)
        columns = [FormCell(form, code, c) for c in self.directory.graph.forms.row(used[0]).columns]
        figures = [at for at, cell in values.items() if _is_figure(cell)]
        if not figures or (len(used) == len(figures) == 1):
            return {(figures or list(values))[0]: used[0]}
        complete = row.origin.separator != SPACES or len(values) > columns.index(used[-1])
        in_place = min(values) == end + 1 and max(values) - end <= len(columns)
        if len(used) > 1 and complete and in_place:
            return {at: columns[at - end - 1] for at in values}
        if len(used) > 1 and not any(cell in self.directory.graph.forms.given for cell in used):
            return {figures[0]: used[0]}
        if len(figures) == 1 and self.directory.is_input_name(address.title or ""):
            return {figures[0]: self.directory.locate(address)}
        raise InputError.of("columns_unclear", address=address)


def _is_figure(cell: Any) -> bool:
    """A number, or what was meant as one, such as '12O' or '#REF!'."""
    if not isinstance(cell, str) or is_number(cell):
        return True
    return not is_blank(cell) and bool(re.fullmatch(r"[#=]\S+|[-+(]?\d[\d.,]*\S{0,8}", cell))
