"""The Tripartite Template as the positions, and as the look-through of a fund."""

import json

import pandas as pd
import pytest
from input_files import read_inputs

import solvgraph
from solvgraph import InputError, SolvgraphWarning
from solvgraph.warning import collected

FUND = {1: "DE000FUND001", 4: "EUR", 5: 1000, 6: "2025-12-31"}
BOND = {21: "EUR", 19: 100, 24: 100, 33: 2.5, 38: 1, 39: "2030-12-31", 52: "DE", 59: 1}
SWAP = {12: "XTD1", 16: "S", 21: "EUR", 33: 2, 38: 2, 39: "2035-03-31", 46: "Bank", 59: 2}
FORWARD = {12: "XTE2", 16: "F", 39: "2026-06-30", 46: "Bank", 59: 2}
ROWS = {
    "eea_government": BOND | {12: "DE11"},
    "corporate": BOND | {12: "DE11", 21: "USD", 19: 125, 22: 125},
    "government": BOND | {12: "US11", 21: "USD", 19: 250, 22: 125, 52: "US"},
    "covered": BOND | {12: "DE27", 32: "Floating", 38: 4, 39: "2030-11-30", 46: "A", 49: "Group"},
    "infrastructure_debt": BOND | {12: "XT81", 132: 1, 39: "9999-12-31", 43: "2040-12-31"},
    "equity_type_1": {12: "JP31", 21: "JPY", 24: 200},
    "equity_type_2": {12: "DE31", 13: 0, 21: "EUR", 24: 150},
    "fund": {12: "LU41", 21: "EUR", 24: 150},
    "cash": {12: "XT72", 21: "EUR", 24: -12, 46: "Bank"},
    "fixed": SWAP | {19: 500, 24: 10, 28: -480, 32: "Fixed"},
    "floating": SWAP | {19: -500, 24: 0, 28: 480, 32: "Floating"},
    "sold": FORWARD | {19: -250, 21: "USD", 24: 2, 27: -250, 28: -200},
    "bought": FORWARD | {19: 204, 21: "EUR", 24: 0, 28: 204},
}


@pytest.fixture(scope="module")
def model():
    return solvgraph.load("holdings")


def template(path, rows=ROWS, fund=FUND):
    records = [fund | {14: code} | row for code, row in rows.items()]
    frame = pd.DataFrame(records).rename(columns=lambda number: f"{number}_Some title")
    if path.suffix == ".json":
        frame.to_json(path, orient="records")
    elif path.suffix == ".csv":
        frame.to_csv(path, sep=";", decimal=",", index=False)
    else:
        frame.to_excel(path, index=False, startrow=2)
    return path


def positions(model, *sources):
    records = read_inputs(model._graph, sources)["positions"].value
    return pd.DataFrame({n: x.tolist() for n, x in records.columns.items()}).set_index("id")


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_each_row_becomes_a_position(model, tmp_path, suffix):
    found = positions(model, template(tmp_path / f"delivery{suffix}"))
    assert list(found.kind) == [*list(ROWS)[:9], *["derivative_leg"] * 4]
    assert (found.value.sum(), found.issuer["covered"]) == (pytest.approx(1000), "Group")
    assert list(found.nominal.dropna()) == pytest.approx(
        [100, 100, 200, 100, 100, -500, 500, -200, 204]
    )
    assert list(found.value[["sold", "bought"]]) == pytest.approx([-201, 203])
    assert list(found.maturity[["eea_government", "infrastructure_debt"]]) == [5, 150]
    assert list(found.next_fixing.dropna()) == pytest.approx([2 / 12, 3 / 12], abs=0.01)
    assert list(found.coupon[["covered", "sold"]]) == [0.025, 0]


def test_a_held_fund_gets_its_parts_whichever_comes_first(model, tmp_path):
    held = {
        "positions": [
            {"id": FUND[1], "issuer": "KVG", "kind": "fund", "currency": "EUR", "value": 50}
        ]
    }
    file = template(tmp_path / "delivery.csv")
    for sources in ((held, file), (file, held)):
        found = positions(model, *sources)
        assert list(found.index) == [FUND[1], *(f"{FUND[1]}/{code}" for code in ROWS)]
        assert list(found.fund[1:]) == [FUND[1]] * len(ROWS)
    with pytest.raises(InputError, match="holds the parts of LU000OTHER"):
        positions(model, held, template(tmp_path / "other.csv", fund=FUND | {1: "LU000OTHER"}))


