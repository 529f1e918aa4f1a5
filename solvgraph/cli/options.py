"""The arguments and flags that every evaluating command shares."""

import functools
import inspect
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

import solvgraph

if TYPE_CHECKING:
    from solvgraph.api.evaluation import Options
    from solvgraph.api.model import Model


class Format(StrEnum):
    table = "table"
    json = "json"
    csv = "csv"


class Language(StrEnum):
    en = "en"
    de = "de"


ModelName = Annotated[str, typer.Argument(metavar="MODEL", help="A bundled name or a YAML file.")]
FormatFlag = Annotated[Format, typer.Option("--format", help="How to print the result.")]
LanguageFlag = Annotated[Language, typer.Option(help="Language of labels and number formats.")]
CompanyFlag = Annotated[
    str | None, typer.Option(metavar="NAME", help="Whose figures. None of the example's are used.")
]
DateFlag = Annotated[str | None, typer.Option(metavar="DAY", help="Such as 2025-12-31.")]
AmountsFlag = Annotated[
    str | None, typer.Option(metavar="UNIT", help="Such as 'EUR thousand', TEUR or 'Mio. €'.")
]
Texts = list[str] | None


@dataclass(frozen=True)
class Call:
    """What the shared arguments said."""

    model: "Model"
    files: list[str]
    assignments: Any
    """The values of --set, as a source of inputs."""
    options: "Options"
    format: Format
    lang: str

    @property
    def inputs(self) -> list[Any]:
        return [*self.files, self.assignments]


def _count(text: str) -> int:
    """A count has no decimals, so 20.000 is twenty thousand in any language."""
    if re.fullmatch(r"\d{1,3}([.,' _]\d{3})+", text):
        return int(re.sub(r"\D", "", text))
    with suppress(ValueError):
        if (number := float(text)).is_integer():
            return int(number)
    raise typer.BadParameter(f"'{text}' is no whole number. Write it as 500000 or 5e5.")


def _call(
    model: ModelName,
    files: Annotated[
        Texts, typer.Argument(metavar="[FILE]...", help="Input files; later ones win.")
    ] = None,
    *,
    sets: Annotated[Texts, typer.Option("--set", metavar="NAME=VALUE", help="An input.")] = None,
    pin: Annotated[
        Texts, typer.Option(metavar="NODE=VALUE", help="Hold a computed node at a value.")
    ] = None,
    company: CompanyFlag = None,
    date: DateFlag = None,
    amounts: AmountsFlag = None,
    format: FormatFlag = Format.table,
    lang: LanguageFlag = Language.en,
    country: Annotated[
        str | None, typer.Option(help="The country or currency to read from EIOPA's workbook.")
    ] = None,
    paths: Annotated[
        int | None, typer.Option(parser=_count, metavar="N", help="How many paths to simulate.")
    ] = None,
    seed: Annotated[int | None, typer.Option(help="The seed of the random paths.")] = None,
    sampling: Annotated[
        str | None, typer.Option(help="plain, antithetic, latin_hypercube or sobol.")
    ] = None,
    scenarios: Annotated[
        str | None, typer.Option(metavar="FILE", help="Paths of your own for random inputs.")
    ] = None,
    cluster: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler, or 'local'.")
    ] = None,
) -> Call:
    from solvgraph.files.inputs import Assignments

    pins: Any = Assignments("--pin", tuple(pin or ()))
    options: Options = {
        "company": company,
        "date": date,
        "amounts": amounts,
        "pins": pins,
        "country": country,
        "paths": paths,
        "seed": seed,
        "sampling": sampling,
        "scenarios": scenarios,
        "cluster": cluster,
    }
    assignments = Assignments("--set", tuple(sets or ()))
    return Call(solvgraph.load(model), files or [], assignments, options, format, lang.value)


def evaluating(command: Callable[..., None]) -> Callable[..., None]:
    """Make a command of a function whose first parameter is a `Call`.

    Its other positional parameters come between MODEL and the input files, and its keyword-only
    ones are flags.
    """
    model, files, *flags = shared = list(inspect.signature(_call).parameters.values())
    _, *own = inspect.signature(command).parameters.values()
    arguments = [each for each in own if each.kind is not each.KEYWORD_ONLY]
    parameters = [model, *arguments, files, *own[len(arguments) :], *flags]

    @functools.wraps(command)
    def wrapper(**given: Any) -> None:
        from solvgraph.graph_spec.missing import MissingFigures

        call = _call(**{each.name: given.pop(each.name) for each in shared})
        try:
            command(call, **given)
        except MissingFigures as error:
            error.lang = call.lang
            raise

    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {each.name: each.annotation for each in parameters}
    return wrapper
