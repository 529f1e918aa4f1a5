"""Many named values in one flat vector, which makes a call into JAX cheap."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array, lax
from numpy.typing import NDArray

from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats


@dataclass(frozen=True)
class Packing:
    slices: Mapping[str, slice]
    shapes: Mapping[str, tuple[int, ...]]
    size: int

    @classmethod
    def of(cls, graph: Graph, names: Iterable[str]) -> "Packing":
        return cls.of_shapes({name: graph.shape(graph.nodes[name].axes) for name in names})

    @classmethod
    def of_shapes(cls, shapes: Mapping[str, tuple[int, ...]]) -> "Packing":
        slices, size = {}, 0
        for name, shape in shapes.items():
            slices[name] = slice(size, size := size + math.prod(shape))
        return cls(slices, shapes, size)

    def split(self, vector: Array) -> dict[str, Array]:
        sizes = [math.prod(shape) for shape in self.shapes.values()]
        parts = zip(self.shapes.items(), lax.split(vector, sizes) if sizes else [], strict=True)
        return {name: part.reshape(shape) for (name, shape), part in parts}

    def join(self, values: Mapping[str, Any]) -> Array:
        return jnp.concatenate([jnp.zeros(0), *(jnp.ravel(values[name]) for name in self.slices)])

    def views(self, vector: Floats) -> dict[str, Floats]:
        """The values without copying them. Of a matrix, they keep its rows as their first axis."""
        rows = vector.shape[:-1]
        return {n: vector[..., at].reshape(rows + self.shapes[n]) for n, at in self.slices.items()}

    def positions(self, names: Iterable[str]) -> NDArray[np.intp]:
        """Where in the vector the elements of these values lie."""
        spans = (np.arange(at.start, at.stop) for at in map(self.slices.__getitem__, names))
        return np.concatenate([np.zeros(0, np.intp), *spans])

    def only(self, names: Iterable[str]) -> "Packing":
        return Packing.of_shapes({name: self.shapes[name] for name in names})

    def renamed(self, name_for: Callable[[str], str]) -> "Packing":
        return Packing.of_shapes({name_for(name): shape for name, shape in self.shapes.items()})

    def __add__(self, other: "Packing") -> "Packing":
        return Packing.of_shapes({**self.shapes, **other.shapes})

    def read(self, vector: Floats) -> dict[str, Any]:
        """Floats, and for nodes with axes NumPy arrays."""
        if not any(self.shapes.values()):
            return dict(zip(self.slices, vector[: self.size].tolist(), strict=True))
        return {
            name: vector[at].reshape(shape).copy() if shape else float(vector[at.start])
            for (name, at), shape in zip(self.slices.items(), self.shapes.values(), strict=True)
        }
