"""Where the paths come from: the sampling options and a user's scenarios, checked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solvgraph.errors import InputError, Problems, suggest
from solvgraph.graph_spec import limits
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.values import Floats
from solvgraph.solver.simulation.copula import random_nodes
from solvgraph.solver.simulation.draws import METHODS, SOBOL_DIMENSIONS, Design

FEWEST_PATHS = 4
"""Two groups of a pair each are the least that have a standard error."""


@dataclass(frozen=True)
class PathSource:
    design: Design
    scenarios: Mapping[str, Floats]
    """One row a path."""
    cluster: Any = None
    smoothed: bool = False
    """Whether quantiles are taken as means of the paths around them."""

    def groups(self, supplied: Sequence[str]) -> Iterator[tuple[int, dict[str, Floats]]]:
        """The number of each group, with its scenarios' paths along the last axis."""
        order = self._order() if supplied else np.zeros(0, dtype=np.int64)
        for group, rows in enumerate(np.split(order, np.cumsum(self.design.group_sizes)[:-1])):
            yield group, {name: np.moveaxis(self.scenarios[name][rows], 0, -1) for name in supplied}

    def _order(self) -> NDArray[np.int64]:
        """Shuffled in neighbouring pairs, so that the standard errors hold for a file that is
        sorted, and for one whose scenarios come in antithetic pairs."""
        paths = self.design.paths
        pairs = np.random.default_rng(0).permutation(paths // 2)
        return np.append(2 * pairs[:, None] + [0, 1], np.arange(2 * len(pairs), paths))


def source_of(case: Case) -> PathSource:
    """Refuses all that is wrong with the sampling, at once."""
    graph, sampling, problems = case.graph, case.sampling, Problems(InputError)
    # From the model as loaded, so that a pin on one random node leaves the others' draws alone.
    shapes = {name: graph.shape(node.axes) for name, node in random_nodes(case.model).items()}
    random, scenarios = random_nodes(graph), {}
    for name, rows in (sampling.scenarios or {}).items():
        if name in random:
            scenarios[random[name].name] = rows
            if rows.shape[1:] != shapes[name]:
                problems.add("scenario_shape", None, name)
    available = min(map(len, scenarios.values()), default=None)
    paths = next(each for each in (sampling.paths, available, graph.paths) if each is not None)
    design = Design(paths, sampling.seed, sampling.method, shapes)
    if paths < FEWEST_PATHS:
        problems.add("too_few_paths", fewest=FEWEST_PATHS, paths=paths)
    elif paths > limits.PATHS:
        problems.add("too_many_paths", paths=paths, most=limits.PATHS)
    elif available is not None and paths > available:
        problems.add("more_paths_than_scenarios", paths=paths, available=available)
    if design.method not in METHODS:
        problems.add(
            "unknown_sampling", method=design.method, remedy=suggest(str(design.method), METHODS)
        )
    if design.method == "sobol" and design.dimensions > SOBOL_DIMENSIONS:
        problems.add("too_wide_for_sobol", count=design.dimensions, most=SOBOL_DIMENSIONS)
    problems.raise_any()
    return PathSource(design, scenarios, sampling.cluster)
