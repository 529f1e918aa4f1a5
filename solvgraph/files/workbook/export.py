"""From a case to a workbook."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.workbook.formulas.book import Book
from solvgraph.files.workbook.formulas.condensing import WideArrays, condensed
from solvgraph.files.workbook.formulas.defined_names import DefinedNames
from solvgraph.files.workbook.formulas.render import Scope
from solvgraph.files.workbook.formulas.terms import form, quoted
from solvgraph.files.workbook.formulas.work_steps import WorkbookStep, steps
from solvgraph.files.workbook.formulas.workbook_words import Words
from solvgraph.files.workbook.sheets.calculation import Calculation, Frozen
from solvgraph.files.workbook.sheets.checks import Checks
from solvgraph.files.workbook.sheets.input_cells import Inputs, given_value
from solvgraph.files.workbook.sheets.listing import Listing, Slot
from solvgraph.files.workbook.sheets.overview import Overview
from solvgraph.files.workbook.sheets.saving import save
from solvgraph.files.write.atomic import replacing
from solvgraph.files.write.basis_words import caption
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tables.moving_groups import group_checks
from solvgraph.graph_spec.tree import references
from solvgraph.language.messages import Message, listed
from solvgraph.progress import activity
from solvgraph.solver.basis.review_basis import review_basis
from solvgraph.solver.result import Result
from solvgraph.solver.run import run_all, too_wide_by_path
from solvgraph.warning import warn

MOST_ELEMENTS = 1_000_000
"""Each takes about 1.5 kB while the workbook is built."""
LIVE_ELEMENTS = 500_000
"""Beyond this, a model with arrays of rows by payments or periods is condensed."""


def export_workbook(case: Case, path: Path, lang: str = "en") -> None:
    """Write the case as an .xlsx file. It fails where `run` would, and then writes nothing."""
    wide, left_out = WideArrays(graph := _live_graph(case)), frozenset[str]()
    if wide.names and (_size(graph) > LIVE_ELEMENTS or wide.are_searched()):
        case = case.remade(case.given, case.model.with_nodes(wide.split()))
        graph, left_out = condensed(_live_graph(case), case.graph)
    left_out = left_out.union(too_wide_by_path(case.graph, tuple(case.graph.nodes)))
    _refuse_bad_call(_size(graph, left_out), path)
    of_groups = group_checks(graph)
    graph = replace(graph, checks={**of_groups, **graph.checks})
    with replacing(path) as temporary, activity("workbook"):
        result = run_all(case, among=graph.nodes.keys() - left_out)
        verdicts = {**dict.fromkeys(of_groups, 1.0), **result.outcome.checks}
        result = replace(result, outcome=replace(result.outcome, checks=verdicts))
        said = caption(review_basis(case), graph, lang, 1, lambda n: graph.nodes[n].title(lang))
        book = Book(Words(lang), DefinedNames(graph.nodes), said)
        # Where Excel shows an error, NumPy would warn.
        with np.errstate(all="ignore"):
            frozen = _fill(book, graph, result, left_out)
        save(book, temporary)
    shown = case.graph.upstream((*graph.outputs, *graph.optional))
    if names := [name for name in frozen if name in shown]:
        warn(Message("warnings.frozen_values", names=listed(names)))


def _live_graph(case: Case) -> Graph:
    """The model with this case's axes and pins, but with its choices still open."""
    model = replace(case.model, axes=case.graph.axes)
    labelling = (name for name, node in model.inputs.items() if node.is_setting and node.axes)
    # A column keeps its formula only for the cells that are empty.
    given = (name for name in case.given if not model.nodes[name].table)
    filled = (name for name in case.data.columns if case.graph.nodes[name].formula is None)
    dated = (
        name for name in model.inputs if model.nodes[name].type == "date" and name in case.values
    )
    held = (model.nodes[name] for name in (*given, *labelling, *filled, *dated))
    return model.with_nodes(replace(n, formula=None, start=None, correlations=()) for n in held)


