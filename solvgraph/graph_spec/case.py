"""A case: a specialised graph together with the values that a user gave."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from solvgraph.errors import InputError, Place, Problems
from solvgraph.graph_spec.about import NOBODY, About
from solvgraph.graph_spec.company import model_for
from solvgraph.graph_spec.forms import FormCell
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.missing import Gaps, MissingFigures
from solvgraph.graph_spec.specialise import specialise
from solvgraph.graph_spec.values import (
    Floats,
    Given,
    checked_array,
    checked_choice,
    checked_labels,
    checked_number,
)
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
    """The given numbers, checked and in the shape of their nodes."""
    sampling: Sampling = field(default_factory=Sampling)
    about: About = NOBODY
    blanks: Mapping[str, Place] = field(default_factory=dict)
    """Where a company's file has left inputs empty."""
    printed: Mapping[FormCell, Given] = field(default_factory=dict)
    """What the forms of this case state in the cells that the model computes."""

    def value(self, name: str) -> Any:
        """The value of an input or pinned node."""
        if name in self.graph.absent:
            self.require((name,))
        return self.values[name] if name in self.values else default_value(self.graph, name)

    def require(self, names: Iterable[str], unless: Iterable[str] = ()) -> None:
        """Raise if these nodes need figures that the company has not given, but for `unless`."""
        if gaps := self.lacking(names, unless):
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
        return make_case(model or self.model, given, self.sampling, self.about, self.blanks)

    def changed(self, values: Mapping[str, Any]) -> "Case":
        """The same case with other values for some inputs or nodes."""
        given = {name: Given(value) for name, value in values.items()}
        return self.remade({**self.given, **given})

    def freed(self, names: Iterable[str]) -> "Case":
        """The case for inputs whose values come later: any valid number settles the graph."""
        nodes = map(self.model.nodes.__getitem__, names)
        return self.changed({n.name: n.minimum or min(n.maximum or 0.0, 0.0) for n in nodes})

    def on(self, graph: Graph) -> "Case":
        """The same values on a rewritten form of the specialised graph."""
        return replace(self, graph=graph)


def make_case(
    model: Graph,
    given: Mapping[str, Given],
    sampling: Sampling | None = None,
    about: About = NOBODY,
    blanks: Mapping[str, Place] | None = None,
) -> Case:
    """Check the values, all at once. A value for a computed node pins it."""
    model, absent = model_for(model, about), frozenset[str]()
    if about.company is not None or model.forms.given:
        absent = frozenset(n for n, x in model.inputs.items() if x.required and n not in given)
    problems = Problems(InputError)
    settings, held, along_axes = [], [], []
    values: dict[str, float | Floats] = {}
    axes_known = True
    for name, each in given.items():
        node = model.nodes[name]
        try:
            if node.is_setting:
                settings.append((name, _setting(model, node, each)))
                continue
            if node.formula is not None:
                held.append(name)
            if node.axes:
                along_axes.append(name)
            else:
                values[name] = checked_number(node, each.value, each.place)
        except InputError as error:
            problems.extend(error)
            axes_known &= not (node.is_setting and not node.choices)
    try:
        graph = specialise(model, frozenset(settings), frozenset(held), absent)
    except InputError as error:
        problems.extend(error)
    else:
        for name in along_axes if axes_known else ():
            if absent and graph.missing((name,)):
                continue  # Its labels are missing, which is said where it is needed.
            with problems.at():
                values[name] = checked_array(graph, graph.nodes[name], given[name], longer=True)
    problems.raise_any()
    return Case(model, graph, given, values, sampling or Sampling(), about, blanks or {})


def _setting(model: Graph, node: Node, given: Given) -> Any:
    if not node.is_input:
        raise InputError.of("pinned_setting", given.place, node.name)
    if node.choices:
        return checked_choice(node, given.value, given.place)
    if node.axes:
        return checked_labels(node, given, model.axis(node.axes[0]).numeric)
    return checked_number(node, given.value, given.place)


@lru_cache(maxsize=4096)
def default_value(graph: Graph, name: str) -> Any:
    """An input's default in a specialised graph."""
    node = graph.nodes[name]
    if node.is_setting:
        return node.default
    if node.default is None:
        raise InputError.of("no_value", None, name)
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
