"""A table of cases in, a table of results out."""

import os
import warnings
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, product
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import numpy as np

from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options
from solvgraph.errors import InputError, Place, Problem, SolvgraphWarning
from solvgraph.files.statements import other_unit
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph, label_text
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.basis import Based, Basis, basis_of, joint_basis
from solvgraph.solver.batch import BULK_FROM, Answers, Block, Job, for_workers
from solvgraph.solver.derivatives import movable_inputs
from solvgraph.solver.examples import warn_of_mixing
from solvgraph.solver.program import make_program
from solvgraph.solver.rows import BULK_ELEMENTS
from solvgraph.solver.workers import map_ordered

if TYPE_CHECKING:
    import pandas

    from solvgraph.api.filing_batch import Filings
    from solvgraph.files.tables import Chunk

STATUS = "status"
BLOCK_ROWS = 4 * BULK_ELEMENTS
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


class Batching(Evaluating):
    def batch(
        self,
        table: Any,
        outputs: Names | None = None,
        *,
        inputs: Inputs = None,
        out: str | os.PathLike[str] | None = None,
        of: Names | None = None,
        wrt: Names | None = None,
        progress: Callable[[float], object] | None = None,
        **options: Unpack[Options],
    ) -> Batch:
        """Evaluate one case for each row of a mapping of columns, a DataFrame or a file.

        `inputs` gives what the table does not. With `out` the result is written to a file, in
        bounded memory. `of` adds the derivatives of these nodes by `wrt`, by default by all
        inputs. `progress` is told the share that is done.
        """
        from solvgraph.files import tables

        base = self._case(inputs, options)
        is_file = isinstance(table, str | os.PathLike)
        if self._graph.forms.given:
            from solvgraph.api.filing_batch import read_filings

            filings = read_filings(base, table)
            job = self._job(filings.case, filings.chunk, outputs, of, wrt)
            result = _Runner(job, options.get("cluster"), False, progress).judge(filings)
            if out is None:
                return result
            with tables.table_writer(Path(out), table if is_file else None) as writer:
                writer.write(result._flat())
            return replace(result, _columns={}, _flat=dict)
        if is_file:
            chunks = tables.read_cases(base.graph, Path(table), BLOCK_ROWS)
        else:
            chunks = iter([tables.cases_from_columns(base.graph, table)])
        if (first := next(chunks, None)) is None or (is_file and not first.size):
            raise InputError(
                Problem("the table has no rows", "Give one case a row.", Place(str(table)))
            )
        job = self._job(base, first, outputs, of, wrt)
        runner = _Runner(job, options.get("cluster"), first.size >= BULK_FROM, progress)
        if out is None:
            return runner.collect([first, *chunks])
        with tables.table_writer(Path(out), table if is_file else None) as writer:
            for chunk, at, answers in runner.answers(chain([first], chunks)):
                kept = {**chunk.kept, **(chunk.parsed if writer.has_types else {})}
                own = {title: _rows(column, at) for title, column in kept.items()}
                status = _status(at.stop - at.start, answers.causes)
                writer.write(
                    _joined(_flat(job, own), {**_flat(job, answers.values), STATUS: status})
                )
        return runner.summary()

    def _job(
        self, base: Case, first: "Chunk", outputs: Names | None, of: Names | None, wrt: Names | None
    ) -> Job:
        names = self._graph.outputs if outputs is None else self._names(outputs)
        differentiated = () if of is None else self._names(of)
        if wrt is not None and of is None:
            raise InputError(
                Problem("'wrt' is given without 'of'", "Name the nodes to differentiate.")
            )
        for name, unit in first.amounts.items():
            if (amounts := base.about.amounts) and amounts.joined(unit) is None:
                raise InputError(other_unit(unit, amounts, "the case", Place(f"column {name}")))
        settings = {
            name: values[codes[0]] for name, (values, codes) in first.choices.items() if first.size
        }
        case = base.changed(settings).freed(first.numbers)
        plain = [name for name in movable_inputs(case.graph) if not case.graph.nodes[name].formula]
        moved = () if of is None else tuple(plain) if wrt is None else self._names(wrt)
        if wrong := [name for name in moved if name not in plain and name not in case.values]:
            cause = "a batch differentiates only by inputs that are numbers and have a value"
            raise InputError(*(Problem(cause, "Set it, or use 'sens'.", None, n) for n in wrong))
        job = Job(case, tuple(dict.fromkeys(names + differentiated)), differentiated, moved)
        # An input without a value is the fault of the call and not of a row.
        make_program(case.graph, job.outputs).pack(case)
        return job


