"""A vector or a matrix on a sheet, under its name."""

from collections.abc import Sequence
from dataclasses import replace

from solvgraph.errors import InputError
from solvgraph.files.read.case.sheet_tables import body_of, is_label
from solvgraph.files.read.column_titles import is_remark, title_kind, value_title
from solvgraph.files.read.entries import Entry, Labelled
from solvgraph.files.read.input_titles import InputTitles, Target, without_unit
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.graph import Axis
from solvgraph.graph_spec.notation import Measure, is_number, measure_of
from solvgraph.graph_spec.values import Given


def corner_of(names: InputTitles, title: Row, below: Sequence[Row]) -> int:
    """The column of a table's name and row labels: the first, or for a matrix maybe the last."""
    last = max(title.cells)
    target = names.match(title.cells[last])
    if not (target and len(target.axes) == 2 and below):
        return title.first
    axes = [names.graph.axis(name) for name in target.axes]
    others = [without_unit(axes, cell)[0] for at, cell in title.cells.items() if at != last]
    under = next((row.cells[last] for row in below[:2] if last in row.cells), None)
    for down, across in (axes, axes[::-1]):
        if is_label(down, under) and all(is_label(across, cell) for cell in others):
            return last
    return title.first


def titled_table(
    names: InputTitles, target: Target, title: Row | None, rows: Sequence[Row]
) -> tuple[Entry, int]:
    """The vector or matrix in the rows under its name, and how many rows it takes."""
    axes = [names.graph.axis(name) for name in target.axes]
    gives_words = target.node.is_setting and not axes[0].numeric
    if title and gives_words and (words := _listed(names, title, rows)):
        return Entry(target, Given(words, title.place(title.first))), len(words)
    header = title if title and len(title.cells) > 1 else None
    skipped = int(header is None and bool(rows) and _is_header(names, axes, rows))
    header = rows[0] if skipped else header
    corner = corner_of(names, title, rows) if title and header is title else None
    units: dict[int, Measure] = {}
    if header:
        header, units = _titled_units(axes, header)
    if header and rows[skipped:] and (under := _row_of_units(rows[skipped])):
        units, skipped = units | under, skipped + 1
    body = body_of(names, rows[skipped:], [target])
    top = title or rows[0]
    place = top.place(top.first if corner is None else corner)
    if not body:
        return Entry(target, Given(None, place)), 0
    if len(axes) > 2:
        raise InputError.of("too_many_axes_for_grid", place)
    if header and corner not in (None, header.first):
        table = _matrix(axes, header, body, max(header.cells))
    elif len(axes) == 2:
        table = _matrix(axes, header, body, min(row.first for row in body))
    else:
        table = _vector(axes[0], header, body)
    if header and units:
        target = replace(target, measure=_one_unit(target, header, units))
    return Entry(target, Given(table, place)), skipped + len(body)


def _titled_units(axes: list[Axis], header: Row) -> tuple[Row, dict[int, Measure]]:
    """The header with bare labels, and the unit of each column of values."""
    cells, units = dict(header.cells), {}
    for column, cell in header.cells.items():
        cells[column], unit = without_unit(axes, cell)
        if any(is_label(axis, cells[column]) for axis in axes):
            units[column] = unit
        elif titled := value_title(cell):
            units[column] = titled
    return replace(header, cells=cells), units


def _row_of_units(row: Row) -> dict[int, Measure]:
    """The units of a row that holds nothing else."""
    words = {at: cell for at, cell in row.cells.items() if title_kind(cell) != "unit"}
    units = {at: u for at, c in words.items() if isinstance(c, str) and (u := measure_of(c))}
    return units if len(units) == len(words) else {}


def _one_unit(target: Target, header: Row, units: dict[int, Measure]) -> Measure:
    """The unit that the name and all columns agree on. Money need not be repeated, but % must."""
    given = [unit for unit in (target.measure, *units.values()) if unit.power or unit.money]
    if not given:
        return target.measure
    for column, unit in units.items():
        inherits = not unit.text and (target.measure.text or given[0].money)
        if not inherits and (unit.power, unit.money) != (given[0].power, given[0].money):
            second = unit.text or header.cells.get(column)
            raise InputError.of("mixed_table_units", header.place(column), second=second)
    return given[0]


def _listed(names: InputTitles, title: Row, rows: Sequence[Row]) -> list[Given]:
    """The labels that stand alone under a title, down to the first gap."""
    words: list[Given] = []
    for number, row in enumerate(rows, title.number + 1):
        cell = row.cells.get(title.first)
        if row.number != number or row.cells.keys() != {title.first} or names.candidates(cell):
            break
        words.append(row.at(title.first))
    return words


def _is_header(names: InputTitles, axes: list[Axis], rows: Sequence[Row]) -> bool:
    row = rows[0]
    if names.candidates(corner := row.cells[row.first]) and not names.axes_titled(corner):
        return any(is_label(axis, corner) for axis in axes) and not row.figures
    if not row.figures:
        return True
    if len(rows) < 2 or not any(axis.numeric for axis in axes):
        return False
    if len(axes) == 1:
        return bool(names.axes_titled(corner))
    is_title = not (is_number(corner) or any(is_label(axis, corner) for axis in axes))
    return row.first > rows[1].first or (is_title and bool(rows[1].figures))


def _vector(axis: Axis, header: Row | None, body: list[Row]) -> list[Given] | Labelled:
    if len(body) == 1 and (columns := body[0].figures) and (header or len(columns) > 1):
        if header and (labels := [at for at, x in header.cells.items() if is_label(axis, x)]):
            columns = sorted({*columns, *labels})
            return Labelled([(header.at(at), body[0].at(at)) for at in columns])
        if not header:
            return [body[0].at(at) for at in range(columns[0], columns[-1] + 1)]
    left = min(row.first for row in body)
    columns = sorted({at for row in body for at in row.figures if at > left})
    if not columns:
        return [row.at(left) for row in body]
    if len(columns) > 1:
        row = next(row for row in body if columns[1] in row.cells)
        raise InputError.of("several_value_columns", row.place(columns[1]))
    return Labelled([(row.at(left), row.at(columns[0])) for row in body])


def _matrix(
    axes: list[Axis], header: Row | None, body: list[Row], side: int
) -> list[Given] | Labelled:
    """`side` is the column of the rows' labels."""
    left = min(side, *(row.first for row in body))
    columns = range(left, max(at for row in body for at in row.figures or [left]) + 1)
    if header is None:
        if all(is_number(row.cells.get(left)) for row in body):
            return [Given([row.at(at) for at in columns], row.place(left)) for row in body]
        raise InputError.of("columns_without_labels", body[0].place(left + 1))
    titled = (at for at, cell in header.after(left).items() if not is_remark(cell))
    tops = sorted({*columns, *titled} - {side})
    down, across = [row.at(side) for row in body], [header.at(at) for at in tops]
    cells = [[row.at(at) for at in tops] for row in body]

    def fit(first: Axis, second: Axis) -> int:
        rows = sum(is_label(first, each.value) for each in down)
        return rows + sum(is_label(second, each.value) for each in across)

    if fit(axes[1], axes[0]) > fit(*axes):
        down, across, cells = across, down, [list(column) for column in zip(*cells, strict=True)]
    lines = (Labelled(list(zip(across, line, strict=True))) for line in cells)
    return Labelled([(at, Given(line, at.place)) for at, line in zip(down, lines, strict=True)])
