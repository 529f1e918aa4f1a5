"""The commands `run`, `check` and `export`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from solvgraph.cli.options import Format, Invocation, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json, write
from solvgraph.errors import CalculationError
from solvgraph.language.messages import say

if TYPE_CHECKING:
    from solvgraph.solver.result import Result

Outputs = Annotated[Texts, typer.Option("--output", metavar="NODE")]


@evaluating
def run(
    call: Invocation,
    *,
    outputs: Outputs = None,
    everything: Annotated[bool, typer.Option("--all")] = False,
) -> None:
    try:
        result = call.model.run(call.inputs, outputs or None, all=everything, **call.options)
    except CalculationError as error:
        if call.format is Format.json and error.checks and not all(error.checks.values()):
            print_json({"values": {}, "checks": error.checks, "cycles": []})
        raise
    if call.format is Format.json:
        from solvgraph.viz.json_fields import result_fields

        print_json(result_fields(result))
    elif call.format is Format.csv:
        from solvgraph.viz.printed_figures import comparisons_table

        _print_rows(result, call.lang)
        for text in comparisons_table(result.case.graph, result.findings, call.lang).findings:
            write(text, stdout=False)
    else:
        from solvgraph.viz.terminal.console import rendered
        from solvgraph.viz.terminal.run_tables import result_tables

        write(rendered(*result_tables(result, call.lang, laid_out=not (outputs or everything))))
    in_table = call.format is Format.table
    note_basis(result._basis, result.case.graph, call.lang, stdout=in_table, headed=in_table)
    for cause in dict.fromkeys(result.unavailable.values()):
        names = [name for name, each in result.unavailable.items() if each == cause]
        note(call.lang, "no_value", ", ".join(names), cause)


def _print_rows(result: "Result", lang: str) -> None:
    from solvgraph.graph_spec.elements import elements

    graph, errors = result.case.graph, result.standard_errors
    rows = [pair for name, value in result.items() for pair in elements(graph, name, value)]
    if not errors:
        print_csv(["node", "value"], rows, lang)
        return
    by_element = dict(pair for name in errors for pair in elements(graph, name, errors[name]))
    widened = ((name, value, by_element.get(name)) for name, value in rows)
    print_csv(["node", "value", "standard_error"], widened, lang)


@evaluating
def check(call: Invocation) -> None:
    model = call.model
    model.check(call.inputs, **call.options)
    counts = {"inputs": len(model.inputs), "nodes": len(model.nodes)}
    if call.format is Format.json:
        print_json({"model": model.name, **counts})
    elif call.format is Format.csv:
        print_csv(["model", *counts], [[model.name, *counts.values()]], call.lang)
    else:
        write(say(call.lang, "cli.valid", model.name, **counts))


@evaluating
def export(
    call: Invocation,
    *,
    out: Annotated[Path, typer.Option(metavar="FILE.xlsx")],
    forms: Annotated[bool, typer.Option("--forms")] = False,
) -> None:
    call.model.export(out, call.inputs, lang=call.lang, forms=forms, **call.options)
    note(call.lang, "wrote", out)


COMMANDS = (run, check, export)
