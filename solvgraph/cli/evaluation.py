"""The commands `run`, `check` and `export`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from solvgraph.cli.options import Call, Format, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json
from solvgraph.errors import CalculationError

if TYPE_CHECKING:
    from solvgraph.solver.result import Result

Outputs = Annotated[
    Texts, typer.Option("--output", metavar="NODE", help="A node, instead of the model's outputs.")
]


@evaluating
def run(
    call: Call,
    *,
    outputs: Outputs = None,
    everything: Annotated[bool, typer.Option("--all", help="Every input and node.")] = False,
) -> None:
    """Evaluate a model."""
    try:
        result = call.model.run(call.inputs, outputs or None, all=everything, **call.options)
    except CalculationError as error:
        if call.format is Format.json and error.checks and not all(error.checks.values()):
            print_json({"values": {}, "checks": error.checks, "cycles": []})
        raise
    if call.format is Format.json:
        print_json(_fields(result))
    elif call.format is Format.csv:
        from solvgraph.viz.findings import comparisons_table

        _print_rows(result, call.lang)
        for text in comparisons_table(result._case.graph, result.findings, call.lang).findings:
            note(text)
    else:
        from solvgraph.viz.results import result_tables
        from solvgraph.viz.terminal import show

        show(*result_tables(result, call.lang, laid_out=not (outputs or everything)))
    in_table = call.format is Format.table
    note_basis(result._basis, result._case.graph, call.lang, stdout=in_table, headed=in_table)
    for cause in dict.fromkeys(result.unavailable.values()):
        names = [name for name, each in result.unavailable.items() if each == cause]
        note(f"Warning: no value for {', '.join(names)}, because {cause}.")


def _fields(result: "Result") -> dict[str, Any]:
    graph = result._case.graph
    axes = {name: graph.nodes[name].axes for name in result if graph.nodes[name].axes}
    fields = {
        "values": dict(result),
        "checks": result.checks,
        "cycles": [
            {"nodes": each.nodes, "iterations": each.iterations, "residual": each.residual}
            for each in result.cycles
        ],
        **result._basis.fields(),
    }
    where_present = {
        "unavailable": result.unavailable,
        "labels": {name: [graph.axis(axis).labels for axis in own] for name, own in axes.items()},
        "standard_errors": result.standard_errors,
        "paths": result._outcome.paths,
        "path_means": [name for name in result if name in result._outcome.by_path],
    }
    if result.printed:
        for key, found in (("printed", result.printed), ("findings", result.findings)):
            fields[key] = [{**vars(each), "difference": each.difference} for each in found]
    return fields | {key: value for key, value in where_present.items() if value}


def _print_rows(result: "Result", lang: str) -> None:
    from solvgraph.solver.result import elements

    graph, errors = result._case.graph, result.standard_errors
    rows = [pair for name, value in result.items() for pair in elements(graph, name, value)]
    if not errors:
        print_csv(["node", "value"], rows, lang)
        return
    by_element = dict(pair for name in errors for pair in elements(graph, name, errors[name]))
    widened = ((name, value, by_element.get(name)) for name, value in rows)
    print_csv(["node", "value", "standard_error"], widened, lang)


@evaluating
def check(call: Call) -> None:
    """Validate a model and any inputs."""
    model = call.model
    model.check(call.inputs, **call.options)
    counts = {"inputs": len(model.inputs), "nodes": len(model.nodes)}
    if call.format is Format.json:
        print_json({"model": model.name, **counts})
    elif call.format is Format.csv:
        print_csv(["model", *counts], [[model.name, *counts.values()]], call.lang)
    else:
        print(f"{model.name} is valid: {counts['inputs']} inputs and {counts['nodes']} nodes.")


@evaluating
def export(
    call: Call,
    *,
    out: Annotated[Path, typer.Option(metavar="FILE.xlsx", help="The workbook.")],
    forms: Annotated[
        bool, typer.Option("--forms", help="The results in the model's forms, as .xlsx or .csv.")
    ] = False,
) -> None:
    """Write an Excel workbook of live formulas."""
    call.model.export(out, call.inputs, lang=call.lang, forms=forms, **call.options)
    note(f"Wrote {out}")


COMMANDS = (run, check, export)
