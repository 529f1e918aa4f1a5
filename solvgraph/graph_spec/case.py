"""A case: a specialised graph together with the values that a user gave."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from solvgraph.errors import InputError, Place, Problem
from solvgraph.graph_spec.about import NOBODY, About
from solvgraph.graph_spec.company import model_for
from solvgraph.graph_spec.dates import date_of
from solvgraph.graph_spec.forms import FormCell
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.missing import Gaps, MissingFigures
from solvgraph.graph_spec.settling import Shaping, date_for_years, settled, with_case_date
from solvgraph.graph_spec.tables.moving_groups import with_moving_groups
from solvgraph.graph_spec.tables.table_data import TableData, table_data
from solvgraph.graph_spec.tables.table_stages import needs_of
from solvgraph.graph_spec.text_codes import coded
from solvgraph.graph_spec.values import Floats, Given, checked_array, checked_number
from solvgraph.language.messages import Message


@dataclass(frozen=True)
class Sampling:
    """How random paths are drawn and where they run."""

    paths: int | None = None
    seed: int = 0
    method: str = "plain"
    scenarios: Mapping[str, Floats] | None = None
    """Values of random nodes, one row a path, that take the place of draws."""
    cluster: str | None = None


@dataclass(frozen=True)
class Case:
    model: Graph
    """The graph as it was loaded, with the defaults that this case may use."""
    graph: Graph
    """The same, specialised for this case."""
    given: Mapping[str, Given]
    """Inputs and pins, as they came in."""
    values: Mapping[str, float | Floats]
    """The given numbers in the shape of their nodes, with all columns and their hidden leaves."""
    sampling: Sampling = field(default_factory=Sampling)
    about: About = NOBODY
    blanks: Mapping[str, Place] = field(default_factory=dict)
    """Where a company's file has left inputs empty."""
    printed: Mapping[FormCell, Given] = field(default_factory=dict)
    """What the forms of this case state in the cells that the model computes."""
    data: TableData = field(default_factory=TableData)
    evaluator: "Evaluator | None" = None

    def value(self, name: str) -> Any:
        """The value of an input or pinned node."""
        if name in self.graph.absent:
            self.require((name,))
        return self.values[name] if name in self.values else default_value(self.graph, name)

    def number(self, name: str) -> Any:
        """The same, with the code of a choice in place of its text."""
        return (
            coded(value, self.data.codes.__getitem__)
            if isinstance(value := self.value(name), str)
            else value
        )

    def written(self, name: str, value: Any) -> Any:
        """A node's value as a user is given it: with texts or dates for their numbers."""
        node = self.graph.nodes[name]
        if node.type not in ("text", "date") or node.is_setting or value is None:
            return value
        numbers, positions = np.unique(value, return_inverse=True)
        texts = self.data.apart[name].words if name in self.data.apart else self.data.texts
        read = date_of if node.type == "date" else lambda code: texts[int(code)]
        cells = [None if math.isnan(each) else read(each) for each in numbers.tolist()]
        return (
            np.array(cells, object)[positions].reshape(np.shape(value)) if node.axes else cells[0]
        )

    def restated(self, name: str, value: Any) -> Any:
        """A node's value in the form in which any other case can be given it."""
        if name in self.data.records:
            return self.data.records[name]
        return self.written(name, value) if self.graph.nodes[name].type == "text" else value

    def require(self, names: Iterable[str], unless: Iterable[str] = ()) -> None:
        """Raise if these nodes need figures that the company has not given, but for `unless`."""
        if gaps := self.lacking(names, unless):
            if not any(node.required for node, _ in gaps):
                raise InputError(*(Problem("no_table", None, n.name, name=n.name) for n, _ in gaps))
            raise MissingFigures.listing({self.company_name: gaps})

    def lacking(self, names: Iterable[str], unless: Iterable[str] = ()) -> Gaps:
        excused = {*unless, *self.values}
        missing = (name for name in self.graph.missing(names) if name not in excused)
        return [(self.graph.nodes[name], self.blanks.get(name)) for name in missing]

    @property
    def company_name(self) -> str:
        return self.about.company or Message("phrases.the_company")

    def remade(self, given: Mapping[str, Given], model: Graph | None = None) -> "Case":
        """The same company's case with these values alone, on this model or an extension of it."""
        return make_case(
            model or self.model, given, self.sampling, self.about, self.blanks, self.evaluator
        )

    def changed(self, values: Mapping[str, Any]) -> "Case":
        """The same case with other values for some inputs or nodes."""
        given = {name: Given(value) for name, value in values.items()}
        return self.remade({**self.given, **given})

    def freed(self, names: Collection[str]) -> "Case":
        """The case for inputs whose values come later: any valid number settles the graph."""
        needs = needs_of(self.model)
        nodes = [self.model.nodes[name] for name in names]
        for node in nodes:
            if node.is_data and node.table:
                raise InputError.of("cannot_vary_text", None, node.name)
        if needs:
            # A column has its cells, and what an axis is measured on must keep its value.
            unset = (n for n in nodes if n.default is None and n.name not in self.values)
            kept = needs.shaping.difference(n.name for n in unset)
            nodes = [n for n in nodes if n.name not in kept and (not n.table or n.formula)]
        case = self.changed({n.name: n.minimum or min(n.maximum or 0.0, 0.0) for n in nodes})
        return case.moving(names)

    def moving(self, names: Iterable[str]) -> "Case":
        """The case whose graph stays right where these inputs move rows between groups."""
        return self.on(with_moving_groups(self.graph, frozenset(names)))

    def on(self, graph: Graph) -> "Case":
        """The same values on a rewritten form of the specialised graph."""
        return replace(self, graph=graph)


