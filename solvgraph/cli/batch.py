"""The command `batch`."""

from pathlib import Path
from typing import Annotated

import typer

from solvgraph.cli.evaluation import Outputs
from solvgraph.cli.options import Call, Format, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json


@evaluating
def batch(
    call: Call,
    table: Annotated[str, typer.Argument(metavar="TABLE", help="One case a row.")],
    *,
    out: Annotated[Path, typer.Option(metavar="FILE", help=".csv, .tsv, .xlsx or .parquet.")],
    outputs: Outputs = None,
    of: Annotated[Texts, typer.Option(metavar="NODE", help="Add its derivatives.")] = None,
    wrt: Annotated[Texts, typer.Option(metavar="INPUT", help="By default all inputs.")] = None,
) -> None:
    """Evaluate one case for each row of a table."""
    from rich.progress import Progress

    from solvgraph.viz.terminal import console

    errors = console(stderr=True)
    with Progress(console=errors, transient=True, disable=not errors.is_terminal) as bar:
        task = bar.add_task("Evaluating", total=1.0)
        result = call.model.batch(
            table,
            outputs or None,
            inputs=call.inputs,
            out=out,
            of=of or None,
            wrt=wrt or None,
            progress=lambda share: bar.update(task, completed=share),
            **call.options,
        )
    counts = {"rows": result.rows, "failed": result.failed}
    if call.format is Format.json:
        print_json(counts | result._basis.fields())
    elif call.format is Format.csv:
        print_csv(list(counts), [list(counts.values())], call.lang)
    note(f"Wrote {result.rows:,} rows to {out}")
    if result.failed:
        note(f"Warning: {result.failed:,} of them have no result. The column 'status' says why.")
    note_basis(result._basis, call.model._graph, call.lang)


COMMANDS = (batch,)
