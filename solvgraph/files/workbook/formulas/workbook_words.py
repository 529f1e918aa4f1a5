"""The workbook's own words and limits, in one language."""

from dataclasses import dataclass

from solvgraph.graph_spec.unit import Unit, in_percent
from solvgraph.language import numbers
from solvgraph.language.messages import say


@dataclass(frozen=True)
class Words:
    lang: str

    def __getitem__(self, code: str) -> str:
        return say(self.lang, f"workbook.{code}")

    def figure(self, value: float, unit: Unit | None) -> str:
        """A limit, as it is typed into the input's cell."""
        return numbers.as_typed(value, self.lang, in_percent(unit))
