"""Every way of asking and of computing a generated model, against its plain evaluation.

`test_random_models.py` runs a quick share. For more, in processes that may die:
`python tests/agreement.py COUNT [FIRST_SEED]`. It counts the models that really took each way.
"""

import gc
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import traceback
import warnings
from collections import Counter
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import NamedTuple

import jax
import numpy as np
from random_models import LABELS, MONEY, PART, Evaluation, RandomModel
from workbooks import Office

import solvgraph
from solvgraph.files.workbook.formulas.defined_names import DefinedNames
from solvgraph.graph_spec.elements import elements
from solvgraph.solver import ways
from solvgraph.solver.derivatives.jacobian import jacobian

SCALARS = ("a", "b", "p", "q")
ON_PATHS = {"p": "sure"}
A_PROCESS = 160
A_WORKBOOK = 41
"""One model in so many is recalculated in LibreOffice."""
PATH_POINTS = 32
NO_ANSWER = {"search_not_converged", "smallest_move_not_converged", "target_out_of_reach"}
"""A search on a model full of jumps may give up. It may not give a wrong answer."""

compared = Counter()
"""How much could be compared: not every model has slopes, and not every search an answer."""


class Trial:
    """The first model from a seed whose branches do not hang on rounding.

    One `at_a_kink` has two different slopes by a cell.
    """

    def __init__(self, seed, folder, as_table=False, at_a_kink=False):
        self.folder = folder
        for attempt in count():
            self.made = made = RandomModel(f"{seed}/{attempt}", as_table)
            self.inputs = made.inputs
            self.other = self.inputs | {n: x for n, x in made.draw_inputs().items() if n in SCALARS}
            plains = [self.plain(each) for each in (self.inputs, self.other)]
            self.seen = plains[0].switches.seen
            is_decided = not any("undecided" in each.switches.seen for each in plains)
            if is_decided and (not at_a_kink or self._has_a_kink()):
                break
        # A node that is not asked for need never exist as an array.
        self.outputs = made.rng.choice([list(made.nodes), ["result"]])
        self.model, self.given = self.loaded(), made.given(self.inputs)
        self.groups = [set(each.groups("size")) if made.as_table else set() for each in plains]

    def loaded(self, *manner, **named):
        (self.folder / "part.yaml").write_text(PART)
        (self.folder / "model.yaml").write_text(self.made.text(*manner, **named))
        return solvgraph.load(self.folder / "model.yaml")

    def plain(self, inputs, *direction):
        found = Evaluation(self.made, inputs, *direction)
        found.array("result")
        return found

    def compare(self, found, inputs, names=None):
        plain = self.plain(inputs)
        for name in names or self.outputs:
            expected = np.array(plain.array(name))
            size = max(plain.sizes[self.made.kinds[name]], np.abs(expected).max())
            size = max(size, 1e-2 * np.max(plain.array(name, "size")))
            value = np.reshape(found[name], expected.shape)
            np.testing.assert_allclose(value, expected, rtol=0, atol=1e-9 * size, err_msg=name)

    @property
    def has_slopes(self):
        """At a jump there need be none."""
        return not self.seen & {"blurred", "jump"}

    def sides(self, name, row=None):
        """The slopes to the left and to the right, and by how much rounding may miss them."""
        left, right = (self.plain(self.inputs, (name, row), way) for way in (-1.0, 1.0))
        slopes = np.array([-left.array("result", "slope"), right.array("result", "slope")])
        size = max(right.sizes[MONEY], right.array("result", "size"))
        level = right.input(name, row).value or 1.0
        return slopes, 1e-7 * (size / level + np.abs(slopes).sum())

    def _has_a_kink(self):
        rows = LABELS["k"] if "tie" in self.seen and self.has_slopes else ()
        found = (self.sides(self.made.vector, row) for row in rows)
        return any(np.ptp(slopes) > allowed for slopes, allowed in found)

    def compare_slopes(self, found):
        """At a kink the slope is the mean of both sides."""
        for name in SCALARS if self.has_slopes else ():
            slopes, allowed = self.sides(name)
            assert abs(found[name] - slopes.mean()) <= allowed, (name, found[name], slopes)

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

    def simulated(self):
        found = self.loaded(simulated=True).run(self._for_paths, "expected", paths=8)
        self.compare({"result": found["expected"]}, self.inputs, ["result"])

    def simulated_slopes(self):
        """Where a path may jump they are only estimated, and at a kink they take one side."""
        case = self.loaded(simulated=True)._case(self._for_paths, {"paths": 8})
        names = {name: ON_PATHS.get(name, name) for name in SCALARS}
        found = jacobian(case, ("expected",), tuple(names.values()))
        if "tie" not in self.seen and {*found.methods["expected"].values()} <= {
            "exact",
            "pathwise",
        }:
            self.compare_slopes({name: found.slopes["expected"][x] for name, x in names.items()})
            compared["simulated slopes"] += len(names)

    @property
    def _for_paths(self):
        return {ON_PATHS.get(name, name): x for name, x in self.given.items()}

    @property
    def start(self):
        """A case to move from. Its groups may lose their rows, but no new group arises."""
        wanted, others = self.groups
        return self.made.given(self.other) if wanted <= others else self.given

    def _batch(self, outputs, **options):
        """Some inputs vary by row, and the last row is the first case."""
        varied = {"a", *self.made.rng.sample(SCALARS, self.made.rng.randint(1, 3))}
        columns = {name: [self.other[name], self.inputs[name]] for name in sorted(varied)}
        fixed = self.given | {name: self.start[name] for name in varied}
        found = self.model.batch(columns, outputs, inputs=fixed, **options)
        assert found["status"][-1] == "ok" or (options and "jump" in self.seen), found["status"][-1]
        return found

    def batch(self):
        found = self._batch(self.outputs)
        self.compare({name: found[name][-1] for name in self.outputs}, self.inputs)

    def batch_slopes(self):
        found = self._batch(["result"], of=["result"], wrt=SCALARS)
        self.compare_slopes({name: found[f"d(result)/d({name})"][-1] for name in SCALARS})

    def function(self):
        function = self.model.function(self.outputs, self.start)
        point = {name: self.inputs[name] for name in SCALARS}
        self.compare(jax.jit(function)(point), self.inputs)
        if "tie" not in self.seen:
            self.compare_slopes(jax.jit(jax.grad(lambda x: function(x)["result"]))(point))

    def gradient(self):
        """By every number and every cell, with both sides of each kink."""
        case = self.model._case(self.given, {})
        found = jacobian(case, ("result",), tuple(self.inputs))
        self.compare(found.values, self.inputs, ["result"])
        kinks = {each.wrt: each for each in found.kinks}
        for name in self.inputs if self.has_slopes else ():
            cells = elements(case.graph, name, found.slopes["result"][name])
            for row, (cell, slope) in enumerate(cells):
                slopes, allowed = self.sides(name, None if name in SCALARS else row)
                sides = (kinks[cell].left, kinks[cell].right) if cell in kinks else (slope, slope)
                missed = np.abs([*(sides - slopes), slope - slopes.mean()])
                assert (missed <= allowed).all(), (cell, slope, sides, slopes)
                compared.update(slopes=1, kinks=int(np.ptp(slopes) > allowed))

    def diff(self):
        """Against the midpoint rule, which misses by no more than a step times the variation."""
        old, moved = self.inputs, ("b", "p")
        new = old | {name: self.other[name] for name in moved}
        found = self.model.diff(self.given, self.made.given(new), "result")
        for value, inputs in ((found.old, old), (found.new, new)):
            if "undecided" not in self.plain(inputs).switches.seen:
                self.compare({"result": value}, inputs, ["result"])
        shares = (np.arange(PATH_POINTS) + 0.4999) / PATH_POINTS
        path = [old | {n: old[n] + t * (new[n] - old[n]) for n in moved} for t in (0, *shares, 1)]
        unexplained = abs(found.remainder - sum(found.jumps.values()))
        for name, part in found.contributions.items():
            plains = [self.plain(each, (name, None)) for each in path]
            if any(each.switches.seen & {"jump", "undecided"} for each in plains[1:-1]):
                continue
            rates = np.array([x.array("result", "slope") for x in plains]) * (new[name] - old[name])
            allowed = np.abs(np.diff(rates)).sum() / PATH_POINTS + unexplained
            allowed += 1e-7 * max(each.array("result", "size") for each in plains)
            assert abs(part - rates[1:-1].mean()) <= allowed, (name, part, rates[1:-1].mean())
            compared["contributions"] += 1

    def _answer(self, search, *arguments, **named):
        try:
            return search(*arguments, inputs=self.given, **named)
        except solvgraph.SolvgraphError as error:
            if error.problems[0].code not in (*NO_ANSWER, "no_effect_at_all"):
                raise
        compared["searches given up"] += 1
        return None

    def _confirm(self, inputs, value):
        """An answer often lies at a jump, whose side may then hang on rounding."""
        if "undecided" not in self.plain(inputs).switches.seen:
            self.compare({"result": value}, inputs, ["result"])
            compared["answers"] += 1

    def optimize(self):
        """Two cells move. One limit is linear, and one only up to a kink that few points reach."""
        name, cells = self.made.vector, self.inputs[self.made.vector]
        top, first, b = 2 * max(cells), int(self.made.as_table), self.inputs["b"]
        limits = [f"2 * {name} <= {1.98 * top!r}"]
        limits.append(f"{name} + max({name} - {0.9 * top / b!r} * b, 0 * b) <= {0.96 * top!r}")
        vary = {f"{name}[{first + row}]": (cells[row] / 2, top) for row in (0, 1)}
        found = self._answer(self.model.optimize, maximize="result", vary=vary, subject_to=limits)
        if found:
            best = [*found.optimum.values(), *cells[2:]]
            assert max(best) <= 0.93 * top * (1 + 1e-8), best
            assert found.objective >= found.start_objective - 1e-7 * self.size
            self._confirm(self.inputs | {name: best}, found.objective)

    @property
    def size(self):
        return self.plain(self.inputs).array("result", "size")

    def _reach(self, search, moves):
        """The target is the result at a larger b, so it can be reached."""
        target = self.plain(self.inputs | {"b": 1.37 * self.inputs["b"]}).array("result")
        if found := self._answer(search, {"result": target}, moves):
            self._confirm(self.inputs | found.optimum, found.values["result"])
        return found and (found.start_values["result"] - target, found.values["result"] - target)

    def seek(self):
        misses = self._reach(self.model.seek, {"b": (self.inputs["b"] / 2, 2 * self.inputs["b"])})
        assert not misses or abs(misses[1]) <= 1e-8 * self.size, misses

    def reverse_stress(self):
        misses = self._reach(self.model.reverse_stress, {"b": self.inputs["b"] / 5})
        assert not misses or np.sign(misses[0]) * misses[1] <= 1e-8 * self.size, misses

    @property
    def fits_a_spreadsheet(self):
        """A spreadsheet takes numbers for equal that agree to about fifteen digits.

        Its groups are those of the export.
        """
        return "near" not in self.seen and self.groups[0] == self.groups[1]

    def exported(self, office):
        """Written for the other case and then edited, so that every cell must recalculate."""
        path = office.export(self.model, self.made.given(self.other))
        return office.edited(path, {name: self.inputs[name] for name in SCALARS})

    def compare_workbook(self, sheets):
        names = DefinedNames(self.model._graph.nodes).of_node
        found = {name: [cell.value for cell in sheets.cells(names[name])] for name in self.outputs}
        self.compare({name: np.array(cells, float) for name, cells in found.items()}, self.inputs)


