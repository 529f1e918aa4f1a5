"""EIOPA's monthly workbook of risk-free term structures, as it is downloaded."""

from collections.abc import Collection

from solvgraph.errors import InputError, ModelError, Place, suggest
from solvgraph.files.read.case.countries import country_code
from solvgraph.files.read.cells import is_empty, is_error
from solvgraph.files.read.entries import Entry
from solvgraph.files.read.input_titles import InputTitles, Target
from solvgraph.files.read.sheets import Row, Workbook
from solvgraph.graph_spec.notation import is_number, scaled
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Given, spelling
from solvgraph.language.messages import Message
from solvgraph.warning import warn

_WITHOUT_VA, _WITH_VA = "RFR_spot_no_VA", "RFR_spot_with_VA"
_CURVE = "rates"
_NO_FIGURE = ("", "na", "nc")
"""The spellings of a dash, n/a and N/c."""


def is_term_structures(workbook: Workbook) -> bool:
    return {_WITHOUT_VA, _WITH_VA} <= set(workbook.book.sheet_names)


def curve_entries(names: InputTitles, workbook: Workbook, country: str | None) -> list[Entry]:
    """A country's liquid zero rates without the VA, and the parameters that extend them."""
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
        "ufr": Given(scaled(round(ufr.value, 9), -2), ufr.place),
        "convergence_point": Given(last_liquid.value + period.value, period.place),
        "volatility_adjustment": Given(scaled(round(adjustment.value, 9), -4), adjustment.place),
        "last_liquid_point": last_liquid,
    }
    inputs = _inputs(names, values, Place(str(workbook.path)))
    return [
        Entry(Target(names.graph.nodes[name]), values[figure]) for name, figure in inputs.items()
    ]


def _inputs(names: InputTitles, figures: Collection[str], place: Place) -> dict[str, str]:
    """The figure for each input that the workbook fills.

    A model says which with `published_as`. Where it does not, its inputs go by the figures' names.
    """
    graph = names.graph
    marked = {name: node.published_as for name, node in graph.nodes.items() if node.published_as}
    for name, figure in marked.items():
        if figure not in figures:
            remedy = suggest(figure, figures)
            raise ModelError.of(
                "unknown_figure", graph.nodes[name].place, name, figure=figure, remedy=remedy
            )

    def resolved(wanted: dict[str, str]) -> dict[str, str]:
        own = {_own_name(names, name): figure for name, figure in wanted.items()}
        return {name: figure for name, figure in own.items() if name in graph.inputs}

    found = resolved(marked)
    if _CURVE not in found.values():
        prefixes = (*(f"{module}." for module in graph.modules), "")
        groups = [resolved({prefix + figure: figure for figure in figures}) for prefix in prefixes]
        whole = [each for each in groups if {"maturities", _CURVE} <= {*each.values()}]
        found = {name: figure for each in whole for name, figure in each.items()}
    if (count := list(found.values()).count(_CURVE)) != 1:
        raise InputError.of("not_one_curve", place, model=graph.name, count=count)
    return found


def _own_name(names: InputTitles, name: str) -> str:
    """The input behind a name, which a model may have exposed or bound to one of its own."""
    node = names.graph.nodes.get(names.graph.aliases.get(name, name))
    while node and not node.is_input and isinstance(node.formula, Ref):
        node = names.graph.nodes[node.formula.name]
    return node.name if node else name


def _column(workbook: Workbook, sheet: str, country: str | None) -> dict[object, Given]:
    """A country's cells, by the title or the maturity at the start of each row."""
    rows = workbook.rows(sheet)
    place = Place(str(workbook.path))
    if len(rows) < 3:
        raise InputError.of("sheet_without_curves", place, sheet=sheet)
    titles, codes, *body = rows
    countries = {column: str(titles.cells.get(column, "")) for column in codes.cells}
    wanted = country_code(country or "")
    for column, name in countries.items():
        if wanted and wanted in (country_code(name), country_code(_code(codes, column))):
            return {row.cells[row.first]: row.at(column) for row in body}
    known = ", ".join(f"{name} ({_code(codes, column)})" for column, name in countries.items())
    if not country:
        raise InputError.of("which_curve", place, known=known)
    nearest = suggest(country, countries.values(), Message("remedies.check_spelling"))
    raise InputError.of(
        "unknown_curve",
        place,
        country=country,
        remedy=Message("remedies.curves_in_workbook", nearest=nearest, known=known),
    )


def _code(codes: Row, column: int) -> str:
    return str(codes.cells[column]).partition("_")[0]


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
