"""Standard normal draws for the random nodes, by each sampling method.

The paths fall into groups that are sampled independently of each other. The spread between the
groups is then a valid standard error whatever the method does within a group, and a group's draws
depend on the seed alone, not on where or when it runs.
"""

import hashlib
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.random.bit_generator import ISeedSequence

from solvgraph.graph_spec.values import Floats

METHODS = ("plain", "antithetic", "latin_hypercube", "sobol")
GROUPS = 64
SOBOL_DIMENSIONS = 21_201
"""As many as SciPy has direction numbers for."""
_SOBOL_BITS = 30
_BLOCK_PATHS = 4096
_BLOCK_DRAWS = 2**21

Block = dict[str, Floats]
"""Values for a run of paths by node, with the paths along the last axis."""


@dataclass(frozen=True)
class Design:
    """All that decides the draws."""

    paths: int
    seed: int
    method: str
    shapes: Mapping[str, tuple[int, ...]]
    """Of every random node of the model, so that no draw depends on which outputs are asked for."""

    @cached_property
    def group_sizes(self) -> list[int]:
        """As even as they can be without parting an antithetic pair."""
        pairs, odd = divmod(self.paths, 2)
        groups = min(GROUPS, pairs)
        sizes = [2 * (pairs // groups + (group < pairs % groups)) for group in range(groups)]
        sizes[-1] += odd
        return sizes

    @property
    def magnifier(self) -> float:
        """Leaving out one group moves a statistic by far less than its standard error, and too
        few paths would switch. So the move is magnified by this, and its effect scaled back."""
        return math.sqrt(len(self.group_sizes))

    @cached_property
    def dimensions(self) -> int:
        return sum(map(math.prod, self.shapes.values()))

    @cached_property
    def block_paths(self) -> int:
        """How many paths are drawn at a time."""
        fitting = _BLOCK_DRAWS // max(self.dimensions, 1)
        return min(_BLOCK_PATHS, 1 << max(fitting.bit_length() - 1, 1))

    def blocks(self, group: int, names: Sequence[str]) -> Iterator[tuple[int, Block]]:
        """The draws of one group for these nodes, each block with its number of paths."""
        size, most = self.group_sizes[group], self.block_paths
        source = self._sobol if self.method == "sobol" and names else self._node_by_node
        draw = source(group, names)
        for start in range(0, size, most):
            count = min(most, size - start)
            yield count, {n: z.reshape(*self.shapes[n], count) for n, z in draw(count).items()}

    def _node_by_node(self, group: int, names: Sequence[str]) -> Callable[[int], Block]:
        streams = {name: _generator(_StartingState(self.seed, group, name)) for name in names}
        return lambda count: {
            name: _SAMPLERS[self.method](stream, math.prod(self.shapes[name]), count)
            for name, stream in streams.items()
        }

    def _sobol(self, group: int, names: Sequence[str]) -> Callable[[int], Block]:
        from scipy.special import ndtri
        from scipy.stats import qmc

        scrambling = _generator(_seeds(self.seed, group, ""))
        sequence = qmc.Sobol(self.dimensions, bits=_SOBOL_BITS, rng=scrambling)
        rows, first = {}, 0
        for name, shape in self.shapes.items():
            rows[name] = slice(first, first := first + math.prod(shape))

        def draw(count: int) -> Block:
            # SciPy warns unless the first request is a power of two; any run of points is unbiased.
            head = 1 << (count.bit_length() - 1)
            points = np.vstack([sequence.random(head), sequence.random(count - head)]).T
            return {name: ndtri(points[rows[name]] + 0.5 ** (_SOBOL_BITS + 1)) for name in names}

        return draw


def _generator(seeds: Any) -> np.random.Generator:
    return np.random.Generator(np.random.SFC64(seeds))


def _seeds(seed: int, group: int, name: str) -> np.random.SeedSequence:
    number = int.from_bytes(hashlib.sha256(name.encode()).digest()[:16])
    return np.random.SeedSequence(seed, spawn_key=(group, number))


@dataclass(frozen=True)
class _StartingState(ISeedSequence):
    """Seeds that remember their state: for a small group, mixing it takes as long as drawing."""

    seed: int
    group: int
    name: str

    def generate_state(self, n_words: int, dtype: Any = np.uint32) -> Any:
        return _state(self, n_words, dtype)


@lru_cache(maxsize=2**14)
def _state(of: _StartingState, words: int, dtype: Any) -> Any:
    return _seeds(of.seed, of.group, of.name).generate_state(words, dtype)


def _plain(stream: np.random.Generator, rows: int, count: int) -> Floats:
    """The Box-Muller transform, in place.

    Sine and cosine come from the tangent of half the angle, because NumPy vectorises that and the
    logarithm. This takes less than half the time of its own normal generator.
    """
    half = (rows * count + 1) // 2
    draws = stream.random((2, half))
    radius, tangent = draws
    np.log(np.subtract(1, radius, out=radius), out=radius)
    np.sqrt(np.multiply(radius, -2, out=radius), out=radius)
    np.tan(np.multiply(tangent, np.pi, out=tangent), out=tangent)
    factor = tangent * tangent
    factor += 1
    np.divide(radius, factor, out=factor)
    factor *= 2
    tangent *= factor
    np.subtract(factor, radius, out=radius)
    return draws.reshape(-1)[: rows * count].reshape(rows, count)


def _antithetic(stream: np.random.Generator, rows: int, count: int) -> Floats:
    half = _plain(stream, rows, (count + 1) // 2)
    return np.hstack([half, -half[:, : count // 2]])


def _latin_hypercube(stream: np.random.Generator, rows: int, count: int) -> Floats:
    from scipy.special import ndtri

    strata = stream.permuted(np.broadcast_to(np.arange(count), (rows, count)), axis=1)
    levels = (strata + stream.random((rows, count))) / count
    draws: Floats = ndtri(np.clip(levels, 2.0**-53, 1 - 2.0**-53))
    return draws


_SAMPLERS = {
    "plain": _plain,
    "antithetic": _antithetic,
    "latin_hypercube": _latin_hypercube,
}
