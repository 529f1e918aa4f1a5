"""Seeded random models, each with a plain evaluation that shares nothing with the engine.

Every formula is of one kind, an amount or a pure number, so that results scale with the money.
Inputs come from a few round figures, which puts many values right on their thresholds.
"""

import math
import operator
import random
from collections.abc import Callable
from dataclasses import dataclass, field

from plain_numbers import ONE, ZERO, Dual, Switches, total

LABELS = {"k": (0, 1, 2), "t": (0, 1, 2, 3)}
GROUPS = ("north", "south", "north")
SHARES = (0.1, 0.2, 0.25, 0.3, 0.35, 0.5, 0.7, 1.0, 3.0, 49.0)
AMOUNTS = (10, 30, 35, 49, 70, 100, 300)
TESTS = {"<": operator.lt, "<=": operator.le, ">=": operator.ge, "==": operator.eq}
MONEY, PURE = "money", "number"


@dataclass(frozen=True)
class Term:
    text: str
    at: Callable
    """From an evaluation and a position on each axis, to a `Dual`."""
    axes: frozenset = frozenset()


@dataclass
class Evaluation:
    model: "RandomModel"
    inputs: dict
    moved: str | None = None
    direction: float = 1.0
    switches: Switches = field(default_factory=Switches)
    known: dict = field(default_factory=dict)
    sizes: dict = field(default_factory=lambda: {MONEY: 0.0, PURE: 1.0})
    """The largest term of each kind, against which rounding is judged."""

    def get(self, name, at):
        term = self.model.nodes[name]
        key = (name, *(at[axis] for axis in sorted(term.axes)))
        if key not in self.known:
            self.known[key] = term.at(self, at)
        return self.known[key]

    def input(self, name, at):
        given = self.inputs[name]
        value = given[at["k"]] if isinstance(given, list) else given
        return Dual(value, self.direction * (name == self.moved))

    def array(self, name, part="value"):
        def along(axes, at):
            if not axes:
                return getattr(self.get(name, at), part)
            return [along(axes[1:], at | {axes[0]: x}) for x in LABELS[axes[0]]]

        return along(sorted(self.model.nodes[name].axes), {})


def constant(x):
    return Term(repr(x), lambda e, at: Dual(x))


def combined(text, function, *terms):
    """`function` takes the switches and the terms' values."""
    axes = frozenset().union(*(term.axes for term in terms))
    written = text.format(*(term.text for term in terms))
    return Term(written, lambda e, at: function(e.switches, *(t.at(e, at) for t in terms)), axes)