class Plan(NamedTuple):
    asked: str
    """The methods of `Trial` to call."""
    forced: tuple
    turns: int = 1
    """Its share of a long run. Derivatives, searches and compiling take the longest."""

    def __str__(self):
        return f"{self.asked}: {', '.join(self.forced) or 'as usual'}"


CHOSEN = (
    Plan("run other_money shuffled", ("numpy",), 12),
    Plan("run other_money", ("numpy", "rewrites"), 24),
    Plan("batch", ("numpy", "row by row"), 8),
    Plan("gradient", ("numpy",), 2),
    Plan("gradient", ("numpy", "rewrites"), 2),
    Plan("gradient", ("numpy", "separate rows")),
    Plan("gradient", ("numpy", "separate rows", "rewrites")),
    Plan("gradient", ("numpy", "separate rows", "folding", "many points")),
    Plan("gradient", ("numpy", "counted gaps"), 2),
    Plan("optimize", ("numpy", "folding"), 2),
    Plan("seek", ("numpy", "rewrites"), 2),
    Plan("reverse_stress", ("numpy",)),
    Plan("diff", ("numpy", "sampled path"), 2),
    Plan("diff", ("numpy", "many points")),
    Plan("run other_money", ("kernel",), 2),
    Plan("gradient", ("kernel", "many points")),
    Plan("run", ("fused", "rewrites")),
    Plan("run", ("chunks",), 2),
    Plan("run", ("chunks", "rewrites")),
    Plan("gradient", ("chunks", "rewrites", "separate rows")),
    Plan("run", ("usual kernels",)),
    Plan("run", ("segments",), 2),
    Plan("batch", (), 2),
    Plan("batch", ("bulk", "rewrites"), 2),
    Plan("batch_slopes", ()),
    Plan("function", ()),
    Plan("simulated", ("narrow tiles",)),
    Plan("simulated_slopes", ("rewrites",)),
    Plan("simulated_slopes", ("paths backward", "narrow tiles")),
)
_OTHER_WAYS = sorted(ways.FORCING.keys() - {way for plan in CHOSEN for way in plan.forced})
PLANS = (
    *CHOSEN,
    *(Plan("run gradient simulated simulated_slopes", (way,)) for way in _OTHER_WAYS),
)
"""A way without a plan of its own is asked for values and slopes, with and without paths."""
TURNS = tuple(plan for plan in PLANS for _ in range(plan.turns))
NEED_A_TABLE = {"separate rows", "row by row"}


