"""A program: some outputs of a graph with their checks, as a function of one vector."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import jax.numpy as jnp
import numpy as np
from jax import Array

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.case import Case, default_value
from solvgraph.graph_spec.graph import Check, Graph, Node
from solvgraph.graph_spec.look_backs import with_windows
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Number, is_condition
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.backend.cache_key import bare
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.gathers import with_gathers
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.compile.phases.cluster_scope import chunks_on
from solvgraph.solver.compile.phases.lowering import lower, size_of
from solvgraph.solver.compile.phases.outcomes import cycle_reports, with_verdicts
from solvgraph.solver.compile.phases.pipeline import Pipeline
from solvgraph.solver.compile.phases.vector_function import VectorFunction
from solvgraph.solver.compile.plan import HIDDEN, make_plan, needed_nodes, solved_blocks
from solvgraph.solver.compile.trace import Traced, trace
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.outcome import Outcome
from solvgraph.solver.ways import Backend, Size, Use, backend_for, thresholds

WORK_AT_ONCE = 10**8
"""Cases are taken together up to this much work, since a call holds the arrays of all."""
_NO_COLUMNS = frozenset[str]()


def check_node(name: str) -> str:
    """The hidden node that holds the condition of a check."""
    return f"{name}{HIDDEN}check"


def verdict(check: Check, condition: Array) -> Array:
    """0 if a condition is false anywhere, else NaN if it is undefined anywhere, else 1."""
    if is_condition(check.formula) and not condition.ndim:
        return condition
    undefined = jnp.where(jnp.any(jnp.isnan(condition)), jnp.nan, 1.0)
    return jnp.where(jnp.any(condition == 0), 0.0, undefined)


@lru_cache(maxsize=256)
def checks_for(graph: Graph, outputs: tuple[str, ...]) -> tuple[str, ...]:
    """The checks that run with these outputs."""
    needed = graph.upstream(outputs)
    complete = needed.issuperset(graph.outputs)

    def runs(check: Check) -> bool:
        return (complete and check.always) or not needed.isdisjoint(check.guards)

    return tuple(name for name, check in graph.checks.items() if runs(check))


def binding_checks(graph: Graph, outputs: tuple[str, ...]) -> tuple[str, ...]:
    """Those of the outputs' checks whose failure leaves no result."""
    return tuple(name for name in checks_for(graph, outputs) if not graph.checks[name].warning)


@lru_cache(maxsize=256)
def with_check_nodes(graph: Graph) -> Graph:
    return graph.with_nodes(
        Node(check_node(name), check.place, check.formula, axes_of(graph, check.formula))
        for name, check in graph.checks.items()
    )


def make_program(
    graph: Graph,
    outputs: tuple[str, ...],
    checks: tuple[str, ...] | None = None,
    record: bool = False,
) -> "Program":
    """By default with the checks that guard the outputs. `record` keeps Newton's steps."""
    return _program(graph.unlabelled, outputs, checks, record)


@lru_cache(maxsize=256)
def _program(
    graph: Graph, outputs: tuple[str, ...], checks: tuple[str, ...] | None, record: bool
) -> "Program":
    checks = checks_for(graph, outputs) if checks is None else checks
    return Program(traceable(graph), outputs, checks, record)


@lru_cache(maxsize=256)
def traceable(graph: Graph) -> Graph:
    """A specialised graph with a node for each check, and with gathers and windows for lookups."""
    return with_windows(diagnosable(graph))


@lru_cache(maxsize=256)
def diagnosable(graph: Graph) -> Graph:
    """The same without windows, so that each call can be evaluated from the nodes' values."""
    return with_gathers(with_check_nodes(graph))


def raw_values(case: Case, names: tuple[str, ...]) -> dict[str, Any]:
    """The values of some nodes, unchecked. It is the `Evaluator` of a case."""
    if (program := make_program(case.graph, names, ())).is_random:
        raise InputError.of("axis_by_chance")
    return program.evaluate(case).values


