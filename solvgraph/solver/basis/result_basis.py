"""What a result rests on, which every table, page, picture and workbook states beside it."""

import datetime
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from solvgraph.graph_spec.about import About
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Published
from solvgraph.solver.basis.example_figures import at_default, example_figures, is_mixed
from solvgraph.solver.basis.unused_inputs import Unused, unused_inputs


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
    earlier: About | None = None
    """Of the old case, where the result compares two."""
    is_example: bool = False
    """It has figures of the example company, and no amount of the user's."""
    published: frozenset[str] = frozenset()
    """The inputs that a published file has brought along."""

    def fields(self) -> dict[str, Any]:
        """As a command's JSON has it."""
        earlier = self.earlier and _about_fields(self.earlier)
        return {
            **_about_fields(self.about),
            **({"old_about": earlier} if earlier else {}),
            "example_figures": self.example_figures,
            "pins": self.pins,
            "unused": dict(self.unused),
            "defaults": self.defaults,
        }


class Based:
    """The attributes by which every kind of result says what it rests on."""

    if TYPE_CHECKING:

        @property
        def _basis(self) -> Basis: ...

    @property
    def company(self) -> str | None:
        return self._basis.about.company or None

    @property
    def date(self) -> datetime.date | None:
        return self._basis.about.date

    @property
    def amounts(self) -> str | None:
        """The unit of all amounts, such as "EUR thousand"."""
        return str(amounts) if (amounts := self._basis.about.amounts) else None

    @property
    def defaults(self) -> tuple[str, ...]:
        """The inputs behind it that were left at the model's defaults."""
        return self._basis.defaults

    @property
    def example_figures(self) -> tuple[str, ...]:
        """The inputs behind it that have the example company's values, given or not."""
        return self._basis.example_figures

    @property
    def pins(self) -> tuple[str, ...]:
        """The computed nodes that are held at a value."""
        return self._basis.pins

    @property
    def unused(self) -> dict[str, str]:
        """The inputs that were given but are not in use, each with the reason."""
        return {name: str(reason) for name, reason in self._basis.unused.items()}


def basis_of(
    case: Case,
    outputs: tuple[str, ...],
    varied: Collection[str] = (),
    supplied: Collection[str] = (),
) -> Basis:
    """A search sets the `varied` nodes, and the user has `supplied` inputs apart from the case."""
    nodes, apart = case.model.nodes, {*varied, *supplied}
    examples = example_figures(case, outputs, apart)
    own = (*supplied, *(n for n in case.given if n not in varied and not at_default(case, n)))
    return Basis(
        case.about,
        tuple(name for name in defaults_used(case, outputs) if name not in apart),
        examples,
        is_mixed(case, outputs, varied, supplied),
        tuple(name for name in case.given if not nodes[name].is_input and name not in varied),
        unused_inputs(case, outputs, varied, supplied),
        is_example=bool(examples)
        and not any(
            nodes[n].is_input
            and (nodes[n].is_amount or (n in case.model.tables and nodes[n].example))
            for n in own
        ),
        published=frozenset(n for n, each in case.given.items() if isinstance(each, Published)),
    )


def joint_basis(bases: Sequence[Basis]) -> Basis:
    """Of a result from several cases. An input is unused only if none of them uses it."""

    def union(parts: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for part in parts for name in part))

    last = bases[-1]
    everywhere = [name for name in last.unused if all(name in each.unused for each in bases)]
    return replace(
        last,
        defaults=union(each.defaults for each in bases),
        example_figures=union(each.example_figures for each in bases),
        mixed=any(each.mixed for each in bases),
        is_example=all(each.is_example for each in bases),
        pins=union(each.pins for each in bases),
        unused=Unused(everywhere, last.unused.__getitem__),
    )


def defaults_used(case: Case, outputs: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(n for n in _with_defaults(case.model, case.graph, outputs) if n not in case.given)


@lru_cache(maxsize=64)
def _with_defaults(model: Graph, graph: Graph, outputs: tuple[str, ...]) -> tuple[str, ...]:
    """Choices count whenever the model names them, as a specialised formula no longer does."""
    specialised, named = graph.upstream(outputs), model.upstream(outputs)
    tables = graph.needed_for(outputs) & graph.tables.keys()
    in_formulas = {parent for node in model.nodes.values() for parent in node.parents}
    return tuple(
        name
        for name, node in model.inputs.items()
        if node.formula is None
        and not (node.required or node.table)
        and (
            name in specialised
            or name in tables
            or (
                node.is_setting
                and node.type != "table"
                and (name in named or name not in in_formulas)
            )
        )
    )


def _about_fields(about: About) -> dict[str, str]:
    return {key: str(value) for key, value in vars(about).items() if value}
