"""The commands over HTTP, on a model whose answers are known in closed form."""

import gc
import inspect
import io
import json
import os
import random
import re
import signal
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import openpyxl
import pytest
from serving import Client, eventually, serving

import solvgraph
from solvgraph.files.read.case.sources import Assignments
from solvgraph.server import work
from solvgraph.server.http_commands import COMMANDS
from solvgraph.solver.simulation import passes

MODEL = """
    axes: {year: [1, 2]}
    inputs:
      x: {default: 2, min: 0}
      y: 3
      flows: {axes: [year], default: 0}
    random:
      noise: normal(0, 1)
    nodes:
      area: x * y + sum(flows, year)
      hill: 4 * x - x ** 2
      average: mean(noise * x)
    outputs: [area]
    checks:
      small: {formula: area < 1000, message: The area is too large.}
      modest: {formula: area < 500, warning: true, message: The area is large.}
"""
REQUESTS = int(os.environ.get("SOLVGRAPH_TEST_REQUESTS", 640))


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


@pytest.fixture(scope="module")
def server(model):
    with serving(model) as running:
        yield running


@pytest.fixture
def api(server):
    return server.client()


def test_each_command_gives_its_answer(api):
    hill = {"maximize": "hill", "vary": {"x": [0, 5]}}
    assert api("run", inputs={"x": "2,5", "flows": [1, 2]}).json["values"] == {"area": 10.5}
    assert api("check").json == {"model": "model", "inputs": 3, "nodes": 4}
    assert api("gradient", of="area").json["gradient"] == {"x": 3, "y": 2, "flows": [1, 1]}
    assert api("hessian", of="hill", wrt="x").json["hessian"] == {"x": {"x": -2}}
    assert api("sens", of="area", wrt=["y"]).json["gradient"] == {"y": 2}
    assert api("explain", node="area").json["value"] == 6
    split = api("diff", old={}, new={"y": 5}, of="area").json
    assert split["contributions"] == pytest.approx({"y": 4})
    assert api("stress", cases={"Wide": {"x": "2 * x"}}).json["cases"] == {"Wide": {"area": 12}}
    assert api("stress", cases="cases.yaml").codes == ["file_out_of_reach"]
    assert api("sweep", vary={"x": "0:2:3"}, of="area").json["values"] == {"area": [0, 3, 6]}
    assert api("optimize", inputs={"x": 1}, **hill).json["objective"] == pytest.approx(4)
    curve = api("frontier", **hill, constraint="area <=", levels=[3, 9]).json
    assert curve["objective"] == pytest.approx([3, 4])
    goal = {"target": {"area": 12}}
    assert api("seek", **goal, vary={"x": "0:9"}).json["optimum"] == {"x": pytest.approx(4)}
    for name in ("reverse-stress", "reverse_stress"):
        assert api(name, **goal, scales={"x": 0.5}).json["distance"] == pytest.approx(4)
    for table in ({"x": [1, -1]}, [{"x": 1}, {"x": -1}]):
        found = api("batch", table=table).json
        assert (found["failed"], found["columns"]["area"]) == (1, [3, None])


def test_every_method_that_evaluates_is_a_command():
    members = inspect.getmembers(solvgraph.Model, inspect.isfunction)
    methods = {name for name, _ in members if not name.startswith("_")}
    assert methods - {each.method for each in COMMANDS.values()} == {"function", "init"}


def test_a_command_that_writes_a_file_answers_with_it(api):
    assert b"<svg" in api("graph").body
    assert api("graph", format="pdf").body.startswith(b"%PDF")
    assert "Änderungen" in api("report", against={"x": 1}, lang="de").body.decode()
    assert openpyxl.load_workbook(io.BytesIO(api("export").body)).sheetnames


def test_the_json_is_that_of_the_command_line(cli):
    with serving(solvgraph.load("interest_deduction")) as server:
        printed = cli("run", "interest_deduction", "--format", "json").json
        assert server.client()("run").json == printed


