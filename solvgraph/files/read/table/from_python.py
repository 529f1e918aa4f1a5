"""Cases from Python: a mapping of columns, or a DataFrame."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problems
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.table.chunks import Chunk, Plan, make_chunk, plan_columns
from solvgraph.files.read.table.columns import cells_of_column, is_arrow
from solvgraph.files.read.table.proofs import Proofs
from solvgraph.files.read.table.total_rows import warn_of_summary
from solvgraph.graph_spec.graph import Graph


def cases_from_columns(graph: Graph, columns: Any) -> Chunk:
    """All rows as one chunk. Float64 arrays are not copied, and one value stands for all rows."""
    return chunk_of(InputTitles(graph), columns, Place("columns"), hasattr(columns, "columns"))


def chunk_of(names: InputTitles, table: Any, place: Place, by_rows: bool) -> Chunk:
    """With `by_rows`, the first axis of every array is known to run over the rows."""
    pairs = columns_of(table)
    titles = [str(title) for title, _ in pairs]
    targets = names.targets(titles)
    plan = plan_columns(names, titles, targets, lambda _: place)
    cells = {at: cells_in(column) for at, (_, column) in enumerate(pairs)}
    single = {at for at, (_, column) in enumerate(pairs) if _is_single(column)}
    cells, single, size = _aligned(plan, titles, cells, single, by_rows)
    for at, target in targets.items():
        is_array = getattr(cells[at], "ndim", 1) > 1
        if is_array and (target.measure.text or cells[at].dtype.kind not in "fiu"):
            raise InputError.of("array_not_numeric", None, target.node.name)
    proofs = Proofs(targets, lambda: [cells], lambda _: place)
    problems, read = Problems(InputError), {}
    for at in targets:
        read[at] = proofs.read(at, cells[at])
        if at in single and (fault := read[at].faults.get(0)):
            problems.append(fault.at(None, titles[at]))
    problems.raise_any()
    ends = [cells_of_column(cells[at], slice(-1, None)) for at in cells if at not in targets]
    warn_of_summary(ends, ends, lambda _: place)
    kept = {
        titles[at]: np.broadcast_to(np.asarray(column), size) if _is_single(column) else column
        for at, (_, column) in enumerate(pairs)
        if at not in single or _is_single(column)
    }
    return make_chunk(plan, size, read, lambda _, column: titles[column], kept)


def columns_of(table: Any) -> list[tuple[Any, Any]]:
    if is_arrow(table) and hasattr(table, "column_names"):
        return list(zip(table.column_names, table.columns, strict=True))
    if isinstance(table, Mapping) or (hasattr(table, "columns") and hasattr(table, "items")):
        return list(table.items())
    raise InputError.of("not_a_table", kind=type(table).__name__)


def _is_single(column: Any) -> bool:
    is_scalar = getattr(column, "ndim", 1) == 0 or not hasattr(column, "__len__")
    return isinstance(column, str) or is_scalar


def cells_in(column: Any) -> Any:
    """The column as a NumPy array, an Arrow array or a list."""
    if _is_single(column):
        return [column.item() if hasattr(column, "item") else column]
    if is_arrow(column):
        return column.combine_chunks() if hasattr(column, "chunks") else column
    if isinstance(column, Mapping):
        raise InputError.of("column_is_mapping")
    if hasattr(column, "recordmask"):
        column = column.tolist()  # A masked cell becomes an empty one.
    if hasattr(column, "iloc") and column.ndim == 1 and not isinstance(column.dtype, np.dtype):
        import pyarrow as pa

        return cells_in(pa.array(column))
    cells = np.asarray(column, dtype=object if isinstance(column, list | tuple) else None)
    if cells.dtype.kind != "O":
        return cells
    if cells.ndim == 1 and not all(isinstance(row, list | tuple | np.ndarray) for row in cells):
        return cells.tolist()
    try:
        return np.array(cells.tolist())
    except ValueError:
        raise InputError.of("ragged_rows") from None


def _aligned(
    plan: Plan, titles: list[str], cells: dict[int, Any], single: set[int], by_rows: bool
) -> tuple[dict[int, Any], set[int], int]:
    """The columns, those of them that stand for all rows, and the number of rows."""
    problems = Problems(InputError)
    cells, single, tables = dict(cells), set(single), set()
    for at, target in plan.targets.items():
        found, own = getattr(cells[at], "shape", (len(cells[at]),)), plan.graph.shape(target.axes)
        if own and found == own and not by_rows and at not in single:
            tables.add(at)
        elif len(found) > 1 and found[1:] != own:
            wanted = ", ".join(map(str, ("rows", *own)))
            problems.add("column_shape", None, titles[at], wanted=wanted, found=found)
        elif len(found) > 1 and found[0] == 1 and not by_rows:
            single.add(at)
    lengths = {titles[at]: len(cells[at]) for at in cells if at not in single | tables}
    size = max(lengths.values(), default=1)
    for at in tables:
        cells[at] = np.asarray(cells[at])[np.newaxis]
        if cells[at].ndim == 2 and (not lengths or size == cells[at].shape[1]):
            shape = cells[at].shape
            problems.add("vector_or_column", None, titles[at], length=shape[1], shape=shape)
    if len(set(lengths.values())) > 1:
        found_lengths = ", ".join(f"{title} {length}" for title, length in lengths.items())
        problems.add("ragged_columns", lengths=found_lengths)
    problems.raise_any()
    return cells, single | tables, size
