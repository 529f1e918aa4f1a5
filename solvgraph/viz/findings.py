"""Printed figures beside the computed ones, in words and cells for the terminal and the page."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvgraph.graph_spec.forms import Cell
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.wording import Wording
from solvgraph.solver.result import Comparison
from solvgraph.viz import numbers

_TITLE = Wording(
    "Printed and computed, in the unit of the forms",
    "Gedruckt und nachgerechnet, in der Einheit der Meldebögen",
)
_HEAD = (
    Wording("Figure", "Größe"),
    Wording("Cell", "Zelle"),
    Wording("Printed", "Gedruckt"),
    Wording("Computed", "Nachgerechnet"),
    Wording("Finding", "Feststellung"),
)
_AGREE = Wording(
    "No finding: each printed figure is met within its rounding.",
    "Keine Feststellung: Jede gedruckte Zahl wird im Rahmen ihrer Rundung getroffen.",
)
_FINDING = Wording(
    "Finding: {0} ({1}) is printed as {2}, but comes to {3}.",
    "Feststellung: {0} ({1}) ist mit {2} gedruckt, ergibt sich aber zu {3}.",
)


@dataclass(frozen=True)
class Comparisons:
    title: str
    head: list[str]
    rows: list[list[str]]
    """The last cell holds the difference where it is a finding."""
    findings: list[str]
    agreement: str
    """Empty if there are findings, or nothing is printed."""


def comparisons_table(graph: Graph, found: Sequence[Comparison], lang: str) -> Comparisons:
    """Amounts keep the unit of the forms, so that they can be ticked off against the report."""
    rows, findings = [], []
    amounts = (each.printed for each in found if graph.nodes[each.node].is_amount)
    decimals = 0 if all(each.is_integer() for each in amounts) else 2
    for each in found:
        node, title = graph.nodes[each.node], graph.forms.title(Cell(*each.cell.split()), lang)
        printed, computed, difference = (
            numbers.fixed(x, decimals, lang) if node.is_amount else numbers.show(x, node.unit, lang)
            for x in (each.printed, each.computed, each.difference)
        )
        difference = f"+{difference}" if each.difference > 0 else difference
        rows.append([title, each.cell, printed, computed, difference if each.is_finding else ""])
        if each.is_finding:
            findings.append(_FINDING.text(lang).format(each.cell, title, printed, computed))
    agreement = _AGREE.text(lang) if rows and not findings else ""
    return Comparisons(_TITLE.text(lang), [w.text(lang) for w in _HEAD], rows, findings, agreement)