def test_a_request_starts_from_the_loaded_case_whatever_becomes_of_its_files(model, tmp_path):
    case, flows = tmp_path / "case.yaml", tmp_path / "flows.csv"
    case.write_text("x: 10\n")
    flows.write_text("year,flows\n1,2\n2,3\n")
    with serving(model, case, assignments=Assignments("--set", [f"flows={flows}"])) as server:
        api = server.client()
        assert api("run", inputs=str(case)).codes == ["file_out_of_reach"]
        case.unlink()
        flows.unlink()
        assert api("run", inputs={"y": 1}).json["values"] == {"area": 15}


def test_wrong_input_is_400_and_a_failed_calculation_422(api):
    wrong = api("run", inputs={"x": -1, "z": 1}, lang="de")
    assert (wrong.status, wrong.codes) == (400, ["unknown_input", "out_of_range"])
    assert "außerhalb" in wrong.json["problems"][1]["cause"]
    failed = api("run", inputs={"x": 400})
    assert (failed.status, failed.json["checks"]["small"]) == (422, False)
    short = api("seek", target={"area": 99}, vary={"x": [0, 9]})
    assert (short.status, short.json["nearest"]["converged"]) == (422, False)
    assert api("sens", wrd="x", order="2").codes == [
        *("unknown_keyword", "keyword_form", "keyword_missing")
    ]
    for body in (b"{", b"[]", b'{"inputs": {"x": NaN}}', b"[" * 9999, b'{"company": "\\ud800"}'):
        assert api.send("POST", "/api/run", body).status == 400
    assert (api("rn").status, api.send("GET", "/api/run").status) == (404, 404)


def test_every_request_needs_the_token_and_must_come_from_here(server, api):
    for method, path in (("POST", "/api/run"), ("GET", "/"), ("GET", "/openapi.json")):
        for header in (None, "Bearer wrong", "Bearer é", server.token):
            assert api.send(method, path, Authorization=header).status == 401
        assert api.send(method, path, Host="example.test").status == 403
        for origin in ("http://example.test", "null", "http://127.0.0.1:1"):
            assert api.send(method, path, Origin=origin).status == 403
    assert api.send("POST", f"/api/run?token={server.token}", Authorization=None).status == 401
    assert api.send("POST", "/api/run", Origin=f"http://127.0.0.1:{server.port}").status == 200


def test_no_request_can_name_a_file_or_learn_whether_it_exists(api, tmp_path):
    there, absent = tmp_path / "there.csv", tmp_path / "absent.csv"
    there.write_text("year,flows\n1,2\n2,3\n")

    def answers(name):
        return [
            api("run", inputs=name),
            api("run", inputs=[{}, f"{name}#Sheet"]),
            api("run", inputs={"flows": name}),
            api("run", inputs={"inputs": {"flows": name}}),
            api("run", inputs={"files": [name]}),
            api("diff", old={"files": name}, new={}, of="area"),
            api("run", pins=name),
            api("run", scenarios=name, outputs="average"),
            api("diff", old=name, new={}, of="area"),
            api("report", against=name),
            api("batch", table=name),
            api("report", out=name),
            api("sweep", vary={"x": [1, 2]}, out=name),
        ]

    for one, other in zip(answers(str(there)), answers(str(absent)), strict=True):
        assert one.codes in (["file_out_of_reach"], ["keyword_withheld"])
        assert (one.status, one.body.replace(b"there.", b"absent.")) == (400, other.body)
    assert api("run", cluster="local").codes == ["keyword_withheld"]
    assert list(tmp_path.iterdir()) == [there]


def test_a_large_request_is_refused_before_it_is_sent(api):
    reply = api.send("POST", "/api/run", **{"Content-Length": str(work.MOST_BYTES + 1)})
    assert (reply.status, reply.codes) == (413, ["request_too_large"])


