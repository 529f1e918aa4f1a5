"""Rows of a sheet that give a name and, beside it, its value."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from solvgraph.errors import InputError, Problems
from solvgraph.files.read.case.sheet_tables import is_label
from solvgraph.files.read.cells import is_error, is_value
from solvgraph.files.read.column_titles import is_remark, title_kind, value_title
from solvgraph.files.read.entries import Entry, Labelled
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.notation import PLAIN, Measure, is_number, measure_of
from solvgraph.graph_spec.values import Given


@dataclass(frozen=True)
class Line:
    """A name, and the cells from there to the end of the row or to the next name."""

    row: Row
    column: int
    target: Target
    cells: dict[int, Any]
    header: Row | None

    @property
    def values(self) -> list[int]:
        return [at for at, cell in self.cells.items() if is_value(self.target.node, cell)]

    @property
    def titles(self) -> dict[int, Any]:
        return self.header.cells if self.header else {}


def lines_in(row: Row, named: dict[int, Target], header: Row | None) -> list[Line]:
    """A row has several lines where blocks stand side by side."""
    lines: list[Line] = []
    for column, cell in row.cells.items():
        target, last = named.get(column), lines[-1] if lines else None
        if last and target and is_value(last.target.node, cell):
            target = None
        kind = title_kind(header.cells.get(column)) if header else None
        if target and not (kind == "unit" or (last and kind == "remark")):
            if last and not last.values and last.target.node is target.node:
                # A label and a symbol for the same input. One of them may add a unit or labels.
                told = target.labels or (target.measure.text and not last.target.labels)
                lines[-1] = replace(last, target=target) if told else last
                continue
            follows = any(is_value(target.node, each) for each in row.after(column).values())
            if not last or (follows and not _is_titled_value(last, column)):
                lines.append(Line(row, column, target, {}, header))
                continue
        if last:
            last.cells[column] = cell
    return lines


def refuse_values_before(names: InputTitles, line: Line) -> None:
    """Left of a row's first name, a value may belong to a block whose name is misspelt."""
    row, titles, own = line.row, line.titles, _value_titles(line)[:1]
    for column, cell in row.cells.items():
        titled = column in titles and (column in own or not value_title(titles[column]))
        # A number that begins the row only counts the rows.
        if row.first < column < line.column and not titled and names.is_some_value(cell):
            name = max(at for at in row.cells if at < column)
            names.find(row.cells[name], row.place(name))


def _value_titles(line: Line) -> list[int]:
    """The columns titled 'Value' to the right of the name, or else the nearest to its left."""
    titled = [at for at, title in line.titles.items() if value_title(title)]
    return [at for at in titled if at > line.column] or titled[-1:]


def _is_titled_value(line: Line, column: int) -> bool:
    """Whether a column comes after the line's value, in a table that has only one for values."""
    values = [at for at, title in line.titles.items() if value_title(title)]
    return len(values) == 1 and values[0] < column and column in line.titles


def line_entries(names: InputTitles, lines: list[Line], problems: Problems) -> list[Entry]:
    # Without a header, the other rows tell where the value of a row belongs.
    usual: dict[int, Counter[int]] = {}
    for line in lines:
        if not line.target.axes:
            usual.setdefault(line.column, Counter()).update(line.values[:1])
    entries = []
    for line in lines:
        with problems.at(line.row.place(line.column), line.target.node.name):
            if line.target.axes and _runs_across(names, line):
                entries += _vector(names, line)
            else:
                entries.append(_single(line, usual.get(line.column, Counter())))
    return entries


def _single(line: Line, usual: Counter[int]) -> Entry:
    titled = _value_titles(line)
    likely = sorted(usual, key=lambda at: (-usual[at], at))
    column = [*titled, *likely, *line.values, *line.cells, line.column + 1][0]
    for other in line.values:
        is_spare_error = is_error(line.cells[other]) and not value_title(line.titles.get(other))
        if other == column or (other > column and is_spare_error):
            continue
        if not _may_stand_beside(line, column, other, bool(titled)):
            raise _two_values(line, column, other)
    target = replace(line.target, measure=_measure(line, column))
    return Entry(target, line.row.at(column))


