"""Which address does what."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from solvgraph.errors import InputError, SolvgraphError, suggest
from solvgraph.language.language_files import LANGUAGES
from solvgraph.server.http_commands import COMMANDS
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.openapi import description
from solvgraph.server.replies import error_reply, json_reply
from solvgraph.server.work import Workers, object_of


def application(loaded: LoadedCase, workers: Workers) -> Starlette:
    site = _Site(loaded, workers)
    routes = [
        Route("/api/{command}", site.command, methods=["POST"]),
        Route("/openapi.json", site.description),
    ]
    refusals: Any = {SolvgraphError: site.refusal, HTTPException: site.refusal}
    return Starlette(routes=routes, exception_handlers=refusals)


@dataclass(frozen=True)
class _Site:
    loaded: LoadedCase
    workers: Workers

    async def command(self, request: Request) -> Response:
        name = request.path_params["command"].replace("_", "-")
        if name not in COMMANDS:
            raise _unknown(request, suggest(name, COMMANDS))
        lang = self._language(given := await object_of(request))
        task = partial(COMMANDS[name].reply, self.loaded, given, lang)
        return await self.workers.reply(request, task, lang)

    async def description(self, request: Request) -> Response:
        return json_reply(description(self.loaded.model, f"http://{request.headers['host']}"))

    async def refusal(self, request: Request, error: Exception) -> Response:
        known = error if isinstance(error, SolvgraphError) else _unknown(request)
        return error_reply(known, self._language(request.query_params))

    def _language(self, given: Mapping[str, Any]) -> str:
        return str(given["lang"]) if given.get("lang") in LANGUAGES else self.loaded.lang


def _unknown(request: Request, remedy: str | None = None) -> InputError:
    path = request.scope["path"]
    return InputError.of("unknown_address", method=request.method, path=path, remedy=remedy)
