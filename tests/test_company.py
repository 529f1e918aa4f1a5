"""A company's own case: no figure of the example's gets in unnoticed, in any command."""

import datetime
import json
import random
import warnings

import pytest

import solvgraph
from solvgraph import InputError, ModelError, SolvgraphWarning
from solvgraph.cli import invoke
from solvgraph.warning import collected

MODEL = """
inputs:
  assets: {default: 1000, unit: money, example: true, label: {en: Assets, de: Aktiva}}
  debt: {default: 800, unit: money, example: true, label: Debt}
  relief: {default: 0.05 * debt, unit: money, example: true, otherwise: 0}
  risk: {default: 90, unit: money, example: true, otherwise: 0.1 * assets}
  floor: {default: 40, unit: money, stated_in: EUR thousand}
  large_claims: false
  claim: {default: 30, unit: money, example: true, label: Large claim}
  stressed: {default: 700, unit: money, example: true}
  share: 50%
nodes:
  funds: assets - debt + relief - (share * claim if large_claims else 0)
  required: max(risk, floor)
  ratio: funds / required
  variant: (stressed - debt) / required
checks:
  stress_is_a_loss: {formula: stressed <= assets, bad_input: true}
outputs: [ratio]
optional_outputs: [variant]
"""
OWN = {"assets": 300, "debt": 200}
NAMED = {"company": "Alpha", "amounts": "TEUR"}
pytestmark = pytest.mark.filterwarnings("error::solvgraph.SolvgraphWarning")


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write(tmp_path_factory.mktemp("model"), "model.yaml", MODEL)


@pytest.fixture(scope="module")
def model(path):
    return solvgraph.load(path)


def write(folder, name, text):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def missing(call, *args, **keywords):
    with pytest.raises(InputError) as raised:
        call(*args, **keywords)
    return [each.node for each in raised.value.problems]


def test_a_company_gets_otherwise_and_leaves_out_what_is_optional(model):
    result = model.run(OWN, date="31.12.2025", **NAMED)
    assert dict(result) == {"ratio": 100 / 40}
    assert result.unavailable == {"variant": "no value is given for stressed"}
    assert (result.company, result.amounts) == ("Alpha", "EUR thousand")
    assert (result.date, result.example_figures) == (datetime.date(2025, 12, 31), ())
    assert "variant" in model.run(OWN, all=True, **NAMED).unavailable


def test_the_ratio_does_not_depend_on_the_unit(model):
    draw = random.Random(1)
    for _ in range(10):
        assets, debt = draw.uniform(100, 900), draw.uniform(0, 100)
        for unit, scale in (("EUR", 1000), ("in Tsd. €", 1), ("kEUR", 1), ("Mio. €", 0.001)):
            own = {"assets": assets * scale, "debt": debt * scale}
            found = model.run(own, company="Alpha", amounts=unit)["ratio"]
            assert found == pytest.approx((assets - debt) / max(0.1 * assets, 40))


@pytest.mark.parametrize("amounts", [None, "CHF thousand", "SEK million", "thousand"])
def test_a_legal_amount_is_required_without_a_unit_in_its_currency(model, amounts):
    assert missing(model.run, OWN, company="Alpha", amounts=amounts) == ["floor"]


def test_only_what_reaches_the_result_asked_for_is_missing(model):
    assert missing(model.run, **NAMED) == ["assets", "debt"]
    assert missing(model.run, OWN | {"large_claims": True}, **NAMED) == ["claim"]
    assert missing(model.run, OWN, "variant", **NAMED) == ["stressed"]
    assert model.run({"assets": 500}, "required", **NAMED)["required"] == 50


