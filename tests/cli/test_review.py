import textwrap

import pytest
from review_models import INSURER, SHEET


@pytest.fixture
def model(tmp_path):
    for name, text in (("model", INSURER), ("sheet", SHEET)):
        (tmp_path / f"{name}.yaml").write_text(textwrap.dedent(text), encoding="utf-8")
    return tmp_path / "model.yaml"


def test_graph_takes_a_selection_a_target_and_inputs(cli, model, tmp_path):
    out = tmp_path / "paths.dot"
    flags = ("--between", "rate", "ratio", "--target", "ratio", "--set", "rate=5%", "--lang", "de")
    done = cli("graph", model, "--out", out, *flags)
    assert (done.status, done.out, done.err) == (0, "", f"Geschrieben: {out}\n")
    assert all(text in out.read_text("utf-8") for text in ("495,00 %", "%-Pkt.", "Pfade"))


def test_graph_warns_but_draws_when_a_check_fails(cli, model, tmp_path):
    done = cli(
        "graph", model, "--out", tmp_path / "g.svg", "--set", "assets=-1", "--expand", "base"
    )
    assert done.status == 0
    assert "without values" in done.err
    assert "Drawn without values" in (tmp_path / "g.svg").read_text("utf-8")


def test_report_compares_with_an_earlier_file(cli, model, tmp_path):
    (tmp_path / "earlier.yaml").write_text("rate: 4%")
    out = tmp_path / "page.html"
    done = cli("report", model, "--out", out, "--against", tmp_path / "earlier.yaml")
    assert (done.status, done.out, done.err) == (0, "", f"Wrote {out}\n")
    assert "496.00% → 494.00%" in out.read_text("utf-8")


@pytest.mark.parametrize(("command", "name"), [("graph", "g.svg"), ("report", "page.html")])
def test_a_folder_that_is_not_there_is_the_callers_mistake(cli, model, tmp_path, command, name):
    done = cli(command, model, "--out", tmp_path / "nowhere" / name)
    assert done.status == 2
    assert "does not exist" in done.err
