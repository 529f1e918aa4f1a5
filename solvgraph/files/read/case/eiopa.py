"""EIOPA's monthly workbook of risk-free term structures, as it is downloaded."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import count, takewhile
from pathlib import Path
from typing import Any

from solvgraph.errors import InputError, ModelError, Place, suggest
from solvgraph.files.read.case.countries import country_code, currency_of
from solvgraph.files.read.cells import is_empty, is_error
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.record_sources import table_entry
from solvgraph.files.read.sheets import Row, Workbook
from solvgraph.graph_spec.graph import CASE_DATE
from solvgraph.graph_spec.notation import is_number, scaled
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Given, Published, spelling
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_WITHOUT_VA, _WITH_VA = "RFR_spot_no_VA", "RFR_spot_with_VA"
_CURVE, _CURRENCY, _EURO = "rates", "currency", "EUR"
_DATE, _DAY_IN_CODE = "curve_date", re.compile(r"_(\d\d?)_(\d\d?)_(\d{4})_")
_TABLES = ("curves", "extrapolations")
_NO_FIGURE = ("", "na", "nc")
"""The spellings of a dash, n/a and N/c."""


@dataclass(frozen=True)
class _Column:
    """One country's cells, by the title or maturity at the start of each row."""

    name: str
    code: str
    """Such as EUR_31_12_2025_SWP."""
    rows: Mapping[object, Row]
    at: int
    file: Place

    @property
    def country(self) -> str:
        return self.code.partition("_")[0]

    def number(self, row: str | float) -> Given:
        cell = self.rows[row].at(self.at) if row in self.rows else Given(None, self.file)
        if isinstance(cell.value, str) or not is_number(cell.value):
            what = row if isinstance(row, str) else Message("phrases.rate_at", years=row)
            raise InputError.of("curve_cell", cell.place, what=what)
        return cell

    def rates(self) -> list[float]:
        """From the first year on, for as long as there are numbers."""
        cells: Any = (n in self.rows and self.rows[n].cells.get(self.at) for n in count(1))
        return list(takewhile(lambda cell: type(cell) in (float, int), cells))


def is_term_structures(workbook: Workbook) -> bool:
    return {_WITHOUT_VA, _WITH_VA} <= set(workbook.book.sheet_names)


def curve_entries(names: InputTitles, workbook: Workbook, country: str | None) -> list[Entry]:
    """A country's liquid zero rates without the VA, and the parameters that extend them.

    A model that asks for the currency needs no country, and may take every currency's curve too.
    """
    graph, place = names.graph, Place(str(workbook.path))
    asking = [node for node in graph.inputs.values() if node.published_as == _CURRENCY]
    country = country or next((str(node.default) for node in asking if node.default), None)
    basic = _chosen(columns := _columns(workbook, _WITHOUT_VA), country, place)
    last_liquid, period = basic.number("LLP"), basic.number("Convergence")
    years = list(map(float, range(1, int(last_liquid.value) + 1)))
    rates = list(map(basic.number, years))
    adjusted = _chosen(_columns(workbook, _WITH_VA), country, place)
    # EIOPA publishes no VA for some currencies, and their two curves are then the same.
    if (row := adjusted.rows.get("VA")) and _is_no_figure(row.cells.get(adjusted.at)):
        adjustment = Given(0.0, row.place(adjusted.at))
        warn(Message("warnings.no_volatility_adjustment", place=adjustment.place))
    else:
        adjustment = adjusted.number("VA")
    values = {
        "maturities": Given([Given(year, last_liquid.place) for year in years], last_liquid.place),
        "rates": Given(rates, rates[0].place if rates else last_liquid.place),
        "ufr": _scaled(basic.number("UFR"), -2),
        "convergence_point": Given(last_liquid.value + period.value, period.place),
        "volatility_adjustment": _scaled(adjustment, -4),
        "last_liquid_point": last_liquid,
    }
    inputs = _inputs(names, values, place)
    if not {_CURRENCY, *_TABLES}.isdisjoint(inputs.values()):
        found = zip((_CURRENCY, *_TABLES), _all_currencies(columns, basic, place), strict=True)
        values |= {figure: Given(value, place) for figure, value in found}
    if day := _date(workbook, basic.code):
        values[_DATE] = Given(day, place)
    return [
        table_entry(graph, name, values[figure], Path())
        if figure in _TABLES
        else Entry(Target(graph.nodes[name]), Published(values[figure].value, values[figure].place))
        for name, figure in inputs.items()
        if figure in values
    ]


