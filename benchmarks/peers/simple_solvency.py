"""The simple solvency model by hand, in NumPy and JAX, to measure the engine against.

The model is the buffer put with new business. It is written once, over a maths namespace, with the
same rearrangements as the YAML. Each peer is `peer(defaults, varied)` and returns a function from
columns of the varied inputs to columns of OUTPUTS. The peers skip the model's checks, but a case
that does not converge comes out as NaN.
"""

import math
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from statistics import NormalDist
from types import SimpleNamespace
from typing import Any

import numpy as np

OUTPUTS = ("scr", "own_funds", "solvency_ratio")
Columns = dict[str, np.ndarray]
Peer = Callable[[Columns], Columns]

_QUANTILE = NormalDist().inv_cdf(0.995)
_TOLERANCE = 1e-10
# Newton's method squares its error, so a last step of this size leaves less than the tolerance.
LAST_STEP = 1e-6
_MOST_STEPS = 200
CHUNK = 8192
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()


@dataclass(frozen=True)
class Maths:
    exp: Callable
    log: Callable
    sqrt: Callable
    maximum: Callable
    cdf: Callable
    quantile: Callable
    fixed_point: Callable
    """Takes a step function and a start, and gives the value that the step leaves unchanged."""


def solvency(m: Maths, inputs: dict[str, Any]) -> tuple[Any, Any, Any]:
    """The OUTPUTS. Without a `minimum_participation` the stresses keep the participation."""
    c = _company(m, inputs)
    base = _sheet(m, c, c.market_rate, c.participation, 0, 0, 0)
    down, up = (_stressed_sheet(m, c, base, direction) for direction in (-1, 1))
    # Only the risk margin depends on the SCR, so the rest of each loss stays out of the loop.
    (down_loss, down_slope), (up_loss, up_slope) = (
        (base.before_margin - each.before_margin, each.margin_rate - base.margin_rate)
        for each in (down, up)
    )
    scr = m.fixed_point(
        lambda scr: m.maximum(down_loss + down_slope * scr, up_loss + up_slope * scr),
        m.maximum(down_loss, up_loss),
    )
    own_funds = base.before_margin - base.margin_rate * scr
    return scr, own_funds, own_funds / scr


def _company(m: Maths, inputs: dict[str, Any]) -> SimpleNamespace:
    c = SimpleNamespace(**inputs)
    if inputs.get("minimum_participation") is None:
        c.minimum_participation = c.participation
    c.rfb = c.free_rfb + c.terminal_bonus_fund
    invested = c.assets * (1 - c.unit_linked_quota) - c.equity_capital
    c.equities = c.equity_quota * invested
    c.bonds = invested - c.equities
    c.book_value = invested - c.asset_reserves
    c.reserve = c.book_value - c.rfb
    c.strike = c.book_value - c.hidden_loss_factor * (c.assets - c.asset_reserves)
    c.liability_runoff = 1 / c.liability_duration - c.market_rate
    c.asset_runoff = 1 / c.asset_duration - c.market_rate
    c.guaranteed_flow = c.reserve * (c.liability_runoff + c.guaranteed_rate - c.technical_margin)
    c.bond_flow = c.bonds / c.asset_duration
    c.yearly_cost = m.log(1 + c.ufr)
    c.expected_rate = c.ufr + (c.market_rate - c.ufr) * m.exp(-c.mean_reversion)

    pd = c.default_probability
    correlation = 0.24 - 0.12 * (1 - m.exp(-50 * pd)) / (1 - math.exp(-50))
    slope = (0.08451 - 0.05898 * m.log(pd)) ** 2
    maturity = (1 + (1 / c.asset_runoff - 2.5) * slope) / (1 - 1.5 * slope)
    threshold = m.quantile(pd)
    defaults = m.cdf((threshold + m.sqrt(correlation) * _QUANTILE) / m.sqrt(1 - correlation))
    c.bond_return = c.mean_reversion * c.ufr + c.loss_given_default * pd * (maturity - 1)
    c.credit_variance = maturity**2 * (correlation * m.exp(-(threshold**2)) / (2 * math.pi))

    c.credit = c.loss_given_default * defaults * maturity * c.bonds
    fall = 1 - m.exp(c.equity_drift - _QUANTILE * c.equity_volatility)
    c.equity = m.maximum(fall, 0) * c.equities
    c.technical = c.technical_risk_factor * c.reserve * c.liability_duration
    c.operational = c.op_risk_factor * c.reserve
    return c


def _revalued(m: Maths, c: SimpleNamespace, rate: Any, technical_loss: Any) -> SimpleNamespace:
    s = SimpleNamespace()
    s.liability_duration = 1 / (c.liability_runoff + rate)
    s.asset_duration = 1 / (c.asset_runoff + rate)
    guarantee = c.guaranteed_flow * s.liability_duration
    s.bonds = c.bond_flow * s.asset_duration
    s.liability_reserves = c.reserve - guarantee - technical_loss
    incentive = (rate - c.guaranteed_rate - c.lapse_threshold) / c.lapse_smoothing
    s.option = (c.lapse_min + (c.lapse_max - c.lapse_min) * m.cdf(incentive)) * s.liability_reserves
    s.exposure = guarantee + s.option - s.bonds
    return s


def _stressed_sheet(
    m: Maths, c: SimpleNamespace, base: SimpleNamespace, direction: int
) -> SimpleNamespace:
    shocked = c.expected_rate + direction * _QUANTILE * c.rate_volatility
    interest = m.maximum(_revalued(m, c, shocked, c.technical).exposure - base.exposure, 0)
    squares = interest**2 + c.credit**2 + c.equity**2 + c.technical**2
    squares += 2 * c.credit_equity_correlation * c.credit * c.equity
    factor = m.sqrt(squares) / (interest + c.credit + c.equity + c.technical)
    return _sheet(
        m,
        c,
        c.market_rate + factor * (shocked - c.market_rate),
        c.minimum_participation,
        factor * c.credit + (1 - c.equity_quota) * c.operational,
        factor * c.equity + c.equity_quota * c.operational,
        factor * c.technical,
    )


