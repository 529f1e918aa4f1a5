"""Which cell of a model's forms a text means, by its codes or by its titles."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from solvgraph.errors import InputError, suggest
from solvgraph.graph_spec.forms import FormCell, Heading
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import spelling
from solvgraph.language.language_files import LANGUAGES
from solvgraph.language.messages import Message

_ALIKE = 0.8
"""The likeness from which a title counts as that of a row which is passed over anyway."""


@dataclass(frozen=True)
class Address:
    """What a file says of a cell. `column` is a code or a title."""

    form: str | None = None
    row: str | None = None
    column: str | None = None
    title: str | None = None

    def then(self, later: "Address") -> "Address":
        """This address, completed by a later part of it."""
        row, column = self.row or later.row, self.column or later.column
        return Address(later.form or self.form, row, column, self.title or later.title)

    def __str__(self) -> str:
        row = self.row or (self.title and f"'{self.title}'")
        return " ".join(filter(None, (self.form, row, self.column)))


class Directory:
    """The codes and titles of a model's forms."""

    def __init__(self, graph: Graph) -> None:
        self.graph, self.forms = graph, graph.forms.forms
        self.used = {**graph.forms.computed, **graph.forms.given}
        forms = self.forms.values()
        shapes = {re.sub(r"\d", r"\\d", re.sub(r"\W", "[._]?", code)) for code in self.forms}
        # Variants and parts of a form add further numbers to its code.
        self._form_code = re.compile(rf"(?i)(?<![^\W_])({'|'.join(shapes)})(?:[._]\d+)*(?!\d)")
        self._row_code = _code_pattern(code for form in forms for code in form.rows)
        self._column_code = _code_pattern(code for form in forms for code in form.columns)
        self._titled: dict[str, list[tuple[str, str]]] = {}
        for code, form in self.forms.items():
            for row in form.rows.values():
                for word in _spellings(row):
                    self._titled.setdefault(word, []).append((code, row.code))
        self._inputs = {
            spelling(word): cell
            for cell, name in graph.forms.given.items()
            for word in (name, *map(graph.nodes[name].title, LANGUAGES))
        }
        self._column_titles = {w for f in forms for c in f.columns.values() for w in _spellings(c)}
        # A long table repeats a few hundred texts.
        self.parse = lru_cache(maxsize=4096)(self._parse)
        self.locate = lru_cache(maxsize=4096)(self._locate)

    def _parse(self, text: str) -> Address:
        """The codes in a text, and what is left of it as the title."""
        codes, text = list[str | None](), self.with_whole_codes(text)
        for pattern in (self._form_code, self._row_code, self._column_code):
            found = pattern.search(text)
            codes.append(found[1].upper() if found else None)
            text = pattern.sub(" ", text, 1)
        form, row, column = codes
        if form:
            form = next((code for code in self.forms if spelling(code) == spelling(form)), form)
        return Address(form, row, column, text.strip(" ,;:-_/|.") if spelling(text) else None)

    def with_whole_codes(self, text: str) -> str:
        """The text without the spaces that copying from a page has put into codes, as in R0 010."""

        def whole(parts: re.Match[str]) -> str:
            code = parts[0].replace(" ", "")
            known = any(code in form.rows or code in form.columns for form in self.forms.values())
            return code if known else parts[0]

        return re.sub(r"\b[A-Z]\d{0,3} \d{1,4}\b(?![.,]\d)", whole, text)

    def names_a_row(self, cell: Any) -> bool:
        """Whether the cell holds a row's code or title, and nothing that is neither."""
        if not isinstance(cell, str):
            return False
        address = self.parse(cell)
        return self.is_title(address.title) if address.title else address.row is not None

    def is_title(self, text: str) -> bool:
        return spelling(text) in self._titled or self.is_input_name(text)

    def is_input_name(self, text: str) -> bool:
        return spelling(text) in self._inputs

    def is_column_title(self, text: str) -> bool:
        return spelling(text) in self._column_titles

    def ends_as_header(self, line: str) -> bool:
        """Whether a line ends in a column's title, whose last word may be a number."""
        return spelling(line).endswith(tuple(self._column_titles))

    def is_column(self, text: str) -> bool:
        codes = (code for form in self.forms.values() for code in form.columns)
        return text in codes or self.is_column_title(text)

    def has_column(self, form: str, text: str) -> bool:
        return any(self.column(form, row, text) for row in self.forms[form].rows)

    def form_titled(self, text: str) -> str | None:
        for code, form in self.forms.items():
            label = form.heading.label
            short = (spelling(title.partition(" - ")[0]) for title in label.forms)
            if spelling(text) in {*_spellings(form.heading), *short}:
                return code
        return None

    def language_of(self, title: str) -> str | None:
        """The language of a row's title, unless it is the same in several."""
        for form, row in self._titled.get(word := spelling(title), ()):
            label = self.forms[form].rows[row].label
            langs = [lang for lang, text in label.texts if spelling(text) == word]
            if len(langs) == 1 < len(label.texts):
                return langs[0]
        return None

    def nearest_title(self, text: str) -> str | None:
        return next(iter(difflib.get_close_matches(spelling(text), self._titled, 1, _ALIKE)), None)

    def column(self, form: str, row: str, text: str) -> str | None:
        """The code of the row's column that has this code or title."""
        own, word = self.forms[form], spelling(text)
        columns = (own.columns[code] for code in own.rows[row].columns)
        return next((c.code for c in columns if word in (spelling(c.code), *_spellings(c))), None)

    def rows(self, address: Address) -> list[tuple[str, str]]:
        """The forms and rows that an address can mean, whatever its column."""
        if address.form and address.form not in self.forms:
            remedy = suggest(address.form, self.forms)
            raise InputError.of("unknown_form", form=address.form, remedy=remedy)
        word = spelling(address.title or "")
        titled = self._titled.get(word) or [cell[:2] for cell in [self._inputs.get(word)] if cell]
        if address.row:
            found = [(code, address.row) for code, f in self.forms.items() if address.row in f.rows]
            found = found if address.form else [each for each in found if each in titled] or found
        else:
            found = titled or self._alike(address.title or "")
        if found := [each for each in found if address.form in (None, each[0])]:
            return found
        raise self._unknown_row(address)

    def _locate(self, address: Address) -> FormCell:
        rows = self.rows(address)
        if address.column:
            cells = [FormCell(*r, c) for r in rows if (c := self.column(*r, address.column))]
            if not cells:
                columns = ", ".join(self.forms[rows[0][0]].rows[rows[0][1]].columns)
                raise InputError.of("unknown_cell", address=address, columns=columns)
            rows = [cell[:2] for cell in cells]
        if len(rows) > 1 and (address.row or len({self._meaning(row) for row in rows}) > 1):
            forms = " and ".join(dict.fromkeys(form for form, _ in rows))
            one = replace(address, form=rows[0][0])
            raise InputError.of("cell_in_several_forms", address=address, forms=forms, example=one)
        return cells[0] if address.column else self._only_cell(address, *rows[0])

    def used_in(self, form: str, row: str) -> list[FormCell]:
        cells = (FormCell(form, row, column) for column in self.forms[form].rows[row].columns)
        return [cell for cell in cells if cell in self.used]

    def _only_cell(self, address: Address, form: str, row: str) -> FormCell:
        """The cell that a row's one value belongs to."""
        if (named := self._inputs.get(spelling(address.title or ""))) and named[:2] == (form, row):
            return named
        used = self.used_in(form, row)
        if len(used) > 1 and any(cell in self.graph.forms.given for cell in used):
            columns = ", ".join(cell.column for cell in used)
            raise InputError.of("row_has_several_columns", form=form, row=row, columns=columns)
        return used[0] if used else FormCell(form, row, self.forms[form].rows[row].columns[0])

    def _meaning(self, row: tuple[str, str]) -> tuple[object, ...]:
        return tuple(self.used[cell] for cell in self.used_in(*row))

    def _alike(self, title: str) -> list[tuple[str, str]]:
        """Reports reword long titles. That is forgiven only where no result depends on it."""
        rows = self._titled.get(self.nearest_title(title) or "", [])
        return [] if any(self.used_in(*row) for row in rows) else rows

    def _unknown_row(self, address: Address) -> InputError:
        forms = [self.forms[address.form]] if address.form else list(self.forms.values())
        code = "phrases.form_has" if address.form else "phrases.forms_have"
        where, title = Message(code, form=address.form), address.title or ""
        remedy: str = Message("remedies.list_rows", model=self.graph.name)
        if address.row:
            return InputError.of("unknown_row", where=where, row=address.row, advice=remedy)
        titles = (each for form in forms for row in form.rows.values() for each in row.label.forms)
        remedy = suggest(title, titles, Message("remedies.give_row_code", advice=remedy))
        return InputError.of("unknown_row_title", where=where, title=title, remedy=remedy)


@lru_cache(maxsize=8)
def directory_of(graph: Graph) -> Directory:
    return Directory(graph)


def _code_pattern(codes: Iterable[str]) -> re.Pattern[str]:
    """Anything that looks like one of these codes, so that a wrong one can be refused."""
    letters = {code.rstrip("0123456789") for code in codes}
    return re.compile(rf"(?i)(?<![^\W\d_])((?:{'|'.join(map(re.escape, letters))})\d+)")


@cache
def _spellings(heading: Heading) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(spelling, (*heading.label.forms, *heading.also))))
