"""Replacing some operations of a traced function, however deep in its loops and calls they lie."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import jax
from jax.extend import core
from jax.interpreters import mlir

Substitute = Callable[[Any], Callable[..., Any] | None]
"""For an equation of a jaxpr with one result: another function of its operands, or None."""


def substituted(jitted: Any, example: tuple[Any, ...], by: Substitute) -> Callable[..., Any]:
    """A jitted function for arguments shaped like the example. It can only be compiled."""
    traced = jitted.trace(*example)
    closed, structure = _Substitution(by).of(traced.jaxpr), jax.tree.structure(traced.out_info)

    def function(*args: Any) -> Any:
        return jax.tree.unflatten(structure, core.jaxpr_as_fun(closed)(*jax.tree.leaves(args)))

    found: Callable[..., Any] = jitted if closed is traced.jaxpr else jax.jit(function)
    return found


@dataclass
class _Substitution:
    by: Substitute
    done: dict[int, Any] = field(default_factory=dict)

    def of(self, part: Any) -> Any:
        """For a jaxpr or any parameter of an operation. What has no change is the same object."""
        if isinstance(part, core.ClosedJaxpr | core.Jaxpr):
            if id(part) not in self.done:
                self.done[id(part)] = _with_equations(part, list(map(self._equation, part.eqns)))
            return self.done[id(part)]
        if type(part) is tuple and part and isinstance(part[0], core.ClosedJaxpr):
            branches = tuple(map(self.of, part))
            return part if _are_same(branches, part) else branches
        return part

    def _equation(self, equation: Any) -> Any:
        if function := self.by(equation):
            params = {"function": function, "result": equation.outvars[0].aval}
            return equation.replace(primitive=_SUBSTITUTE, params=params)
        params = {key: self.of(each) for key, each in equation.params.items()}
        same = _are_same(params.values(), equation.params.values())
        return equation if same else equation.replace(params=params)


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
