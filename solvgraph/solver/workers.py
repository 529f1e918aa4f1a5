"""Running chunks of work in order, on all cores or on a Dask cluster, in bounded memory."""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from contextvars import copy_context
from functools import partial
from typing import Any, TypeVar

from solvgraph.errors import InputError
from solvgraph.progress import checkpoint
from solvgraph.solver.cluster import ClusterWork

Task = TypeVar("Task")
Answer = TypeVar("Answer")

THREAD_NAME = "solvgraph-worker"
CONNECT_SECONDS = 15
AHEAD = 3
"""Tasks in flight for each worker."""
_callers = threading.local()


def core_count() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def map_ordered(
    function: Callable[[Task], Answer], tasks: Iterable[Task], cluster: Any = None
) -> Iterator[Answer]:
    """`map`, in parallel. `cluster` is None, "local", a scheduler's address or a Dask client."""
    if cluster is None and threading.current_thread().name.startswith(THREAD_NAME):
        # All threads may be in this place, so none must wait for another.
        yield from map(function, tasks)
        return
    if cluster is None:
        yield from _in_order(partial(_in_a_thread, function), tasks, core_count())
        return
    with connected(cluster) as client:
        work = ClusterWork(client, function)
        yield from _in_order(work.submit, tasks, work.width, work.result)


@contextmanager
def connected(cluster: Any) -> Iterator[Any]:
    """A Dask client for as long as it is needed. None and a client pass through."""
    if not isinstance(cluster, str):
        yield cluster
        return
    try:
        import distributed
    except ImportError:
        raise InputError.of("no_dask") from None
    with ExitStack() as stack:
        target: Any = cluster
        if cluster == "local":
            target = stack.enter_context(
                distributed.LocalCluster(
                    n_workers=core_count(),
                    threads_per_worker=1,
                    host="127.0.0.1",
                    dashboard_address=None,
                )
            )
        try:
            client = distributed.Client(target, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as failure:
            raise InputError.of("no_scheduler", cluster=cluster, failure=failure) from None
        yield stack.enter_context(client)


def _in_order(
    submit: Callable[[Task], Any],
    tasks: Iterable[Task],
    width: int,
    result: Callable[[Any], Any] = Future.result,
) -> Iterator[Any]:
    running: deque[Any] = deque()
    try:
        for task in tasks:
            checkpoint()
            running.append(submit(task))
            if len(running) > AHEAD * width:
                yield result(running.popleft())
        while running:
            yield result(running.popleft())
    finally:
        for future in running:
            # A cluster that is gone cannot be told, and that must not hide why the work ended.
            with suppress(Exception):
                future.cancel()


def _in_a_thread(function: Callable[[Task], Answer], task: Task) -> Future[Answer]:
    """The caller's context goes along, for it says who hears warnings and who may cancel."""
    return _threads().submit(copy_context().run, function, task)


def _threads() -> ThreadPoolExecutor:
    """Each calling thread has its own. In a shared queue short work would wait behind long work."""
    if not hasattr(_callers, "threads"):
        _callers.threads = ThreadPoolExecutor(core_count(), THREAD_NAME)
    own: ThreadPoolExecutor = _callers.threads
    return own
