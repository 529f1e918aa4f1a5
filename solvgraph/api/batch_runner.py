"""Running the chunks of a table of cases, and gathering their results."""

from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from typing import TYPE_CHECKING, Any

import numpy as np

from solvgraph.errors import InputError, Problem
from solvgraph.graph_spec.elements import element_name
from solvgraph.graph_spec.graph import Graph, label_text
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, translated
from solvgraph.progress import activity
from solvgraph.solver.basis.example_figures import warn_of_mixing
from solvgraph.solver.basis.result_basis import Based, Basis, basis_of, joint_basis
from solvgraph.solver.batch.job import Answers, CaseBlock, Job, for_workers
from solvgraph.solver.batch.rows import BULK_ELEMENTS
from solvgraph.solver.workers import map_ordered
from solvgraph.warning import warn

if TYPE_CHECKING:
    import pandas

    from solvgraph.api.filing_batch import Filings
    from solvgraph.files.read.table.chunks import Chunk


STATUS = "status"
BLOCK_ROWS = 2 * BULK_ELEMENTS
BLOCK_CELLS = 4_000_000
"""Bounds the results of one block where outputs have axes."""


@dataclass(frozen=True, eq=False, repr=False)
class Batch(Based, Mapping[str, Any]):
    """Columns by name: those of the table, the outputs, and `status`, which is "ok" or the cause.

    Outputs are NaN in a row that failed. Where the result went to a file there are no columns.
    """

    rows: int
    failed: int
    _basis: Basis = field()
    _columns: Mapping[str, Any] = field(default_factory=dict)
    _flat: Callable[[], Mapping[str, Any]] = dict

    def __getitem__(self, name: str) -> Any:
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def to_frame(self) -> "pandas.DataFrame":
        """An output with axes has a column for each element. A DataFrame keeps its index."""
        import pandas

        return pandas.DataFrame(self._flat())

    def __repr__(self) -> str:
        return f"<Batch: {self.rows:,} rows, {self.failed:,} failed>"

    def _repr_html_(self) -> str:
        return str(self.to_frame().to_html(max_rows=20))


