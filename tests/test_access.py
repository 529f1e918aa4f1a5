"""Users' files are reached in one place, and a confined call reaches none."""

import re
from pathlib import Path

import pytest

import solvgraph
from solvgraph import access
from solvgraph.errors import InputError

PACKAGE = Path(solvgraph.__file__).parent
MODEL = """
    axes: {year: [1, 2]}
    inputs: {x: 1, flows: {axes: [year], default: 0}}
    nodes: {y: "x + sum(flows, year)"}
"""


def test_no_reader_goes_to_the_file_system_itself():
    direct = re.compile(
        r"(?<!access)(?<!archive)\.(open|read_bytes|read_text|stat|exists|is_file|is_dir|"
        r"expanduser|iterdir|glob|from_path|memory_map)\(|(?<![\w.])open\(|"
        r"(read_\w+|ParquetFile|ZipFile)\((str\()?path\b(?<!read_bytes\(path)"
    )
    readers = (path for part in ("files/read", "api") for path in (PACKAGE / part).rglob("*.py"))
    assert [path.name for path in readers if direct.search(path.read_text("utf-8"))] == []


def test_a_confined_call_neither_reads_nor_writes(build, tmp_path):
    model, file = build(MODEL), tmp_path / "flows.csv"
    file.write_text("year,flows\n1,2\n2,3\n")
    calls = [
        lambda: model.run(file),
        lambda: model.run({"flows": str(file)}),
        lambda: model.run(pins=str(file)),
        lambda: model.batch(file),
        lambda: model.init(tmp_path / "new.yaml"),
        lambda: model.run(access.HeldFile("a.yaml", {Path("a.yaml"): b"flows: %s" % bytes(file)})),
    ]
    for call in calls:
        with access.confined(), pytest.raises(InputError) as caught:
            call()
        assert [each.code for each in caught.value.problems] == ["file_out_of_reach"]
    assert list(tmp_path.iterdir()) == [file]


def test_a_held_file_is_read_as_it_was_with_the_files_that_it_names(build, tmp_path):
    model, case, flows = build(MODEL), tmp_path / "case.yaml", tmp_path / "flows.csv"
    case.write_text("x: 10\nflows: flows.csv\n")
    flows.write_text("year,flows\n1,2\n2,3\n")
    with access.copying() as copies:
        model.check(case)
    flows.unlink()
    with access.confined():
        assert model.run(access.HeldFile(str(case), copies))["y"] == 15
