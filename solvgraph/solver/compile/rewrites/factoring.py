"""Taking factors that are known only after a scan out of sums over time.

In `sum((fee + premium * share) * alive, month)` the premium may itself rest on sums over the
months. As `sum(fee * alive) + premium * sum(share * alive)` one scan gives all of them.
"""

from dataclasses import dataclass, field, replace
from functools import partial, reduce

from solvgraph.graph_spec.tree import Call, Expr, Number, Ref, call, calls, references, rewrite
from solvgraph.nodes import operators as op
from solvgraph.nodes.arrays import SUM
from solvgraph.solver.compile.rewrites.draft import Draft, is_certain
from solvgraph.solver.ways import thresholds

MOST_TERMS = 4
"""Each term is one more running sum, and too many cost more than a second scan."""
DEEPEST = 40
_ZERO, _ONE = Number(0.0), Number(1.0)


@dataclass(frozen=True)
class _Summand:
    """`factor * timed` in the periods in which `taken` is not 0, and else 0."""

    factor: Expr
    timed: Expr
    taken: Expr = _ONE


def factor_sums(draft: Draft, time: str) -> None:
    factoring = _Factoring(draft, time, draft.transparent())
    for members in draft.components():
        node = draft.nodes[members[0]]
        if not draft.is_block(members) and is_certain(node):
            draft.define(
                node.name, rewrite(node.formulas[0], partial(factoring.factored, node.name))
            )
        if any(factoring.is_late(f) for name in members for f in draft.nodes[name].formulas):
            factoring.late.update(members)


@dataclass
class _Factoring:
    draft: Draft
    time: str
    transparent: set[str]
    late: set[str] = field(default_factory=set)
    """The nodes that rest on a large reduction over time."""
    known: dict[str, list[_Summand] | None] = field(default_factory=dict)

    def is_late(self, expr: Expr) -> bool:
        return not self.late.isdisjoint(references(expr)) or any(map(self._reduces, calls(expr)))

    def factored(self, owner: str, expr: Expr) -> Expr:
        if not (isinstance(expr, Call) and expr.is_a(SUM) and self._reduces(expr)):
            return expr
        summands = self.is_late(expr.args[0]) and self._summands(owner, expr.args[0], 0)
        return reduce(_plus, (_summed(expr, each) for each in summands)) if summands else expr

    def _reduces(self, each: Call) -> bool:
        if not each.function.reduction or each.gives or each.takes[0] != (self.time,):
            return False
        return self.draft.size(self.draft.axes(each.args[0])) >= thresholds().large_array

    def _summands(self, owner: str, expr: Expr, depth: int) -> list[_Summand] | None:
        """Terms in which nothing late depends on time. None if the formula has no such form."""
        if not self.is_late(expr):
            return [] if expr == _ZERO else [_Summand(_ONE, self.draft.named(owner, expr))]
        if self.time not in self.draft.axes(expr):
            return [_Summand(expr, _ONE)]
        if isinstance(expr, Ref) and expr.name in self.transparent:
            if expr.name not in self.known:
                formula = self.draft.nodes[expr.name].formulas[0]
                self.known[expr.name] = self._summands(expr.name, formula, depth + 1)
            return self.known[expr.name]
        if not isinstance(expr, Call) or depth > DEEPEST:
            return None
        parts = [self._summands(owner, arg, depth + 1) for arg in expr.args]
        if any(part is None for part in parts):
            return None
        found = self._combined(expr, [part or [] for part in parts])
        return found if found and len(found := _merged(found)) <= MOST_TERMS else None

    def _combined(self, expr: Call, parts: list[list[_Summand]]) -> list[_Summand] | None:
        first, last = parts[0], parts[-1]
        if expr.is_a(op.ADD):
            return first + last
        if expr.is_a(op.SUBTRACT, op.NEGATE):
            negated = [replace(each, timed=call(op.NEGATE, each.timed)) for each in last]
            return first + negated if expr.is_a(op.SUBTRACT) else negated
        if expr.is_a(op.IF) and not self.is_late(expr.args[0]):
            test, (then, otherwise) = first[0].timed if first else _ZERO, parts[1:]
            return [_only_if(test, each) for each in then] + [
                _only_if(call(op.NOT, test), each) for each in otherwise
            ]
        # Zero times a missing value is missing, so the other operand may not be dropped.
        if any(each.taken != _ONE for each in first) and self.is_late(expr.args[-1]):
            return None
        if expr.is_a(op.MULTIPLY) and all(b.taken == _ONE for b in last):
            return [_times(a, b) for a in first for b in last]
        if expr.is_a(op.MULTIPLY) and not self.is_late(expr.args[0]):
            return [_times(b, a) for a in first for b in last]
        if expr.is_a(op.DIVIDE) and not self.is_late(expr.args[1]):
            divisor = last[0].timed if last else _ZERO
            return [replace(each, timed=call(op.DIVIDE, each.timed, divisor)) for each in first]
        return None


def _summed(total: Call, summand: _Summand) -> Expr:
    timed = replace(total, args=(summand.timed,))
    factor = summand.factor
    if summand.taken != _ONE and factor != _ONE:
        # A factor without a value does no harm where its branch is never taken.
        factor = call(op.IF, replace(total, args=(summand.taken,)), factor, _ZERO)
    return _product(factor, timed)


def _merged(summands: list[_Summand]) -> list[_Summand]:
    """One term for each factor."""
    found: dict[Expr, _Summand] = {}
    for each in summands:
        if same := found.get(each.factor):
            always = _ONE in (same.taken, each.taken)
            taken = _ONE if always else _plus(same.taken, each.taken)
            each = _Summand(each.factor, _plus(same.timed, each.timed), taken)
        found[each.factor] = each
    return list(found.values())


def _only_if(test: Expr, each: _Summand) -> _Summand:
    timed, taken = (call(op.IF, test, part, _ZERO) for part in (each.timed, each.taken))
    return _Summand(each.factor, timed, _ONE if each.factor == _ONE else taken)


def _times(a: _Summand, always: _Summand) -> _Summand:
    return _Summand(_product(a.factor, always.factor), _product(a.timed, always.timed), a.taken)


def _product(a: Expr, b: Expr) -> Expr:
    return b if a == _ONE else a if b == _ONE else call(op.MULTIPLY, a, b)


def _plus(a: Expr, b: Expr) -> Expr:
    return call(op.ADD, a, b)