CALLS = {
    "check": lambda m, _, **k: m.check(**k),
    "sens": lambda m, _, **k: m.sens("ratio", **k),
    "gradient": lambda m, _, **k: m.gradient("ratio", **k),
    "explain": lambda m, _, **k: m.explain("ratio", **k),
    "sweep": lambda m, _, **k: m.sweep({"relief": [0, 1]}, "ratio", **k),
    "optimize": lambda m, _, **k: m.optimize(maximize="ratio", vary={"relief": (0, 9)}, **k),
    "seek": lambda m, _, **k: m.seek({"ratio": 3}, {"relief": (0, 2000)}, **k),
    "batch": lambda m, _, **k: m.batch({"share": [0.1, 0.2]}, **k),
    "function": lambda m, _, **k: m.function(**k)({}),
    "graph": lambda m, _, **k: m.graph(**k),
    "report": lambda m, folder, **k: m.report(folder / "page.html", **k),
    "export": lambda m, folder, **k: m.export(folder / "book.xlsx", **k),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_every_command_lists_what_is_missing_works_without_it_and_warns_of_mixing(
    model, tmp_path, call
):
    assert missing(call, model, tmp_path, **NAMED) == ["assets", "debt"]
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        call(model, tmp_path, inputs=OWN, **NAMED)
        assert not [each for each in heard if "example" in str(each.message)]
        call(model, tmp_path, inputs={"assets": 900})
    (text,) = (str(each.message) for each in heard if "example" in str(each.message))
    assert "debt" in text


def test_the_terminal_lists_every_missing_figure_with_its_label(tmp_path, capsys):
    names = [f"x{number}" for number in range(70)]
    inputs = {
        name: {"default": 1, "example": True, "label": {"de": f"Wert {name}"}} for name in names
    }
    nodes = {"total": "+".join(names[:35]), "rest": "+".join(names[35:])}
    path = write(tmp_path, "wide.yaml", json.dumps({"inputs": inputs, "nodes": nodes}))
    assert invoke(["run", str(path), "--company", "Alpha", "--lang", "de"]) == 2
    printed = capsys.readouterr().err
    assert all(f"Wert {name}\n" in printed for name in names)


def test_without_a_name_the_examples_figures_are_listed_whether_given_or_not(model):
    everything = ("assets", "debt", "relief", "risk", "floor")
    assert model.run({"share": 0.1}, "ratio").example_figures == everything
    assert model.run({"assets": 1000}, "ratio").example_figures == everything
    with pytest.warns(SolvgraphWarning, match="example's: debt, relief, risk, floor"):
        result = model.run({"assets": 900, "debt": 800}, "ratio")
    assert result["ratio"] == pytest.approx(140 / 90)
    assert "floor" not in model.run(amounts="EUR million").example_figures


def test_pins_and_unused_inputs_are_named(model, path, capsys):
    given = OWN | {"claim": 5, "share": 0.5, "risk": 3}
    result = model.run(given, pins={"required": 50}, **NAMED)
    assert result.pins == ("required",)
    assert result.unused == {"claim": "large_claims is off", "risk": "required is pinned"}
    assert model.run(OWN, "required", **NAMED).unused == {}
    flags = ["--set", "assets=3", "--set", "debt=2", "--set", "claim=1", "--company", "Alpha"]
    for command in (["run", str(path)], ["sens", str(path), "--of", "ratio"]):
        assert invoke([*command, *flags, "--amounts", "Mio. €", "--format", "json"]) == 0
        fields = json.loads(capsys.readouterr().out)
        assert (fields["company"], fields["amounts"]) == ("Alpha", "EUR million")
        assert (fields["example_figures"], list(fields["unused"])) == ([], ["claim"])


def test_the_columns_of_a_batch_supply_a_companys_figures(model):
    table = {"assets": [300, 600], "debt": [200, 0]}
    assert list(model.batch(table, **NAMED)["ratio"]) == [2.5, 10]
    with pytest.warns(SolvgraphWarning) as heard:
        result = model.batch(table | {"company": ["Alpha", "Beta"]})
    assert (result.company, result.example_figures) == (None, ("relief", "risk", "floor"))
    assert any("mixed" in str(each.message) for each in heard)
    with pytest.raises(InputError, match="in EUR million, but"):
        model.batch({"assets [Mio. €]": [3], "debt": [2]}, **NAMED)


def test_each_side_of_a_diff_has_its_own_about(model):
    def side(values, **about):
        return values | {"about": {"company": "Alpha", "amounts": "TEUR"} | about}

    change = model.diff(side(OWN), side(OWN | {"debt": 160}, date="2025-12-31"), "ratio")
    assert change.contributions == pytest.approx({"debt": 1})
    with pytest.raises(InputError, match="EUR thousand, and the new ones in EUR million"):
        model.diff(side(OWN), side(OWN, amounts="EUR million"), "ratio")
    assert missing(model.diff, side({"debt": 1}), side({"assets": 1}), "ratio") == [
        "assets",
        "debt",
    ]
    with pytest.warns(SolvgraphWarning) as heard:
        change = model.diff(OWN | {"stressed": 9}, side(OWN), "funds")
    assert change.contributions == pytest.approx({"relief": -10})
    assert any("Only the new case" in str(each.message) for each in heard)


@pytest.mark.parametrize(
    "rows",
    [
        "Unternehmen;Alpha\nStichtag;31.12.2025\nBeträge in;TEUR\nassets;300\ndebt;200",
        "Name,Value\nassets,300\ndebt,200\nCompany:,Alpha\nDate,2025-12-31\nAmounts,EUR thousand",
        "Company: Alpha\nStichtag 31. Dezember 2025\nBeträge in Tsd. €\nassets;300\ndebt;200",
        "Bilanz in Kurzform, Angaben in TEUR\nCompany;Alpha\nDate;31.12.25\nassets;300\ndebt;200",
        "Alpha;Company\n31.12.2025;Date\nTEUR;Amounts\nWert;Name\n300;assets\n200;debt",
        "Company;Alpha;Date;12/31/2025\nName;Wert in TEUR\nassets;300\ndebt;200",
    ],
)
def test_a_sheet_says_whose_figures_it_holds(model, tmp_path, rows):
    result = model.run(write(tmp_path, "case.csv", rows))
    assert (result["ratio"], result.company, result.amounts) == (2.5, "Alpha", "EUR thousand")
    assert result.date == datetime.date(2025, 12, 31)


def test_a_sheet_that_relies_on_the_example_keeps_its_result_but_not_the_name(model, tmp_path):
    path = write(tmp_path, "case.csv", "Company;Alpha\nStichtag;Q4\nassets;900")
    with pytest.warns(SolvgraphWarning) as heard:
        result = model.run(path)
    assert (result["ratio"], result.company) == (pytest.approx(140 / 90), None)
    assert "'Q4' is no date" in str(heard[0].message)
    assert "not that of Alpha" in str(heard[1].message)
    path = write(tmp_path, "case.csv", "Company;Alpha\nAmounts;TEUR\nassets;900\ndebt;")
    assert missing(model.run, path) == ["debt"]


def test_a_file_of_nothing_but_these_rows_names_the_company(model, tmp_path):
    path = write(tmp_path, "about.csv", "Company;Alpha\nAmounts;TEUR")
    assert missing(model.run, path) == ["assets", "debt"]


def test_sources_that_disagree_on_the_unit_are_refused(model, tmp_path):
    titled = write(tmp_path, "a.csv", "assets [TEUR];300\ndebt;200")
    other = write(tmp_path, "b.yaml", "about: {amounts: EUR million}\nshare: 1%")
    dollars = write(tmp_path, "c.csv", "assets;$300")
    for inputs, amounts in (([titled, other], None), (titled, "EUR million"), (dollars, "EUR")):
        with pytest.raises(InputError, match="Give all amounts in one unit"):
            model.run(inputs, amounts=amounts)


def test_a_name_on_a_plain_template_warns_of_what_is_left_in_it(model, tmp_path):
    model.init(path := tmp_path / "plain.yaml")
    with pytest.warns(SolvgraphWarning, match="own amounts for assets, debt"):
        model.run(path, **NAMED)
    with pytest.warns(SolvgraphWarning) as heard:
        result = model.run([path, {"assets": 900}], **NAMED)
    assert (result.example_figures, list(result.unavailable)) == (("debt", "risk"), ["variant"])
    assert "claim, stressed, which count as not given" in str(heard[0].message)
    assert "The example's: debt, risk." in str(heard[1].message)


def test_the_reason_is_the_choice_that_decides(tmp_path):
    text = """
inputs: {x: 1, wanted: false, doubled: false}
nodes:
  part: 3 * x
  y: (part if wanted else 0) + (2 * part if doubled and wanted else 0)
outputs: [y]
"""
    assert solvgraph.load(write(tmp_path, "m.yaml", text)).run({"x": 2}).unused == {
        "x": "wanted is off"
    }


def test_a_models_own_input_of_such_a_name_wins(tmp_path):
    model = solvgraph.load(
        write(tmp_path, "m.yaml", "inputs: {date: 1, about: 2}\nnodes: {y: date + about}")
    )
    assert model.run({"about": "5"})["y"] == 6
    result = model.run(write(tmp_path, "case.csv", "Date,20251231\nCompany,Alpha"))
    assert (result["y"], result.date, result.company) == (20251233, None, "Alpha")


def test_modules_and_extensions_keep_or_release_the_marks(tmp_path, path):
    used = f"use:\n  part: {{model: {path}, with: {{assets: 5}}}}\nnodes: {{y: part.funds}}"
    assert missing(solvgraph.load(write(tmp_path, "a.yaml", used)).run, **NAMED) == ["part.debt"]
    own = "{assets: 2000, debt: {example: false}, risk: {example: false}, floor: 7}"
    extended = solvgraph.load(write(tmp_path, "b.yaml", f"extends: {path}\ninputs: {own}"))
    assert missing(extended.run, company="Alpha") == ["assets"]
    assert extended.run({"assets": 890}, company="Alpha")["ratio"] == 1


def test_a_table_is_not_filled_up_from_the_example(tmp_path):
    text = """
axes: {line: {labels: [motor, fire]}}
inputs:
  premiums: {default: [7, 8], axes: [line], example: true}
  ceded: {default: [1, 2], axes: [line], example: true, otherwise: 0}
nodes: {net: sum(premiums - ceded)}
"""
    model = solvgraph.load(write(tmp_path, "m.yaml", text))
    assert missing(model.run, {"premiums[fire]": 3}, company="Alpha") == ["premiums"]
    assert model.run({"premiums": [4, 5], "ceded[fire]": 3}, company="Alpha")["net"] == 6


def test_a_simulation_lists_what_is_missing(tmp_path):
    text = """
inputs: {level: {default: 5, example: true}, spread: {default: 1, example: true}}
random: {loss: "normal(level, spread)"}
nodes: {expected: mean(loss)}
"""
    model = solvgraph.load(write(tmp_path, "m.yaml", text))
    assert missing(model.run, company="Alpha", paths=100) == ["level", "spread"]
    assert missing(model.sens, "expected", company="Alpha", paths=100) == ["level", "spread"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{default: 1, otherwise: 0}", "example: true"),
        ("{default: 1, min: 1, example: true, otherwise: 0}", "out of range"),
        ("{default: 1, example: true, otherwise: nothing}", "unknown name"),
        ("{default: 1, unit: money, stated_in: apples}", "no unit of money"),
        ("{default: 1, stated_in: EUR}", "is for an amount"),
    ],
)
def test_wrong_marks_are_refused_when_the_model_is_loaded(tmp_path, entry, cause):
    with pytest.raises(ModelError, match=cause):
        solvgraph.load(write(tmp_path, "m.yaml", f"inputs:\n  x: {entry}\nnodes: {{y: x}}"))


