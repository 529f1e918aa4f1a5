"""A table of filings as the cases of a batch, and its results beside the printed figures."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.api.filings import fits, without_example
from solvgraph.errors import InputError, Place, SolvgraphError
from solvgraph.files.read.filings.addresses import directory_of
from solvgraph.files.read.filings.filing import (
    UNLISTED,
    Filing,
    decimal_marks,
    inputs_of,
    numbers_of,
    one_unit,
    refuse_unstated_units,
)
from solvgraph.files.read.filings.filing_sources import column_filings, split_source
from solvgraph.files.read.table.chunks import Chunk
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.forms import Content, FormCell
from solvgraph.graph_spec.values import Floats, Given
from solvgraph.language.messages import Message, joined
from solvgraph.solver.batch.job import CaseBlock, Job
from solvgraph.solver.batch.rows import gradient_name
from solvgraph.solver.findings import compared
from solvgraph.solver.result import Comparison
from solvgraph.warning import warn

FINDINGS = "findings"
_PLACEHOLDER = 1.0
"""Stands in for the inputs of a missing form. All that follows from it is then erased."""


@dataclass(frozen=True)
class Filings:
    """One row for each filing."""

    case: Case
    chunk: Chunk
    cells: list[dict[FormCell, Given]]

    def judged(self, job: Job, columns: Mapping[str, Any], status: Any) -> dict[str, Any]:
        """The columns, each with its printed figures beside it, and the findings.

        What follows from a missing form is erased from `columns`, and `status` says so.
        """
        graph = job.base.graph
        nodes = tuple(dict.fromkeys(each.node for each in graph.forms.computed.values()))
        checking = Job(job.base, nodes)

        def evaluate(numbers: Mapping[str, Floats]) -> dict[str, Floats]:
            return checking(
                CaseBlock(len(next(iter(numbers.values()))), numbers, {}, {}, False)
            ).values

        values, size = evaluate(self.chunk.numbers), self.chunk.size
        whole = {str(cell) for cell, c in graph.forms.computed.items() if c == Content(c.node)}
        printed = {name: np.full(size, np.nan) for name in job.outputs if name in nodes}
        findings = np.full(size, "", object)
        for row, cells in enumerate(self.cells):
            if status[row] != "ok":
                continue
            inputs = {name: each.value for name, each in inputs_of(graph.forms, cells).items()}
            missing = {cell.form: None for cell, n in graph.forms.given.items() if n not in inputs}
            void = graph.downstream(self.chunk.numbers.keys() - inputs.keys())
            if lost := [name for name in job.outputs if name in void]:
                slopes = [gradient_name(of, x) for of in job.of if of in void for x in job.wrt]
                for name in (*lost, *slopes):
                    columns[name][row] = np.nan
                status[row] = Message(
                    "reasons.form_missing", forms=", ".join(missing), outputs=", ".join(lost)
                )
            own = {name: values[name][row] * (np.nan if name in void else 1) for name in nodes}
            numbers = {name: column[row] for name, column in self.chunk.numbers.items()}
            found = compared(graph, {n: float(x) for n, x in numbers.items()}, cells, own, evaluate)
            for each in reversed(found):
                if each.cell in whole and each.node in printed:
                    printed[each.node][row] = each.printed
            findings[row] = joined((_finding(each) for each in found if each.is_finding), "; ")
        if count := np.count_nonzero(findings):
            warn(Message("warnings.printed_differs", count=count, size=size, findings=FINDINGS))
        beside = {}
        for name, column in columns.items():
            beside[name] = column
            if name in printed and not np.isnan(printed[name]).all():
                beside[f"printed_{name}"] = printed[name]
        return {**beside, FINDINGS: findings}


def read_filings(base: Case, table: Any) -> Filings:
    """A filing that cannot be read gets its cause, and spoils no other."""
    graph, is_file = base.model, isinstance(table, str | os.PathLike)
    directory = directory_of(graph)
    every = split_source(directory, table)[0] if is_file else column_filings(directory, table)
    if not (filings := [each for each in every if len(every) == 1 or fits(each, base.about)]):
        place = Place(str(table) if is_file else "columns")
        raise InputError.of("no_such_filing" if every else "no_filing", place)
    given = ((cell, base.given.get(name)) for cell, name in graph.forms.given.items())
    shared = {cell: each for cell, each in given if each and each.place != UNLISTED}
    numbers = {name: np.full(len(filings), _PLACEHOLDER) for name in graph.forms.given.values()}
    marks, cells, errors, units = decimal_marks(filings), [], {}, []
    for row, filing in enumerate(filings):
        own, unit = {}, None
        try:
            own = shared | numbers_of(graph, filing, marks)
            unit = one_unit(graph, filing.stated, base.about.amounts)
            refuse_unstated_units(graph, own)
        except SolvgraphError as error:
            errors[row] = error.problems
        for name, each in inputs_of(graph.forms, own).items():
            numbers[name][row] = each.value
        cells.append(own)
        units.append(unit and str(unit))
    kept = _identifiers(filings) | ({"amounts": np.array(units, object)} if any(units) else {})
    case = base.remade(base.given, without_example(graph, base.about))
    return Filings(case, Chunk(len(filings), numbers, {}, errors, kept), cells)


def _identifiers(filings: list[Filing]) -> dict[str, Any]:
    rows = [f.identifiers or {key: x.value for key, x in f.about.items()} for f in filings]
    columns = {}
    for title in dict.fromkeys(title for row in rows for title in row):
        cells = [row.get(title) for row in rows]
        cells = [int(c) if isinstance(c, float) and c.is_integer() else c for c in cells]
        if len({type(cell) for cell in cells if cell is not None}) > 1:
            cells = [None if cell is None else str(cell) for cell in cells]
        columns[title] = np.array(cells, object)
    return columns


def _finding(each: Comparison) -> str:
    return Message(
        "phrases.finding",
        cell=each.cell,
        node=each.node,
        printed=each.printed,
        computed=each.computed,
    )
