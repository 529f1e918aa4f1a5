"""Keeping the compiled code of a long-lived process within what the system allows.

Each kernel takes some memory mappings, of which Linux gives a process about 65,000. Past that XLA
aborts. So when half are taken, all functions are let go, and each is loaded again at its next call.
"""

import gc
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from weakref import WeakSet

import jax

_loaded_functions: "WeakSet[Evictable]" = WeakSet()
_lock = threading.Lock()


class Evictable:
    """A compiled function that may be let go between calls."""

    def __init__(self, load: Callable[[], Callable[..., Any]]) -> None:
        self._load = load
        self._function: Callable[..., Any] | None = None
        self._loaded()

    def __call__(self, *args: Any) -> Any:
        return (self._function or self._loaded())(*args)

    def _loaded(self) -> Callable[..., Any]:
        if share_of_mappings() > 0.5:
            _let_all_go()
        self._function = function = self._load()
        with _lock:
            _loaded_functions.add(self)
        return function


def share_of_mappings() -> float:
    """Zero on a system that sets no such limit."""
    with suppress(OSError, ValueError):
        most = int(Path("/proc/sys/vm/max_map_count").read_bytes())
        return Path("/proc/self/maps").read_bytes().count(b"\n") / most
    return 0.0


def _let_all_go() -> None:
    with _lock:
        for each in _loaded_functions:
            each._function = None
        _loaded_functions.clear()
    jax.clear_caches()
    gc.collect()
