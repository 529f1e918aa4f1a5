"""Every command with its default flags, in units of starting JAX: first call, repeated, memory."""

import json
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from measure import START_JAX, Usage, python
from measure import solvgraph as command

import solvgraph
from solvgraph.graph_spec.headline import chief_figure

SHARED = Path(__file__).parents[2] / "shared" / "data"
COMMANDS = ("run", "sens", "explain", "diff", "optimize", "batch", "graph", "report", "export")
BEST_TRADES = (
    *("--maximize", "expected_return", "--vary", "trades=-class_values:class_values"),
    *("--subject-to", "net_trades == 0", "--subject-to", "turnover <= 1000000"),
    *("--subject-to", "solvency_ratio >= 240%"),
)
HOLDINGS, MOVE, BATCH_ROWS = "standard_formula_holdings", 0.02, 20
TOO_SLOW = {"standard_formula_with_profit"}
"""At its default paths its commands would take hours together."""
WITHOUT_SLOPE = {("gmab_proxy", "margin")}

Commands = Mapping[str, tuple[object, ...]]


class Question(NamedTuple):
    """A figure of a model, and an input that moves it."""

    figure: str
    input: str
    level: float


def every_command(folder: Path) -> None:
    """On the example of each bundled model."""
    print(f"\n| Model | {' | '.join(COMMANDS)} | Most memory |\n{'|---' * (len(COMMANDS) + 2)}|")
    for model in (name for name in solvgraph.models() if name not in TOO_SLOW):
        unit, commands = _unit(folder), _on_the_example(model, folder)
        found = [_twice(commands[name], folder) for name in COMMANDS]
        cells = (f"{a.seconds / unit:.0f} / {b.seconds / unit:.0f}" for a, b in found)
        most = max(usage.gigabytes for pair in found for usage in pair)
        print(f"| `{model}` | {' | '.join(cells)} | {most:.1f} GB |", flush=True)
    print()


def company(folder: Path) -> None:
    """On the company of ../shared, with 1,500 positions, and with each of them ten times."""
    if not SHARED.is_dir():
        print("The company is left out, as ../shared is not there.")
        return
    print("\n| Work | First call | Repeated | Memory |\n|---|---|---|---|")
    for copies in (1, 10):
        for title, args in _on_the_company(folder, copies):
            unit, (first, again) = _unit(folder), _twice(args, folder)
            times = f"{first.seconds / unit:.1f} | {again.seconds / unit:.1f}"
            title += ", ten times the positions" * (copies > 1)
            print(f"| {title} | {times} | {first.gigabytes:.1f} GB |", flush=True)
    print()


def _unit(folder: Path) -> float:
    return min(python("-c", START_JAX, cache=folder).seconds for _ in range(2))


def _twice(args: tuple[object, ...], folder: Path) -> tuple[Usage, Usage]:
    cache = Path(tempfile.mkdtemp(dir=folder))
    return command(*args, cache=cache), command(*args, cache=cache)


def _on_the_example(model: str, folder: Path) -> Commands:
    figure, name, level = _question(model)
    ends = sorted(level * (1 + side * MOVE) for side in (-1, 1))
    old, new, cases = folder / "old.json", folder / "new.json", folder / "cases.csv"
    rest = {}
    if model == "published_return":  # A file is a whole return, to which the example adds nothing.
        command("init", model, "--force", "--out", folder / "return.yaml", cache=folder)
        rest["files"] = ["return.yaml"]
    for path, end in zip((old, new), ends, strict=True):
        path.write_text(json.dumps({**rest, name: end}))
    pd.DataFrame({name: np.linspace(*ends, BATCH_ROWS)}).to_csv(cases, index=False)
    flags = {
        "run": (),
        "sens": ("--of", figure),
        "explain": (figure,),
        "diff": (old, new, "--of", figure),
        "optimize": ("--maximize", figure, "--vary", f"{name}={ends[0]}:{ends[1]}"),
        "batch": (cases, "--out", folder / "results.csv"),
        "graph": ("--out", folder / "graph.svg"),
        "report": ("--out", folder / "page.html"),
        "export": ("--out", folder / "book.xlsx"),
    }
    return {word: (word, model, *rest) for word, rest in flags.items()}


def _question(name: str) -> Question:
    """The model's chief figure, and the first rate upstream of it that is free to move."""
    warnings.simplefilter("ignore")
    graph = solvgraph.load(name)._case(None, {}).graph
    figure = chief_figure(graph)
    inputs = (graph.nodes[n] for n in graph.inputs if n in graph.upstream([figure]))
    free = (x for x in inputs if not (x.is_setting or x.is_data or x.axes or x.formula))
    moving = (x for x in free if x.default and (name, x.name) not in WITHOUT_SLOPE)
    node = min(moving, key=lambda x: not 0 < x.default < 0.9)
    return Question(figure, node.name, float(node.default))


def _on_the_company(folder: Path, copies: int) -> Iterator[tuple[str, tuple[object, ...]]]:
    old, new = (_case_file(folder, year, copies) for year in (2024, 2025))
    yield "`run`", ("run", HOLDINGS, new)
    yield "`sens` by all inputs", ("sens", HOLDINGS, new, "--of", "solvency_ratio")
    yield "`diff` of two year-ends", ("diff", HOLDINGS, old, new, "--of", "solvency_ratio")
    yield "The best trades", ("optimize", HOLDINGS, new, *BEST_TRADES)
    yield "`report`", ("report", HOLDINGS, new, "--out", folder / "page.html")
    if copies == 1:
        against = ("--against", old, "--out", folder / "page.html")
        yield "`report --against`", ("report", HOLDINGS, new, *against)
        yield "`export`", ("export", HOLDINGS, new, "--out", folder / "book.xlsx")
        yield "`stress`", ("stress", HOLDINGS, new)


def _case_file(folder: Path, year: int, copies: int) -> Path:
    """Each position is split into equal parts, so that the company stays what it is."""
    own = SHARED / "company"
    table = pd.read_csv(own / f"positions_{year}.csv", dtype={"id": str})
    parts = table[table["kind"] != "fund"].copy()
    amounts = parts.columns.intersection(["value", "nominal", "book_value", "collateral"])
    parts[amounts] /= copies
    copied = (parts.assign(id=parts["id"] + f"-{k}") for k in range(copies))
    positions = folder / f"positions_{year}.csv"
    pd.concat([table.drop(parts.index), *copied]).to_csv(positions, index=False)
    files = [own / f"company_{year}.yaml", positions, own / f"fund_{year}.xlsx"]
    files += [own / f"liabilities_{year}.csv", *SHARED.glob(f"eiopa/EIOPA_RFR_{year}1231*.xlsx")]
    files += SHARED.glob(f"tpt/{year}0829_TPTV6_SE0020552628*.json")
    (path := folder / f"company_{year}.json").write_text(json.dumps({"files": [*map(str, files)]}))
    return path
