"""Delimited text as rows of cells. Arrow parses it, and the content tells the separator."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from solvgraph.files.read.cells import may_hold_names
from solvgraph.graph_spec.notation import is_number

_SAMPLE_ROWS = 100
_SEPARATORS = ";\t,|"
_ASSIGNED = re.compile(r"^([^:=\n]+)[:=]", re.MULTILINE)
_DECLARATION = re.compile(r'"?sep=([\t !#-~])"?[;,\t]*\n', re.IGNORECASE)


class Record(NamedTuple):
    line: int
    cells: list[str]
    is_open: bool = False
    """A quotation mark opens in it and is not closed."""


def parsed(text: str, separator: str, width: int, others: Callable[[Any], str] | None) -> Any:
    """An Arrow table of the rows that have `width` cells. Any other goes to `others`, or raises."""
    import pyarrow as pa
    from pyarrow import csv

    data, names = text.encode(), list(map(str, range(width)))
    return csv.read_csv(
        pa.BufferReader(data),
        csv.ReadOptions(column_names=names, block_size=len(data) + 1, use_threads=False),
        csv.ParseOptions(
            delimiter=separator,
            newlines_in_values=others is not None,
            ignore_empty_lines=False,
            invalid_row_handler=others,
        ),
        csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
    )


def records(text: str, separator: str, first_line: int = 1) -> list[Record]:
    """The rows of a text, each with the line on which it begins."""
    mark, unclosed = re.escape(separator), set[int]()
    text = re.sub(rf'(?m)(?:^|(?<={mark})) +(?="[^"{mark}\n])', "", text) if '"' in text else text
    cell = rf'(?:"(?:[^"]|"")*+"|[^"{mark}\n][^{mark}\n]*+|)'
    lines, well_formed = [*text.split("\n"), ""], re.compile(rf"{cell}(?:{mark}{cell})*")
    while True:
        found, at, before = [], 0, len(unclosed)
        for cells in _rows("\n".join(lines) + "\n", separator):
            end = at + 1 + "".join(cells).count("\n")
            # A stray quote spoils its own line, and must not swallow the rows after it.
            if end > at + 1 and not well_formed.fullmatch("\n".join(lines[at:end])):
                lines[at] = lines[at].replace('"', "'")
                unclosed.add(at)
            found.append(Record(first_line + at, cells, at in unclosed))
            at = end
        if len(unclosed) == before:
            return found[1:] if first_line == 1 and _DECLARATION.match(text) else found


def separator_of(text: str, is_name: Callable[[str], object] | None = None) -> str:
    """The separator under which most cells are known names, and then most text is numbers."""
    if declared := _DECLARATION.match(text):
        return declared[1]

    def score(separator: str) -> tuple[int, int]:
        rows = sample_rows(text, separator)
        numbers = [[cell for cell in row if is_number(cell)] for row in rows]
        if is_name:
            names = sum(bool(is_name(cell)) for at in may_hold_names(rows) for cell in rows[at])
        else:
            titles = (row for row, found in zip(rows, numbers, strict=True) if not found)
            names = any(1 < len(row) == len(rows[-1]) for row in titles)
        return names, sum(len(cell.strip()) for row in numbers for cell in row)

    scores = {each: score(each) for each in _SEPARATORS if each in text + _SEPARATORS[0]}
    best = max(scores, key=scores.__getitem__)
    # In lines of 'name = 1,5' the commas separate nothing.
    assigned = is_name and not scores[best][0] and any(map(is_name, _ASSIGNED.findall(text)))
    return _SEPARATORS[0] if assigned else best


@lru_cache(maxsize=4)
def sample_rows(text: str, separator: str) -> list[list[str]]:
    lines = islice(re.finditer(rf"(?m)^.*[^\s{re.escape(separator)}].*", text), _SAMPLE_ROWS)
    found = records("\n".join(line[0] for line in lines), separator)
    return [each.cells for each in found if any(each.cells)]


def _rows(text: str, separator: str) -> list[list[str]]:
    """Rows of any widths. Arrow takes one width at a time."""
    others: dict[int, dict[int, str]] = {}

    def put_aside(row: Any) -> str:
        others.setdefault(row.actual_columns, {})[row.number] = row.text
        return "skip"

    def rows_of(table: Any) -> Any:
        return map(list, zip(*(column.to_pylist() for column in table.columns), strict=True))

    usual = text.lstrip("\n").partition("\n")[0].count(separator) + 1
    table, aside = parsed(text, separator, usual, put_aside), dict[int, list[str]]()
    for width, own in list(others.items()):
        again = parsed("\n".join(own.values()) + "\n", separator, width, put_aside)
        aside |= zip(own, rows_of(again), strict=True)
    rows = rows_of(table)
    return [aside.get(number) or next(rows) for number in range(1, len(table) + len(aside) + 1)]