def test_a_checks_warning_comes_once_with_its_modules(tmp_path):
    check = "{formula: y < 1, message: It is large, warning: true}"
    write(
        tmp_path, "part.yaml", f"inputs: {{x: 1}}\nnodes: {{y: 2 * x}}\nchecks: {{small: {check}}}"
    )
    uses = "".join(f"  {name}: {{model: part.yaml, inherit: true}}\n" for name in ("up", "down"))
    text = f"inputs: {{x: 1}}\nuse:\n{uses}nodes: {{z: up.y + down.y}}"
    model = solvgraph.load(write(tmp_path, "m.yaml", text))
    for call in (
        model.run,
        lambda: model.diff({"x": 1}, {"x": 2}, "z"),
        lambda: model.sweep({"x": [1, 2, 3]}, "z"),
        lambda: model.optimize(maximize="z", vary={"x": (1, 2)}),
        lambda: model.sens("z", compare=True),
    ):
        with pytest.warns(SolvgraphWarning) as heard:
            call()
        assert [str(w.message) for w in heard] == ["It is large (check 'up.small', also in down)"]


@pytest.mark.parametrize(("figure", "warns"), [(35_000, False), (35_127, True)])
def test_a_few_round_amounts_may_equal_the_examples_by_chance(build, tmp_path, figure, warns):
    names = [f"x{at}" for at in range(20)]
    inputs = ", ".join(f"{n}: {{default: {figure}, unit: money, example: true}}" for n in names)
    model = build(f"inputs: {{{inputs}}}\nnodes: {{total: {' + '.join(names)}}}")
    own = "".join(f"{name}: {figure if at < 3 else at}\n" for at, name in enumerate(names))
    with collected() as heard:
        model.run(write(tmp_path, "own.yaml", own), company="Own AG")
    assert len(heard) == warns
    assert not any("Name the company" in each for each in heard)
