"""Tables in the language: text, lookups, groups, measured axes and modules."""

import numpy as np
import pytest
from table_models import LIFE, POLICIES, ROWS, records, risk_of

import solvgraph
from solvgraph.solver.compile.backend import runner
from solvgraph.solver.failures import narrowing
from solvgraph.warning import collected


@pytest.fixture(scope="module")
def life(build):
    return build(LIFE)


def problems_of(call, *args, **keywords):
    with pytest.raises(solvgraph.SolvgraphError) as caught:
        call(*args, **keywords)
    return [(each.code, str(each)) for each in caught.value.problems]


def test_a_book_agrees_with_a_loop_over_its_rows(book):
    result = book.run({"assets": records()})
    assert result["risk"] == pytest.approx(risk_of(ROWS), rel=1e-13)
    assert result["class_name"].tolist() == ["bond long", "bond short", "share", "share"]


def test_another_table_of_the_same_size_compiles_nothing(book, monkeypatch):
    book.run({"assets": records()})
    monkeypatch.setattr(runner, "routine_of", None)
    rows = [(f"x{row[0]}", row[1].upper(), *row[2:4], 2 * row[4], *row[5:]) for row in ROWS[::-1]]
    result = book.run({"assets": records(rows)})
    assert result["risk"] == pytest.approx(risk_of(rows), rel=1e-13)
    assert result.to_frame().index[1] == "class_name[xb4]"


def test_cells_and_groups_are_set_by_their_labels(book):
    given = {"assets.value[b2]": 10, "assets.currency[b2]": "USD", "trades[bond long]": 99.5}
    rows = [(*ROWS[0][:4], 1300, *ROWS[0][5:]), ("b2", "Total", "bond", "USD", 10, 2.5, "A")]
    found = book.run([{"assets": records()}, given])["risk"]
    assert found == pytest.approx(risk_of(rows + ROWS[2:]))


def test_a_formula_stands_for_the_empty_cells_of_its_column(book):
    table = records()
    table[1]["duration"] = 7
    assert book.run({"assets": table}, "spread")["spread"][:2] == pytest.approx([172.872, 42])


def test_an_empty_table_has_sums_of_zero(book, life):
    assert book.run({"assets": []})["risk"] == 0
    assert life.run({"policies": []})["claims"] == 0


WITHOUT_ROWS = """
    tables: {t: {default: [], columns: {x: {}}}}
    inputs: {a: 2}
    nodes:
      rooted: {root: rooted * rooted - a * t.x, between: [0, 100], axes: [t]}
      apart: sqrt(a * t.x + apart)
      coupled: t.x + a * sum(coupled, t) / 100
      squares: sum(a * t.x ** 2)
      m: 1 + (t.x == other(t.x))
      mixed: solve(m, t.x) + minimum_variance(m, t.x, a) + gradient(squares, t.x)
      total: a + sum(rooted + apart + coupled + mixed) + is_correlation(m)
      point: interpolate(a, t.x, t.x)
      most: largest(t.x)
    outputs: [total]
"""


def test_without_rows_there_is_nothing_to_solve(build, tmp_path):
    model = build(WITHOUT_ROWS)
    assert (model.run()["total"], model.gradient("total")["a"]) == (3, 1)
    assert "rooted" in str(model.explain("total"))
    model.report(tmp_path / "page.html")
    assert "coupled" in (tmp_path / "page.html").read_text("utf-8")


@pytest.mark.parametrize("node", ["point", "most"])
def test_a_function_that_needs_a_row_names_the_empty_table(build, node):
    found = problems_of(build(WITHOUT_ROWS).run, {}, node)
    assert [code for code, _ in found] == ["looked_up_in_nothing"]


def test_an_axis_follows_a_table_and_a_lookup_takes_a_wide_one(life):
    expected = 100 * (1 - 0.99 * 0.96 * 0.95) + 10 * 0.03
    assert life.run({"policies": POLICIES})["claims"] == pytest.approx(expected)


def test_the_derivative_by_a_table_that_is_looked_up(life):
    slopes = life.gradient("claims", ["mortality.q"], {"policies": POLICIES})["mortality.q"]
    assert slopes == pytest.approx([96 * 0.95, 0, 10, 99 * 0.95, 99 * 0.96])


def test_a_key_with_a_default_may_be_left_out(build):
    model = build(LIFE.replace("duration: {}", "duration: {default: 0}"))
    given = {
        "policies": POLICIES | {"term": [1, 1]},
        "mortality": {"age": [41, 40], "q": [0.5, 0.25]},
    }
    assert model.run(given)["claims"] == 30


def test_a_table_without_a_default_must_be_given(life):
    assert [code for code, _ in problems_of(life.run)] == ["no_table"]


def test_a_missing_key_names_each_row_and_its_value(life):
    found = problems_of(life.run, {"policies": POLICIES | {"age": [41, 42]}})
    assert [code for code, _ in found] == ["key_not_found"] * 2
    assert "row 1" in found[0][1]
    assert "age = 43, duration = 1" in found[0][1]
    assert "age = 42, duration = 0" in found[1][1]


def test_a_lookup_in_an_empty_table_is_one_problem(life):
    found = problems_of(life.run, {"policies": POLICIES, "mortality": []})
    assert [code for code, _ in found] == ["looked_up_in_nothing"]


