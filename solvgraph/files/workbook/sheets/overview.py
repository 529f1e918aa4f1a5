"""The first sheet: what the model's layout shows, and whether it can be trusted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from solvgraph.files.workbook.formulas.book import FIRST_ROW, Book, Cell
from solvgraph.files.workbook.formulas.terms import ZERO, Area, Term, form, quoted
from solvgraph.files.workbook.sheets.calculation import Calculation
from solvgraph.files.workbook.sheets.checks import Checks, CycleState
from solvgraph.files.workbook.sheets.listing import element_labels
from solvgraph.files.write.basis_words import source_of
from solvgraph.graph_spec.layout import LayoutRow, LayoutSide

STATUS = Area("overview", FIRST_ROW - 2, 0)
MOST_ELEMENTS = 16
"""A longer vector is not repeated here, but linked."""
_SIDE = 4
"""Label, symbol, value and a gap."""
_LEGEND = ("input", "fixed", "pin", "frozen")


@dataclass(frozen=True)
class Overview:
    book: Book
    calculation: Calculation
    checks: Checks
    cycles: Sequence[CycleState]

    def write(self) -> None:
        graph, words = self.calculation.graph, self.book.words
        layout = graph.layout
        others = [name for name in (*graph.outputs, *graph.optional) if name not in layout.nodes]
        self._title()
        self._notices()
        top = self.book.next_row["overview"]
        self._table(words["headline"], [_plain(layout.headline)], "headline")
        self._state(top)
        for table in layout.tables:
            self._table(table.title.text(words.lang) if table.title else "", table.sides)
        self._table(words["further" if layout.nodes else "results"], [_plain(others)])
        self._cycles()
        self._legend()

    def _title(self) -> None:
        graph, words, result = self.calculation.graph, self.book.words, self.calculation.result
        source = source_of(graph, result.case.about, words.lang)
        about = [
            self.book.caption.heading,
            source,
            f"{words['model']} {graph.name}, SHA-256 {graph.digest[:12]}",
        ]
        if paths := result.outcome.paths:
            about.append(f"{paths} {words['paths']}, {words['seed']} {result.case.sampling.seed}")
        title = graph.title.text(words.lang) if graph.title else graph.name
        self.book.cells[Area("overview", 0, 0)] = Cell(title, "sheet_title")
        self.book.cells[Area("overview", 1, 0)] = Cell(" · ".join(filter(None, about)), "about")

    def _notices(self) -> None:
        said = self.book.caption
        texts = list(filter(None, (said.warning, *said.notices)))
        for text in texts:
            self.book.cells[self.book.rows("overview")] = Cell(text, "notice")
        self.book.rows("overview", bool(texts))

    def _table(self, title: str, sides: Sequence[LayoutSide], style: str = "plain") -> None:
        book = self.book
        if not any(side.rows or side.total for side in sides):
            return
        self._heading(title, min(len(sides), 2))
        for start in range(0, len(sides), 2):
            pair = sides[start : start + 2]
            if any(side.title for side in pair):
                row = book.rows("overview")
                for place, side in enumerate(pair):
                    text = side.title.text(book.words.lang) if side.title else ""
                    book.cells[row.cell(0, place * _SIDE)] = Cell(text, "side")
            self._lines([[x for row in s.rows for x in self._entry(row, style)] for s in pair])
            self._lines([self._entry(LayoutRow(s.total), "total") if s.total else [] for s in pair])
        book.rows("overview")

    def _lines(self, sides: Sequence[Sequence[Sequence[Cell]]]) -> None:
        first = self.book.rows("overview", max(map(len, sides)))
        for place, lines in enumerate(sides):
            for down, line in enumerate(lines):
                for across, cell in enumerate(line):
                    self.book.cells[first.cell(down, place * _SIDE + across)] = cell
                    if cell.limit is not None:
                        self.book.limits[first.cell(down, place * _SIDE + across)] = cell.limit

    def _entry(self, row: LayoutRow, style: str) -> list[tuple[Cell, ...]]:
        """The lines for one node."""
        calculation, words = self.calculation, self.book.words
        if row.node in calculation.left_out:
            return []
        node, slot = calculation.graph.nodes[row.node], calculation.slots[row.node]
        title = node.title(words.lang)
        if row.node in calculation.frozen:
            title += f" ({words['as_value']})"
        ruled = "_total" if style == "total" else ""
        head = (
            Cell(self._marked(row.node, title), f"label{ruled}"),
            Cell(node.symbol or "", f"symbol{ruled}"),
        )
        if slot.area.rows * slot.area.columns > MOST_ELEMENTS:
            return [(*head, Cell(self.book.title(slot.area.sheet), "link_right", link=slot.area))]
        cells = []
        for index in np.ndindex(slot.shape):
            term = calculation.scope[row.node, index]
            term = form("-{0}", term) if row.sign < 0 else term
            if row.node not in calculation.gates:
                term = form("IF({0},{1},NA())", self.checks.validity(row.node), term)
            shown = slot.number_format.replace("@", "General")
            limit = calculation.graph.layout.limits.get(row.node) if row.sign > 0 else None
            cells.append(Cell(term, style, shown, limit=limit))
        if not node.axes:
            return [(*head, cells[0])]
        labels = element_labels(calculation.graph, node.axes, words.lang)
        pairs = zip(labels, cells, strict=True)
        return [head, *((Cell(label, "element"), Cell(""), cell) for label, cell in pairs)]

    def _marked(self, name: str, title: str) -> Term | str:
        """The title, which says so while the node rests on the example's figures."""
        usual = quoted("")
        mark = self.calculation.inputs.unless_example(name, usual)
        if mark is usual:
            return title
        return form('IF({1}="",{0},{0}&" ("&{1}&")")', self.book.literal(title), mark)

    def _state(self, top: int) -> None:
        book, words, verdicts = self.book, self.book.words, self.checks.verdicts
        graph, frozen = self.calculation.graph, self.calculation.frozen
        # Beside the headline figures, if there are any.
        below, column = book.next_row["overview"], _SIDE * bool(graph.layout.headline)
        book.next_row["overview"] = top
        self._heading(words["state"], 1, column=column)
        count = partial(self._count, column)
        invalid = count("invalid_inputs", [form("1-{0}", x) for x in self.checks.allowed])
        failed = count("failed_checks", [v.fails for v in verdicts if not v.check.warning])
        warned = count("warnings", [v.fails for v in verdicts if v.check.warning])
        open_ = count("open_checks", [form("1-{0}-{1}", v.passes, v.fails) for v in verdicts])
        unsolved = count("unsolved_cycles", [cycle.fails for cycle in self.cycles])
        fresh = [*(each.fresh for each in frozen.values()), *self.checks.stale]
        if fresh:
            self._line(words["frozen_values"], Cell(float(len(fresh))), column)
        stale = count("stale_values", [form("1-{0}", flag) for flag in fresh])
        book.next_row["overview"] = max(below - 1, book.next_row["overview"])
        self._first_failure()
        self._status(
            {
                "is_invalid": invalid,
                "is_failed": failed,
                "is_unsolved": unsolved,
                "is_stale": stale,
                "is_missing": self._missing(),
                "is_warned": warned,
                "is_open": open_,
            }
        )

    def _status(self, counts: Mapping[str, Term]) -> None:
        """One sentence, on the first of these troubles that there is."""
        book, status = self.book, quoted(self.book.words["all_well"])
        for word, count in reversed(list(counts.items())):
            if count is not ZERO:
                status = form("IF({0}>0,{1},{2})", count, quoted(book.words[word]), status)
        book.named("workbook.state", book.put(STATUS, status, "status"))

    def _missing(self) -> Term:
        book, graph, owner = self.book, self.calculation.graph, self.book.words["no_value"]
        names = (name for name in graph.outputs if not graph.nodes[name].is_setting)
        errors = [form("IF(ISERROR(SUM({0})),1,0)", self._whole(name)) for name in names]
        return book.helper(owner, book.folded(owner, "MAX", errors, ZERO))

    def _whole(self, name: str) -> Term:
        slot, scope = self.calculation.slots[name], self.calculation.scope
        values = [scope[name, index].value for index in np.ndindex(slot.shape)]
        # SUM passes over text.
        numbers = [0.0 if isinstance(each, str) else each for each in values]
        return self.book.reference(slot.area, np.array(numbers))

    def _count(self, column: int, word: str, flags: Sequence[Term]) -> Term:
        if not flags:
            return ZERO
        title = self.book.words[word]
        count = self.book.folded(title, "SUM", flags)
        return self.book.reference(self._line(title, Cell(count, "count"), column), count.value)

    def _first_failure(self) -> None:
        book, verdicts, title = self.book, self.checks.verdicts, self.book.words["failed_checks"]
        if not verdicts:
            book.rows("overview")
            return
        fails = book.line(title, [each.fails for each in verdicts])
        titles = book.line(title, [each.title for each in verdicts])
        message = form('IFERROR(INDEX({0},MATCH(1,{1},0)),"")', titles, fails)
        book.put(book.rows("overview"), message, "message")

    def _cycles(self) -> None:
        book, words = self.book, self.book.words
        if not self.cycles:
            return
        self._heading(words["cycles"], 1, words["residual"])
        for cycle in self.cycles:
            residual = self._line(cycle.title, Cell(cycle.residual, "plain", "0.0E+00"))
            book.put(residual.cell(0, 2), cycle.state, "state")
        book.rows("overview")

    def _legend(self) -> None:
        book, words = self.book, self.book.words
        used = {cell.style for cell in book.cells.values()}
        self._heading(words["legend"], 2)
        for style in _LEGEND:
            if style in used:
                row = book.rows("overview")
                book.cells[row] = Cell(words[f"legend_{style}"], f"legend_{style}")
        if book.limits:
            book.cells[book.rows("overview")] = Cell(words["legend_below"], "legend_below")
        filled = {area.sheet for area in book.cells}
        book.rows("overview")
        for sheet in book.sheets[1:]:
            if sheet in filled:
                row = book.rows("overview")
                book.cells[row] = Cell(book.title(sheet), "link", link=Area(sheet, 0, 0))
                book.cells[row.cell(0, 1)] = Cell(book.about(sheet), "quiet")

    def _heading(self, title: str, sides: int, right: str = "", column: int = 0) -> None:
        row = self.book.rows("overview").cell(0, column)
        for across in range(sides * _SIDE - 1):
            self.book.cells[row.cell(0, across)] = Cell("" if across else title, "title")
        self.book.cells[row.cell(0, 2)] = Cell(right, "title_right")

    def _line(self, title: str, cell: Cell, column: int = 0) -> Area:
        row = self.book.rows("overview").cell(0, column)
        self.book.cells[row] = Cell(title, "label")
        self.book.cells[row.cell(0, 2)] = cell
        return row.cell(0, 2)


def _plain(names: Sequence[str]) -> LayoutSide:
    return LayoutSide(None, tuple(map(LayoutRow, names)), None)
