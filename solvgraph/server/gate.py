"""Letting in only the requests of whoever started the server."""

import re
import secrets
from dataclasses import dataclass

from starlette.requests import Request
from starlette.types import ASGIApp, Receive, Scope, Send

from solvgraph.errors import InputError
from solvgraph.server.replies import error_reply

# Any port will do, so that a tunnel works. A name that a stranger's DNS points here will not.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")


@dataclass(frozen=True)
class Gate:
    """ASGI middleware in front of everything else."""

    app: ASGIApp
    token: str
    lang: str

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = self._refusal(Request(scope))
        await (error_reply(refusal, self.lang) if refusal else self.app)(scope, receive, send)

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
