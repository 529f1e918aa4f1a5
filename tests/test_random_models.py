"""A quick share of the generated models. `agreement.py` runs any number."""

import pytest
from agreement import WAYS, Trial
from workbooks import Office

pytestmark = pytest.mark.filterwarnings("ignore::solvgraph.SolvgraphWarning")


@pytest.mark.parametrize("seed", range(2 * len(WAYS)))
def test_a_generated_model_gives_its_plain_evaluation(seed, tmp_path):
    trial = Trial(seed, tmp_path)
    for way in ("run", "other_money", WAYS[seed % len(WAYS)]):
        getattr(trial, way)()


def test_the_workbooks_of_generated_models_recalculate_to_it(libreoffice, tmp_path):
    office = Office(libreoffice, tmp_path)
    trials = [trial for seed in range(5) if (trial := Trial(seed, tmp_path)).fits_a_spreadsheet]
    books = office.recalculated([trial.exported(office) for trial in trials])
    assert books
    for trial, sheets in zip(trials, books, strict=True):
        trial.compare_workbook(sheets)
