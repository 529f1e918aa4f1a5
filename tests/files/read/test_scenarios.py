"""A user's scenarios, wide and long."""

import numpy as np
import pandas as pd
import pytest
from input_files import graph_of, save

from solvgraph.errors import InputError
from solvgraph.files.read.table.scenarios import read_scenarios
from solvgraph.graph_spec.specialise import specialise

pytestmark = pytest.mark.filterwarnings("error")
MODEL = """
axes: {year: {from: 1, to: horizon, label: {en: Year, de: Jahr}}}
inputs: {horizon: 2}
random:
  returns: {distribution: "normal(0, 1)", axes: [year], unit: rate, label: Rendite}
  shock: {distribution: "normal(0, 1)"}
nodes: {result: mean(sum(returns) + shock)}
"""
RETURNS = np.random.default_rng(1).integers(-999, 999, (5, 2)) / 1024
SHOCK = np.arange(5.0)
WIDE = pd.DataFrame({"returns[2]": RETURNS[:, 1], "shock": SHOCK, "returns[1]": RETURNS[:, 0]})
LONG = pd.DataFrame(
    {"Jahr": year + 1, "Pfad": f"s{9 - path}", "Rendite": RETURNS[path, year], "shock": SHOCK[path]}
    for year in (1, 0)
    for path in range(5)
)
SAVERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False, sep=";", decimal=","),
    "xlsx": lambda frame, path: frame.to_excel(path, index=False),
    "parquet": lambda frame, path: frame.to_parquet(path),
}


def read(source):
    scenarios = read_scenarios(specialise(graph_of(MODEL)), source)
    return {name: values.tolist() for name, values in scenarios.items()}


@pytest.mark.parametrize("frame", [WIDE, LONG], ids=["wide", "long"])
@pytest.mark.parametrize("suffix", SAVERS)
def test_both_forms_give_one_row_a_path(tmp_path, frame, suffix):
    SAVERS[suffix](frame, path := tmp_path / f"scenarios.{suffix}")
    assert read(path) == read(frame) == {"returns": RETURNS.tolist(), "shock": SHOCK.tolist()}


def test_arrays_come_with_the_paths_first():
    assert read({"returns": RETURNS[:2]}) == {"returns": RETURNS[:2].tolist()}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("returns[1]\n1%", r"no column for returns\[2\]"),
        ("returns[1],returns[2]\n1%,2%\n3%,", "cell B3, returns.2.: the value is empty"),
        ("shock,retruns[1]\n1,2", "no random node. Did you mean 'returns'"),
        ("horizon\n1", "no column names any random node"),
        ("path,returns\n1,1%", "no column 'year'"),
        ("year,returns\n1,1%", "no column 'path'"),
        ("path,year,returns\n1,1,1%\n1,2,1%\n2,2,1%", "no value for path 2, year 1"),
        (
            "path,year,returns\n1,1,1%\n1,2,1%\n1,2,3%",
            "row 4 gives a second value for path 1, year 2",
        ),
        ("path,year,returns\n1,1.5,1%", "row 2 has the unknown year '1.5'"),
        ("path,year,returns\n,1,1%", "row 2 names no path"),
    ],
)
def test_an_incomplete_file_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(save(tmp_path / "a.csv", text))


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"returns": np.ones((4, 3))}, r"expected the shape \(rows, 2\)"),
        ({"returns": np.ones((4, 2)), "shock": np.ones(3)}, "differ in length"),
        ({"returns": np.ones((1, 2)), "shock": np.ones(3)}, "differ in length"),
        ({"shock": [1, np.nan]}, "row 1, shock"),
        ({"shock": []}, "0 paths"),
    ],
)
def test_arrays_of_the_wrong_shape_or_with_gaps_are_refused(source, message):
    with pytest.raises(InputError, match=message):
        read(source)
