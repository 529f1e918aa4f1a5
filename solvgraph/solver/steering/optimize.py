"""`optimize` and `frontier`: the best inputs within bounds and constraints."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from solvgraph.errors import CalculationError, InputError
from solvgraph.graph_spec.case import Case
from solvgraph.graph_spec.graph import Graph
from solvgraph.graph_spec.values import Floats
from solvgraph.language.messages import Message, listed
from solvgraph.progress import tracked
from solvgraph.solver.steering.answer import not_reached
from solvgraph.solver.steering.derivative_warnings import warn_of_negative
from solvgraph.solver.steering.figures import require_single
from solvgraph.solver.steering.optima import Bound, Constraint, Frontier, Optimum
from solvgraph.solver.steering.search.confirmation import confirmed, on_fresh_paths
from solvgraph.solver.steering.search.constraints import Condition, limits_of, with_conditions
from solvgraph.solver.steering.search.multistart import Found, screen, search
from solvgraph.solver.steering.search.objective import Goal, extreme, scales_of
from solvgraph.solver.steering.search.poles import small_denominators, warn_of_denominators
from solvgraph.solver.steering.search.presolve import ImpliedBound, presolved
from solvgraph.solver.steering.search.response_surface import ON, Point, Surface
from solvgraph.solver.steering.search.variables import Ranges, Variables, prepared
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
    task = _Task.of(case, objective, maximize, vary, subject_to, [f"{constraint} 0"])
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
    asked: Surface
    """Within the bounds that the user gave."""
    surface: Surface
    """Within those that the limits and checks imply."""
    implied: list[ImpliedBound]
    maximize: bool
    conditions: list[Condition]
    optima: list[Point] = field(default_factory=list)
    """Those found so far, for other levels."""

    @classmethod
    def of(
        cls,
        case: Case,
        objective: str,
        maximize: bool,
        vary: Ranges,
        subject_to: Sequence[str],
        moving: Sequence[str] = (),
    ) -> "_Task":
        """The levels of the `moving` constraints are yet to be set."""
        case, (name,), conditions = with_conditions(case, [objective], [*subject_to, *moving])
        require_single(case.graph, name)
        case, variables = prepared(case, vary)
        outputs = tuple(dict.fromkeys((name, *(each.node for each in conditions))))
        asked = Surface.of(case, outputs, variables, _shown(case.graph, variables))
        asked.require_a_start()
        fixed = limits_of(asked, conditions[: len(conditions) - len(moving)])
        return cls(asked, *presolved(asked, [limit for *_, limit in fixed]), maximize, conditions)

    @cached_property
    def sample(self) -> list[Point]:
        return screen(self.surface)

    @cached_property
    def before(self) -> dict[str, float] | None:
        return self._figures(self.surface.start)

    def solved(self, conditions: Sequence[Condition]) -> Optimum:
        surface, name = self.surface, self.surface.outputs[0]
        every = limits_of(surface, conditions)
        limits = [every[index][2] for index in self._searched(len(every))]
        cost = extreme(0, -1.0 if self.maximize else 1.0, self.sample)
        goal = Goal(cost, limits, scales_of(limits, self.sample))
        found = search(surface, goal, self.sample, self.optima)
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
            rows = [
                answer.constraints[at] for at in np.compress(missed, self._searched(len(every)))
            ]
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
        asked = [limit for *_, limit in every]
        whole = Goal(cost, asked, scales_of(asked, self.sample))
        plain = confirmed(surface, whole, found.point, self.sample)
        answer = self._answer(goal, conditions, replace(found, point=plain))
        self.optima.append(found.point)
        after = self._figures(surface.inputs(found.point.u))
        fresh = on_fresh_paths(surface, whole, plain)
        return replace(answer, before=self.before, after=after, fresh_paths=fresh)

    def _searched(self, count: int) -> list[int]:
        """The positions of the limits that have not become bounds."""
        return sorted(set(range(count)).difference(each.source for each in self.implied))

    def _figures(self, inputs: Floats) -> dict[str, float] | None:
        return self.surface.restriction.shown_at(inputs) or None

    def _reached(self, variable: int, u: float) -> tuple[str | None, list[ImpliedBound]]:
        """Which of its own bounds a variable lies on, and the implied ones that it lies on."""
        if ON < u < 1 - ON:
            return None, []
        end, room = round(u), ON * self.surface.widths[variable]
        value = self.surface.bounds[end, variable]
        alike = (each for each in self.implied if (each.variable, each.end) == (variable, end))
        reached = [each for each in alike if abs(each.value - value) <= room]
        is_own = abs(self.asked.bounds[end, variable] - value) <= room
        return ("lower", "upper")[end] if is_own else None, reached

    def _answer(self, goal: Goal, conditions: Sequence[Condition], found: Found) -> Optimum:
        surface, point, verdict = self.surface, found.point, found.verdict
        priced = verdict if found.converged else None
        # Prices are slopes of the scaled cost, and this turns them into the objective's.
        per_cost = 1 / goal.cost(point.u, point.values)[2][0]
        every = limits_of(surface, conditions)
        binding, prices = (
            np.zeros(len(every), bool),
            np.full(len(every), 0.0 if priced else math.nan),
        )
        binding[self._searched(len(every))] = verdict.active if verdict else False
        if priced:
            prices[self._searched(len(every))] = priced.limit_prices * per_cost
        of_bounds = (priced.bound_prices * per_cost if priced else math.nan) / surface.widths
        switches, checks = [*(verdict.switches if verdict else ())], surface.case.graph.checks
        bounds = []
        for at, (lower, upper) in enumerate(self.asked.variables.values()):
            end, reached = self._reached(at, point.u[at])
            limits = {each.source: each.slope for each in reached if isinstance(each.source, int)}
            switches += [each.source for each in reached if isinstance(each.source, str)]
            # Of two limits at one place, neither is worth loosening alone.
            price = of_bounds[at] * (len(limits) + bool(end) <= 1)
            for index, slope in limits.items():
                binding[index], prices[index] = True, price / slope
            bounds.append(Bound(lower, upper, end, float(price * bool(end) + 0.0)))
        constraints = tuple(
            Constraint(
                *(condition.text, name, limit.sense, limit.level),
                start=float(surface.start_values[limit.row]),
                value=float(point.values[limit.row]),
                binding=bool(binding[index]),
                shadow_price=float(prices[index] + 0.0),
            )
            for index, (condition, name, limit) in enumerate(every)
        )
        return Optimum(
            of=surface.outputs[0],
            sense="maximize" if self.maximize else "minimize",
            optimum=surface.named(surface.inputs(point.u)),
            objective=float(point.values[0]),
            converged=found.converged,
            start=surface.named(surface.start),
            start_objective=float(surface.start_values[0]),
            bounds=dict(zip(surface.names, bounds, strict=True)),
            constraints=constraints,
            kinks=tuple(name for name in switches if name not in checks),
            checks=tuple(name for name in dict.fromkeys(switches) if name in checks),
            standard_error=float(point.errors[0]) if surface.is_random else None,
            _graph=surface.case.graph,
            _basis=surface.basis,
        )


def _shown(graph: Graph, variables: Variables) -> tuple[str, ...]:
    """The nodes that the model shows before and after, if the search can move any of them."""
    names = dict.fromkeys(name for table in graph.layout.before_and_after for name in table.nodes)
    if not names or graph.downstream(each.node for each in variables).isdisjoint(names):
        return ()
    return tuple(
        name for name in names if not (graph.nodes[name].is_setting or graph.missing((name,)))
    )