@dataclass
class _Runner:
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
            _columns=_joined(kept, results),
            _flat=lambda: _joined(_flat(self.job, kept), _flat(self.job, results)),
        )

    def judge(self, filings: "Filings") -> Batch:
        """The results of filings, with their printed figures and their findings."""
        result = self.collect([filings.chunk])
        columns = dict(result)
        status = columns.pop(STATUS)
        columns = {**filings.judged(self.job, columns, status), STATUS: status}
        failed = int((status != "ok").sum())
        flat = partial(_flat, self.job, columns)
        return replace(result, failed=failed, _columns=columns, _flat=flat)

    def answers(
        self, chunks: Iterable["Chunk"], into: dict[str, Floats] | None = None
    ) -> Iterator[tuple["Chunk", slice, Answers]]:
        """In order. Threads can write straight `into` the arrays of the whole result."""
        waiting: deque[tuple[Chunk, slice]] = deque()
        width = sum(column.size for column in self.job.blank(1).values())
        length = 1 if self.job.is_random else max(min(BLOCK_ROWS, BLOCK_CELLS // width), 1)

        def tasks() -> Iterator[tuple[Block, dict[str, Floats] | None]]:
            offset = 0
            for chunk in chunks:
                self.supplied.update(chunk.numbers, chunk.choices)
                self.choices |= {(n, x): None for n, (own, _) in chunk.choices.items() for x in own}
                for at, block in _blocks(chunk, length, self.bulk):
                    waiting.append((chunk, at))
                    rows = slice(offset + at.start, offset + at.stop)
                    yield block, into and {name: column[rows] for name, column in into.items()}
                offset += chunk.size

        done = 0.0
        for answers in map_ordered(_Starred(for_workers(self.job)), tasks(), self.cluster):
            chunk, at = waiting.popleft()
            self.rows += at.stop - at.start
            self.failed += len(answers.causes)
            self.cautions += answers.warnings
            yield chunk, at, answers
            if self.progress:
                self.progress(done + (chunk.progress - done) * at.stop / chunk.size)
            done = chunk.progress if at.stop == chunk.size else done

    def summary(self) -> Batch:
        for text, count in self.cautions.items():
            warnings.warn(f"In {count:,} of {self.rows:,} rows: {text}", SolvgraphWarning, 4)
        cases = [self.job.base]
        for name, value in self.choices:
            with suppress(InputError):
                cases.append(self.job.base.changed({name: value}))
        basis = joint_basis([basis_of(c, self.job.outputs, (), self.supplied) for c in cases])
        if basis.mixed:
            warn_of_mixing(basis.example_figures)
        return Batch(self.rows, self.failed, basis)


@dataclass(frozen=True)
class _Starred:
    job: Job

    def __call__(self, task: tuple[Block, dict[str, Floats] | None]) -> Answers:
        return self.job(*task)


def _blocks(chunk: "Chunk", length: int, bulk: bool) -> Iterator[tuple[slice, Block]]:
    errors: dict[int, dict[int, str]] = {}
    for row, cause in chunk.errors.items():
        errors.setdefault(row // length, {})[row % length] = cause
    for number, start in enumerate(range(0, chunk.size, length)):
        at = slice(start, min(start + length, chunk.size))
        numbers = {name: column[at] for name, column in chunk.numbers.items()}
        choices = {name: (values, codes[at]) for name, (values, codes) in chunk.choices.items()}
        yield at, Block(at.stop - start, numbers, choices, errors.get(number, {}), bulk)


def _rows(column: Any, at: slice) -> Any:
    return getattr(column, "iloc", column)[at]


def _status(size: int, causes: Mapping[int, str]) -> Any:
    status = np.full(size, "ok", object)
    status[list(causes)] = list(causes.values())
    return status


def _gathered(chunks: list["Chunk"]) -> dict[str, Any]:
    parts = [{**chunk.kept, **chunk.parsed} for chunk in chunks]
    return {
        title: np.concatenate([np.asarray(each[title]) for each in parts]) for title in parts[0]
    }


def _joined(kept: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    """A column of the table that has the title of a result stays, under another title."""
    joined = {}
    for title, column in kept.items():
        while title in results or title in joined:
            title = f"# {title}"
        joined[title] = column
    return {**joined, **results}


def _flat(job: Job, columns: Mapping[str, Any]) -> dict[str, Any]:
    """One column for each element."""
    graph, flat = job.base.graph, {}
    for name, column in columns.items():
        if not isinstance(column, np.ndarray) or column.ndim == 1:
            flat[name] = column
            continue
        axes = job.axes().get(name) or (graph.nodes[name].axes if name in graph.nodes else ())
        labels = _labels(graph, axes) or [list(map(str, range(n))) for n in column.shape[1:]]
        parts = zip(product(*labels), column.reshape(len(column), -1).T, strict=True)
        flat |= {f"{name}[{', '.join(label)}]": part for label, part in parts}
    return flat


def _labels(graph: Graph, axes: tuple[str, ...]) -> list[list[str]]:
    return [[label_text(label) for label in graph.axis(axis).labels] for axis in axes]
