"""The projection of benchmarks/models/participating.yaml, by hand in NumPy and in JAX.

Both share one year's step, in which the paths run along the last axis. All that does not depend on
the path is worked out beforehand. `inputs` has the model's inputs by name, and `draws` four
standard normal numbers for each year and path.
"""

from collections.abc import Callable, Mapping
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from peers.tiles import over_tiles

Inputs = Mapping[str, Any]

YEARS = np.arange(1, 61)
TERMS = np.arange(1, 31)
AHEAD = np.arange(1, 16)


def _by_year(xp: Any, p: Inputs) -> dict[str, Any]:
    speed, maturity = p["mean_reversion"], np.arange(len(p["spot"]))
    price = (1 + p["spot"]) ** -maturity.astype(float)
    decay = (1 - xp.exp(-speed * maturity)) / speed
    twice = (1 - xp.exp(-2 * speed * maturity)) / (2 * speed)
    variance = (p["rate_volatility"] / speed) ** 2 * (maturity - 2 * decay + twice)
    later = YEARS[:, None] + TERMS
    convexity = variance[TERMS] - variance[later] + variance[YEARS, None]
    reserve, before = p["reserve"][YEARS], p["reserve"][YEARS - 1]
    drift = xp.exp((variance[YEARS] - variance[YEARS - 1]) / 2)
    return {
        "going": 1.0 * (YEARS[-1] > YEARS),
        "drift": price[YEARS - 1] / price[YEARS] * drift,
        "forward": price[later] / price[YEARS, None] * xp.exp(convexity / 2),
        "reserve": reserve,
        "before": before,
        "ahead": p["reserve"][YEARS[:, None] + AHEAD - 1].transpose(0, 2, 1),
        "other": before * (1 + p["guarantee"]) - p["paid"] - reserve - p["risk_result"],
        **{name: p[name] for name in ("paid", "risk_result", "staying")},
    }


def _opening(xp: Any, p: Inputs, paths: int) -> dict[str, Any]:
    names = ("flows", "income", "market", "book", "swaps", "declared", "total_rate")
    names += ("interest_reserve", "free_reserve", "equity")
    none = np.zeros(len(p["guarantee"]))
    state = {name: p[f"opening_{name}"] for name in names}
    state |= {"persistency": none + 1, "account": none, "reference": 0.0157, "deflator": 1.0}
    state |= dict.fromkeys(("factor", "cash", "carry", "owners", "bonuses"), 0.0)
    return {name: xp.asarray(x)[..., None] + xp.zeros(paths) for name, x in state.items()}


def _ratio(xp: Any, above: Any, below: Any, otherwise: float) -> Any:
    return xp.where(below > 0, above / xp.where(below > 0, below, 1.0), otherwise)


