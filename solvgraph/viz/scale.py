"""Figures as a result shows them: amounts on one scale, and a mark on what is below its limit."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from solvgraph.files.write.basis_words import shows_cents
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.unit import Unit, in_percent
from solvgraph.language import numbers
from solvgraph.language.messages import say
from solvgraph.viz import quantities
from solvgraph.viz.maths import value_text
from solvgraph.viz.node_words import node_of

MOST_DIGITS = 6
"""Before the decimal mark. An amount with more moves its table to the next power of a thousand."""
LARGEST_MULTIPLE = 10**12
HALF_A_CENT = 0.005
BELOW = "▼"
"""The mark of a figure below its limit."""

Values = Sequence[tuple[str, Any]]
"""Of nodes or their elements, by name."""


@dataclass(frozen=True)
class Scale:
    """By default, amounts as they are and to the cent."""

    divisor: int = 1
    decimals: int = 2

    def of(self, value: Any, unit: Unit | None) -> Any:
        """The value in the unit that is shown. A variance is divided twice."""
        power = _power_of_money(unit)
        return (
            np.divide(value, float(self.divisor) ** power) if power and self.divisor > 1 else value
        )

    def show(
        self, value: float, unit: Unit | None, lang: str, error: float = 0.0, decimals: int = 2
    ) -> str:
        """With its standard error, if it has one. `decimals` applies to all but money."""
        value, error = self.of(value, unit), self.of(error, unit)
        if error > 1e-9 * abs(value):
            return quantities.estimate(value, error, unit, lang)
        if self == AS_GIVEN or not _power_of_money(unit) or not math.isfinite(value):
            return quantities.show(value, unit, lang, decimals)
        # A small amount keeps two digits, so that it is not read as none.
        if 1e-4 < abs(value) < 0.5 * 10.0**-self.decimals:
            return numbers.significant(value, lang, 2)
        return numbers.fixed(value, self.decimals, lang)


AS_GIVEN = Scale()


def scale_for(
    graph: Graph, values: Values, amounts: Amounts | None, divide: bool = True, alone: bool = False
) -> Scale:
    """The scale that suits the largest amount among these values.

    Without `divide` the amounts stay in the unit of the inputs, and only lose their cents. They
    are shown `alone` if no other node of the graph appears beside them.
    """
    sizes = [0.0]
    for name, value in values:
        node = node_of(graph, name)
        if value is not None and not node.is_setting and is_money(node.unit):
            sizes.append(float(np.max(np.abs(value), initial=0.0, where=np.isfinite(value))))
    size, divisor, multiple = max(sizes), 1, amounts.multiple if amounts else 1
    shown = (node_of(graph, name) for name, _ in values) if alone else graph.nodes.values()
    if divide and size >= 10**MOST_DIGITS and _state_their_units(shown):
        while size >= divisor * 10**MOST_DIGITS and 1000 * divisor * multiple <= LARGEST_MULTIPLE:
            divisor *= 1000
    if shows_cents(size, amounts):
        return AS_GIVEN
    return Scale(divisor, 0 if size / divisor >= 10 ** (MOST_DIGITS - 1) else 1)


def results_scale(graph: Graph, values: Mapping[str, Any], amounts: Amounts | None) -> Scale:
    """By the model's outputs, so that each picture and page of a case has the scale of `run`."""
    return scale_for(graph, [(name, values.get(name)) for name in graph.outputs], amounts)


def movement(amount: float, unit: Unit | None, scale: Scale, lang: str) -> str:
    """A change with its sign, to the digits of the figure itself. What rounding leaves is none."""
    if not math.isfinite(amount):
        return quantities.NO_VALUE
    size = abs(amount) if abs(amount) > 1e-9 else 0.0
    if not size:
        return "0"
    sign = "+" if amount > 0 else "−"
    if in_percent(unit):
        return sign + quantities.change_size(size, unit, lang, None)
    if is_money(unit) and (shown := round(scale.of(size, unit), scale.decimals)):
        return sign + numbers.fixed(shown, scale.decimals, lang)
    return sign + scale.show(size, unit, lang)


def marked(text: str, graph: Graph, name: str, value: float) -> str:
    return f"{BELOW} {text}" if _is_below(graph, name, value) else text


def below_limits(graph: Graph, values: Values) -> list[str]:
    """The nodes of which one of these values is below the limit."""
    limited = ((whole_name(name), x) for name, x in values if x is not None)
    below = (
        name
        for name, value in limited
        if name in graph.layout.limits
        and any(_is_below(graph, name, x) for x in np.ravel(value).tolist())
    )
    return list(dict.fromkeys(below))


def legend(graph: Graph, values: Values, scale: Scale, lang: str) -> list[str]:
    """One line for each limit that is missed, which says what the mark means."""
    lines = (
        f"{BELOW} {graph.nodes[name].title(lang)}: {limit_text(graph, name, scale, lang)}"
        for name in below_limits(graph, values)
    )
    return list(dict.fromkeys(lines))


def limit_text(graph: Graph, name: str, scale: Scale, lang: str) -> str:
    unit = graph.nodes[name].unit
    limit = scale.of(graph.layout.limits[name], unit)
    return say(lang, "caption.below_limit", value_text(limit, unit, lang))


def is_money(unit: Unit | None) -> bool:
    return _power_of_money(unit) == 1


def _is_below(graph: Graph, name: str, value: float) -> bool:
    """An amount that is shown as its limit is not below it, for a search ends only that near."""
    limited = whole_name(name) in graph.layout.limits
    slack = HALF_A_CENT if limited and is_money(node_of(graph, name).unit) else 0.0
    return graph.layout.is_below_limit(name, value + slack)


def _power_of_money(unit: Unit | None) -> float:
    return float(dict(unit.dimension.powers).get("money", 0)) if unit else 0.0


def _state_their_units(nodes: Iterable[Node]) -> bool:
    """A node without a unit may be an amount, which would stand undivided among the others."""
    return all(node.unit or node.is_setting or node.choices for node in nodes)
