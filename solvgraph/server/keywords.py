"""The keywords of the model's methods, in the forms that JSON can give them."""

import inspect
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import Field, TypeAdapter, ValidationError
from pydantic.json_schema import SkipJsonSchema

from solvgraph.api.evaluation import Inputs, Names, Options
from solvgraph.api.model import Model
from solvgraph.api.ranges import Grid, Range
from solvgraph.errors import InputError, Problems, suggest
from solvgraph.graph_spec import limits
from solvgraph.language.language_files import ENGLISH, LANGUAGES, section

WITHHELD = ("out", "progress", "cluster")
"""They would reach beyond the request."""

_Values = dict[str, Any]
_FileName = SkipJsonSchema[str]
"""It is no part of the interface, but passes, to be refused with the reason where files open."""
_Inputs = _Values | _FileName | list[_Values | _FileName] | None
_Number = float | str
_Grid = str | list[_Number]
_BY_ANNOTATION: dict[Any, Any] = {
    Inputs: _Inputs,
    Names: str | list[str],
    Names | None: str | list[str] | None,
    Sequence[str] | None: list[str] | None,
    Grid: _Grid,
    Mapping[str, Grid]: dict[str, _Grid],
    Mapping[str, Range]: dict[str, str | Annotated[list[_Number], Field(max_length=2)]],
}
_BY_NAME: dict[str, Any] = {
    "table": _Values | list[_Values] | _FileName,
    "cases": dict[str, _Values] | _FileName | None,
    "date": str | None,
    "pins": _Values | _FileName | None,
    "scenarios": _Values | _FileName | None,
    "paths": Annotated[float, Field(ge=1, le=limits.PATHS, multiple_of=1)] | None,
    "seed": Annotated[int, Field(ge=0, lt=2**63)] | None,
    "lang": Literal[LANGUAGES],
}


@dataclass(frozen=True)
class Keyword:
    form: TypeAdapter[Any]
    required: bool
    description: str


@cache
def keywords_of(command: str, formats: tuple[str, ...] = ()) -> dict[str, Keyword]:
    """From the method's signature and docstring. A command that sends a file has `formats`."""
    method = getattr(Model, command)
    described = section(ENGLISH, "help.shared") | _arguments(inspect.getdoc(method) or "")
    described |= section(ENGLISH, "http.keywords")
    _, *own, _ = inspect.signature(method).parameters.values()
    annotations = {each.name: each.annotation for each in own} | Options.__annotations__
    annotations |= {"lang": str} | ({"format": Literal[formats]} if len(formats) > 1 else {})
    required = {each.name for each in own if each.default is each.empty}
    return {
        name: Keyword(
            _adapter(_BY_NAME.get(name) or _BY_ANNOTATION.get(annotation, annotation)),
            name in required,
            described.get(name, ""),
        )
        for name, annotation in annotations.items()
        if name not in WITHHELD
    }


def checked(command: str, known: Mapping[str, Keyword], given: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords that say something. All that is wrong with their form is raised at once."""
    problems = Problems(InputError)
    found = {name: value for name, value in given.items() if value is not None}
    for name, value in found.items():
        if name in WITHHELD:
            problems.add("keyword_withheld", name=name)
        elif name not in known:
            problems.add("unknown_keyword", command=command, name=name, remedy=suggest(name, known))
        else:
            try:
                known[name].form.validator.validate_python(value, strict=True)
            except ValidationError:
                schema = json.dumps(known[name].form.json_schema())
                problems.add("keyword_form", command=command, name=name, schema=schema)
    for name, each in known.items():
        if each.required and name not in found:
            problems.add("keyword_missing", command=command, name=name)
    problems.raise_any()
    return found


_adapter = cache(TypeAdapter)


def _arguments(docstring: str) -> dict[str, str]:
    entries = re.findall(r"(?m)^    (\w+): (.*(?:\n        .*)*)", docstring)
    return {name: " ".join(text.split()) for name, text in entries}
