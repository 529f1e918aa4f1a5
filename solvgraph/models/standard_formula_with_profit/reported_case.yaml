# The company as it reported: the same positions, without any market move or trade.
title: {en: The reported case, de: Der berichtete Fall}
extends: [holdings, fund.yaml]

inputs:
  book_bonds: {unit: money}
  book_equities: {unit: money}
  book_real_estate: {unit: money}

nodes:
  trades: 0
  trading_cost_rates: 0
  holding: share_held
  # No target moves these two here.
  equity_quota: equity_value / portfolio_value
  asset_duration: sum(holding * rate_sensitivity) / debt_value
