"""The countries of EIOPA's curves. Their names and codes differ from one month to another."""

from functools import cache
from typing import Any

from solvgraph.graph_spec.about import iso_table
from solvgraph.graph_spec.values import spelling
from solvgraph.language.language_files import LANGUAGES, vocabulary


def country_code(word: str) -> str:
    """The code of ISO 3166 for all that stands for a country: 'Korea, South', 'KOR' or 'KRW'."""
    code = (name := spelling(word.partition(",")[0])).upper()
    if len(code) > 3:
        return _by_name().get(name, code)
    if code in iso_table("all_currencies"):
        return code[:2]
    return str(iso_table("territory_aliases").get(code, [code])[0])


def currency_of(word: str) -> str | None:
    """The currency that a country issues or last issued. Its code begins with the country's."""
    periods: Any = iso_table("territory_currencies").get(country := country_code(word), ())
    own = [(start, code) for code, start, _, is_tender in periods if is_tender]
    return max((each for each in own if each[1].startswith(country)), default=(0, None))[1]


@cache
def _by_name() -> dict[str, str]:
    from babel import Locale

    names = (pair for lang in LANGUAGES for pair in Locale(lang).territories.items())
    others = (entry.split() for entry in vocabulary("reading.countries"))
    return {spelling(name): code for code, *own in (*names, *others) for name in own}
