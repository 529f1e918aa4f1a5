"""The commands `graph` and `report`."""

from pathlib import Path
from typing import Annotated

import typer

from solvgraph.cli.options import Invocation, Texts, evaluating
from solvgraph.cli.output import note

Node = str | None


@evaluating
def graph(
    call: Invocation,
    *,
    out: Annotated[Path, typer.Option(metavar="FILE")],
    expand: Annotated[Texts, typer.Option(metavar="NAME")] = None,
    focus: Annotated[Node, typer.Option(metavar="NODE")] = None,
    direction: Annotated[str | None, typer.Option()] = None,
    depth: Annotated[int | None, typer.Option()] = None,
    between: Annotated[
        tuple[str, str] | None,
        typer.Option(metavar="NODE NODE"),
    ] = None,
    target: Annotated[Node, typer.Option(metavar="NODE")] = None,
    against: Annotated[Texts, typer.Option(metavar="FILE")] = None,
) -> None:
    call.model.graph(
        out,
        call.inputs,
        focus=focus,
        direction=direction,
        depth=depth,
        between=between,
        expand=expand or (),
        target=target,
        against=against or None,
        lang=call.lang,
        **call.options,
    )
    note(call.lang, "wrote", out)


@evaluating
def report(
    call: Invocation,
    *,
    out: Annotated[Path, typer.Option(metavar="FILE.html")],
    against: Annotated[Texts, typer.Option(metavar="FILE")] = None,
    summary: Annotated[bool, typer.Option("--summary")] = False,
) -> None:
    call.model.report(
        out, call.inputs, against=against or None, summary=summary, lang=call.lang, **call.options
    )
    note(call.lang, "wrote", out)


COMMANDS = (graph, report)
