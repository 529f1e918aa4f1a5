"""Tables on a sheet: one column an input, or one vector or matrix under its name."""

from collections.abc import Sequence
from typing import Any

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.cells import is_value
from solvgraph.files.read.column_titles import is_remark, units_in
from solvgraph.files.read.entries import Entry, Labelled
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.elements import read_label
from solvgraph.graph_spec.graph import Axis
from solvgraph.graph_spec.notation import is_number
from solvgraph.graph_spec.values import Given


def is_label(axis: Axis, cell: Any) -> bool:
    if axis.numeric:
        return is_number(cell)
    return cell is not None and read_label(axis, cell) in axis.labels


def body_of(names: InputTitles, rows: Sequence[Row], targets: Sequence[Target]) -> list[Row]:
    """The leading rows that belong to a table of these inputs: up to the next name or heading."""
    axes = [names.graph.axis(axis) for target in targets for axis in target.axes]
    body: list[Row] = []
    seen = set()
    for row in rows:
        first = row.cells[row.first]
        values = [c for c in row.cells.values() if any(is_value(t.node, c) for t in targets)]
        # A label may be spelt like an input. It is the input once the table has had that label.
        expected = first not in seen or (len(row.cells) > 2 and any(t.axes[1:] for t in targets))
        labelled = expected and any(is_label(axis, first) for axis in axes)
        if not (labelled and len(row.cells) > 1):
            named = [c for c in row.cells.values() if c not in values and names.candidates(c)]
            if not values or (axes and names.axes_titled(first)):
                break
            if any(not any(is_label(a, c) for a in axes) or c is first for c in named):
                break
        seen.add(first)
        body.append(row)
    return body


def column_entries(
    names: InputTitles, header: Row, rows: Sequence[Row], problems: Problems
) -> tuple[list[Entry], int]:
    """The inputs that stand in columns under a header, and how many rows they take."""
    targets = {at: target for at, cell in header.cells.items() if (target := names.match(cell))}
    # An axis may be spelt like the label of an input.
    axes = {names.graph.axis(axis).name for target in targets.values() for axis in target.axes}
    targets = {at: target for at, target in targets.items() if header.cells[at] not in axes}
    skipped = 0
    while skipped < len(rows) and (units := units_in(names, targets, rows[skipped].cells)):
        targets, skipped = units, skipped + 1
    rows = rows[skipped:]
    scalars = not any(target.axes for target in targets.values())
    body = body_of(names, rows[:2] if scalars else rows, list(targets.values())) or list(rows[:1])
    if not body:
        raise _wrong("no_values_under_names", header, header.first)
    if scalars and len(body) > 1:
        problems.add("second_case", body[1].place(body[1].first))
        return [], skipped + len(rows)
    entries, used = [], set(targets)
    for column, target in targets.items():
        keys = _label_columns(names, header, body, targets, target)
        used.update(keys)
        with problems.at(header.place(column), target.node.name):
            entries += _column(target, column, keys, body, header.place(column))
        for name, key in zip(target.axes, keys, strict=False):
            labels = names.label_input(axis := names.graph.axis(name))
            titled = axis in names.axes_titled(header.cells.get(key))
            if labels and titled and key not in targets:
                cells = {row.cells.get(key): row.at(key) for row in body if key in row.cells}
                entries.append(Entry(Target(labels), Given([*cells.values()], header.place(key))))
    for column in sorted({*header.cells, *(at for row in body for at in row.cells)} - used):
        with problems.at(header.place(column)):
            _refuse_unread(names, header, body, column)
    return entries, skipped + len(body)


def _label_columns(
    names: InputTitles, header: Row, body: list[Row], targets: dict[int, Target], target: Target
) -> list[int]:
    """For each axis of the input, the column that holds its labels. Empty if one has none."""
    if target.node.is_setting:
        return []
    columns = sorted({at for row in body for at in row.cells})
    spare = [at for at in columns if at not in targets]
    keys: list[int] = []
    for axis in map(names.graph.axis, target.axes):
        titled = [at for at in columns if axis in names.axes_titled(header.cells.get(at))]
        fitting = [at for at in spare if any(is_label(axis, row.cells.get(at)) for row in body)]
        leading = [at for at in spare if at < min(targets) and len(body) > 1]
        found = [*titled, *([] if axis.numeric else fitting), *reversed(leading)]
        if not (found := [at for at in found if at not in keys]):
            return []
        keys.append(found[0])
    return keys


def _column(
    target: Target, column: int, keys: list[int], body: list[Row], place: Place
) -> list[Entry]:
    filled = [row for row in body if column in row.cells]
    if not target.axes or not filled:
        return [Entry(target, row.at(column)) for row in filled or body[:1]]
    if keys:
        rows = [row for row in body if row.cells.keys() & {column, *keys}]
        return [Entry(target, _nested(rows, keys, column, place))]
    if len(body) == 1 and not target.node.is_setting:
        return [Entry(target, body[0].at(column))]
    cells = [row.at(column) for row in body if row.number <= filled[-1].number]
    return [Entry(target, Given(cells, place))]


