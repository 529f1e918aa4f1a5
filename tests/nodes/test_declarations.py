"""A function's declaration is the whole truth: its kinks are reported and Excel agrees with it."""

import re
from pathlib import Path

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from workbooks import Office, disagreements

import solvgraph
from solvgraph.nodes import calendar, operators, units
from solvgraph.nodes.function import Function
from solvgraph.nodes.library import LIBRARY
from solvgraph.nodes.switch import kink

GRAMMAR = [each for each in vars(operators).values() if isinstance(each, Function)]
CALLABLE = [f for f in LIBRARY.values() if f.kind == "plain" and f not in GRAMMAR]
GRID = np.array([-1.0, -0.5, 0.0, 0.5, 1.0, 2.0])
"""Few and round values, so that arguments often tie or sit on a step."""
STEP = 2e-10
"""Within the band in which two numbers are `close`."""
KNOTS = np.array([-0.5, 0.5, 1.0])


def ranks(function):
    taken = (function.signature or "," * (len(function.parameters) - 1)).split("->")[0]
    return [len(part) for part in taken.split(",")]


def model_of(build, functions):
    """One node for each function, on inputs of its own."""
    inputs, nodes = "", ""
    for function in functions:
        names = [f"{function.name}_{parameter}" for parameter in function.parameters]
        for name, rank in zip(names, ranks(function), strict=True):
            inputs += f"  {name}: {{axes: [{', '.join(['k'] * rank)}]}}\n"
        nodes += f"  of_{function.name}: {function.name}({', '.join(names)})\n"
    return build(f"axes: {{k: [1, 2, 3]}}\ninputs:\n{inputs}nodes:\n{nodes}")


def as_inputs(function, args):
    pairs = zip(function.parameters, args, strict=True)
    return {f"{function.name}_{parameter}": np.asarray(x).tolist() for parameter, x in pairs}


def draw(function, pick):
    """Arguments that any function takes: rising points, and matrices that are correlations."""
    shapes = zip(function.parameters, ranks(function), strict=True)
    fixed = {2: lambda: np.eye(3) + (1 - np.eye(3)) * abs(pick(())) / 4}
    args = {
        p: KNOTS if p in ("xs", "bounds") else fixed.get(n, lambda n=n: pick((3,) * n))()
        for p, n in shapes
    }
    if "lower" in args:
        args["lower"], args["upper"] = sorted((args["lower"], args["upper"]))
    if function in calendar.FUNCTIONS:
        args = {p: 45_000 + np.floor(5000 * abs(x)) for p, x in args.items()}
    return list(args.values())


def rough_places(function):
    """Points and elements at which the slopes from the left and from the right differ."""
    rng, value = np.random.default_rng(0), jax.jit(function.value)
    for _ in range(60):
        args = draw(function, lambda shape: rng.choice(GRID, shape))
        for position, arg in enumerate(args):
            nudge = STEP * np.eye(1, np.size(arg)).reshape(np.shape(arg))
            below, here, above = (
                np.asarray(value(*args[:position], arg + side * nudge, *args[position + 1 :]))
                for side in (-1, 0, 1)
            )
            bend = np.abs(above - 2 * here + below) / STEP
            if np.isfinite(bend).all() and np.abs(here).max() < 1e3 and bend.max() > 1e-2:
                yield args, function.parameters[position]


def unreported(build, function):
    model, missed = None, []
    for args, parameter in rough_places(function):
        model = model or model_of(build, [function])
        with pytest.warns(solvgraph.SolvgraphWarning) as heard:
            model.gradient(
                f"of_{function.name}", [f"{function.name}_{parameter}"], as_inputs(function, args)
            )
        if not any("at a switch" in str(each.message) for each in heard):
            missed.append(args)
    return missed


@pytest.mark.parametrize("function", CALLABLE, ids=lambda function: function.name)
def test_every_kink_and_jump_is_reported(build, function):
    assert unreported(build, function) == []


@pytest.fixture
def positive_part(monkeypatch):
    """A function declared as the manual says, whose Excel form the calculator does not know."""

    def value(x):
        return jnp.maximum(x, 0.0)

    switch = kink(value, gap=lambda x: x, above=lambda x: x, below=lambda x: 0.0)
    declared = Function("positive", ("x",), value, units.same, excel="MAXA({0},0)", switch=switch)
    monkeypatch.setitem(LIBRARY, declared.name, declared)
    return declared


def test_a_new_function_needs_only_its_declaration(build, positive_part):
    assert list(rough_places(positive_part))
    assert unreported(build, positive_part) == []


def test_every_excel_form_recalculates(build, libreoffice, tmp_path, positive_part):
    functions = [each for each in (*CALLABLE, positive_part) if each.excel]
    rng, model = np.random.default_rng(1), model_of(build, functions)

    def inputs():
        drawn = (draw(f, lambda shape: rng.uniform(0.1, 0.9, shape)) for f in functions)
        return {
            n: x for pair in zip(functions, drawn, strict=True) for n, x in as_inputs(*pair).items()
        }

    office, other = Office(libreoffice, tmp_path), inputs()
    sheets = office.after(office.export(model, inputs()), {"other": other})["other"]
    assert disagreements(sheets, model, other, tolerance=1e-9) == {}


def test_no_other_file_matches_on_a_functions_name():
    package = Path(solvgraph.__file__).parent
    matching = re.compile(
        r"function\.name (==|!=|in\b|not in\b)|match .*function\.name|LIBRARY\[\""
    )
    files = (path for path in package.rglob("*.py") if matching.search(path.read_text("utf-8")))
    assert [path.name for path in files if path.name != "tree.py"] == []
