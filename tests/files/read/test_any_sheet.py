"""Whatever a sheet holds, the answer is values or a message, and no number is lost unseen."""

import itertools
import random
import warnings
from contextlib import suppress

import pytest
from input_files import bundled, delimited, graph_of, read_inputs, save

from solvgraph.errors import InputError
from solvgraph.files.read.entries import bare
from solvgraph.files.read.input_titles import InputTitles
from solvgraph.files.read.table.from_file import read_cases
from solvgraph.graph_spec.case import make_case
from solvgraph.graph_spec.load.model_files import bundled_models

NAMES = ["assets", "DFI", "SÜAF", "NG", "option", "charges", "premiums", "losses", "maturities"]
WORDS = ["risk", "year", "market", "life", "charges[life]", "ja", "auto", "%", "foo", "[1,", "-"]


def random_sheets(seed, count, words):
    """Rows of names, words, gaps and numbers. No number occurs twice."""
    rng, numbers = random.Random(seed), itertools.count(101)
    for _ in range(count):
        kinds = [lambda: rng.choice(NAMES), lambda: rng.choice(words), str, numbers.__next__]
        yield [
            [kind() for kind in rng.choices(kinds, [3, 2, 1, 5], k=rng.randint(1, 4))]
            for _ in range(rng.randint(1, 4))
        ]


@pytest.mark.filterwarnings("ignore")
def test_no_sheet_ends_in_a_traceback(tmp_path):
    read = 0
    for rows in random_sheets(1, 1000, [*WORDS, "Name", "Wert", "Unit", "id", "# x", '"']):
        path = save(tmp_path / random.Random(read).choice(["a.csv", "losses.csv"]), delimited(rows))
        with suppress(InputError):
            read += bool(make_case(graph_of(), read_inputs(graph_of(), [path])))
        with suppress(InputError):
            read += len(list(read_cases(graph_of(), path)))
    assert read > 100


def test_every_number_of_a_sheet_that_is_accepted_has_been_read(tmp_path):
    accepted = 0
    for rows in random_sheets(2, 3000, [word for word in WORDS if word not in ("year", "%")]):
        with suppress(InputError), warnings.catch_warnings(action="ignore"):
            given = read_inputs(graph_of(), [save(tmp_path / "a.csv", delimited(rows, ";"))])
            make_case(graph_of(), given)
            accepted += 1
            # A number that begins a row counts the rows.
            numbers = [
                cell for row in rows for cell in [*filter(None, row)][1:] if type(cell) is int
            ]
            assert all(str(number) in str(bare(given)) for number in numbers), rows
    assert accepted > 20


@pytest.mark.parametrize("model", sorted(bundled_models()))
def test_no_symbol_or_label_of_a_bundled_model_leads_to_another_input(model):
    names = InputTitles(bundled(model))
    for name, node in names.graph.inputs.items():
        for word in filter(None, {name, node.symbol, node.title("en"), node.title("de")}):
            targets = names.candidates(word)
            assert "." in name or node in [target.node for target in targets], word
            assert not any(target.measure.power or target.measure.money for target in targets), word
