"""Measure the engine beside its peers: python benchmarks/run.py [PART ...]"""

import argparse
import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import calls
import commands
import every_command
import policies
import positions
import projections
import workbench

# Commands come first: on Linux a child's peak memory starts from that of its parent.
PARTS = {
    part.__name__: part
    for part in (
        every_command.every_command,
        every_command.company,
        every_command.company_with_profit,
        commands.large_models,
        commands.large_files,
        positions.holdings_commands,
        workbench.edits,
        workbench.company_edits,
        workbench.requests,
        policies.term_life_memory,
        projections.gradient_memory,
        calls.simulation,
        calls.single_cases,
        calls.batches,
        positions.holdings,
        policies.term_life,
        projections.participating_fund,
        projections.annuitants,
        projections.responding_bonuses,
    )
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    chosen = parser.parse_args().parts or list(PARTS)
    if unknown := [name for name in chosen if name not in PARTS]:
        parser.error(f"unknown part {unknown[0]}; choose from {', '.join(PARTS)}")
    libraries = ", ".join(f"{name} {version(name)}" for name in ("jax", "numpy", "casadi"))
    print(f"Python {platform.python_version()}, {libraries}, {os.cpu_count()} cores\n")
    print("| Measure | Figure | From |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SOLVGRAPH_CACHE_DIR"] = str(Path(folder, "cache"))
        for name in chosen:
            PARTS[name](Path(folder))


if __name__ == "__main__":
    main()
