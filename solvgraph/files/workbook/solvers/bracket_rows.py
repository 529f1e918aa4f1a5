"""A root between bounds, written out in cells, by Chandrupatla's method.

Each row tries a point inside the bracket: by inverse quadratic interpolation where the last three
points make that safe, and else in the middle. These are the engine's steps, so that both find the
same of several roots.
"""

from collections.abc import Callable
from typing import NamedTuple

from solvgraph.files.workbook.formulas.calculator import is_error
from solvgraph.files.workbook.formulas.terms import ZERO, Term, form, number
from solvgraph.files.workbook.solvers.trials import SolutionCells, Trials
from solvgraph.solver.compile.root_finding.bracket import HAIR, SMALL, TOLERANCE, WIDE

_HAIR = number(HAIR)
_SHARE = (
    "IF({fa}=0,0,IFERROR(IF(AND({phi}*{phi}<{xi},(1-{phi})*(1-{phi})<1-{xi}),"
    "MIN(MAX({fa}/({fb}-{fa})*{fc}/({fb}-{fc})"
    "+({c}-{a})/({b}-{a})*{fa}/({fc}-{fa})*{fb}/({fc}-{fb}),{least}),1-{least}),0.5),0.5))"
)


class _Point(NamedTuple):
    x: Term
    value: Term


def bracketed(
    trials: Trials, equation: Callable[[Term], Term], lower: Term, upper: Term, or_lower: bool
) -> SolutionCells:
    def tried(x: Term) -> _Point:
        x = trials.put(trials.title, x)
        return _Point(x, equation(x))

    def end(word: str, bound: Term, other: Term) -> _Point:
        trials.begin(trials.book.words[word])
        point = tried(bound)
        if not is_error(point.value.value):
            return point
        # The engine takes its sign from an infinite value, as of 1 / x at 0. Excel has none.
        trials.begin(trials.book.words[word])
        return tried(form("{0}+{2}*({1}-{0})", bound, other, _HAIR))

    low, high = end("lower", lower, upper), end("upper", upper, lower)
    at_bound = form("{0}<=0", low.value) if or_lower else ZERO
    newest, opposite, share = low, high, form("IF({0}=0,0,0.5)", low.value)
    found, span = ZERO, form("ABS({0}-{1})", low.value, high.value)
    distance = form("{0}-{1}", upper, lower)
    while trials.goes_on(1 in (found.value, at_bound.value)):
        point = tried(form("{0}+{2}*({1}-{0})", newest.x, opposite.x, share))
        same = form("SIGN({0})=SIGN({1})", point.value, newest.value)
        dropped = _either(trials, "dropped", same, newest, opposite)
        opposite, newest = _either(trials, "opposite", same, opposite, newest), point
        size = trials.work(
            "scale", "MAX(ABS({0}),{1}*MIN({2},1))", newest.x, number(SMALL), distance
        )
        share = _share(trials, newest, opposite, dropped, size)
        nearer = form("ABS({0})<=ABS({1})", newest.value, opposite.value)
        best = _either(trials, "best", nearer, newest, opposite)
        terms = {"width": form("ABS({0}-{1})", newest.x, opposite.x), "size": size}
        terms |= {"tolerance": number(TOLERANCE), "wide": number(WIDE)}
        span = trials.work(
            "span",
            "IF({width}>=MAX({wide}*{size},{tolerance}*{0}),ABS({1}-{2}),{3})",
            *(distance, newest.value, opposite.value, span),
            of="",
            **terms,
        )
        found = trials.work(
            "found",
            "IFERROR(IF(OR({0}=0,AND({width}<={tolerance}*{size},ABS({0})<={wide}*{1})),1,0),0)",
            *(best.value, span),
            of="",
            **terms,
        )
    found = form("IF(SIGN({0})*SIGN({1})<=0,{2},0)", low.value, high.value, found)
    root, residual = best.x, form("ABS({0})", best.value)
    if or_lower:
        found = form("IF({0},1,{1})", at_bound, found)
        root = form("IF({0},{1},{2})", at_bound, lower, root)
        residual = form("IF({0},0,{1})", at_bound, residual)
    found = form("IFERROR(IF({0}<={1},{2},0),0)", lower, upper, found)
    return trials.outcome(found, residual, [root])


def _either(trials: Trials, word: str, test: Term, then: _Point, otherwise: _Point) -> _Point:
    return _Point(
        trials.work(word, "IF({0},{1},{2})", test, then.x, otherwise.x),
        trials.work("equation_there", "IF({0},{1},{2})", test, then.value, otherwise.value),
    )


def _share(trials: Trials, newest: _Point, opposite: _Point, dropped: _Point, size: Term) -> Term:
    """How far from the newest point towards the opposite one the next trial lies."""
    (a, fa), (b, fb), (c, fc) = newest, opposite, dropped
    xi = trials.put("ξ", form("IFERROR(({0}-{1})/({2}-{1}),0)", a, b, c))
    phi = trials.put("Φ", form("IFERROR(({0}-{1})/({2}-{1}),0)", fa, fb, fc))
    least = form("MIN({0}*{3}/ABS({2}-{1}),0.5)", _HAIR, a, b, size)
    points = {"a": a, "b": b, "c": c, "fa": fa, "fb": fb, "fc": fc}
    return trials.put(
        trials.book.words["length"], form(_SHARE, xi=xi, phi=phi, least=least, **points)
    )


def still_a_root(equation: Callable[[Term], Term], root: float, lower: Term, upper: Term) -> Term:
    """1 while a known root lies within the bounds, and the equation changes its sign there."""
    hair = 10 * TOLERANCE * max(abs(root), min(upper.value - lower.value, 1.0))
    below, above = (equation(number(root + side * hair)) for side in (-1, 1))
    test = "IFERROR(IF(AND(SIGN({0})*SIGN({1})<=0,{2}<={4},{4}<={3}),1,0),0)"
    return form(test, below, above, lower, upper, number(root))
