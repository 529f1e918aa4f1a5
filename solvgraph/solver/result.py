"""What an evaluation gives."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, label_text
from solvgraph.solver.basis import Based, Basis, basis_of

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, slots=True)
class Cycle:
    """How a cycle or a root was solved."""

    nodes: tuple[str, ...]
    iterations: int
    residual: float
    """NaN if it has no solution."""
    steps: tuple[tuple[float, float], ...] = ()
    """Where recorded: the first unknown and the largest residual before each of Newton's steps."""

    @classmethod
    def from_report(cls, nodes: tuple[str, ...], report: Sequence[float]) -> "Cycle":
        pairs = zip(report[2::2], report[3::2], strict=True)
        steps = tuple(pair for pair in pairs if not math.isnan(pair[1])) if report[2:] else ()
        return cls(nodes, int(report[0]), report[1], steps)


@dataclass(frozen=True, slots=True)
class Outcome:
    """An evaluation before it is judged: values may be NaN, and checks may have failed."""

    values: dict[str, Any]
    checks: dict[str, float]
    """1 holds, 0 fails, and NaN is undefined."""
    cycles: tuple[Cycle, ...] = ()
    standard_errors: dict[str, Any] = field(default_factory=dict)
    by_path: frozenset[str] = frozenset()
    """The nodes that vary by path. Their values are means."""
    paths: int | None = None


@dataclass(frozen=True)
class Comparison:
    """A printed figure and its computed value. It is a finding if they differ beyond rounding."""

    cell: str
    node: str
    printed: float
    computed: float
    tolerance: float

    @property
    def difference(self) -> float:
        return self.computed - self.printed

    @property
    def is_finding(self) -> bool:
        return abs(self.difference) > self.tolerance


@dataclass(frozen=True, eq=False, repr=False)
class Result(Based, Mapping[str, Any]):
    """The values of the outputs by name: floats, or NumPy arrays for nodes with axes."""

    _case: Case
    _outcome: Outcome
    unavailable: Mapping[str, str]
    """The optional outputs that have no value, each with the cause."""
    printed: tuple[Comparison, ...] = ()
    """Each figure that the case's forms print, beside the computed one."""

    def __getitem__(self, name: str) -> Any:
        try:
            return self._outcome.values[self._case.graph.aliases.get(name, name)]
        except KeyError:
            cause = self.unavailable.get(
                name, "it was not among the outputs; ask with outputs=[...]"
            )
            raise KeyError(f"no value for '{name}': {cause}") from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._outcome.values)

    def __len__(self) -> int:
        return len(self._outcome.values)

    @property
    def checks(self) -> dict[str, bool]:
        return {name: verdict == 1 for name, verdict in self._outcome.checks.items()}

    @property
    def findings(self) -> tuple[Comparison, ...]:
        """The printed figures that differ from the computed ones beyond rounding."""
        return tuple(each for each in self.printed if each.is_finding)

    @property
    def cycles(self) -> tuple[Cycle, ...]:
        return tuple(each for each in self._outcome.cycles if not math.isnan(each.residual))

    @property
    def standard_errors(self) -> dict[str, Any]:
        """For each simulated value."""
        return {name: each for name, each in self._outcome.standard_errors.items() if name in self}

    @cached_property
    def _basis(self) -> Basis:
        return basis_of(self._case, tuple(self))

    def to_frame(self) -> "pandas.DataFrame":
        """One row a value, and for a node with axes one row an element."""
        import pandas

        graph = self._case.graph
        columns = {"value": self, "standard_error": self.standard_errors}
        data = {
            title: {name: x for node in each for name, x in elements(graph, node, each[node])}
            for title, each in columns.items()
            if each
        }
        return pandas.DataFrame(data).rename_axis("node")

    def __repr__(self) -> str:
        return f"Result({self._outcome.values!r})"

    def _repr_html_(self) -> str:
        return str(self.to_frame().to_html())


def element_names(graph: Graph, name: str) -> list[str]:
    """`name` for a single number, else `name[label]` or `name[label, label]` for each element."""
    axes = graph.nodes[name].axes
    if not axes:
        return [name]
    labels = [[label_text(label) for label in graph.axis(axis).labels] for axis in axes]
    return [
        f"{name}[{', '.join(own[i] for own, i in zip(labels, index, strict=True))}]"
        for index in np.ndindex(graph.shape(axes))
    ]


def elements(graph: Graph, name: str, value: Any) -> Iterator[tuple[str, float]]:
    return zip(element_names(graph, name), np.ravel(value).tolist(), strict=True)
