"""Using an exported workbook as a reader would: change inputs, recalculate, look at values."""

import io
import subprocess
import warnings
from dataclasses import dataclass
from functools import cache
from itertools import count, product
from pathlib import Path

import numpy as np
import openpyxl
from openpyxl.utils import range_boundaries

from solvgraph.errors import SolvgraphWarning
from solvgraph.files.workbook.formulas.defined_names import DefinedNames


def place(book, name):
    """The sheet of a defined name, and the rows and columns of its cells, counted from 1."""
    ((sheet, area),) = book.defined_names[name].destinations
    left, top, right, bottom = range_boundaries(area.replace("$", ""))
    return sheet, list(product(range(top, bottom + 1), range(left, right + 1)))


class Sheets:
    """A workbook by its defined names: the stored values, or with `formulas` what is typed."""

    def __init__(self, path, formulas=False):
        # Read only, so that the large sheets of solver steps are not parsed unless asked for.
        content = io.BytesIO(path.read_bytes())
        self.book = openpyxl.load_workbook(content, read_only=True, data_only=not formulas)
        self.rows = cache(lambda sheet: list(self.book[sheet].iter_rows()))

    def cells(self, name):
        sheet, places = place(self.book, name)
        return [self.rows(sheet)[row - 1][column - 1] for row, column in places]

    def __getitem__(self, name):
        values = [cell.value for cell in self.cells(name)]
        return values if values[1:] else values[0]

    def row(self, name):
        """The row of a single number or a vector, by the titles of its columns."""
        sheet, ((row, _), *_) = place(self.book, name)
        pairs = zip(self.rows(sheet)[3], self.rows(sheet)[row - 1], strict=True)
        return {title.value: each.value for title, each in pairs}

    def has_no_value(self, name):
        return all(cell.data_type == "e" for cell in self.cells(name))

    @property
    def state(self):
        return self["workbook.state"]

    @property
    def overview(self):
        """The first sheet's values by the labels at their left."""
        rows = self.book.worksheets[0].iter_rows(values_only=True, max_col=7)
        return {row[at]: row[at + 2] for row in rows for at in (4, 0) if row[at]}


@dataclass
class Office:
    program: str
    folder: Path

    def __post_init__(self):
        self._numbers, self._opened = count(), cache(openpyxl.load_workbook)

    def export(self, model, inputs=None, **options):
        path = self.folder / f"{next(self._numbers)}.xlsx"
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", SolvgraphWarning)
            model.export(path, inputs, **options)
        return path

    def edited(self, path, changes):
        """A copy with other inputs. Saving drops the stored values, so all is recalculated."""
        book, before = self._opened(path), {}
        for name, given in changes.items():
            sheet, places = place(book, name)
            values = np.ravel(given).tolist() if np.ndim(given) else [given] * len(places)
            for at, value in zip(places, values, strict=True):
                cell = book[sheet].cell(*at)
                before[cell] = cell.value, cell.data_type
                cell.value = value
                if isinstance(value, str):
                    cell.data_type = "s"
        copy = self.folder / f"{next(self._numbers)}.xlsx"
        book.save(copy)
        for cell, (value, kind) in before.items():
            cell.value, cell.data_type = value, kind
        return copy

    def recalculated(self, paths):
        """All in one start of LibreOffice, which is the slow part."""
        out, profile = self.folder / "recalculated", (self.folder / "profile").as_uri()
        command = [self.program, f"-env:UserInstallation={profile}", "--headless"]
        command += ["--convert-to", "xlsx", "--outdir", out, *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=900)
        return [Sheets(out / path.name) for path in paths]

    def after(self, path, cases):
        """The workbook after each of these changes, under the same keys."""
        copies = [self.edited(path, changes) for changes in cases.values()]
        return dict(zip(cases, self.recalculated(copies), strict=True))


def disagreements(sheets, model, inputs=None, tolerance=1e-6, but=(), **options):
    """Each input and node whose cells differ from the engine's value, with both."""
    result = model.run(inputs, all=True, **options)
    assert set(model.outputs) - set(result.unavailable) <= set(result)
    names, found = DefinedNames(model._graph.nodes).of_node, {}
    for name, expected in result.items():
        values = [cell.value for cell in sheets.cells(names[name])]
        numbers = [np.nan if value is None or isinstance(value, str) else value for value in values]
        # What should cancel to zero leaves rounding, which no relative tolerance covers.
        close = np.allclose(numbers, np.ravel(expected), rtol=tolerance, atol=tolerance * 1e-3)
        if not close and name not in but:
            found[name] = (values[:5], np.ravel(expected)[:5].tolist())
    return found
