"""`diff --in-order`: a change in the steps that the model declares, each revalued in full."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from solvgraph.errors import InputError, SolvgraphError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.layout import LayoutStep
from solvgraph.language.language_files import LANGUAGES
from solvgraph.language.messages import Message, joined, say
from solvgraph.language.wording import Wording
from solvgraph.progress import tracked
from solvgraph.solver.basis.result_basis import basis_of, joint_basis
from solvgraph.solver.run import run
from solvgraph.solver.steering.answer import Answer, Record
from solvgraph.solver.steering.comparable import on_one_model, require_comparable
from solvgraph.solver.steering.figures import require_single
from solvgraph.solver.steering.table_steps import same_rows
from solvgraph.warning import collected, warn


@dataclass(frozen=True)
class ChangeStep:
    title: str
    value: float
    """After this step."""
    change: float


@dataclass(frozen=True, eq=False)
class ChangeInSteps(Answer):
    of: str
    old: float
    new: float
    change: float
    steps: tuple[ChangeStep, ...]
    """The last one ends on the new case, so they add up to the change."""

    def _records(self) -> list[Record]:
        old = {"title": Message("steering.old"), "value": self.old, "change": None}
        new = {"title": Message("steering.new"), "value": self.new, "change": self.change}
        return [old, *map(asdict, self.steps), new]


def change_in_steps(old: Case, new: Case, figures: tuple[str, ...]) -> dict[str, ChangeInSteps]:
    """The steps of each figure. One that ends on a case without a result joins the next."""
    if not new.model.layout.order_of_change:
        raise InputError.of("no_order_of_change", model=new.model.name)
    for name in figures:
        require_single(new.graph, name)
    require_comparable(old, new, figures)
    first, last = run(old, figures), run(new, figures)
    bases = [basis_of(old, figures), basis_of(new, figures)]
    for name in figures:
        old, new = on_one_model(old, new, name)
    reached = list(_reached(old, new, figures, first, last))
    basis = replace(joint_basis(bases), earlier=bases[0].about)

    def split(name: str) -> ChangeInSteps:
        levels = [first[name], *(values[name] for _, values in reached)]
        steps = (ChangeStep(t, levels[n], levels[n] - levels[n - 1]) for n, t in numbered)
        change = last[name] - first[name]
        return ChangeInSteps(
            name, first[name], last[name], change, tuple(steps), _graph=new.graph, _basis=basis
        )

    numbered = list(enumerate((title for title, _ in reached), 1))
    return {name: split(name) for name in figures}


def _reached(
    old: Case,
    new: Case,
    figures: tuple[str, ...],
    first: Mapping[str, Any],
    last: Mapping[str, Any],
) -> Iterator[tuple[str, Mapping[str, Any]]]:
    """Each step's title, and the figures after it."""
    *steps, final = _all_steps(old, new)
    dated = next((each for each in steps if _takes_dates(new, each)), final)
    dated = dated if _takes_dates(new, dated) else (*steps, final)[0]
    case, values, waiting = old, first, list[LayoutStep]()
    for step in tracked("attribution", steps):
        waiting.append(step)
        try:
            # A case on the way is no one's, and what it would warn of concerns no one.
            with collected():
                after = _after(case, new, _as_one(waiting), dated in waiting)
                values = values if after is case else run(after, figures)
        except SolvgraphError as error:
            title = _title([step])
            warn(Message("warnings.step_joins_next", title=title, cause=error.problems[0].reason))
            continue
        yield _title(waiting), values
        case, waiting = after, []
    yield _title([*waiting, final]), last


def _all_steps(old: Case, new: Case) -> list[LayoutStep]:
    """Those of the model, and one more if an input differs that none of them takes."""
    steps, nodes = new.model.layout.order_of_change, new.model.nodes
    whole = {name for step in steps for name in step.inputs if not nodes[name].table}
    moved = {name for step in steps for name in (*step.inputs, *step.follow) if nodes[name].table}
    names = (*old.given, *new.given, *(nodes[name].table or "" for name in sorted(moved)))
    left = (name for name in dict.fromkeys(names) if (nodes[name].table or name) not in whole)
    if rest := tuple(name for name in left if _differs(old, new, name)):
        title = Wording.of(**{lang: say(lang, "steering.other_inputs") for lang in LANGUAGES})
        return [*steps, LayoutStep(title, rest)]
    return list(steps)