@pytest.mark.parametrize(
    ("command", "keywords"),
    [
        ("sweep", {"vary": {"x": "0:1:250000"}, "of": "average", "paths": 1_000_000}),
        ("optimize", {"maximize": "average", "vary": {"x": "0:9"}, "paths": 50_000_000}),
    ],
)
def test_work_stops_when_its_client_leaves_and_too_much_is_refused(
    server, api, monkeypatch, command, keywords
):
    monkeypatch.setattr(work, "MOST_REQUESTS", 1)
    leaving = server.client()
    leaving.start("POST", f"/api/{command}", keywords)
    eventually(lambda: any(watch.running for watch in list(server.workers.under_way)))
    assert (api("run").status, api("run").codes) == (429, ["server_busy"])
    leaving.connection.close()
    eventually(lambda: not server.workers.under_way)
    assert api("run").status == 200


@pytest.mark.parametrize("chunked", [False, True])
def test_a_request_that_offers_an_upgrade_keeps_its_body(api, chunked):
    offer = {
        "Connection": "Upgrade, HTTP2-Settings",
        "Upgrade": "h2c",
        "HTTP2-Settings": "AAMAAABk",
    }
    headers = offer | {"Authorization": f"Bearer {api.token}"}
    for x in (5, 7):
        body = json.dumps({"inputs": {"x": x}}).encode()
        api.connection.request("POST", "/api/run", iter([body]) if chunked else body, headers)
        assert json.load(api.connection.getresponse())["values"] == {"area": 3 * x}


def test_a_body_that_is_cut_short_is_not_taken_as_empty(api):
    api.start("POST", "/api/run", **{"Content-Length": "20"})
    api.connection.sock.shutdown(socket.SHUT_WR)
    assert b"values" not in api.connection.sock.makefile("rb").read()


def test_a_small_simulation_is_answered_while_a_large_one_holds_all_its_threads(
    server, api, monkeypatch
):
    entered, released, plain = threading.Event(), threading.Event(), passes._Pass.__call__

    def held(self, group):
        if self.design.paths == 50_000_000:
            entered.set()
            released.wait()
        return plain(self, group)

    monkeypatch.setattr(passes._Pass, "__call__", held)
    large, api.connection.timeout = server.client(), 120
    try:
        large.start("POST", "/api/run", {"outputs": "average", "paths": 50_000_000})
        eventually(entered.is_set)
        assert api("run", outputs="average", paths=1000).status == 200
    finally:
        large.connection.close()
        released.set()
    eventually(lambda: not server.workers.under_way)


def test_a_browser_with_an_old_address_is_told_what_to_do(api):
    reply = api.send("GET", "/?token=old&lang=de", Authorization=None, Accept="text/html,*/*")
    assert (reply.status, "<h1>Diese Adresse gilt nicht mehr" in reply.body.decode()) == (401, True)


def mixed_requests(api, seed, count):
    draw = random.Random(seed)
    for _ in range(count):
        x, kind = draw.uniform(1, 100), draw.randrange(8)
        if kind == 0:
            assert f"{-x:.6g}" in api("run", inputs={"x": -x}).json["problems"][0]["cause"]
        elif kind == 1:
            assert api("run", inputs={"x": x + 400}).status == 422
        elif kind == 2:
            assert f"n{x}" in api("run", inputs={f"n{x}": 1}).json["problems"][0]["cause"]
        elif kind == 3:
            assert api.send("POST", "/api/run", f'{{"x": {x}'.encode()).status == 400
        elif kind == 4:
            assert api("gradient", of="area", inputs={"x": x}).json["gradient"]["y"] == x
        else:
            large = kind == 5
            found = api("run", inputs={"x": x + 200 * large}, company=f"Firm {x}").json
            assert found["values"]["area"] == pytest.approx(3 * (x + 200 * large), rel=1e-14)
            assert (found["company"], len(found.get("warnings", []))) == (f"Firm {x}", large)


