"""The numbers of one column: its cells, its default, and the cells that a user gives apart."""

import datetime
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.dates import DAY_ZERO, date_of, day_number
from solvgraph.graph_spec.graph import CASE_DATE, Node, label_list
from solvgraph.graph_spec.row_labels import RowLabels, Texts, key_text
from solvgraph.graph_spec.tables.records import MOST_ROWS_NAMED, Records
from solvgraph.graph_spec.values import (
    Floats,
    Given,
    checked_choice,
    checked_number,
    range_text,
    within_range,
)
from solvgraph.nodes.calendar import without_leap_days, years_of


def number_column(
    columns: Mapping[str, Node], name: str, records: Records, date: datetime.date | None
) -> Floats:
    """The cells of one of a table's columns, with years in place of dates and with its default.

    `date` is that of the case.
    """
    node, values = columns[name], _cells(records, name)
    if name in records.dated:
        values = _in_years(node, records, name, _days_of_rows(columns, records, date))
    elif node.dates_of and node.dates_of in records.dated:
        is_taken = records.dated[node.dates_of] & np.isnan(values)
        values = np.where(is_taken, _cells(records, node.dates_of), values)
    elif _is_day_of_row(node):
        values = _days_of_rows({name: node}, records, date)
    return values if node.default is None else np.where(np.isnan(values), node.default, values)


def key_labels(node: Node, cells: Floats | Texts) -> Any:
    """A key column as `RowLabels` takes it."""
    if node.type == "date" and isinstance(cells, np.ndarray):
        return np.datetime64(DAY_ZERO) + cells.astype(int)
    return cells


def with_cells(
    node: Node, cells: Floats, given: Given, labels: RowLabels, code: Callable[[str], int]
) -> Floats:
    """The column with one value for all rows, a list of all, or a mapping for some rows."""

    def number(each: Any) -> float:
        value, place = (each.value, each.place) if isinstance(each, Given) else (each, given.place)
        if node.choices:
            value = checked_choice(node, value, place)
        if node.type == "text":
            return float(code(key_text(value)))
        return float(value) if node.choices else checked_number(node, value, place)

    value, known = given.value, {"axis": node.table, "labels": label_list(labels)}
    if isinstance(value, Mapping):
        changed = cells.copy()
        for label, each in value.items():
            if (word := key_text(label)) not in labels:
                place = each.place if isinstance(each, Given) else given.place
                raise InputError.of("unknown_element_label", place, node.name, word=word, **known)
            changed[labels.index(word)] = number(each)
        return changed
    if not isinstance(value, list | tuple | np.ndarray) or getattr(value, "ndim", 1) == 0:
        return np.full(len(cells), number(given))
    if len(value) != len(cells):
        raise InputError.of(
            "value_count", given.place, node.name, count=len(cells), found=len(value), **known
        )
    if (
        isinstance(value, np.ndarray)
        and value.dtype == np.float64
        and value.ndim == 1
        and not node.is_data
    ):
        may_be_empty = np.isnan(value) & (node.optional or node.formula is not None)
        if (may_be_empty | (np.isfinite(value) & within_range(node, value))).all():
            return value.copy()
    return np.array(list(map(number, value)), float)


def _cells(records: Records, name: str | None) -> Floats:
    cells = records.columns.get(name or "")
    return cells if isinstance(cells, np.ndarray) else np.full(records.size, np.nan)


def _is_day_of_row(node: Node) -> bool:
    return node.type == "date" and node.published_as == CASE_DATE


def _days_of_rows(
    columns: Mapping[str, Node], records: Records, date: datetime.date | None
) -> Floats:
    """The day from which each row's years count: its own if it states one, and else the case's."""
    own = _cells(records, next((n for n, x in columns.items() if _is_day_of_row(x)), None))
    return own if date is None else np.where(np.isnan(own), day_number(date), own)


def _in_years(node: Node, records: Records, name: str, starts: Floats) -> Floats:
    rows, cells = np.flatnonzero(records.dated[name]), _cells(records, name)
    if (undated := rows[np.isnan(starts[rows])]).size:
        place = records.places.place(undated[0], name)
        raise InputError.of(
            "date_without_case_date", place, node.name, date=date_of(cells[undated[0]])
        )
    values = cells.copy()
    values[rows] = years_of(without_leap_days(cells[rows]) - without_leap_days(starts[rows]))
    problems = Problems(InputError)
    for row in rows[np.logical_not(within_range(node, values[rows]) & np.ones(len(rows), bool))][
        :MOST_ROWS_NAMED
    ]:
        problems.add(
            "date_out_of_range",
            records.places.place(row, name),
            node.name,
            date=date_of(cells[row]),
            years=values[row],
            start=date_of(starts[row]),
            range=range_text(node),
        )
    problems.raise_any()
    return values
