"""A pipeline as a function of flat vectors, for one case or for many."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.runner import runner
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.pipeline import Pipeline
from solvgraph.solver.compile.phases.transformations import vectorised
from solvgraph.solver.ways import Backend, takes

Batched = tuple[bool, ...]
"""For each vector, whether it has a row for each case."""


@dataclass(frozen=True, eq=False)
class VectorFunction:
    """It takes a vector for each packing. A result that the pipeline does not give is zero."""

    pipeline: Pipeline
    arguments: tuple[Packing, ...]
    results: Packing
    _for_many: dict[tuple[Batched, int], Callable[..., Any]] = field(default_factory=dict)

    @cached_property
    def one(self) -> Callable[..., Any]:
        """The function for one case."""
        return self._function((False,) * len(self.arguments), 0)

    def many(self, *vectors: Floats, at_once: int) -> Floats:
        """A row of results for each case. Some vectors have such rows, and all share the others.

        Each value of `at_once` is traced anew, so the last piece is filled up to that length.
        """
        batched = tuple(each.ndim > 1 for each in vectors)
        found = np.empty((len(vectors[batched.index(True)]), self.results.size))
        can_batch = self.pipeline.is_plain or self.pipeline.backend is Backend.NUMPY
        if not takes("many points", can_batch and at_once > 1):
            for at in range(len(found)):
                found[at] = self.one(*(each[at] if each.ndim > 1 else each for each in vectors))
            return found
        if (batched, at_once) not in self._for_many:
            self._for_many[batched, at_once] = self._function(batched, at_once)
        for start in range(0, len(found), at_once):
            rows = np.minimum(np.arange(start, start + at_once), len(found) - 1)
            piece = (each[rows] if each.ndim > 1 else each for each in vectors)
            answers = np.asarray(self._for_many[batched, at_once](*piece))
            found[start : start + at_once] = answers[: len(found) - start]
        return found

    def _function(self, batched: Batched, count: int) -> Callable[..., Any]:
        if self.pipeline.is_plain:
            return self._as_one_kernel(batched, count)
        pairs = zip(self.arguments, batched, strict=True)
        by_case = [name for packing, has_rows in pairs if has_rows for name in packing.slices]
        pipeline = vectorised(self.pipeline, by_case, count) if count else self.pipeline

        def run(*vectors: Floats) -> Floats:
            pairs = zip(self.arguments, vectors, strict=True)
            found = pipeline.run({n: x for each, v in pairs for n, x in each.views(v).items()})
            joined = np.zeros((count, self.results.size) if count else self.results.size)
            for name, view in self.results.views(joined).items():
                view[...] = found.get(name, 0.0)
            return joined

        return run

    def _as_one_kernel(self, batched: Batched, count: int) -> Callable[..., Any]:
        """Unpacking and packing are compiled too, which makes a call cheap."""

        def function(*vectors: Array) -> Array:
            pairs = zip(self.arguments, vectors, strict=True)
            found = self.pipeline.trace({n: x for p, v in pairs for n, x in p.split(v).items()})
            absent = (pair for pair in self.results.shapes.items() if pair[0] not in found)
            return self.results.join(found | {name: jnp.zeros(shape) for name, shape in absent})

        pairs = zip(self.arguments, batched, strict=True)
        example = [np.zeros((count, p.size) if has_rows else p.size) for p, has_rows in pairs]
        keys = [phase.cache_key for phase in self.pipeline.phases]
        layout = [each.shapes for each in (*self.arguments, self.results)]
        return runner(
            jax.vmap(function, [0 if each else None for each in batched]) if count else function,
            *example,
            backend=Backend.KERNEL,
            key=all(keys) and repr((keys, layout)),
        )