def test_eight_clients_each_get_their_own_answers_and_memory_does_not_grow(server):
    clients = [server.client() for _ in range(8)]

    def memory_after(requests, seed):
        with ThreadPoolExecutor(8) as pool:
            list(pool.map(mixed_requests, clients, range(seed, seed + 8), [requests // 8] * 8))
        gc.collect()
        return sys.getallocatedblocks()

    before, after = memory_after(400, 0), memory_after(REQUESTS, 10)
    # Any object that a request left behind would be at least one block.
    assert after - before < REQUESTS / 2


WORDS = [
    *("x", "y", "area", "hill", "flows", "flows[1]", "flows[9]", "year", "about", "noise", ""),
    *("0:3", "0:3:2", "3:0", "area <=", "area >= 1", "x +", "5%", "1e999", "auto", "upstream"),
    *("\0", "[", "{", "~nobody/a.csv", "a" * 300, "<b>", "{0}", "sobol", "2025-12-31", "TEUR"),
]
SOUND = {
    **dict.fromkeys(("of", "node", "maximize"), "area"),
    "vary": {"x": [0, 3]},
    "constraint": "hill <=",
    "levels": [1, 2],
    "table": {"x": [1, 2]},
    "scales": {"x": 1},
    "old": {},
    "new": {"x": 1},
}
NUMBERS = [0, 1, 2, -1, 3, 0.5, 1e308, -1e-320, 10**30, 10**400]


def generated(schema, draw, depth=0):
    """A value that fits the schema, from words that come close to the model's."""
    if "anyOf" in schema or "enum" in schema:
        picked = draw.choice(schema.get("anyOf") or schema["enum"])
        return generated(picked, draw, depth) if "anyOf" in schema else picked
    kinds = ["string", "number", "number", "boolean", "null", *["array", "object"] * (depth < 3)]
    kind, size = schema.get("type") or draw.choice(kinds), range(draw.choice((0, 1, 1, 1, 2, 2)))
    if kind == "object" and "properties" in schema:
        own = schema["properties"].items()
        chosen = [(k, x) for k, x in own if k in schema["required"] or draw.random() < 0.15]
        return {key: generated(each, draw, depth) for key, each in chosen}
    if kind == "object":
        inner = x if isinstance(x := schema.get("additionalProperties"), dict) else {}
        return {
            generated({"type": "string"}, draw): generated(inner, draw, depth + 1) for _ in size
        }
    if kind == "array":
        return [generated(schema.get("items", {}), draw, depth + 1) for _ in size]
    if kind in ("number", "integer"):
        return draw.choice(
            [x for x in NUMBERS if jsonschema.Draft202012Validator(schema).is_valid(x)]
        )
    words = WORDS[:4] if draw.random() < 0.6 else WORDS
    return {"string": draw.choice(words), "boolean": draw.random() < 0.5, "null": None}[kind]


def test_requests_generated_from_the_description_never_cause_a_500(api):
    described, draw, faults = api.send("GET", "/openapi.json").json, random.Random(1), []
    problems = jsonschema.Draft202012Validator(described["components"]["schemas"]["Problems"])
    for path, item in described["paths"].items():
        schema = item["post"]["requestBody"]["content"]["application/json"]["schema"]
        jsonschema.Draft202012Validator.check_schema(schema)
        assert all(each["description"] for each in schema["properties"].values())
        for _ in range(REQUESTS // 100):
            body = generated(schema, draw)
            # With most of what is needed in order, a request gets past the first checks.
            needed = schema["properties"].keys() & SOUND
            body |= {key: SOUND[key] for key in sorted(needed) if draw.random() < 0.8}
            reply = api.send("POST", path, body)
            if str(reply.status) not in item["post"]["responses"]:
                faults.append((path, json.dumps(body)[:300]))
            elif reply.status != 200:
                problems.validate(reply.json)
    assert faults == []


def test_a_port_in_use_gets_a_clear_message(cli, server):
    done = cli("serve", "interest_deduction", "--port", server.port, "--no-browser")
    assert (done.status, done.out) == (2, "")
    assert f"port {server.port} cannot be used" in done.err


def test_the_command_prints_one_line_and_runs_until_it_is_stopped():
    call = [sys.executable, "-m", "solvgraph", "serve", "interest_deduction", "--no-browser"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as child:
        try:
            line = child.stdout.readline()
            port, token = re.search(r"http://127\.0\.0\.1:(\d+)/\?token=(\S+)", line).groups()
            assert Client(int(port), token)("check").status == 200
        finally:
            child.send_signal(signal.SIGTERM)
        assert child.communicate(timeout=60) == ("", "")
