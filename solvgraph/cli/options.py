"""The arguments and flags that every evaluating command shares."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any

import typer

import solvgraph
from solvgraph import access
from solvgraph.errors import InputError, Place
from solvgraph.language.language_files import ENGLISH, LANGUAGES

if TYPE_CHECKING:
    from solvgraph.api.evaluation import Options
    from solvgraph.api.model import Model


class Format(StrEnum):
    table = "table"
    json = "json"
    csv = "csv"


Language = StrEnum("Language", LANGUAGES)  # type: ignore[misc]


ModelName = Annotated[str, typer.Argument(metavar="MODEL")]
FormatFlag = Annotated[Format, typer.Option("--format")]
LanguageFlag = Annotated[Language, typer.Option()]
CompanyFlag = Annotated[str | None, typer.Option(metavar="NAME")]
DateFlag = Annotated[str | None, typer.Option(metavar="DAY")]
AmountsFlag = Annotated[str | None, typer.Option(metavar="UNIT")]
IN_ENGLISH = Language(ENGLISH)
Texts = list[str] | None


@dataclass(frozen=True)
class Invocation:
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
    from solvgraph.graph_spec.notation import whole_number

    if (count := whole_number(text)) is None:
        raise InputError.of("not_whole", Place("--paths"), text=text)
    return count


def _call(
    model: ModelName,
    files: Annotated[Texts, typer.Argument(metavar="[FILE]...")] = None,
    *,
    sets: Annotated[Texts, typer.Option("--set", metavar="NAME=VALUE")] = None,
    pin: Annotated[Texts, typer.Option(metavar="NODE=VALUE")] = None,
    company: CompanyFlag = None,
    date: DateFlag = None,
    amounts: AmountsFlag = None,
    format: FormatFlag = Format.table,
    lang: LanguageFlag = IN_ENGLISH,
    country: Annotated[str | None, typer.Option()] = None,
    paths: Annotated[int | None, typer.Option(parser=_count, metavar="N")] = None,
    seed: Annotated[int | None, typer.Option()] = None,
    sampling: Annotated[str | None, typer.Option()] = None,
    scenarios: Annotated[str | None, typer.Option(metavar="FILE")] = None,
    cluster: Annotated[str | None, typer.Option(metavar="ADDRESS")] = None,
) -> Invocation:
    from solvgraph.files.read.case.sources import Assignments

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
    found = [str(path) for each in files or () for path in access.matching(each)]
    return Invocation(solvgraph.load(model), found, assignments, options, format, lang.value)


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
        command(_call(**{each.name: given.pop(each.name) for each in shared}), **given)

    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {each.name: each.annotation for each in parameters}
    return wrapper
