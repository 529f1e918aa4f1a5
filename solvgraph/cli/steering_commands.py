"""The commands that steer: sensitivities, explanations, sweeps and searches."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from solvgraph.cli.options import Format, Invocation, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json, write
from solvgraph.errors import CalculationError, InputError, Place, Problems

if TYPE_CHECKING:
    from solvgraph.solver.steering.answer import Answer

Maximize = Annotated[str | None, typer.Option(metavar="NODE")]
Minimize = Annotated[str | None, typer.Option(metavar="NODE")]
Vary = Annotated[list[str], typer.Option(metavar="NAME=LO:HI")]
SubjectTo = Annotated[Texts, typer.Option(metavar='"A >= B"')]
Target = Annotated[list[str], typer.Option(metavar="NODE=VALUE")]
Out = Annotated[
    Path | None,
    typer.Option(metavar="FILE"),
]


@evaluating
def sens(
    call: Invocation,
    *,
    of: Annotated[list[str], typer.Option(metavar="NODE")],
    wrt: Annotated[Texts, typer.Option(metavar="INPUT")] = None,
    order: Annotated[int, typer.Option(min=1, max=2)] = 1,
    compare: Annotated[bool, typer.Option("--compare")] = False,
) -> None:
    nodes, model = of[0] if len(of) == 1 else of, call.model
    _print(
        call,
        model.sens(nodes, wrt or None, call.inputs, order=order, compare=compare, **call.options),
    )


@evaluating
def explain(
    call: Invocation,
    node: Annotated[str, typer.Argument(metavar="NODE")],
    *,
    depth: Annotated[int, typer.Option()] = 2,
) -> None:
    _print(call, call.model.explain(node, call.inputs, depth=depth, lang=call.lang, **call.options))


@evaluating
def diff(
    call: Invocation,
    old: Annotated[str, typer.Argument(metavar="OLD")],
    new: Annotated[str, typer.Argument(metavar="NEW")],
    *,
    of: Annotated[str | None, typer.Option(metavar="NODE")] = None,
    in_order: Annotated[bool, typer.Option("--in-order")] = False,
    out: Out = None,
) -> None:
    cases = ([old, *call.inputs], [new, *call.inputs])
    found = call.model.diff(*cases, of, in_order=in_order, out=out, lang=call.lang, **call.options)
    _print(call, found, out)


@evaluating
def stress(
    call: Invocation,
    *,
    cases: Annotated[str | None, typer.Option(metavar="FILE")] = None,
    of: Annotated[Texts, typer.Option(metavar="NODE")] = None,
    out: Out = None,
) -> None:
    found = call.model.stress(
        call.inputs, cases=cases, of=of or None, out=out, lang=call.lang, **call.options
    )
    _print(call, found, out)


@evaluating
def sweep(
    call: Invocation,
    *,
    vary: Annotated[list[str], typer.Option(metavar="NAME=LO:HI:N")],
    of: Annotated[
        Texts,
        typer.Option("--of", "--output", metavar="NODE"),
    ] = None,
    by: Annotated[Texts, typer.Option(metavar="CHOICE")] = None,
    out: Out = None,
) -> None:
    grids = _pairs("--vary", vary, "name=lo:hi:n")
    found = call.model.sweep(
        grids, of or None, call.inputs, by=by or (), out=out, lang=call.lang, **call.options
    )
    _print(call, found, out)


@evaluating
def optimize(
    call: Invocation,
    *,
    maximize: Maximize = None,
    minimize: Minimize = None,
    vary: Vary,
    subject_to: SubjectTo = None,
    out: Out = None,
) -> None:
    task = _task(maximize, minimize, vary, subject_to)
    task |= {"out": out, "lang": call.lang}
    _search(call, lambda: call.model.optimize(call.inputs, **task, **call.options), out)


@evaluating
def frontier(
    call: Invocation,
    *,
    maximize: Maximize = None,
    minimize: Minimize = None,
    vary: Vary,
    constraint: Annotated[str, typer.Option(metavar='"A <= LO:HI:N"')],
    subject_to: SubjectTo = None,
    out: Out = None,
) -> None:
    if not (cut := 1 + max(map(constraint.rfind, "<>=≤≥"))):
        raise InputError.of("no_sign", Place("--constraint"), constraint=constraint)
    task = _task(maximize, minimize, vary, subject_to)
    task |= {"constraint": constraint[:cut], "levels": constraint[cut:].strip()}
    task |= {"out": out, "lang": call.lang}
    _search(call, lambda: call.model.frontier(call.inputs, **task, **call.options), out)


@evaluating
def seek(call: Invocation, *, target: Target, vary: Vary) -> None:
    targets, bounds = _pairs("--target", target, "node=value"), _pairs("--vary", vary, "name=lo:hi")
    _search(call, lambda: call.model.seek(targets, bounds, call.inputs, **call.options))


@evaluating
def reverse_stress(
    call: Invocation,
    *,
    target: Target,
    scale: Annotated[
        list[str],
        typer.Option(metavar="NAME=SIZE"),
    ],
) -> None:
    targets, scales = (
        _pairs("--target", target, "node=value"),
        _pairs("--scale", scale, "name=size"),
    )
    _search(call, lambda: call.model.reverse_stress(targets, scales, call.inputs, **call.options))


def _task(
    maximize: str | None, minimize: str | None, vary: list[str], subject_to: Texts
) -> dict[str, Any]:
    bounds = _pairs("--vary", vary, "name=lo:hi")
    return {
        "maximize": maximize,
        "minimize": minimize,
        "vary": bounds,
        "subject_to": subject_to or (),
    }


def _pairs(flag: str, texts: list[str], form: str) -> dict[str, str]:
    problems, found = Problems(InputError), dict[str, str]()
    for text in texts:
        name, _, value = (part.strip() for part in text.rpartition("="))
        if not name or name.endswith((*"<>=",)):
            problems.add("unreadable_pair", Place(flag), text=text, form=form)
        elif name in found:
            problems.add("named_twice", Place(flag), name=name)
        found[name] = value
    problems.raise_any()
    return found


def _search(call: Invocation, work: Callable[[], "Answer"], out: Path | None = None) -> None:
    try:
        found = work()
    except CalculationError as error:
        if call.format is Format.json and error.nearest is not None:
            _print_fields(error.nearest)
        raise
    _print(call, found, out)


def _print(call: Invocation, answer: "Answer", out: Path | None = None) -> None:
    if call.format is Format.json:
        _print_fields(answer)
    elif call.format is Format.csv:
        records = answer._records_in(call.lang)
        titles = list(dict.fromkeys(title for each in records for title in each))
        print_csv(titles, ([each.get(title) for title in titles] for each in records), call.lang)
    elif out is None:
        from solvgraph.viz.terminal.console import rendered
        from solvgraph.viz.terminal.steering_tables import parts_of

        write(rendered(*parts_of(answer, call.lang)))
    if out:
        note(call.lang, "wrote", out)
    headed = call.format is Format.table
    if out or not headed:
        from solvgraph.viz.steering_cells import moved_by
        from solvgraph.viz.terminal.paragraphs import notes

        for text in notes(moved_by(answer), answer._graph, call.lang):
            write(text, stdout=False)
    note_basis(answer._basis, answer._graph, call.lang, stdout=headed and not out, headed=headed)


def _print_fields(answer: object) -> None:
    from solvgraph.viz.json_fields import answer_fields

    print_json(answer_fields(answer))


COMMANDS = (stress, sens, explain, diff, sweep, optimize, frontier, seek, reverse_stress)
