"""Storing the values that several operations read, in a function that has been differentiated.

XLA computes a cheap operation again in each loop that reads it, and so the whole chain behind it.
On the way back through a projection nearly every value has several readers, and the repeats then
take most of the time and of the code.
"""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from jax.extend import core

LONGEST_CHAIN = 4
"""Repeating more operations costs more than storing their result and loading it."""
_FREE = ("broadcast_in_dim", "reshape", "squeeze", "slice", "convert_element_type", "stop_gradient")
_LOOPS = ("scan", "while", "cond", "dot_general", "gather", "scatter", "reduce_", "cum", "dynamic_")


def worth_storing(equations: Sequence[Any], results: Sequence[Any]) -> list[bool]:
    """For each operation of a jaxpr, whether its result should be stored."""
    operands = (x for each in equations for x in set(_variables(each.invars)))
    readers, chains, found = Counter([*operands, *_variables(results)]), Counter[Any](), []
    for each in equations:
        is_due = False
        if len(each.outvars) == 1 and not _holds_loop(each):
            (result,), costs = each.outvars, each.primitive.name not in _FREE
            chain = costs + sum(chains[x] for x in set(_variables(each.invars)))
            is_array = result.aval.dtype == np.float64 and bool(result.aval.shape)
            is_due = costs and is_array and (readers[result] - 1) * chain > LONGEST_CHAIN
            chains[result] = 0 if is_due else chain
        found.append(is_due)
    return found


def _variables(operands: Sequence[Any]) -> list[Any]:
    return [each for each in operands if not isinstance(each, core.Literal)]


def _holds_loop(equation: Any) -> bool:
    inner = (x for x in equation.params.values() if isinstance(x, core.ClosedJaxpr | core.Jaxpr))
    nested = any(_holds_loop(each) for jaxpr in inner for each in jaxpr.eqns)
    return nested or equation.primitive.name.startswith(_LOOPS)
