"""Lookups at computed labels, on axes too long to compare with every label."""

import numpy as np
import pytest

import solvgraph

LABELS = {
    "consecutive": np.arange(-5.0, 295),
    "with gaps": np.arange(300.0) ** 2,
    "fractions": np.arange(300) / 8,
}


@pytest.fixture(scope="module")
def model(build):
    return build("""
        axes: {key: {labels: keys}, row: {to: 500}}
        inputs: {keys: [1, 2], table: {axes: [key]}, wanted: {axes: [row]}}
        nodes: {found: 'table[wanted]', total: sum(found * row)}
    """)


@pytest.mark.parametrize("labels", LABELS.values(), ids=LABELS)
def test_each_label_finds_its_element_and_no_other_number_finds_any(model, labels):
    random = np.random.default_rng(1)
    table, at = random.random(300), np.append(random.integers(0, 300, 498), [0, 299])
    inputs = {"keys": labels.tolist(), "table": table, "wanted": labels[at]}
    assert model.run(inputs)["found"].tolist() == table[at].tolist()
    slopes = model.gradient("total", "table", inputs)["table"]
    assert slopes.tolist() == np.bincount(at, np.arange(1, 501)).tolist()
    for absent in (labels[0] - 1, labels[-1] + 1, labels[7] + 0.01, 2.0**32 + labels[3], -1e300):
        with pytest.raises(solvgraph.CalculationError):
            model.run(inputs | {"wanted": np.append(labels[at[1:]], absent)})


def test_a_long_axis_looks_itself_up_in_linear_memory(build):
    model = build("{axes: {t: {to: 100000}}, nodes: {v: t * t, y: 'sum(v[100001 - t] / t)'}}")
    t = np.arange(1.0, 100_001)
    assert model.run(outputs="y")["y"] == pytest.approx(np.sum(t[::-1] ** 2 / t), rel=1e-12)
