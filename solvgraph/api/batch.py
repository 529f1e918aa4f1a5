"""The method `batch`: a table of cases in, a table of results out."""

import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from solvgraph import access
from solvgraph.api.batch_runner import (
    BLOCK_ROWS,
    STATUS,
    Batch,
    Runner,
    flat_columns,
    in_language,
    rows_of,
    side_by_side,
    status_column,
)
from solvgraph.api.batch_tables import with_tables
from solvgraph.api.evaluation import Evaluating, Inputs, Names, Options, language, sources_of
from solvgraph.errors import InputError, Place, Problem
from solvgraph.files.read.about_statements import other_unit
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.tables.records import Records
from solvgraph.language.messages import Message
from solvgraph.solver.batch.job import Job
from solvgraph.solver.compile.program import make_program, require_numbers
from solvgraph.solver.derivatives.query import movable_inputs
from solvgraph.solver.ways import takes, thresholds

if TYPE_CHECKING:
    from solvgraph.files.read.table.chunks import Chunk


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
        lang: str = "en",
        **options: Unpack[Options],
    ) -> Batch:
        """Evaluate one case for each row of a table. A row that fails spoils no other.

        Args:
            table: A mapping of columns, a DataFrame, or a CSV, Excel or Parquet file.
            outputs: Nodes, elements such as `spot[30]`, or formulas. By default the model's
                outputs.
            inputs: What the table does not give, as for `run`.
            out: Write the result to this file, in bounded memory, instead of returning its columns.
            of: Add the derivatives of these nodes.
            wrt: The inputs to differentiate by. By default all.
            progress: Is called with the share that is done.
            lang: The language and CSV dialect of `out`. In English a CSV follows that of `table`.
            options: The company, pins and the other keywords of `Options`.

        Example:
            >>> model = solvgraph.load("simple_solvency")
            >>> cases = model.batch({"equity_quota": [0.1, 2.0]}, "scr")
            >>> cases.rows, cases.failed
            (2, 1)
        """
        from solvgraph.files.read.table.from_file import read_cases
        from solvgraph.files.read.table.from_python import cases_from_columns

        base, lang = self._case(inputs, options), language(lang)
        is_file = isinstance(table, str | os.PathLike)
        if self._graph.forms.given:
            from solvgraph.api.filing_batch import read_filings

            filings = read_filings(base, table)
            job = self._job(filings.case, filings.chunk, outputs, of, wrt)
            result = Runner(job, options.get("cluster"), False, progress).judge(filings)
            if out is None:
                return result
            with _writer(out, table if is_file else None, lang) as writer:
                writer.write(in_language(result._flat(), lang))
            return replace(result, _columns={}, _flat=dict)
        if is_file:
            chunks = read_cases(base.graph, Path(table), BLOCK_ROWS)
        else:
            chunks = iter([cases_from_columns(base.graph, table)])
        if self._graph.tables:
            read = partial(
                self._records, inputs, options, Path(table).parent if is_file else Path()
            )
            chunks = map(partial(with_tables, self._graph, read), chunks)
        if (first := next(chunks, None)) is None or (is_file and not first.size):
            raise InputError.of("no_rows", Place(str(table)))
        job = self._job(base, first, outputs, of, wrt)
        bulk = takes("bulk", first.size >= thresholds().bulk_rows)
        runner = Runner(job, options.get("cluster"), bulk, progress)
        if out is None:
            return runner.collect([first, *chunks])
        with _writer(out, table if is_file else None, lang) as writer:
            for chunk, at, answers in runner.answers(chain([first], chunks)):
                kept = {**chunk.kept, **(chunk.parsed if writer.has_types else {})}
                own = {title: rows_of(column, at) for title, column in kept.items()}
                status = status_column(at.stop - at.start, answers.causes, lang)
                writer.write(
                    side_by_side(
                        flat_columns(job, own),
                        {**flat_columns(job, answers.values), STATUS: status},
                    )
                )
        return runner.summary()

    def _records(
        self, inputs: Inputs, options: Options, folder: Path, table: str, file: str
    ) -> Records:
        """Read beside the other inputs, whose unit of money and whose funds it must fit."""
        own = {table: folder / access.from_home(file)}
        found: Records = self._case([*sources_of(inputs), own], options).given[table].value
        return found

    def _job(
        self, base: Case, first: "Chunk", outputs: Names | None, of: Names | None, wrt: Names | None
    ) -> Job:
        base, names = self._with_outputs(base, self._graph.outputs if outputs is None else outputs)
        require_numbers(base.graph, names)
        base, differentiated = (base, ()) if of is None else self._with_outputs(base, of)
        if wrt is not None and of is None:
            raise InputError.of("wrt_without_of")
        for name, unit in first.amounts.items():
            if (amounts := base.about.amounts) and amounts.joined(unit) is None:
                raise InputError(
                    other_unit(
                        unit,
                        amounts,
                        Message("phrases.the_case"),
                        Place(Message("places.column", title=name)),
                    )
                )
        settings = {
            name: values[codes[0]] for name, (values, codes) in first.choices.items() if first.size
        }
        case = base.changed(settings).freed(first.numbers)
        plain = [name for name in movable_inputs(case.graph) if not case.graph.nodes[name].formula]
        moved = () if of is None else tuple(plain) if wrt is None else self._names(wrt)
        if wrong := [name for name in moved if name not in plain and name not in case.values]:
            raise InputError(*(Problem("batch_wrt", None, n) for n in wrong))
        job = Job(case, tuple(dict.fromkeys(names + differentiated)), differentiated, moved)
        # An input without a value is the fault of the call and not of a row.
        make_program(case.graph, job.outputs).pack(case)
        return job


def _writer(out: str | os.PathLike[str], like: Any, lang: str) -> AbstractContextManager[Any]:
    """Arrow is imported only once a file is involved."""
    from solvgraph.files.write.table_file import table_writer

    return table_writer(Path(out), like, lang)
