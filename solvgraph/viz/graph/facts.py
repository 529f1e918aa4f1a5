"""What is known of a graph before anything is drawn: its links, cycles, values and effects."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import networkx as nx
import numpy as np

from solvgraph.files.write.basis_words import Caption, caption
from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.graph import Graph, label_title
from solvgraph.graph_spec.order import components
from solvgraph.graph_spec.unit import in_percent
from solvgraph.language.messages import say
from solvgraph.solver.basis.result_basis import Basis
from solvgraph.solver.basis.review_basis import on_further_examples, review_basis
from solvgraph.solver.compile import plan
from solvgraph.solver.derivatives.edge_effects import Edge, Effects
from solvgraph.solver.result import Result
from solvgraph.solver.steering.flows import Flows, links
from solvgraph.viz import quantities
from solvgraph.viz.maths import value_text
from solvgraph.viz.node_words import data_cell
from solvgraph.viz.scale import Scale, marked, results_scale


@dataclass(frozen=True)
class Loop:
    """A cycle or a root."""

    members: tuple[str, ...]
    unknowns: tuple[str, ...]
    """The nodes that the solver varies."""
    is_root: bool


@lru_cache(maxsize=8)
def _idle_in(model: Graph, graph: Graph) -> frozenset[str]:
    outputs = model.outputs + model.optional
    cut = model.upstream(outputs) - graph.upstream(outputs)
    return frozenset(name for name in cut if not model.nodes[name].is_setting)


@lru_cache(maxsize=8)
def _loops_of(graph: Graph) -> tuple[Loop, ...]:
    def loop(block: plan.Cycle | plan.Root) -> Loop:
        unknowns = block.tears if isinstance(block, plan.Cycle) else (block.unknown,)
        names = tuple(each.name.partition(plan.HIDDEN)[0] for each in unknowns)
        return Loop(block.members, names, isinstance(block, plan.Root))

    steps = plan.make_plan(graph, tuple(graph.nodes))
    return tuple(map(loop, plan.solved_blocks(steps)))


@dataclass(frozen=True, eq=False)
class GraphFacts:
    model: Graph
    graph: Graph
    """The model specialised for a case, where there is one."""
    lang: str
    result: Result | None = None
    effects: Mapping[str, Effects] = field(default_factory=dict)
    flows: Mapping[str, Flows] = field(default_factory=dict)
    """The difference from the case that it is compared with, by target."""
    about: About = field(default_factory=About)
    """Whose case it is, where there is no result to say so."""
    earlier: About | None = None
    """Of the case that it is compared with."""
    common_scale: Scale | None = None
    """That of another facts, beside which this one is shown."""

    @cached_property
    def basis(self) -> Basis:
        """Of the model's outputs."""
        if self.result is None:
            return Basis(self.about)
        return replace(review_basis(self.result.case), earlier=self.earlier)

    @cached_property
    def scale(self) -> Scale:
        own = results_scale(self.graph, self.result or {}, self.basis.about.amounts)
        return self.common_scale or own

    @cached_property
    def caption(self) -> Caption:
        return caption(self.basis, self.model, self.lang, self.scale.divisor, self.full_title)

    @cached_property
    def on_example(self) -> frozenset[str]:
        """The nodes beside the user's results that rest on further figures of the example."""
        return frozenset(on_further_examples(self.result.case) if self.result else ())

    @cached_property
    def links(self) -> "nx.DiGraph[str]":
        """The edges in force, and those from the choices that decided a formula."""
        found = links(self.model, self.graph, self.given)
        # A part of a difference may have gone by an edge that only the other case has.
        found.add_edges_from(e for each in self.flows.values() for e, x in each.edges.items() if x)
        return found

    @property
    def overlays(self) -> tuple[Effects, ...]:
        """What the arrows can show."""
        return (*self.effects.values(), *self.flows.values())

    @cached_property
    def given(self) -> frozenset[str]:
        """The inputs that have a value of the user's, and the pinned nodes."""
        own = self.result.case.given if self.result else {}
        return frozenset((*own, *(n for n, node in self.model.inputs.items() if node.table in own)))

    @cached_property
    def defaults(self) -> frozenset[str]:
        """The inputs that stand at a value of the model's own."""
        nodes, absent = self.model.nodes, self.graph.absent
        own = (
            name
            for name, node in self.model.inputs.items()
            if nodes[node.table or name].default is not None and node.table not in absent
        )
        return frozenset(own) - self.given - self.graph.absent if self.result else frozenset()

    @cached_property
    def unset(self) -> frozenset[str]:
        """The inputs that have no value: neither a given one, nor a default, nor a formula."""
        inputs = self.graph.inputs.items()
        empty = (n for n, x in inputs if x.default is None and not (x.formula or x.table))
        return frozenset(empty) - self.given

    @cached_property
    def idle(self) -> frozenset[str]:
        """The nodes that a choice or a pin has cut off from the outputs."""
        return _idle_in(self.model, self.graph)

    @cached_property
    def loops(self) -> tuple[Loop, ...]:
        return _loops_of(self.graph)

    @cached_property
    def looped(self) -> frozenset[str]:
        return frozenset(name for each in self.loops for name in each.members)

    @cached_property
    def loop_edges(self) -> frozenset[Edge]:
        return frozenset(e for each in self.loops for e in self.links.subgraph(each.members).edges)

    @cached_property
    def feedback(self) -> frozenset[Edge]:
        """The edges at which the solver cuts the cycles. They are drawn against the flow."""
        unknowns = {name for each in self.loops for name in each.unknowns}
        return frozenset(edge for edge in self.loop_edges if edge[0] in unknowns)

    @cached_property
    def position(self) -> dict[str, int]:
        """The order of calculation."""
        parents = {
            name: [p for p in self.links.pred[name] if (p, name) not in self.feedback]
            for name in self.graph.nodes
        }
        return {name: i for i, name in enumerate(n for each in components(parents) for n in each)}

    @cached_property
    def paths(self) -> int | None:
        """How many were simulated, if any node in use needs them."""
        if self.result is None or self.idle.issuperset(self.result.standard_errors):
            return None
        return self.result.outcome.paths

    @cached_property
    def fixed_values(self) -> dict[str, Any]:
        """The values that can be put into a formula. A mean over paths cannot."""
        by_path = self.result.outcome.by_path if self.result else frozenset()
        values = ((n, x) for n, x in (self.result or {}).items() if n not in by_path)
        return {n: self.value(n) if self.graph.nodes[n].is_data else x for n, x in values}

    def lacks(self, names: Iterable[str]) -> list[str]:
        """The inputs without a value that these nodes need."""
        lacking = self.unset | self.graph.absent
        behind = lacking and lacking & self.graph.needed_for(names)
        return [name for name in self.graph.inputs if name in behind]

    def title(self, name: str) -> str:
        return self.model.nodes[name].title(self.lang)

    def full_title(self, name: str) -> str:
        """With its module, as every use of a module has the same labels."""
        node, title = self.model.nodes[name], self.title(name)
        module = self.module_title(node.module) if node.label and "." in name else ""
        module = self.title(node.table) if node.table and node.label else module
        return title if module.casefold() in title.casefold() else f"{title} ({module})"

    def module_title(self, module: str) -> str:
        """With those of the modules around it. Empty for the model itself."""
        if not module:
            return ""
        outer, _, own = module.rpartition(".")
        label = self.model.modules[module].label
        titles = (self.module_title(outer), label.text(self.lang) if label else own)
        return " › ".join(filter(None, titles))

    def value(self, name: str) -> Any:
        """A number, an array, a choice, or None."""
        if self.result is None or name in self.graph.absent:
            return None
        node = self.graph.nodes[name]
        return (
            node.default
            if node.is_setting
            else self.result.case.written(name, self.result.get(name))
        )

    def cells(self, name: str, sign: int = 1, limit: int | None = None) -> list[str]:
        """The elements as people read them, with their standard errors if they are simulated."""
        if self.result is None or (value := self.value(name)) is None:
            return []
        errors = self.result.outcome.standard_errors.get(name, np.zeros(np.shape(value)))
        pairs = zip(np.ravel(value)[:limit].tolist(), np.ravel(errors), strict=False)
        return [self._cell(name, x, sign, error) for x, error in pairs]

    def cells_in(self, name: str, rows: Sequence[int], sign: int = 1) -> list[str]:
        """The same in some rows of its first axis."""
        assert self.result is not None
        values = np.asarray(self.value(name))[list(rows)]
        known = self.result.outcome.standard_errors.get(name)
        errors = np.zeros(values.shape) if known is None else np.asarray(known)[list(rows)]
        pairs = zip(values.ravel().tolist(), errors.ravel(), strict=True)
        return [self._cell(name, x, sign, error) for x, error in pairs]

    def axis_title(self, axis: str) -> str:
        return self.graph.axis(axis).title(self.lang)

    def figure(self, name: str, sign: int = 1) -> str:
        """The value in a few characters: of a vector its ends, and of a matrix its shape."""
        if (name, sign) not in self._figures:
            self._figures[name, sign] = self._figure(name, sign)
        return self._figures[name, sign]

    @cached_property
    def _figures(self) -> dict[tuple[str, int], str]:
        return {}

    def _figure(self, name: str, sign: int) -> str:
        if (value := self.value(name)) is None:
            return "–"
        if not self.graph.nodes[name].axes:
            return self.cells(name, sign)[0]
        if np.squeeze(value).ndim > 1 or not np.size(value):
            return f"[{' × '.join(map(str, np.shape(value)))}]"
        flat = np.ravel(value)
        ends = [self._cell(name, x, sign) for x in flat[[0, -1][: flat.size]].tolist()]
        return f"[{('; ' if flat.size == 2 else ' … ').join(ends)}]"

    def precise(self, name: str, scaled: bool = False) -> str:
        """An input with more digits than `figure` gives it, by default in its own unit."""
        node, value = self.graph.nodes[name], self.value(name)
        if value is None or node.is_setting or np.ndim(value) > 1:
            return self.figure(name)
        return value_text(
            self.scale.of(value, node.unit) if scaled else value, node.unit, self.lang
        )

    def _cell(self, name: str, x: Any, sign: int = 1, error: float = 0.0) -> str:
        node = self.graph.nodes[name]
        if node.type == "table":
            return say(self.lang, "words.rows_of_table", count=int(x))
        if node.is_setting:
            return self.label(x)
        if node.is_data or (node.axes and math.isnan(x)):
            return data_cell(self.graph, node, x, self.lang) or "–"
        # Actuaries read a curve of rates to a tenth of a basis point.
        decimals = 3 if node.axes and node.unit and node.unit.style == "rate" else 2
        text = self.scale.show(sign * x, node.unit, self.lang, error, decimals)
        text = marked(text.replace("-", "−"), self.graph, name, x)
        return f"Ø {text}" if self.result and name in self.result.outcome.by_path else text

    def change(self, name: str, amount: float, digits: int | None = 3) -> str:
        """A move of a node with its sign, to so many digits or else like the node's value.

        Rates move in basis points, and shares in percentage points.
        """
        unit = self.graph.nodes[name].unit
        if not np.isfinite(amount):
            return "–"
        if digits is None and not in_percent(unit):
            text = self.scale.show(abs(amount), unit, self.lang)
        else:
            text = quantities.change_size(self.scale.of(abs(amount), unit), unit, self.lang, digits)
        return f"{'+' if amount > 0 else '−'}{text}" if amount else "0"

    def effect(self, effects: Effects, keys: Sequence[Edge] | str) -> str:
        """The effect of a node, or of some edges together."""
        parts: Sequence[Any] = [keys] if isinstance(keys, str) else keys
        amount = effects.nodes[keys] if isinstance(keys, str) else effects.through(keys)
        text = self.change(effects.target, amount)
        if (error := sum(effects.errors.get(each, 0.0) for each in parts)) > 0:
            return f"{text} ± {self.change(effects.target, error, 2).lstrip('+')}"
        return text

    def part(self, flows: Flows, names: Sequence[str]) -> str:
        """The part of some nodes in a difference. Empty if they have none, or none is known."""
        if not (amount := flows.of_nodes(names)) or np.isnan(amount):
            return ""
        alone = len(names) == 1
        text = self.effect(flows, names[0]) if alone else self.change(flows.target, amount)
        jump = sum(flows.jumps.get(name, 0.0) for name in names)
        if jump and flows.target not in names:
            return say(self.lang, "picture.with_jump", text, self.change(flows.target, jump))
        return f"Δ {text}"

    def label(self, label: Any) -> str:
        """A label of an axis, or a choice."""
        return label_title(self.graph.titles, label, self.lang)