def _size(graph: Graph, left_out: Collection[str] = ()) -> int:
    return sum(math.prod(graph.shape(x.axes)) for n, x in graph.nodes.items() if n not in left_out)


def _refuse_bad_call(size: int, path: Path) -> None:
    problems = []
    if path.suffix.lower() != ".xlsx":
        problems.append(Problem("workbook_suffix", Place(str(path)), stem=path.stem or "model"))
    if size > MOST_ELEMENTS:
        problems.append(Problem("workbook_too_large", size=size, most=MOST_ELEMENTS))
    if problems:
        raise InputError(*problems)


def _fill(
    book: Book, graph: Graph, result: Result, left_out: frozenset[str]
) -> Mapping[str, Frozen]:
    """Write the cells, and give the nodes that became values.

    A result must show an error if a check on it fails, but that check reads the result. So all
    from the results down to the checks is written twice: unchecked for the checks, then for good.
    """
    case, written = result.case, [name for name in graph.nodes if name not in left_out]
    entered = {n: given_value(case, n) for n in written if graph.nodes[n].formula is None}
    listing = Listing(book, graph, {**result, **entered}, case.about)
    listing.state_about()
    input_slots = listing.place(
        "inputs", (n for n in {**graph.inputs, **entered} if n not in left_out)
    )
    slots = input_slots | listing.place("nodes", (n for n in written if n not in input_slots))
    scope: Scope = {}
    inputs = Inputs(book, case, graph, input_slots, scope)
    inputs.write_values()

    checked = graph.upstream(n for c in graph.checks.values() for n in references(c.formula))
    results = [name for name in _results(graph, input_slots) if name not in left_out]
    late = graph.downstream(results)
    order = list(steps(graph, (name for name, node in graph.nodes.items() if node.formula)))
    final = Calculation(book, graph, result, inputs, slots, scope, {}, left_out)
    final.write(_among(order, graph.nodes.keys() - late))

    twice = [name for name in written if name in late and name in checked]
    unchecked_slots = listing.place("unchecked", twice, ".unchecked")
    unchecked = replace(final, slots=unchecked_slots, scope=dict(scope))
    unchecked.write(_among(order, unchecked_slots))
    checks = Checks(book, graph, unchecked, inputs.write_states())
    checks.write()

    final.gates = checks.gates(results)
    final.write(_among(order, late))
    _write_states(final, checks, {n: slot for n, slot in slots.items() if n not in input_slots})
    for name, limit in graph.layout.limits.items():
        book.limits[slots[name].area] = limit
    Overview(book, final, checks, checks.write_cycles(final.solved)).write()
    return final.frozen


def _results(graph: Graph, inputs: Iterable[str]) -> list[str]:
    """The nodes whose own cells give way to an error. What an input rests on cannot."""
    early = graph.upstream(inputs)
    names = dict.fromkeys((*graph.outputs, *graph.optional))
    return [name for name in names if name not in early and not graph.nodes[name].is_setting]


def _among(order: Iterable[WorkbookStep], names: Collection[str]) -> list[WorkbookStep]:
    return [step for step in order if any(name in names for name in step.members)]


def _write_states(calculation: Calculation, checks: Checks, slots: Mapping[str, Slot]) -> None:
    book, words = calculation.book, calculation.book.words
    kinds = {name: each.step.kind for each in calculation.solved for name in each.step.members}
    for name, slot in slots.items():
        usual = quoted(words[kinds[name]] if name in kinds else "")
        usual = calculation.inputs.unless_example(name, usual)
        state = form("IF({0},{1},{2})", checks.validity(name), usual, quoted(words["invalid"]))
        if frozen := calculation.frozen.get(name):
            marks = (quoted(words[frozen.reason]), quoted(words["stale"]))
            state = form("IF({0},{1},{2})", frozen.fresh, *marks)
        book.put(slot.state, state, "state")
        book.struck[slot.area] = slot.state
