"""The OpenAPI description of the commands, made from the forms that requests are checked by."""

import inspect
from importlib.metadata import version
from typing import Any

from solvgraph.api.model import Model
from solvgraph.language.language_files import ENGLISH, section
from solvgraph.language.messages import say
from solvgraph.server.http_commands import COMMANDS, Command
from solvgraph.server.replies import MEDIA

_TEXT, _TEXT_OR_NULL = {"type": "string"}, {"type": ["string", "null"]}
_PROBLEM = {
    **dict.fromkeys(("code", "cause", "remedy", "message"), _TEXT),
    **dict.fromkeys(("place", "node"), _TEXT_OR_NULL),
}
_PROBLEMS = {
    "type": "object",
    "required": ["problems"],
    "properties": {
        "problems": {
            "type": "array",
            "items": {"type": "object", "required": list(_PROBLEM), "properties": _PROBLEM},
        }
    },
}
_ANSWER = {"type": "object", "properties": {"warnings": {"type": "array", "items": _TEXT}}}


def description(model: Model, server: str) -> dict[str, Any]:
    about = say(ENGLISH, "http.about", model.name)
    return {
        "openapi": "3.1.0",
        "info": {"title": "solvgraph", "version": version("solvgraph"), "description": about},
        "servers": [{"url": server}],
        "security": [{"token": []}],
        "paths": {f"/api/{name}": {"post": _operation(each)} for name, each in COMMANDS.items()},
        "components": {
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
            "schemas": {"Problems": _PROBLEMS},
        },
    }


def _operation(command: Command) -> dict[str, Any]:
    keywords = command.keywords.items()
    body = {
        "type": "object",
        "additionalProperties": False,
        "required": [name for name, each in keywords if each.required],
        "properties": {
            name: each.form.json_schema() | {"description": each.description}
            for name, each in keywords
        },
    }
    files: dict[str, Any] = {MEDIA[suffix]: {} for suffix in command.formats}
    done = {
        "description": say(ENGLISH, "http.file" if files else "http.answer"),
        "content": files or _json(_ANSWER),
    }
    refused = {
        status: {"description": text, "content": _json({"$ref": "#/components/schemas/Problems"})}
        for status, text in section(ENGLISH, "http.status").items()
    }
    return {
        "operationId": command.method,
        "summary": (inspect.getdoc(getattr(Model, command.method)) or "").splitlines()[0],
        "requestBody": {"required": bool(body["required"]), "content": _json(body)},
        "responses": {"200": done, **refused},
    }


def _json(schema: dict[str, Any]) -> dict[str, Any]:
    return {"application/json": {"schema": schema}}
