"""The cells that a user may change, and what tells whether they are valid or have changed."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from solvgraph.errors import InputError
from solvgraph.files.workbook.formulas.book import Book, Cell
from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.render import Scope
from solvgraph.files.workbook.formulas.terms import MISSING, ONE, Term, form, number, quoted
from solvgraph.files.workbook.sheets.column_tests import column_allowed, column_unchanged
from solvgraph.files.workbook.sheets.listing import Slot
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Choice, Graph, Node
from solvgraph.graph_spec.tree import references
from solvgraph.solver.basis.example_figures import example_figures
from solvgraph.solver.basis.review_basis import on_further_examples


def given_value(case: Case, name: str) -> Any:
    """The value of an input or pin, or None if it has none."""
    try:
        return case.value(name)
    except InputError:
        return None


@dataclass(frozen=True)
class Inputs:
    book: Book
    case: Case
    graph: Graph
    slots: Mapping[str, Slot]
    """Of the inputs and the pins."""
    scope: Scope

    @cached_property
    def fixed(self) -> set[str]:
        """What gives the workbook its shape: labels, lengths, and a condensed one's choices."""
        # A measured axis has a check of its length instead.
        axes = (axis for axis in self.graph.axes.values() if axis.kind == "plain")
        ends = [name for axis in axes for end in axis.span or () for name in references(end)]
        labels = {name for name, node in self.graph.nodes.items() if node.is_setting and node.axes}
        keys = {name for name, node in self.graph.nodes.items() if node.is_key}
        chosen = {name for names in self.graph.settled_by.values() for name in names}
        return self.graph.upstream(ends) | chosen | labels | keys | self.graph.tables.keys()

    def write_values(self) -> None:
        """An input whose default is a formula is left to the calculation."""
        for name, slot in self.slots.items():
            if self.graph.nodes[name].formula is not None:
                continue
            given = given_value(self.case, name)
            values = np.full(slot.shape, MISSING.value) if given is None else np.array(given)
            if given is not None and self.graph.nodes[name].type == "text":
                values = np.array(self.case.written(name, given), object)
            for index in np.ndindex(slot.shape):
                value = math.nan if values[index] is None else values.item(index)
                content = MISSING if given is None else "" if is_error(value) else value
                self.book.cells[slot.cell(index)] = Cell(
                    content, self.style(name), slot.number_format
                )
                value = value if isinstance(value, str) else float(value)
                self.scope[name, index] = slot.by_name(self.book, index, value)

    def style(self, name: str) -> str:
        if name in self.fixed:
            return "fixed"
        return "input" if self.graph.nodes[name].is_input else "pin"

    def write_states(self) -> list[Term]:
        """For each input, 1 or 0 by whether its value is allowed. Pasting gets past validation."""
        book, words = self.book, self.book.words
        tests = [self._allowed(self.graph.nodes[name]) for name in self.slots]
        first = book.rows("helpers", len(tests))
        flags = []
        for row, ((name, slot), test) in enumerate(zip(self.slots.items(), tests, strict=True)):
            book.cells[first.cell(row, 0)] = Cell(f"{name}: {words['allowed']}", "quiet")
            flags.append(book.put(first.cell(row, 1), test))
            state = form(
                "IF({0}=0,{invalid},IF({1},{origin},{changed}))",
                flags[-1],
                self.unchanged(name),
                invalid=quoted(words["invalid"]),
                origin=quoted(words[self._origin(name)]),
                changed=quoted(words["pinned" if self.style(name) == "pin" else "changed"]),
            )
            book.put(slot.state, state, "state")
            book.validations[slot.area] = self._validation(self.graph.nodes[name])
        return flags

    def fresh(self, names: Iterable[str]) -> Term:
        """1 while every input behind these nodes has the value that it was exported with."""
        names = set(names)
        chosen = (n for n in self.graph.upstream(names) if self.graph.nodes[n].is_setting)
        behind = self.case.graph.upstream(names).union(chosen)
        own = tuple(name for name in self.slots if name in behind and self._is_written(name))

        def flag() -> Term:
            owner = self.book.words["unchanged"]
            flags = [self.unchanged(name) for name in own]
            return self.book.helper(owner, self.book.folded(owner, "MIN", flags))

        return self.book.once(("fresh", own), flag)

    def unchanged(self, name: str) -> Term:
        book, cells = self.book, self._cells(name)
        owner = f"{name}: {book.words['unchanged']}"

        def flag() -> Term:
            worded, node = cells.value.dtype == object, self.graph.nodes[name]
            if not cells.value.size:
                return ONE
            if node.table and any(map(is_error, cells.value.ravel().tolist())):
                return book.helper(owner, column_unchanged(book, node, cells))
            if not worded and np.isnan(cells.value).any():
                return book.helper(owner, form("IF(ISERROR(SUM({0})),1,0)", cells))
            copy = book.constants(f"{name}: {book.words['exported']}", cells.value.tolist())
            moved = "1-EXACT({0},{1})" if worded else "1*(ABS({0}-{1})>1E-12*ABS({1}))"
            test = form(f"IFERROR(IF(SUMPRODUCT({moved})=0,1,0),0)", cells, copy)
            return book.helper(owner, test)

        return book.once(("unchanged", name), flag)

    def unless_example(self, name: str, usual: Term) -> Term:
        """A text which says so while a node beside the results rests on the example's figures."""
        behind = self._on_examples.get(name)
        if not behind:
            return usual
        book, text = self.book, self.book.words["on_example"]

        def flag() -> Term:
            return book.helper(text, book.folded(text, "MAX", list(map(self.unchanged, behind))))

        return form("IF({0},{1},{2})", book.once((text, behind), flag), quoted(text), usual)

    @cached_property
    def _on_examples(self) -> Mapping[str, tuple[str, ...]]:
        return on_further_examples(self.case)

    @cached_property
    def _examples(self) -> tuple[str, ...]:
        return example_figures(self.case, tuple(self.case.graph.nodes))

    def _is_written(self, name: str) -> bool:
        return (name, (0,) * len(self.slots[name].shape)) in self.scope

    def _cells(self, name: str) -> Term:
        slot = self.slots[name]
        values = [self.scope[name, index].value for index in np.ndindex(slot.shape)]
        array = np.array(values, object if any(isinstance(x, str) for x in values) else float)
        shape = (slot.area.rows, slot.area.columns) if values else (0, 0)
        return self.book.reference(slot.area, array.reshape(shape))

    def _origin(self, name: str) -> str:
        node = self.graph.nodes[name]
        if name in self.fixed:
            return "fixed"
        if not node.is_input:
            return "pinned"
        if not {name, node.table}.isdisjoint(self._examples):
            return "example"
        if not {name, node.table}.isdisjoint(self.case.given):
            return "given"
        return "missing" if self._may_be_missing(node) and node.formula is None else "default"

    def _may_be_missing(self, node: Node) -> bool:
        return node.formula is not None or given_value(self.case, node.name) is None

    def _allowed(self, node: Node) -> Term:
        cells = self._cells(node.name)
        if node.name in self.fixed:
            return self.unchanged(node.name)
        if not cells.value.size:
            return ONE
        if node.table or node.type == "text":
            return column_allowed(self.book, node, cells, self._may_be_missing(node))
        if node.choices:
            cell = self.scope[node.name, ()]
            matches = [self._is(cell, choice) for choice in node.choices]
            test = form("IF(ISBLANK({0}),0,{1})", cell, self.book.folded(node.name, "MAX", matches))
        else:
            test = form("COUNT({0})={1}", cells, number(cells.value.size))
            # The model has a check of its own for the range of a default that is a formula.
            for template, end in (("MIN({1})>={2}", node.minimum), ("MAX({1})<={2}", node.maximum)):
                if end is not None and math.isfinite(end) and node.formula is None:
                    test = form(f"AND({{0}},{template})", test, cells, number(end))
        # An error in place of a value spreads to whatever needs it, and spoils nothing else.
        if_error = number(self._may_be_missing(node))
        return form("IFERROR(IF({0},1,0)+0*SUM({1}),{2})", test, _numeric(cells), if_error)

    def _is(self, cell: Term, choice: Choice) -> Term:
        if isinstance(choice, bool):
            return form(f"IF(OR({{0}}={str(choice).upper()},{{0}}={choice:d}),1,0)", cell)
        test = "AND(ISTEXT({0}),EXACT({0},{1}))" if isinstance(choice, str) else "{0}={1}"
        return form(f"IF({test},1,0)", cell, self.book.literal(choice))

    def _validation(self, node: Node) -> dict[str, Any]:
        words, low, high = self.book.words, node.minimum, node.maximum
        if node.name in self.fixed:
            return {"validate": "custom", "value": "=FALSE", "error_message": words["is_fixed"]}
        if node.type == "text" and not node.choices:
            return {"validate": "length", "criteria": ">=", "value": 1}
        if node.choices:
            choices = [
                x if isinstance(x, str) or not node.table else float(x) for x in node.choices
            ]
            # From cells, because a list in the rule itself cannot hold commas or long text.
            area = self.book.constants(f"{node.name}: {words['choices']}", [choices]).area
            assert area
            source = f"={self.book.address(area, absolute=True)}"
            return {"validate": "list", "source": source, "error_message": words["pick"]}
        ends = (("at_least", low), ("at_most", high))
        limits = [
            f"{words[word]} {words.figure(end, node.unit)}" for word, end in ends if end is not None
        ]
        message = ", ".join([words["a_number"], *limits]) + "."
        return {
            "validate": "decimal",
            "criteria": "between",
            "minimum": -1e300 if low is None else max(low, -1e300),
            "maximum": 1e300 if high is None else min(high, 1e300),
            "error_message": message,
            **({"input_message": message} if limits else {}),
        }


def _numeric(cells: Term) -> Term:
    """SUM passes over text."""
    return cells._replace(value=0.0) if cells.value.dtype == object else cells
