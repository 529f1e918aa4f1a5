"""A routine of which most arguments are fixed, as a short list of NumPy operations on the others.

Whatever follows from the fixed arguments is carried out at once. That includes the slopes of all
that is linear in the others, so a Jacobian costs little more than the values, however many rows
and columns it has.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any

import numpy as np

from solvgraph.solver.compile.backend.interpreter import Routine, Step

_REARRANGING = ("broadcast_in_dim", "reshape", "squeeze", "slice", "transpose", "rev", "gather")
_SMALL = 8
"""Constants of up to so many elements are told apart by their values."""


@dataclass(frozen=True, eq=False)
class _Unknown:
    """A value that is still to be computed, from constants and other unknowns."""

    example: Any
    """Its value for the arguments at hand, which tells its shape and type."""
    function: Any = None
    args: tuple[Any, ...] = ()
    picks: Any = None
    """If it only rearranges its one argument: the flat position of each element in that."""


def partially_evaluated(
    routine: Routine, args: Sequence[Any], moving: Collection[int]
) -> list[Callable[..., Any]]:
    """For each result, its function of the arguments at the positions `moving`."""
    given = [_Unknown(each) if at in moving else each for at, each in enumerate(args)]
    evaluator, values = _Evaluator(), {**routine.constants, **dict(enumerate(given))}
    with np.errstate(all="ignore"):
        for step in routine.steps:
            found = evaluator.results(step, [values[at] for at in step.reads])
            values.update(zip(step.writes, found, strict=True))
    arguments, made = [given[at] for at in moving], list(evaluator.made.values())
    return [_function(arguments, made, values[at]) for at in routine.results]


@dataclass
class _Evaluator:
    made: dict[Any, _Unknown] = field(default_factory=dict)
    """In the order of their making, by what they compute, so that nothing is computed twice."""

    def results(self, step: Step, args: list[Any]) -> Sequence[Any]:
        if args and (simpler := self._simplified(step, args)) is not None:
            return [simpler]
        function = step.function
        if not isinstance(step.operation, str) and not step.gives_list:
            return [self._applied(lambda *given: np.asarray(function(*given)), args)]
        if not step.gives_list:
            return [self._applied(function, args)]
        whole = self._applied(lambda *given: [*map(np.asarray, function(*given))], args)
        return [self._applied(itemgetter(at), [whole]) for at in range(len(step.writes))]

    def _simplified(self, step: Step, args: list[Any]) -> Any:
        """A quicker way to the result, or None."""
        first, *rest = args
        rest_is_known = not any(isinstance(each, _Unknown) for each in rest)
        match step.operation:
            case "stop_gradient":
                return first
            case "divisor":
                return rest[0]
            case "select_n" if not isinstance(first, _Unknown) and len(np.unique(first)) == 1:
                return rest[int(first.flat[0])]
            case "select_n" if len(rest) == 2:
                return self._applied(np.where, [first, *rest[::-1]])
            case _ if not isinstance(first, _Unknown):
                return None
            case "convert_element_type" if first.example.dtype == step.parameters["new_dtype"]:
                return first
            case "add" if rest_is_known and not rest[0].ndim and rest[0] == 0:
                return first
            case name if name in _REARRANGING and rest_is_known:
                numbered = np.arange(first.example.size, dtype=float).reshape(first.example.shape)
                picks = np.asarray(step.function(numbered, *rest))
                if np.array_equal(picks, numbered):
                    return first
                if first.example.dtype.kind == "f" or name != "gather":
                    return self._picked(first, picks) if np.isfinite(picks).all() else None
        return None

    def _picked(self, source: _Unknown, positions: Any) -> _Unknown:
        picks = positions.astype(np.intp)
        if source.picks is not None:
            source, picks = source.args[0], np.asarray(source.picks.take(picks))
        found = _Unknown(source.example.take(picks), lambda x: x.take(picks), (source,), picks)
        return self.made.setdefault((source, picks.shape, picks.tobytes()), found)

    def _applied(self, function: Callable[..., Any], args: Sequence[Any]) -> Any:
        example = function(*(x.example if isinstance(x, _Unknown) else x for x in args))
        example = example if isinstance(example, list) else np.asarray(example)
        if not any(isinstance(each, _Unknown) for each in args):
            return example
        key = (function, *map(_identity, args))
        return self.made.setdefault(key, _Unknown(example, function, tuple(args)))


def _identity(value: Any) -> Any:
    if isinstance(value, _Unknown) or value.size > _SMALL:
        return id(value)
    return value.dtype.char, value.shape, value.tobytes()


def _function(
    arguments: Sequence[_Unknown], made: Sequence[_Unknown], result: Any
) -> Callable[..., Any]:
    """Only the steps that the result needs, on a list with a place for each value."""
    needed = {id(result): result}
    for each in reversed(made):
        if id(each) in needed:
            needed.update((id(arg), arg) for arg in each.args)
    values = [*({id(each): each for each in arguments} | needed).values()]
    place = {id(each): at for at, each in enumerate(values)}
    steps = [
        (place[id(each)], each.function, [place[id(arg)] for arg in each.args])
        for each in made
        if id(each) in needed
    ]
    constants, last = [None if isinstance(x, _Unknown) else x for x in values], place[id(result)]

    def run(*args: Any) -> Any:
        slots = [*args, *constants[len(args) :]]
        read = slots.__getitem__
        with np.errstate(all="ignore"):
            for at, function, reads in steps:
                slots[at] = function(*map(read, reads))
        return slots[last]

    return run
