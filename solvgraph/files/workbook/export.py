"""From a case to a workbook."""

import math
import warnings
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from solvgraph.errors import InputError, Place, Problem, SolvgraphWarning
from solvgraph.files.atomic import replacing
from solvgraph.files.captions import caption
from solvgraph.files.workbook.book import Book
from solvgraph.files.workbook.calculation import Calculation, Frozen
from solvgraph.files.workbook.checks import Checks
from solvgraph.files.workbook.inputs import Inputs, given_value
from solvgraph.files.workbook.listing import Listing, Slot
from solvgraph.files.workbook.names import Names
from solvgraph.files.workbook.order import Step, steps
from solvgraph.files.workbook.overview import Overview
from solvgraph.files.workbook.render import Scope
from solvgraph.files.workbook.terms import form, quoted
from solvgraph.files.workbook.words import Words
from solvgraph.files.workbook.xlsx import save
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import references
from solvgraph.solver.result import Result
from solvgraph.solver.review_basis import review_basis
from solvgraph.solver.run import run_all

MOST_ELEMENTS = 500_000


def export_workbook(case: Case, path: Path, lang: str = "en") -> None:
    """Write the case as an .xlsx file. It fails where `run` would, and then writes nothing."""
    graph = _live_graph(case)
    _refuse_bad_call(graph, path, lang)
    with replacing(path) as temporary:
        result = run_all(case)
        said = caption(review_basis(case), graph, lang, 1, lambda n: graph.nodes[n].title(lang))
        book = Book(Words(lang), Names(graph.nodes), said)
        # Where Excel shows an error, NumPy would warn.
        with np.errstate(all="ignore"):
            frozen = _fill(book, case, graph, result)
        save(book, temporary)
    shown = case.graph.upstream((*graph.outputs, *graph.optional))
    if names := [name for name in frozen if name in shown]:
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if names[5:] else "")
        message = f"Written as values, which turn to #N/A when their inputs change: {listed}"
        warnings.warn(message, SolvgraphWarning, stacklevel=3)


def _live_graph(case: Case) -> Graph:
    """The model with this case's axes and pins, but with its choices still open."""
    model = replace(case.model, axes=case.graph.axes)
    labelling = (name for name, node in model.inputs.items() if node.is_setting and node.axes)
    held = (model.nodes[name] for name in (*case.given, *labelling))
    return model.with_nodes(replace(n, formula=None, start=None, correlations=()) for n in held)


def _refuse_bad_call(graph: Graph, path: Path, lang: str) -> None:
    problems = []
    if path.suffix.lower() != ".xlsx":
        cause = "a workbook's name must end in .xlsx"
        problems.append(Problem(cause, f"Name it {path.stem or 'model'}.xlsx.", Place(str(path))))
    if lang not in ("en", "de"):
        problems.append(Problem(f"there is no language '{lang}'", "Use en or de."))
    size = sum(math.prod(graph.shape(node.axes)) for node in graph.nodes.values())
    if size > MOST_ELEMENTS:
        cause = f"the model has {size:,} values, and a workbook takes {MOST_ELEMENTS:,}"
        problems.append(Problem(cause, "Shorten its axes, or write the values with 'run --all'."))
    if problems:
        raise InputError(*problems)


def _fill(book: Book, case: Case, graph: Graph, result: Result) -> Mapping[str, Frozen]:
    """Write the cells, and give the nodes that became values.

    A result must show an error if a check on it fails, but that check reads the result. So all
    from the results down to the checks is written twice: unchecked for the checks, then for good.
    """
    entered = {n: given_value(case, n) for n, node in graph.nodes.items() if node.formula is None}
    listing = Listing(book, graph, {**result, **entered}, case.about)
    listing.state_about()
    input_slots = listing.place("inputs", {**graph.inputs, **entered})
    slots = input_slots | listing.place("nodes", (n for n in graph.nodes if n not in input_slots))
    scope: Scope = {}
    inputs = Inputs(book, case, graph, input_slots, scope)
    inputs.write_values()

    checked = graph.upstream(n for c in graph.checks.values() for n in references(c.formula))
    results = _results(graph, input_slots)
    late = graph.downstream(results)
    order = list(steps(graph, (name for name in graph.nodes if name not in entered)))
    final = Calculation(book, graph, result, inputs, slots, scope, {})
    final.write(_among(order, graph.nodes.keys() - late))

    twice = [name for name in graph.nodes if name in late and name in checked]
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


def _among(order: Iterable[Step], names: Collection[str]) -> list[Step]:
    return [step for step in order if step.members[0] in names]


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
