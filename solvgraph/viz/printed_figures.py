"""Printed figures beside the computed ones, in words and cells for the terminal and the page."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvgraph.graph_spec.forms import FormCell
from solvgraph.graph_spec.graph import Graph
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.solver.result import Comparison
from solvgraph.viz import quantities

_COLUMNS = ("figure", "cell", "printed", "computed", "finding")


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
        node, title = graph.nodes[each.node], graph.forms.title(FormCell(*each.cell.split()), lang)
        printed, computed, difference = (
            numbers.fixed(x, decimals, lang)
            if node.is_amount
            else quantities.show(x, node.unit, lang)
            for x in (each.printed, each.computed, each.difference)
        )
        difference = f"+{difference}" if each.difference > 0 else difference
        rows.append([title, each.cell, printed, computed, difference if each.is_finding else ""])
        if each.is_finding:
            findings.append(say(lang, "findings.differs", each.cell, title, printed, computed))
    agreement = say(lang, "findings.agreement") if rows and not findings else ""
    head = [say(lang, f"findings.{column}") for column in _COLUMNS]
    return Comparisons(say(lang, "findings.title"), head, rows, findings, agreement)
