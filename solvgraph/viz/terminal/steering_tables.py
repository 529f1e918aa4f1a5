"""The results of steering, laid out for the terminal."""

import math
from collections.abc import Sequence
from itertools import groupby, product
from typing import Any

import numpy as np
from rich.console import RenderableType

from solvgraph.files.write.basis_words import caption
from solvgraph.graph_spec.elements import elements
from solvgraph.graph_spec.graph import label_text, label_title
from solvgraph.language.messages import listed, say, translated
from solvgraph.solver.steering.answer import Answer
from solvgraph.solver.steering.diff import Attribution
from solvgraph.solver.steering.in_order import ChangeInSteps
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.sens import Effect, Sensitivity, second_derivatives
from solvgraph.solver.steering.stress import StressTable
from solvgraph.solver.steering.sweep import OK, Sweep
from solvgraph.viz.node_words import (
    change_text,
    figure_text,
    node_of,
    title_of,
    word,
)
from solvgraph.viz.scale import legend
from solvgraph.viz.steering_cells import figures_of, moved_by, table_scale
from solvgraph.viz.terminal.case_tables import steps_table, stress_table
from solvgraph.viz.terminal.console import table
from solvgraph.viz.terminal.paragraphs import notes, paragraph
from solvgraph.viz.terminal.search_tables import Parts, SearchTables

Rows = dict[tuple[str, str], dict[str, float]]

SQUARE_UP_TO = 8
"""A larger Hessian is listed by its largest entries."""
ENTRIES_LISTED = 40
WHOLE_RANKING = 60
"""A longer ranking is cut to its first entries."""
ROUNDING = 1e-15
"""An elasticity below this is what cancelling terms leave."""


def parts_of(answer: Answer, lang: str) -> Parts:
    """The tables, under a line that says whose figures they hold, and then what to know of them."""
    graph, basis, scale = answer._graph, answer._basis, table_scale(answer)
    said = caption(basis, graph, lang, scale.divisor)
    yield from paragraph(said.heading, *said.notices)
    page = _Page(graph, lang, scale, basis.about.amounts)
    yield from _tables(page, answer)
    yield from paragraph(*legend(graph, figures_of(answer), scale, lang))
    yield from notes(moved_by(answer), graph, lang, page.named)


def _tables(page: "_Page", answer: Answer) -> Parts:
    match answer:
        case Sensitivity():
            yield from page.sensitivity(answer)
        case Attribution():
            yield from page.attribution(answer)
        case ChangeInSteps():
            yield from steps_table(page, answer)
        case StressTable():
            yield from stress_table(page, answer)
        case Optimum():
            yield from page.optimum(answer)
        case Frontier():
            yield from page.frontier(answer)
        case Solution():
            yield from page.solution(answer)
        case Sweep():
            yield from page.sweep(answer)
        case _:
            yield repr(answer)


