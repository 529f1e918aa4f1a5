"""`sens`: derivatives, and what they mean in the steps that people use."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Problems
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.elements import element_names
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.tree import calls, references, second_axis
from solvgraph.graph_spec.unit import step_of
from solvgraph.solver.basis.result_basis import basis_of
from solvgraph.solver.derivatives.exact import Derivatives, Kink, Table
from solvgraph.solver.derivatives.finite import finite_differences
from solvgraph.solver.derivatives.hessian import hessian
from solvgraph.solver.derivatives.jacobian import jacobian
from solvgraph.solver.derivatives.query import make_query
from solvgraph.solver.run import level_of, run
from solvgraph.solver.steering import derivative_warnings
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.figures import Element, find_elements


@dataclass(frozen=True, slots=True)
class Effect:
    """What one element of an input does to one element of a node."""

    of: str
    wrt: str
    node: str
    """The input or node that `wrt` is an element of."""
    value: float
    """Of `wrt`."""
    derivative: float
    step: float
    per: str
    """The step in words: bp, pp, year or unit."""
    effect: float
    elasticity: float
    standard_error: float | None = None
    method: str | None = None
    finite_difference: float | None = None


@dataclass(frozen=True, eq=False)
class Sensitivity(Answer):
    """For several nodes, `value`, `gradient`, `hessian` and the errors are keyed by node first."""

    of: str | tuple[str, ...]
    value: Any
    gradient: dict[str, Any]
    hessian: dict[str, Any] | None
    kinks: tuple[str, ...]
    """The nodes at a switch that matters."""
    sides: tuple[Kink, ...]
    ranking: tuple[Effect, ...] = field(repr=False)
    """For each element of each node, the largest elasticity first."""
    standard_errors: dict[str, Any] | None = None
    """Of `value`, `gradient` and `hessian`, where they are simulated."""
    methods: dict[str, Any] | None = None

    def _records(self) -> list[Record]:
        sides = {(kink.of, kink.wrt): kink for kink in self.sides}
        second, errors = dict(second_derivatives(self)), dict(second_derivatives(self, errors=True))
        records = []
        for each in self.ranking:
            record = {k: v for k, v in asdict(each).items() if v is not None and k != "node"}
            if sides:
                kink = sides.get((each.of, each.wrt))
                record |= {"left": kink and kink.left, "right": kink and kink.right}
            for title, table in (("hessian", second), ("hessian_standard_error", errors)):
                record |= {f"{title}:{n}": x for n, x in table.get((each.of, each.wrt), {}).items()}
            records.append(record)
        return records


def sensitivity(
    case: Case,
    of: str | tuple[str, ...],
    wrt: Sequence[str],
    order: int = 1,
    compare: bool = False,
) -> Sensitivity:
    """`wrt` holds inputs, nodes or elements. `compare` adds finite differences."""
    if order not in (1, 2):
        raise InputError.of("invalid_order", order=order)
    graph, names = case.graph, (of,) if isinstance(of, str) else of
    chosen = ElementSelection.of(graph, wrt)
    second = hessian(case, names, chosen.nodes) if order == 2 else None
    found = chosen.narrowed(graph, jacobian(case, names, chosen.nodes))
    derivative_warnings.warn_of_kinks(found)
    derivative_warnings.warn_of_missing(found)

    def keyed(table: dict[str, Any]) -> Any:
        return table[of] if isinstance(of, str) else table

    errors, hessians, kinks = None, None, [n for kink in found.kinks for n in kink.nodes]
    if found.methods:
        of_values = dict.fromkeys(names, 0.0) | run(case, names).standard_errors
        errors = {"value": keyed(of_values), "gradient": keyed(found.standard_errors)}
    if second:
        hessians = {name: chosen.square(graph, second.hessians[name]) for name in names}
        kinks += second.kinks
        derivative_warnings.warn_of_curvature(hessians, second)
        if errors:
            tables = second.standard_errors.items()
            errors["hessian"] = keyed({name: chosen.square(graph, each) for name, each in tables})
    return Sensitivity(
        of,
        keyed(found.values),
        keyed(found.slopes),
        hessians and keyed(hessians),
        tuple(dict.fromkeys(kinks)),
        found.kinks,
        tuple(_ranking(case, names, chosen, found, compare)),
        errors,
        keyed(found.methods) if found.methods else None,
        _graph=graph,
        _basis=basis_of(case, names),
    )


@dataclass(frozen=True)
class ElementSelection:
    """What to differentiate by: whole inputs or nodes, and single elements of them."""

    parts: dict[str, list[Element]]
    nodes: tuple[str, ...]

    @classmethod
    def of(cls, graph: Graph, texts: Sequence[str]) -> "ElementSelection":
        problems, parts = Problems(InputError), {}
        if not texts:
            problems.add("nothing_to_differentiate_by")
        for text in texts:
            with problems.at():
                found = find_elements(graph, text)
                parts[found[0].name if text.rstrip().endswith("]") else found[0].node] = found
        problems.raise_any()
        return cls(parts, tuple(dict.fromkeys(found[0].node for found in parts.values())))

    def narrowed(self, graph: Graph, found: Derivatives) -> Derivatives:
        names = {each.name for elements in self.parts.values() for each in elements}
        slopes, errors, methods = (
            {of: {key: self._part(graph, row, key) for key in self.parts} for of, row in t.items()}
            for t in (found.slopes, found.standard_errors, found.methods)
        )
        kinks = tuple(kink for kink in found.kinks if kink.wrt in names)
        return Derivatives(found.values, slopes, errors, methods, kinks, found.levels)

    def square(self, graph: Graph, table: Table) -> Table:
        def entry(a: str, b: str) -> Any:
            element, after = self.parts[a][0], len(self._axes(graph, b))
            block = self._part(graph, table[element.node], b)
            return block if a == element.node else _picked(graph, block, element, after)

        return {a: {b: entry(a, b) for b in self.parts} for a in self.parts}

    def _axes(self, graph: Graph, key: str) -> tuple[str, ...]:
        return graph.nodes[key].axes if key == self.parts[key][0].node else ()

    def _part(self, graph: Graph, row: dict[str, Any], key: str) -> Any:
        element = self.parts[key][0]
        whole = row[element.node]
        return (
            whole
            if key == element.node or isinstance(whole, str)
            else _picked(graph, whole, element)
        )


def _picked(graph: Graph, block: Any, element: Element, axes_after: int = 0) -> Any:
    index = np.unravel_index(element.position, graph.shape(graph.nodes[element.node].axes))
    part = block[(..., *index, *[slice(None)] * axes_after)]
    return part if part.ndim else float(part)


def second_derivatives(
    found: Sensitivity, errors: bool = False
) -> Iterator[tuple[tuple[str, str], dict[str, float]]]:
    """The Hessian, or its errors, by elements: for each node and input, a row by all inputs."""
    graph = found._graph
    hessians = ((found.standard_errors or {}).get("hessian") if errors else found.hessian) or {}

    def names(key: str) -> list[str]:
        return element_names(graph, key) if key in graph.nodes else [key]

    for node, table in ({found.of: hessians} if isinstance(found.of, str) else hessians).items():
        columns = [name for key in table for name in names(key)]
        for key, row in table.items():
            shape = (len(names(node)), len(names(key)), -1)
            cube = np.concatenate([np.reshape(entry, shape) for entry in row.values()], axis=2)
            for of, lines in zip(names(node), cube.tolist(), strict=True):
                for name, line in zip(names(key), lines, strict=True):
                    yield (of, name), dict(zip(columns, line, strict=True))


def _ranking(
    case: Case, of: tuple[str, ...], chosen: ElementSelection, found: Derivatives, compare: bool
) -> Iterator[Effect]:
    query = make_query(case.graph, of, chosen.nodes)
    levels = {name: _level(case, name, found, name in query.upstream) for name in chosen.nodes}
    differences = finite_differences(case, of, chosen.nodes) if compare else None
    rows = [(node, *pair) for node in of for pair in enumerate(element_names(case.graph, node))]
    fixed = _diagonals(case.graph)
    columns = [
        (key, offset, each)
        for key, elements in chosen.parts.items()
        for offset, each in enumerate(elements)
        if each.name not in fixed or len(elements) == 1
    ]

    def effect(number: int, key: str, offset: int, element: Element) -> Effect:
        node, row, label = rows[number]
        at = row * len(chosen.parts[key]) + offset
        slope, value = (
            float(np.ravel(found.slopes[node][key])[at]) + 0.0,
            np.ravel(found.values[node])[row],
        )
        level, (step, per) = (
            levels[element.node][element.position],
            step_of(case.graph.nodes[element.node].unit),
        )
        elasticity = (slope and float(slope * level / value) + 0.0) if value else math.nan
        made = Effect(
            label, element.name, element.node, level, slope, step, per, slope * step, elasticity
        )
        if found.methods:
            error = float(np.ravel(found.standard_errors[node][key])[at])
            made = replace(made, standard_error=error, method=found.methods[node][key])
        if differences is not None:
            column = query.columns.slices[element.node].start + element.position
            made = replace(made, finite_difference=float(differences[number, column]))
        return made

    for number in range(len(rows)):
        yield from sorted((effect(number, *column) for column in columns), key=_rank)


def _diagonals(graph: Graph) -> set[str]:
    """The ones of the correlation matrices, which cannot move and so are not ranked."""
    tests = (each for check in graph.checks.values() for each in calls(check.formula))
    found = set[str]()
    for matrix in (each.args[0] for each in tests if each.function.fixes_diagonal):
        for name in graph.upstream(references(matrix)):
            axes = graph.nodes[name].axes
            if len(axes) == 2 and axes[1] == second_axis(axes[0]):
                found.update(element_names(graph, name)[:: graph.shape(axes)[0] + 1])
    return found


def _rank(each: Effect) -> tuple[bool, float, float]:
    """A missing derivative comes first: it may be the largest."""
    size = abs(each.derivative * each.value)
    return not math.isnan(each.derivative), -size if size > 0 else 0.0, -abs(each.effect)


def _level(case: Case, name: str, found: Derivatives, matters: bool) -> list[float]:
    """NaN for what has no effect and would take a run of its own."""
    node = case.graph.nodes[name]
    at_hand = node.formula is None and (name in case.values or node.default is not None)
    if name not in found.levels and not (matters or at_hand):
        return [math.nan] * math.prod(case.graph.shape(node.axes))
    value = np.ravel(found.levels[name]) if name in found.levels else level_of(case, name)
    return [float(x) for x in value]
