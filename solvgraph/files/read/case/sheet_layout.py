"""Finding the inputs on a sheet that holds one case, among its titles, headings and comments."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from solvgraph.errors import InputError, Problems
from solvgraph.files.read.about_statements import stated_in_row
from solvgraph.files.read.case.mappings import inline_value
from solvgraph.files.read.case.sheet_columns import column_entries
from solvgraph.files.read.case.sheet_grids import corner_of, titled_table
from solvgraph.files.read.case.sheet_lines import Line, line_entries, lines_in, refuse_values_before
from solvgraph.files.read.case.sheet_tables import is_label
from solvgraph.files.read.cells import is_error, is_value, refuse_error
from solvgraph.files.read.column_titles import (
    is_example_title,
    is_remark,
    title_kind,
    units_in,
    value_title,
)
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles, Target, without_unit
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.notation import is_number
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_ASSIGNMENT = re.compile(r"(.+?)\s*([=:;\t|])\s*(.*)|(.+?)(\s+)([-+]?[.,]?[0-9].*|\S+)")


def sheet_entries(names: InputTitles, rows: Sequence[Row], problems: Problems) -> list[Entry]:
    """Every row is read, reported, or holds no value: nothing is dropped without a word."""
    reader = _SheetReader(names, problems)
    position = 0
    while position < len(rows):
        row, position = rows[position], position + 1
        with problems.at(row.place(row.first)):
            position += reader.take(row, rows[position:])
    return reader.entries + line_entries(names, reader.lines, problems)


def names_an_input(names: InputTitles, rows: Sequence[Row]) -> bool:
    """Whether a sheet is meant as input: it has a name with a value beside or below it."""
    for row, below in zip(rows, [*rows[1:], None], strict=False):
        for column, cell in row.cells.items():
            if target := names.match(cell):
                near = [*row.after(column).values(), *(below.cells.values() if below else ())]
                if target.axes or any(is_value(target.node, each) for each in near):
                    return True
    return False


def holds_notes(names: InputTitles, rows: Sequence[Row], foreign: bool) -> bool:
    """Whether most rows of a sheet give no input, though some may be titled like one.

    A sheet with figures is the user's own, unless it came with a `foreign` party's table.
    """

    def gives_input(row: Row) -> bool:
        cells = list(row.cells.values())
        nodes = [target.node for target in map(names.match, cells) if target]
        nodes = [node for node in nodes if not (foreign and node.type != "number")]
        return (
            any(cell in names.graph.inputs for cell in cells)
            or any(is_value(node, cell) for node in nodes for cell in cells)
            or bool(row.figures and (is_number(cells[0]) or names.is_the_models(str(cells[0]))))
        )

    if not foreign and any(row.figures for row in rows):
        return False
    pairs = [row for row in rows if len(row.cells) > 1]
    return 2 * sum(map(gives_input, pairs)) < len(pairs)


@dataclass
class _SheetReader:
    names: InputTitles
    problems: Problems
    entries: list[Entry] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    header: Row | None = None
    """The last row that titled the columns, or gave labels to them."""

    def take(self, row: Row, below: Sequence[Row]) -> int:
        """Read a row, and return how many of the rows below it were read with it."""
        named = {at: target for at, cell in row.cells.items() if (target := self.names.match(cell))}
        if self._titles_columns(row, named, below):
            self.header = row
        elif not named:
            self._take_unnamed(row)
        elif table := self._table_title(row, named, below):
            entry, taken = titled_table(self.names, table, row, below)
            self.entries.append(entry)
            return taken
        elif self._heads_columns(row, named, below):
            entries, taken = column_entries(self.names, row, below, self.problems)
            self.entries += entries
            self.header = None
            return taken
        else:
            lines = lines_in(row, named, self.header)
            self.lines += lines
            if lines:
                refuse_values_before(self.names, lines[0])
            else:
                self._take_unnamed(row)
        return 0

    def _titles_columns(self, row: Row, named: dict[int, Target], below: Sequence[Row]) -> bool:
        """Whether the row is a header such as 'Name, Value', or labels for the rows below."""
        cells = list(row.cells.values())
        following = [t for r in below[:1] for c in r.cells.values() if (t := self.names.match(c))]
        wordy = not any(map(is_number, cells))
        if not following:
            return wordy and not named and any(map(value_title, cells[1:]))
        if wordy and "name" in map(title_kind, cells) and any(map(value_title, cells)):
            return True
        if following[0].axes and not (named and named.get(row.first) and is_number(cells[-1])):
            axis = self.names.graph.axis(following[0].axes[0])
            labels = [at for at, cell in row.cells.items() if is_label(axis, cell)]
            titled = axis in self.names.axes_titled(cells[0]) or row.first > below[0].first
            if len(labels) > 1 and (titled or is_remark(cells[0])) and named.keys() <= {*labels}:
                return True
        if named or len(cells) < 2 or is_error(cells[0]) or self.names.near_miss(cells[0]):
            return False
        if title_kind(cells[0]) == "name":
            return True
        expected = any(map(value_title, cells)) or not (self.lines or self.entries)
        return expected and not any(map(self.names.is_some_value, cells))

    def _table_title(
        self, row: Row, named: dict[int, Target], below: Sequence[Row]
    ) -> Target | None:
        """The vector or matrix whose name stands alone, or in the corner beside its labels."""
        corner = corner_of(self.names, row, below)
        target = named.get(corner)
        if not (target and target.axes and below):
            return None
        axes = [self.names.graph.axis(name) for name in target.axes]
        beside = [without_unit(axes, cell)[0] for at, cell in row.cells.items() if at != corner]
        labels = [cell for cell in beside if any(is_label(axis, cell) for axis in axes)]
        if not beside:
            return target
        if len(axes) == 1:
            return target if labels and not axes[0].numeric and not is_number(beside[-1]) else None
        one_for_all = is_number(beside[0]) and sum(map(is_number, beside)) == 1
        return target if labels and not one_for_all else None

    def _heads_columns(self, row: Row, named: dict[int, Target], below: Sequence[Row]) -> bool:
        """Whether the names in a row have their values below them rather than beside them."""
        if any(map(is_example_title, row.cells.values())):
            return True
        if any(map(is_number, row.after(row.first).values())):
            return False
        for column, target in named.items():
            if any(is_value(target.node, cell) for cell in row.after(column).values()):
                return False
        if below and any(map(is_example_title, below[0].cells.values())):
            return False
        if not below:
            return len({(t.node.name, t.labels) for t in named.values()}) > 1
        under = {column: below[0].cells.get(column) for column in named}
        # Any text may be a mistyped date, but not the next input's name.
        dates = (at for at, target in named.items() if target.node.type == "date")
        names = {at for at in dates if self.names.match(under[at])}
        if any(is_value(named[at].node, under[at]) for at in under.keys() - names):
            return True
        if self._has_labels_below(row, named, below[0]):
            return True
        if units_in(self.names, named, below[0].cells):
            return len(below) > 1 and any(is_number(below[1].cells.get(at)) for at in named)
        several = len({(t.node.name, t.labels) for t in named.values()}) > 1
        return several and not any(map(self.names.candidates, under.values()))

    def _has_labels_below(self, row: Row, named: dict[int, Target], below: Row) -> bool:
        """Whether the row titles a column of labels for its inputs, whatever their first values."""
        axes = [self.names.graph.axis(axis) for target in named.values() for axis in target.axes]
        return any(
            axis in axes and is_label(axis, below.cells.get(column))
            for column, cell in row.cells.items()
            if column not in named
            for axis in self.names.axes_titled(cell)
        )

    def _take_unnamed(self, row: Row) -> None:
        if stated_in_row(self.names, row):
            return
        cells = list(row.cells.values())
        if len(cells) > 1 or self.lines or self.entries:
            refuse_error(cells[0], row.place(row.first))
        words = {at: c for at, c in row.cells.items() if isinstance(c, str) and not is_number(c)}
        if len(cells) == 1 and words:
            self._take_text(row, cells[0])
            return
        usable = (at for at, cell in row.cells.items() if not is_error(cell))
        values = [at for at in usable if self.names.is_some_value(row.cells[at])]
        suspects = [at for at, cell in words.items() if self.names.near_miss(cell)]
        if values and not words:
            cell = row.at(values[0])
            raise InputError.of("value_without_name", cell.place, cell=cell.value)
        # A number that begins the row only counts the rows.
        valued = any(at > row.first for at in values) and not is_remark(cells[0])
        if suspects or valued:
            column = (suspects or list(words))[0]
            self.names.find(row.cells[column], row.place(column))
        if (self.lines or self.entries) and len(words) > 1 and not is_remark(cells[0]):
            warn(Message("warnings.row_not_read", place=row.place(row.first), name=cells[0]))

    def _take_text(self, row: Row, text: str) -> None:
        """A row of one cell is a heading, unless it reads as 'name = value'."""
        if not (parts := _ASSIGNMENT.fullmatch(text)):
            return
        name, sign, value = (part for part in parts.groups() if part is not None)
        place = row.place(row.first)
        target = self.names.match(name)
        if target and sign.strip():
            self.entries.append(Entry(target, inline_value(value, place)))
        elif target and is_value(target.node, value):
            raise InputError.of("heading_or_value", place, text=text, node=target.node.name)
        elif self.names.is_some_value(value) and not is_remark(name):
            among_inputs = sign.strip() and (self.lines or self.entries)
            if sign == "=" or among_inputs or self.names.near_miss(name):
                self.names.find(name, place)
