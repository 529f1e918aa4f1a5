"""Doing each request's work in a thread: confined, within limits, and only while it is wanted."""

import asyncio
import gc
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

import pydantic_core
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from solvgraph import access
from solvgraph.errors import InputError, SolvgraphError
from solvgraph.progress import Cancelled, Watch, watched
from solvgraph.server.replies import error_reply
from solvgraph.solver.compile.backend.memory_limit import return_freed_memory
from solvgraph.warning import collected

MOST_BYTES = 10_000_000
"""Of a request's JSON."""
MOST_REQUESTS = 48
"""Each has a thread, so they take turns on the processors and none waits for another's end."""
_BRIEF = 0.002
"""Seconds for which a lone request is simply waited for. That spares quick ones the event loop."""
_LONG = 2.0
"""Seconds of work that may have used much memory, which each of the threads would else keep."""

Task = Callable[[list[str]], Response]
"""It is given the list that collects its warnings."""


class Workers:
    """Its methods belong to the thread of the event loop."""

    def __init__(self) -> None:
        self._threads = ThreadPoolExecutor(MOST_REQUESTS, "solvgraph-request")
        self.under_way: dict[Watch, str | None] = {}
        """Each with the ticket by which its client asks for the progress."""

    async def reply(
        self, request: Request, task: Task, lang: str, ticket: str | None = None
    ) -> Response:
        """A client that closes its connection cancels the task."""
        if len(self.under_way) >= MOST_REQUESTS:
            raise InputError.of("server_busy", most=MOST_REQUESTS)
        work = self._threads.submit(_attempt, task, watch := Watch(), lang)
        if not self.under_way:
            with suppress(TimeoutError):
                return work.result(_BRIEF)

        async def listen() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                pass
            watch.cancelled = True

        self.under_way[watch], listener = ticket, asyncio.create_task(listen())
        try:
            return await asyncio.wrap_future(work)
        except asyncio.CancelledError:
            return error_reply(InputError.of("request_cancelled"), lang)
        finally:
            del self.under_way[watch]
            listener.cancel()

    def cancel_all(self) -> None:
        for watch in list(self.under_way):
            watch.cancelled = True

    def close(self) -> None:
        self.cancel_all()
        self._threads.shutdown(wait=False, cancel_futures=True)


async def body_of(request: Request, most: int = MOST_BYTES) -> bytes:
    """One that is announced as too large is refused before it is read."""
    size, chunks = int(request.headers.get("content-length", 0)), list[bytes]()
    if size <= most:
        size = 0
        try:
            async for chunk in request.stream():
                if (size := size + len(chunk)) > most:
                    break
                chunks.append(chunk)
        except ClientDisconnect:
            raise InputError.of("request_cancelled") from None
    if size > most:
        raise InputError.of("request_too_large", most=most)
    return b"".join(chunks)


async def object_of(request: Request) -> dict[str, Any]:
    """The JSON object of a request. No body is an empty one."""
    body = (await body_of(request)).removeprefix(b"\xef\xbb\xbf").strip() or b"{}"
    try:
        content = pydantic_core.from_json(body, allow_inf_nan=False, cache_strings=False)
    except ValueError as failure:
        raise InputError.of("body_not_json", detail=failure) from None
    if not isinstance(content, dict):
        raise InputError.of("body_not_object")
    return content


def _attempt(task: Task, watch: Watch, lang: str) -> Response:
    started = time.monotonic()
    try:
        with watched(watch), access.confined(), collected() as warnings:
            return task(warnings)
    except SolvgraphError as error:
        return error_reply(error, lang)
    except Cancelled:
        return error_reply(InputError.of("request_cancelled"), lang)
    except Exception as failure:
        traceback.print_exc()
        return error_reply(InputError.of("server_fault", kind=type(failure).__name__), lang)
    finally:
        if time.monotonic() - started > _LONG:
            gc.collect()
            return_freed_memory()
