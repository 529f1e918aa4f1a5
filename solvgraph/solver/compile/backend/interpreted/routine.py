"""A routine: a traced function as a list of NumPy operations on numbered values."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from solvgraph.solver.compile.backend.interpreted.numpy_operations import OPERATIONS

FREED_FROM = 1024
"""A value of so many elements is let go after its last use, so that the next reuses its memory."""


class Step(NamedTuple):
    operation: Any
    """The name of one in NumPy, or else JAX's primitive."""
    parameters: Mapping[str, Any]
    reads: tuple[int, ...]
    writes: int
    """Several results are written as one list."""


Instruction = tuple[Callable[..., Any], Callable[[list[Any]], Any], int, tuple[int, ...]]
"""A step's function, what fetches its operands, where it writes, and what it then lets go."""


@dataclass(frozen=True, eq=False)
class Routine:
    """The first values are its arguments. It can be pickled if all operations are NumPy's."""

    steps: Sequence[Step]
    constants: Mapping[int, Any]
    results: tuple[int, ...]
    sizes: Sequence[int]
    """The elements that each value holds in memory."""

    def __call__(self, *args: Any) -> list[Any]:
        values = [*args, *self.blank[len(args) :]]
        carry_out(self._instructions, values)
        return [values[at] for at in self.results]

    @cached_property
    def blank(self) -> list[Any]:
        """A place for each value, with the constants in theirs."""
        return [self.constants.get(at) for at in range(len(self.sizes))]

    def instructions(self, steps: Sequence[Step], kept: Collection[int] = ()) -> list[Instruction]:
        """These steps, ready to be carried out. Results and `kept` values are never let go."""
        found, mortal, calls = [], self._large.difference(self.results, kept), self._calls
        for step in reversed(steps):
            last_uses = tuple(mortal.intersection(step.reads))
            mortal.difference_update(last_uses)
            found.append((*calls[step.writes], step.writes, last_uses))
        return found[::-1]

    @cached_property
    def _large(self) -> set[int]:
        return {at for at, size in enumerate(self.sizes) if size >= FREED_FROM}

    @cached_property
    def _calls(self) -> dict[int, tuple[Callable[..., Any], Callable[[list[Any]], Any]]]:
        return {step.writes: (function_of(step), _fetching(step.reads)) for step in self.steps}

    @cached_property
    def memory(self) -> float:
        """The most bytes that a call holds at a time."""
        alive, held, most = set[int](), 0, 0
        for step in reversed(self.steps):
            for at in step.reads:
                if at not in alive:
                    alive.add(at)
                    held += self.sizes[at]
            most = max(most, held)
            held -= self.sizes[step.writes] if step.writes in alive else 0
        return 8.0 * (most + sum(self.sizes[at] for at in self.results))

    @cached_property
    def _instructions(self) -> list[Instruction]:
        return self.instructions(self.steps)


def carry_out(instructions: Sequence[Instruction], values: list[Any]) -> None:
    for function, fetch, at, last_uses in instructions:
        values[at] = function(*fetch(values))
        for each in last_uses:
            values[each] = None


def function_of(step: Step) -> Callable[..., Any]:
    """A step's operation as a function of its operands alone."""
    operation = step.operation
    function = KNOWN[operation] if isinstance(operation, str) else partial(_in_jax, operation)
    return partial(function, **step.parameters) if step.parameters else function


def _fetching(reads: tuple[int, ...]) -> Callable[[list[Any]], Any]:
    if len(reads) > 1:
        return itemgetter(*reads)
    return itemgetter(slice(reads[0], reads[0] + 1) if reads else slice(0))


def _in_jax(primitive: Any, *args: Any, **parameters: Any) -> Any:
    found = primitive.bind(*args, **parameters)
    return list(map(np.asarray, found)) if primitive.multiple_results else np.asarray(found)


def _while(
    *args: Any, cond_nconsts: int, body_nconsts: int, cond_jaxpr: Routine, body_jaxpr: Routine
) -> list[Any]:
    first, second = cond_nconsts, cond_nconsts + body_nconsts
    state = list(args[second:])
    while (running := cond_jaxpr(*args[:first], *state)[0]).any():
        following = body_jaxpr(*args[first:second], *state)
        if not running.all():
            # Under vmap each case stops by itself, and keeps its state from then on.
            following = [
                np.where(np.expand_dims(running, tuple(range(running.ndim, old.ndim))), new, old)
                for new, old in zip(following, state, strict=True)
            ]
        state = following
    return state


def _scan(
    *args: Any, num_consts: int, num_carry: int, length: int, reverse: bool, jaxpr: Routine
) -> list[Any]:
    fixed, inputs = args[:num_consts], args[num_consts + num_carry :]
    state, rows = list(args[num_consts:][:num_carry]), {}
    for at in reversed(range(length)) if reverse else range(length):
        found = jaxpr(*fixed, *state, *[each[at] for each in inputs])
        state, rows[at] = found[:num_carry], found[num_carry:]
    return [*state, *map(np.array, zip(*map(rows.get, range(length)), strict=True))]


KNOWN: dict[str, Callable[..., Any]] = {
    **OPERATIONS,
    "cond": lambda which, *args, branches: branches[int(which)](*args),
    "item": lambda results, *, index: results[index],
    "scan": _scan,
    "while": _while,
}
