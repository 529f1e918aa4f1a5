"""What the server sends: JSON, a file, or the problems of a request."""

import json
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from starlette.responses import Response

from solvgraph import access
from solvgraph.errors import CalculationError, Problem, SolvgraphError
from solvgraph.files.write.plain_values import plain
from solvgraph.language.messages import translated
from solvgraph.viz.json_fields import answer_fields

MEDIA = {
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "yaml": "application/yaml",
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "dot": "text/vnd.graphviz",
}
STATUS = {
    "wrong_token": 401,
    "foreign_request": 403,
    "unknown_address": 404,
    "request_too_large": 413,
    "server_busy": 429,
    "server_fault": 500,
}
"""By the code of a problem. Any other is 422 if a calculation failed, and else 400."""
HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
}


def json_reply(content: Any, status: int = 200) -> Response:
    """The content must be in Python's own types already."""
    text = json.dumps(content, allow_nan=False, separators=(",", ":"))
    return Response(text, status, HEADERS, "application/json")


def file_reply(stem: str, suffix: str, write: Callable[[Path], object]) -> Response:
    """The file that `write` makes, by way of a folder that is removed again."""
    with tempfile.TemporaryDirectory() as folder, access.confined(outbox=Path(folder)):
        write(out := Path(f"{stem}.{suffix}"))
        content = access.destination(out).read_bytes()
    named = {"Content-Disposition": f'attachment; filename="{out}"'}
    return Response(content, 200, HEADERS | named, MEDIA[suffix])


def error_reply(error: SolvgraphError, lang: str) -> Response:
    fields: dict[str, Any] = {"problems": [problem_fields(each, lang) for each in error.problems]}
    if not isinstance(error, CalculationError):
        reply = json_reply(fields, STATUS.get(error.problems[0].code, 400))
        if reply.status_code == STATUS["wrong_token"]:
            reply.headers["WWW-Authenticate"] = "Bearer"
        return reply
    further = {"checks": error.checks, "nearest": error.nearest and answer_fields(error.nearest)}
    return json_reply(fields | plain({key: x for key, x in further.items() if x}), 422)


def problem_fields(problem: Problem, lang: str) -> Mapping[str, str | None]:
    return {
        "code": problem.code,
        "place": problem.place.text(lang) if problem.place else None,
        "node": problem.node and translated(problem.node, lang),
        "cause": translated(problem.cause, lang),
        "remedy": translated(problem.remedy, lang),
        "message": problem.text(lang),
    }
