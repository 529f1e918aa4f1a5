"""Every way of asking a generated model, against its plain evaluation.

`test_random_models.py` runs a quick share. For more, in processes that may die:
`python tests/agreement.py COUNT [FIRST_SEED]`.
"""

import random
import shutil
import subprocess
import sys
import tempfile
import traceback
import warnings
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import jax
import numpy as np
from random_models import MONEY, PART, Evaluation, RandomModel
from workbooks import Office

import solvgraph
from solvgraph.files.workbook.formulas.defined_names import DefinedNames
from solvgraph.solver.ways import Thresholds

SCALARS = ("a", "b", "p", "q")
A_PROCESS = 100
A_WORKBOOK = 7
"""One model in so many is recalculated in LibreOffice."""


class Trial:
    """The first model from a seed whose branches do not hang on rounding."""

    def __init__(self, seed, folder):
        self.folder = folder
        for attempt in count():
            self.made = made = RandomModel(f"{seed}/{attempt}")
            self.inputs = made.inputs
            self.other = made.draw_inputs() | {made.vector: made.inputs[made.vector]}
            plains = [self.plain(each) for each in (self.inputs, self.other)]
            if not any("undecided" in each.switches.seen for each in plains):
                break
        self.seen, self.outputs = plains[0].switches.seen, list(made.nodes)
        self.model, self.given = self.loaded(list), made.given(self.inputs)

    def loaded(self, order):
        (self.folder / "part.yaml").write_text(PART)
        (self.folder / "model.yaml").write_text(self.made.text(order))
        return solvgraph.load(self.folder / "model.yaml")

    def plain(self, inputs, *direction):
        found = Evaluation(self.made, inputs, *direction)
        for name in self.made.nodes:
            found.array(name)
        return found

    def compare(self, found, inputs):
        plain = self.plain(inputs)
        for name in self.outputs:
            expected = np.array(plain.array(name))
            size = max(plain.sizes[self.made.kinds[name]], np.abs(expected).max())
            value = np.reshape(found[name], expected.shape)
            np.testing.assert_allclose(value, expected, rtol=0, atol=1e-9 * size, err_msg=name)

    def compare_slopes(self, found):
        """At a kink the slope is the mean of both sides. At a jump there need be none."""
        for name in SCALARS if not self.seen & {"near", "jump"} else ():
            right, left = (self.plain(self.inputs, name, way) for way in (1.0, -1.0))
            expected = (right.array("result", "slope") - left.array("result", "slope")) / 2
            size = max(right.sizes[self.made.kinds["result"]], abs(right.array("result")))
            allowed = 1e-7 * (size / self.inputs[name] + abs(expected))
            assert abs(found[name] - expected) <= allowed, (name, found[name], expected)

    def run(self):
        for inputs in (self.inputs, self.other):
            self.compare(self.model.run(self.made.given(inputs), self.outputs), inputs)

    def other_money(self):
        """A power of two changes no digit, so values on a threshold stay on it."""
        factor = 2.0 ** random.Random(self.made.scale).choice([-20, -10, 10, 20])
        amounts = (name for name in self.inputs if self.made.kinds[name] == MONEY)
        inputs = self.inputs | {n: (np.array(self.inputs[n]) * factor).tolist() for n in amounts}
        self.compare(self.model.run(self.made.given(inputs), self.outputs), inputs)

    def shuffled(self):
        model = self.loaded(lambda lines: self.made.rng.sample(lines, len(lines)))
        self.compare(model.run(self.given, self.outputs), self.inputs)

    def _batch(self, rows, outputs, **options):
        """Some inputs vary by row, and the last row is the first case."""
        varied = self.made.rng.sample(SCALARS, self.made.rng.randint(1, 4))
        columns = {name: np.resize([self.other[name], self.inputs[name]], rows) for name in varied}
        fixed = {name: value for name, value in self.given.items() if name not in varied}
        found = self.model.batch(columns, outputs, inputs=fixed, **options)
        assert found["status"][-1] == "ok" or (options and "jump" in self.seen), found["status"][-1]
        return found

    def small_batch(self, rows=2):
        found = self._batch(rows, self.outputs)
        self.compare({name: found[name][-1] for name in self.outputs}, self.inputs)

    def large_batch(self):
        self.small_batch(Thresholds.bulk_rows + Thresholds.bulk_rows % 2)

    def function(self):
        function = self.model.function(self.outputs, self.given)
        point = {name: self.inputs[name] for name in SCALARS}
        self.compare(jax.jit(function)(point), self.inputs)
        if "tie" not in self.seen:
            self.compare_slopes(jax.jit(jax.grad(lambda x: function(x)["result"]))(point))

    def gradient(self):
        if "jump" not in self.seen:
            self.compare_slopes(self.model.gradient("result", SCALARS, self.given))

    def batch_slopes(self):
        found = self._batch(2, ["result"], of=["result"], wrt=SCALARS)
        self.compare_slopes({name: found[f"d(result)/d({name})"][-1] for name in SCALARS})

    @property
    def fits_a_spreadsheet(self):
        """A spreadsheet takes numbers for equal that agree to about fifteen digits."""
        return "near" not in self.seen

    def exported(self, office):
        """Written for the other case and then edited, so that every cell must recalculate."""
        path = office.export(self.model, self.made.given(self.other))
        return office.edited(path, {name: self.inputs[name] for name in SCALARS})

    def compare_workbook(self, sheets):
        names = DefinedNames(self.model._graph.nodes).of_node
        found = {name: [cell.value for cell in sheets.cells(names[name])] for name in self.outputs}
        self.compare({name: np.array(cells, float) for name, cells in found.items()}, self.inputs)