@dataclass
class Runner:
    job: Job
    cluster: Any
    bulk: bool
    progress: Callable[[float], object] | None
    rows: int = 0
    failed: int = 0
    cautions: Counter[str] = field(default_factory=Counter)
    supplied: set[str] = field(default_factory=set)
    """The inputs that the table has columns for."""
    choices: dict[tuple[str, Any], None] = field(default_factory=dict)
    """Each value that a setting takes in some row."""

    def collect(self, chunks: list["Chunk"]) -> Batch:
        values = self.job.blank(sum(chunk.size for chunk in chunks))
        status = np.empty(sum(chunk.size for chunk in chunks), object)
        for _, at, answers in self.answers(chunks, values if self.cluster is None else None):
            rows = slice(self.rows - (at.stop - at.start), self.rows)
            status[rows] = "ok"
            for row, cause in answers.causes.items():
                status[rows.start + row] = cause
            for name, column in answers.values.items() if self.cluster is not None else ():
                values[name][rows] = column
        kept = chunks[0].kept if len(chunks) == 1 and not chunks[0].parsed else _gathered(chunks)
        results = {**values, STATUS: status}
        return replace(
            self.summary(),
            _columns=side_by_side(kept, results),
            _flat=lambda: side_by_side(
                flat_columns(self.job, kept), flat_columns(self.job, results)
            ),
        )

    def judge(self, filings: "Filings") -> Batch:
        """The results of filings, with their printed figures and their findings."""
        result = self.collect([filings.chunk])
        columns = dict(result)
        status = columns.pop(STATUS)
        columns = {**filings.judged(self.job, columns, status), STATUS: status}
        failed = int((status != "ok").sum())
        flat = partial(flat_columns, self.job, columns)
        return replace(result, failed=failed, _columns=columns, _flat=flat)

    def answers(
        self, chunks: Iterable["Chunk"], into: dict[str, Floats] | None = None
    ) -> Iterator[tuple["Chunk", slice, Answers]]:
        """In order. Threads can write straight `into` the arrays of the whole result."""
        waiting: deque[tuple[Chunk, slice]] = deque()
        width = sum(column.size for column in self.job.blank(1).values())
        length = 1 if self.job.has_heavy_rows else max(min(BLOCK_ROWS, BLOCK_CELLS // width), 1)

        def tasks() -> Iterator[tuple[CaseBlock, dict[str, Floats] | None]]:
            offset = 0
            for chunk in chunks:
                self.supplied.update(chunk.numbers, chunk.choices)
                self.choices |= {(n, x): None for n, (own, _) in chunk.choices.items() for x in own}
                for at, block in _blocks(chunk, length, self.bulk):
                    waiting.append((chunk, at))
                    rows = slice(offset + at.start, offset + at.stop)
                    yield block, into and {name: column[rows] for name, column in into.items()}
                offset += chunk.size

        done, work = 0.0, _Starred(for_workers(self.job))
        with activity("rows") as doing:
            for answers in map_ordered(work, tasks(), self.cluster):
                chunk, at = waiting.popleft()
                self.rows += at.stop - at.start
                self.failed += len(answers.causes)
                self.cautions += answers.warnings
                yield chunk, at, answers
                doing.share = done + (chunk.progress - done) * at.stop / chunk.size
                if self.progress:
                    self.progress(doing.share)
                done = chunk.progress if at.stop == chunk.size else done

    def summary(self) -> Batch:
        for text, count in self.cautions.items():
            warn(Message("warnings.in_rows", count=count, rows=self.rows, text=text))
        cases = [self.job.base]
        for name, value in self.choices:
            with suppress(InputError):
                cases.append(self.job.base.changed({name: value}))
        basis = joint_basis([basis_of(c, self.job.outputs, (), self.supplied) for c in cases])
        if basis.mixed:
            warn_of_mixing(basis.example_figures, basis.about.company)
        return Batch(self.rows, self.failed, basis)


@dataclass(frozen=True)
class _Starred:
    job: Job

    def __call__(self, task: tuple[CaseBlock, dict[str, Floats] | None]) -> Answers:
        return self.job(*task)


def _blocks(chunk: "Chunk", length: int, bulk: bool) -> Iterator[tuple[slice, CaseBlock]]:
    errors: dict[int, dict[int, tuple[Problem, ...]]] = {}
    for row, cause in chunk.errors.items():
        errors.setdefault(row // length, {})[row % length] = cause
    for number, start in enumerate(range(0, chunk.size, length)):
        at = slice(start, min(start + length, chunk.size))
        numbers = {name: column[at] for name, column in chunk.numbers.items()}
        choices = {name: (values, codes[at]) for name, (values, codes) in chunk.choices.items()}
        yield at, CaseBlock(at.stop - start, numbers, choices, errors.get(number, {}), bulk)


def rows_of(column: Any, at: slice) -> Any:
    return getattr(column, "iloc", column)[at]


def status_column(size: int, causes: Mapping[int, str], lang: str) -> Any:
    status = np.full(size, "ok", object)
    status[list(causes)] = [translated(cause, lang) for cause in causes.values()]
    return status


def in_language(columns: Mapping[str, Any], lang: str) -> dict[str, Any]:
    """Columns of Python objects may hold messages."""
    return {
        title: [translated(x, lang) if isinstance(x, Message) else x for x in column]
        if getattr(column, "dtype", None) == np.dtype(object)
        else column
        for title, column in columns.items()
    }


def _gathered(chunks: list["Chunk"]) -> dict[str, Any]:
    parts = [{**chunk.kept, **chunk.parsed} for chunk in chunks]
    return {
        title: np.concatenate([np.asarray(each[title]) for each in parts]) for title in parts[0]
    }


def side_by_side(kept: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    """A column of the table that has the title of a result stays, under another title."""
    joined = {}
    for title, column in kept.items():
        while title in results or title in joined:
            title = f"# {title}"
        joined[title] = column
    return {**joined, **results}


def flat_columns(job: Job, columns: Mapping[str, Any]) -> dict[str, Any]:
    """One column for each element."""
    graph, flat = job.base.graph, {}
    for name, column in columns.items():
        if not isinstance(column, np.ndarray) or column.ndim == 1:
            flat[name] = column
            continue
        axes = job.axes().get(name) or (graph.nodes[name].axes if name in graph.nodes else ())
        labels = _labels(graph, axes) or [list(map(str, range(n))) for n in column.shape[1:]]
        parts = zip(product(*labels), column.reshape(len(column), -1).T, strict=True)
        flat |= {element_name(name, label): part for label, part in parts}
    return flat


def _labels(graph: Graph, axes: tuple[str, ...]) -> list[list[str]]:
    return [[label_text(label) for label in graph.axis(axis).labels] for axis in axes]