class _Page(SearchTables):
    def sensitivity(self, found: Sensitivity) -> Parts:
        def by_element(table: Any) -> dict[str, float]:
            keyed = {found.of: table} if isinstance(found.of, str) else table
            return dict(pair for n, x in keyed.items() for pair in elements(self.graph, n, x))

        values = by_element(found.value)
        errors = by_element(found.standard_errors["value"]) if found.standard_errors else {}
        second, spreads = (dict(second_derivatives(found, errors)) for errors in (False, True))
        for of, group in groupby(found.ranking, lambda each: each.of):
            effects, kinks = list(group), [each for each in found.sides if each.of == of]
            title = f"{self.named(of)} = {self.value(of, values[of], errors.get(of))}"
            kinked = {each.wrt for each in kinks}
            idle = {
                each.wrt: None
                for each in effects
                if not (_moves(each) or each.wrt in kinked) and each.method in (None, "exact")
            }
            moving = [each for each in effects if each.wrt not in idle] or effects
            shown = moving if len(moving) <= WHOLE_RANKING else moving[:ENTRIES_LISTED]
            yield self._effects(title, shown)
            yield from self._left_out(len(shown), len(moving), "elasticity")
            if 0 < len(idle) < len(effects):
                yield f"{word('no_effect', self.lang)}: {listed(idle, ENTRIES_LISTED)}"
            if kinks:
                rows = [
                    (
                        k.wrt,
                        ", ".join(k.nodes),
                        *(figure_text(x, self.lang) for x in (k.left, k.right)),
                    )
                    for k in kinks[:ENTRIES_LISTED]
                ]
                title, *header = self.words("sides_of_switches", "input", "node", "below", "above")
                yield table(title, header, rows, align="ll")
                yield from self._left_out(len(rows), len(kinks))
            if second:
                yield self._hessian(effects, second, spreads)

    def _left_out(self, shown: int, count: int, by: str = "") -> Parts:
        if shown < count:
            code = "words.largest_rows" if by else "words.first_rows"
            yield say(self.lang, code, shown=shown, rows=count, by=word(by, self.lang))

    def _effects(self, title: str, effects: Sequence[Effect]) -> RenderableType:
        simulated, compared = effects[0].method, effects[0].finite_difference is not None
        header = ["input", "", "value", "derivative", "effect", "per", "elasticity"]
        header += ["standard_error", "estimator"] if simulated else []
        header += ["finite_difference", "deviation"] if compared else []
        rows = []
        for each in effects:
            label = title_of(self.graph, each.wrt, self.lang)
            row = [each.wrt, "" if label.replace(" [", "[") == each.wrt else label]
            row += [self.value(each.wrt, each.value), figure_text(each.derivative, self.lang)]
            row += [change_text(each.effect, node_of(self.graph, each.of), self.lang)]
            row += [word(each.per, self.lang), figure_text(each.elasticity, self.lang, 3)]
            if simulated:
                row += [
                    figure_text(each.standard_error, self.lang, 3),
                    translated(each.method or "", self.lang),
                ]
            if (other := each.finite_difference) is not None:
                deviation = abs(other - each.derivative) / (abs(each.derivative) or 1.0)
                shown = f"{deviation:.0e}" if math.isfinite(deviation) else "–"
                row += [figure_text(other, self.lang), shown]
            rows.append(row)
        return table(title, self.words(*header), rows, align="llrrrlrr" + "l" * bool(simulated))

    def _hessian(self, effects: Sequence[Effect], second: Rows, errors: Rows) -> RenderableType:
        of, sizes = effects[0].of, {each.wrt: abs(each.value) for each in effects}
        title, names = word("second_derivatives", self.lang), list(sizes)

        def cell(a: str, b: str) -> str:
            error = f" ± {figure_text(errors[of, a][b], self.lang, 3)}" if errors else ""
            return figure_text(second[of, a][b], self.lang) + error

        def weight(pair: tuple[str, str]) -> float:
            size = abs(second[of, pair[0]][pair[1]]) * sizes[pair[0]] * sizes[pair[1]]
            return math.inf if math.isnan(size) else size

        if len(names) <= SQUARE_UP_TO:
            return table(title, ["", *names], ([a, *(cell(a, b) for b in names)] for a in names))
        pairs = [(a, b) for i, a in enumerate(names) for b in names[i:] if second[of, a][b]]
        if len(pairs) > ENTRIES_LISTED:
            title += f" ({ENTRIES_LISTED} / {len(pairs)}; --format csv)"
        largest = sorted(pairs, key=weight, reverse=True)[:ENTRIES_LISTED]
        header = self.words("input", "input", "derivative")
        return table(title, header, ((*pair, cell(*pair)) for pair in largest), align="ll")

    def attribution(self, found: Attribution) -> Parts:
        errors, noise = found.standard_errors or {}, 1e-12 * max(abs(found.old), abs(found.new))

        def change(amount: float) -> str:
            return self.change(found.of, 0.0 if abs(amount) < noise else amount)

        rows = []
        used = self.graph.upstream((found.of,))
        idle = [name for name in self.graph.forms.given.values() if name not in used]
        for name, part in found.contributions.items():
            if name in idle:
                continue  # Two filings differ in nearly every cell, whatever it enters.
            error = f" ± {change(errors[name]).lstrip('+')}" if errors.get(name) else ""
            marks = {found.defaulted.get(name): f" ({word('default', self.lang)})"}
            pairs = zip(("old", "new"), found.moves[name], strict=True)
            ends = (self.precise(name, value) + marks.get(case, "") for case, value in pairs)
            rows.append((self.named(name), *ends, change(part) + error))
            own = {
                n: x
                for n, x in found.elements.items()
                if n.startswith(f"{name}[") and abs(x) >= noise
            }
            largest = sorted(own, key=lambda n: -abs(own[n]))[:SQUARE_UP_TO]
            rows += [(f"  {each}", "", "", f"({change(own[each])})") for each in largest]
        jump, rest, total = self.words("jump_at", "remainder", "change")
        rows += [(f"{jump} {name}", "", "", change(size)) for name, size in found.jumps.items()]
        left = found.remainder - sum(found.jumps.values())
        rounding = abs(left) < 1e-9 * max(abs(found.old), abs(found.new))
        rows.append((rest, "", "", change(0.0 if rounding else left)))
        ends_of = (self.value(found.of, each) for each in (found.old, found.new))
        header = self.words("input", "old", "new", "contribution")
        yield table(
            self.named(found.of), header, rows, total=(total, *ends_of, change(found.change))
        )

    def sweep(self, found: Sweep) -> Parts:
        errors = found.standard_errors or {}
        cases = list(
            zip(
                np.ndindex(found.status.shape[: len(found.by)]),
                product(*found.by.values()),
                strict=True,
            )
        )
        columns = [(name, *case) for name in found.values for case in cases]

        def cell(name: str, index: tuple[int, ...]) -> str:
            error = errors[name][index] if name in errors else None
            return self.value(name, found.values[name][index], error)

        def choices(values: tuple[Any, ...]) -> list[str]:
            pairs = zip(found.by, values, strict=True)
            return [
                label_title(self.graph.titles, x, self.lang)
                if isinstance(x, str)
                else f"{name}={label_text(x)}"
                for name, x in pairs
            ]

        (down, steps), *across = (
            (n, [self.precise(n, x) for x in g]) for n, g in found.vary.items()
        )
        if not across:
            header = [down, *("\n".join([name, *choices(values)]) for name, _, values in columns)]
            rows = ([s, *(cell(n, (*at, i)) for n, at, _ in columns)] for i, s in enumerate(steps))
            yield table(None, header, rows, align="")
        for (name, at, values), (other, tops) in product(columns, across):
            grid = (
                [s, *(cell(name, (*at, i, j)) for j in range(len(tops)))]
                for i, s in enumerate(steps)
            )
            title = ", ".join([self.named(name), *choices(values)])
            yield table(title, [f"{down} ↓  {other} →", *tops], grid, align="")
        if causes := [each for each in dict.fromkeys(found.status.flat) if each != OK]:
            yield "\n".join(f"– {translated(cause, self.lang)}" for cause in causes[:SQUARE_UP_TO])


def _moves(effect: Effect) -> bool:
    rounding = effect.value and abs(effect.elasticity) < ROUNDING
    return bool(effect.derivative and not rounding) or bool(effect.finite_difference)
