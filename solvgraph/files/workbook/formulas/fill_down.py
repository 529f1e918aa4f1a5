"""Filling a formula down a long column, as a user would, in place of rendering it for each row."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from solvgraph.files.workbook.formulas.along_axis import Position
from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.render import Renderer
from solvgraph.files.workbook.formulas.terms import Term
from solvgraph.graph_spec.graph import Node
from solvgraph.graph_spec.tree import Labels, walk
from solvgraph.solver.result import Result

FEWEST_ROWS = 64
_WHOLE_NUMBER = re.compile(r"(\d+)")

Index = tuple[int, ...]


@dataclass(frozen=True)
class FilledDown:
    """Rows in which the same figures are zero, negative or missing take one way through a formula.

    So one row of each such kind is rendered, and shows that Excel gives the engine's value.
    """

    renderer: Renderer
    result: Result
    node: Node

    def terms(self, places: Mapping[Index, Position]) -> dict[Index, Term]:
        """Those of the node's elements that can be filled down, with the samples."""
        graph, node = self.renderer.graph, self.node
        axis = next((a for a in node.axes if graph.axis(a).is_data), None)
        if not axis or graph.shape((axis,))[0] < FEWEST_ROWS or not self._is_uniform(axis):
            return {}
        at, found = node.axes.index(axis), dict[Index, Term]()
        values = np.moveaxis(self.result[node.name], at, -1)
        samples = self._samples(axis)
        for rest in np.ndindex(values.shape[:-1]):
            column = [(*rest[:at], row, *rest[at:]) for row in range(values.shape[-1])]
            own, cells = self._column(column, places, samples, values[rest].tolist())
            found |= own
            if cells:
                break
        return found

    def _column(
        self,
        column: list[Index],
        places: Mapping[Index, Position],
        samples: list[int],
        values: list[float],
    ) -> tuple[dict[Index, Term], bool]:
        """The terms, and whether each row needs helper cells of its own."""
        render, formula, book = self.renderer.term, self.node.formulas[0], self.renderer.book
        rendered = {0: render(formula, places[column[0]])}
        cells = len(book.cells)
        for row in sorted({1, len(column) - 1, *samples} - {0}):
            rendered[row] = render(formula, places[column[row]])
        found = {column[row]: term for row, term in rendered.items()}
        if len(book.cells) > cells or not (text := _text_of_any_row(rendered)):
            return found, True
        texts = self.result.case.data.texts if self.node.type == "text" else None
        for row, (index, value) in enumerate(zip(column, values, strict=True)):
            sample = rendered[samples[row]]
            if row not in rendered and (math.isfinite(value) or is_error(sample.value)):
                known = (
                    math.nan if not math.isfinite(value) else texts[int(value)] if texts else value
                )
                found[index] = Term(text(row), known, sample.binding, sample.depth)
        return found, False

    def _is_uniform(self, axis: str) -> bool:
        """Excel compares texts without their case, which only rendering every row would show."""
        graph, node, result = self.renderer.graph, self.node, self.result
        if node.name not in result or Labels(axis) in walk(node.formulas[0]):
            return False
        if not any(graph.nodes[name].type == "text" for name in node.parents):
            return True
        texts = result.case.data.texts
        return self.renderer.book.once(
            "texts differ", lambda: len({text.lower() for text in texts}) == len(texts)
        )

    def _samples(self, axis: str) -> list[int]:
        """For each row, the first of its kind."""
        graph, result = self.renderer.graph, self.result
        names = (n for n in (self.node.name, *self.node.parents) if axis in graph.nodes[n].axes)
        arrays = (
            np.moveaxis(result[n], graph.nodes[n].axes.index(axis), 0) for n in names if n in result
        )
        figures = np.hstack([each.reshape(len(each), -1) for each in arrays])
        patterns = np.where(np.isfinite(figures), np.sign(figures), 2).astype(np.int8)
        _, firsts, kinds = np.unique(patterns, axis=0, return_index=True, return_inverse=True)
        found: list[int] = firsts[kinds.ravel()].tolist()
        return found


def _text_of_any_row(rendered: Mapping[int, Term]) -> Callable[[int], str] | None:
    """The formula of any row, if these differ only in numbers that count rows. 0 and 1 lead."""
    (_, first), (_, second), *others = (
        (row, _WHOLE_NUMBER.split(term.text)) for row, term in rendered.items()
    )
    if first[::2] != second[::2]:
        return None
    places = (at for at in range(1, len(first), 2) if first[at] != second[at])
    counters = [(at, int(first[at]), int(second[at]) - int(first[at])) for at in places]

    def formula(row: int) -> str:
        for at, start, step in counters:
            first[at] = str(start + row * step)
        return "".join(first)

    return formula if all(formula(row) == "".join(parts) for row, parts in others) else None
