"""The cluster on which chunks run for the length of one question."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any

from solvgraph.solver.workers import connected

_CLIENT: ContextVar[Callable[[], Any] | None] = ContextVar("client", default=None)


@contextmanager
def chunks_on(cluster: Any) -> Iterator[None]:
    """It is reached when the first chunk has to run, and then only once."""
    with ExitStack() as stack:
        if cluster is not None and _CLIENT.get() is None:
            client = cache(lambda: stack.enter_context(connected(cluster)))
            stack.callback(_CLIENT.reset, _CLIENT.set(client))
        yield


def current_client() -> Any:
    """None stands for the cores of this machine."""
    client = _CLIENT.get()
    return client and client()
