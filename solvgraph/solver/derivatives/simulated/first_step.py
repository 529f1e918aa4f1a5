"""How wide a difference may be, judged by how far it moves a few paths.

An input's size says little: a mean of zero may belong to a spread of 1e-6 or of 1e9. A step that
moves the paths by more than their spread sees another distribution, and two such steps can agree
on a wrong slope. One that hardly moves them lets too few switch.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.compile.packing import Packing
from solvgraph.solver.derivatives.simulated.perturbations import Move, Study
from solvgraph.solver.simulation.kernel import Kernel
from solvgraph.solver.simulation.passes import SimulatedPoint
from solvgraph.solver.simulation.tiles import Tile, tile_width, tiles

_WIDEST, _NARROWEST = 0.6, 0.02
"""The mean move of a node's paths, over their mean deviation."""
_PATHS, _MOST_TILES = 2048, 16
_MOST_DOUBLINGS = 60


@dataclass(frozen=True)
class Pilot:
    """The first paths of a study, which can be run at other inputs."""

    study: Study

    def halvings(self, move: Move, outputs: Sequence[str]) -> dict[str, int]:
        """For each output, how often the move's step must be halved. Negative: doubled."""

        @cache
        def shifts(halvings: int) -> Mapping[str, float] | None:
            sides = (self.study.start([move], [sign * 0.5**halvings]) for sign in (-1, 1))
            found = [each for side in sides if side and (each := self._shifts(side))]
            return {name: max(x[name] for x in found) for name in found[0]} if found else None

        def shift(halvings: int, nodes: set[str]) -> float:
            found = shifts(halvings)
            return np.inf if found is None else max((found[name] for name in nodes), default=0.0)

        def suitable(nodes: set[str], arguments: set[str]) -> int:
            if shift(0, nodes) > _WIDEST:
                return next((k for k in range(_MOST_DOUBLINGS) if shift(k, nodes) <= _WIDEST), 0)
            for k in range(0, -_MOST_DOUBLINGS, -1):
                if shift(k, arguments) >= _NARROWEST or shift(k - 1, nodes) > _WIDEST:
                    return k if shift(k, nodes) else 0
            return 0

        return {name: suitable(*self._behind(name)) for name in outputs} if self._nodes else {}

    def _behind(self, output: str) -> tuple[set[str], set[str]]:
        """The nodes that vary by path behind an output, and those of which it takes statistics."""
        simulation = self.study.experiment.simulation
        nodes, arguments = simulation.graph.upstream([simulation.targets[output]]), set()
        for each in reversed(simulation.statistics):
            if each.name in nodes:
                nodes |= simulation.graph.upstream([each.of])
                arguments.add(each.of)
        return nodes.intersection(self._nodes), arguments.intersection(self._nodes)

    def _shifts(self, point: SimulatedPoint) -> dict[str, float]:
        """Empty where the paths have no values."""
        moved, found = self._paths(point), {}
        for name, (base, spread) in self._base.items():
            with np.errstate(all="ignore"):
                change = np.abs(moved[name] - base).mean(axis=-1)
                # An element that is the same on all paths has no spread to be measured by.
                shift = np.where(spread > 0, change / spread, 0.0)
            if np.isnan(shift).any():
                return {}
            found[name] = float(shift.max(initial=0.0))
        return found

    @cached_property
    def _base(self) -> dict[str, tuple[Floats, Floats]]:
        with np.errstate(all="ignore"):
            return {
                name: (x, np.abs((apart := x - x[..., :1]) - apart.mean(-1)[..., None]).mean(-1))
                for name, x in self._paths(self.study.base).items()
            }

    def _paths(self, point: SimulatedPoint) -> dict[str, Floats]:
        shared = (kernel := self._kernel(point)).shared(self.study.base.known | {**point.fixed})
        parts = [(tile.count, kernel(shared, tile.paths, self._width)[0]) for tile in self._tiles]
        return {
            name: np.concatenate([values[name][0, ..., :count] for count, values in parts], axis=-1)
            for name in self._nodes
        }

    @cached_property
    def _nodes(self) -> tuple[str, ...]:
        simulation = self.study.experiment.simulation
        behind = simulation.graph.upstream(each.of for each in simulation.statistics)
        return tuple(sorted(behind & simulation.varying))

    @cached_property
    def _width(self) -> int:
        graph = self.study.experiment.simulation.graph
        numbers = Packing.of(graph, self._nodes).size
        return min(tile_width(numbers, self.study.experiment.source.design), _PATHS)

    @cached_property
    def _tiles(self) -> list[Tile]:
        source, stages = self.study.experiment.source, self.study.experiment.simulation.stages
        drawn = list(dict.fromkeys(name for stage in stages for name in stage.drawn))
        supplied = list(dict.fromkeys(name for stage in stages for name in stage.supplied))
        every = tiles(source.design, drawn, self._width, source.groups(supplied))
        return list(islice(every, min(_PATHS // self._width, _MOST_TILES)))

    def _kernel(self, point: SimulatedPoint) -> Kernel:
        known = {*self.study.base.estimates, *point.fixed}
        return Kernel.of(self.study.experiment.simulation, self._nodes, known)
