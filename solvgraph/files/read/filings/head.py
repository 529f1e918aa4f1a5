"""The lines above a form that name the company, the date and the unit of amounts."""

import re
from typing import Any

from solvgraph.files.read.about_statements import key_of
from solvgraph.files.read.column_titles import title_kind
from solvgraph.files.read.sheets import Row
from solvgraph.graph_spec.about import SIGNS, Amounts, parse_amounts
from solvgraph.graph_spec.values import Given


def about_key(title: Any) -> str | None:
    """company, date or amounts, if the title means one of them."""
    return "amounts" if title_kind(title) == "unit" else key_of(title)


def about_in(row: Row) -> dict[str, Given]:
    """What a line such as 'Stichtag: 31.12.2025' says, in one cell or in two."""
    (column, first), *rest = row.cells.items()
    if key := about_key(first):
        return {key: row.at(rest[0][0])} if rest else {}
    title, _, value = first.partition(":") if isinstance(first, str) else ("", "", "")
    key = about_key(title)
    return {key: Given(value.strip(), row.place(column))} if key and value.strip() else {}


def unit_in(text: Any) -> Amounts | None:
    """The unit of money in a heading such as 'Own funds (in EUR thousand)'."""
    if not isinstance(text, str):
        return None
    after_in = re.findall(r"(?i)(?=\bin\s+([^()\[\]]+))", text)
    for part in (*after_in, *re.findall(r"[(\[]([^()\[\]]+)", text), text, text.split(",")[-1]):
        is_word = len(part.strip()) > 1 or part in SIGNS.values()
        if found := is_word and parse_amounts(part, is_certain=False):
            return found
    return None
