"""The results of the searches, laid out for the terminal."""

import math
from collections.abc import Iterator

from rich.console import RenderableType

from solvgraph.language.messages import translated
from solvgraph.solver.steering.optima import Frontier, Optimum, Solution
from solvgraph.solver.steering.sweep import OK
from solvgraph.viz.node_words import figure_text, word
from solvgraph.viz.steering_cells import Cells, compared_figures, short_title
from solvgraph.viz.terminal.console import table

Parts = Iterator[RenderableType]

COLUMNS_UP_TO = 5
"""A frontier with more inputs gives each a row, and each level a column."""
_SIGNS = {"<=": "≤", ">=": "≥", "==": "="}


class SearchTables(Cells):
    def _aim(self, found: Optimum | Frontier) -> str:
        aim = "maximum_of" if found.sense == "maximize" else "minimum_of"
        return f"{word(aim, self.lang)} {self.named(found.of)}"

    def optimum(self, found: Optimum) -> Parts:
        rows = []
        for name, bound in found.bounds.items():
            ends = " … ".join(self.precise(name, each) for each in (bound.lower, bound.upper))
            price = self.price(bound.shadow_price, found.of, name) if bound.binding else ""
            places = (self.precise(name, each[name]) for each in (found.start, found.optimum))
            rows.append(
                (self._listed(name), *places, ends, word(bound.binding or "", self.lang), price)
            )
        for each in found.constraints:
            level = f"{_SIGNS[each.sense]} {self.precise(each.node, each.level)}"
            price = self.price(each.shadow_price, found.of, each.node) if each.binding else ""
            values = (self.value(each.node, x) for x in (each.start, each.value))
            rows.append(
                (
                    self._listed(each.node),
                    *values,
                    level,
                    word("yes" * each.binding, self.lang),
                    price,
                )
            )
        start = self.value(found.of, found.start_objective)
        best = self.value(found.of, found.objective, found.standard_error)
        header = self.words("", "start", "optimum", "bounds", "binds", "shadow_price")
        total = (self.named(found.of), start, best, "", "", "")
        yield table(self._aim(found), header, rows, total=total, align="lrrrl")
        for lead, names in (
            ("on_the_kink_of", found.kinks),
            ("at_the_edge_of_the_check", found.checks),
        ):
            if names:
                yield f"{word(lead, self.lang)}: {', '.join(names)}"
        if fresh := found.fresh_paths:
            rows = [
                (self._listed(name), self.value(name, value, fresh.standard_errors[name]))
                for name, value in fresh.values.items()
            ]
            yield table(word("on_fresh_paths", self.lang), self.words("", "optimum"), rows)
        yield from self._before_and_after(found)

    def frontier(self, found: Frontier) -> Parts:
        rows, beside = [], found.optimum if len(found.optimum) <= COLUMNS_UP_TO else {}
        for index, level in enumerate(found.levels.tolist()):
            error = None if found.standard_errors is None else found.standard_errors[index]
            price = self.price(found.shadow_prices[index], found.of, found.node)
            rows.append(
                (
                    self.value(found.node, level),
                    self.value(found.of, found.objective[index], error),
                    self.value(found.node, found.values[index]),
                    *(self.precise(name, each[index]) for name, each in beside.items()),
                    price if found.status[index] == OK else "–",
                )
            )
        level, shadow = self.words("level", "shadow_price")
        header = [level, found.of, found.node, *beside, shadow]
        yield table(f"{self._aim(found)}, {found.constraint} {level}", header, rows, align="")
        yield from self._by_level(found, not beside)
        if causes := [each for each in dict.fromkeys(found.status) if each != OK]:
            yield "\n".join(f"– {translated(cause, self.lang)}" for cause in causes)

    def solution(self, found: Solution) -> Parts:
        errors, moves = found.standard_errors or {}, found.moves or {}
        rows = [
            [
                self.named(name),
                *(self.precise(name, each[name]) for each in (found.start, found.optimum)),
                *([figure_text(moves[name], self.lang, 3)] if moves else []),
            ]
            for name in found.optimum
        ]
        yield table(
            None, self.words("input", "start", "solution", "move_in_scales")[: len(rows[0])], rows
        )
        rows = [
            [
                self.named(name),
                self.value(name, found.start_values[name]),
                self.value(name, found.values[name], errors.get(name)),
                self.value(name, level),
            ]
            for name, level in found.targets.items()
        ]
        yield table(None, self.words("node", "start", "solution", "target"), rows)
        if found.distance is not None:
            length = figure_text(found.distance, self.lang, 3)
            yield f"{word('length_of_the_joint_move', self.lang)}: {length}"

    def _listed(self, name: str) -> str:
        """In a long list of elements the name alone says it all."""
        return (
            name
            if name not in self.graph.nodes and self.graph.layout.before_and_after
            else self.named(name)
        )

    def _before_and_after(self, found: Optimum) -> Parts:
        before, after = found.before or {}, found.after or {}
        for title, names in compared_figures(found, self.lang):
            rows = []
            for name in names:
                old, new = before.get(name, math.nan), after[name]
                ends = (self.value(name, each) for each in (old, new))
                change = "" if math.isclose(old, new) else self.difference(name, new - old)
                rows.append((short_title(self.graph, name, names, self.lang), *ends, change))
            yield table(title, self.words("", "before", "after", "change"), rows)

    def _by_level(self, found: Frontier, inputs: bool) -> Parts:
        levels = [self.value(found.node, each) for each in found.levels.tolist()]
        if inputs:
            rows = [[n, *(self.precise(n, x) for x in each)] for n, each in found.optimum.items()]
            yield table(None, [word("input", self.lang), *levels], rows)
        before, after = found.before or {}, found.after or {}
        for title, names in compared_figures(found, self.lang):
            rows = [
                [
                    short_title(self.graph, name, names, self.lang),
                    *(self.value(name, x) for x in (before.get(name, math.nan), *after[name])),
                ]
                for name in names
            ]
            yield table(title, [*self.words("", "before"), *levels], rows)
