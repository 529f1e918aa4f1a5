"""Refusing beforehand what would not fit in memory, and returning what is no longer needed."""

import ctypes
from contextlib import suppress
from functools import cache
from pathlib import Path

from solvgraph.errors import InputError

SHARE = 0.5
"""Of the machine's memory, for one calculation. Its arrays are also copied on their way."""
_ANYWHERE = 1e8
"""Bytes that fit in any machine, which therefore need not be asked."""
_CONTAINER_LIMIT = Path("/sys/fs/cgroup/memory.max")


def require_memory(size: float) -> None:
    """`size` is in bytes."""
    if size > _ANYWHERE and size > (most := SHARE * installed_memory()):
        raise InputError.of("too_much_memory", size=size / 1e9, most=most / 1e9)


def return_freed_memory() -> None:
    """Optimising a long function takes hundreds of megabytes, which glibc would keep."""
    with suppress(AttributeError, OSError, TypeError):
        ctypes.CDLL(None).malloc_trim(0)


@cache
def installed_memory() -> float:
    """In bytes: the machine's, or less where a container sets a limit."""
    import psutil

    found = float(psutil.virtual_memory().total)
    with suppress(OSError, ValueError):
        found = min(found, int(_CONTAINER_LIMIT.read_text("ascii")))
    return found
