"""Tables of cases."""

from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy.special import lambertw

import solvgraph
from solvgraph.solver.ways import Thresholds

pytestmark = pytest.mark.filterwarnings("ignore:.*taken as identifier")

MODEL = """
    axes: {year: {to: 2}}
    inputs:
      a: {default: 10, max: 1e6}
      b: {default: 1}
      unused: 0
      kind: {choices: [plain, double], default: plain}
    nodes:
      w: a * exp(-w)
      root: sqrt(b)
      y: (w + root) * (2 if kind == "double" else 1)
      path: y * year
    checks:
      modest: {formula: root < 10, message: The root is too large}
    outputs: [y]
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.mark.parametrize("size", [1, 50, 70_001])
def test_every_row_meets_the_closed_form_whatever_its_choice(model, size):
    rng = np.random.default_rng(size)
    a, b = 10 ** rng.uniform(-3, 5, size), rng.uniform(0, 9, size)
    kind = rng.choice(["plain", "double"], size)
    result = model.batch({"a": a, "b": b, "kind": kind})
    expected = (lambertw(a).real + np.sqrt(b)) * (1 + (kind == "double"))
    np.testing.assert_allclose(result["y"], expected, rtol=1e-12)
    assert (result["status"] == "ok").all()


@pytest.mark.parametrize("good_rows", [3, Thresholds.bulk_rows])
def test_a_bad_row_gets_its_cause_and_spoils_no_other(model, good_rows):
    bad = {
        (2e6, 1): "a: 2e+06 is out of range",
        (np.nan, 1): "a: the value is empty",
        (-1, 1): "w: the cycle through w has no solution",
        (1, -1): "root: its formula gives no finite number",
        (1, 400): "the check 'modest' fails: The root is too large",
    }
    a, b = np.array([(10, 4), *bad, *[(10, 4)] * good_rows]).T
    result = model.batch({"a": a, "b": b})
    for status, cause in zip(result["status"][1:], bad.values(), strict=False):
        assert status.startswith(cause)
    good = result["status"] == "ok"
    assert (result.rows, result.failed, good.sum()) == (len(a), len(bad), good_rows + 1)
    assert np.isnan(result["y"][~good]).all()
    np.testing.assert_allclose(result["y"][good], lambertw(10).real + 2)


def test_a_row_that_needs_damping_is_solved_in_a_large_table_too(build):
    model = build("{inputs: {a: 0}, nodes: {x: x - tanh(x - a)}}")
    a = np.linspace(-3, 4, Thresholds.bulk_rows)
    np.testing.assert_allclose(model.batch({"a": a})["x"], a, atol=1e-12)


@pytest.mark.parametrize("size", [5, Thresholds.bulk_rows])
def test_gradients_come_on_request(model, size):
    a = np.linspace(1, 20, size)
    result = model.batch({"a": a}, of="y", inputs={"b": 4})
    w = lambertw(a).real
    np.testing.assert_allclose(result["d(y)/d(a)"], w / a / (1 + w))
    np.testing.assert_allclose(result["d(y)/d(b)"], 0.25)
    assert not result["d(y)/d(unused)"].any()


def test_an_infinite_slope_is_a_cause_and_no_number(model):
    result = model.batch({"b": [0.0, 1.0]}, of="y", wrt="b")
    assert result["status"].tolist() == ["a derivative is infinite or undefined here", "ok"]


def test_a_frame_keeps_its_index_and_identifiers_and_gets_a_column_an_element(model):
    frame = pd.DataFrame({"id": ["007", "x"], "a": [1, 2], "status": ["old", "old"]}, index=[5, 3])
    found = model.batch(frame, "path").to_frame()
    assert list(found) == ["id", "a", "# status", "path[1]", "path[2]", "status"]
    assert found.loc[5, "id"] == "007"
    assert found.loc[3, "path[2]"] == pytest.approx(2 * (lambertw(2).real + 1))


def test_an_empty_table_from_python_gives_empty_columns(model):
    assert model.batch({"a": np.zeros(0)})["y"].shape == (0,)


@pytest.mark.parametrize(
    ("suffix", "read"),
    [
        ("csv", pd.read_csv),
        ("xlsx", partial(pd.read_excel, engine="openpyxl")),
        ("parquet", pd.read_parquet),
    ],
)
def test_the_command_goes_from_file_to_file(cli, tmp_path, suffix, read):
    (tmp_path / "m.yaml").write_text(MODEL)
    (tmp_path / "in.csv").write_text("name,a,kind\nfirst,10,double\nsecond,ten,plain\n")
    out = tmp_path / f"out.{suffix}"
    done = cli("batch", tmp_path / "m.yaml", tmp_path / "in.csv", "--out", out, "--set", "b=9")
    assert done.status == 0
    assert "1 of them have no result" in done.err
    first, second = read(out).to_dict("records")
    assert (first["name"], first["status"]) == ("first", "ok")
    assert first["y"] == pytest.approx(2 * (lambertw(10).real + 3), rel=1e-14)
    assert np.isnan(second["y"])
    assert "ten" in second["status"]


def test_an_interrupted_batch_leaves_the_old_file_and_nothing_else(model, tmp_path):
    def interrupt(_):
        raise KeyboardInterrupt

    out = tmp_path / "out.csv"
    out.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        model.batch({"a": [1.0, 2.0]}, out=out, progress=interrupt)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_each_row_of_a_simulated_model_has_a_standard_error(build):
    model = build("""
        inputs: {m: 0}
        random: {x: 'normal(m, 2)'}
        nodes: {centre: mean(x)}
        outputs: [centre]
    """)
    result = model.batch({"m": [1.0, 5.0]}, paths=10_000)
    np.testing.assert_allclose(result["se(centre)"], 2 / 100, rtol=0.25)
    np.testing.assert_allclose(result["centre"], [1, 5], atol=4 * 2 / 100)


def test_derivatives_by_a_computed_node_are_refused(model):
    with pytest.raises(solvgraph.InputError, match="root: a batch differentiates only by inputs"):
        model.batch({"a": [1.0]}, of="y", wrt="root")


@pytest.mark.parametrize("rows", [4, 4000], ids=["row by row", "vectorised"])
def test_max_and_min_never_swallow_a_nan(build, rows):
    nodes = {"a": "max(log(x), 0)", "b": "max(0, log(x))", "c": "min(log(x), 0)"}
    lines = "".join(f"  {name}: {formula}\n" for name, formula in nodes.items())
    model = build(f"inputs: {{x: 1}}\nnodes:\n{lines}")
    for name in nodes:
        status = model.batch({"x": np.resize([-1.0, 1.0], rows)}, name)["status"]
        assert [each == "ok" for each in status[:4]] == [False, True, False, True]
