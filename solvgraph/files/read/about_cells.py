"""Reading whose figures a case holds: the company, and the unit of amounts."""

from typing import Any

from solvgraph.errors import InputError
from solvgraph.graph_spec.about import Amounts, parse_amounts


def read_company(value: Any) -> str:
    if value is None or not str(value).strip():
        raise InputError.of("no_company_name")
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise InputError.of("not_a_company", value=value)
    return " ".join(str(value).split())


def read_amounts(value: Any) -> Amounts:
    if found := value if isinstance(value, Amounts) else parse_amounts(str(value)):
        return found
    raise InputError.of("not_amounts", value=value)
