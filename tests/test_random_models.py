"""A quick share of the generated models. `agreement.py` runs any number."""

import pytest
from agreement import CHOSEN, PLANS, Trial, try_out
from workbooks import Office

from solvgraph.solver.ways import FORCING

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")


@pytest.mark.parametrize(("seed", "plan"), list(enumerate(PLANS)), ids=str)
def test_a_generated_model_gives_its_plain_evaluation(seed, plan, tmp_path):
    # A way applies only to some models, so a few are tried until one has really taken it.
    missing = set(plan.forced) if plan in CHOSEN else set()
    for each in range(seed, seed + 800, 100):
        if not (missing := missing - try_out(each, plan, tmp_path)):
            break
    assert not missing


def test_every_way_that_can_be_forced_has_its_turn():
    assert {way for plan in PLANS for way in plan.forced} == FORCING.keys()


def test_the_workbooks_of_generated_models_recalculate_to_it(libreoffice, tmp_path):
    office = Office(libreoffice, tmp_path)
    trials = [trial for seed in range(5) if (trial := Trial(seed, tmp_path)).fits_a_spreadsheet]
    books = office.recalculated([trial.exported(office) for trial in trials])
    assert books
    for trial, sheets in zip(trials, books, strict=True):
        trial.compare_workbook(sheets)
