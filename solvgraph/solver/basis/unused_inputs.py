"""Inputs that a user gave but that no result uses, and why."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial

from solvgraph.errors import InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, Node, label_text
from solvgraph.graph_spec.tree import calls, references
from solvgraph.language.language_files import ENGLISH
from solvgraph.language.messages import Message, joined
from solvgraph.language.wording import Wording
from solvgraph.nodes import operators as op
from solvgraph.solver.basis.example_figures import at_default


@dataclass(frozen=True, eq=False, repr=False)
class Unused(Mapping[str, str]):
    """The reason for each. Finding one can mean trying other choices, so it waits until read."""

    names: Collection[str] = ()
    reason: Callable[[str], str] = str
    _known: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        if name in self.names and name not in self._known:
            self._known[name] = self.reason(name)
        return self._known[name]

    def __contains__(self, name: object) -> bool:
        return name in self.names

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)


def unused_inputs(
    case: Case,
    outputs: tuple[str, ...],
    varied: Collection[str] = (),
    supplied: Collection[str] = (),
) -> Unused:
    """An input counts as used if the model's own outputs need it, whichever were asked for.

    One that is given at its default, as in a template, is not worth a word.
    """
    used = _in_use(case.graph, outputs)
    names = [
        name
        for name in case.given
        if name in case.model.inputs and name not in used and name not in varied
        if name in supplied or not at_default(case, name)
    ]
    return Unused(names, partial(_reason, case, used))


@lru_cache(maxsize=64)
def _in_use(graph: Graph, outputs: tuple[str, ...]) -> set[str]:
    # Asking for every node, as `run --all` does, puts no input to use that a choice has cut off.
    asked = outputs if len(outputs) < len(graph.nodes) / 2 else ()
    used = graph.needed_for((*asked, *graph.outputs, *graph.optional))
    checks = (c for c in graph.checks.values() if c.always or used.intersection(c.guards))
    return used | graph.needed_for(name for check in checks for name in references(check.formula))


def _reason(case: Case, used: set[str], name: str) -> str:
    cut_off = case.model.downstream([name]) - used
    states = {
        culprit: state
        for node in case.model.nodes.values()
        if node.name in used and cut_off.intersection(node.parents)
        for culprit, state in _cuts(case, node, cut_off)
    }
    if len(states) > 1:
        states = {n: x for n, x in states.items() if _alone_decides(case, n, name)} or states
    return joined(states.values()) if states else Message("reasons.not_needed")


def _alone_decides(case: Case, culprit: str, name: str) -> bool:
    """Whether another value of this one choice would put an input to use."""
    for choice in case.model.nodes[culprit].choices:
        with suppress(InputError):
            if name in _in_use(case.changed({culprit: choice}).graph, ()):
                return True
    return False


def _cuts(case: Case, node: Node, cut_off: set[str]) -> Iterator[tuple[str, str]]:
    """What keeps a node in use from reading those of its parents that are cut off."""
    if node.name in case.given:
        yield (
            node.name,
            Message("reasons.is_given" if node.is_input else "reasons.is_pinned", node.name),
        )
        return
    graph = case.graph
    for each in (each for formula in node.formulas for each in calls(formula)):
        if each.is_a(op.IF, op.AND, op.OR) and cut_off.intersection(references(each)):
            deciding = [name for name in references(each.args[0]) if graph.nodes[name].is_setting]
            for name in sorted(graph.needed_for(deciding) - cut_off):
                if name in graph.inputs and not graph.nodes[name].axes:
                    yield name, _state(graph.nodes[name])


def _state(setting: Node) -> str:
    if isinstance(setting.default, bool):
        return Message("reasons.is_on" if setting.default else "reasons.is_off", setting.name)
    # The English text is what programs see, and names the choice as they would give it.
    word = label_text(setting.default)
    titles = dict(setting.titles[word].texts) if word in setting.titles else {}
    return Message("reasons.is_set_to", setting.name, Wording.of(**titles | {ENGLISH: word}))
