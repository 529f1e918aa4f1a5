"""What all results of steering have in common."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from solvgraph.errors import CalculationError
from solvgraph.graph_spec.graph import Graph
from solvgraph.language.messages import Message
from solvgraph.solver.basis.result_basis import Based, Basis

if TYPE_CHECKING:
    import pandas

Record = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Answer(Based):
    """Its public attributes are the fields of the command's JSON. None means: does not apply."""

    _graph: Graph = field(repr=False, kw_only=True)
    _basis: Basis = field(repr=False, kw_only=True)

    def to_frame(self) -> "pandas.DataFrame":
        """The rows that `--format csv` prints."""
        import pandas

        return pandas.DataFrame(self._records())

    def _records(self) -> list[Record]:
        raise NotImplementedError

    def _records_in(self, lang: str) -> list[Record]:
        """With each title and cause in the reader's language."""
        return [
            {key: x.text(lang) if isinstance(x, Message) else x for key, x in each.items()}
            for each in self._records()
        ]

    def _repr_html_(self) -> str:
        return str(self.to_frame().to_html(index=False, na_rep="", max_rows=60))


def not_reached(code: str, nearest: Answer, /, **arguments: object) -> CalculationError:
    """A search that failed. What it came closest to is no result, and so travels with the error."""
    error = CalculationError.of(code, **arguments)
    error.nearest = nearest
    return error
