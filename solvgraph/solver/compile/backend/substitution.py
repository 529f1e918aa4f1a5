"""Replacing some operations of a traced function, however deep in its loops and calls they lie."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import repeat
from typing import Any

import jax
from jax.extend import core
from jax.interpreters import mlir

from solvgraph.solver.compile.backend.kernel_substitutes import stored
from solvgraph.solver.compile.backend.shared_values import worth_storing

Substitute = Callable[[Any], Callable[..., Any] | None]
"""For an equation of a jaxpr with one result: another function of its operands, or None."""


def substituted(
    jitted: Any, example: tuple[Any, ...], by: Substitute, stores: bool = False
) -> Callable[..., Any]:
    """A jitted function for arguments shaped like the example. It can only be compiled.

    If it `stores`, values with several readers are computed once.
    """
    traced = jitted.trace(*example)
    closed, structure = (
        _Substitution(by, stores).of(traced.jaxpr),
        jax.tree.structure(traced.out_info),
    )

    def function(*args: Any) -> Any:
        return jax.tree.unflatten(structure, core.jaxpr_as_fun(closed)(*jax.tree.leaves(args)))

    found: Callable[..., Any] = jitted if closed is traced.jaxpr else jax.jit(function)
    return found


@dataclass
class _Substitution:
    by: Substitute
    stores: bool
    done: dict[int, Any] = field(default_factory=dict)

    def of(self, part: Any) -> Any:
        """For a jaxpr or any parameter of an operation. What has no change is the same object."""
        if isinstance(part, core.ClosedJaxpr | core.Jaxpr):
            if id(part) not in self.done:
                due = (
                    worth_storing(part.eqns, getattr(part, "jaxpr", part).outvars)
                    if self.stores
                    else repeat(False)
                )
                equations = list(map(self._equation, part.eqns, due))
                self.done[id(part)] = _with_equations(part, equations)
            return self.done[id(part)]
        if type(part) is tuple and part and isinstance(part[0], core.ClosedJaxpr):
            branches = tuple(map(self.of, part))
            return part if _are_same(branches, part) else branches
        return part

    def _equation(self, equation: Any, is_stored: bool) -> Any:
        if function := partial(_stored_result, equation) if is_stored else self.by(equation):
            params = {"function": function, "result": equation.outvars[0].aval}
            return equation.replace(primitive=_SUBSTITUTE, params=params)
        params = {key: self.of(each) for key, each in equation.params.items()}
        same = _are_same(params.values(), equation.params.values())
        return equation if same else equation.replace(params=params)


def _stored_result(equation: Any, *operands: Any) -> Any:
    primitive = equation.primitive
    result = primitive.bind(*operands, **primitive.get_bind_params(equation.params))
    return stored(result[0] if primitive.multiple_results else result)


def _with_equations(jaxpr: Any, equations: list[Any]) -> Any:
    if _are_same(equations, jaxpr.eqns):
        return jaxpr
    if isinstance(jaxpr, core.Jaxpr):
        return jaxpr.replace(eqns=equations)
    return core.ClosedJaxpr(jaxpr.jaxpr.replace(eqns=equations), jaxpr.consts)


def _are_same(new: Any, old: Any) -> bool:
    return all(a is b for a, b in zip(new, old, strict=True))


_SUBSTITUTE = core.Primitive("substitute")
_SUBSTITUTE.def_abstract_eval(lambda *_, function, result: result)
mlir.register_lowering(
    _SUBSTITUTE, mlir.lower_fun(lambda *args, function, result: function(*args), False)
)