def _date(workbook: Workbook, code: str) -> str | None:
    """The curves' date: in a curve's code, or in the years without one in the menu's first cell."""
    if day := _DAY_IN_CODE.search(code):
        return ".".join(day.groups())
    cells = (
        x for row in workbook.rows(workbook.book.sheet_names[0])[:1] for x in row.cells.values()
    )
    return next((x for x in map(str, cells) if re.fullmatch(r"\d{4}-\d\d-\d\d", x)), None)


def _all_currencies(columns: list[_Column], chosen: _Column, place: Place) -> tuple[object, ...]:
    """The currency of the chosen column, and each currency's basic curve with its parameters."""
    euro, wanted = _chosen(columns, _EURO, place).rates(), chosen.rates()
    curves, extrapolations, own = [], [], _EURO
    for column in columns:
        currency, rates = currency_of(column.country), column.rates()
        # A country that has adopted the euro has its curve, and no currency of its own any more.
        if not currency or (rates == euro and currency != _EURO):
            continue
        own = currency if rates == wanted else own
        curves += [{"currency": currency, "term": t, "spot": r} for t, r in enumerate(rates, 1)]
        point, ufr = column.number("LLP").value, _scaled(column.number("UFR"), -2).value
        extrapolations.append({"currency": currency, "last_liquid_point": point, "ufr": ufr})
    return own, curves, extrapolations


def _scaled(cell: Given, power: int) -> Given:
    return Given(scaled(round(cell.value, 9), power), cell.place)


def _inputs(names: InputTitles, figures: Collection[str], place: Place) -> dict[str, str]:
    """The figure for each input that the workbook fills.

    A model says which with `published_as`. Where it does not, its inputs go by the figures' names.
    """
    graph = names.graph
    marked = {n: f for n, x in graph.nodes.items() if (f := x.published_as) and f != CASE_DATE}
    for name, figure in marked.items():
        if figure not in (known := (*figures, _CURRENCY, _DATE, *_TABLES)):
            remedy, where = suggest(figure, known), graph.nodes[name].place
            raise ModelError.of("unknown_figure", where, name, figure=figure, remedy=remedy)

    def resolved(wanted: dict[str, str]) -> dict[str, str]:
        own = {_own_name(names, name): figure for name, figure in wanted.items()}
        return {name: figure for name, figure in own.items() if name in graph.inputs}

    # A model that marks an input of its own decides what its module gets of that figure.
    claimed = {f for name, f in marked.items() if name in graph.inputs and "." not in name}
    found = resolved(
        {n: f for n, f in marked.items() if n in graph.inputs or f not in claimed - {_CURVE}}
    )
    if _CURVE not in found.values():
        prefixes = (*(f"{module}." for module in graph.modules), "")
        groups = [resolved({prefix + figure: figure for figure in figures}) for prefix in prefixes]
        whole = [each for each in groups if {"maturities", _CURVE} <= {*each.values()}]
        found = {name: figure for each in whole for name, figure in each.items()}
    if (curves := list(found.values()).count(_CURVE)) != 1:
        raise InputError.of("not_one_curve", place, model=graph.name, count=curves)
    return found


def _own_name(names: InputTitles, name: str) -> str:
    """The input behind a name, which a model may have exposed or bound to one of its own."""
    node = names.graph.nodes.get(names.graph.aliases.get(name, name))
    while node and not node.is_input and isinstance(node.formula, Ref):
        node = names.graph.nodes[node.formula.name]
    return node.name if node else name


def _columns(workbook: Workbook, sheet: str) -> list[_Column]:
    rows, file = workbook.rows(sheet), Place(str(workbook.path))
    if len(rows) < 3:
        raise InputError.of("sheet_without_curves", file, sheet=sheet)
    names, codes, body = rows[0].cells, rows[1].cells, {r.cells[r.first]: r for r in rows[2:]}
    return [_Column(str(names.get(at, "")), str(x), body, at, file) for at, x in codes.items()]


def _chosen(columns: list[_Column], country: str | None, place: Place) -> _Column:
    for word, column in (*((c.country, c) for c in columns), *((c.name, c) for c in columns)):
        if country and country_code(word) == country_code(country):
            return column
    known = ", ".join(f"{column.name} ({column.country})" for column in columns)
    if not country:
        raise InputError.of("which_curve", place, known=known)
    nearest = suggest(country, (each.name for each in columns), Message("remedies.check_spelling"))
    remedy = Message("remedies.curves_in_workbook", nearest=nearest, known=known)
    raise InputError.of("unknown_curve", place, country=country, remedy=remedy)


def _is_no_figure(cell: object) -> bool:
    return is_empty(cell) or (spelling(str(cell)) in _NO_FIGURE and not is_error(cell))
