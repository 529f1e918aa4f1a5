"""`POST /api/COMMAND`: a method of the model, called with a request's keywords."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from starlette.responses import Response

from solvgraph.api.batch_runner import Batch, in_language
from solvgraph.api.model import Model
from solvgraph.errors import InputError
from solvgraph.files.write.plain_values import plain
from solvgraph.language.messages import translated
from solvgraph.server.keywords import Keyword, checked, keywords_of
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.replies import file_reply, json_reply
from solvgraph.viz.json_fields import answer_fields, result_fields

_CASES = ("inputs", "old", "new")
"""The keywords that stand for a case even when they are left out."""
_SPEAKING = ("explain", "stress", "sweep", "optimize", "frontier", "graph", "report", "export")
"""The methods that take the language."""


@dataclass(frozen=True)
class Command:
    method: str
    fields: Callable[[Any, Model, Mapping[str, Any]], dict[str, Any]] | None = None
    """Its JSON, from the method's result, the model and the keywords."""
    formats: tuple[str, ...] = ()
    """Without JSON: the kinds of file that it can send."""

    @cached_property
    def keywords(self) -> dict[str, Keyword]:
        return keywords_of(self.method, self.formats)

    def reply(
        self, loaded: LoadedCase, given: Mapping[str, Any], lang: str, warnings: list[str]
    ) -> Response:
        keywords = loaded.with_options(checked(self.method, self.keywords, given))
        for name in self.keywords.keys() & _CASES | keywords.keys() & {"against"}:
            keywords[name] = loaded.under(keywords.get(name))
        if isinstance(keywords.get("table"), list):
            keywords["table"] = _columns(keywords["table"])
        keywords.pop("lang", None)
        keywords |= {"lang": lang} if self.method in _SPEAKING else {}
        call = getattr(loaded.model, self.method)
        if self.fields is None:
            suffix = keywords.pop("format", self.formats[0])
            return file_reply(self.method, suffix, lambda out: call(out, **keywords))
        fields = plain(self.fields(call(**keywords), loaded.model, {**keywords, "lang": lang}))
        said = {"warnings": [translated(each, lang) for each in warnings]} if warnings else {}
        return json_reply(fields | said)


def _columns(records: list[dict[str, Any]]) -> dict[str, list[Any]]:
    if not (titles := dict.fromkeys(title for each in records for title in each)):
        raise InputError.of("no_rows")
    return {title: [each.get(title) for each in records] for title in titles}


def _batch(found: Batch, _: Model, keywords: Mapping[str, Any]) -> dict[str, Any]:
    columns = in_language(found._flat(), keywords["lang"])
    listed = {title: getattr(x, "to_pylist", lambda x=x: x)() for title, x in columns.items()}
    return {"rows": found.rows, "failed": found.failed, "columns": listed, **found._basis.fields()}


def _check(_: None, model: Model, __: object) -> dict[str, Any]:
    return {"model": model.name, "inputs": len(model.inputs), "nodes": len(model.nodes)}


def _derivative(method: str) -> Command:
    """It has the fields of `sens` that bear these names."""
    return Command(method, lambda found, _, keywords: {"of": keywords["of"], method: found})


def _steering(method: str) -> Command:
    return Command(method, lambda found, *_: answer_fields(found))


COMMANDS = {
    each.method.replace("_", "-"): each
    for each in (
        Command("run", lambda found, *_: result_fields(found)),
        Command("check", _check),
        *map(_derivative, ("gradient", "hessian")),
        *map(_steering, ("stress", "sens", "explain", "diff", "sweep")),
        *map(_steering, ("optimize", "frontier", "seek", "reverse_stress")),
        Command("batch", _batch),
        Command("graph", formats=("svg", "png", "pdf", "dot")),
        Command("report", formats=("html",)),
        Command("export", formats=("xlsx", "csv")),
    )
}
