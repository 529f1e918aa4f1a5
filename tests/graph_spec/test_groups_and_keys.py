"""Groups whose rows move with an input, and keys that are too long for a number."""

import numpy as np
import pytest

from solvgraph import InputError

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")

# Over the retention of 25 the groups hold 12 and 70, and over 45 there is only one, of 82.
OF_ONE_GROUP = {"least": 82, "typical": 82, "count": 1, "most_owed": -82, "growth": 83, "own": 82}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        tables:
          claims:
            default: [{size: 5}, {size: 30}, {size: 7}, {size: 40}]
            columns: {size: {}}
        inputs: {retention: 25, floor_size: 0}
        axes: {layer: {distinct: is_ceded}}
        nodes:
          is_ceded: claims.size > retention or claims.size < floor_size
          paid: sum_by(claims.size, layer)
          least: smallest(paid)
          typical: average(paid)
          count: sum(1, layer)
          most_owed: largest(-paid)
          growth: product(1 + paid)
          own: average(for_rows(paid, layer))
          latest: last(paid)
          cost: typical + retention / 100
    """)


def test_a_batch_passes_over_a_group_without_rows(model):
    found = model.batch({"retention": [25, 45]}, list(OF_ONE_GROUP))
    assert {name: found[name][1] for name in OF_ONE_GROUP} == OF_ONE_GROUP
    assert (found["least"][0], found["typical"][0]) == (12, 41)


def test_a_function_passes_over_it(model):
    found = model.function(list(OF_ONE_GROUP))({"retention": 45.0})
    assert {name: float(value) for name, value in found.items()} == OF_ONE_GROUP


def test_a_search_passes_over_it(model):
    found = model.optimize(maximize="cost", vary={"retention": (10, 50)})
    assert found.objective == pytest.approx(82.5)


def test_what_cannot_pass_over_it_has_no_value_nor_where_the_order_changes(model):
    found = model.batch({"retention": [35, 45, 25], "floor_size": [0, 0, 6]}, "latest")
    assert found["latest"][0] == 40
    assert np.isnan(found["latest"][1:]).all()
    assert all("groups of layer" in status for status in found["status"][1:])


@pytest.mark.parametrize(
    ("key", "formula"), [("key: id, ", "lookup(t.x, 1)"), ("", "largest(sum_by(t.x, same))")]
)
def test_a_key_that_cannot_be_told_from_its_neighbour_is_refused(build, key, formula):
    model = build(f"""
        tables: {{t: {{{key}columns: {{id: {{}}, x: {{}}}}}}}}
        axes: {{same: {{distinct: t.id}}}}
        nodes: {{y: '{formula}'}}
    """)
    assert model.run({"t": {"id": [1, 2**53 - 1], "x": [4, 3]}})["y"] == 4
    with pytest.raises(InputError, match=r"row 2.*type: text"):
        model.run({"t": {"id": [1, 2**53 + 1], "x": [4, 3]}})
