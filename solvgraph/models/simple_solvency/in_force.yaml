# The business in force, from the inputs to the solvency ratio and the embedded value.
title: {en: Business in force, de: Bestand}
extends:
  - insurer.yaml
  - market.yaml
  - commercial_sheet.yaml
  - runoff.yaml
  - risk_factors.yaml
  - capital.yaml
  - bridge.yaml
  - embedded_value.yaml

# Other parts write market_moves.rate_shift in full, so that a model which extends this one may
# give the short names a meaning of its own.
use:
  market_moves:
    model: shifts.yaml
    group: market_moves
    inherit: true
    expose: [rate_shift, equity_shift, spread_shift]
