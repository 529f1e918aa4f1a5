"""Seeded random models, each with a plain evaluation that shares nothing with the engine.

Every formula is of one kind, an amount or a pure number, so that results scale with the money.
Inputs come from a few round figures, which puts many values right on their thresholds.
"""

import math
import operator
import random
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce

from plain_numbers import ONE, ZERO, Dual, Switches, mean, total

LABELS = {"k": (0, 1, 2, 3, 4), "t": (0, 1, 2, 3)}
GROUPS = ("north", "south", "north", "east", "south")
KEYS = ((3, 4, 6, 5), (7, 10**6, -2, 0.5), ("x", "y", "z", "unused"))
"""Of the table of rates: addressed directly, hashed, and texts."""
RATE_ROWS = (1, 0, 1, 2, 0)
"""The rate that each row looks up. None needs the last, which is zero and so has no logarithm."""
OFFSET = 1e5
"""Sums over time cancel this many times their result. Multiplied out, they keep six digits."""
SHARES = (0.1, 0.2, 0.25, 0.3, 0.35, 0.5, 0.7, 1.0, 3.0, 49.0)
AMOUNTS = (10, 30, 35, 49, 70, 100, 300)
TESTS = {"<": operator.lt, "<=": operator.le, ">=": operator.ge, "==": operator.eq}
MONEY, PURE = "money", "number"
REDUCTIONS = {
    "sum": lambda s, terms: total(terms),
    "average": lambda s, terms: mean(terms),
    "largest": lambda s, terms: reduce(s.larger, terms),
    "smallest": lambda s, terms: reduce(s.smaller, terms),
}
ENDS = {"first": lambda s, terms: terms[0], "last": lambda s, terms: terms[-1]}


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
    moved: tuple = ()
    """An input, and the position of one element in it or else None."""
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

    def input(self, name, row=None):
        value = self.inputs[name] if row is None else self.inputs[name][row]
        return Dual(value, self.direction * ((name, row) == self.moved))

    def groups(self, axis):
        """The rows of each group. Those of `size` follow the inputs."""
        large = (v > 1.1 * self.inputs["a"] for v in self.inputs["k.v"])
        found = {}
        for row, key in enumerate(GROUPS if axis == "g" else large):
            found.setdefault(key, []).append(row)
        return found

    def array(self, name, part="value"):
        def along(axes, at):
            if not axes:
                return getattr(self.get(name, at), part)
            return [along(axes[1:], at | {axes[0]: x}) for x in LABELS[axes[0]]]

        return along(sorted(self.model.nodes[name].axes), {})


PERIOD = Term("t", lambda e, at: Dual(float(at["t"])), frozenset("t"))


def constant(x):
    return Term(repr(x), lambda e, at: Dual(x))


def reference(name, term):
    return Term(name, lambda e, at: e.get(name, at), term.axes)


def combined(text, function, *terms):
    """`function` takes the switches and the terms' values."""
    axes = frozenset().union(*(term.axes for term in terms))
    written = text.format(*(term.text for term in terms))
    return Term(written, lambda e, at: function(e.switches, *(t.at(e, at) for t in terms)), axes)