def _may_stand_beside(line: Line, column: int, other: int, titled: bool) -> bool:
    """Whether a second value in a row is clearly something else, such as a minimum."""
    title = line.titles.get(other)
    if line.target.node.choices and not is_number(line.cells[other]) and title is not None:
        return titled or is_remark(title)
    if _is_split(line, column, other):
        return titled and title is not None and not is_remark(title)
    return title is not None and not value_title(title) and (titled or is_remark(title))


def _is_split(line: Line, column: int, other: int) -> bool:
    """Whether two cells may be one number that its unquoted comma has torn apart."""
    joined = f"{line.cells.get(column)},{line.cells[other]}"
    torn = line.row.origin.separator == "," and other == column + 1
    return torn and bool(re.search("[0-9],[0-9]", joined)) and is_number(joined)


def _two_values(line: Line, column: int, other: int) -> InputError:
    first, second = line.cells.get(column, ""), line.cells[other]
    code = "split_number" if _is_split(line, column, other) else "two_values"
    return InputError.of(code, line.row.place(other), first=first, second=second)


def _measure(line: Line, column: int) -> Measure:
    """The unit from the name, from a cell of the row, or from the title of the values."""
    if line.target.node.choices:
        return PLAIN
    titled = [line.row.cells.get(at) for at, x in line.titles.items() if title_kind(x) == "unit"]
    beside = [cell for at, cell in line.cells.items() if at not in line.titles and not titled]
    measures = [measure_of(cell) for cell in [*titled, *beside] if isinstance(cell, str)]
    shared = value_title(line.titles.get(column))
    # 'Wert in TEUR' speaks of the amounts only, and 'Wert in %' of the rates.
    if shared and (unit := line.target.node.unit):
        fits = unit.style == "amount" if shared.money else unit.in_percent
        shared = shared if fits else None
    return next((m for m in (line.target.measure, *measures, shared) if m and m.text), PLAIN)


def _runs_across(names: InputTitles, line: Line) -> bool:
    """One number stands for all elements, unless it stands under one of many labels."""
    axis = names.graph.axis(line.target.axes[0])
    labels = sum(is_label(axis, title) for at, title in line.titles.items() if at > line.column)
    return len(line.values) > 1 or line.target.node.is_setting or labels > 1


def _vector(names: InputTitles, line: Line) -> list[Entry]:
    """Values across a row, by the labels above them if there are any."""
    row, place = line.row, line.row.place(line.column)
    axis = names.graph.axis(line.target.axes[0])
    filled = line.values if axis.numeric or not line.target.node.is_setting else list(line.cells)
    if len(filled) < 2 and str(next(iter(line.cells.values()), "[")).startswith("["):
        return [_single(line, Counter())]
    if not filled:
        filled = list(line.cells)
    titles = line.header.after(line.column) if line.header else {}
    labelled = [at for at, title in titles.items() if is_label(axis, title)]
    worded = len(titles.keys() & filled) > 1 and not any(map(value_title, titles.values()))
    target = replace(line.target, measure=_measure(line, filled[0]))
    if line.header is None or line.target.node.is_setting or not (labelled or worded):
        start = min(filled[0], max(at for at in row.cells if at < filled[0]) + 1)
        cells = [row.at(at) for at in range(start, filled[-1] + 1)]
        return [Entry(target, Given(cells, place))]
    header, columns = line.header, sorted({*filled, *labelled})
    pairs = Labelled([(header.at(at), row.at(at)) for at in columns])
    entries = [Entry(target, Given(pairs, place))]
    labels = names.label_input(axis)
    if labels and axis in names.axes_titled(header.cells[header.first]):
        given = Given([header.at(at) for at in columns], header.place(header.first))
        entries.append(Entry(Target(labels), given))
    return entries
