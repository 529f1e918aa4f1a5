"""A quick share of the generated models. `agreement.py` runs any number."""

import pytest
from agreement import PLANS, Trial, try_out
from workbooks import Office

from solvgraph.solver.ways import FORCING

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")


@pytest.mark.parametrize(("seed", "plan"), list(enumerate(PLANS)), ids=str)
def test_a_generated_model_gives_its_plain_evaluation(seed, plan, tmp_path):
    assert try_out(seed, plan, tmp_path)


def test_every_way_that_can_be_forced_has_its_turn():
    assert {way for _, forced in PLANS for way in forced} == FORCING.keys()


def test_the_workbooks_of_generated_models_recalculate_to_it(libreoffice, tmp_path):
    office = Office(libreoffice, tmp_path)
    trials = [trial for seed in range(5) if (trial := Trial(seed, tmp_path)).fits_a_spreadsheet]
    books = office.recalculated([trial.exported(office) for trial in trials])
    assert books
    for trial, sheets in zip(trials, books, strict=True):
        trial.compare_workbook(sheets)
