"""Vectors and matrices along axes."""

import numpy as np
import pandas as pd
import pytest
from input_files import as_file, save, values, workbook

from solvgraph.errors import InputError, SolvgraphWarning
from solvgraph.files.read.case.sources import Assignments

pytestmark = pytest.mark.filterwarnings("error")
CHARGES = {"charges": [1, 2.5, 3]}
CURVE = {"maturities": [0.5, 10], "rates": [0.015, 0.025]}
PREMIUMS = {"premiums": [7, 8, 9]}
LOSSES = {"losses": [[1, 2, 3], [4, 5, 6], [7, 8, 9]]}
RATE = {"market_rate": 0.02}


def rows_of(text):
    return [line.split(";") for line in text.split("/")]


@pytest.mark.parametrize("kind", [",", ";", "xlsx"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("risk;charges/Life;2,5/market;1/assets;3", CHARGES),
        ("Modul;charges;Kommentar/life;2,5;new//market;1/assets;3", CHARGES),
        ("charges/life;2,5/market;1/assets;3", CHARGES),
        ("charges/Risiko;Betrag/life;2,5/market;1/assets;3", CHARGES),
        ("charges/1/2,5/3", CHARGES),
        ("charges;1;2,5;3", CHARGES),
        ("charges;[1, 2.5, 3]", CHARGES),
        ("charges;life;market;assets/;2,5;1;3", CHARGES),
        (";life;market;assets/charges;2,5;1;3", CHARGES),
        ("charges[life];2,5/charges[assets];3/charges[Market];1", CHARGES),
        ("charges[life];charges[assets];charges[market]/2,5;3;1", CHARGES),
        ("risk;charges/life;2,5/market;1/assets;3/assets;9", CHARGES | {"assets": 9}),
        ("maturities;rates/0,5;1,5%/10;2,5%", CURVE),
        ("Curve of 2025/maturity;rates in %/0,5;1,5/10;2,5", CURVE),
        ("maturities;0,5;10/rates;1,5%;2,5%", CURVE),
        ("maturity;0,5;10/rates;1,5%;2,5%", CURVE),
        ("maturities;rates;r/0,5;1,5%;2%/10;2,5%", CURVE | RATE),
        (
            "r;2%//maturities;rates/0,5;1,5%/10;2,5%/Jahr;premiums/3;9/1;7/2;8",
            RATE | CURVE | PREMIUMS,
        ),
        ("Name;Value/r;2%/Jahr;3;1;2/premiums;9;7;8", RATE | PREMIUMS),
        ("Stand;2025/premiums;7;8;9", PREMIUMS),
        ("premiums;5/r;2%", RATE | {"premiums": [5, 5, 5]}),
        ("losses;life;market;assets/2;5;4;6/1;2;1;3/3;8;7;9/r;2%", LOSSES | RATE),
        ("losses;1;2;3/market;1;4;7/life;2;5;8/assets;3;6;9", LOSSES),
        ("losses/;market;life;assets/1;1;2;3/2;4;5;6/3;7;8;9", LOSSES),
        ("losses/1;2;3/4;5;6/7;8;9", LOSSES),
        (
            "risk;year;losses/"
            + "/".join(
                f"{risk};{year + 1};{3 * year + at + 1}"
                for at, risk in enumerate(["market", "life", "assets"])
                for year in range(3)
            ),
            LOSSES,
        ),
    ],
)
def test_a_table_is_read_by_its_labels_in_any_usual_layout(tmp_path, text, expected, kind):
    assert values(as_file(tmp_path, rows_of(text), kind)) == expected


