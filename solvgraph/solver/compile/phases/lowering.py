"""Lowering some outputs of a graph to a pipeline."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from jax import Array

from solvgraph.graph_spec.graph import HIDDEN, Axis, Graph, Node
from solvgraph.graph_spec.order import time_of
from solvgraph.graph_spec.tree import Number, Ref, call, second_axis
from solvgraph.nodes.operators import IF
from solvgraph.solver.compile.backend.cache_key import bare, cache_key
from solvgraph.solver.compile.backend.memory_limit import require_memory
from solvgraph.solver.compile.deciding import deciding_as_in
from solvgraph.solver.compile.nan_guards import certain_nodes
from solvgraph.solver.compile.phases import padding
from solvgraph.solver.compile.phases.phase import Phase, Values
from solvgraph.solver.compile.phases.pipeline import REPORT, Members, Pipeline, report_name
from solvgraph.solver.compile.phases.row_passes import parts_axis, row_axes, row_passes
from solvgraph.solver.compile.plan import make_plan, solved_blocks
from solvgraph.solver.compile.rewrites.draft import Draft, as_leaf
from solvgraph.solver.compile.rewrites.schedule import Pass
from solvgraph.solver.compile.rewrites.simplify import simplify
from solvgraph.solver.compile.rewrites.streaming import time_axis
from solvgraph.solver.compile.root_finding.convergence import report_size
from solvgraph.solver.compile.trace import trace
from solvgraph.solver.compile.tracer import Modes
from solvgraph.solver.ways import Backend, Size


def size_of(graph: Graph, outputs: tuple[str, ...]) -> Size:
    """Measure the work that these outputs take."""
    draft = Draft.of(graph, outputs)
    if not graph.axes:
        return Size(len(draft.nodes), 0)
    arrays = Counter(draft.arrays(draft.computed()))
    work = sum(draft.size(axes) * count for axes, count in arrays.items())
    by_row = {n for n, x in draft.nodes.items() if any(graph.axis(a).is_data for a in x.axes)}
    blocks = (each for each in draft.components() if draft.is_block(each)) if by_row else ()
    projects = any(by_row.intersection(each) and time_of(draft.graph, each) for each in blocks)
    return Size(len(draft.nodes), work, bool(by_row), projects)


def lower(
    graph: Graph,
    outputs: tuple[str, ...],
    backend: Backend,
    given: Collection[str] = (),
    record: bool | None = None,
    certain: Collection[str] | None = None,
) -> Pipeline:
    """The pipeline from the leaves and the given nodes to the outputs.

    With `record` true or false, the phases report on their cycles. Outputs that are not among the
    `certain` nodes may end in a branch that is not taken.
    """
    axes = dict(graph.axes)
    draft = Draft.of(replace(graph, axes=axes), outputs, given)
    simplify(draft)
    chunks = row_axes(draft) if backend is Backend.FUSED else {}
    for axis, rows in chunks.items():
        parts = replace(axes[axis], name=parts_axis(axis))
        axes[parts.name] = padding.resized(parts, -(-draft.size((axis,)) // rows))
    passes = list(row_passes(draft, list(chunks))) if chunks else [_whole(draft)]
    needed = tuple(name for name in outputs if certain is None or name in certain)
    builder = _PhaseBuilder(
        graph, draft, backend, chunks, certain_nodes(draft.graph, needed), record, {}, {}
    )
    wanted, phases = set(outputs), []
    for each in reversed(passes):
        if results := tuple(name for name in each.kept if name in wanted):
            phases.append(builder.phase(each, results))
            wanted.update(phases[-1].inputs)
    lengths = {name: len(axis.labels) for name, axis in axes.items()}
    lengths |= {f"{name}'": length for name, length in lengths.items()}
    lengths[REPORT] = report_size(bool(record))
    constants = {name: value for name, value in builder.constants.items() if name in wanted}
    return Pipeline(tuple(reversed(phases)), backend, lengths, constants, builder.cycles)


def _whole(draft: Draft) -> Pass:
    return Pass(None, names := tuple(draft.computed()), names)


def _require_room(draft: Draft) -> None:
    """XLA says what a function needs once it is compiled, but a huge array may stall that."""
    time = time_axis(draft)
    held = ([axis for axis in axes if axis != time] for axes in draft.arrays(draft.nodes))
    require_memory(8.0 * max(draft.size(tuple(axes)) for axes in held))


@dataclass(frozen=True)
class _PhaseBuilder:
    origin: Graph
    whole: Draft
    """The origin, rewritten."""
    backend: Backend
    chunks: Mapping[str, int]
    certain: set[str]
    record: bool | None
    constants: Values
    cycles: dict[Members, Phase]

    def phase(self, along: Pass, results: tuple[str, ...]) -> Phase:
        rows, draft = along.way, self._own_graph(along, results)
        along_axis = padding.working_along(draft)
        in_use = sorted(
            {axis for axes in draft.arrays(draft.nodes) for axis in axes} | {*along_axis}
        )
        graph = Draft.of(self._padded(draft, rows, in_use, along_axis), draft.outputs).graph
        graph = deciding_as_in(self.origin, graph)
        _require_room(Draft.of(graph, draft.outputs))
        inputs = {name: node.axes for name, node in graph.nodes.items() if node.formula is None}
        outputs = {name: graph.nodes[name].axes for name in results}
        shown = dict(zip(results, draft.outputs, strict=True))
        parents = {name: node.parents for name, node in graph.nodes.items()}
        blocks = () if self.record is None else solved_blocks(make_plan(graph, draft.outputs))
        cycles = [each.members for each in blocks if each.members not in self.cycles]
        of_report = (parts_axis(rows), REPORT) if rows else (REPORT,)
        outputs |= {report_name(members): of_report for members in cycles}
        lengths = {axis: graph.shape((axis,))[0] for axis in in_use}
        lengths |= dict(zip(reversed(of_report), (report_size(bool(self.record)), 1), strict=False))
        backend = Backend.TILED if rows else self.backend
        graph = bare(graph, graph.nodes)
        function = _PhaseFunction(graph, shown, tuple(cycles), self.record, rows, backend)
        keys = (key,) if (key := cache_key(function)) else None
        phase = Phase(function, inputs, outputs, parents, lengths, rows, backend, keys)
        self.cycles.update(dict.fromkeys(cycles, phase))
        return phase

    def _padded_length(self, length: int) -> int:
        shortest = padding.SHORTEST_BESIDE_CHUNKS if self.chunks else padding.SHORTEST
        return padding.padded_length(length, shortest)

    def _own_graph(self, along: Pass, results: tuple[str, ...]) -> Draft:
        """The pass alone. What a later phase may leave in a branch not taken stays guarded."""
        nodes, inside = self.whole.nodes, set(along.members)
        own = {name: node if name in inside else as_leaf(node) for name, node in nodes.items()}
        shown = {n: n if n in self.certain else f"{n}{HIDDEN}optional" for n in results}
        for name, hidden in shown.items():
            guarded = call(IF, Number(1.0), Ref(name), Number(0.0))
            own.setdefault(hidden, Node(hidden, own[name].place, guarded, own[name].axes))
        return Draft.of(replace(self.whole.graph, nodes=own), tuple(shown.values()))

    def _padded(
        self, draft: Draft, rows: str | None, in_use: list[str], along: Mapping[str, list[str]]
    ) -> Graph:
        """The graph with only the axes that it uses, and no label that is data."""
        axes: dict[str, Axis] = {}
        for name in dict.fromkeys(axis.rstrip("'") for axis in in_use):
            axis, length = draft.graph.axes[name], draft.size((name,))
            varies = axis.is_data or name in map(parts_axis, self.chunks)
            varies &= second_axis(name) not in in_use
            if rows and name == parts_axis(rows):
                axes[name] = padding.resized(axis, 1)
            elif name == rows or (varies and padding.can_pad(draft, name, along[name])):
                self.constants.update(padding.axis_facts(draft.graph, name))
                padding.pad(draft, name, along[name])
                length = self.chunks[name] if name == rows else self._padded_length(length)
                axes[name] = padding.resized(axis, length)
            else:
                axes[name] = axis if axis.numeric else padding.resized(axis, length)
        return Graph(draft.graph.name, draft.nodes, axes)


@dataclass(frozen=True)
class _PhaseFunction:
    graph: Graph
    outputs: Mapping[str, str]
    """The node that gives each output."""
    cycles: tuple[Members, ...]
    record: bool | None
    rows: str | None
    backend: Backend

    def __call__(self, inputs: Mapping[str, Array], derivatives: Modes) -> dict[str, Array]:
        targets, reports = tuple(self.outputs.values()), self.record is not None
        traced = trace(
            self.graph,
            inputs,
            targets,
            derivatives=derivatives,
            record=bool(self.record),
            survey=reports,
            compiles=self.backend is not Backend.NUMPY,
            innermost=self.rows,
        )
        found = {name: traced.values[node] for name, node in self.outputs.items()}
        return found | {report_name(each): traced.cycles[each].packed() for each in self.cycles}
