"""Running a JAX function that is needed only a few times, without compiling it.

XLA takes a millisecond to compile each of the thousands of operations in a large graph, and NumPy
takes microseconds to carry one out. JAX still traces and differentiates; only the last step
differs. An operation that NumPy lacks here is left to JAX.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Any, NamedTuple

import jax
import numpy as np

from solvgraph.solver.compile.backend.numpy_operations import OPERATIONS

_CALLS = {"jit": "jaxpr", "custom_jvp_call": "call_jaxpr"}
"""Operations that only call a function, and the parameter that holds it."""


class Step(NamedTuple):
    operation: Any
    """The name of one in NumPy, or else JAX's primitive."""
    parameters: Mapping[str, Any]
    reads: tuple[int, ...]
    writes: tuple[int, ...]
    gives_list: bool

    @property
    def function(self) -> Callable[..., Any]:
        """Of the operands alone."""
        operation = self.operation
        function = _KNOWN[operation] if isinstance(operation, str) else operation.bind
        return partial(function, **self.parameters) if self.parameters else function

    def take(self, values: dict[int, Any]) -> None:
        """Add its results to the numbered values."""
        operation, parameters, reads, writes, gives_list = self
        function = _KNOWN[operation] if isinstance(operation, str) else operation.bind
        found = function(*[values[at] for at in reads], **parameters)
        if gives_list:
            values.update(zip(writes, map(np.asarray, found), strict=True))
        else:
            values[writes[0]] = np.asarray(found)


@dataclass(frozen=True)
class Routine:
    """A traced function as steps on numbered values, of which the first are its arguments."""

    steps: tuple[Step, ...]
    constants: Mapping[int, Any]
    results: tuple[int, ...]

    def __call__(self, *args: Any) -> list[Any]:
        values = {**self.constants, **dict(enumerate(map(np.asarray, args)))}
        with np.errstate(all="ignore"):
            for step in self.steps:
                step.take(values)
        return [values[at] for at in self.results]

    def all_steps(self) -> list[Step]:
        """With those inside loops and branches."""
        given = (step.parameters for step in self.steps)
        inner = (x for each in given for x in (*each.values(), *each.get("branches", ())))
        return [*self.steps, *(s for x in inner if isinstance(x, Routine) for s in x.all_steps())]


def interpreted(function: Callable[..., Any], *example: Any) -> Callable[..., Any]:
    """The function, for arguments shaped like the example. It returns NumPy arrays."""
    traced, shapes = jax.make_jaxpr(function, return_shape=True)(*example)
    routine, structure = routine_of(traced), jax.tree.structure(shapes)
    return lambda *args: jax.tree.unflatten(structure, routine(*jax.tree.leaves(args)))


def routine_of(closed: Any) -> Routine:
    """For a closed jaxpr. If all its operations are NumPy's, the routine can be pickled."""
    arguments = len(closed.jaxpr.invars)
    writer = _Writer(count(arguments).__next__)
    results = writer.add(closed, range(arguments))
    steps, needed = [], set(results)
    for step in reversed(writer.steps):
        if not needed.isdisjoint(step.writes):
            steps.append(step)
            needed.update(step.reads)
    constants = {at: value for at, value in writer.constants.items() if at in needed}
    return Routine(tuple(reversed(steps)), constants, tuple(results))


