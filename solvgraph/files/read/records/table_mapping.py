"""A table that is given with `file`: what its own titles and texts mean, and its unit of money."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any
from unicodedata import normalize

from solvgraph.errors import InputError, Place, Problems, suggest
from solvgraph.files.read.about_statements import read_amounts
from solvgraph.files.read.cells import cell_choice, is_empty
from solvgraph.files.read.entries import Labelled
from solvgraph.files.read.input_titles import InputTitles, Target, split_unit
from solvgraph.files.read.records.raw_table import RawTable
from solvgraph.files.read.sheets import column_letters
from solvgraph.files.read.table.columns import distinct
from solvgraph.files.read.table.header import untitled
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.row_labels import key_text
from solvgraph.graph_spec.tables.records import Records
from solvgraph.graph_spec.values import Given, spelling

_KEYS = ("file", "columns", "values", "amounts")


@dataclass(frozen=True)
class TableMapping:
    columns: tuple[tuple[str, str | None, Place | None], ...] = ()
    """A title of the file, the column that it gives or None, and where that is said."""
    values: tuple[tuple[str, str, Any], ...] = ()
    """A column, a text of the file, and the cell that stands in for it."""


def mapped_titles(names: InputTitles, mapping: TableMapping) -> InputTitles:
    """The titles of a table's columns, with those of a mapping among them."""
    nodes = dict(names.graph.nodes)
    for title, column, _ in mapping.columns:
        if column is not None:
            name = names.find(column).node.name
            nodes[name] = replace(nodes[name], also=(title, *nodes[name].also))
    return InputTitles(Graph(names.graph.name, nodes))


def file_and_mapping(names: InputTitles, given: Given) -> tuple[Any, TableMapping, Amounts | None]:
    """What holds a table's rows, with the mapping and the unit that are given beside a `file`."""
    keys = {key.value: each for key, each in _pairs(given)}
    # A mapping of columns holds no mappings, and a table may have a column called file.
    own = any(map(names.match, keys.keys() - _KEYS[1:]))
    if not any(_pairs(keys[key]) for key in _KEYS if key in keys) and (own or "file" not in keys):
        return given.value, TableMapping(), None
    problems, columns, values, amounts = Problems(InputError), [], [], None
    for key, each in keys.items():
        if key not in _KEYS:
            problems.add("unknown_table_key", each.place, key=key, remedy=suggest(str(key), _KEYS))
    if not isinstance(file := keys.get("file", given).value, str | os.PathLike):
        problems.add("no_table_file", given.place)
    for title, column in _entries(keys.get("columns"), problems):
        with problems.at(column.place):
            if column.value is not None:
                names.find(column.value)
            columns.append((key_text(title.value), column.value, column.place))
    titles = mapped_titles(names, TableMapping(tuple(columns)))
    for title, texts in _entries(keys.get("values"), problems):
        with problems.at(title.place):
            node = (names.match(title.value) or titles.find(title.value)).node
            for text, cell in _entries(texts, problems):
                with problems.at(cell.place):
                    if not isinstance(cell.value, str | int | float):
                        raise InputError.of("text_not_mapped", text=text.value)
                    if node.choices and cell.value != "":
                        cell_choice(node, cell.value)
                    values.append((node.name, key_text(text.value), cell.value))
    if unit := keys.get("amounts"):
        with problems.at(unit.place):
            amounts = read_amounts(unit.value)
    problems.raise_any()
    return file, TableMapping(tuple(columns), tuple(values)), amounts


def mapped(names: InputTitles, mapping: TableMapping, raw: RawTable) -> RawTable:
    """The table with the mapping's columns in place of any others, and with its texts replaced."""
    titles, columns, chosen = list(raw.titles), list(raw.columns), dict[int, Target]()
    letters = {column_letters(at): at for at in range(len(titles))}
    for title, column, place in mapping.columns:
        found = [at for at, own in enumerate(raw.titles) if own == title]
        found = found or [at for at, own in enumerate(raw.titles) if _is_titled(own, title)]
        if not found and title not in letters:
            remedy = suggest(title, filter(None, raw.titles))
            raise InputError.of("no_such_title", place, title=title, remedy=remedy)
        for at in found or [letters[title]]:
            if column is None:
                titles[at] = ""
                continue
            target, own = names.find(column), raw.targets.get(at)
            unit = own.measure if own else (split_unit(titles[at]) or ("", target.measure))[1]
            chosen[at] = target if target.measure.text else replace(target, measure=unit)
            titles[at] = titles[at] if found else untitled(at)
    taken = {target.node.name for target in chosen.values()}
    targets = {at: t for at, t in raw.targets.items() if titles[at] and t.node.name not in taken}
    for at, target in (targets := targets | chosen).items():
        if own_texts := {t: x for name, t, x in mapping.values if name == target.node.name}:
            own_texts = {_folded(text): x for text, x in own_texts.items()} | own_texts
            cells, codes = distinct(columns[at])
            cells = [own_texts.get(key_text(x), own_texts.get(_folded(x), x)) for x in cells]
            columns[at] = [cells[code] for code in codes.tolist()]
    return replace(raw, titles=titles, columns=columns, targets=targets, is_mapped=True)


@lru_cache(maxsize=8)
def converted(graph: Graph, table: str, records: Records, own: Amounts, wanted: Amounts) -> Records:
    """The records with their amounts in another multiple of the same currency."""
    place = Place(records.places.file)
    if None not in (own.currency, wanted.currency) and own.currency != wanted.currency:
        raise InputError.of("other_currency", place, found=own, expected=wanted)
    units = {name: node.unit for name, node in graph.tables[table].items()}
    powers = {name: dict(u.dimension.powers).get("money") for name, u in units.items() if u}
    if own.multiple != wanted.multiple and not any(powers.values()):
        raise InputError.of("no_amounts_to_convert", place, table=table)
    columns: dict[str, Any] = dict(records.columns)
    for name in filter(powers.get, records.columns):
        # Dividing by a thousand rounds once, and multiplying by a thousandth twice.
        factor = Fraction(own.multiple, wanted.multiple) ** (powers[name] or 0)
        up, down = factor.as_integer_ratio()
        columns[name] = columns[name] * float(up) / float(down)
    return replace(records, columns=columns, money=None)


def _is_titled(own: str, title: str) -> bool:
    """Whether a file's title is this one, but for its spelling or a unit at its end."""
    stems = map(spelling, (own, (split_unit(own) or (own,))[0]))
    return own == title or spelling(title) in filter(None, stems)


def _folded(cell: Any) -> str:
    return "" if is_empty(cell) else "".join(normalize("NFC", key_text(cell)).casefold().split())


def _pairs(given: Given) -> list[tuple[Given, Given]]:
    """The keys and values of a mapping from a file or from Python. Anything else has none."""
    if isinstance(given.value, Mapping):
        return [(Given(k, given.place), Given(x, given.place)) for k, x in given.value.items()]
    return given.value.pairs if isinstance(given.value, Labelled) else []


def _entries(given: Given | None, problems: Problems) -> list[tuple[Given, Given]]:
    if given and not isinstance(given.value, Mapping | Labelled | None):
        problems.add("not_pairs", given.place)
    return _pairs(given) if given else []
