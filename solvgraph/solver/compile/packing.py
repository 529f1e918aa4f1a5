"""Many named values in one flat vector, which makes a call into JAX cheap."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import jax.numpy as jnp
from jax import Array, lax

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
        return {name: vector[at].reshape(self.shapes[name]) for name, at in self.slices.items()}

    def read(self, vector: Floats) -> dict[str, Any]:
        """Floats, and for nodes with axes NumPy arrays."""
        if not any(self.shapes.values()):
            return dict(zip(self.slices, vector[: self.size].tolist(), strict=True))
        return {
            name: vector[at].reshape(shape).copy() if shape else float(vector[at.start])
            for (name, at), shape in zip(self.slices.items(), self.shapes.values(), strict=True)
        }
