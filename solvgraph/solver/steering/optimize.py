"""`optimize` and `frontier`: the best inputs within bounds and constraints."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from solvgraph.errors import CalculationError, InputError
from solvgraph.graph_spec.case import Case
from solvgraph.language.messages import Message, listed
from solvgraph.progress import tracked
from solvgraph.solver.steering.answer import not_reached
from solvgraph.solver.steering.derivative_warnings import warn_of_negative
from solvgraph.solver.steering.figures import require_single
from solvgraph.solver.steering.optima import Bound, Constraint, Frontier, Optimum
from solvgraph.solver.steering.search.constraints import Condition, limits_of, with_conditions
from solvgraph.solver.steering.search.goal import Goal, extreme, scales_of
from solvgraph.solver.steering.search.multistart import Found, screen, search
from solvgraph.solver.steering.search.piecewise import ON
from solvgraph.solver.steering.search.poles import small_denominators, warn_of_denominators
from solvgraph.solver.steering.search.response_surface import (
    Point,
    Ranges,
    Surface,
    freed,
    variables_of,
)
from solvgraph.warning import collected, warn

BEYOND_ALL_SEEN = -5.0
"""A cost that lies about a hundred times further below the screening than its values lie apart."""


def optimize(
    case: Case, objective: str, maximize: bool, vary: Ranges, subject_to: Sequence[str] = ()
) -> Optimum:
    task = _Task.of(case, objective, maximize, vary, subject_to)
    return task.solved(task.conditions)


def frontier(
    case: Case,
    objective: str,
    maximize: bool,
    vary: Ranges,
    subject_to: Sequence[str],
    constraint: str,
    levels: Sequence[float],
) -> Frontier:
    """`constraint` lacks its level, as in "scr <="."""
    if not constraint.rstrip().endswith((*"<>=≤≥",)):
        raise InputError.of("constraint_with_level", constraint=constraint)
    task = _Task.of(case, objective, maximize, vary, [*subject_to, f"{constraint} 0"])
    *fixed, moving = task.conditions
    require_single(task.surface.case.graph, moving.node)
    optima, status, failures = list[Optimum | None](), list[str](), list[CalculationError]()
    with collected() as heard:
        for level in tracked("frontier", levels):
            last = replace(moving, text=f"{constraint.strip()} {level:.12g}", level=level)
            try:
                optima.append(task.solved([*fixed, last]))
                status.append("ok")
            except CalculationError as error:
                optima.append(None)
                status.append(error.problems[0].cause)
                failures.append(error)
    for message in heard:
        warn(message)
    if len(failures) == len(levels):
        raise failures[int(np.argmin(levels) if moving.sense == ">=" else np.argmax(levels))]
    if failures:
        warn(Message("warnings.levels_without_optimum", count=len(failures), levels=len(levels)))
    return Frontier.through(optima, np.array(levels, float), status, moving.node, moving.sense)


@dataclass(frozen=True)
class _Task:
    surface: Surface
    maximize: bool
    conditions: list[Condition]

    @classmethod
    def of(
        cls, case: Case, objective: str, maximize: bool, vary: Ranges, subject_to: Sequence[str]
    ) -> "_Task":
        case, (name,), conditions = with_conditions(case, [objective], subject_to)
        require_single(case.graph, name)
        variables = variables_of(case, vary)
        outputs = tuple(dict.fromkeys((name, *(each.node for each in conditions))))
        surface = Surface(freed(case, variables), outputs, variables)
        surface.require_a_start()
        return cls(surface, maximize, conditions)

    @cached_property
    def sample(self) -> list[Point]:
        return screen(self.surface)

    def solved(self, conditions: Sequence[Condition]) -> Optimum:
        surface, name = self.surface, self.surface.outputs[0]
        limits = [limit for *_, limit in limits_of(surface, conditions)]
        cost = extreme(0, -1.0 if self.maximize else 1.0, self.sample)
        goal = Goal(cost, limits, scales_of(limits, self.sample))
        found = search(surface, goal, self.sample)
        small = list(small_denominators(surface, self.sample, found.point))
        warn_of_denominators(small)
        zero = [each.node for each in small if each.is_zero]
        endless = found.runaway or (bool(zero) and goal.value(found.point) < BEYOND_ALL_SEEN)
        answer = self._answer(
            goal, conditions, replace(found, converged=found.converged and not endless)
        )
        where = listed([Message("words.equals", each, x) for each, x in answer.optimum.items()])
        if found.verdict is None:
            missed = np.abs(goal.shortfall(found.point.values)) > goal.allowance(found.point)
            rows = [each for each, fails in zip(answer.constraints, missed, strict=True) if fails]
            wanted = listed(dict.fromkeys(each.constraint for each in rows))
            got = listed([Message("words.equals", each.node, each.value) for each in rows])
            raise not_reached("infeasible", answer, wanted=wanted, got=got, where=where)
        if endless:
            why = (
                Message("reasons.denominator_nears_zero", node=zero[0])
                if zero
                else Message("reasons.pole")
            )
            raise not_reached(
                "unbounded", answer, name=name, why=why, objective=answer.objective, where=where
            )
        if not found.converged:
            raise not_reached(
                "search_not_converged", answer, name=name, objective=answer.objective, where=where
            )
        if not found.verdict.stationary:
            warn(Message("warnings.unannounced_edge"))
        if self.maximize and answer.objective < 0:
            warn_of_negative(surface.case.graph, name)
        surface.confirm(found.point.u)
        return answer

    def _answer(self, goal: Goal, conditions: Sequence[Condition], found: Found) -> Optimum:
        surface, point, verdict = self.surface, found.point, found.verdict
        priced = verdict if found.converged else None
        # Prices are slopes of the scaled cost, and this turns them into the objective's.
        per_cost = 1 / goal.cost(point.u, point.values)[2][0]
        constraints = tuple(
            Constraint(
                *(condition.text, name, limit.sense, limit.level),
                start=float(surface.start_values[limit.row]),
                value=float(point.values[limit.row]),
                binding=bool(verdict and verdict.active[index]),
                shadow_price=float(priced.limit_prices[index] * per_cost + 0.0)
                if priced
                else math.nan,
            )
            for index, (condition, name, limit) in enumerate(limits_of(surface, conditions))
        )
        prices = (priced.bound_prices * per_cost if priced else math.nan) / surface.widths + 0.0
        ends = ["lower" if u <= ON else "upper" if u >= 1 - ON else None for u in point.u]
        columns = (*surface.bounds.tolist(), ends, prices.tolist())
        switches, checks = verdict.switches if verdict else (), surface.case.graph.checks
        return Optimum(
            of=surface.outputs[0],
            sense="maximize" if self.maximize else "minimize",
            optimum=surface.named(surface.inputs(point.u)),
            objective=float(point.values[0]),
            converged=found.converged,
            start=surface.named(surface.start),
            start_objective=float(surface.start_values[0]),
            bounds={n: Bound(*row) for n, *row in zip(surface.names, *columns, strict=True)},
            constraints=constraints,
            kinks=tuple(name for name in switches if name not in checks),
            checks=tuple(name for name in switches if name in checks),
            standard_error=float(point.errors[0]) if surface.is_random else None,
            _graph=surface.case.graph,
            _basis=surface.basis,
        )
