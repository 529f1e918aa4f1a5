"""The command `batch`."""

from pathlib import Path
from typing import Annotated

import typer

from solvgraph.cli.evaluation_commands import Outputs
from solvgraph.cli.options import Format, Invocation, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json


@evaluating
def batch(
    call: Invocation,
    table: Annotated[str, typer.Argument(metavar="TABLE")],
    *,
    out: Annotated[Path, typer.Option(metavar="FILE")],
    outputs: Outputs = None,
    of: Annotated[Texts, typer.Option(metavar="NODE")] = None,
    wrt: Annotated[Texts, typer.Option(metavar="INPUT")] = None,
) -> None:
    result = call.model.batch(
        table,
        outputs or None,
        inputs=call.inputs,
        out=out,
        of=of or None,
        wrt=wrt or None,
        lang=call.lang,
        **call.options,
    )
    counts = {"rows": result.rows, "failed": result.failed}
    if call.format is Format.json:
        print_json(counts | result._basis.fields())
    elif call.format is Format.csv:
        print_csv(list(counts), [list(counts.values())], call.lang)
    note(call.lang, "wrote_rows", result.rows, out)
    if result.failed:
        note(call.lang, "failed_rows", result.failed)
    note_basis(result._basis, call.model._graph, call.lang)


COMMANDS = (batch,)