class RandomModel:
    def __init__(self, seed, as_table=None):
        self.rng = rng = random.Random(seed)
        self.scale = 10.0 ** rng.randint(-6, 12)
        self.nodes, self.lines, self.uses = {}, {}, {}
        self.as_table, self.keys = as_table or rng.random() < 0.5, rng.choice(KEYS)
        self.vector, shares = ("k.v", "k.w") if self.as_table else ("v", "w")
        self.kinds = {"a": MONEY, "b": MONEY, "p": PURE, "q": PURE}
        self.names = {MONEY: [], PURE: []}
        for name, kind in self.kinds.items():
            self.names[kind].append(Term(name, lambda e, at, n=name: e.input(n)))
        self.columns = {self.vector: MONEY, shares: PURE}
        for name, kind in self.columns.items():
            term = Term(name, lambda e, at, n=name: e.input(n, at["k"]), frozenset("k"))
            self.names[kind] += [term] * 2
        self.kinds |= self.columns
        if self.as_table:
            self.kinds["r.rate"] = PURE
            rate = lambda e, at: e.input("r.rate", RATE_ROWS[at["k"]])  # noqa: E731
            self.names[PURE].append(Term("lookup(r.rate, k.c)", rate, frozenset("k")))
        self.inputs = self.draw_inputs()
        self.positive = {kind: list(terms) for kind, terms in self.names.items()}
        steps = [self.plain] * 4 + [self.recursion, self.cycle, self.root, self.use]
        steps += [self.excess, self.excess, self.variance, self.arrears, self.carried]
        steps += [self.spread, self.of_lookup, self.of_lookup]
        for _ in range(rng.randint(2, 4)):
            rng.choice(steps)()
        self.define(MONEY, self.everything(), "result")

    def draw_inputs(self):
        """Each case draws from a few of the figures only, so that many cells are tied."""
        amounts = [each * self.scale for each in self.rng.sample(AMOUNTS, 3)]
        figures = {MONEY: amounts, PURE: self.rng.sample(SHARES, 3)}
        found = {name: self.rng.choice(figures[self.kinds[name]]) for name in "abpq"}
        for name, kind in self.columns.items():
            found[name] = self.rng.choices(figures[kind], k=len(GROUPS))
        if self.as_table:
            found["r.rate"] = [*self.rng.choices(figures[PURE], k=3), 0.0]
        return found

    def text(self, order=list, simulated=False):
        """The model file, with its nodes in the order that `order` gives a list.

        In a `simulated` one, p is the same on all paths without the engine knowing it.
        """
        inputs = [f"  {n}: {{unit: {self.kinds[n]}}}" for n in "abpq"]
        lines = dict(self.lines)
        if self.as_table:
            key = "{type: text}" if isinstance(self.keys[0], str) else "{}"
            head = TABLES.replace("KEY", key)
            lines["is_large"] = "k.v > 1.1 * a"
        else:
            head = ARRAYS
        if simulated:
            inputs[2] = "  sure: {unit: number}"
            head = "random: {luck: 'uniform(0, 1)'}\n" + head
            lines |= {"p": "min(sure, sure + luck)", "expected": "mean(result)"}
        uses = ["use:", *self.uses.values()] if self.uses else []
        nodes = [f"  {name}: {line}" for name, line in lines.items()]
        return "\n".join([head, *order(inputs), "time: t", *uses, "nodes:", *order(nodes), ""])

    def given(self, inputs):
        """As the engine takes them."""
        if not self.as_table:
            return inputs
        keys = [self.keys[row] for row in RATE_ROWS]
        return {name: inputs[name] for name in "abpq"} | {
            "k": {"g": list(GROUPS), "v": inputs["k.v"], "w": inputs["k.w"], "c": keys},
            "r": {"c": list(self.keys), "rate": inputs["r.rate"]},
        }

    def everything(self):
        """An amount to which each node adds."""
        parts = []
        for name, term in self.nodes.items():
            part = self.summed(reference(name, term), sorted(term.axes))
            if self.kinds[name] == PURE:
                part = combined("b * {1}", lambda s, b, x: b * x, self.names[MONEY][1], part)
            parts.append(part)
        return combined(" + ".join(["{}"] * len(parts)), lambda s, *x: sum(x, ZERO), *parts)

    def define(self, kind, term, name=None, line=None):
        name = name or f"n{len(self.nodes)}"
        self.nodes[name], self.kinds[name] = term, kind
        if "." not in name:
            self.lines[name] = line or f"'{term.text}'"
        self.names[kind] += [reference(name, term)] * 3
        return reference(name, term)

    def plain(self):
        kind = self.rng.choice((MONEY, PURE))
        self.define(kind, self.term(kind, self.rng.randint(1, 3)))

    def spread(self):
        """A node with an axis that its formula lacks."""
        term = self.term(kind := self.rng.choice((MONEY, PURE)), 1)
        axes = term.axes | {self.rng.choice("kt")}
        line = f"{{formula: '{term.text}', axes: [{', '.join(sorted(axes))}]}}"
        self.define(kind, Term(term.text, term.at, axes), line=line)

    def of_lookup(self):
        """A function of what is looked up, at times twice over."""
        varying = [each for each in self.names[PURE] if each.axes]
        found = self.rng.choice(varying)
        for _ in range(self.rng.randint(1, 2)):
            found = self.define(PURE, self.moved(found, 0))
        forms = {
            "tanh({} * {})": lambda s, x, y: _tanh(x * y),
            "{} ** 2 + {}": lambda s, x, y: (x * x).rounded() + y,
            "max({}, {})": Switches.larger,
        }
        self.define(
            PURE, combined(*self.rng.choice(list(forms.items())), found, self.term(PURE, 0))
        )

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
                return PERIOD if luck < 0.07 else constant(rng.choice(SHARES))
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
            return self.reduced(inner)

        forms = [
            lambda: combined("({} + {})", lambda s, a, b: a + b, *of(kind, kind)),
            lambda: combined("({} - {})", lambda s, a, b: a - b, *of(kind, kind)),
            lambda: combined("({} * {})", lambda s, a, b: a * b, *of(kind, PURE)),
            lambda: combined("({} / {})", lambda s, a, b: a / b, *of(kind), divisor(PURE)),
            lambda: combined("max({}, {})", Switches.larger, *of(kind, kind)),
            lambda: combined("min({}, {})", Switches.smaller, *of(kind, kind)),
            lambda: combined("abs({})", lambda s, x: s.larger(x, -x), *of(kind)),
            *(condition, reduced, reduced),
            *[lambda: self.moved(*of(kind))] * 2,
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

    def reduced(self, term):
        """Along one of its axes, or through the groups of its rows."""
        rng, word = self.rng, self.rng.choice(list(REDUCTIONS))
        if not (self.as_table and "k" in term.axes and rng.random() < 0.6):
            axes = rng.sample(sorted(term.axes), min(len(term.axes), 1))
            return self.summed(term, axes, rng.choice([word] * 3 + [*ENDS]))
        axis = rng.choice(("g", "size"))

        def sums(e, at):
            groups = e.groups(axis).values()
            return {tuple(own): total(term.at(e, at | {"k": k}) for k in own) for own in groups}

        def of_own_group(e, at):
            own = next(rows for rows in e.groups(axis).values() if at["k"] in rows)
            return total(term.at(e, at | {"k": row}) for row in own)

        def of_all(e, at):
            return REDUCTIONS[word](e.switches, sums(e, at).values())

        by_group = f"sum_by({term.text}, {axis})"
        if rng.random() < 0.5:
            return Term(f"for_rows({by_group}, {axis})", of_own_group, term.axes)
        return Term(f"{word}({by_group}, {axis})", of_all, term.axes - {"k"})

    def moved(self, term, added=0.4):
        """Read from other periods or rows: added up so far, or looked up by a computed label."""
        if not term.axes:
            return term
        axis = self.rng.choice(sorted(term.axes))

        def so_far(e, at):
            return total(term.at(e, at | {axis: x}) for x in range(at[axis] + 1))

        def looked_up(e, at):
            return term.at(e, at | {axis: 3 - at["t"]})

        if self.rng.random() < added or (axis == "k" and self.as_table):
            return Term(f"cumulative_sum({term.text}, {axis})", so_far, term.axes)
        return Term(f"at({term.text}, 3 - t, {axis})", looked_up, term.axes - {axis} | {"t"})

    def summed(self, term, axes, word="sum"):
        if not axes:
            return term
        axis, *rest = axes

        def at(e, at):
            terms = [term.at(e, at | {axis: x}) for x in LABELS[axis]]
            return (REDUCTIONS | ENDS)[word](e.switches, terms)

        return self.summed(Term(f"{word}({term.text}, {axis})", at, term.axes - {axis}), rest)

    def excess(self):
        """A kink in each row and then one across the rows, both of which are often tied."""
        rng = self.rng
        cells, level = self.names[MONEY][2], rng.choice(self.positive[MONEY][:2])
        if rng.random() < 0.35:
            level = combined("{} * {}", lambda s, t, x: t * x, PERIOD, level)
        forms = {
            "max({} - {}, 0 * b)": lambda s, x, m: s.larger(x - m, ZERO),
            "min({}, {})": Switches.smaller,
            "abs({} - {})": lambda s, x, m: s.larger(x - m, m - x),
        }
        within = combined(*rng.choice(list(forms.items())), cells, level)
        if rng.random() < 0.5:
            within = combined("{} * {}", lambda s, x, r: x * r, within, self.term(PURE, 0))
        across = self.reduced(self.define(MONEY, within))
        self.define(MONEY, combined(*rng.choice(list(forms.items())), across, self.term(MONEY, 0)))

    def _held(self, start):
        """A node that a recursion keeps at one value."""
        name = f"n{len(self.nodes)}"
        self.lines[f"{name}_held"] = f"'previous({name}_held, {start.text})'"
        return Term(f"{name}_held", start.at, start.axes | {"t"})

    def variance(self):
        """Of a large balance that moves by little."""
        balance, step = (self.rng.choice(self.positive[MONEY]) for _ in range(2))
        held = self._held(Term(f"{OFFSET} * {balance.text}", None, balance.axes))
        moving = f"({held.text} + t * {step.text})"
        gap = f"({moving} - average({moving}, t))"
        text = f"average({gap} * {gap}, t) / {step.text}"

        def at(e, at):
            # The periods 0 to 3 have the variance 1.25.
            x = step.at(e, at)
            return Dual(1.25 * x.value, 1.25 * x.slope, False, 1e3 * balance.at(e, at).value)

        self.define(MONEY, Term(text, at, balance.axes | step.axes))

    def arrears(self):
        """A condition on a sum over time whose terms are all exactly zero."""
        due, other = self.term(MONEY, 0), self.rng.choice(self.positive[MONEY])
        paid = self._held(Term(f"0.37 * {other.text}", None, other.axes)).text
        text = f"{due.text} + (b if sum(largest({paid}, t) - {paid}, t) > 0 * b else 0 * b)"

        def at(e, at):
            e.switches.seen.add("tie")
            return due.at(e, at)

        self.define(MONEY, Term(text, at, due.axes | other.axes))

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

    def carried(self):
        """A recursion that reads the period before the last, or the next rung of a ladder."""
        name, edge, added = f"n{len(self.nodes)}", self.names[MONEY][2], self.term(MONEY, 1)
        is_ladder = not self.as_table and self.rng.random() < 0.6
        back, up = (1, 1) if is_ladder else (2, 0)

        def earlier(e, at):
            there = {"t": at["t"] - back, "k": at["k"] + up}
            if there["t"] < 0:
                return edge.at(e, at)
            return e.get(name, there) if there["k"] in LABELS["k"] else e.input("b")

        text = f"(at({name}, t - 2, t) if t > 1 else {edge.text})"
        if is_ladder:
            text = f"previous(next({name}, b, k), {edge.text})"
        lagged, growth = Term(text, earlier, frozenset("kt")), self.term(PURE, 0)
        self.define(
            MONEY, combined("{} * {} + {}", lambda s, x, g, m: x * g + m, lagged, growth, added)
        )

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
                last, x = x, start + Dual(gain) * back(Switches(), x, m)
                x = Dual(x.value, x.slope, False, start.size + m.size)
                if (x.value, x.slope) == (last.value, last.slope):
                    break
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
            f"  {name}: {{model: part.yaml, with: {{x: '{amount.text}', y: '{share.text}'}}}}"
        )
        capped = combined("", lambda s, x, r: s.smaller(x * r, x), amount, share)
        self.define(MONEY, capped, f"{name}.capped")


TABLES = """tables:
  k:
    columns: {g: {type: text}, v: {unit: money}, w: {unit: number}, c: KEY}
  r:
    key: c
    columns: {c: KEY, rate: {unit: number}}
axes:
  t: {from: 0, to: 3}
  g: {distinct: [k.g]}
  size: {distinct: [is_large]}
inputs:"""
ARRAYS = """axes:
  k: {from: 0, to: 4}
  t: {from: 0, to: 3}
inputs:
  v: {axes: [k], unit: money}
  w: {axes: [k], unit: number}"""
PART = "inputs: {x: {unit: money}, y: {unit: number}}\nnodes: {capped: 'min(x * y, x)'}\n"


def _tanh(x):
    value = math.tanh(x.value)
    return x.through(value, 1 - value * value)
