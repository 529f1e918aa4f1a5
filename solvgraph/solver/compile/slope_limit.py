"""The slope on one side of a point, as the limit of the slopes next to it."""

from collections.abc import Sequence
from typing import Any

NUDGE = 1e-6
"""The relative step from which a slope is extrapolated where the point itself gives none."""
AGREEMENT = 1e-3
"""How well the slopes at one and at two nudges must agree for them to have a limit."""
SAME = 1e-8
JUMP = 1e-7
_WIDER = 100
NUDGES = (NUDGE, 2 * NUDGE, _WIDER * NUDGE, 2 * _WIDER * NUDGE)


def extrapolated(here: Any, near: tuple[Any, Any], far: tuple[Any, Any], scale: Any) -> Any:
    """From the values and slopes at one and at two steps from the point, in NumPy or in JAX.

    `here` is the value at the point, and `scale` the size of what is moved. NaN: there is a jump
    or a vertical slope.
    """
    (near_value, near_slope), (far_value, far_slope) = near, far
    where, slope = near_slope.__array_namespace__().where, 2 * near_slope - far_slope
    agreeing = (
        abs(near_slope - far_slope) <= AGREEMENT * abs(slope) + SAME * abs(near_value) / scale
    )
    # A slope that falls to zero like a power has a limit, however large its relative change.
    fading = ~agreeing & (abs(far_slope) > 1.05 * abs(near_slope))
    continuous = abs(near_value - here) <= 10 * abs(far_value - near_value) + JUMP * abs(here)
    return where((agreeing | fading) & continuous, where(fading, 0.0, slope), float("nan"))


def slope_limit(here: Any, readings: Sequence[tuple[Any, Any]], scale: Any) -> Any:
    """As `extrapolated`, from the readings at all `NUDGES`.

    Close to 0 / 0 a slope is blurred by rounding. The wider pair counts where it lies within that
    blur, which shows as a change between the narrow pair that curvature does not explain.
    """
    narrow, wide = (extrapolated(here, readings[k], readings[k + 1], scale) for k in (0, 2))
    a, b, c, d = (slope for _, slope in readings)
    blur = abs(a - b - (c - d) / _WIDER)
    blurred = (blur > abs(c - d) / _WIDER / 10) & (abs(wide - narrow) < _WIDER / 2 * blur)
    return a.__array_namespace__().where(blurred, wide, narrow)
