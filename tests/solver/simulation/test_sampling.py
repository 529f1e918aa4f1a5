import numpy as np
import pytest
from scipy import stats

from solvgraph import InputError
from solvgraph.solver.simulation import passes
from solvgraph.solver.simulation.draws import METHODS, Design
from solvgraph.solver.ways import forced

MODEL = """
    axes: {year: {from: 1, to: horizon}}
    inputs: {horizon: 3, rho: 0}
    random:
      x: {distribution: "normal(0, 1)", axes: [year]}
      y: {distribution: "normal(0, 1)", correlation: {z: rho}}
      z: normal(0, 1)
    nodes:
      of_x: mean(max(sum(x), 0))
      of_y: sd(y)
      tail: tail_mean(sum(x) + y + z, 0.9)
    outputs: [of_x, of_y, tail]
"""


@pytest.fixture(scope="module")
def model(build):
    return build(MODEL)


def draws(method, paths, shape=(3,)):
    design = Design(paths, 7, method, {"a": shape, "b": ()})
    groups = range(len(design.group_sizes))
    return [block["a"] for group in groups for _, block in design.blocks(group, ["a"])]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("paths", [4, 5, 129, 1_001])
def test_exactly_the_paths_asked_for_are_drawn(method, paths):
    assert np.hstack(draws(method, paths)).shape == (3, paths)


@pytest.mark.parametrize("method", METHODS)
def test_draws_are_independent_standard_normals(method):
    sample = np.hstack(draws(method, 300_000, (4,)))
    assert min(stats.kstest(row, "norm").pvalue for row in sample) > 1e-3
    assert np.abs(np.corrcoef(np.vstack([sample, sample**2])) - np.eye(8)).max() < 0.01
    assert np.mean(np.abs(sample) > 3.5) == pytest.approx(2 * stats.norm.sf(3.5), rel=0.2)


def test_antithetic_draws_come_in_opposite_pairs():
    for block in draws("antithetic", 1_000):
        first, second = np.hsplit(block, 2)
        np.testing.assert_array_equal(first, -second)


@pytest.mark.parametrize("method", ["latin_hypercube", "sobol"])
def test_stratified_draws_put_one_path_in_each_stratum(method):
    strata = np.floor(32 * stats.norm.cdf(draws(method, 64 * 32)))
    assert (np.sort(strata) == np.arange(32)).all()


def test_a_seed_repeats_its_result_and_another_does_not(model):
    first, again, other = (dict(model.run(paths=5_000, seed=seed)) for seed in (1, 1, 2))
    assert first == again
    assert all(first[name] != other[name] for name in first)


@pytest.mark.parametrize("method", METHODS)
def test_a_figure_does_not_depend_on_what_else_is_asked_for_or_pinned(model, method):
    options = {"paths": 5_000, "sampling": method}
    together = model.run(**options)
    assert model.run(outputs="of_y", **options)["of_y"] == together["of_y"]
    assert model.run(outputs="of_y", pins={"x": 1}, **options)["of_y"] == together["of_y"]


def test_the_width_of_a_tile_does_not_change_the_result(model):
    wide = model.run(paths=502)
    with forced("narrow tiles"):
        narrow = model.run(paths=502)
    assert dict(narrow) == pytest.approx(dict(wide), rel=1e-13)
    assert narrow.standard_errors == pytest.approx(wide.standard_errors, rel=1e-11)


def test_one_thread_gives_the_same_bits_as_several(model, monkeypatch):
    several = model.run(paths=5_000)
    monkeypatch.setattr(passes, "map_ordered", lambda work, tasks, _: map(work, tasks))
    one = model.run(paths=5_000)
    assert (dict(one), one.standard_errors) == (dict(several), several.standard_errors)


def test_a_cluster_gives_the_same_bits_as_threads(model, build):
    projection = build("""
        paths: 500
        axes: {year: {to: 3}}
        time: year
        inputs: {sizes: {axes: [year], default: 2}, a: 0.3, b: 1}
        random: {z: {distribution: "normal(0, 1)", axes: [year]}}
        nodes:
          x: log(b + previous(x, 1) ** a) + at(sizes * exp(z), 4 - year, year)
          y: mean(sum(x - 2 if x > 2 else 0))
    """)
    distributed = pytest.importorskip("distributed")
    local = {"n_workers": 1, "threads_per_worker": 2, "host": "127.0.0.1"}
    with distributed.Client(dashboard_address=None, set_as_default=False, **local) as client:
        far = model.run({"rho": 0.5}, paths=5_000, cluster=client)
        slopes = projection.sens("y", cluster=client)
    assert list(slopes.ranking) == list(projection.sens("y").ranking)
    assert set(slopes.methods.values()) == {"pathwise"}
    near = model.run({"rho": 0.5}, paths=5_000)
    assert (dict(far), far.standard_errors) == (dict(near), near.standard_errors)


def test_nodes_without_scenarios_are_still_drawn(model):
    result = model.run(scenarios={"x": np.ones((5_000, 3))})
    assert result["of_x"] == 3
    assert result["of_y"] == model.run(paths=5_000)["of_y"]


def test_fewer_paths_take_the_first_scenarios(model):
    y = np.arange(100.0)
    assert model.run(outputs="y", scenarios={"y": y}, paths=11)["y"] == 5


def test_standard_errors_hold_for_sorted_and_for_antithetic_scenarios(model):
    y = np.random.default_rng(3).standard_normal(10_000)
    in_order = model.run(outputs="y", scenarios={"y": np.sort(y)})
    # Neighbours in a sorted file are alike, so the error is that of half as many paths.
    assert 0.01 < in_order.standard_errors["y"] < 0.02
    paired = model.run(outputs="y", scenarios={"y": np.column_stack([y, -y]).ravel()})
    assert paired.standard_errors["y"] < 1e-15


@pytest.mark.parametrize(
    ("inputs", "options", "message"),
    [
        ({}, {"paths": 50_000_001}, "more than the limit of 50,000,000"),
        ({}, {"paths": 3}, "at least 4 paths"),
        ({}, {"sampling": "sobel"}, "Did you mean 'sobol'"),
        ({"horizon": 30_000}, {"sampling": "sobol"}, "30,002 random numbers"),
        ({}, {"scenarios": {"y": np.zeros(10)}, "paths": 11}, "scenarios hold 10"),
        ({"rho": 0.3}, {"scenarios": {"z": np.zeros(10)}}, "scenarios give only one of them"),
    ],
)
def test_bad_sampling_is_refused_before_any_path(model, monkeypatch, inputs, options, message):
    monkeypatch.delattr(passes, "map_ordered")
    with pytest.raises(InputError, match=message):
        model.run(inputs, **options)
