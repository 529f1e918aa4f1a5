"""Joining nested lookups, and taking costly functions on a table before looking it up.

`exp(table[age])` becomes `exp(table)[age]`, where the table is much smaller than the result.
"""

import operator
from dataclasses import dataclass, field, replace

from solvgraph.graph_spec.known_values import known_value
from solvgraph.graph_spec.tree import Call, Expr, Labels, Number, Ref
from solvgraph.nodes.function import structural
from solvgraph.nodes.operators import AT, MULTIPLY, POWER
from solvgraph.solver.compile.rewrites.draft import Draft, is_certain
from solvgraph.solver.ways import takes, thresholds


@dataclass(frozen=True)
class _Lookup:
    table: Expr
    keys: tuple[tuple[str, Expr], ...]
    """Each axis of the table that is indexed, with the label."""

    def as_call(self) -> Call:
        args = (part for axis, label in self.keys for part in (label, Labels(axis)))
        takes = (part for axis, _ in self.keys for part in ((), (axis,)))
        return Call(AT, (self.table, *args), (tuple(dict(self.keys)), *takes))


def look_up_last(draft: Draft) -> None:
    rewriter, transparent = _LookupRewriter(draft), draft.transparent()
    for name in (name for members in draft.components() for name in members):
        if not is_certain(node := draft.nodes[name]):
            continue
        formula, found = rewriter.visit(node.formulas[0])
        draft.define(name, formula)
        if found and name in transparent:
            keys = tuple((axis, draft.named(name, label)) for axis, label in found.keys)
            rewriter.known[name] = _Lookup(draft.named(name, found.table), keys)


@dataclass
class _LookupRewriter:
    draft: Draft
    known: dict[str, _Lookup] = field(default_factory=dict)

    def visit(self, expr: Expr) -> tuple[Expr, _Lookup | None]:
        """The better form of a formula, and the single lookup that equals it, if one does."""
        if isinstance(expr, Ref):
            return expr, self.known.get(expr.name)
        if not isinstance(expr, Call):
            return expr, None
        args, lookups = zip(*map(self.visit, expr.args), strict=True)
        call = expr if all(map(operator.is_, args, expr.args)) else replace(expr, args=args)
        if call.is_a(AT):
            found = self._joined(call, lookups[0])
            better = found and len(found.keys) > 1 and self._is_large(call, args[0])
        else:
            found = self._on_table(call, lookups)
            # A lookup costs more than a sum or a product, so those alone do not warrant one.
            better = not (call.function.selects or call.is_a(MULTIPLY))
        return found.as_call() if found and takes("table first", better) else call, found

    def _joined(self, call: Call, inner: _Lookup | None) -> _Lookup | None:
        keys = tuple(zip(call.takes[0], call.args[1::2], strict=True))
        if inner:
            used = {a for axis, label in inner.keys for a in (axis, *self.draft.axes(label))}
            if used.isdisjoint(call.takes[0]):
                return _Lookup(inner.table, inner.keys + keys)
        is_slice = all(isinstance(label, Number) for _, label in keys)
        return None if is_slice else _Lookup(call.args[0], keys)

    def _on_table(self, call: Call, lookups: tuple[_Lookup | None, ...]) -> _Lookup | None:
        first = next(filter(None, lookups), None)
        if not first or call.takes or not self._passes_on_gaps(call):
            return None
        args = []
        for arg, lookup in zip(call.args, lookups, strict=True):
            if lookup and lookup.keys == first.keys:
                args.append(lookup.table)
            elif dict(first.keys).keys().isdisjoint(self.draft.axes(arg)):
                args.append(arg)
            else:
                return None
        table = replace(call, args=tuple(args))
        size, of_table = (self.draft.size(self.draft.axes(each)) for each in (call, table))
        least = max(thresholds().large_array, thresholds().table_gain * of_table)
        return _Lookup(table, first.keys) if size >= least else None

    def _passes_on_gaps(self, call: Call) -> bool:
        """Whether a missing label is sure to leave the call without a value, as it does a lookup.

        It need not through an optional argument or a registered function, and `x ** 0` and
        `1 ** x` are 1 for any x.
        """
        function = call.function
        if call.is_a(POWER):
            known = (known_value(self.draft.graph, arg) for arg in call.args)
            pairs = zip(known, (1, 0), strict=True)
            return any(x is not None and (x != absorbing).all() for x, absorbing in pairs)
        is_open = function.kind == "registered" or function.value is structural
        return not (function.optional or is_open)

    def _is_large(self, *parts: Expr) -> bool:
        return any(
            self.draft.size(self.draft.axes(part)) >= thresholds().large_array for part in parts
        )