def try_out(seed, plan, folder):
    """Ask one model, and give the ways that this really took."""
    before, as_table = Counter(ways.taken), not NEED_A_TABLE.isdisjoint(plan.forced)
    with ways.forced(*plan.forced):
        trial = Trial(seed, folder, as_table, plan.asked == "gradient")
        for word in plan.asked.split():
            getattr(trial, word)()
    return set(ways.taken - before)


@contextmanager
def _reported(seed):
    try:
        yield
    except Exception:
        print("failed", seed, repr(traceback.format_exc()[-900:]), flush=True)


def _work(seeds):
    warnings.simplefilter("ignore", solvgraph.SolvgraphWarning)
    warnings.simplefilter("error", ways.SlowerWay)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SOLVGRAPH_CACHE_DIR"] = folder
        gc.freeze()
        office, books = Office(shutil.which("soffice"), Path(folder)), []
        for seed in seeds:
            print("begun", seed, flush=True)
            with _reported(seed):
                plan = TURNS[seed % len(TURNS)]
                took = try_out(seed, plan, Path(folder))
                counts = Counter([*took, *(f"asked: {x}" for x in plan.asked.split())]) + compared
                print("agreed", json.dumps(counts))
                compared.clear()
                if office.program and not seed % A_WORKBOOK:
                    trial = Trial(seed, Path(folder))
                    if trial.fits_a_spreadsheet:
                        books.append((seed, trial, trial.exported(office)))
        recalculated = office.recalculated([path for *_, path in books]) if books else []
        for (seed, trial, _), sheets in zip(books, recalculated, strict=True):
            with _reported(seed):
                trial.compare_workbook(sheets)
                print("agreed", json.dumps({"asked: workbook": 1}))


def main(number, first=0):
    seed, failures, counts = first, 0, Counter()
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
        for line in (line for line in lines if line.startswith("agreed")):
            counts.update(json.loads(line.removeprefix("agreed")))
        seed, failures = end, failures + len(found)
        print(*found, f"{seed - first} models, {failures} failures", sep="\n")
        print(dict(sorted(counts.items())), flush=True)
    return bool(failures)


if __name__ == "__main__":
    if sys.argv[1] == "work":
        _work(range(*map(int, sys.argv[2:])))
    else:
        sys.exit(main(*map(int, sys.argv[1:])))
