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
from solvgraph.language.messages import say
from solvgraph.server.http_commands import COMMANDS
from solvgraph.server.loaded_case import LoadedCase
from solvgraph.server.openapi import description
from solvgraph.server.replies import HEADERS, MEDIA, error_reply, json_reply
from solvgraph.server.work import Workers, body_of, object_of
from solvgraph.server.workbench.bench import Bench
from solvgraph.server.workbench.memory import MOST_UPLOAD_BYTES
from solvgraph.server.workbench.part_replies import PARTS, part_reply
from solvgraph.server.workbench.questions import question_in
from solvgraph.server.workbench.shell import shell_page


def application(loaded: LoadedCase, workers: Workers) -> Starlette:
    site = _Site(loaded, workers, Bench(loaded))
    routes = [
        Route("/api/{command}", site.command, methods=["POST"]),
        Route("/openapi.json", site.description),
        Route("/", site.page),
        Route("/workbench/upload", site.upload, methods=["POST"]),
        Route("/workbench/progress", site.progress, methods=["POST"]),
        Route("/workbench/{part}", site.part, methods=["POST"]),
    ]
    refusals: Any = {SolvgraphError: site.refusal, HTTPException: site.refusal}
    return Starlette(routes=routes, exception_handlers=refusals)


@dataclass(frozen=True)
class _Site:
    loaded: LoadedCase
    workers: Workers
    bench: Bench

    async def command(self, request: Request) -> Response:
        name = request.path_params["command"].replace("_", "-")
        if name not in COMMANDS:
            raise _unknown(request, suggest(name, COMMANDS))
        lang = self._language(given := await object_of(request))
        task = partial(COMMANDS[name].reply, self.loaded, given, lang)
        return await self.workers.reply(request, task, lang)

    async def description(self, request: Request) -> Response:
        return json_reply(description(self.loaded.model, f"http://{request.headers['host']}"))

    async def page(self, request: Request) -> Response:
        page = shell_page(self.loaded, self._language(request.query_params))
        return Response(page.encode(errors="replace"), 200, HEADERS, MEDIA["html"])

    async def upload(self, request: Request) -> Response:
        content, lang = (
            await body_of(request, MOST_UPLOAD_BYTES),
            self._language(request.query_params),
        )
        return await self.workers.reply(
            request, lambda _: json_reply({"digest": self.bench.uploads.add(content)}), lang
        )

    async def part(self, request: Request) -> Response:
        if (name := request.path_params["part"]) not in PARTS:
            raise _unknown(request)
        lang = self._language(given := await object_of(request))
        question, ticket = question_in(given | {"lang": lang}), request.query_params.get("ticket")
        return await self.workers.reply(
            request, lambda _: part_reply(name, self.bench, question), lang, ticket
        )

    async def progress(self, request: Request) -> Response:
        """The outermost activity of known length gives the share."""
        query, under_way = request.query_params, self.workers.under_way.items()
        watches = (watch for watch, ticket in under_way if ticket and ticket == query.get("ticket"))
        running = [each for watch in watches for each in watch.running.copy()]
        words = (say(self._language(query), f"progress.{each.code}") for each in running)
        share = next((each.share for each in running if each.share is not None), None)
        return json_reply({"doing": ": ".join(dict.fromkeys(words)), "share": share})

    async def refusal(self, request: Request, error: Exception) -> Response:
        known = error if isinstance(error, SolvgraphError) else _unknown(request)
        return error_reply(known, self._language(request.query_params))

    def _language(self, given: Mapping[str, Any]) -> str:
        return str(given["lang"]) if given.get("lang") in LANGUAGES else self.loaded.lang


def _unknown(request: Request, remedy: str | None = None) -> InputError:
    path = request.scope["path"]
    return InputError.of("unknown_address", method=request.method, path=path, remedy=remedy)
