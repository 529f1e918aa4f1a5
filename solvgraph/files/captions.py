"""The words that say whose figures a result holds and what it rests on, in English and German."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from solvgraph.graph_spec.about import About, Amounts
from solvgraph.graph_spec.graph import Graph, Node
from solvgraph.graph_spec.wording import Wording
from solvgraph.solver.basis import Basis
from solvgraph.solver.unused import Reason

MOST_NAMES = 8
"""More defaults than this are counted by group, and a warning names no more."""

_WORDS = {
    "date": Wording("as of {0:%Y-%m-%d}", "Stichtag {0:%d.%m.%Y}"),
    "earlier": Wording("against {0:%Y-%m-%d}", "gegenüber {0:%d.%m.%Y}"),
    "amounts": Wording("Amounts in {0}", "Beträge in {0}"),
    "own_unit": Wording("the inputs' unit", "der Einheit der Eingaben"),
    "times_own_unit": Wording("{0}s of the inputs' unit", "{0} der Eingabeeinheit"),
    "whole_units": Wording("whole units of currency", "ganzen Währungseinheiten"),
    "example": Wording(
        "Figures of the model's example company", "Zahlen des Beispielunternehmens des Modells"
    ),
    "partly_example": Wording(
        "Partly figures of the model's example company",
        "Zum Teil Zahlen des Beispielunternehmens des Modells",
    ),
    "on_example": Wording("with the example's figures", "mit Zahlen des Beispiels"),
    "mixed": Wording(
        "Your amounts are mixed with those of the model's example company, so this is no "
        "company's result. The example's: {0}.",
        "Ihre Beträge sind mit denen des Beispielunternehmens vermischt, dies ist also das "
        "Ergebnis keines Unternehmens. Aus dem Beispiel: {0}.",
    ),
    "pins": Wording(
        "Pinned at a given value, not computed: {0}", "Festgehalten statt berechnet: {0}"
    ),
    "unused": Wording(
        "Given, but not in use: {0} ({1})", "Angegeben, aber nicht verwendet: {0} ({1})"
    ),
    "example_figures": Wording("The example company's figures: {0}", "Zahlen des Beispiels: {0}"),
    "defaults": Wording(
        "Left at the model's defaults: {0}", "Vorgabewerte des Modells verwendet: {0}"
    ),
    "by_group": Wording("{0} inputs in the groups {1}", "{0} Eingaben in den Gruppen {1}"),
    "more": Wording("{0} and {1} more", "{0} und {1} weitere"),
    "limit": Wording("Limit {0}", "Grenze {0}"),
    "below_limit": Wording("below the limit of {0}", "unter der Grenze von {0}"),
}
_MULTIPLES = {
    10**3: Wording("thousand", "Tsd."),
    10**6: Wording("million", "Mio."),
    10**9: Wording("billion", "Mrd."),
    10**12: Wording("trillion", "Bio."),
}


@dataclass(frozen=True)
class Caption:
    """Each part is empty where there is nothing to say."""

    heading: str
    """The company, the date and the unit of amounts, in one line."""
    warning: str
    """That the user's amounts are mixed with the example's."""
    pins: str
    unused: tuple[str, ...]
    """The inputs that were given in vain, one line for each reason."""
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
        about.company or (examples and say("example" if whole else "partly_example", lang)),
        about.date and say("date", lang, about.date),
        earlier not in (None, about.date) and say("earlier", lang, earlier),
        (about.amounts or divisor > 1) and amounts_text(about.amounts, lang, divisor),
    )
    unused = []
    for reason in dict.fromkeys(basis.unused.values()):
        names = (named(name) for name, each in basis.unused.items() if each == reason)
        why = reason.de if lang == "de" and isinstance(reason, Reason) else reason
        unused.append(say("unused", lang, ", ".join(names), why))
    others = [name for name in basis.defaults if name not in basis.example_figures]
    # The heading says so where all are the example's. Otherwise each one matters.
    listed = _in_brief(basis.example_figures, graph, lang, named) if whole else ", ".join(examples)
    defaults = {"example_figures": listed, "defaults": _in_brief(others, graph, lang, named)}
    return Caption(
        " · ".join(part for part in heading if isinstance(part, str) and part),
        say("mixed", lang, _first_of(examples, lang)) if basis.mixed else "",
        say("pins", lang, ", ".join(map(named, basis.pins))) if basis.pins else "",
        tuple(unused),
        tuple(say(key, lang, text) for key, text in defaults.items() if text),
    )


def amounts_text(amounts: Amounts | None, lang: str, divisor: int = 1) -> str:
    """Such as "Amounts in EUR million", for amounts that are shown divided by `divisor`."""
    return say("amounts", lang, unit_text(amounts, lang, divisor))


def unit_text(amounts: Amounts | None, lang: str, divisor: int = 1) -> str:
    multiple = divisor * (amounts.multiple if amounts else 1)
    word = _MULTIPLES[multiple].text(lang) if multiple in _MULTIPLES else f"× {multiple}"
    if amounts is None:
        return say("times_own_unit", lang, word) if multiple > 1 else say("own_unit", lang)
    if multiple == 1:
        return amounts.currency or say("whole_units", lang)
    if amounts.currency is None:
        return word if lang == "de" else f"{word}s"
    return f"{word} {amounts.currency}" if lang == "de" else f"{amounts.currency} {word}"


def shows_cents(largest: float, amounts: Amounts | None) -> bool:
    """Whether amounts up to this size are small enough to be shown to two decimals."""
    return largest < (1e5 if amounts else 1e6)


def notes_on(names: Iterable[str], graph: Graph, lang: str) -> dict[str, str]:
    """What the model says of moving these inputs, or elements of them."""
    notes, moved = graph.layout.notes, {name.partition("[")[0] for name in names}
    return {name: note.text(lang) for name, note in notes.items() if name in moved}


def source_of(described: Graph | Node, about: About) -> str | None:
    """A model's or a node's source, unless it leads a named company to the example's figures."""
    nodes = described.inputs.values() if isinstance(described, Graph) else [described]
    return None if about.company and any(map(_is_company_figure, nodes)) else described.source


def say(key: str, lang: str, *parts: object) -> str:
    return _WORDS[key].text(lang).format(*parts)


def _is_company_figure(node: Node) -> bool:
    return node.required and node.stated_in is None


def _first_of(texts: Sequence[str], lang: str) -> str:
    first, rest = ", ".join(texts[:MOST_NAMES]), len(texts) - MOST_NAMES
    return say("more", lang, first, rest) if rest > 0 else first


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
        return _first_of(loose, lang)
    grouped = say("by_group", lang, counts.total(), ", ".join(parts))
    return "; ".join(filter(None, (_first_of(loose, lang), grouped)))
