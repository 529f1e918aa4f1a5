"""Recursions with `next`, against closed forms."""

import numpy as np
import pytest

import solvgraph


def test_a_reserve_keeps_its_digits_where_the_cash_flows_have_died_away(build):
    model = build("""
        time: t
        axes: {t: {from: 0, to: 100}}
        inputs: {rate: 4%}
        nodes:
          flow: 1e6 * 0.7 ** t
          reserve: flow + next(reserve, 0) / (1 + rate)
          ratio: reserve / flow
          today: first(reserve)
    """)
    factor, left = 0.7 / 1.04, 101 - np.arange(101)
    assert model.run()["ratio"] == pytest.approx((1 - factor**left) / (1 - factor), rel=1e-13)
    slope = -sum(t * 1e6 * factor**t / 1.04 for t in range(101))
    assert model.gradient("today")["rate"] == pytest.approx(slope, rel=1e-12)


def test_a_root_may_enclose_a_forward_and_a_backward_recursion(build):
    model = build("""
        time: year
        axes: {year: {to: 8}}
        nodes:
          alive: previous(alive * (0.9 - premium / 100), 1)
          next: alive * (7 - premium) + next(next, 0) / 1.02
          premium: {root: first(next), between: [0, 20]}
    """)
    assert model.run()["premium"] == pytest.approx(7)


def test_a_failure_is_named_in_the_period_where_it_begins(build):
    model = build("{time: t, axes: {t: {to: 6}}, nodes: {x: 'sqrt(next(x, 0) + 10 * (t - 4.5))'}}")
    with pytest.raises(solvgraph.SolvgraphError, match=r"x\[4\]"):
        model.run()


def test_both_periods_have_the_same_unit(build):
    with pytest.raises(solvgraph.ModelError, match="unit clash"):
        build("""
            time: t
            axes: {t: {to: 3}}
            inputs: {flow: {default: 1, unit: money}, term: {default: 2, unit: years}}
            nodes: {x: 'next(flow * t, term)'}
        """)