Evaluator = Callable[[Case, tuple[str, ...]], Mapping[str, Any]]
"""Gives the values of some nodes, with NaN where there is none. The solver has one."""


def make_case(
    model: Graph,
    given: Mapping[str, Given],
    sampling: Sampling | None = None,
    about: About = NOBODY,
    blanks: Mapping[str, Place] | None = None,
    evaluator: Evaluator | None = None,
) -> Case:
    """Check the values, all at once. A value for a computed node pins it.

    Without an `evaluator`, the axes that follow computed values are left open.
    """
    model, absent = model_for(model, about), frozenset[str]()
    if about.company is not None or model.forms.given:
        absent = frozenset(n for n, x in model.inputs.items() if x.required and n not in given)
    if (needs := needs_of(model)) is None:
        graph, values = settled(model, given, absent)
        return Case(model, graph, given, values, sampling or Sampling(), about, blanks or {})
    inputs = with_case_date(model, given, about.date)
    unset = (name for name in model.tables if model.nodes[name].default is None)
    absent = absent.union(unset).difference(inputs)
    shaping = Shaping(
        model,
        {n: x for n, x in inputs.items() if n in needs.shaping},
        absent,
        date_for_years(model, inputs, about.date),
    )
    data = _table_data(shaping, evaluator)
    graph, values = settled(model, inputs, absent, data)
    return Case(
        model,
        graph,
        given,
        values,
        sampling or Sampling(),
        about,
        blanks or {},
        {},
        data,
        evaluator,
    )


@lru_cache(maxsize=4)
def _table_data(shaping: Shaping, evaluator: Evaluator | None) -> TableData:
    model, given = shaping.model, shaping.given
    needs = needs_of(model)
    assert needs is not None

    def evaluate(data: TableData, names: tuple[str, ...]) -> tuple[Graph, dict[str, Any]]:
        graph, values = settled(needs.model, given, shaping.absent, data)
        case = Case(needs.model, graph, given, values, data=data)
        known = [name for name in dict.fromkeys(names) if not graph.missing((name,))]
        found = {name: case.number(name) for name in known if graph.nodes[name].formula is None}
        if evaluator and (computed := tuple(name for name in known if name not in found)):
            found |= evaluator(case, computed)
        return graph, found

    changed = frozenset(name for name in given if model.nodes[name].table)
    return table_data(needs, shaping.records(), shaping.texts(), changed, shaping.date, evaluate)


@lru_cache(maxsize=4096)
def default_value(graph: Graph, name: str) -> Any:
    """An input's default in a specialised graph."""
    node = graph.nodes[name]
    if node.is_setting:
        return node.default
    if node.default is None:
        raise InputError.of("no_value", None, name)
    if node.type == "text":
        node = replace(node, default=coded(node.default, graph.texts.index))
    if not node.axes:
        return checked_number(node, node.default, node.place)
    moved = [axis for axis in map(graph.axis, node.axes) if axis.relabelled]
    if moved and not isinstance(node.default, float):
        raise InputError.of(
            "default_for_other_labels",
            None,
            name,
            labels=moved[0].labels_from,
            axis=moved[0].name,
        )
    return checked_array(graph, node, Given(node.default, node.place))
