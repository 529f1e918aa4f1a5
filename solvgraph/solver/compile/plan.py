"""The order of work: plain steps, and blocks for cycles, roots and recursions.

Whatever inside a block does not depend on the block is moved in front of it, under a hidden name,
so that it is computed once and not in every iteration.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace

from solvgraph.graph_spec.graph import HIDDEN as HIDDEN
from solvgraph.graph_spec.graph import Graph, Node, reachable
from solvgraph.graph_spec.order import components, is_root, outer_root, runs_backward, time_of
from solvgraph.graph_spec.shapes import axes_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Labels, Ref, references, rewrite
from solvgraph.nodes.operators import LAGS
from solvgraph.nodes.reduction import Reduction
from solvgraph.solver.compile.deciding import deciding_as_in
from solvgraph.solver.compile.nan_guards import certain_nodes
from solvgraph.solver.compile.rewrites.draft import Draft
from solvgraph.solver.compile.rewrites.schedule import Pass
from solvgraph.solver.compile.rewrites.simplify import simplify
from solvgraph.solver.compile.rewrites.streaming import BACKWARD, scans, time_axis
from solvgraph.solver.compile.tearing import choose_tears, is_linear, separate_axes


@dataclass(frozen=True)
class Assign:
    name: str
    formula: Expr
    axes: Axes
    optional: bool
    """It may lie in a branch that is not taken."""


@dataclass(frozen=True)
class Block:
    members: tuple[str, ...]
    needs: tuple[str, ...]
    """What the body reads from outside."""
    body: "tuple[Step, ...]"
    optional: bool


@dataclass(frozen=True)
class Cycle(Block):
    tears: tuple[Node, ...]
    images: tuple[str, ...]
    """For each tear, what its formula gives once the body has run."""
    apart: Axes
    """Along these axes each element is solved alone."""
    is_linear: bool


@dataclass(frozen=True)
class Root(Block):
    unknown: Node
    equation: str
    bounds: tuple[Expr, ...]
    """The lower and the upper bound, and whether the lower one may stand in for a root."""


@dataclass(frozen=True)
class Lag:
    name: str
    axes: Axes
    initial: Expr
    following: str
    """The value that it takes in the period that is computed next."""


@dataclass(frozen=True)
class Total:
    """A reduction over time, carried along the scan."""

    name: str
    axes: Axes
    term: str
    reduction: Reduction


@dataclass(frozen=True)
class Recursion(Block):
    """A scan over time. Its `members` are the nodes that are kept for every period."""

    time: str
    lags: tuple[Lag, ...]
    by_period: tuple[str, ...]
    """Those of `needs` of which the body sees one period at a time."""
    backward: bool
    totals: tuple[Total, ...] = ()
    is_large: bool = False


Step = Assign | Cycle | Root | Recursion


def needed_nodes(graph: Graph, outputs: Iterable[str], given: Collection[str] = ()) -> list[str]:
    """The outputs and all that they need, not looking behind the given nodes."""
    found = reachable(lambda name: () if name in given else graph.nodes[name].parents, outputs)
    return [name for name in graph.nodes if name in found]


def make_plan(
    graph: Graph, outputs: tuple[str, ...], given: Collection[str] = ()
) -> tuple[Step, ...]:
    """The steps from the leaves and the given nodes to the outputs of a specialised graph."""
    draft, time, passes = Draft.of(graph, outputs, given), None, None
    if draft.is_large():
        draft.graph = deciding_as_in(graph, draft.graph)
        simplify(draft)
        time = time_axis(draft)
        passes = list(scans(draft, time)) if time else None
    computed, nodes = draft.computed(), draft.nodes
    planner = _Planner(draft.graph, nodes, certain_nodes(draft.graph, outputs))
    if not (time and passes):
        return tuple(planner.steps(computed))
    return tuple(
        step
        for each in passes
        for step in (planner.scan(each, time) if each.way else planner.steps(each.members))
    )


def solved_blocks(steps: Iterable[Step]) -> Iterator[Cycle | Root]:
    """Every cycle and root, however deep it lies."""
    for step in steps:
        if isinstance(step, Cycle | Root):
            yield step
        if isinstance(step, Block):
            yield from solved_blocks(step.body)


@dataclass
class _Planner:
    graph: Graph
    nodes: dict[str, Node]
    """The nodes of `graph`, which change and grow as blocks are taken apart."""
    certain: set[str]

    def steps(self, names: Iterable[str]) -> Iterator[Step]:
        for members in components({name: self.nodes[name].parents for name in names}):
            node = self.nodes[members[0]]
            if len(members) > 1 or node.name in node.parents or is_root(node):
                yield from self._block(members)
            else:
                assert node.formula is not None
                yield Assign(node.name, node.formula, node.axes, node.name not in self.certain)

    def scan(self, along: Pass, time: str) -> Iterator[Step]:
        """All members of a pass in one scan, whether or not they are part of a recursion."""
        before = {name: self.nodes[name] for name in along.members}
        totals = [self._total(node, time) for node in before.values() if time not in node.axes]
        timed = [name for name, node in before.items() if time in node.axes]
        members = (*timed, *(total.term for total in totals))
        hoister = _Hoister(self, dict.fromkeys(members), time, moves_calls=False)
        yield from self._hoisted(hoister)
        kept = tuple(name for name in along.kept if time in before[name].axes)
        block = Block(kept, self._needs(hoister.inside), (), self.certain.isdisjoint(along.members))
        scan = self._recursion(block, members, time, tuple(hoister.by_period))
        backward = along.way == BACKWARD
        yield replace(scan, members=kept, backward=backward, totals=tuple(totals), is_large=True)
        self.nodes.update(before)

    def _total(self, node: Node, time: str) -> Total:
        formula = node.formula
        assert isinstance(formula, Call)
        assert formula.function.reduction
        certain = node.name in self.certain and not formula.function.optional
        term = self.hidden(node, formula.args[0], certain, (time, *node.axes))
        return Total(node.name, node.axes, term, formula.function.reduction)

    def _hoisted(self, hoister: "_Hoister") -> Iterator[Step]:
        for node in map(self.nodes.__getitem__, hoister.inside):
            formula = hoister.within(node, node.formulas[0], node.name in self.certain)
            start = node.start and hoister.moved(node, node.start, True, True)
            self.nodes[node.name] = replace(node, formula=formula, start=start)
        return self.steps(hoister.names)

    def _needs(self, inside: Collection[str]) -> tuple[str, ...]:
        parents = (parent for name in inside for parent in self.nodes[name].parents)
        return tuple(name for name in dict.fromkeys(parents) if name not in inside)

    def _block(self, members: tuple[str, ...]) -> Iterator[Step]:
        inside = dict.fromkeys(members)
        root = outer_root(self.graph, inside)
        time = None if root else time_of(self.graph, inside)
        hoister = _Hoister(self, inside, time)
        yield from self._hoisted(hoister)
        needs, optional = self._needs(inside), not self.certain.intersection(members)
        block = Block(tuple(name for name in members if HIDDEN not in name), needs, (), optional)
        if root:
            yield self._root(block, members, self.nodes[root])
        elif time:
            yield self._recursion(block, members, time, tuple(hoister.by_period))
        else:
            yield self._cycle(block, members)

    def _root(self, block: Block, members: tuple[str, ...], node: Node) -> Root:
        assert isinstance(node.formula, Call)
        equation = self.hidden(node, node.formula.args[0], not block.optional, node.axes)
        body = tuple(self.steps([*(name for name in members if name != node.name), equation]))
        bounds = node.formula.args[1:]
        return Root(block.members, block.needs, body, block.optional, node, equation, bounds)

    def _cycle(self, block: Block, members: tuple[str, ...]) -> Cycle:
        inside = dict.fromkeys(members)
        torn = choose_tears(self.graph, inside)
        form = separate_axes(self.graph, inside), is_linear(self.graph, inside)
        tears = tuple(self.nodes[name] for name in torn)
        images = tuple(self.hidden(n, n.formula, not block.optional, n.axes) for n in tears)
        body = tuple(self.steps([*(name for name in members if name not in torn), *images]))
        return Cycle(block.members, block.needs, body, block.optional, tears, images, *form)

    def _recursion(
        self, block: Block, members: tuple[str, ...], time: str, by_period: tuple[str, ...]
    ) -> Recursion:
        found: dict[Expr, Lag] = {}
        owner, backward = self.nodes[members[0]], runs_backward(self.graph, members)

        def lagged(part: Expr) -> Expr:
            if not (isinstance(part, Call) and part.is_a(*LAGS) and part.gives == (time,)):
                return part
            if part not in found:
                axes = axes_of(self.graph, part)
                following = self.hidden(owner, part.args[0], False, axes)
                name = self.hidden(owner, None, False, axes)
                found[part] = Lag(name, axes, part.args[1], following)
            return Ref(found[part].name)

        for node in map(self.nodes.__getitem__, members):
            self.nodes[node.name] = replace(node, formula=rewrite(node.formulas[0], lagged))
        body = tuple(self.steps([*members, *(lag.following for lag in found.values())]))
        state = tuple(found.values())
        return Recursion(
            members, block.needs, body, block.optional, time, state, by_period, backward
        )

    def hidden(
        self, owner: Node, formula: Expr | None, certain: bool, axes: Axes | None = None
    ) -> str:
        name = f"{owner.name}{HIDDEN}{len(self.nodes)}"
        if axes is None:
            assert formula is not None
            axes = axes_of(self.graph, formula)
        self.nodes[name] = Node(name, owner.place, formula, axes)
        if certain:
            self.certain.add(name)
        return name


@dataclass
class _Hoister:
    """Moves the parts of a block's formulas that do not depend on the block in front of it."""

    planner: _Planner
    inside: Collection[str]
    time: str | None
    moves_calls: bool = True
    """False for a pass, whose formulas are already split into what is inside and outside."""
    names: list[str] = field(default_factory=list)
    by_period: list[str] = field(default_factory=list)

    def within(self, owner: Node, expr: Expr, certain: bool) -> Expr:
        if not isinstance(expr, Call):
            is_inside = isinstance(expr, Ref) and expr.name in self.inside
            return expr if is_inside else self.moved(owner, expr, certain, True)
        args = []
        for position, arg in enumerate(expr.args):
            sure = certain and position not in expr.function.optional
            stays = isinstance(arg, Call) and not self.moves_calls
            if stays or any(name in self.inside for name in references(arg)):
                args.append(self.within(owner, arg, sure))
            else:
                whole = bool(expr.takes) and self.time in expr.takes[position]
                args.append(self.moved(owner, arg, sure, not whole or expr.is_a(*LAGS)))
        return replace(expr, args=tuple(args))

    def moved(self, owner: Node, expr: Expr, certain: bool, by_period: bool) -> Expr:
        timed = isinstance(expr, Call | Ref | Labels) and by_period
        timed = timed and self.time in axes_of(self.planner.graph, expr)
        if not (timed or isinstance(expr, Call)):
            return expr
        self.names.append(self.planner.hidden(owner, expr, certain))
        if timed:
            self.by_period.append(self.names[-1])
        return Ref(self.names[-1])
