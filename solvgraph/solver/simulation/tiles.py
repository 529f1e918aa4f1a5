"""Cutting the paths into tasks for the workers, and those into tiles of one width."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.simulation.copula import draw_name, owner_of
from solvgraph.solver.simulation.draws import Design
from solvgraph.solver.simulation.path_source import PathSource
from solvgraph.solver.ways import takes, thresholds

LANES = 8
"""The numbers in the widest vector register."""
FEWEST_TASKS = 8
"""So many keep the cores equally busy."""

Group = tuple[int, dict[str, Floats]]
"""The number of a group of paths, with its scenarios."""
Task = list[Group]


@dataclass(frozen=True)
class Tile:
    paths: dict[str, Floats]
    """The draws and scenarios, with the paths along the last axis."""
    groups: list[tuple[int, slice]]
    """Which paths belong to which group. Any after the last are padding."""

    @property
    def count(self) -> int:
        return int(self.groups[-1][1].stop)


def tile_width(numbers: int, design: Design) -> int:
    """For paths that hold so many numbers each. A power of two, so that few are ever compiled."""
    narrowest, usual, widest = thresholds().tile_paths
    fitting = _power_of_two(thresholds().tile_numbers // numbers)
    enough = max(_power_of_two(design.paths // FEWEST_TASKS), usual)
    # A very large path is vectorised along its own axes, and must only fit the memory.
    least = min(narrowest, _power_of_two(thresholds().tile_memory // numbers))
    width = min(max(fitting, least), enough, widest)
    takes("narrow tiles", width < usual)
    return width


def width_going_back(numbers: int, design: Design) -> int:
    """The way back stores every period. For very large paths, a tile of the usual width would be
    too large for one kernel and for the allocator to keep, and take half as long again."""
    fitting = max(_power_of_two(2 * thresholds().tile_numbers // numbers), LANES)
    return width_for_groups(min(tile_width(numbers, design), fitting), design)


def width_for_groups(widest: int, design: Design) -> int:
    """For tiles that each hold paths of one group only, which they should share out evenly."""
    size = max(design.group_sizes)
    if size > FEWEST_TASKS * widest:
        return widest
    even = -(-size // -(-size // widest))
    step = max(_power_of_two(even) // 4, min(LANES, _power_of_two(2 * even - 1)))
    return min(-(-even // step) * step, widest)


def tasks(source: PathSource, supplied: Sequence[str], width: int) -> tuple[Iterator[Task], int]:
    """The tasks and their number. Each has so many groups that the least padding is needed."""
    sizes = source.design.group_sizes

    def padded(step: int) -> int:
        return sum(-(-sum(sizes[at : at + step]) // width) for at in range(0, len(sizes), step))

    most = max(len(sizes) // FEWEST_TASKS, width // sizes[0], 1)
    step = min(range(1, min(most, len(sizes)) + 1), key=lambda each: (padded(each), -each))
    groups = source.groups(supplied)
    return iter(lambda: list(islice(groups, step)), []), -(-len(sizes) // step)


def tiles(
    design: Design, drawn: Sequence[str], width: int, task: Iterable[Group]
) -> Iterator[Tile]:
    """The paths of these groups, one after the other."""
    pieces, groups, filled = list[Mapping[str, Floats]](), list[tuple[int, slice]](), 0
    for group, block, size in _blocks(design, drawn, task):
        start = 0
        while start < size:
            count = min(width - filled, size - start)
            pieces.append({name: x[..., start : start + count] for name, x in block.items()})
            groups.append((group, slice(filled, filled + count)))
            start, filled = start + count, filled + count
            if filled == width:
                yield Tile(joined(pieces, width), groups)
                pieces, groups, filled = [], [], 0
    if filled:
        yield Tile(joined(pieces, width), groups)


def joined(pieces: Sequence[Mapping[str, Floats]], width: int) -> dict[str, Floats]:
    """Filled up with copies of the last path, which cannot fail where no real path does."""
    found = {}
    for name, first in pieces[0].items():
        parts = [each[name] for each in pieces]
        if lacking := width - sum(each.shape[-1] for each in parts):
            parts.append(np.broadcast_to(parts[-1][..., -1:], (*first.shape[:-1], lacking)))
        found[name] = np.concatenate(parts, axis=-1) if len(parts) > 1 else first
    return found


def _power_of_two(most: int) -> int:
    return 1 << (max(most, 1).bit_length() - 1)


def _blocks(
    design: Design, drawn: Sequence[str], task: Iterable[Group]
) -> Iterator[tuple[int, dict[str, Floats], int]]:
    for group, scenarios in task:
        done = 0
        for size, draws in design.blocks(group, list(map(owner_of, drawn))):
            block = {draw_name(name): draws[owner_of(name)] for name in drawn}
            block |= {name: values[..., done : done + size] for name, values in scenarios.items()}
            yield group, block, size
            done += size
