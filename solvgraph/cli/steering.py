"""The commands that steer: sensitivities, explanations, sweeps and searches."""

import dataclasses
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from solvgraph.cli.options import Call, Format, Texts, evaluating
from solvgraph.cli.output import note, note_basis, print_csv, print_json
from solvgraph.errors import CalculationError, InputError, Place, Problem, Problems

if TYPE_CHECKING:
    from solvgraph.solver.steering.answer import Answer

Maximize = Annotated[str | None, typer.Option(metavar="NODE", help="The figure to raise.")]
Minimize = Annotated[str | None, typer.Option(metavar="NODE", help="The figure to lower.")]
Vary = Annotated[list[str], typer.Option(metavar="NAME=LO:HI", help="An input and its bounds.")]
SubjectTo = Annotated[
    Texts, typer.Option(metavar='"A >= B"', help="A constraint on any nodes, with >=, <= or ==.")
]
Target = Annotated[list[str], typer.Option(metavar="NODE=VALUE", help="The value to reach.")]
Out = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="A chart (.png, .svg, .pdf) or a table (.csv, .xlsx)."),
]


@evaluating
def sens(
    call: Call,
    *,
    of: Annotated[list[str], typer.Option(metavar="NODE", help="A node to differentiate.")],
    wrt: Annotated[
        Texts, typer.Option(metavar="INPUT", help="An input or any node; by default all inputs.")
    ] = None,
    order: Annotated[int, typer.Option(min=1, max=2, help="2 adds the Hessian.")] = 1,
    compare: Annotated[
        bool, typer.Option("--compare", help="Set finite differences beside the gradient.")
    ] = False,
) -> None:
    """Exact derivatives, with effects and elasticities."""
    nodes, model = of[0] if len(of) == 1 else of, call.model
    _print(
        call,
        model.sens(nodes, wrt or None, call.inputs, order=order, compare=compare, **call.options),
    )


@evaluating
def explain(
    call: Call,
    node: Annotated[str, typer.Argument(metavar="NODE", help="A node, or an element of one.")],
    *,
    depth: Annotated[int, typer.Option(help="How many generations of parents to show.")] = 2,
) -> None:
    """A node's formula with its numbers put in, as a tree."""
    _print(call, call.model.explain(node, call.inputs, depth=depth, lang=call.lang, **call.options))


@evaluating
def diff(
    call: Call,
    old: Annotated[str, typer.Argument(metavar="OLD", help="The earlier input file.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The later input file.")],
    *,
    of: Annotated[str, typer.Option(metavar="NODE", help="The figure that changed.")],
) -> None:
    """Split the change of a node over the inputs. Further files and --set apply to both."""
    _print(call, call.model.diff([old, *call.inputs], [new, *call.inputs], of, **call.options))


@evaluating
def sweep(
    call: Call,
    *,
    vary: Annotated[
        list[str], typer.Option(metavar="NAME=LO:HI:N", help="An input and its grid; at most two.")
    ],
    of: Annotated[
        Texts,
        typer.Option("--of", "--output", metavar="NODE", help="By default the headline figures."),
    ] = None,
    by: Annotated[
        Texts, typer.Option(metavar="CHOICE", help="A choice whose values stand side by side.")
    ] = None,
    out: Out = None,
) -> None:
    """Nodes over one or two inputs, as a table or a chart."""
    grids = _pairs("--vary", vary, "name=lo:hi:n")
    found = call.model.sweep(
        grids, of or None, call.inputs, by=by or (), out=out, lang=call.lang, **call.options
    )
    _print(call, found, out)


@evaluating
def optimize(
    call: Call,
    *,
    maximize: Maximize = None,
    minimize: Minimize = None,
    vary: Vary,
    subject_to: SubjectTo = None,
) -> None:
    """The best values of some inputs, within bounds and constraints."""
    task = _task(maximize, minimize, vary, subject_to)
    _search(call, lambda: call.model.optimize(call.inputs, **task, **call.options))


@evaluating
def frontier(
    call: Call,
    *,
    maximize: Maximize = None,
    minimize: Minimize = None,
    vary: Vary,
    constraint: Annotated[
        str, typer.Option(metavar='"A <= LO:HI:N"', help="The constraint whose level moves.")
    ],
    subject_to: SubjectTo = None,
    out: Out = None,
) -> None:
    """The optimum for each level of one constraint."""
    if not (cut := 1 + max(map(constraint.rfind, "<>=≤≥"))):
        remedy = 'Write it like "scr <= 200:400:5".'
        raise InputError(Problem(f"'{constraint}' has no sign", remedy, Place("--constraint")))
    task = _task(maximize, minimize, vary, subject_to)
    task |= {"constraint": constraint[:cut], "levels": constraint[cut:].strip()}
    task |= {"out": out, "lang": call.lang}
    _search(call, lambda: call.model.frontier(call.inputs, **task, **call.options), out)


@evaluating
def seek(call: Call, *, target: Target, vary: Vary) -> None:
    """Goal seek: the inputs at which a node has a given value."""
    targets, bounds = _pairs("--target", target, "node=value"), _pairs("--vary", vary, "name=lo:hi")
    _search(call, lambda: call.model.seek(targets, bounds, call.inputs, **call.options))


@evaluating
def reverse_stress(
    call: Call,
    *,
    target: Target,
    scale: Annotated[
        list[str],
        typer.Option(metavar="NAME=SIZE", help="An input to move, and the size of a usual move."),
    ],
) -> None:
    """The smallest joint move of inputs that takes a node to a threshold."""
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
            problems.add(f"cannot read '{text}'", f"Write {form}.", Place(flag))
        elif name in found:
            problems.add(f"'{name}' is named twice", "Keep one.", Place(flag))
        found[name] = value
    problems.raise_any()
    return found


def _search(call: Call, work: Callable[[], "Answer"], out: Path | None = None) -> None:
    try:
        found = work()
    except CalculationError as error:
        if call.format is Format.json and error.nearest is not None:
            print_json(_fields(error.nearest))
        raise
    _print(call, found, out)


def _print(call: Call, answer: "Answer", out: Path | None = None) -> None:
    if call.format is Format.json:
        print_json(_fields(answer))
    elif call.format is Format.csv:
        records = answer._records()
        titles = list(dict.fromkeys(title for each in records for title in each))
        print_csv(titles, ([each.get(title) for title in titles] for each in records), call.lang)
    elif out is None:
        from solvgraph.viz.steering_tables import parts_of
        from solvgraph.viz.terminal import show

        show(*parts_of(answer, call.lang))
    if out:
        note(f"Wrote {out}")
    headed = call.format is Format.table
    note_basis(answer._basis, answer._graph, call.lang, stdout=headed and not out, headed=headed)


def _fields(answer: Any) -> dict[str, Any]:
    """The public attributes that apply, with what the answer rests on last."""
    found = {name: x for name, x in _unpacked(answer).items() if x is not None}
    return {**found, **answer._basis.fields()}


def _unpacked(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        names = (each.name for each in dataclasses.fields(value) if not each.name.startswith("_"))
        return {name: _unpacked(getattr(value, name)) for name in names}
    if isinstance(value, Mapping):
        return {key: _unpacked(each) for key, each in value.items()}
    return [_unpacked(each) for each in value] if isinstance(value, tuple) else value


COMMANDS = (sens, explain, diff, sweep, optimize, frontier, seek, reverse_stress)
