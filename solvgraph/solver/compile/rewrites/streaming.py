"""Moving large arrays along time into scans, so that only one period of them exists at once."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.order import outer_root, runs_backward, time_of
from solvgraph.graph_spec.tree import Axes, Call, Expr, Number, Ref, call, rewrite
from solvgraph.nodes import units
from solvgraph.nodes.function import Function
from solvgraph.nodes.operators import GRADIENT, LAGS, NEXT, OTHER, PREVIOUS
from solvgraph.nodes.reduction import PRODUCT, SUM
from solvgraph.solver.compile.deciding import is_deciding
from solvgraph.solver.compile.rewrites.draft import Draft, is_certain
from solvgraph.solver.compile.rewrites.schedule import Group, Pass, Role, schedule, separate
from solvgraph.solver.ways import takes, thresholds

FORWARD, BACKWARD = WAYS = ("forward", "backward")


def time_axis(draft: Draft) -> str | None:
    """The axis along which the largest arrays depend on other periods."""
    found = Counter[str]()
    for each in draft.calls(draft.computed()):
        reaches_out = each.is_a(*LAGS) or _is_cumulative(each)
        if reaches_out and _Streaming(draft, each.gives[0]).is_wide(axes := draft.axes(each)):
            found[each.gives[0]] += draft.size(axes)
    # A ladder moves along its terms as well, but only time can be its scan.
    return max(found, key=lambda axis: (draft.graph.axis(axis).is_time, found[axis]), default=None)


def scans(draft: Draft, time: str) -> Iterator[Pass]:
    """Passes forward or backward in time, and those on whole arrays between them."""
    takes("streaming")
    streaming = _Streaming(draft, time)
    for members in draft.components():
        if not draft.is_block(members) and is_certain(node := draft.nodes[members[0]]):
            draft.define(node.name, streaming.with_recursions(node.name))
    for members in draft.components():
        separate(draft, members, streaming.role)
    copies = {copy for name in draft.computed() for copy in streaming.with_whole_copies(name)}
    groups = [
        Group(members) if members[0] in copies else streaming.group(members)
        for members in draft.components()
    ]
    return schedule(draft, groups, WAYS, _turning_points(draft, groups))


@dataclass(frozen=True)
class _Streaming:
    draft: Draft
    time: str

    def is_wide(self, axes: Axes) -> bool:
        limit = thresholds()
        least = max(limit.large_array, limit.fewest_across * self.draft.size((self.time,)))
        return self.time in axes and self.draft.size(axes) >= least

    def role(self, each: Call) -> Role:
        axes, along = self.draft.axes(each), (self.time,)
        if each.is_a(GRADIENT) or not any(
            self.is_wide(own) for own in (axes, *map(self.draft.axes, each.args))
        ):
            return "outside"
        if each.is_a(*LAGS) and each.gives == along:
            return "apart"
        if each.function.reduction and each.takes[0] == along and not each.gives:
            return "closing"
        if self.time in each.gives or self.time not in axes or each.is_a(OTHER):
            return "outside"
        return "inside" if self.is_wide(axes) else "closing"

    def with_recursions(self, name: str) -> Expr:
        """The node's formula, with each large cumulative function as a recursion."""

        def changed(part: Expr) -> Expr:
            if not (isinstance(part, Call) and _is_cumulative(part) and part.gives == (self.time,)):
                return part
            reduction, axes = part.function.reduction, self.draft.axes(part)
            if not (reduction and reduction.neutral is not None and self.is_wide(axes)):
                return part
            running = self.draft.add(name, None, axes)
            so_far = Call(
                PREVIOUS, (running, Number(reduction.neutral)), (part.gives, ()), part.gives
            )
            step = Function(f"step {part.function.name}", (), reduction.combine, units.unknown)
            term = self.draft.named(name, part.args[0])
            self.draft.define(running.name, call(step, so_far, term))
            return running

        return rewrite(self.draft.nodes[name].formulas[0], changed)

    def with_whole_copies(self, name: str) -> list[str]:
        """Let a call that reads all periods of an argument, as a lookup does, read a copy of it."""
        copies = []

        def copied(arg: Expr, taken: Axes) -> Expr:
            if self.time not in taken or not isinstance(arg, Ref | Call):
                return arg
            copies.append(self.draft.add(name, arg, self.draft.axes(arg)).name)
            return Ref(copies[-1])

        def changed(part: Expr) -> Expr:
            if not isinstance(part, Call) or not part.takes or part.is_a(*LAGS):
                return part
            if self.time not in self.draft.axes(part):
                return part
            return replace(part, args=tuple(map(copied, part.args, part.takes)))

        node = self.draft.nodes[name]
        if is_certain(node):
            self.draft.define(name, rewrite(node.formulas[0], changed))
        return copies

    def group(self, members: tuple[str, ...]) -> Group:
        nodes = [self.draft.nodes[name] for name in members]
        formula, is_wide = nodes[0].formula, any(self.is_wide(node.axes) for node in nodes)
        if any(node.start or not is_certain(node) for node in nodes):
            return Group(members)
        if self.draft.is_block(members):
            way = BACKWARD if runs_backward(self.draft.graph, members) else FORWARD
            return Group(members, (way,) if is_wide and self._is_recursion(members) else ())
        role = self.role(formula) if isinstance(formula, Call) else "inside"
        if role == "closing":
            return Group(members, (FORWARD,) if self._needs_order(nodes[0]) else WAYS, closes=True)
        if role == "apart" and isinstance(formula, Call):
            return Group(members, (BACKWARD if formula.is_a(NEXT) else FORWARD,))
        return Group(members, WAYS if is_wide and role == "inside" else ())

    def _needs_order(self, node: Node) -> bool:
        """Whether it is a sum or product over time whose last bit can decide a jump."""
        each = node.formula
        rounds = isinstance(each, Call) and each.function.reduction in (SUM, PRODUCT)
        return rounds and self.time not in node.axes and is_deciding(self.draft.graph, node.name)

    def _is_recursion(self, members: tuple[str, ...]) -> bool:
        along_time = time_of(self.draft.graph, members) == self.time
        return along_time and not outer_root(self.draft.graph, members)


def _turning_points(draft: Draft, groups: list[Group]) -> set[str]:
    """The nodes that are computed in one direction and read in the other, and so are kept."""
    kept, bound = set[str](), dict[str, str]()
    for group in (group for group in groups if group.ways):
        parents = {p for name in group.members for p in draft.nodes[name].parents if p in bound}
        ways = group.ways if len(group.ways) == 1 else {bound[name] for name in parents}
        if ways:
            way = BACKWARD if BACKWARD in ways else FORWARD
            kept.update(name for name in parents if bound[name] != way)
            if not group.closes:
                bound |= dict.fromkeys(group.members, way)
    return kept


def _is_cumulative(each: Call) -> bool:
    return each.function.reduction is not None and each.gives == each.takes[0]