class RandomModel:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.scale = 10.0 ** rng.randint(-6, 12)
        self.nodes, self.kinds, self.lines, self.uses = {}, {}, {}, {}
        self.as_table, self.module = rng.random() < 0.4, None
        self.vector = "k.v" if self.as_table else "v"
        self.inputs = self.draw_inputs()
        self.names = {MONEY: [], PURE: []}
        for name, kind in {
            "a": MONEY,
            "b": MONEY,
            self.vector: MONEY,
            "p": PURE,
            "q": PURE,
        }.items():
            axes = frozenset("k" if name == self.vector else "")
            self.kinds[name] = kind
            self.names[kind].append(Term(name, lambda e, at, n=name: e.input(n, at), axes))
        self.positive = {kind: list(terms) for kind, terms in self.names.items()}
        steps = [self.plain] * 5 + [self.recursion, self.cycle, self.root, self.use]
        for _ in range(rng.randint(2, 5)):
            rng.choice(steps)()
        last = self.names[self.kinds[list(self.nodes)[-1]]][-1]
        self.define(self.kinds[last.text], self.summed(last, sorted(last.axes)), "result")

    def draw_inputs(self):
        a, b, *v = (self.rng.choice(AMOUNTS) * self.scale for _ in range(5))
        return {
            "a": a,
            "b": b,
            self.vector: v,
            "p": self.rng.choice(SHARES),
            "q": self.rng.choice(SHARES),
        }

    def text(self, order):
        """The model file, with its nodes in the order that `order` gives a list."""
        if self.as_table:
            head = """tables:
  k:
    columns: {g: {type: text}, v: {unit: money}}
axes:
  t: {from: 0, to: 3}
  g: {distinct: [k.g]}
inputs:"""
        else:
            head = "axes:\n  k: {from: 0, to: 2}\n  t: {from: 0, to: 3}\ninputs:"
            head += "\n  v: {axes: [k], unit: money}"
        inputs = [f"  {n}: {{unit: {self.kinds[n]}}}" for n in "abpq"]
        uses = ["use:", *self.uses.values()] if self.uses else []
        nodes = [f"  {name}: {line}" for name, line in self.lines.items()]
        return "\n".join([head, *order(inputs), "time: t", *uses, "nodes:", *order(nodes), ""])

    def given(self, inputs):
        """As the engine takes them."""
        plain = {name: value for name, value in inputs.items() if name != "k.v"}
        return plain | ({"k": {"g": list(GROUPS), "v": inputs["k.v"]}} if self.as_table else {})

    def define(self, kind, term, name=None, line=None, offer=True):
        name = name or f"n{len(self.nodes)}"
        self.nodes[name], self.kinds[name] = term, kind
        if "." not in name:
            self.lines[name] = line or f"'{term.text}'"
        reference = Term(name, lambda e, at: e.get(name, at), term.axes)
        self.names[kind] += [reference] * 2 * offer
        return reference

    def plain(self):
        kind = self.rng.choice((MONEY, PURE))
        self.define(kind, self.term(kind, self.rng.randint(1, 3)))

    def term(self, kind, depth):
        found = self._term(kind, depth)

        def measured(e, at):
            value = found.at(e, at)
            e.sizes[kind] = max(e.sizes[kind], abs(value.value))
            return value

        return Term(found.text, measured, found.axes)

    def _term(self, kind, depth):
        rng = self.rng
        if not depth:
            if kind == PURE and (luck := rng.random()) < 0.45:
                period = Term("t", lambda e, at: Dual(float(at["t"])), frozenset("t"))
                return period if luck < 0.07 else constant(rng.choice(SHARES))
            return rng.choice(self.names[kind])

        def of(*kinds):
            return [self.term(each, rng.randrange(depth)) for each in kinds]

        def divisor(kind):
            return rng.choice(
                [*self.positive[kind], *[constant(rng.choice(SHARES))] * 2 * (kind == PURE)]
            )

        def condition():
            sign, sides = rng.choice(list(TESTS)), rng.choice((MONEY, PURE))

            def chosen(s, x, a, b, y):
                return x if s.compare(TESTS[sign], a, b) else y

            return combined(
                f"({{}} if {{}} {sign} {{}} else {{}})", chosen, *of(kind, sides, sides, kind)
            )

        def reduced():
            (inner,) = of(kind)
            if self.as_table and "k" in inner.axes and rng.random() < 0.5:
                return self.by_group(inner)
            return self.summed(inner, rng.sample(sorted(inner.axes), min(len(inner.axes), 1)))

        forms = [
            lambda: combined("({} + {})", lambda s, a, b: a + b, *of(kind, kind)),
            lambda: combined("({} - {})", lambda s, a, b: a - b, *of(kind, kind)),
            lambda: combined("({} * {})", lambda s, a, b: a * b, *of(kind, PURE)),
            lambda: combined("({} / {})", lambda s, a, b: a / b, *of(kind), divisor(PURE)),
            lambda: combined("max({}, {})", Switches.larger, *of(kind, kind)),
            lambda: combined("min({}, {})", Switches.smaller, *of(kind, kind)),
            lambda: combined("abs({})", lambda s, x: s.larger(x, ZERO - x), *of(kind)),
            *(condition, condition, reduced),
        ]
        if kind == PURE:
            forms += [
                lambda: combined("({} / {})", lambda s, a, b: a / b, *of(MONEY), divisor(MONEY))
            ] * 3
            forms += [lambda: combined("floor({})", Switches.floor, *of(PURE))] * 2
            forms += [
                lambda: combined("tanh({})", lambda s, x: _tanh(x), *of(PURE)),
                lambda: combined("({} ** 0)", lambda s, x: ONE, divisor(PURE)),
                lambda: combined(
                    "log({})", lambda s, x: x.through(math.log(x.value), 1 / x.value), divisor(PURE)
                ),
            ]
        return rng.choice(forms)()

    def summed(self, term, axes):
        if not axes:
            return term
        axis, *rest = axes

        def at(e, at):
            return total(term.at(e, at | {axis: x}) for x in LABELS[axis])

        return self.summed(Term(f"sum({term.text}, {axis})", at, term.axes - {axis}), rest)

    def by_group(self, term):
        def at(e, at):
            rows = (row for row in LABELS["k"] if GROUPS[row] == GROUPS[at["k"]])
            return total(term.at(e, at | {"k": row}) for row in rows)

        return Term(f"for_rows(sum_by({term.text}, g), g)", at, term.axes)

    def recursion(self):
        name, (word, step) = f"n{len(self.nodes)}", self.rng.choice([("previous", -1), ("next", 1)])
        edge, growth, added = (
            self.rng.choice(self.positive[MONEY]),
            self.term(PURE, 0),
            self.term(MONEY, 1),
        )

        def neighbour(e, at):
            other = at["t"] + step
            return e.get(name, at | {"t": other}) if other in LABELS["t"] else edge.at(e, at)

        lagged = Term(f"{word}({name}, {edge.text})", neighbour, edge.axes | {"t"})
        forms = {
            "{} * {} + {}": lambda s, x, g, m: x * g + m,
            "max({} * {}, {})": lambda s, x, g, m: s.larger(x * g, m),
        }
        self.define(MONEY, combined(*self.rng.choice(list(forms.items())), lagged, growth, added))

    def cycle(self):
        """Two nodes that feed each other with a gain below one, and so have one solution."""
        first, second = (f"n{len(self.nodes) + k}" for k in (0, 1))
        base, other = self.term(MONEY, 1), self.rng.choice(self.positive[MONEY])
        gain = self.rng.choice((0.3, -0.5, 0.6))
        text, back = self.rng.choice(
            [
                ("{0} - {1}", lambda s, x, m: x - m),
                ("max({0}, {1})", Switches.larger),
                ("{1} * tanh({0} / {1})", lambda s, x, m: m * _tanh(x / m)),
            ]
        )

        def solved(e, at):
            x, start, m = ZERO, base.at(e, at), other.at(e, at)
            for _ in range(90):
                x = (start + Dual(gain) * back(Switches(), x, m)).rounded()
            return x

        axes = base.axes | other.axes
        own = self.define(MONEY, Term(f"{base.text} + {gain} * {second}", solved, axes), first)
        self.define(MONEY, combined(text, back, own, other), second)

    def root(self):
        name, wanted = f"n{len(self.nodes)}", self.term(PURE, 1)

        def solved(e, at):
            y, low, high = _tanh(wanted.at(e, at)), -2.0, 3.0
            for _ in range(70):
                x = (low + high) / 2
                low, high = (x, high) if x + x**3 < y.value else (low, x)
            return y.through(x if y.value else 0.0, 1 / (1 + 3 * x * x))

        axes = f", axes: [{', '.join(sorted(wanted.axes))}]" * bool(wanted.axes)
        line = f"{{root: '{name} + {name} ** 3 - tanh({wanted.text})', between: [-2, 3]{axes}}}"
        self.define(PURE, Term(name, solved, wanted.axes), name, line)

    def use(self):
        name, amount, share = f"m{len(self.nodes)}", self.term(MONEY, 1), self.term(PURE, 0)
        self.uses[name] = (
            f"  {name}: {{model: part.yaml, with: {{x: '{amount.text}', r: '{share.text}'}}}}"
        )
        capped = combined("", lambda s, x, r: s.smaller(x * r, x), amount, share)
        self.define(MONEY, capped, f"{name}.capped")


PART = "inputs: {x: {unit: money}, r: {unit: number}}\nnodes: {capped: 'min(x * r, x)'}\n"


def _tanh(x):
    value = math.tanh(x.value)
    return x.through(value, 1 - value * value)
