"""Which way of computing is taken when, and every threshold that decides it.

No answer may depend on the way. So that a test can show this on a small model, `forced` moves the
thresholds, and `taken` counts which ways were then taken.
"""

import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, Literal

NEVER = 10**18

Use = Literal["values", "derivatives", "once"]
"""What a function is wanted for. Derivatives take several times as long to compile as values."""


class Backend(Enum):
    """What carries out a traced function."""

    NUMPY = "numpy"
    """Nothing is compiled. A call takes a few microseconds for each operation."""
    KERNEL = "kernel"
    """XLA without optimising: seconds to compile, and then nanoseconds for each operation."""
    FUSED = "fused"
    """XLA with fused and vectorised loops, for large arrays."""
    TILED = "tiled"
    """The same as one kernel, for a function that loops over arrays that fit the nearest cache."""
    STORED = "stored"
    """The same for derivatives, storing the values that XLA would compute again for each reader."""


@dataclass(frozen=True)
class Size:
    """What is known of a program before it is traced."""

    nodes: int
    work: int
    """The elements in all its operations."""
    has_tables: bool = False
    projects_rows: bool = False
    """A recursion runs along a table's rows, which in NumPy is a loop in Python."""

    @property
    def cost(self) -> int:
        """The work, with the time that NumPy takes to call the operations of each node."""
        return self.work + 2_000 * self.nodes * self.has_tables


@dataclass(frozen=True)
class Thresholds:
    """Each with its reason. docs/benchmarks.md measures what each way gains."""

    heavy_work: int = 2**21
    """With less work a call takes under 10 ms on any back end, and optimising cannot pay."""
    heavy_work_a_node: int = 2**15
    """Optimising takes about 20 ms for each node, which a hundred calls must win back."""
    numpy_work_a_node: int = 2**17
    """The same where NumPy is the other way, whose loops are optimised already."""
    numpy_work: int = 4 * 10**8
    """Derivatives and single calls stay in NumPy up to here, where they take about 2 GB."""
    numpy_without_tables: bool = False
    """A model of single numbers is a hundred times as fast compiled, and is called very often."""
    large_array: int = 2**15
    """From so many elements an array leaves the nearest caches, and rewrites try to avoid it."""
    fewest_across: int = 16
    """With fewer elements in a period, a scan's own cost would outweigh its work."""
    table_gain: int = 4
    """A function is taken on a table before the lookup, if the result is so many times as large."""
    fewest_rows: int = 32
    """A shorter axis cannot fill the vector registers in chunks."""
    chunk_rows: tuple[int, int] = (16, 8192)
    """The fewest and most. More would not fit the cache, and fewer would not pay for a call."""
    one_kernel_work: int = 20_000_000
    """Beyond this, XLA's usual kernels win back their compile time within a call."""
    segment_from: int = 6_500
    segment_length: int = 1_500
    """XLA's time grows faster than a function's operations, so a long one is cut into segments."""
    bulk_rows: int = 2_000
    """From so many rows a batch wins back the longer compilation of its vectorised form."""
    row_by_row_nodes: int = 300
    """A longer model of tables is not worth compiling for a small batch."""
    tile_paths: tuple[int, int, int] = (32, 256, 4096)
    """The fewest paths in a tile that fill the vector registers, those that pay for a call, and
    the most that gain anything."""
    tile_numbers: int = 2**17
    """What the paths of a tile hold at a time should fit the second cache."""
    tile_memory: int = 2**24
    """Beyond so many numbers, a tile has even fewer paths than fill the registers."""
    columns_a_row: int = 4
    """A pass back through the paths costs as much as following so many inputs forwards."""
    points_at_once: int = 128
    """From so many points a compiled probe is worth compiling again, to take them in one call."""
    folded_elements: int = 5_000
    """With fewer constant numbers, tracing them apart costs a search more than it saves."""
    counted_gaps: int = 2**13
    """A larger switch across two axes would take more memory than the model, so it is counted."""
    separate_rows: int = 16
    """From so many rows, the kinks within each row are examined without the rest of the model."""
    moved_alone: int = 20_000
    """`gradient` takes twelve passes for each element that it moves alone. This is the most of
    those elements times all elements."""
    costly_point: int = 10**6
    """Beyond this cost it takes minutes to find each switch for `diff`, or run a whole tornado."""


_HEAVY: dict[str, Any] = dict.fromkeys(
    ("heavy_work", "heavy_work_a_node", "numpy_work_a_node", "numpy_work"), 0
)
FORCING: dict[str, dict[str, Any]] = {
    "numpy": {"numpy_without_tables": True},
    "kernel": {**_HEAVY, "heavy_work": NEVER},
    "fused": {**_HEAVY, "fewest_rows": NEVER},
    "chunks": {**_HEAVY, "fewest_rows": 1, "chunk_rows": (2, 2)},
    "rewrites": {"large_array": 1, "fewest_across": 1, "table_gain": 0},
    "usual kernels": {**_HEAVY, "heavy_work": NEVER, "one_kernel_work": -1},
    "segments": {**_HEAVY, "heavy_work": NEVER, "segment_from": 0, "segment_length": 15},
    "bulk": {"bulk_rows": 1},
    "row by row": {"row_by_row_nodes": 0},
    "narrow tiles": {"tile_paths": (1, 4, 3)},
    "paths backward": {"columns_a_row": 0},
    "many points": {"points_at_once": 2},
    "folding": {"folded_elements": 0},
    "counted gaps": {"counted_gaps": 0},
    "separate rows": {"separate_rows": 0},
    "sampled path": {"costly_point": -1},
    "screened tornado": {"costly_point": -1},
    "few replicates": {"costly_point": -1},
}
"""For each way, the thresholds at which even the smallest model takes it where it applies."""

taken = Counter[str]()
_in_force = [Thresholds()]


def thresholds() -> Thresholds:
    return _in_force[-1]


def takes(way: str, is_due: object = True) -> bool:
    """Whether a way is due, which is counted if it is."""
    taken[way] += bool(is_due)
    return bool(is_due)


@contextmanager
def forced(*ways: str) -> Iterator[None]:
    """Take these ways in all threads. Load the model inside: a graph remembers its ways."""
    _in_force.append(replace(thresholds(), **{k: x for w in ways for k, x in FORCING[w].items()}))
    try:
        yield
    finally:
        _in_force.pop()


def backend_for(size: Size, use: Use) -> Backend:
    """The back end of a program's pipeline. With `FUSED` its long axes also run in chunks."""
    limit = thresholds()
    suits_numpy = (size.has_tables and not size.projects_rows) or limit.numpy_without_tables
    if use == "once" or suits_numpy:
        most = limit.numpy_work if use != "values" else limit.numpy_work_a_node * size.nodes
        if size.work < min(most if suits_numpy else most // 8, limit.numpy_work):
            return Backend.NUMPY
    is_heavy = size.work >= max(limit.heavy_work, limit.heavy_work_a_node * size.nodes)
    return Backend.FUSED if is_heavy else Backend.KERNEL


class SlowerWay(ResourceWarning):
    """The usual way has failed. Python hides this kind of warning, and the tests fail on it."""


def fall_back(cause: str) -> None:
    warnings.warn(cause, SlowerWay, stacklevel=2)