def _differs(old: Case, new: Case, name: str) -> bool:
    if name in new.model.tables:
        return not old.data.records[name].same_as(new.data.records[name])
    if name not in old.given and name not in new.given:
        return False
    before, after = (_stated(case, name) for case in (old, new))
    return repr(before) != repr(after)


def _stated(case: Case, name: str) -> Any:
    """An input's value in a form that can be compared. None if it has none of its own."""
    node = case.graph.nodes[name]
    has_value = name in case.values or (node.default is not None and name not in case.graph.absent)
    return np.asarray(case.written(name, case.value(name)), object).tolist() if has_value else None


def _takes_dates(case: Case, step: LayoutStep) -> bool:
    """Whether it brings a table whose dates count from the day of the case."""
    columns = (case.model.tables.get(name, {}).values() for name in step.inputs)
    return any(node.type in ("date", "date_or_years") for own in columns for node in own)


def _title(steps: Sequence[LayoutStep]) -> str:
    return joined((step.title for step in steps), " + ")


def _as_one(steps: Sequence[LayoutStep]) -> LayoutStep:
    """Nothing needs to follow in steps that are joined, as a later one may bring its value."""
    if len(steps) == 1:
        return steps[0]
    inputs = tuple(name for step in steps for name in step.inputs)
    per = {column: node for step in steps for column, node in step.per.items()}
    return LayoutStep(steps[0].title, inputs, per)


def _after(case: Case, new: Case, step: LayoutStep, takes_date: bool) -> Case:
    """The case after one step. It is the same object if nothing has changed."""
    nodes = new.model.nodes
    whole = [name for name in step.inputs if not nodes[name].table]
    whole += [name for name in (*case.given, *new.given) if nodes[name].table in whole]
    columns = [n for n in step.inputs if nodes[n].table and nodes[n].table not in whole]
    cells = {name: _new_cells(case, new, nodes[name], step.per.get(name)) for name in columns}
    cells = {name: each for name, each in cells.items() if each is not None}
    about = replace(case.about, date=new.about.date) if takes_date else case.about
    if about == case.about and not cells and not any(_differs(case, new, n) for n in whole):
        return case
    given = {name: each for name, each in case.given.items() if name not in whole}
    given |= {name: new.given[name] for name in whole if name in new.given}
    after = replace(case, about=about).remade(given).changed(cells)
    return _followed(case, after, step) if step.follow else after


def _new_cells(case: Case, new: Case, column: Node, per: str | None) -> Any:
    """A column with the new cells in the rows that both tables have. None if none changes."""
    name, table = column.name, column.table or ""
    if name not in case.values or name not in new.values:
        return None
    rows = same_rows(new, case, table)

    def matched(values: Any, gap: Any = np.nan) -> Any:
        return np.append(values, gap)[rows]

    if column.is_data:
        before = case.written(name, case.values[name])
        after = matched(new.written(name, new.values[name]), None)
        pairs = zip(case.data.labels[table], before.tolist(), after.tolist(), strict=True)
        changed = {row: now for row, was, now in pairs if now is not None and now == now != was}
        own = case.given[name].value if name in case.given else {}
        return {**own, **changed} if changed and isinstance(own, dict) else None
    before, after = case.values[name], matched(new.values[name])
    if per:
        with np.errstate(all="ignore"):
            after = after * (run(case, (per,))[per] / matched(run(new, (per,))[per]))
    after = np.where(np.isfinite(after), after, before)
    return None if np.array_equal(before, after, equal_nan=True) else after


def _followed(before: Case, after: Case, step: LayoutStep) -> Case:
    """The case in which each following input has gained what its node gains from the hold."""
    follow = {name: node for name, node in step.follow.items() if after.graph.nodes[name].is_input}

    def held_as_in(case: Case) -> Mapping[str, Any]:
        return run(after.changed(dict(run(case, step.hold))), tuple(follow.values()))

    # Held at their own values, the nodes change nothing, and both runs share one program.
    kept, free = held_as_in(before), held_as_in(after)
    return after.changed({n: after.value(n) + kept[x] - free[x] for n, x in follow.items()})
