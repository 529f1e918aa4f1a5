"""What Excel's operators and functions give, for the few that the workbook uses.

LibreOffice trusts stored values and recalculates only what an edit touches, so every helper cell
needs its true value, which the engine does not know. An error is NaN, a truth value 1 or 0, and a
range a two-dimensional array.
"""

import ast
import math
import operator
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from statistics import NormalDist
from typing import Any

import numpy as np

Operation = Callable[..., Any]


def is_error(value: Any) -> bool:
    return isinstance(value, float) and math.isnan(value)


def _is_number(value: Any) -> bool:
    return isinstance(value, float) and not is_error(value)


def strict(operation: Operation) -> Operation:
    """An error among the arguments is the result, and Excel has no infinity."""

    def strictly(*args: Any) -> Any:
        if any(map(is_error, args)):
            return math.nan
        try:
            result = operation(*args)
        except (ArithmeticError, ValueError, TypeError, IndexError):
            return math.nan
        if isinstance(result, np.ndarray):
            return np.where(np.isfinite(result), result, math.nan)
        return result if isinstance(result, str) else _finite(float(result))

    return strictly


def _finite(number: float) -> float:
    return number if math.isfinite(number) else math.nan


def _over_all(reduction: Operation) -> Operation:
    return lambda *args: reduction(np.concatenate([np.ravel(arg) for arg in args]))


def _equal(a: Any, b: Any) -> Any:
    return a.lower() == b.lower() if isinstance(a, str) and isinstance(b, str) else a == b


def _power(base: float, exponent: float) -> float:
    return math.pow(base, exponent) if base or exponent else math.nan


def _index(cells: Any, *places: float) -> Any:
    """By row and column, or by the place along a single row or column."""
    return (cells if places[1:] else cells.ravel())[tuple(int(each) - 1 for each in places)]


def _match(wanted: Any, among: Any, rising: float) -> int:
    if rising:
        return int(np.flatnonzero(among.ravel() <= wanted)[-1]) + 1
    cells = _lowered(tuple(among.ravel().tolist()))
    return cells.index(wanted.lower() if isinstance(wanted, str) else wanted) + 1


@lru_cache(maxsize=64)
def _lowered(cells: tuple[Any, ...]) -> list[Any]:
    return [each.lower() if isinstance(each, str) else each for each in cells]


def _round(x: float, digits: float) -> float:
    """Excel rounds the number as it reads in 15 digits."""
    step = Decimal(1).scaleb(-int(digits))
    return float((Decimal(f"{x:.15g}") / step).to_integral_value(ROUND_HALF_UP) * step)


def _small(cells: Any, rank: float) -> float:
    return float(np.sort(cells.ravel())[int(rank) - 1]) if rank >= 1 else math.nan


def _normal_density(x: float, mean: float, sd: float, _cumulative: float) -> float:
    return NormalDist(mean, sd).pdf(x)


def _joined(*parts: Any) -> str:
    return "".join(part if isinstance(part, str) else f"{part:.15g}" for part in parts)


_OPERATORS: dict[type, Operation] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.BitAnd: _joined,
    ast.Eq: _equal,
    ast.NotEq: lambda a, b: not _equal(a, b),
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
OPERATORS = {kind: strict(operation) for kind, operation in _OPERATORS.items()}

_STRICT: dict[str, Operation] = {
    "ABS": abs,
    "AND": lambda *args: all(args),
    "AVERAGE": _over_all(np.mean),
    "CHOOSE": lambda position, *options: options[int(position) - 1],
    "COS": math.cos,
    "COSH": math.cosh,
    "EXACT": operator.eq,
    "EXP": math.exp,
    "INDEX": _index,
    "INT": math.floor,
    "LN": math.log,
    "MATCH": _match,
    "MAX": _over_all(np.max),
    "MIN": _over_all(np.min),
    "MINVERSE": np.linalg.inv,
    "MMULT": np.matmul,
    "MOD": operator.mod,
    "NORMDIST": _normal_density,
    "NORMSDIST": lambda x: math.erfc(-x * math.sqrt(0.5)) / 2,
    "NORMSINV": NormalDist().inv_cdf,
    "OR": lambda *args: any(args),
    "POWER": _power,
    "PRODUCT": _over_all(np.prod),
    "ROUND": _round,
    "SIGN": np.sign,
    "SIN": math.sin,
    "SINH": math.sinh,
    "SMALL": _small,
    "SQRT": math.sqrt,
    "SUM": _over_all(np.sum),
    "SUMIF": lambda among, wanted, cells: np.sum(cells[among == wanted]),
    "SUMPRODUCT": lambda *ranges: np.sum(math.prod(ranges)),
    "SUMSQ": _over_all(lambda values: values @ values),
    "TANH": math.tanh,
    "TRANSPOSE": np.transpose,
}
FUNCTIONS: dict[str, Operation] = {
    **{name: strict(operation) for name, operation in _STRICT.items()},
    "IF": lambda test, then, otherwise: test if is_error(test) else then if test else otherwise,
    "IFERROR": lambda value, otherwise: otherwise if is_error(value) else value,
    "ISBLANK": lambda _: 0.0,
    "ISERROR": lambda value: float(is_error(value)),
    "ISNUMBER": lambda value: float(_is_number(value)),
    "ISTEXT": lambda value: float(isinstance(value, str)),
    "COUNT": lambda cells: float(sum(map(_is_number, np.ravel(cells).tolist()))),
    "NA": lambda *_: math.nan,
}