def test_a_wrong_total_is_warned_of_and_a_missing_field_refused(model, tmp_path):
    with pytest.warns(SolvgraphWarning, match="do not add up.*= 1,000.*= 1,100"):
        positions(model, template(tmp_path / "short.csv", fund=FUND | {5: 1100}))
    undated = {number: cell for number, cell in FUND.items() if number != 6}
    with pytest.raises(InputError, match="valuation_date"):
        positions(model, template(tmp_path / "undated.csv", fund=undated))


def test_what_cannot_be_classified_takes_the_funds_own_results_if_it_has_any(model, tmp_path):
    option = {12: "XTB1", 21: "EUR", 24: 0}
    rows = ROWS | {
        "stated": option | {99: 0.02},
        "silent": option | {99: 0},
        "odd": option | {12: "XT"},
    }
    found = positions(model, template(tmp_path / "delivery.csv", rows))[-3:]
    assert list(found.kind) == ["other_derivative", "other_derivative", "other"]
    assert list(found.own_equity_type_1.fillna(-1)) == [20, -1, -1]


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_delivered_files_add_up_and_only_swaps_of_credit_or_equity_need_help(model, shared):
    needing_help = []
    for file in sorted((shared / "data" / "tpt").glob("*.json")):
        rows, found = json.loads(file.read_text("utf-8")), positions(model, file)
        total = sum(row["24_Market_valuation_in_portfolio_currency_(B)"] for row in rows)
        assert (len(found), found.value.sum()) == (len(rows), pytest.approx(total, rel=1e-12))
        needing_help.append(int(found.kind.isin(["other", "other_derivative"]).sum()))
    assert needing_help == [0, 1, 0, 6]


@pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")
def test_a_delivered_fund_with_nominals_in_its_own_currency_is_nearly_hedged(model, shared):
    curves = f"{shared}/data/eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx#CZK"
    found = positions(model, shared / "data/tpt/sporoinvest_v7.xlsx", curves)
    open_amounts = found.value.groupby(found.currency).sum().drop("CZK")
    assert 0.25 * open_amounts.abs().sum() == pytest.approx(10.6e6, abs=0.05e6)