@dataclass(frozen=True, eq=False)
class Program:
    graph: Graph
    outputs: tuple[str, ...]
    checks: tuple[str, ...]
    record: bool
    _evaluators: dict[frozenset[str], VectorFunction] = field(default_factory=dict, compare=False)

    @cached_property
    def targets(self) -> tuple[str, ...]:
        return (*self.outputs, *map(check_node, self.checks))

    @cached_property
    def nodes(self) -> list[str]:
        return needed_nodes(self.graph, self.targets)

    @cached_property
    def leaves(self) -> Packing:
        """The inputs and pinned nodes."""
        names = (name for name in self.nodes if self.graph.nodes[name].formula is None)
        return Packing.of(self.graph, names)

    @cached_property
    def results(self) -> Packing:
        return Packing.of(self.graph, self.outputs)

    @cached_property
    def cycles(self) -> tuple[tuple[str, ...], ...]:
        blocks = solved_blocks(make_plan(self.graph, self.targets))
        return tuple(dict.fromkeys(each.members for each in blocks))

    @cached_property
    def is_random(self) -> bool:
        kinds = (self.graph.nodes[name].kinds for name in self.nodes)
        return any(not each.isdisjoint({"distribution", "statistic"}) for each in kinds)

    def bare(self, kept: Iterable[str]) -> "Program":
        """The same with only what may go into compiled code: its own nodes, and the `kept` ones."""
        graph = bare(self.graph, (*self.nodes, *kept), self.checks)
        return Program(graph, self.outputs, self.checks, self.record)

    def pack(self, case: Case, unless: Iterable[str] = ()) -> Floats:
        """The leaves' values in a case. Those in `unless` need none."""
        if case.graph.absent and self._lacks_figures:
            case.require((name for name in self.nodes if name in case.graph.nodes), unless)
        vector, missing = self._defaults
        if missing:
            unset = missing.keys() - case.values.keys() - set(unless)
            if problems := [p for name in missing if name in unset for p in missing[name]]:
                raise InputError(*problems)
        vector, slices = vector.copy(), self.leaves.slices
        for name, value in case.values.items():
            if at := slices.get(name):
                vector[at] = value if isinstance(value, float) else value.ravel()
        return vector

    def trace(self, leaves: Mapping[str, Any], derivatives: Modes) -> tuple[Traced, Array]:
        """The outputs and the verdict of each check, in pure JAX and without a pipeline."""
        traced = trace(self.graph, leaves, self.targets, derivatives=derivatives)
        checks = map(self.graph.checks.__getitem__, self.checks)
        verdicts = [verdict(each, traced.values.pop(check_node(each.name))) for each in checks]
        return traced, jnp.asarray(verdicts, float)

    def evaluate(self, case: Case) -> Outcome:
        """The raw outcome, with NaN wherever something failed."""
        leaves = self.pack(case)  # It says what is missing before anything is compiled.
        function = self._evaluator(self.blank_columns(leaves))
        if case.sampling.cluster is None:
            vector = np.asarray(function.one(leaves))
        else:
            with chunks_on(case.sampling.cluster):
                vector = np.asarray(function.one(leaves))
        rest = vector[self.results.size :].tolist()
        cycles = cycle_reports(self.graph, function.pipeline, rest[len(self.checks) :])
        verdicts = dict(zip(self.checks, rest, strict=False))
        return Outcome(self.results.read(vector), verdicts, tuple(cycles))

    def lowered(
        self,
        use: Use,
        blank: frozenset[str] = frozenset(),
        given: Iterable[str] = (),
        record: bool | None = None,
    ) -> Pipeline:
        """The pipeline from the leaves and the `given` nodes to the outputs and verdicts."""
        graph = with_verdicts(self.graph, map(check_node, self.checks))
        graph = graph.with_nodes(replace(graph.nodes[n], formula=Number(math.nan)) for n in blank)
        return lower(graph, self.targets, backend_for(self.size, use), frozenset(given), record)

    def blank_columns(self, vector: Floats) -> frozenset[str]:
        """The columns without any value, where a scan gains enough to be compiled without them."""
        if not self._optional_columns:
            return _NO_COLUMNS
        cells = ((name, vector[self.leaves.slices[name]]) for name in self._optional_columns)
        return frozenset(name for name, x in cells if np.isnan(x[:1]).all() and np.isnan(x).all())

    @cached_property
    def verdicts(self) -> Packing:
        return Packing.of_shapes(dict.fromkeys(map(check_node, self.checks), ()))

    @cached_property
    def size(self) -> Size:
        return size_of(self.graph, self.targets)

    @cached_property
    def is_heavy(self) -> bool:
        """Whether one case is so much work that it runs in optimised code, and on all cores."""
        return backend_for(self.size, "values") is Backend.FUSED

    @property
    def is_costly(self) -> bool:
        """Whether a study can afford only some dozen evaluations of it."""
        return self.size.cost > thresholds().costly_point

    @cached_property
    def is_plain(self) -> bool:
        """Whether it is one small kernel, whose calls cost next to nothing."""
        return backend_for(self.size, "values") is Backend.KERNEL and not self.size.has_tables

    def cases_at_once(self, count: int) -> int:
        """How many of these cases one call may take. Where only a few fit, they go one by one."""
        most = WORK_AT_ONCE // max(self.size.work, 1)
        return min(count, most) if most >= 16 else 1

    def _evaluator(self, blank: frozenset[str]) -> VectorFunction:
        if blank not in self._evaluators:
            pipeline = self.lowered("values", blank, record=self.record)
            results = self.results + self.verdicts + pipeline.reports
            self._evaluators[blank] = VectorFunction(pipeline, (self.leaves,), results)
        return self._evaluators[blank]

    @cached_property
    def _optional_columns(self) -> tuple[str, ...]:
        if not (self.is_heavy and self.size.projects_rows):
            return ()
        return tuple(name for name in self.leaves.slices if self.graph.nodes[name].optional)

    @cached_property
    def _lacks_figures(self) -> bool:
        return bool(self.graph.missing(self.targets))

    @cached_property
    def _defaults(self) -> tuple[Floats, dict[str, tuple[Problem, ...]]]:
        require_memory(16.0 * self.leaves.size)
        vector, missing = np.full(self.leaves.size, np.nan), {}
        for name, at in self.leaves.slices.items():
            try:
                vector[at] = np.ravel(_as_numbers(self.graph, name))
            except InputError as error:
                missing[name] = error.problems
        return vector, missing


def _as_numbers(graph: Graph, name: str) -> Any:
    value = default_value(graph, name)
    if is_text(graph.nodes[name]):
        raise InputError.of("text_not_number", None, name)
    return value


def require_numbers(graph: Graph, names: Iterable[str]) -> None:
    """Refuse nodes that hold text, for a command that would else give out their codes."""
    if worded := [name for name in names if graph.nodes[name].type == "text"]:
        raise InputError(*(Problem("text_result", None, name) for name in worded))


def is_text(node: Node) -> bool:
    """Whether a node holds text. Its graph must be specialised."""
    return node.is_setting and np.asarray(node.default).dtype.kind == "U"