WAYS = ("shuffled", "small_batch", "large_batch", "function", "gradient", "batch_slopes")


@contextmanager
def _reported(seed):
    try:
        yield
    except Exception:
        print("failed", seed, repr(traceback.format_exc()[-900:]), flush=True)


def _work(seeds):
    """Each model is run in two cases and two units, and asked in one further way in turn."""
    warnings.simplefilter("ignore", solvgraph.SolvgraphWarning)
    with tempfile.TemporaryDirectory() as folder:
        office, books = Office(shutil.which("soffice"), Path(folder)), []
        for seed in seeds:
            print("begun", seed, flush=True)
            with _reported(seed):
                trial = Trial(seed, Path(folder))
                for way in ("run", "other_money", WAYS[seed % len(WAYS)]):
                    getattr(trial, way)()
                if office.program and not seed % A_WORKBOOK and trial.fits_a_spreadsheet:
                    books.append((seed, trial, trial.exported(office)))
        recalculated = office.recalculated([path for *_, path in books]) if books else []
        for (seed, trial, _), sheets in zip(books, recalculated, strict=True):
            with _reported(seed):
                trial.compare_workbook(sheets)


def main(number, first=0):
    seed, failures = first, 0
    while seed < first + number:
        end = min(seed + A_PROCESS, first + number)
        done = subprocess.run(
            [sys.executable, __file__, "work", str(seed), str(end)], capture_output=True, text=True
        )
        lines = done.stdout.splitlines()
        found = [line for line in lines if line.startswith("failed")]
        if done.returncode:
            end = int([line for line in lines if line.startswith("begun")][-1].split()[1]) + 1
            found.append(f"died {end - 1} {done.stderr[-700:]!r}")
        seed, failures = end, failures + len(found)
        print(*found, f"{seed - first} models, {failures} failures", sep="\n", flush=True)
    return bool(failures)


if __name__ == "__main__":
    if sys.argv[1] == "work":
        _work(range(*map(int, sys.argv[2:])))
    else:
        sys.exit(main(*map(int, sys.argv[1:])))
