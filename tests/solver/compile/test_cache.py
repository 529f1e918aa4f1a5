"""The cache saves compiling, and never gives a stale answer."""

from dataclasses import replace

import pytest

import solvgraph
from solvgraph.errors import Place
from solvgraph.graph_spec.graph import Node
from solvgraph.solver.compile.backend import runner
from solvgraph.solver.compile.backend.cache_key import cache_key

MODEL = "{inputs: {a: 3}, nodes: {y: a * 2}}"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SOLVGRAPH_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def compilations(folder, monkeypatch):
    made, compile_function = [], runner.compile_function

    def counted(*args):
        made.append(args)
        return compile_function(*args)

    monkeypatch.setattr(runner, "compile_function", counted)
    return made


def entries(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def test_new_values_and_a_new_load_do_not_compile_again(build, compilations):
    assert [build(MODEL).run({"a": a})["y"] for a in (1, 2.5)] == [2, 5]
    assert build(MODEL.replace("3", "4")).run()["y"] == 8
    assert len(compilations) == 1


def test_a_model_that_comes_from_the_cache_finds_the_code_of_its_first_load(tmp_path, compilations):
    (path := tmp_path / "model.yaml").write_text("{axes: {k: [1, 2]}, nodes: {y: sum(k * 2)}}")
    assert [solvgraph.load(path).run()["y"] for _ in range(2)] == [6, 6]
    assert len(compilations) == 1


def test_a_changed_formula_or_axis_is_compiled_anew(build, compilations):
    assert build(MODEL).run()["y"] == 6
    assert build(MODEL.replace("2", "2.0000001")).run()["y"] == 3 * 2.0000001
    along = "{axes: {t: [1, %d]}, nodes: {y: sum(t)}}"
    assert [build(along % last).run()["y"] for last in (2, 5)] == [3, 6]


def test_a_changed_file_or_module_is_read_anew(tmp_path, folder):
    (tmp_path / "top.yaml").write_text("extends: part.yaml")
    for factor in "27":
        (tmp_path / "part.yaml").write_text(MODEL.replace("2", factor))
        assert solvgraph.load(tmp_path / "top.yaml").run()["y"] == 3 * int(factor)


def test_a_function_registered_anew_is_never_answered_from_the_cache(build, folder):
    for factor in (2, 5):
        solvgraph.register("scaled", lambda x, factor=factor: factor * x)
        assert build("{inputs: {a: 3}, nodes: {y: scaled(a)}}").run()["y"] == 3 * factor


def test_another_version_is_compiled_anew(build, compilations, monkeypatch):
    build(MODEL).run()
    monkeypatch.setattr(runner, "_environment", lambda: ("another version",))
    build(MODEL).run()
    assert len(compilations) == 2


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[: len(b) // 2], lambda b: b[:-99] + bytes(99)]
)
def test_a_damaged_entry_only_costs_time(build, folder, compilations, damage):
    build(MODEL).run()
    for path in entries(folder):
        path.write_bytes(damage(path.read_bytes()))
    assert [build(MODEL).run()["y"] for _ in range(2)] == [6, 6]
    assert len(compilations) == 2


def test_a_folder_that_cannot_be_written_only_costs_time(build, folder):
    folder.write_text("a file stands in the folder's place")
    assert build(MODEL).run()["y"] == 6


def test_a_process_that_runs_out_of_mappings_lets_its_functions_go(build, monkeypatch):
    from solvgraph.solver.compile.backend import code_eviction

    first, second = (build(f"inputs: {{x: 2}}\nnodes: {{y: x ** {power}}}") for power in (5, 7))
    assert first.run()["y"] == 32
    monkeypatch.setattr(code_eviction, "share_of_mappings", lambda: 0.9)
    assert second.run()["y"] == 128
    assert len(code_eviction._loaded_functions) == 1
    assert first.run({"x": 3})["y"] == 243


def test_a_changed_range_is_compiled_anew(build, folder):
    """At the end of its range an input has only the inner slope, and else the mean of both."""
    text = "{inputs: {x: {default: 1, %s}}, nodes: {y: 'min(6 * x, 6)', s: 'gradient(y, x)'}}"
    assert [build(text % end).run(None, "s")["s"] for end in ("max: 1", "max: 2")] == [6, 3]


def test_a_batch_is_compiled_anew_for_a_changed_check_or_range(build, folder):
    text = "{inputs: {x: {default: 1, max: %d}}, nodes: {y: x}, checks: {c: {formula: x > 0, %s}}}"
    variants = [(9, "warning: false"), (9, "warning: true"), (3, "warning: true")]
    with pytest.warns(solvgraph.SolvgraphWarning):
        failed = [build(text % each).batch({"x": [-1, 5]}).failed for each in variants]
    assert failed == [1, 0, 1]


def test_wording_cannot_reach_the_code_and_so_compiles_nothing(build, compilations):
    worded = "{inputs: {a: {default: 3, label: Amount, unit: money}}, nodes: {y: a * 2}}"
    assert [build(text).run()["y"] for text in (MODEL, "\n" + worded)] == [6, 6]
    assert len(compilations) == 1


def test_a_key_holds_every_field_and_refuses_what_it_cannot_read():
    node = Node("x", Place(""))
    assert cache_key(node) != cache_key(replace(node, is_moving=True))
    with pytest.raises(TypeError):
        cache_key(lambda: node)
