"""Writing CSV: its dialects, and keeping a spreadsheet from running a text as a formula.

Small tables are written row by row. Large ones are written by Arrow, by the same rules.
"""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from solvgraph.language import numbers

# Python and Arrow both read these patterns. After a sign, only a number is harmless.
_FORMULA = r"^\s*(?:[=@]|[+-].)"
_SIGNED_NUMBER = "^\\s*[+-][\\s€$£]*[0-9.,' \xa0]+(?:[eE][+-]?[0-9]+)?[\\s\xa0]*[%‰€$£A-Za-z]*\\s*$"


@dataclass(frozen=True)
class Dialect:
    separator: str = ","
    decimal: str = "."
    line_end: str = "\n"
    for_excel: bool = False
    """A file begins with a byte-order mark, without which Excel misreads UTF-8."""

    @classmethod
    def of(cls, lang: str) -> Self:
        """What Excel in this language opens as it is."""
        separator = numbers.separator(lang)
        return cls(separator, numbers.decimal_mark(lang), for_excel=separator != ",")

    def for_suffix(self, suffix: str) -> Self:
        if suffix == ".tsv":
            return replace(self, separator="\t")
        if suffix == ".csv" and self.separator != ";":
            return replace(self, separator=";" if self.decimal == "," else ",")
        return self


def csv_text(rows: Iterable[Sequence[Any]], dialect: Dialect) -> str:
    """Numbers keep all their digits. None, and what is no finite number, is left empty."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=dialect.separator, lineterminator=dialect.line_end)
    writer.writerows([_cell(each, dialect) for each in row] for row in rows)
    return text.getvalue()


def _cell(value: Any, dialect: Dialect) -> Any:
    if isinstance(value, float):
        return repr(float(value)).replace(".", dialect.decimal) if math.isfinite(value) else None
    if isinstance(value, str) and re.match(_FORMULA, value) and not re.match(_SIGNED_NUMBER, value):
        return f"'{value}"
    return value


def csv_bytes(columns: Sequence[Any], dialect: Dialect) -> Iterable[Any]:
    """The rows of Arrow columns, as buffers of UTF-8."""
    import pyarrow as pa
    import pyarrow.compute as pc

    cells = [_cells(column, dialect) for column in columns]
    lines = pc.binary_join_element_wise(*cells, dialect.separator, null_handling="replace")
    for part in pa.chunked_array(pc.binary_join_element_wise(lines, "", dialect.line_end)).chunks:
        yield pc.binary_join(pa.ListArray.from_arrays([0, len(part)], part), "")[0].as_buffer()


def _cells(column: Any, dialect: Dialect) -> Any:
    import pyarrow as pa
    import pyarrow.compute as pc

    from solvgraph.files.read.table.columns import is_arrow_text

    if pa.types.is_floating(column.type) or pa.types.is_decimal(column.type):
        text = column.cast(pa.string())
        return text if dialect.decimal == "." else pc.replace_substring(text, ".", dialect.decimal)
    if pa.types.is_nested(column.type) or "binary" in str(column.type):
        column = pa.chunked_array(
            [[cell and str(cell) for cell in column.to_pylist()]], pa.string()
        )
    if not is_arrow_text(column):
        return column.cast(pa.string())
    text = column.cast(pa.string())
    if pc.any(risky := pc.match_substring_regex(text, _FORMULA)).as_py():
        risky = pc.and_not(risky, pc.match_substring_regex(text, _SIGNED_NUMBER))
        text = pc.if_else(risky, pc.binary_join_element_wise("'", text, ""), text)
    if pc.any(special := pc.match_substring_regex(text, f'["\r\n{dialect.separator}]')).as_py():
        quoted = pc.binary_join_element_wise('"', pc.replace_substring(text, '"', '""'), '"', "")
        text = pc.if_else(special, quoted, text)
    return text
