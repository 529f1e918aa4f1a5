"""The words that say whose figures a result holds and what it rests on."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from solvgraph.graph_spec.about import About, Amounts
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.language.language_files import section
from solvgraph.language.messages import listed, say
from solvgraph.solver.basis.result_basis import Basis

MOST_NAMES = 8
"""More defaults than this are counted by group, and a warning names no more."""


@dataclass(frozen=True)
class Caption:
    """Each part is empty where there is nothing to say."""

    heading: str
    """The company, the date and the unit of amounts, in one line."""
    warning: str
    """That the user's amounts are mixed with the example's."""
    pins: str
    unused: tuple[str, ...]
    """The inputs that were given in vain, by reason. A published file's do not count."""
    defaults: tuple[str, ...]
    """What the user left to the model."""

    @property
    def notices(self) -> tuple[str, ...]:
        return (self.pins, *self.unused) if self.pins else self.unused


def caption(
    basis: Basis, graph: Graph, lang: str, divisor: int = 1, named: Callable[[str], str] = str
) -> Caption:
    """For a result whose amounts are shown divided by `divisor`. `named` words a node's name."""
    about, examples = basis.about, [named(name) for name in basis.example_figures]
    whole = basis.is_example
    earlier = basis.earlier.date if basis.earlier else None
    heading = (
        about.company
        or (examples and say(lang, "caption.example" if whole else "caption.partly_example")),
        about.date and say(lang, "caption.date", about.date),
        earlier not in (None, about.date) and say(lang, "caption.earlier", earlier),
        (about.amounts or divisor > 1) and amounts_text(about.amounts, lang, divisor),
    )
    unused, in_vain = [], {n: basis.unused[n] for n in basis.unused if n not in basis.published}
    for reason in dict.fromkeys(in_vain.values()):
        names = (named(name) for name, each in in_vain.items() if each == reason)
        unused.append(say(lang, "caption.unused", ", ".join(names), reason))
    others = [name for name in basis.defaults if name not in basis.example_figures]
    # The heading says so where all are the example's. Otherwise each one matters.
    figures = _in_brief(basis.example_figures, graph, lang, named) if whole else ", ".join(examples)
    defaults = {"example_figures": figures, "defaults": _in_brief(others, graph, lang, named)}
    return Caption(
        " · ".join(part for part in heading if isinstance(part, str) and part),
        say(lang, "caption.mixed", listed(examples, MOST_NAMES).text(lang)) if basis.mixed else "",
        say(lang, "caption.pins", ", ".join(map(named, basis.pins))) if basis.pins else "",
        tuple(unused),
        tuple(say(lang, f"caption.{key}", text) for key, text in defaults.items() if text),
    )


def amounts_text(amounts: Amounts | None, lang: str, divisor: int = 1) -> str:
    """Such as "Amounts in EUR million", for amounts that are shown divided by `divisor`."""
    return say(lang, "caption.amounts", unit_text(amounts, lang, divisor))


def unit_text(amounts: Amounts | None, lang: str, divisor: int = 1) -> str:
    multiple = divisor * (amounts.multiple if amounts else 1)
    word = section(lang, "multiples").get(str(multiple), f"× {multiple}")
    if amounts is None:
        return (
            say(lang, "caption.times_own_unit", word)
            if multiple > 1
            else say(lang, "caption.own_unit")
        )
    if multiple == 1:
        return amounts.currency or say(lang, "caption.whole_units")
    if amounts.currency is None:
        return say(lang, "caption.multiple_alone", word)
    return say(lang, "caption.currency_and_multiple", amounts.currency, word)


def shows_cents(largest: float, amounts: Amounts | None) -> bool:
    """Whether amounts up to this size are small enough to be shown to two decimals."""
    return largest < (1e5 if amounts else 1e6)


def notes_on(names: Iterable[str], graph: Graph, lang: str) -> dict[str, str]:
    """What the model says of moving these inputs, or elements of them."""
    notes, moved = graph.layout.notes, {whole_name(name) for name in names}
    return {name: note.text(lang) for name, note in notes.items() if name in moved}


def source_of(described: Graph | Node, about: About, lang: str) -> str | None:
    """A model's or a node's source, unless it leads a named company to the example's figures."""
    nodes = described.inputs.values() if isinstance(described, Graph) else [described]
    hidden = about.company and any(map(_is_company_figure, nodes))
    return None if hidden or described.source is None else described.source.text(lang)


def _is_company_figure(node: Node) -> bool:
    return node.required and node.stated_in is None


def _in_brief(names: Sequence[str], graph: Graph, lang: str, named: Callable[[str], str]) -> str:
    """A few inputs by name, and many by the titles of their groups."""
    if len(names) <= MOST_NAMES:
        return ", ".join(map(named, names))
    groups = {name: graph.nodes[name].group for name in names}
    counts = Counter(group for group in groups.values() if group)
    parts = [
        f"{graph.groups[group].text(lang) if group in graph.groups else group} ({count})"
        for group, count in counts.items()
    ]
    loose = [named(name) for name, group in groups.items() if not group]
    if not parts:
        return listed(loose, MOST_NAMES).text(lang)
    grouped = say(lang, "caption.by_group", counts.total(), ", ".join(parts))
    return "; ".join(filter(None, (listed(loose, MOST_NAMES).text(lang), grouped)))
