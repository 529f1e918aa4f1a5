"""Lookups, sums by group and text as Excel formulas, with INDEX, MATCH and SUMIF."""

import datetime
import re
from collections.abc import Sequence
from functools import reduce

from solvgraph.files.workbook.formulas.along_axis import Position, TermSource
from solvgraph.files.workbook.formulas.terms import MISSING, ZERO, NoLiveForm, Term, form, number
from solvgraph.graph_spec.dates import day_number
from solvgraph.graph_spec.row_labels import RowLabels
from solvgraph.graph_spec.tree import Call, Expr, Labels, Ref
from solvgraph.nodes import keyed

_UNFIT_FOR_MATCH = re.compile(r"[*?~]|.{255}")
"""MATCH reads these as wildcards, and takes no longer text."""


def keyed_term(source: TermSource, call: Call, at: Position) -> Term:
    """One element of a call of the grammar of tables."""
    first = call.args[0]
    if call.is_a(keyed.KEY_OF) and isinstance(first, Labels):
        return _key(source, first.axis, at[first.axis])[0]
    if call.is_a(keyed.SUM_BY):
        return _sum_by(source, call, at)
    if call.is_a(keyed.GIVEN):
        return form("IF(ISERROR({0}),0,1)", source.term(first, at))
    if call.is_a(keyed.JOIN):
        parts = (source.term(arg, at) for arg in call.args)
        return reduce(lambda left, right: form("{0}&{1}", left, right), parts)
    axis, (key, position) = call.takes[0][0], searched(source, call, at)
    if call.is_a(keyed.HAS_KEY):
        return form("IF(ISERROR({0}),NA(),IF(ISERROR({1}),0,1))", key, position)
    if position is MISSING:
        return MISSING
    return form("INDEX({0},{1})", source.range(source.line(first, axis, at)), position)


def searched(source: TermSource, call: Call, at: Position) -> tuple[Term, Term]:
    """The key of a lookup, and its position on the axis."""
    axis, key = call.takes[0][0], _as_one([source.term(each, at) for each in call.args[1:]])
    is_empty = not source.graph.axis(axis).labels
    return key, MISSING if is_empty else form("MATCH({0},{1},0)", key, _keys(source, axis))


def _sum_by(source: TermSource, call: Call, at: Position) -> Term:
    """The groups are those of the export. A row that is moved to another one leaves no sum."""
    (x, *keys), (rows,), (groups,), book = call.args, call.takes[0], call.gives, source.book
    if not (line := source.line(x, rows, at)):
        return ZERO
    cells = source.range(line)
    is_down = len(cells.value) > 1

    def positions() -> Term:
        wanted = (
            _as_one(each) for each in zip(*(_line(source, k, rows) for k in keys), strict=True)
        )
        found = [form("MATCH({0},{1},0)", key, _keys(source, groups)) for key in wanted]
        owner = f"{groups}: {book.words['group_of_row']}"
        return book.block(owner, [[each] for each in found] if is_down else [found])

    among = book.once(
        ("groups", groups, is_down, *(t.text for k in keys for t in _line(source, k, rows)[:1])),
        positions,
    )
    return form("SUMIF({0},{1},{2})+0*SUM({0})", among, number(at[groups] + 1), cells)


def _line(source: TermSource, key: Expr, rows: str) -> list[Term]:
    return source.line(key, rows, {})


def _key(source: TermSource, name: str, place: int) -> list[Term]:
    """The keys of one element of an axis. Those of a table's row are its cells."""
    axis, book = source.graph.axis(name), source.book
    if axis.kind == "rows" and axis.keys:
        return [source.term(Ref(key), {axis.name: place}) for key in axis.keys]
    if not isinstance(labels := axis.labels, RowLabels):
        return [book.literal(labels[place])]
    values = (column[place] for column in book.once(("key values", axis.name), lambda: labels.keys))
    return [book.literal(day_number(x) if isinstance(x, datetime.date) else x) for x in values]


def _keys(source: TermSource, name: str) -> Term:
    """A range with the key of each element, and with several keys joined into one."""
    axis, book = source.graph.axis(name), source.book

    def listed() -> Term:
        keys = [_as_one(_key(source, name, place)) for place in range(len(axis.labels))]
        words = [key.value.lower() for key in keys if isinstance(key.value, str)]
        # MATCH also ignores case.
        if len(set(words)) < len(words) or any(map(_UNFIT_FOR_MATCH.search, words)):
            raise NoLiveForm("no_form")
        return book.line(f"{axis.name}: {book.words['keys']}", keys)

    return book.once(("keys", axis.name), listed)


def _as_one(keys: Sequence[Term]) -> Term:
    return reduce(lambda left, right: form('{0}&"¦"&{1}', left, right), keys)
