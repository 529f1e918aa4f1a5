"""EIOPA's monthly workbook of risk-free term structures, as it is downloaded."""

import re
from collections.abc import Collection, Iterator
from itertools import count, takewhile
from pathlib import Path

from solvgraph.errors import InputError, ModelError, Place, suggest
from solvgraph.files.read.case.countries import country_code, currency_of
from solvgraph.files.read.cells import is_empty, is_error
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.records.record_sources import table_entry
from solvgraph.files.read.sheets import Workbook
from solvgraph.graph_spec.graph import CASE_DATE
from solvgraph.graph_spec.notation import is_number, scaled
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_WITHOUT_VA, _WITH_VA = "RFR_spot_no_VA", "RFR_spot_with_VA"
_CURVE, _CURRENCY, _EURO = "rates", "currency", "EUR"
_DATE, _DAY_IN_CODE = "curve_date", re.compile(r"_(\d\d?)_(\d\d?)_(\d{4})_")
_TABLES = ("curves", "extrapolations")
_NO_FIGURE = ("", "na", "nc")
"""The spellings of a dash, n/a and N/c."""


def is_term_structures(workbook: Workbook) -> bool:
    return {_WITHOUT_VA, _WITH_VA} <= set(workbook.book.sheet_names)


def curve_entries(names: InputTitles, workbook: Workbook, country: str | None) -> list[Entry]:
    """A country's liquid zero rates without the VA, and the parameters that extend them.

    A model that asks for the currency needs no country, and may take every currency's curve too.
    """
    graph, place = names.graph, Place(str(workbook.path))
    asking = [node for node in graph.inputs.values() if node.published_as == _CURRENCY]
    country = country or next((str(node.default) for node in asking if node.default), None)
    basic = _column(workbook, _WITHOUT_VA, country)
    last_liquid = _number(workbook, basic, "LLP")
    years = range(1, int(last_liquid.value) + 1)
    rates = [_number(workbook, basic, float(year)) for year in years]
    period, ufr = _number(workbook, basic, "Convergence"), _number(workbook, basic, "UFR")
    adjusted = _column(workbook, _WITH_VA, country)
    adjustment = adjusted.get("VA")
    # EIOPA publishes no VA for some currencies, and their two curves are then the same.
    if adjustment and _is_no_figure(adjustment.value):
        adjusted["VA"] = Given(0.0, adjustment.place)
        message = Message("warnings.no_volatility_adjustment", place=adjustment.place)
        warn(message)
    adjustment = _number(workbook, adjusted, "VA")
    values = {
        "maturities": Given([Given(float(y), last_liquid.place) for y in years], last_liquid.place),
        "rates": Given(rates, rates[0].place if rates else last_liquid.place),
        "ufr": _ufr(ufr),
        "convergence_point": Given(last_liquid.value + period.value, period.place),
        "volatility_adjustment": Given(scaled(round(adjustment.value, 9), -4), adjustment.place),
        "last_liquid_point": last_liquid,
    }
    inputs = _inputs(names, values, place)
    if not {_CURRENCY, *_TABLES}.isdisjoint(inputs.values()):
        values |= _all_currencies(workbook, basic)
    # The code above each curve holds its date, as in EUR_31_12_2025_SWP.
    codes = " ".join(map(str, workbook.rows(_WITHOUT_VA)[1].cells.values()))
    if day := _DAY_IN_CODE.search(codes):
        values[_DATE] = Given(".".join(day.groups()), place)
    return [
        table_entry(graph, name, values[figure], Path())
        if figure in _TABLES
        else Entry(Target(graph.nodes[name]), values[figure])
        for name, figure in inputs.items()
        if figure in values
    ]


def _all_currencies(workbook: Workbook, chosen: dict[object, Given]) -> dict[str, Given]:
    """The currency of the chosen column, and each currency's basic curve with its parameters."""
    euro = _rates(_column(workbook, _WITHOUT_VA, _EURO))
    curves, extrapolations, own = [], [], _EURO
    for _, code, column in _columns(workbook, _WITHOUT_VA):
        currency, rates = currency_of(code), _rates(column)
        # A country that has adopted the euro has its curve, and no currency of its own any more.
        if not currency or (rates == euro and currency != _EURO):
            continue
        if rates == _rates(chosen):
            own = currency
        curves += [{"currency": currency, "term": t, "spot": r} for t, r in enumerate(rates, 1)]
        last_liquid, ufr = _number(workbook, column, "LLP"), _number(workbook, column, "UFR")
        extrapolations.append(
            {"currency": currency, "last_liquid_point": last_liquid.value, "ufr": _ufr(ufr).value}
        )
    found = zip((_CURRENCY, *_TABLES), (own, curves, extrapolations), strict=True)
    return {figure: Given(value, Place(str(workbook.path))) for figure, value in found}


def _rates(column: dict[object, Given]) -> list[float]:
    """From the first year on, for as long as there are numbers."""
    cells = (column.get(float(year), Given(None)).value for year in count(1))
    return list(takewhile(is_number, cells))


def _ufr(percent: Given) -> Given:
    return Given(scaled(round(percent.value, 9), -2), percent.place)


def _inputs(names: InputTitles, figures: Collection[str], place: Place) -> dict[str, str]:
    """The figure for each input that the workbook fills.

    A model says which with `published_as`. Where it does not, its inputs go by the figures' names.
    """
    graph = names.graph
    marked = {
        name: node.published_as
        for name, node in graph.nodes.items()
        if node.published_as and node.published_as != CASE_DATE
    }
    for name, figure in marked.items():
        if figure not in (known := (*figures, _CURRENCY, _DATE, *_TABLES)):
            remedy = suggest(figure, known)
            raise ModelError.of(
                "unknown_figure", graph.nodes[name].place, name, figure=figure, remedy=remedy
            )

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


def _columns(workbook: Workbook, sheet: str) -> Iterator[tuple[str, str, dict[object, Given]]]:
    """Each country's name, code and cells, by the title or maturity at the start of each row."""
    rows = workbook.rows(sheet)
    if len(rows) < 3:
        raise InputError.of("sheet_without_curves", Place(str(workbook.path)), sheet=sheet)
    titles, codes, *body = rows
    for column, code in codes.cells.items():
        cells = {row.cells[row.first]: row.at(column) for row in body}
        yield str(titles.cells.get(column, "")), str(code).partition("_")[0], cells


def _column(workbook: Workbook, sheet: str, country: str | None) -> dict[object, Given]:
    place, wanted, others = Place(str(workbook.path)), country_code(country or ""), {}
    for name, code, cells in _columns(workbook, sheet):
        if wanted and wanted in (country_code(name), country_code(code)):
            return cells
        others[name] = code
    known = ", ".join(f"{name} ({code})" for name, code in others.items())
    if not country:
        raise InputError.of("which_curve", place, known=known)
    nearest = suggest(country, others, Message("remedies.check_spelling"))
    raise InputError.of(
        "unknown_curve",
        place,
        country=country,
        remedy=Message("remedies.curves_in_workbook", nearest=nearest, known=known),
    )


def _is_no_figure(cell: object) -> bool:
    return is_empty(cell) or (
        isinstance(cell, str) and spelling(cell) in _NO_FIGURE and not is_error(cell)
    )


def _number(workbook: Workbook, column: dict[object, Given], row: str | float) -> Given:
    cell = column.get(row, Given(None, Place(str(workbook.path))))
    if isinstance(cell.value, str) or not is_number(cell.value):
        what = row if isinstance(row, str) else Message("phrases.rate_at", years=row)
        raise InputError.of("curve_cell", cell.place, what=what)
    return cell
