"""Reading a table of cases from a file."""

from collections.abc import Iterator
from pathlib import Path

from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.table.chunks import Chunk, plan_columns
from solvgraph.files.read.table.from_file import open_table, table_chunks
from solvgraph.files.read.user_file import UserFile
from solvgraph.graph_spec.graph import Graph


def read_cases(graph: Graph, path: str | Path, rows: int = 1 << 17) -> Iterator[Chunk]:
    """The cases of a CSV, Excel or Parquet file, at most `rows` at a time.

    The header is checked at once. A specialised graph gives its labels to columns `name[label]`.
    """
    names = InputTitles(graph)
    table = open_table(names, UserFile(path))
    plan = plan_columns(names, table.header.titles, table.header.targets, table.header.place)
    return (chunk for _, chunk in table_chunks(table, plan, rows))
