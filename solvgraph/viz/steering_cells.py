"""The figures of a steering result as text, on one scale."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from solvgraph.files.write.basis_words import unit_text
from solvgraph.graph_spec.about import Amounts
from solvgraph.graph_spec.elements import whole_name
from solvgraph.graph_spec.graph import Graph, label_title
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.diff import Attribution
from solvgraph.solver.steering.in_order import ChangeInSteps
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.sens import Sensitivity
from solvgraph.solver.steering.stress import StressTable
from solvgraph.solver.steering.sweep import Sweep
from solvgraph.viz import maths
from solvgraph.viz.explanation import Explanation
from solvgraph.viz.node_words import change_text, node_of, rate_text, title_of, word
from solvgraph.viz.scale import Scale, Values, is_money, marked, movement, scale_for


def figures_of(answer: Answer) -> Values:
    """The values of nodes that it shows."""
    match answer:
        case Sensitivity(of=str(name)):
            return [(name, answer.value)]
        case Sensitivity():
            return list(answer.value.items())
        case Attribution():
            return [(answer.of, answer.old), (answer.of, answer.new)]
        case ChangeInSteps():
            return [(answer.of, [answer.old, *(step.value for step in answer.steps)])]
        case StressTable():
            return [pair for own in (answer.base, *answer.cases.values()) for pair in own.items()]
        case Optimum():
            bound = [(each.node, [each.start, each.value]) for each in answer.constraints]
            return [
                (answer.of, [answer.start_objective, answer.objective]),
                *bound,
                *(answer.after or {}).items(),
            ]
        case Frontier():
            return [
                (answer.of, answer.objective),
                (answer.node, answer.values),
                *(answer.after or {}).items(),
            ]
        case Solution():
            return [*answer.start_values.items(), *answer.values.items()]
        case Sweep():
            return list(answer.values.items())
        case Explanation():
            return [(answer.node, answer.value)]
    return []


def moved_by(answer: Answer) -> Collection[str]:
    """The inputs that it moves while the others are held."""
    match answer:
        case Sensitivity():
            return [each.wrt for each in answer.ranking]
        case Optimum() | Frontier() | Solution():
            return answer.optimum
        case Sweep():
            return answer.vary
        case Attribution():
            return answer.contributions
        case StressTable():
            return answer._moved
    return ()


def leading_figure(table: StressTable) -> str:
    """The figure whose change a stress table shows: the model's chief one, or else the first."""
    return next(name for name in (*table._graph.layout.tornado, *table.base) if name in table.base)


def compared_figures(answer: Optimum | Frontier, lang: str) -> Iterator[tuple[str, list[str]]]:
    """Each table that the model shows before and after a search: its title and its elements."""
    for table in answer._graph.layout.before_and_after:
        if names := [
            n for node in table.nodes for n in answer.after or () if whole_name(n) == node
        ]:
            yield table.title.text(lang) if table.title else "", names


def short_title(graph: Graph, name: str, among: Collection[str], lang: str) -> str:
    """Among the elements of one node, the labels are enough."""
    title, node = title_of(graph, name, lang), node_of(graph, name)
    alone = node.axes and all(node_of(graph, each) is node for each in among)
    return title.removeprefix(f"{node.title(lang)} [").removesuffix("]") if alone else title


def table_scale(answer: Answer) -> Scale:
    """Derivatives, formulas and inputs that a reader may type in again keep the inputs' unit."""
    graph, values = answer._graph, figures_of(answer)
    varied = () if isinstance(answer, Attribution | StressTable) else moved_by(answer)
    typed = any(is_money(node_of(graph, name).unit) for name in varied)
    divide = not (typed or isinstance(answer, Sensitivity | Explanation))
    if isinstance(answer, Attribution):
        values = [*values, *((name, x) for name, ends in answer.moves.items() for x in ends)]
    if isinstance(answer, Sensitivity):
        values = [*values, *((each.wrt, each.value) for each in answer.ranking)]
    return scale_for(graph, values, answer._basis.about.amounts, divide)


@dataclass(frozen=True)
class Cells:
    graph: Graph
    lang: str
    scale: Scale
    amounts: Amounts | None

    def words(self, *codes: str) -> list[str]:
        return [word(each, self.lang) for each in codes]

    def named(self, name: str) -> str:
        title = title_of(self.graph, name, self.lang)
        return name if title.replace(" [", "[") == name else f"{title} ({name})"

    def value(self, name: str, value: float, error: float | None = None) -> str:
        text = self.scale.show(value, node_of(self.graph, name).unit, self.lang, error or 0.0)
        return marked(text, self.graph, name, value)

    def precise(self, name: str, value: Any) -> str:
        """For inputs, which a reader may want to type in again."""
        node = node_of(self.graph, name)
        if node.choices:
            return label_title(node.titles, value, self.lang)
        return maths.value_text(self.scale.of(value, node.unit), node.unit, self.lang)

    def change(self, name: str, amount: float) -> str:
        node = node_of(self.graph, name)
        return change_text(self.scale.of(amount, node.unit), node, self.lang, 5)

    def difference(self, name: str, amount: float) -> str:
        """A change, which for money has the digits of the figures beside it."""
        unit = node_of(self.graph, name).unit
        if not is_money(unit):
            return self.change(name, amount)
        return ("+" if amount > 0 else "") + self.scale.show(amount, unit, self.lang, 0.0)

    def movement(self, name: str, amount: float) -> str:
        """A change to the digits of the figures beside it, as a board reads it."""
        return movement(amount, node_of(self.graph, name).unit, self.scale, self.lang)

    def price(self, slope: float, of: str, wrt: str) -> str:
        """A slope, between the units that are shown."""
        above, below = node_of(self.graph, of), node_of(self.graph, wrt)
        slope = self.scale.of(slope, above.unit) / self.scale.of(1.0, below.unit)
        stated = is_money(below.unit) and self.amounts and self.amounts.currency
        per = unit_text(self.amounts, self.lang, self.scale.divisor) if stated else None
        return rate_text(slope, above, below, self.lang, per)
