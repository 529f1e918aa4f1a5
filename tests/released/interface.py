"""What a program can rely on, as a set of lines. Run it on a release to record that release:

python tests/released/interface.py tests/released/format_N_COMMIT
"""

import contextlib
import inspect
import io
import json
import sys
import tempfile
from pathlib import Path

import typer

import solvgraph
from solvgraph import cli

TOY = """
axes: {k: [a, b]}
inputs:
  x: {default: 1, min: 0, max: 9, unit: number}
  y: 2
  v: {axes: [k], default: [1, 2]}
  way: {choices: [up, down], default: up}
random:
  z: normal(x, 1)
nodes:
  loop: 1 + loop / 2
  f: max(x, 1) * y + sum(v) + loop if way == "up" else 0
  hill: y - (x - 2) ** 2
  w: v * x
  none: log(-x)
  m: mean(z)
checks: {positive: f >= 0}
outputs: [f, w]
optional_outputs: [none]
"""
FILES = {"old.yaml": "x: 2\n", "new.yaml": "x: 3\ny: 1\n", "rows.csv": "x\n2\n3\n"}
SEARCH = "--maximize hill --vary x=0:5"
CALLS = (
    "run",
    "run --output m --output z --paths 1000",
    "check",
    "sens --of f --order 2 --compare",
    "sens --of m --wrt x --paths 1000",
    "explain f",
    "diff old.yaml new.yaml --of f",
    "sweep --vary x=1:2:2 --of hill --by way",
    f"optimize {SEARCH} --subject-to f<=8",
    f"frontier {SEARCH} --constraint f<=8:9:2",
    "seek --target f=10 --vary x=1:5",
    "reverse-stress --target f=10 --scale x=1 --scale y=1",
    "batch rows.csv --of f --wrt x --out out.csv",
)


def names_of_models():
    for name in solvgraph.models():
        model = solvgraph.load(name)
        for kind in ("inputs", "outputs"):
            yield from (f"{name} {kind} {each}" for each in getattr(model, kind))
        yield from (f"{name} names {each}" for each in model.nodes + model.inputs)


def python_calls():
    """Each argument, with its place if it may be given by position."""
    yield from (f"solvgraph.{name}" for name in solvgraph.__all__)
    functions = {name: getattr(solvgraph, name) for name in ("load", "models", "register")}
    members = inspect.getmembers(solvgraph.Model, lambda member: True)
    functions |= {f"Model.{name}": each for name, each in members if not name.startswith("_")}
    for name, function in functions.items():
        yield name
        parameters = inspect.signature(function).parameters if callable(function) else {}
        for place, each in enumerate(parameters.values()):
            by_position = each.kind is each.POSITIONAL_OR_KEYWORD
            if each.kind is not each.VAR_KEYWORD:
                yield f"{name}({each.name})"
                yield from [f"{name}({each.name} at {place})"] * by_position


def flags():
    for name, command in typer.main.get_command(cli.app).commands.items():
        yield from (f"{name} {flag}" for each in command.params for flag in each.opts)


def fields():
    """The JSON fields and CSV column titles of every command, on a small model."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in {"toy.yaml": TOY, **FILES}.items():
            Path(name).write_text(text, encoding="utf-8")
        for call in CALLS:
            command, *rest = call.split()
            printed = _printed(command, "toy.yaml", *rest, "--format", "json")
            yield from (f"{command} json {path}" for path in _paths(json.loads(printed)))
            printed = _printed(command, "toy.yaml", *rest, "--format", "csv")
            yield f"{call} csv {printed.splitlines()[0]}"
        yield f"batch file {Path('out.csv').read_text('utf-8-sig').splitlines()[0]}"


def _printed(*args):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        assert cli.invoke(args) == 0, args
    return out.getvalue()


def _paths(content, prefix=""):
    if isinstance(content, list):
        for each in content:
            yield from _paths(each, f"{prefix}[]")
    elif isinstance(content, dict):
        for key, each in content.items():
            yield f"{prefix}.{key}"
            yield from _paths(each, f"{prefix}.{key}")


def read_from(template):
    """The inputs and tables that a template gives values for."""
    return solvgraph.load(template.name.partition(".")[0])._case(template, {}).given.keys()


PARTS = (names_of_models, python_calls, flags, fields)

if __name__ == "__main__":
    release = Path(sys.argv[1]).resolve()
    for part in PARTS:
        lines = "".join(f"{line}\n" for line in dict.fromkeys(part()))
        (release / f"{part.__name__}.txt").write_text(lines, encoding="utf-8")
    for name in solvgraph.models():
        forms = ["de.xlsx", "en.csv"]
        forms += ["en.xlsx", "de.csv", "en.yaml", "de.yaml", "en.json"] * (
            name == "simple_solvency"
        )
        for form in forms:
            solvgraph.load(name).init(release / "templates" / f"{name}.{form}", lang=form[:2])
    files = sorted(release.glob("templates/*"))
    lines = "".join(f"{file.name} {' '.join(read_from(file))}\n" for file in files)
    (release / "read_from.txt").write_text(lines, encoding="utf-8")
