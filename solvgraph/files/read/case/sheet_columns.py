"""A table on a sheet with one column an input."""

import math
from collections.abc import Iterator, Sequence
from itertools import takewhile

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.case.sheet_tables import body_of, is_label
from solvgraph.files.read.column_titles import is_remark, units_in
from solvgraph.files.read.entries import Entry, nested
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row
from solvgraph.files.read.totals import is_total
from solvgraph.graph_spec.graph import Axis
from solvgraph.graph_spec.values import Given
from solvgraph.language.messages import Message
from solvgraph.warning import warn


def column_entries(
    names: InputTitles, header: Row, rows: Sequence[Row], problems: Problems
) -> tuple[list[Entry], int]:
    """The inputs that stand in columns under a header, and how many rows they take."""
    targets = {at: target for at, cell in header.cells.items() if (target := names.match(cell))}
    # An axis may be spelt like the label of an input.
    axes = {names.graph.axis(axis).name for target in targets.values() for axis in target.axes}
    targets = {at: target for at, target in targets.items() if header.cells[at] not in axes}
    skipped = 0
    for row in takewhile(lambda row: not row.figures, rows):
        if not (units := units_in(names, targets, row.cells)):
            break
        targets, skipped = units, skipped + 1
    rows = rows[skipped:]
    scalars = not any(target.axes for target in targets.values())
    body = body_of(names, rows[:2] if scalars else rows, list(targets.values())) or list(rows[:1])
    if not body:
        raise InputError.of("no_values_under_names", header.place(header.first))
    if scalars and len(body) > 1:
        problems.add("second_case", body[1].place(body[1].first))
        return [], skipped + len(rows)
    keys_of = {at: _label_columns(names, header, body, targets, t) for at, t in targets.items()}
    shared = {key for keys in keys_of.values() if len(keys) > 1 for key in keys}
    entries, used = [], set(targets).union(*keys_of.values())
    for column, target in targets.items():
        keys = keys_of[column]
        with problems.at(header.place(column), target.node.name):
            if column in shared:
                entries.append(Entry(target, _distinct(header, body, column)))
            else:
                entries += _column(names, target, column, keys, body, header.place(column))
        for name, key in zip(target.axes, keys, strict=False):
            labels = names.label_input(axis := names.graph.axis(name))
            titled = axis in names.axes_titled(header.cells.get(key))
            if labels and titled and key not in targets:
                entries.append(Entry(Target(labels), _distinct(header, body, key)))
    by_label = any(key in header.cells for keys in keys_of.values() for key in keys)
    for column in sorted({*header.cells, *(at for row in body for at in row.cells)} - used):
        with problems.at(header.place(column)):
            _unread(names, header, body, column, list(targets.values()) if by_label else [])
    return entries, skipped + len(body)


def _distinct(header: Row, body: list[Row], column: int) -> Given:
    """The labels in a column, each once."""
    cells = {row.cells[column]: row.at(column) for row in body if column in row.cells}
    return Given([*cells.values()], header.place(column))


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
    names: InputTitles, target: Target, column: int, keys: list[int], body: list[Row], place: Place
) -> list[Entry]:
    filled = [row for row in body if column in row.cells]
    if not target.axes or not filled:
        return [Entry(target, row.at(column)) for row in filled or body[:1]]
    if keys:
        rows = [row for row in body if row.cells.keys() & {column, *keys}]
        axes = dict(zip(keys, map(names.graph.axis, target.axes), strict=True))
        return [Entry(target, nested(list(_keyed(rows, axes, column)), place))]
    if len(body) == 1 and not target.node.is_setting:
        return [Entry(target, body[0].at(column))]
    cells = [row.at(column) for row in body if row.number <= filled[-1].number]
    return [Entry(target, Given(cells, place))]


def _keyed(
    rows: list[Row], keys: dict[int, Axis], column: int
) -> Iterator[tuple[list[Given], Given]]:
    """Each row's labels and value. A label that is written once for a group holds for all of it."""
    labels: dict[int, Given] = {}
    for row in rows:
        given = [key for key in keys if key in row.cells]
        # A total ends the groups to its right.
        end = min((at for at in given if is_total(row.cells[at], keys[at])), default=math.inf)
        carried = {key: labels[key] for key in labels if given and key not in given and key < end}
        labels = {key: carried.get(key) or row.at(key) for key in keys}
        yield list(labels.values()), row.at(column)


def _unread(
    names: InputTitles, header: Row, body: list[Row], column: int, by_label: list[Target]
) -> None:
    """A column that is not read may hold remarks, but no values.

    Beside inputs that go `by_label` it may, since a published table serves more than one model.
    """
    title, place = header.cells.get(column), header.place(column)
    values = [row for row in body if names.is_some_value(row.cells.get(column))]
    if title is None:
        if values and column > header.first:
            raise InputError.of("value_under_no_name", values[0].place(column))
    elif not is_remark(title):
        if names.near_miss(title, by_label) or (values and not by_label):
            names.find(title, place)
        if values:
            warn(Message("warnings.column_passed_over", place=place, title=title))
