"""A file that may hold tables. It is opened once, for all the tables that it is tried for."""

import hashlib
import io
import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, cast

from solvgraph.errors import InputError, Place
from solvgraph.files.read.file_contents import decode, opened_table
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.records.raw_table import RawTable, raw_from_file, raw_from_python
from solvgraph.files.read.sheets import Workbook, is_workbook, open_workbook
from solvgraph.files.read.table.from_file import open_table
from solvgraph.files.read.table.header import CaseTable, workbook_table


@dataclass(frozen=True)
class TableSource:
    path: Path
    _titles: dict[tuple[InputTitles, str | None], Sequence[str]] = field(default_factory=dict)

    @cached_property
    def digest(self) -> str:
        with opened_table(self.path) as file:
            return hashlib.file_digest(cast(io.BufferedReader, file), "sha256").hexdigest()

    @cached_property
    def book(self) -> Workbook | None:
        with opened_table(self.path) as file:
            head = file.read(8)
            return open_workbook(self.path, head + file.read()) if is_workbook(head) else None

    @cached_property
    def is_json(self) -> bool:
        """Whether it is a JSON file that holds a list, of one record a row."""
        with opened_table(self.path) as file:
            head = file.read(200).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")
        return self.path.suffix.lower() == ".json" and head.startswith(b"[")

    def titles(self, names: InputTitles, sheet: str | None) -> Sequence[str]:
        """The titles in the row that holds most of these names."""
        if (names, sheet) not in self._titles:
            found = self.raw(names, sheet) if self.is_json else self._table(names, sheet).header
            self._titles[names, sheet] = found.titles
        return self._titles[names, sheet]

    def raw(self, names: InputTitles, sheet: str | None) -> RawTable:
        if self.is_json:
            return raw_from_python(names, self._records, Place(str(self.path)))
        return raw_from_file(self._table(names, sheet))

    def _table(self, names: InputTitles, sheet: str | None) -> CaseTable:
        if self.book:
            return workbook_table(names, self.book, sheet)
        return open_table(names, f"{self.path}#{sheet}" if sheet else self.path)

    @cached_property
    def _records(self) -> Any:
        try:
            with opened_table(self.path) as file:
                return json.loads(decode(file.read(), self.path))
        except (json.JSONDecodeError, RecursionError) as error:
            place = Place(str(self.path), getattr(error, "lineno", None))
            raise InputError.of("not_json", place, detail=getattr(error, "msg", "")) from None
