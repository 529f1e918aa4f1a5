"""Splitting the change of a table into a step and a gradual part.

The step brings the new rows, texts and keys, and removes the old rows. The numbers of the rows
that both tables have then move by degrees, so that each column and each cell gets its part.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.tables.table_stages import needs_of, whole_columns


def moves_in_a_step(case: Case, name: str) -> bool:
    """Whether an input cannot move by degrees: it is no number, a key, or shapes an axis."""
    node, needs = case.model.nodes[name], needs_of(case.model)
    return node.is_setting or bool(
        needs and (node.is_data or name in needs.shaping or name in whole_columns(case.model))
    )


def same_rows(source: Case, target: Case, table: str) -> NDArray[np.int_]:
    """For each row of the target's table its position in the source's, or -1.

    Without a key, rows are the same only in tables of one length.
    """
    known, wanted = source.data.labels[table], target.data.labels[table]
    if source.model.axes[table].keys:
        return np.array([known.index(x) if x in known else -1 for x in wanted], int)
    return np.arange(len(wanted)) if len(known) == len(wanted) else np.full(len(wanted), -1)


def after_the_step(old: Case, new: Case, table: str) -> Records:
    """The new table with the old numbers in those rows that both have."""
    before, after = old.data.records[table], new.data.records[table]
    rows, columns = same_rows(old, new, table), dict(after.columns)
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
