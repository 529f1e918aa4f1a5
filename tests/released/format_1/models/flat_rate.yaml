name: flat_rate_from_curve
title: The simple solvency model, with its flat rate read off the risk-free curve
extends: simple_solvency

use:
  curve: {model: risk_free_curve, group: market}

inputs:
  with_va:
    default: false
    label: {en: With the volatility adjustment, de: Mit Volatilitätsanpassung}
    group: market

nodes:
  market_rate: interpolate(liability_duration, term, curve.spot_with_va if with_va else curve.spot)