def test_a_large_table_is_searched_in_parts(life, monkeypatch):
    monkeypatch.setattr(narrowing, "MOST_ELEMENTS", 50)
    policies = {"age": [40] * 8 + [77], "term": [3] * 9, "cover": [1] * 9}
    (_, text), (code, _) = problems_of(life.run, {"policies": policies})
    assert "row 9" in text
    assert "policies[9, 0]" in text
    assert code == "later_rows_unchecked"


def test_a_batch_cannot_outrun_a_measured_axis(life):
    cases = life.batch(
        {"policies.term": np.array([[3.0, 2], [4, 1]])}, inputs={"policies": POLICIES}
    )
    assert cases.failed == 1


def test_only_the_empty_cells_that_are_needed_are_named(book):
    rows = [ROWS[0], (*ROWS[1][:5], None, "A"), *ROWS[2:]]
    ((code, text),) = problems_of(book.run, {"assets": records(rows)}, "class_name")
    assert code == "cell_needed"
    assert "row 2, column 'maturity'" in text


def test_a_group_without_a_key_names_its_first_row(book):
    rows = [*ROWS[:2], (*ROWS[2][:3], "JPY", *ROWS[2][4:]), ROWS[3]]
    ((code, text),) = problems_of(book.run, {"assets": records(rows)})
    assert code == "key_not_found"
    assert "row 3" in text
    assert "currency = 'JPY'" in text


def test_a_check_along_the_rows_names_every_row(book):
    given = {"assets": records([(*row[:6], None) for row in ROWS])}
    for command in (book.run, book.check):
        texts = [text for _, text in problems_of(command, given)]
        assert [("assets[b1]" in each, "assets[b2]" in each) for each in texts] == [(1, 0), (0, 1)]


def test_modules_share_a_table_and_may_bind_a_column_or_another_table(build):
    module = """
        tables: {rows: {default: [{x: 1}, {x: 2}], columns: {x: {}}}}
        nodes: {total: sum(rows.x)}
    """
    text = """
        tables: {others: {default: [{x: 7}], columns: {x: {}}}}
        use:
          plain: module.yaml
          doubled: {model: module.yaml, with: {rows.x: 2 * rows.x}, expose: [rows]}
          other: {model: module.yaml, with: {rows: others}}
        outputs: [plain.total, doubled.total, other.total]
    """
    assert list(build(text, module=module).run({"rows": {"x": [3, 1]}}).values()) == [4, 8, 7]


def test_sparse_keys_several_group_keys_and_has_key(build):
    model = build("""
        tables:
          loans:
            key: number
            default:
              columns: [number, parent, city, year, amount]
              rows: [[1e12, 7.5, A, 1, 1], [7.5, 3, A, 2, 10], [-4, 1e12, A, 1, 100]]
            columns: {number: {}, parent: {}, city: {type: text}, year: {}, amount: {}}
        axes: {cell: {distinct: [loans.city, loans.year]}}
        nodes:
          above: loans.amount[loans.parent] if has_key(loans, loans.parent) else 0
          sums: sum_by(above, cell)
    """)
    frame = model.run().to_frame()["value"]
    assert frame.to_dict() == {
        "above[1000000000000]": 10,
        "above[7.5]": 0,
        "above[-4]": 1,
        "sums[A / 1]": 11,
        "sums[A / 2]": 0,
    }


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("t.name + 1", "text_for_number"),
        ("t.name == t.x", "number_for_text"),
        ('t.kind == "bnod"', "formula_choice"),
        ("lookup(t.x, 1)", "number_for_text"),
        ('lookup(t.x, "a", "b")', "key_count"),
        ("sum_by(t.x, t)", "not_a_group"),
        ("given(t.x + 1)", "given_of_formula"),
        ("t.x + sum(1, g)", "axis_needs_itself"),
    ],
)
def test_a_wrong_formula_is_refused_at_load(build, formula, code):
    text = f"""
        tables:
          t: {{key: name, columns: {{name: {{type: text}}, kind: {{choices: [bond]}}, x: {{}}}}}}
        axes: {{g: {{distinct: {"y" if code == "axis_needs_itself" else "t.kind"}}}}}
        nodes:
          y: |
            {formula}
    """
    assert problems_of(build, text)[0][0] == code


@pytest.mark.parametrize(
    ("cells", "warns"),
    [
        ({"Bonität": "AA (stable)"}, True),
        ({"Internal rating": "1a"}, True),
        ({"Bonität": "AA", "second": "A"}, False),
        ({"Desk": "North"}, False),
    ],
    ids=str,
)
def test_a_column_that_is_passed_over_is_set_beside_the_one_that_it_would_fill(build, cells, warns):
    model = build("""
        tables:
          bonds:
            columns:
              value: {}
              rating: &rating {choices: {1: [AA], 2: [A], 9: [NR]}, default: 9}
              second: *rating
        nodes: {total: sum(bonds.value)}
    """)
    with collected() as heard:
        model.check({"bonds": [{"value": 1} | cells, {"value": 2} | cells, {"value": 4}]})
    assert any("2 of 3 rows have no rating" in each for each in heard) == warns
