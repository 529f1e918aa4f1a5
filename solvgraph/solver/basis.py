"""What a result rests on, which every table, page, picture and workbook states beside it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import Case
from solvgraph.solver.result import defaults_used


@dataclass(frozen=True)
class Basis:
    about: About
    defaults: tuple[str, ...] = ()
    """The inputs behind the result that were left at the model's defaults."""
    example_figures: tuple[str, ...] = ()
    """The inputs behind it that have the example company's values, given or not."""
    mixed: bool = False
    """Some amounts are the user's, and others the example company's."""
    pins: tuple[str, ...] = ()
    """The computed nodes that are held at a value."""
    unused: Mapping[str, str] = field(default_factory=dict)
    """The inputs that were given but are not in use, each with the reason."""


def basis_of(case: Case, outputs: tuple[str, ...]) -> Basis:
    defaults = defaults_used(case, outputs)
    nodes = case.model.nodes
    return Basis(
        case.about,
        defaults,
        example_figures=tuple(name for name in defaults if nodes[name].example),
        pins=tuple(name for name in case.given if not nodes[name].is_input),
    )
