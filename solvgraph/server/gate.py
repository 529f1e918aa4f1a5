"""Letting in only the requests of whoever started the server."""

import re
import secrets
from dataclasses import dataclass

from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

from solvgraph.errors import InputError
from solvgraph.language.language_files import LANGUAGES, section
from solvgraph.server.replies import HEADERS, MEDIA, error_reply
from solvgraph.viz.page.rendering import filled

# Any port will do, so that a tunnel works. A name that a stranger's DNS points here will not.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")


@dataclass(frozen=True)
class Gate:
    """ASGI middleware in front of everything else."""

    app: ASGIApp
    token: str
    lang: str

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = self._refusal(request := Request(scope))
        await (self._reply(refusal, request) if refusal else self.app)(scope, receive, send)

    def _reply(self, refusal: InputError, request: Request) -> Response:
        """A browser that opens an old address gets a page, and a program its JSON."""
        asked = request.query_params.get("lang", "")
        lang = asked if asked in LANGUAGES else self.lang
        reply = error_reply(refusal, lang)
        if request.method != "GET" or MEDIA["html"] not in request.headers.get("accept", ""):
            return reply
        content = {"lang": lang, "words": section(lang, "workbench")}
        return Response(
            filled("old_address.html", content), reply.status_code, HEADERS, MEDIA["html"]
        )

    def _refusal(self, request: Request) -> InputError | None:
        headers = request.headers
        host = headers.get("host", "").lower()
        if not _OWN_HOST.fullmatch(host) or headers.get("origin") not in (None, f"http://{host}"):
            return InputError.of("foreign_request")
        scheme, _, token = headers.get("authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            # A browser that opens the page can bring the token only in the address.
            token = request.query_params.get("token", "") if request.method == "GET" else ""
        if not secrets.compare_digest(token.strip().encode(), self.token.encode()):
            return InputError.of("wrong_token")
        return None