def _nested(rows: list[Row], keys: list[int], column: int, place: Place) -> Given:
    if len(keys) == 1:
        return Given(Labelled([(row.at(keys[0]), row.at(column)) for row in rows]), place)
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        groups.setdefault(row.cells.get(keys[0]), []).append(row)
    pairs = [(g[0].at(keys[0]), _nested(g, keys[1:], column, place)) for g in groups.values()]
    return Given(Labelled(pairs), place)


def _refuse_unread(names: InputTitles, header: Row, body: list[Row], column: int) -> None:
    """A column that is not read may hold remarks, but no values."""
    title = header.cells.get(column)
    values = [row for row in body if names.is_some_value(row.cells.get(column))]
    if title is None:
        if values and column > header.first:
            raise _wrong("value_under_no_name", values[0], column)
    elif not is_remark(title) and (values or names.near_miss(title)):
        names.find(title, header.place(column))


def titled_table(
    names: InputTitles, target: Target, title: Row | None, rows: Sequence[Row]
) -> tuple[Given, int]:
    """The vector or matrix in the rows under its name, and how many rows it takes."""
    axes = [names.graph.axis(name) for name in target.axes]
    if (
        title
        and target.node.is_setting
        and not axes[0].numeric
        and (words := _listed(names, title, rows))
    ):
        return Given(words, title.place(title.first)), len(words)
    header = title if title and len(title.cells) > 1 else None
    skipped = int(header is None and bool(rows) and _is_header(names, axes, rows))
    header = rows[0] if skipped else header
    body = body_of(names, rows[skipped:], [target])
    top = title or rows[0]
    place = top.place(top.first)
    if not body:
        return Given(None, place), 0
    if len(axes) > 2:
        raise InputError.of("too_many_axes_for_grid", place)
    table = _vector(axes[0], header, body) if len(axes) == 1 else _matrix(axes, header, body)
    return Given(table, place), skipped + len(body)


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
        return any(is_label(axis, corner) for axis in axes) and not _numbers(row)
    if not _numbers(row):
        return True
    if len(rows) < 2 or not any(axis.numeric for axis in axes):
        return False
    if len(axes) == 1:
        return bool(names.axes_titled(corner))
    return row.first > rows[1].first or (
        not is_number(corner)
        and len(_numbers(rows[1])) > 0
        and (not any(is_label(axis, corner) for axis in axes))
    )


def _vector(axis: Axis, header: Row | None, body: list[Row]) -> list[Given] | Labelled:
    if len(body) == 1 and (columns := _numbers(body[0])) and (header or len(columns) > 1):
        across = header and any(is_label(axis, cell) for cell in header.cells.values())
        if header and across:
            labels = [at for at, cell in header.cells.items() if is_label(axis, cell)]
            columns = sorted({*columns, *labels})
            return Labelled([(header.at(at), body[0].at(at)) for at in columns])
        if not header:
            return [body[0].at(at) for at in range(columns[0], columns[-1] + 1)]
    left = min(row.first for row in body)
    columns = sorted({at for row in body for at in _numbers(row) if at > left})
    if not columns:
        return [row.at(left) for row in body]
    if len(columns) > 1:
        row = next(row for row in body if columns[1] in row.cells)
        raise _wrong("several_value_columns", row, columns[1])
    return Labelled([(row.at(left), row.at(columns[0])) for row in body])


def _matrix(axes: list[Axis], header: Row | None, body: list[Row]) -> list[Given] | Labelled:
    left = min(row.first for row in body)
    columns = range(left, max(at for row in body for at in _numbers(row) or [left]) + 1)
    if header is None:
        if all(is_number(row.cells.get(left)) for row in body):
            return [Given([row.at(at) for at in columns], row.place(left)) for row in body]
        raise _wrong("columns_without_labels", body[0], left + 1)
    tops = sorted({*columns[1:], *(at for at, c in header.after(left).items() if not is_remark(c))})
    down, across = [row.at(left) for row in body], [header.at(at) for at in tops]
    cells = [[row.at(at) for at in tops] for row in body]

    def fit(first: Axis, second: Axis) -> int:
        rows = sum(is_label(first, each.value) for each in down)
        return rows + sum(is_label(second, each.value) for each in across)

    if fit(axes[1], axes[0]) > fit(*axes):
        down, across, cells = across, down, [list(column) for column in zip(*cells, strict=True)]
    lines = (Labelled(list(zip(across, line, strict=True))) for line in cells)
    return Labelled([(at, Given(line, at.place)) for at, line in zip(down, lines, strict=True)])


def _numbers(row: Row) -> list[int]:
    return [column for column, cell in row.cells.items() if is_number(cell)]


def _wrong(code: str, row: Row, column: int) -> InputError:
    return InputError.of(code, row.place(column))
