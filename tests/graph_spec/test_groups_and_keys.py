"""Groups whose rows move with an input, keys too long for a number, and labels as keys."""

import numpy as np
import pytest

from solvgraph import InputError, ModelError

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


@pytest.mark.parametrize("some", ["[tin, gold]", "{labels: chosen}"])
def test_two_axes_of_text_meet_by_label_and_not_by_position(build, some):
    model = build(f"""
        axes: {{metal: [gold, lead, tin], some: {some}}}
        inputs:
          price: {{axes: [metal], default: [90, 2, 30]}}
          {"chosen: {axes: [some], default: [tin, gold]}" * ("chosen" in some)}
        nodes:
          named: at(price, some, metal)
          indexed: price[some]
          matched: sum(price * (metal == some), metal)
          others: 122 - sum(price * (some != metal), metal)
    """)
    found = model.run(None, names := ["named", "indexed", "matched", "others"])
    assert [found[name].tolist() for name in names] == [[30, 90]] * 4
    assert model.gradient("sum(named)", "price")["price"].tolist() == [1, 0, 1]


def test_axes_without_a_common_label_cannot_be_compared(build):
    with pytest.raises(ModelError, match="north"):
        build("{axes: {a: [up, down], b: [north, south]}, nodes: {y: a == b}}")