SHARE = {12: "DE31", 21: "EUR", 24: 10}
HYBRID = BOND | {12: "LU25", 32: "Variable", 39: "2080-12-31"}
LAW = {
    "CAF": BOND | {12: "LU12", 46: "Corporacion Andina de Fomento", 52: "XA"},
    "by name": BOND | {12: "LU12", 46: "European Investment Bank", 52: "XA"},
    "by LEI": BOND | {12: "LU12", 46: "Intl Bank", 47: "ZTMSNXROF84AHWJNKQ93", 52: "XA"},
    "Bulgaria": BOND | {12: "LU11", 52: "BG"},
    "in lev": BOND | {12: "BG11", 52: "BG", 21: "BGN", 22: 196},
    "Croatia": BOND | {12: "LU11", 52: "HR"},
    "listed region": BOND | {12: "DE13", 57: "Y"},
    "region": BOND | {12: "DE13", 57: "N"},
    "a": SHARE | {46: "A", 49: "N/A"},
    "b": SHARE | {46: "B", 49: "n/a", 50: "N/A"},
    "c": SHARE | {46: "C", 49: "N/A", 50: "LEI1"},
    "d": SHARE | {46: "D", 49: "Group D", 50: "LEI1"},
    "e": SHARE | {46: "E", 49: "Group E", 50: "LEI2"},
    "sold": FORWARD | {19: -200, 21: "USD", 24: -200, 27: -250, 28: -200, 65: "N"},
    "bought": FORWARD | {19: 200, 21: "EUR", 24: 200, 28: 200, 65: "N"},
    "receiver": SWAP | {19: 500, 24: 0, 32: "Fixed", 63: "2027-12-31"},
    "payer": SWAP | {19: -500, 24: 0, 32: "Floating", 63: "2027-12-31"},
    "quarter": BOND | {12: "DE21", 32: "floating", 38: 4, 39: "2029-09-30"},
    "callable": BOND | {12: "DE21", 42: "Cal", 43: "2028-12-31", 45: 100},
    "hybrid": HYBRID | {42: "Cal", 43: "2031-12-31"},
    "expected": HYBRID | {143: "2032-12-31"},
    "perpetual": HYBRID | {39: "9999-12-31", 97: 0.01, 98: -0.02, 102: 0.03},
    "partial": BOND | {12: "US64", 21: "USD", 22: 125, 103: 0.004},
    "account": {12: "XT72", 21: "EUR", 24: 5, 46: "Bank"},
    "broker": {12: "XT79", 21: "EUR", 24: 5, 46: "Broker", 137: 13},
}
UNREAD = {
    "Field 40": {40: "Sinkable"},
    "Field 32": {32: "Inflation_linked"},
    "fields 42 to 44": {42: "Put", 43: "2027-12-31"},
    "Fields 41 and 45": {41: 1.05},
    "Field 38": {38: 52},
    "Field 143": {143: "2028-12-31"},
    "Field 146": {146: 1},
    "Field 17b": {"17b": "L"},
    "Field 52": {12: "XX11", 52: "ZZ"},
    "Field 112": {59: None, 112: "AA"},
    "Fields 108 and 134": {12: "XL31", 134: 1},
    "Fields 138 and 139": {12: "XT85", 59: 9, 138: 1},
    "Fields 97 and 98": {12: "XTF1", 104: 0.01},
    "Fields 105a and 105b": {12: "XTB3", 97: 0, 98: 0, "105a": 0.01},
}


@pytest.fixture(scope="module")
def converted(model, tmp_path_factory):
    """The positions and the warnings from one file with every special row."""
    rows = LAW | {words: BOND | {12: "DE21"} | cells for words, cells in UNREAD.items()}
    with collected() as heard:
        found = positions(model, template(tmp_path_factory.mktemp("tpt") / "fund.csv", rows))
    return found, heard


def test_public_debt_is_exempt_only_where_the_law_lists_it_on_the_files_date(converted):
    found, heard = converted
    assert list(found.kind[:8]) == [
        *("corporate", "supranational", "supranational"),
        *("corporate", "eea_government", "eea_government"),
        *("regional_government", "other_regional_government"),
    ]
    assert any("Article 180(2)" in each and "position[CAF]" in each for each in heard)


def test_field_50_identifies_a_group_and_a_placeholder_names_none(converted):
    assert list(converted[0].issuer[list("abcde")]) == ["A", "B", "LEI1", "LEI1", "Group E"]


def test_a_forwards_notional_is_its_exposure_and_its_term_counts_in_months(converted):
    sold = converted[0].loc["sold"]
    assert (sold.nominal, sold.value, sold.rolled, sold.frequency) == (-200, -200, 0, 12)


def test_starts_fixings_calls_and_resets_are_read(converted):
    found, _ = converted
    assert list(found.start.dropna()) == [2, 2]
    assert found.next_fixing["quarter"] == pytest.approx(90 / 365)
    assert found.call_date["callable"] == 3
    assert list(found.next_fixing[["hybrid", "expected"]]) == [6, 7]


def test_an_empty_result_is_no_zero_and_a_perpetual_takes_its_own(converted):
    own = converted[0].filter(like="own_")
    assert own.loc["partial"].dropna().to_dict() == {"own_spread": 4}
    assert converted[0].nominal["partial"] == 80
    assert own.loc["perpetual"].dropna().tolist() == [10, -20, 30]


def test_cash_lies_with_a_bank_unless_its_sector_is_another(converted):
    assert list(converted[0].supervised_bank[["account", "broker"]]) == [1, 0]


@pytest.mark.parametrize("words", UNREAD)
def test_a_field_that_is_not_read_is_warned_of_on_its_row_alone(converted, words):
    (warning,) = (each for each in converted[1] if f"position[{words}]" in each)
    assert (warning.count(words), warning.count("position[")) == (2, 1)