@pytest.mark.parametrize("kind", [";", "xlsx"])
@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("charges;1;2", "expected 3 values but found 2"),
        ("charges;1;;3", r"(C1|E2): charges: the value is empty"),
        ("risk;charges/market;1/lfe;2/assets;3", r"(B3|D4): charges: unknown label 'lfe'"),
        ("risk;charges/market;1/life;2", "no value for assets"),
        ("risk;charges/market;1/life;2/life;3", "the label 'life' is repeated"),
        ("risk;charges/market;1/life;x/assets;3", "'x' is not a number"),
        ("Risiko;charges/Leben;1/Markt;2/Aktien;3", "unknown label 'Leben'"),
        ("Risiko;Leben;Markt;Aktien/charges;1;2;3", "unknown label 'Leben'"),
        ("maturities;rates/2;1%/1;2%", r"(A3|C4): maturities: 1 comes after 2"),
        ("maturities;rates/1;1%/1;2%", r"(A3|C4): .* is repeated"),
        ("maturities;rates/1;1%/2;/3;2%", "rates: the value is empty"),
        ("maturities;ratse/1;1%/2;2%", "Did you mean 'rates'"),
        ("year;premiums/0;1/1;2/2;3", "unknown label '0'"),
        ("correlation;market;life;assets/market;1/life;0;1/assets;0;0;1", "the value is empty"),
        ("Jahr;1;2;3/premiums;5", "premiums: the value is empty"),
        ("charges[lfe];1", "unknown label 'lfe'"),
        ("r[life];1%", "does not fit the axes"),
    ],
)
def test_a_bad_table_names_the_cell_and_what_was_expected(tmp_path, text, message, kind):
    with pytest.raises(InputError, match=message):
        values(as_file(tmp_path, rows_of(text), kind))


@pytest.mark.parametrize(
    "text",
    ["maturities=[0.5,10] rates=[1.5%,250bp]", "maturities=[0,5;10] rates={10:2,5%;0,5:1,5%}"],
)
def test_lists_on_the_command_line(text):
    assert values(Assignments("--set", text.split())) == CURVE


def test_tables_in_yaml_and_json(tmp_path):
    text = "charges: {Life: '2,5', market: 1, assets: 3}\npremiums:\n- 7\n- 8\n- 9 €"
    assert values(save(tmp_path / "a.yaml", text)) == CHARGES | PREMIUMS
    text = '{"losses": {"2": [4, 5, 6], "1.0": [1, 2, 3], "3": [7, 8, 9]}}'
    assert values(save(tmp_path / "a.json", text)) == LOSSES


def test_tables_from_numpy_and_pandas():
    frame = pd.DataFrame(LOSSES["losses"], [1, 2, 3], ["market", "life", "assets"])
    assert values({"losses": frame.iloc[::-1, ::-1]}) == LOSSES
    assert values({"losses": np.arange(1, 10).reshape(3, 3)}) == LOSSES
    assert values({"premiums": pd.Series([7, 8, 9])}) == PREMIUMS
    assert values({"premiums": pd.Series([9, 8, 7], range(3, 0, -1))}) == PREMIUMS
    assert values(pd.DataFrame(CURVE)) == CURVE
    assert values(pd.DataFrame({"charges": [2.5, 1, 3]}, ["life", "market", "assets"])) == CHARGES


def test_a_table_may_be_named_by_its_file_its_sheet_or_a_reference(tmp_path):
    text = "Expected losses/;market;life;assets/1;1;2;3/2;4;5;6/3;7;8;9"
    save(tmp_path / "Losses.csv", text.replace("/", "\n"))
    save(tmp_path / "plain.csv", "market,1\nassets,3\nlife,2.5")
    book = workbook(tmp_path / "b.xlsx", {"Inputs": [["r", 0.02]], "losses": rows_of(text)})
    assert values(tmp_path / "Losses.csv") == LOSSES
    assert values(book) == RATE | LOSSES
    references = save(tmp_path / "a.yaml", "charges: plain.csv\nlosses: b.xlsx#losses")
    assert values(references) == CHARGES | LOSSES


def test_the_name_of_a_file_gives_way_to_the_names_in_it(tmp_path):
    assert values(save(tmp_path / "maturities.csv", "maturity;rates\n0,5;1,5%\n10;2,5%")) == CURVE


def test_a_referenced_file_must_hold_its_table(tmp_path):
    save(tmp_path / "other.csv", "r;2%")
    with pytest.raises(InputError, match="charges"):
        values(save(tmp_path / "a.yaml", "charges: other.csv"))


def test_one_element_changes_and_the_rest_stay(tmp_path):
    life = Assignments("--set", ["charges[life]=9"])
    assert values(life) == {"charges": [80, 9, 5]}
    assert values(CHARGES, life) == {"charges": [1, 9, 3]}
    assert values(life, CHARGES) == CHARGES
    assert values({"losses[4, life]": 1}, {"horizon": 4})["losses"][3] == [0, 1, 0]
    with pytest.warns(SolvgraphWarning, match="2 elements of charges .* keep their default"):
        values(save(tmp_path / "a.csv", "charges[life];9"))
