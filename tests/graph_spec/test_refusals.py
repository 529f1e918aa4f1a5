"""A wrong model is refused at load, with file, line, cause and remedy."""

import pytest

import solvgraph
from solvgraph.graph_spec import limits

INPUTS = "inputs:\n  assets: {default: 1, unit: money}\n  rate: {default: 2%, unit: rate}\n"


def refusal(build, text, **others):
    with pytest.raises(solvgraph.ModelError) as caught:
        build(text, **others)
    assert all(problem.cause and problem.remedy for problem in caught.value.problems)
    return str(caught.value)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("y: asets * 2", "Did you mean 'assets'?"),
        ("y: sqroot(assets)", "Did you mean 'sqrt'?"),
        ("y: assets + rate", "unit clash"),
        ("y: exp(assets)", "unit clash"),
        ("y: {formula: assets * assets, unit: money}", "declared as money"),
        ("y: {formla: assets}", "Did you mean 'formula'?"),
        ("y: assets ^ 2", "a ** b"),
        ("y: (assets", "cannot read the formula"),
        ("y: exp(1, 2)", "Write exp(x)"),
        ("y: assets + 'one'", "text stands where a number is needed"),
        ("y:", "the value is missing"),
        ("assets: 2", "duplicate name"),
        ("lambda: 2", "cannot be a name"),
        ("y: sum(assets)", "cannot tell which axis"),
        ("y: next(assets)", "Write next(x, terminal)"),
        ("y: 2 * normal(0, 1)", "under 'random'"),
    ],
)
def test_a_faulty_node_is_named_with_its_line(build, entry, words):
    message = refusal(build, f"{INPUTS}nodes:\n  {entry}\n")
    assert "model.yaml:5" in message
    assert words in message


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').getcwd()",
        "open('model.yaml')",
        "assets.__class__",
        "(lambda x=1: x)()",
        "sum([x for x in assets])",
        "(x := 1)",
        "f'{assets}'",
        "exp(x=1)",
        "max(*assets)",
        "assets[0:1]",
    ],
)
def test_a_formula_cannot_run_code(build, formula):
    assert "model.yaml:5" in refusal(build, f'{INPUTS}nodes:\n  y: "{formula}"\n')


def test_a_yaml_tag_cannot_run_code(build):
    assert "model.yaml:2" in refusal(build, "nodes:\n  y: !!python/object/apply:os.getcwd []\n")


def test_a_duplicate_key_is_refused(build):
    message = refusal(build, "nodes:\n  y: 1\n  y: 2\n")
    assert "model.yaml:3" in message
    assert "duplicate" in message


def test_all_faults_are_listed_at_once(build):
    message = refusal(build, f"{INPUTS}nodes:\n  x: asets\n  y: rte\n  z: lg(rate)\n")
    assert [line.split(": ")[1] for line in message.splitlines()] == ["x", "y", "z"]


def test_a_model_that_includes_itself_shows_the_ring(build):
    message = refusal(build, "use: {a: other.yaml}", other="extends: model.yaml")
    assert "model.yaml -> other.yaml -> model.yaml" in message


def test_a_default_outside_its_range_is_refused(build):
    assert "out of range" in refusal(build, "{inputs: {a: {default: 2, max: 1}}, nodes: {y: a}}")


def test_a_misspelt_choice_in_a_formula_is_refused(build):
    text = "inputs: {m: {choices: [linear, root], default: root}}\nnodes:\n  y: m == 'linaer'"
    assert "Did you mean 'linear'?" in refusal(build, text)


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ("x: previous(x, 0) + sum(x, year)", "looks ahead"),
        ("x: previous(x, 0) + last(x, year)", "looks ahead"),
        ("x: next(x, 0) + first(x, year)", "looks back"),
        ("x: next(x, 0) + previous(x, 0)", "both earlier and later periods"),
        ("x: v[year + 1]", "looks ahead"),
        ("x: v[7]", "no label '7'"),
        ("x: w['lief']", "Did you mean 'life'?"),
        ("x: sum(v * w)", "cannot tell which axis"),
        ("x: quadratic_norm(w, w)", "needs a matrix"),
        ("x: {axes: [risk], formula: v}", "also runs along year"),
        ("x: {axes: [risk], formula: [1, 2, 3]}", "expected 2 formulas"),
    ],
)
def test_axes_are_checked_at_load(build, entries, words):
    text = f"""
        time: year
        axes: {{year: {{to: 3}}, risk: [market, life]}}
        inputs: {{v: {{axes: [year], default: 1}}, w: {{axes: [risk], default: [1, 2]}}}}
        nodes:
          {entries}
    """
    assert words in refusal(build, text)


def test_a_file_of_a_later_format_asks_for_an_upgrade(build):
    assert "Upgrade" in refusal(build, "{format: 2, nodes: {y: 1}}")


def doubling_aliases():
    levels = (f"a{k}: &a{k} [*a{k - 1}, *a{k - 1}]" for k in range(1, 40))
    return "\n".join(["a0: &a0 [1]", *levels])


@pytest.mark.parametrize(
    "text",
    [
        lambda: "nodes: {y: 1}\n#" + "x" * limits.FILE_BYTES,
        lambda: "nodes: {y: " + "exp(" * 150 + "1" + ")" * 150 + "}",
        lambda: "nodes: {y: " + "(" * 5000 + "1" + ")" * 5000 + "}",
        lambda: "nodes: {y: " + "-" * 10_000 + "1}",
        lambda: "nodes: {y: " + "1 + " * limits.FORMULA_CHARACTERS + "1}",
        lambda: "nodes: " + "[" * 99 + "]" * 99,
        doubling_aliases,
    ],
    ids=["size", "calls", "brackets", "signs", "length", "depth", "aliases"],
)
def test_a_file_past_a_limit_is_refused(build, text):
    assert "limit" in refusal(build, text())


def test_modules_that_multiply_past_the_node_limit_are_refused_before_they_expand(build):
    levels = {f"m{k}": f"use: {{a: m{k + 1}.yaml, b: m{k + 1}.yaml}}" for k in range(18)}
    message = refusal(build, "use: {top: m0.yaml}", **levels, m18="nodes: {y: 1}")
    assert f"limit of {limits.NODES:,}" in message
