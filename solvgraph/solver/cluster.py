"""A Dask cluster that is known to run this very solvgraph, and to have workers."""

import asyncio
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, wait
from contextlib import contextmanager
from typing import Any

from solvgraph import store
from solvgraph.errors import CalculationError, InputError, SolvgraphError
from solvgraph.graph_spec.graph import label_list

FIRST_WORKER_SECONDS = 3
"""Workers that were started together with the command take a moment to register."""
LOST_WORKER_SECONDS = 20
"""Time for a lost worker to be restarted, when it was the last."""
ANSWER_SECONDS = 60
_POLL_SECONDS = 0.25


class ClusterWork:
    """One function on a cluster. It is pickled once, and each task on its own."""

    def __init__(self, client: Any, function: Callable[[Any], Any]) -> None:
        self._client = client
        with self._explained():
            staffed = self._has_workers_within(FIRST_WORKER_SECONDS)
            self._refuse_other_code()
            if not staffed:
                raise InputError.of("no_workers")
            self.width = max(sum(client.nthreads().values()), 1)
        # As the result of a task, unlike scattered data, it outlives the loss of a worker.
        self._function = client.submit(_unwrap, _Sealed(function), pure=False)

    def submit(self, task: Any) -> Any:
        with self._explained():
            sealed = _Sealed(task)
            return self._client.submit(
                _call, store.engine_digest(), self._function, sealed, pure=False
            )

    def result(self, future: Any) -> Any:
        """Dask itself would wait for ever for a worker that never comes."""

        async def fetch() -> Any:
            return await self._client.gather(future, asynchronous=True)

        with self._explained():
            # A timeout on Dask's own future would break off a large result on its way here.
            answer = asyncio.run_coroutine_threadsafe(fetch(), self._client.loop.asyncio_loop)
            while not wait([answer], _POLL_SECONDS).done:
                if not self._has_workers_within(LOST_WORKER_SECONDS):
                    answer.cancel()
                    raise CalculationError.of("workers_lost", seconds=LOST_WORKER_SECONDS)
            if future.status == "error" and not isinstance(answer.exception(), SolvgraphError):
                # A worker that joined later may be unable even to unpack its task.
                self._refuse_other_code()
            return answer.result()

    def _has_workers_within(self, seconds: float) -> bool:
        client, end = self._client, time.monotonic() + seconds
        while not client.sync(client.scheduler.ncores, callback_timeout=ANSWER_SECONDS):
            if time.monotonic() >= end:
                return False
            time.sleep(_POLL_SECONDS)
        return True

    def _refuse_other_code(self) -> None:
        # A local function travels as code, so it also runs where there is no solvgraph.
        def digest() -> str:
            import importlib.util

            if importlib.util.find_spec("solvgraph") is None:
                return ""
            try:
                return str(importlib.import_module("solvgraph.store").engine_digest())
            except (ImportError, AttributeError) as failure:
                return repr(failure)

        client, patience = self._client, {"callback_timeout": ANSWER_SECONDS}
        scheduler = {client.scheduler.address: client.run_on_scheduler(digest, **patience)}
        workers = client.run(digest, on_error="ignore", **patience)
        _refuse(scheduler, "scheduler_without_solvgraph", "scheduler_with_other_code")
        _refuse(workers, "worker_without_solvgraph", "worker_with_other_code")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Turn the ways in which a cluster breaks down into a message."""
        import distributed

        try:
            yield
        except (distributed.KilledWorker, CancelledError, OSError) as failure:
            raise CalculationError.of("cluster_failed", failure=repr(failure)) from None
        except Exception as failure:
            if isinstance(failure, SolvgraphError) or self._client.status == "running":
                raise
            raise CalculationError.of("cluster_failed", failure=repr(failure)) from None


def _refuse(digests: dict[str, str], if_none: str, if_other: str) -> None:
    """Raise one of two problems unless each address has this code."""
    if lacking := [address for address, digest in digests.items() if not digest]:
        raise InputError.of(if_none, addresses=label_list(lacking))
    if others := [at for at, digest in digests.items() if digest != store.engine_digest()]:
        raise InputError.of(if_other, addresses=label_list(others))


class _Sealed:
    """Keeps Dask from taking a tuple, a mapping or a dataclass apart."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unwrap(sealed: _Sealed) -> Any:
    return sealed.content


def _call(digest: str, function: Callable[[Any], Any], task: _Sealed) -> Any:
    """Each task checks the code again, since a worker may join at any time."""
    if digest != store.engine_digest():
        import distributed

        raise InputError.of("worker_with_other_code", addresses=distributed.get_worker().address)
    return function(task.content)