def _advance(xp: Any, p: Inputs, old: Inputs, year: Inputs, z: Any) -> dict[str, Any]:
    def plus(x: Any) -> Any:
        return xp.maximum(x, 0)

    def moved_up(ladder: Any, last: Any) -> Any:
        return xp.concatenate([ladder[1:], last[None]])

    speed, sigma, going = p["mean_reversion"], p["rate_volatility"], year["going"]
    rate, volatility, payout, quota = (
        p[name][:, None] for name in ("guarantee", "volatility", "payout", "quota")
    )
    decay = ((1 - xp.exp(-speed * TERMS)) / speed)[:, None]
    own = xp.sqrt((1 - xp.exp(-2 * speed)) / (2 * speed))
    joint = decay[0] ** 2 / 2 / own
    rest = xp.sqrt((1 - 2 * decay[0] + own**2) / speed**2 - joint**2)
    factor = old["factor"] * xp.exp(-speed) + sigma * own * z[0]
    growth = year["drift"] * xp.exp(decay[0] * old["factor"] + sigma * (joint * z[0] + rest * z[1]))
    price = year["forward"][:, None] * xp.exp(-decay * factor)
    swap = xp.exp(-0.1 * xp.log(price[9])) - 1
    shocks = xp.stack([z[2], 0.5 * z[2] + np.sqrt(0.75) * z[3]])
    grown = old["market"] * growth * xp.exp(volatility * shocks - volatility**2 / 2)
    received, held = (grown * payout).sum(0), grown * (1 - payout)

    alive, reserve = old["persistency"], year["reserve"][:, None]
    before = alive * year["before"][:, None] + old["account"]
    owed = (before + old["declared"]).sum(0) + old["interest_reserve"] + old["free_reserve"]
    risk, other = ((alive * year[name][:, None]).sum(0) for name in ("risk_result", "other"))
    lapse = xp.clip(2 * (swap - old["total_rate"] - 0.01), 0, 0.15)
    guaranteed = (alive * (year["paid"][:, None] + lapse * reserve)).sum(0)
    credited = old["account"] * (1 + rate) + old["declared"]
    account = credited * year["staying"][:, None] * (1 - lapse)
    bonuses, persistency = (credited - account).sum(0), alive * (1 - lapse)
    holding = persistency * reserve + account

    reach, gap = 0.09 * (swap - old["reference"]), (old["swaps"].sum(0) + swap) / 10
    step = xp.clip(gap - old["reference"], xp.minimum(reach, 0), plus(reach))
    reference = old["reference"] + step
    annuity = year["ahead"] @ xp.exp(-AHEAD[:, None] * xp.log(1 + reference))
    interest_reserve = (persistency * plus(rate - reference) * annuity).sum(0)
    interest = (before * rate).sum(0) + interest_reserve - old["interest_reserve"]

    flows, coupons_due = (moved_up(old[name], 0 * factor) for name in ("flows", "income"))
    bonds = (flows * price).sum(0)
    cash = old["cash"] + received + old["flows"][0] - guaranteed - bonuses
    market = going * quota * plus(bonds + held.sum(0) + cash)
    sold = plus(1 - _ratio(xp, market, held, 1.0))
    cash = cash + (held - market).sum(0)
    book = old["book"] * (1 - sold) + plus(market - held)
    bonds_sold = going * xp.clip(_ratio(xp, -cash, bonds, 0.0), 0, 1) + 1 - going
    cash = cash + bonds_sold * bonds
    bought = going * plus(cash)
    maturing = plus(1 - xp.abs(TERMS - p["term"]))[:, None]
    running = xp.clip(p["term"] - TERMS + 1, 0, 1)[:, None]
    coupons = bought * (1 - (price * maturing).sum(0)) / (price * running).sum(0) * running

    written_down, hidden = plus(book - market / 0.9), plus(market - book)
    room = hidden.sum(0)
    income = old["income"][0] + received + old["carry"]
    income += (sold * (held - old["book"]) - written_down).sum(0)
    income += bonds_sold * (bonds - (flows - coupons_due).sum(0))
    realised = xp.clip(interest - income, 0.2 * room, room)
    income += realised
    theirs = income * owed / (owed + old["equity"])
    least = xp.minimum(theirs - interest, plus(0.9 * theirs - interest))
    surplus = income - interest + risk + other
    allotted = xp.maximum(plus(least + 0.9 * plus(risk) + 0.5 * plus(other)), 0.88 * surplus)
    taken = xp.minimum(old["free_reserve"], 0.9 * plus(-surplus))
    free = old["free_reserve"] + allotted - taken
    lower = 1.0 * (p["guarantee"] <= rate)
    level = _ratio(xp, 0.3 * free + lower @ (holding * rate), lower @ holding, 1.0).min(0)
    declared = holding * plus(level - rate)
    equity = p["opening_equity"] * holding.sum(0) / p["reserve"][0].sum()
    to_owners = surplus - allotted + taken + old["equity"] - equity
    cash, deflator = cash + old["carry"] - bought - to_owners, old["deflator"] / growth
    return {
        "flows": flows * (1 - bonds_sold) + coupons + bought * maturing,
        "income": coupons_due * (1 - bonds_sold) + coupons,
        "market": market,
        "book": book - written_down + hidden * _ratio(xp, realised, room, 0.0),
        "swaps": moved_up(old["swaps"], swap),
        "declared": declared,
        "total_rate": xp.maximum(level, rate),
        "interest_reserve": interest_reserve,
        "free_reserve": going * (free - declared.sum(0)),
        "equity": equity,
        "persistency": persistency,
        "account": account,
        "reference": reference,
        "deflator": deflator,
        "factor": factor,
        "cash": cash,
        "carry": cash * (1 / price[0] - 1),
        "owners": old["owners"] + deflator * to_owners,
        "bonuses": old["bonuses"] + deflator * (bonuses + (1 - going) * free),
    }


def numpy_peer(inputs: Inputs, draws: np.ndarray) -> float:
    """The model's `figure`: all paths at once, one year at a time."""
    by_year, state = _by_year(np, inputs), _opening(np, inputs, draws.shape[-1])
    for at, z in enumerate(draws):
        state = _advance(np, inputs, state, {name: x[at] for name, x in by_year.items()}, z)
    return float(np.mean(state["owners"] + 0.01 * state["bonuses"]))


def _tile_sum(inputs: Inputs, draws: Any) -> Any:
    def step(state: Inputs, now: Any) -> tuple[Inputs, None]:
        return _advance(jnp, inputs, state, *now), None

    opening, series = _opening(jnp, inputs, draws.shape[-1]), (_by_year(jnp, inputs), draws)
    state, _ = jax.lax.scan(jax.checkpoint(step, prevent_cse=False), opening, series)
    return jnp.sum(state["owners"] + 0.01 * state["bonuses"])


def jax_peer(gradient: bool = False) -> Callable[[Inputs, np.ndarray], Any]:
    """One scan on tiles of paths, which computes each year again on the way back."""
    return over_tiles(jax.grad(_tile_sum) if gradient else _tile_sum, 250)
