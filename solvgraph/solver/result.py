"""What an evaluation gives."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import elements
from solvgraph.language.messages import Message
from solvgraph.solver.basis.result_basis import Based, Basis, basis_of
from solvgraph.solver.outcome import CycleReport, Outcome

if TYPE_CHECKING:
    import pandas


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

    case: Case
    outcome: Outcome
    """Both are for the package's own writers, and no part of the public interface."""
    unavailable: Mapping[str, str]
    """The optional outputs that have no value, each with the cause."""
    printed: tuple[Comparison, ...] = ()
    """Each figure that the case's forms print, beside the computed one."""

    def __getitem__(self, name: str) -> Any:
        try:
            return self.outcome.values[self.case.graph.aliases.get(name, name)]
        except KeyError:
            cause = self.unavailable.get(name, Message("reasons.not_asked_for"))
            raise KeyError(Message("reasons.no_value_for", name=name, cause=cause)) from None

    def __iter__(self) -> Iterator[str]:
        return iter(self.outcome.values)

    def __len__(self) -> int:
        return len(self.outcome.values)

    @property
    def checks(self) -> dict[str, bool]:
        return {name: verdict == 1 for name, verdict in self.outcome.checks.items()}

    @property
    def findings(self) -> tuple[Comparison, ...]:
        """The printed figures that differ from the computed ones beyond rounding."""
        return tuple(each for each in self.printed if each.is_finding)

    @property
    def cycles(self) -> tuple[CycleReport, ...]:
        return tuple(each for each in self.outcome.cycles if not math.isnan(each.residual))

    @property
    def standard_errors(self) -> dict[str, Any]:
        """For each simulated value."""
        return {name: each for name, each in self.outcome.standard_errors.items() if name in self}

    @cached_property
    def _basis(self) -> Basis:
        return basis_of(self.case, tuple(self))

    def to_frame(self) -> "pandas.DataFrame":
        """One row a value, and for a node with axes one row an element."""
        import pandas

        graph = self.case.graph
        columns = {"value": self, "standard_error": self.standard_errors}
        data = {
            title: {name: x for node in each for name, x in elements(graph, node, each[node])}
            for title, each in columns.items()
            if each
        }
        return pandas.DataFrame(data).rename_axis("node")

    def __repr__(self) -> str:
        return f"Result({self.outcome.values!r})"

    def _repr_html_(self) -> str:
        return str(self.to_frame().to_html())
