"""Every command with its default flags, in units of starting JAX: first call, repeated, memory."""

import json
import tempfile
import warnings
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
import yaml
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
WITH_PROFIT = "standard_formula_with_profit"
"""It is measured on the company instead of its example."""
BEST_LEVERS = (
    *("--maximize", "solvency_ratio"),
    *("--vary", "asset_duration=6:20", "--vary", "equity_quota=0:20%"),
)
PROJECTED = ("future_bonuses", "guarantee_value", "option_value", "absorbed_shares")
WITHOUT_SLOPE = {("gmab_proxy", "margin")}

Commands = Mapping[str, tuple[object, ...]]
Row = tuple[str, tuple[object, ...]]


class Question(NamedTuple):
    """A figure of a model, and an input that moves it."""

    figure: str
    input: str
    level: float


def every_command(folder: Path) -> None:
    """On the example of each bundled model."""
    print(f"\n| Model | {' | '.join(COMMANDS)} | Most memory |\n{'|---' * (len(COMMANDS) + 2)}|")
    for model in (name for name in solvgraph.models() if name != WITH_PROFIT):
        unit, commands = _unit(folder), _on_the_example(model, folder)
        found = [_twice(commands[name], folder) for name in COMMANDS]
        cells = (f"{a.seconds / unit:.0f} / {b.seconds / unit:.0f}" for a, b in found)
        most = max(usage.gigabytes for pair in found for usage in pair)
        print(f"| `{model}` | {' | '.join(cells)} | {most:.1f} GB |", flush=True)
    print()


def company(folder: Path) -> None:
    """On the company of ../shared, with 1,500 positions, and with each of them ten times."""
    _table(folder, chain(_on_the_company(folder, 1), _on_the_company(folder, 10)))


def company_with_profit(folder: Path) -> None:
    """On that company with made-up cohorts, so that its bonuses respond."""
    _table(folder, _on_the_cohorts(folder))


def _table(folder: Path, rows: Iterable[Row]) -> None:
    if not SHARED.is_dir():
        print("The company is left out, as ../shared is not there.")
        return
    print("\n| Work | First call | Repeated | Memory |\n|---|---|---|---|")
    for title, args in rows:
        unit, (first, again) = _unit(folder), _twice(args, folder)
        times = f"{first.seconds / unit:.1f} | {again.seconds / unit:.1f}"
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


def _on_the_company(folder: Path, copies: int) -> Iterator[Row]:
    old, new = (_case_file(folder, year, copies) for year in (2024, 2025))
    size = ", ten times the positions" * (copies > 1)
    yield f"`run`{size}", ("run", HOLDINGS, new)
    yield f"`sens` by all inputs{size}", ("sens", HOLDINGS, new, "--of", "solvency_ratio")
    yield f"`diff` of two year-ends{size}", ("diff", HOLDINGS, old, new, "--of", "solvency_ratio")
    yield f"The best trades{size}", ("optimize", HOLDINGS, new, *BEST_TRADES)
    yield f"`report`{size}", ("report", HOLDINGS, new, "--out", folder / "page.html")
    if copies == 1:
        against = ("--against", old, "--out", folder / "page.html")
        yield "`report --against`", ("report", HOLDINGS, new, *against)
        yield "`export`", ("export", HOLDINGS, new, "--out", folder / "book.xlsx")
        yield "`stress`", ("stress", HOLDINGS, new)


def _on_the_cohorts(folder: Path) -> Iterator[Row]:
    old, new = (with_cohorts(folder, year) for year in (2024, 2025))
    case, ratio, page = (WITH_PROFIT, new), ("--of", "solvency_ratio"), folder / "page.html"
    yield "`run`", ("run", *case)
    yield "`stress`", ("stress", *case)
    yield "`sens` by all inputs", ("sens", *case, *ratio)
    yield "`diff` of two year-ends", ("diff", WITH_PROFIT, old, new, *ratio)
    yield "The best duration and quota", ("optimize", *case, *BEST_LEVERS)
    yield "The same on 1,000 paths", ("optimize", *case, *BEST_LEVERS, "--paths", 1000)
    yield "`graph`", ("graph", *case, "--out", folder / "graph.svg")
    yield "`report`", ("report", *case, "--out", page)
    yield "`export`", ("export", *case, "--out", folder / "book.xlsx")


def with_cohorts(folder: Path, year: int) -> Path:
    """The company's case, with cohorts in place of its cash flows and of what they now give."""
    own, *files = json.loads(_case_file(folder, year, 1).read_text())["files"]
    figures = yaml.safe_load(Path(own).read_text(encoding="utf-8"))
    figures = {name: x for name, x in figures.items() if name not in PROJECTED}
    files = [name for name in files if not Path(name).name.startswith("liabilities")]
    files.append(str(Path(__file__).parent / "models" / "cohorts.csv"))
    path = folder / f"with_cohorts_{year}.yaml"
    path.write_text(yaml.safe_dump({**figures, "declared_bonuses": 84_000, "files": files}))
    return path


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