def _sheet(
    m: Maths,
    c: SimpleNamespace,
    rate: Any,
    participation: Any,
    bond_loss: Any,
    equity_loss: Any,
    technical_loss: Any,
) -> SimpleNamespace:
    s = _revalued(m, c, rate, technical_loss)
    equities = c.equities - equity_loss
    invested = equities + s.bonds - bond_loss
    quota, asset_reserves = equities / invested, invested - c.book_value
    surplus = asset_reserves + s.liability_reserves - s.option
    technical_surplus = c.technical_margin * c.reserve * s.liability_duration - technical_loss
    investment_floor = technical_surplus - surplus

    moneyness = m.log(invested / c.strike) / c.buffer_smoothing + c.buffer_smoothing / 2
    usable = invested * m.cdf(moneyness) - c.strike * m.cdf(moneyness - c.buffer_smoothing)
    buffer = (usable + c.rfb) / invested
    twice_discount = 2 * (c.base_discount + m.log(1 + rate))
    bond_variance = (s.asset_duration * c.rate_volatility) ** 2 + c.credit_variance
    variance = (quota * c.equity_volatility) ** 2 + (1 - quota) ** 2 * bond_variance
    scatter, scale = twice_discount * variance, 1 / twice_discount
    technical = c.technical_volatility / m.sqrt(twice_discount)

    interest_reserve = m.maximum(-s.liability_reserves, 0)
    costs = interest_reserve + 0.5 * m.maximum(asset_reserves - interest_reserve, 0)
    yearly = c.yearly_cost / invested
    bonus_cost = c.running_bonus_share * yearly
    fixed_drift = quota * c.equity_drift + (1 - quota) * c.bond_return - costs * yearly
    fixed_drift -= bonus_cost * c.rfb

    def policyholder_surplus(guess: Any) -> Any:
        drift = fixed_drift - bonus_cost * guess
        investment = (m.sqrt(drift**2 + scatter) - drift) * scale
        weight = invested * m.exp(-buffer / (investment + technical))
        put = m.maximum(weight * investment, investment_floor)
        return participation * (surplus + put + m.maximum(weight * technical, -technical_surplus))

    profit = surplus - m.fixed_point(policyholder_surplus, participation * surplus)
    tax = c.tax_rate * m.maximum(profit, profit / 2)
    s.before_margin = c.equity_capital + c.capital_injection + c.rfb + profit - tax
    s.margin_rate = c.cost_of_capital * s.liability_duration
    return s


def numpy_peer(defaults: dict[str, Any], varied: list[str]) -> Peer:
    """Vectorised over all cases, with plain iteration."""
    from scipy.special import ndtr, ndtri

    def iterate(step: Callable, value: np.ndarray) -> np.ndarray:
        for _ in range(_MOST_STEPS):
            value, last = step(value), value
            unsettled = np.abs(value - last) > _TOLERANCE * (1 + np.abs(value))
            if not unsettled.any():
                return value
        return np.where(unsettled, np.nan, value)

    maths = Maths(np.exp, np.log, np.sqrt, np.maximum, ndtr, ndtri, iterate)

    def run(columns: Columns) -> Columns:
        inputs = defaults | {name: columns[name] for name in varied}
        return dict(zip(OUTPUTS, solvency(maths, inputs), strict=True))

    return run


def jax_peer(defaults: dict[str, Any], varied: list[str]) -> Peer:
    """Newton's method on chunks that fit the processor's cache, with a thread for each core."""
    import jax
    import jax.numpy as jnp
    from jax.scipy.special import ndtri

    jax.config.update("jax_enable_x64", True)

    def newton(step: Callable, start: jax.Array) -> jax.Array:
        def unsettled(value: jax.Array, last: jax.Array) -> jax.Array:
            return jnp.abs(last) > LAST_STEP * (1 + jnp.abs(value))

        def improve(state: tuple) -> tuple:
            value, _, count = state
            image, slope = jax.jvp(step, (value,), (jnp.ones_like(value),))
            last = (image - value) / (slope - 1)
            return value - last, last, count + 1

        value, last, _ = jax.lax.while_loop(
            lambda state: unsettled(*state[:2]).any() & (state[2] < _MOST_STEPS),
            improve,
            (jnp.broadcast_to(start, CHUNK), jnp.full(CHUNK, jnp.inf), 0),
        )
        return jnp.where(unsettled(value, last), jnp.nan, value)

    def cdf(x: jax.Array) -> jax.Array:
        return 0.5 * jax.lax.erfc(x * -math.sqrt(0.5))

    maths = Maths(jnp.exp, jnp.log, jnp.sqrt, jnp.maximum, cdf, ndtri, newton)
    compiled = jax.jit(lambda chunk: solvency(maths, defaults | chunk))

    def run(columns: Columns) -> Columns:
        size = len(columns[varied[0]])
        found = {name: np.empty(size) for name in OUTPUTS}

        def work(first: int) -> None:
            count = min(CHUNK, size - first)
            chunk = {name: columns[name][first : first + count] for name in varied}
            if count < CHUNK:
                chunk = {name: np.resize(column, CHUNK) for name, column in chunk.items()}
            for name, column in zip(OUTPUTS, compiled(chunk), strict=True):
                found[name][first : first + count] = np.asarray(column)[:count]

        with ThreadPoolExecutor(CORES) as pool:
            list(pool.map(work, range(0, size, CHUNK)))
        return found

    return run
