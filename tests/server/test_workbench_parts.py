"""What the workbench answers to its page, without a browser."""

import random

import pytest
from serving import serving

from solvgraph.server.workbench import memory

MODEL = """
    axes:
      year: {labels: years}
      sector: {distinct: [loans.sector]}
    tables:
      loans:
        key: [id]
        default: [{id: a, sector: farm, value: 10}, {id: b, sector: ship, value: 20}]
        example: true
        columns:
          id: {type: text}
          sector: {type: text}
          value: {unit: money}
    inputs:
      years: [1, 2]
      flows: {axes: [year], default: 0, unit: money}
      trades: {axes: [sector], default: 0, unit: money}
      cash: {default: 100, unit: money, example: true}
      reserve: {default: cash / 10, unit: money}
      rate: {default: 2%, unit: rate, max: 50%}
      side: {choices: [long, short], default: long}
    nodes:
      held: sum(sum_by(loans.value, sector) + trades, sector) + sum(flows, year)
      total:
        formula: (cash - reserve + held) * (1 + rate) * (1 if side == "long" else -1)
        unit: money
    outputs: [total]
    layout:
      titles: {ship: {en: Shipping, de: Schifffahrt}}
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture(scope="module")
def client(model):
    with serving(model) as server:
        yield server.client()


def typed(text, lang="en"):
    return {"text": text, "lang": lang}


def ask(client, part, edits=None, files=(), **more):
    scenario = {"origins": {"files": list(files)}, "edits": edits or {}}
    return client.send("POST", f"/workbench/{part}", {"scenario": scenario, **more})


def uploaded(client, name, content):
    return {"name": name, **client.send("POST", "/workbench/upload", content).json}


def total(reply):
    return reply.json["headline"][0][1]


@pytest.mark.parametrize(
    ("name", "text", "lang", "expected"),
    [
        ("cash", "1.000", "de", (900 + 30) * 1.02),
        ("cash", "1,000", "en", (900 + 30) * 1.02),
        ("cash", "1,000", "de", (0.9 + 30) * 1.02),
        ("rate", "2,5", "de", 120 * 1.025),
        ("rate", "2.5 %", "de", 120 * 1.025),
        ("rate", "50 bp", "en", 120 * 1.005),
        ("flows", "1,5\n2,5\n", "de", 124 * 1.02),
        ("trades[ship]", "(5)", "en", 115 * 1.02),
        ("loans.value[a]", "40", "en", 150 * 1.02),
    ],
)
def test_a_field_reads_numbers_as_its_user_writes_them(client, name, text, lang, expected):
    assert total(ask(client, "results", {name: typed(text, lang)})) == f"{expected:.2f}"


def test_a_group_that_is_joined_from_words_goes_by_the_title_of_the_first(build):
    text = MODEL.replace("distinct: [loans.sector]", "distinct: [band]")
    text = text.replace("    nodes:\n", """    nodes:\n      band: join(loans.sector, " 0-5")\n""")
    with serving(build(text)) as server:
        offered = ask(server.client(), "menu", lang="de").json["inputs"]
    assert "trades [Schifffahrt 0-5]" in [each["title"] for each in offered]


def test_each_problem_names_its_field(client):
    edits = {"rate": typed("much"), "trades[farm]": typed("5%"), "cash": typed("7")}
    found = ask(client, "results", edits).json
    assert [each["node"] for each in found["problems"]] == ["rate", "trades[farm]"]
    assert "sections" not in found


def test_a_field_in_percent_has_its_range_in_percent(client):
    (problem,) = ask(client, "results", {"rate": typed("500")}).json["problems"]
    assert problem["text"].startswith("500% is out of range (at most 50%)")


def test_a_table_can_be_dropped_or_sent_as_records_but_not_named(client, tmp_path):
    (file := tmp_path / "book.csv").write_text("id;sector;value\nq;mine;1.000,5\n")
    dropped = [uploaded(client, "book.csv", file.read_bytes())]
    edits = {"loans.value[a]": 1, "rate": 0}
    scenario = ask(client, "dropped", edits, dropped=dropped).json["scenario"]
    assert total(ask(client, "results", scenario=scenario)) == "1,090.50"
    records = [{"id": "q", "sector": "mine", "value": 1000.5}]
    assert client("run", inputs={"loans": records, "rate": 0}).json["values"] == {"total": 1090.5}
    assert client("run", inputs={"loans": str(file)}).codes == ["file_out_of_reach"]
    naming = [uploaded(client, "case.yaml", f"loans: {file}".encode())]
    assert ask(client, "dropped", dropped=naming).codes == ["file_out_of_reach"]
    beside = [uploaded(client, "case.yaml", b"loans: book.csv\nrate: 0"), *dropped]
    assert total(ask(client, "results", files=beside)) == "1,090.50"


@pytest.mark.parametrize(("asked_for", "cash"), [([], 1000), (["a.yaml"], 2000)])
def test_a_file_dropped_again_wins_unless_it_only_comes_back(client, asked_for, cash):
    files = [uploaded(client, f"{n}.yaml", b"cash: %d" % x) for n, x in (("a", 1000), ("b", 2000))]
    drop = ask(client, "dropped", {}, files, dropped=files[:1], asked_for=asked_for).json
    found = ask(client, "results", scenario=drop["scenario"])
    assert total(found) == f"{(0.9 * cash + 30) * 1.02:,.2f}"


def test_another_companys_file_starts_anew(client):
    one, other = (
        uploaded(client, f"{name}.yaml", f"about: {{company: {name}}}\ncash: 1".encode())
        for name in ("One", "Other")
    )
    scenario = ask(client, "dropped", {"rate": 0}, [one], dropped=[other]).json["scenario"]
    assert ([each["name"] for each in scenario["origins"]["files"]], scenario["edits"]) == (
        ["Other.yaml"],
        {},
    )


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("name", ["inputs.xlsx", "inputs.yaml"])
def test_the_downloaded_inputs_give_the_case_again(client, model, tmp_path, name, lang):
    edits = {"years": typed("1;2;5"), "flows[5]": 3, "trades[ship]": -4, "loans.value[a]": 1 / 3}
    edits |= {"side": "short", "cash": 1234.5}
    (tmp_path / name).write_bytes(ask(client, "download", edits, download=name, lang=lang).body)
    found = model.run(tmp_path / name)["total"]
    assert found == pytest.approx(-(0.9 * 1234.5 + 3 - 4 + 1 / 3 + 20) * 1.02, rel=1e-14)


def test_a_vector_is_varied_element_by_element_and_the_result_applied(client):
    vary = [{"name": "trades", "lower": "-5", "upper": "8"}]
    search = {"kind": "optimize", "objective": "total", "vary": vary}
    (point,) = ask(client, "search", search=search).json["points"]
    assert point == pytest.approx({"trades[farm]": 8, "trades[ship]": 8})
    assert total(ask(client, "results", point)) == f"{136 * 1.02:.2f}"


def test_a_choice_without_a_default_is_made_in_its_field(build):
    text = """{inputs: {kind: {choices: [a, b]}}, nodes: {y: '1 if kind == "a" else 2'}}"""
    with serving(build(text)) as server:
        found = ask(client := server.client(), "results").json
        assert found["problems"][0]["node"] == "kind"
        assert found["groups"][0]["fields"][0]["choice"] is None
        assert total(ask(client, "results", {"kind": "b"})) == "2"


def test_uploads_are_bounded_and_one_that_is_gone_is_asked_for_again(client, monkeypatch):
    monkeypatch.setattr(memory, "MOST_UPLOADS", 2)
    first, *_ = (uploaded(client, "a.yaml", b"cash: %d" % n) for n in range(3))
    assert ask(client, "results", files=[first]).codes == ["upload_gone"]
    size = {"Content-Length": str(memory.MOST_UPLOAD_BYTES + 1)}
    assert client.send("POST", "/workbench/upload", **size).status == 413
    # The server would take the next request for the body that was announced.
    client.connection.close()


def test_the_headline_alone_is_that_of_the_whole_results(client):
    edits = {"loans.value[a]": 2e6, "rate": typed("3")}
    whole = ask(client, "results", edits).json
    alone = ask(client, "headline", edits, scale=whole["scale"]).json
    assert alone["headline"] == whole["headline"]
    assert alone["html"] in whole["sections"]["results"]


def test_no_request_that_the_page_can_send_ends_in_a_500(client):
    draw = random.Random(24)
    names = ["cash", "rate", "side", "years", "flows", "flows[1]", "flows[9]", "trades", "total"]
    names += ["trades[ship]", "loans", "loans.value[a]", "loans.sector[a]", "loans.value[z]"]
    names += ["held", "reserve", "gone", "gone[1]", "total / cash", "Cash", ""]
    texts = [
        "",
        "0",
        "1",
        "1",
        "2",
        "5",
        "-3",
        "1e308",
        "1,5",
        "5%",
        "x",
        "cash",
        "1;2",
        "[",
        "auto",
    ]

    def line(*keys):
        return {"name": draw.choice(names)} | {key: draw.choice(texts) for key in keys}

    parts = ["results", "headline", "fields", "menu", "changes", "search", "search", "dropped"]
    for _ in range(250):
        keys = draw.sample(["company", "date", "amounts", "paths", "seed"], draw.choice([0, 0, 1]))
        edits = {n: typed(draw.choice(texts)) for n in draw.sample(names, draw.choice([0, 1, 2]))}
        options = {key: draw.choice([*texts, "TEUR"]) or "x" for key in keys}
        sight = {"search": draw.choice(texts), "start": draw.choice([-30, 0, 90])}
        search = {
            "kind": draw.choice(["optimize", "seek", "frontier"]),
            "objective": draw.choice(["total", *names]),
            "vary": [line("lower", "upper")],
            "constraints": [line("level") for _ in range(draw.choice([0, 0, 1]))],
            "targets": [line("level", "last", "count") | {"sense": "<="}],
        }
        question = {
            "scenario": {"origins": {"options": options}, "edits": edits},
            "unfolded": dict.fromkeys(("loans", "flows", "trades", "years"), sight),
            "search": search,
        }
        reply = client.send("POST", f"/workbench/{draw.choice(parts)}", question)
        assert reply.status == 200, question
