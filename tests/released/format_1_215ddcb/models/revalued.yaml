# The same insurer after a move of the market rate. Changing market_rate alone would describe
# another insurer, one with today's market values and durations at that rate. Here the cash flows
# stay, and bonds, hidden reserves and durations follow the rate. The input rate_shift gives the
# same figures. This file restates the inputs instead, and keeps both insurers side by side.
title: The insurer revalued at another rate
extends: simple_solvency

inputs:
  new_rate: {default: market_rate, unit: rate, label: {en: Market rate, de: Marktzins}}

nodes:
  new_asset_duration: {formula: 1 / (asset_runoff + new_rate), unit: years}
  bond_gain: {formula: bond_cash_flow * new_asset_duration - initial_bonds, unit: money}

use:
  revalued:
    model: simple_solvency
    inherit: true
    with:
      market_rate: new_rate
      asset_duration: new_asset_duration
      liability_duration: 1 / (liability_runoff + new_rate)
      assets: assets + bond_gain
      asset_reserves: asset_reserves + bond_gain
      equity_quota: initial_equities / (initial_investments + bond_gain)
      unit_linked_quota: unit_linked / (assets + bond_gain)
