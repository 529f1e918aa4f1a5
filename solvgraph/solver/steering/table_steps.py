"""Splitting the change of a table into a step and a gradual part.

The step brings the new rows, texts and keys, and removes the old rows. The numbers of the rows
that both tables have then move by degrees, so that each column and each cell gets its part.
"""

from dataclasses import replace

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.tables.table_stages import needs_of, whole_columns


def moves_in_a_step(case: Case, name: str) -> bool:
    """Whether an input cannot move by degrees: it is no number, a key, or shapes an axis."""
    node, needs = case.model.nodes[name], needs_of(case.model)
    return node.is_setting or bool(
        needs and (node.is_data or name in needs.shaping or name in whole_columns(case.model))
    )


def after_the_step(old: Case, new: Case, table: str) -> Records:
    """The new table with the old numbers in those rows that both have."""
    before, after = old.data.records[table], new.data.records[table]
    if old.model.axes[table].keys:
        known = old.data.labels[table]
        rows = np.array([known.index(x) if x in known else -1 for x in new.data.labels[table]], int)
    else:
        rows = np.arange(after.size) if before.size == after.size else np.full(after.size, -1)
    columns = dict(after.columns)
    for name, node in new.model.tables[table].items():
        was, now = before.columns.get(name), after.columns.get(name)
        if moves_in_a_step(new, node.name) or not (
            isinstance(was, np.ndarray) and isinstance(now, np.ndarray)
        ):
            continue
        if name not in before.dated and name not in after.dated:
            was = np.append(was, np.nan)[rows]
            columns[name] = np.where(np.isnan(was) | np.isnan(now), now, was)
    return replace(after, columns=columns)
