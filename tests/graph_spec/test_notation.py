"""Numbers as people write them."""

import random
from decimal import Decimal

import pyarrow as pa
import pytest
from input_files import graph_of, written

from solvgraph.errors import InputError
from solvgraph.files.read.input_titles import Target
from solvgraph.files.read.table.columns import marks_of, read_column
from solvgraph.graph_spec.notation import marks_in, read_number

NODES = graph_of().nodes
UNITS = {"plain": "correlation", "rate": "market_rate", "money": "bonus_fund"}


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("8,1", 8.1),
        ("5.1 %", 0.051),
        ("0,020%", 0.0002),
        ("2,125%", 0.02125),
        ("266 bp", 0.0266),
        ("26,6‰", 0.0266),
        ("10.000,00 €", 10000),
        ("€10,000.50", 10000.5),
        ("EUR 1'234.5", 1234.5),
        ("1\u202f234\u202f567", 1234567),
        ("1.000.000", 1e6),
        ("1_000", 1000),
        ("0.125", 0.125),
        ("1000,125", 1000.125),
        ("1.234E+05", 123400),
        ("2,5e-3", 0.0025),
        (",5", 0.5),
        ("−3", -3),
        ("(1.250,5)", -1250.5),
        ("12,5-", -12.5),
        ("-€5", -5),
        ("300,- €", 300),
        ("1.300,-", 1300),
        ("8 Jahre", 8),
        ("'0.5", 0.5),
        ("１２", 12),
    ],
)
def test_usual_forms_are_read_exactly(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize(
    "text",
    [
        "",
        "abc",
        "nan",
        "inf",
        "1e999",
        "1,2,3",
        "1.2.3",
        "12.34,5",
        "1 23",
        "31.12.2025",
        "2025-12-31",
        "5 Mio",
        "5k",
        "--5",
        "(-5)",
        "5+",
        "1/2",
        "10²",
        "0x10",
        "5 % €",
        "#DIV/0!",
        "-",
        "(5",
        "<5",
        "3-4",
        "5 TEUR",
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(InputError):
        read_number(text)


@pytest.mark.parametrize("text", ["1.000", "1,000", "-12.500 €"])
def test_a_lone_mark_before_three_digits_gets_both_readings(text):
    with pytest.raises(InputError, match=r"can mean (1 or 1000|-12\.5€ or -12500€)"):
        read_number(text, NODES["bonus_fund"])


def test_other_numbers_settle_the_mark_unless_they_disagree():
    assert read_number("1.000", marks=marks_in(["8,1", "12"])) == 1000
    assert read_number("1.000", marks=marks_in(["0.5"])) == 1
    with pytest.raises(InputError, match="can mean"):
        read_number("1.000", marks=marks_in(["8,1", "0.5"]))


def test_a_duration_is_not_in_thousands_but_is_not_read_against_its_file():
    assert read_number("8.125", NODES["asset_duration"]) == 8.125
    with pytest.raises(InputError, match=r"8\.125 or 8125"):
        read_number("8.125", NODES["asset_duration"], marks_in(["0,5"]))


@pytest.mark.parametrize(("text", "name"), [("5%", "assets"), ("5 €", "market_rate")])
def test_a_sign_must_fit_the_unit(text, name):
    with pytest.raises(InputError, match="does not fit the unit"):
        read_number(text, NODES[name])


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("unit", UNITS)
def test_random_numbers_read_back_alone_and_as_a_column(mark, unit):
    rng, node = random.Random(1), NODES[UNITS[unit]]
    size = 500 if unit == "rate" else 10**7
    decimals = (4, 4) if unit == "rate" else (0, 4)
    numbers = [
        Decimal(rng.randint(-size, size)).scaleb(-rng.randint(*decimals)) for _ in range(400)
    ]
    texts = [written(number, mark, rng, unit) for number in numbers]
    expected = [float(number) for number in numbers]
    assert marks_in(texts) == marks_of(pa.array(texts)) == {mark}
    assert [read_number(text, node, frozenset(mark)) for text in texts] == expected
    column = read_column(pa.array(texts), Target(node), lambda: frozenset(mark))
    assert (column.values.tolist(), column.faults) == (expected, {})


@pytest.mark.parametrize("marks", ["", ".", ",", ".,"])
@pytest.mark.parametrize("alphabet", ["0112.", "0112,", "00112.,-e", "0011223..,, '-+%€()e"])
def test_a_column_and_a_cell_agree_on_any_text(marks, alphabet):
    rng, known = random.Random(2), frozenset(marks)
    texts = ["".join(rng.choices(alphabet, k=rng.randint(1, 7))) for _ in range(500)]
    if len(alphabet) == 5:
        texts = [text for text in texts if text.count(alphabet[-1]) < 2 and len(text) > 1]
    for node in map(NODES.get, UNITS.values()):
        column = read_column(pa.array(texts), Target(node), lambda: known)
        for row, text in enumerate(texts):
            try:
                expected = read_number(text, node, known)
            except InputError:
                assert row in column.faults, text
            else:
                assert column.values[row] == expected, text