@dataclass
class _Writer:
    new_number: Callable[[], int]
    steps: list[Step] = field(default_factory=list)
    constants: dict[int, Any] = field(default_factory=dict)

    def add(self, closed: Any, arguments: Sequence[int]) -> list[int]:
        """Write out a function with those that it calls, and give the numbers of its results."""
        jaxpr = closed.jaxpr
        numbers = dict(zip(jaxpr.constvars, map(self._constant, closed.consts), strict=True))
        numbers.update(zip(jaxpr.invars, arguments, strict=True))

        def number(x: Any) -> int:
            return self._constant(x.val, x.aval.dtype) if hasattr(x, "val") else numbers[x]

        for equation in jaxpr.eqns:
            results = self._call(equation, list(map(number, equation.invars)))
            numbers.update(zip(equation.outvars, results, strict=True))
        return list(map(number, jaxpr.outvars))

    def _call(self, equation: Any, reads: list[int]) -> Sequence[int]:
        primitive, given = equation.primitive, equation.params
        if primitive.name in _CALLS:
            return self.add(given[_CALLS[primitive.name]], reads)
        if primitive.name == "custom_linear_solve":
            lengths = given["const_lengths"]
            own = reads[lengths.matvec + lengths.vecmat :][: lengths.solve]
            return self.add(given["jaxprs"].solve, [*own, *reads[sum(lengths) :]])
        operation = primitive
        wanted = _keywords(_KNOWN[primitive.name]) if primitive.name in _KNOWN else None
        # Another version of JAX may call a parameter otherwise. Then JAX does the work.
        if wanted is not None and given.keys() >= set(wanted) and not _runs_over_nothing(equation):
            operation = primitive.name
            given = {key: _parameter(key, given[key]) for key in wanted}
        if operation == "scan" and (sums := self._running_sums(reads, **given)):
            return sums
        writes = tuple(self.new_number() for _ in equation.outvars)
        self.steps.append(Step(operation, given, tuple(reads), writes, primitive.multiple_results))
        return writes

    def _running_sums(
        self, reads: list[int], num_consts: int, num_carry: int, jaxpr: Routine, **way: Any
    ) -> list[int]:
        """The results of a scan that only adds terms to its carries, without a loop in Python."""
        carries, added = range(num_consts, num_consts + num_carry), {}
        for step in jaxpr.steps:
            carry, term = sorted(step.reads) if step.operation in ("add", "add_any") else (-1, -1)
            if carry not in carries or term not in range(carries.stop, len(reads)):
                return []
            added[step.writes[0]] = carry, term
        for carry, result in zip(carries, jaxpr.results, strict=False):
            if added.get(result, (result,))[0] != carry:
                return []
        ends, rows = jaxpr.results[:num_carry], jaxpr.results[num_carry:]
        if not set(rows) <= set(ends):
            return []
        found = {}
        for carry, end in zip(carries, ends, strict=True):
            terms = [reads[added[end][1]]] if end in added else []
            found[end] = self._step("running_sum", way, reads[carry], *terms)
        last = {"index": 0 if way["reverse"] else -1}
        totals = [self._step("row", last, found[end]) for end in ends]
        return [*totals, *(found[each] for each in rows)]

    def _step(self, operation: str, parameters: Mapping[str, Any], *reads: int) -> int:
        self.steps.append(Step(operation, parameters, reads, (at := self.new_number(),), False))
        return at

    def _constant(self, value: Any, dtype: Any = None) -> int:
        self.constants[at := self.new_number()] = np.asarray(value, dtype)
        return at


def _parameter(key: str, value: Any) -> Any:
    if key == "branches":
        return list(map(routine_of, value))
    return routine_of(value) if key.endswith("jaxpr") else value


def _runs_over_nothing(equation: Any) -> bool:
    """Whether it searches or loops over an empty array, for which NumPy has no answer."""
    if equation.primitive.name == "scan":
        return not equation.params["length"]
    searches = equation.primitive.name in ("reduce_max", "reduce_min", "gather", "scatter-add")
    return searches and not equation.invars[0].aval.size


def _keywords(function: Callable[..., Any]) -> tuple[str, ...]:
    if isinstance(function, np.ufunc):
        return ()
    code = function.__code__
    return code.co_varnames[code.co_argcount :][: code.co_kwonlyargcount]


def _while(
    *args: Any, cond_nconsts: int, body_nconsts: int, cond_jaxpr: Routine, body_jaxpr: Routine
) -> list[Any]:
    first, second = cond_nconsts, cond_nconsts + body_nconsts
    state = list(args[second:])
    while np.any(running := cond_jaxpr(*args[:first], *state)[0]):
        following = body_jaxpr(*args[first:second], *state)
        # Under vmap each case stops by itself, and keeps its state from then on.
        state = [
            np.where(np.expand_dims(running, tuple(range(running.ndim, old.ndim))), new, old)
            for new, old in zip(following, state, strict=True)
        ]
    return state


def _scan(
    *args: Any, num_consts: int, num_carry: int, length: int, reverse: bool, jaxpr: Routine
) -> list[Any]:
    fixed, inputs = args[:num_consts], args[num_consts + num_carry :]
    state, rows = list(args[num_consts:][:num_carry]), {}
    for at in reversed(range(length)) if reverse else range(length):
        found = jaxpr(*fixed, *state, *(each[at] for each in inputs))
        state, rows[at] = found[:num_carry], found[num_carry:]
    return [*state, *map(np.stack, zip(*map(rows.get, range(length)), strict=True))]


def _running_sum(start: Any, terms: Any = None, *, length: int, reverse: bool) -> Any:
    if terms is None:
        return np.broadcast_to(start, (length, *start.shape))
    order = slice(None, None, -1 if reverse else 1)
    return np.add.accumulate(np.concatenate([start[None], terms[order]]), dtype=start.dtype)[1:][
        order
    ]


_KNOWN: dict[str, Callable[..., Any]] = {
    **OPERATIONS,
    "cond": lambda which, *args, branches: branches[int(which)](*args),
    "row": lambda x, *, index: x[index],
    "running_sum": _running_sum,
    "scan": _scan,
    "while": _while,
}
