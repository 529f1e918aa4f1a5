# Bonds and guarantees run off geometrically. The paper's formulas need κ mostly as 1 - exp(-κ),
# the share that runs off in a year, so that is the figure kept here.
nodes:
  liability_runoff:
    formula: 1 / liability_duration - market_rate
    unit: share
    symbol: 1−exp(−κVT)
    label: {en: Yearly run-off of the liabilities, de: Jährlicher Abbau der Passiva}
    source: Section 2.6
    group: runoff
  asset_runoff:
    formula: 1 / asset_duration - market_rate
    unit: share
    symbol: 1−exp(−κFI)
    label: {en: Yearly run-off of the bonds, de: Jährlicher Abbau der Festverzinslichen}
    source: Section 2.6
    group: runoff
  runoff_rate:
    formula: -log(1 - liability_runoff)
    unit: rate
    symbol: κVT
    label: {en: Run-off rate of the liabilities, de: Bestandsabbaurate}
    source: Section 2.6
    group: runoff
  residual_term:
    formula: 1 / asset_runoff
    unit: years
    symbol: rlz
    label: {en: Residual term, de: Restlaufzeit}
    source: Section 2.4, Appendix 2
    group: runoff
    note:
      en: The text takes the run-off of the liabilities, but Table 3 needs that of the assets.
      de: Der Text nimmt die Abwicklung der Passiva, Tabelle 3 braucht aber die der Aktiva.
  lowest_rate:
    formula: -min(liability_runoff, asset_runoff + market_moves.spread_shift)
    unit: rate
    symbol: rmin
    label: {en: Lower bound on the rate, de: Untergrenze des Zinses}
    source: Section 2.2
    group: runoff
  guaranteed_cash_flow:
    formula: hgb_reserve * (liability_runoff + guaranteed_rate - technical_margin)
    unit: money
    symbol: CF₁
    label: {en: First guaranteed cash flow, de: Erster garantierter Cashflow}
    source: Appendix 2
    group: runoff
    note:
      en: Times the duration at any rate, this is the guarantee at that rate.
      de: Multipliziert mit der Duration zu einem Zins ergibt das die Garantie zu diesem Zins.
  bond_cash_flow:
    formula: initial_bonds / asset_duration
    unit: money
    symbol: CF₁(FI)
    label: {en: First cash flow of the bonds, de: Erster Cashflow der Festverzinslichen}
    source: Appendix 2
    group: runoff
  yearly_cost_factor:
    formula: log(1 + ufr)
    unit: rate
    symbol: ln(1+ufr)
    label: {en: Yearly share of a present value, de: Jährlicher Anteil eines Barwerts}
    source: Section 4.3
    group: runoff
    note:
      en: It spreads a cost over the buffer put's endless horizon.
      de: Verteilt Kosten über den endlosen Horizont des Pufferputs.
