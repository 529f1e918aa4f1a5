"""Constraints that follow from others, told by their normals: a row of slopes for each."""

import numpy as np
from scipy.linalg import qr
from scipy.optimize import linprog

from solvgraph.graph_spec.values import Floats
from solvgraph.solver.derivatives.probe import Flags

ROUNDING = 1e-9


def independent_rows(normals: Floats) -> Flags:
    """As many rows as can be chosen without one being a combination of the others."""
    triangle, order = qr(_of_unit_length(normals).T, mode="r", pivoting=True)
    return np.isin(np.arange(len(normals)), order[: np.sum(np.abs(np.diag(triangle)) > ROUNDING)])


def implied_rows(normals: Floats) -> Flags:
    """Every row that is a combination of the others."""
    if not len(normals) or (independent := independent_rows(normals)).all():
        return np.zeros(len(normals), bool)
    units, implied = _of_unit_length(normals), ~independent
    weights = np.linalg.lstsq(units[independent].T, units[implied].T)[0]
    implied[independent] = (np.abs(weights) > ROUNDING).any(axis=1)
    return implied


def leaves_no_room(slack: Floats, normals: Floats, equal: Flags) -> bool:
    """Whether the linearised constraints hold only with some inequality exactly on its level.

    That is so for a <= b with a >= b, or where all demand is to be met from just as much supply.
    """
    if not np.isfinite(normals).all() or independent_rows(normals).all():
        return False
    # The unknowns are a move, and the least slack of any inequality after it.
    rows, size = np.column_stack([-normals, ~equal]), normals.shape[1]
    bounds = [*[(None, None)] * size, (None, 1)]
    cost = -np.eye(1, size + 1, size)[0]
    found = linprog(cost, rows[~equal], slack[~equal], rows[equal], slack[equal], bounds)
    return bool(found.success and abs(found.fun) < ROUNDING)


def _of_unit_length(normals: Floats) -> Floats:
    lengths = np.linalg.norm(normals, axis=1, keepdims=True)
    return np.asarray(normals / np.where(lengths > 0, lengths, 1.0))
