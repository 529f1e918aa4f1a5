"""EIOPA's monthly workbook of risk-free term structures, as it is downloaded."""

import warnings

from solvgraph.errors import InputError, Place, Problem, SolvgraphWarning, suggest
from solvgraph.files.cells import is_empty, is_number
from solvgraph.files.entries import Entry
from solvgraph.files.names import Names, Target
from solvgraph.files.notation import scaled
from solvgraph.files.sheets import Row, Workbook
from solvgraph.graph_spec.tree import Ref
from solvgraph.graph_spec.values import Given, spelling

_WITHOUT_VA, _WITH_VA = "RFR_spot_no_VA", "RFR_spot_with_VA"
_EURO_LAST_LIQUID_POINT = 20
# The workbook names countries only. A currency stands for the country that issues it.
_CURRENCIES = (
    "AUD BGN BRL CAD CHF CLP CNY COP CZK DKK GBP HKD HRK HUF INR ISK JPY KRW MXN MYR NOK NZD PLN "
    "RON RUB SEK SGD THB TRY TWD USD ZAR"
)
_SAME = {
    **{code.casefold(): code[:2].casefold() for code in _CURRENCIES.split()},
    **dict.fromkeys(("gb", "gbp"), "uk"),
    "czechrepublic": "czechia",
    "deutschland": "germany",
    "oesterreich": "austria",
    "schweiz": "switzerland",
}


def is_term_structures(workbook: Workbook) -> bool:
    return {_WITHOUT_VA, _WITH_VA} <= set(workbook.book.sheet_names)


def curve_entries(names: Names, workbook: Workbook, country: str | None) -> list[Entry]:
    """A country's liquid zero rates without the VA, and the parameters that extend them."""
    basic = _column(workbook, _WITHOUT_VA, country)
    last_liquid = _number(workbook, basic, "LLP")
    years = range(1, int(last_liquid.value) + 1)
    rates = [_number(workbook, basic, float(year)) for year in years]
    period, ufr = _number(workbook, basic, "Convergence"), _number(workbook, basic, "UFR")
    adjusted = _column(workbook, _WITH_VA, country)
    adjustment = adjusted.get("VA")
    # EIOPA publishes no VA for some currencies, and their two curves are then the same.
    if adjustment and (is_empty(adjustment.value) or adjustment.value == "n/a"):
        adjusted["VA"] = Given(0.0, adjustment.place)
        message = f"{adjustment.place}: EIOPA gives no volatility adjustment here, so it is 0"
        warnings.warn(message, SolvgraphWarning, stacklevel=2)
    adjustment = _number(workbook, adjusted, "VA")
    values = {
        "maturities": Given([Given(float(y), last_liquid.place) for y in years], last_liquid.place),
        "rates": Given(rates, rates[0].place if rates else last_liquid.place),
        "ufr": Given(scaled(round(ufr.value, 9), -2), ufr.place),
        "convergence_point": Given(last_liquid.value + period.value, period.place),
        "volatility_adjustment": Given(scaled(round(adjustment.value, 9), -4), adjustment.place),
    }
    # The model does not guess where so long a curve is smoothed, but here the liquid part is known.
    if last_liquid.value > _EURO_LAST_LIQUID_POINT:
        values["smoothing_point"] = last_liquid
    prefix = _prefix(names, workbook)
    nodes = {name: names.graph.inputs.get(_own_name(names, prefix + name)) for name in values}
    return [Entry(Target(node), values[name]) for name, node in nodes.items() if node]


def _own_name(names: Names, name: str) -> str:
    """The input behind a name, which a model may have exposed or bound to one of its own."""
    node = names.graph.nodes.get(names.graph.aliases.get(name, name))
    while node and not node.is_input and isinstance(node.formula, Ref):
        node = names.graph.nodes[node.formula.name]
    return node.name if node else name


def _prefix(names: Names, workbook: Workbook) -> str:
    """Where the model has its curve: at the top, or in one of its modules."""
    graph = names.graph
    found = {
        wanted: prefix
        for prefix in (*(f"{module}." for module in graph.modules), "")
        if {*(wanted := tuple(_own_name(names, prefix + n) for n in ("maturities", "rates")))}
        <= graph.inputs.keys()
    }
    if len(found) != 1:
        cause = f"this is EIOPA's workbook of curves, but {graph.name} has {len(found)} curves"
        remedy = "Use it with a model that has one pair of inputs 'maturities' and 'rates'."
        raise InputError(Problem(cause, remedy, Place(str(workbook.path))))
    return found.popitem()[1]


def _column(workbook: Workbook, sheet: str, country: str | None) -> dict[object, Given]:
    """A country's cells, by the title or the maturity at the start of each row."""
    rows = workbook.rows(sheet)
    place = Place(str(workbook.path))
    if len(rows) < 3:
        raise _altered(f"the sheet {sheet} holds no curves", place)
    titles, codes, *body = rows
    countries = {column: str(titles.cells.get(column, "")) for column in codes.cells}
    wanted = _key(country or "")
    for column, name in countries.items():
        if wanted and wanted in (_key(name), _key(_code(codes, column))):
            return {row.cells[row.first]: row.at(column) for row in body}
    known = ", ".join(f"{name} ({_code(codes, column)})" for column, name in countries.items())
    remedy = f"Add '#Germany' or '#EUR' to the file's name, or give --country. It has: {known}."
    if not country:
        raise InputError(Problem("EIOPA's workbook holds many curves", remedy, place))
    nearest = suggest(country, countries.values(), " ")
    cause = f"there is no curve for '{country}'"
    raise InputError(Problem(cause, f"{nearest} The workbook has: {known}.".strip(), place))


def _code(codes: Row, column: int) -> str:
    return str(codes.cells[column]).partition("_")[0]


def _key(word: str) -> str:
    return _SAME.get(spelling(word), spelling(word))


def _number(workbook: Workbook, column: dict[object, Given], row: str | float) -> Given:
    cell = column.get(row, Given(None, Place(str(workbook.path))))
    if isinstance(cell.value, str) or not is_number(cell.value):
        what = row if isinstance(row, str) else f"the rate at {row:g} years"
        raise _altered(f"expected a number for {what}", cell.place)
    return cell


def _altered(cause: str, place: Place | None) -> InputError:
    return InputError(Problem(cause, "Use the workbook as EIOPA publishes it.", place))
