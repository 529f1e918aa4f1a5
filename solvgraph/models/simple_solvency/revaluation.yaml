# Bonds, guarantee and policyholder option at a given rate. Each balance sheet starts from this,
# and so does the interest charge.
inputs:
  rate:
    unit: rate
    symbol: r
    label: {en: Rate of this valuation, de: Zins dieser Bewertung}
    source: Section 2.2
    group: valuation
  technical_loss:
    unit: money
    symbol: SCRVT
    label: {en: Technical stress, de: Versicherungstechnischer Stress}
    source: Section 2.5
    group: valuation
  spread_shift:
    unit: rate
    symbol: ∆Spread
    label: {en: Extra spread of the bonds, de: Zusätzlicher Spread der Festverzinslichen}
    source: Appendix 2
    group: valuation
  hgb_reserve: {unit: money}
  guaranteed_cash_flow: {unit: money}
  bond_cash_flow: {unit: money}
  liability_runoff: {unit: share}
  asset_runoff: {unit: share}
  lapse_min: {unit: share}
  lapse_max: {unit: share}
  lowest_rate: {unit: rate}
  guaranteed_rate: {unit: rate}
  lapse_threshold: {unit: rate}
  lapse_smoothing: {unit: rate}

nodes:
  liability_duration:
    formula: 1 / (liability_runoff + rate)
    unit: years
    symbol: DVT(r)
    label: {en: Liability duration at this rate, de: Passivduration zu diesem Zins}
    source: Section 2.6
    group: valuation
  asset_duration:
    formula: 1 / (asset_runoff + spread_shift + rate)
    unit: years
    symbol: DFI(r)
    label: {en: Asset duration at this rate, de: Aktivduration zu diesem Zins}
    source: Section 2.6
    group: valuation
  revalued_bonds:
    formula: bond_cash_flow * asset_duration
    unit: money
    symbol: FI(r)
    label: {en: Bonds at this rate, de: Festverzinsliche zu diesem Zins}
    source: Section 2.5, Appendix 2
    group: valuation
  revalued_guarantee:
    formula: guaranteed_cash_flow * liability_duration
    unit: money
    symbol: Garantie(r)
    label: {en: Guarantee at this rate, de: Garantie zu diesem Zins}
    source: Section 2.5, Appendix 2
    group: valuation
  guarantee:
    formula: revalued_guarantee + technical_loss
    unit: money
    symbol: Garantie
    label: {en: Guarantee, de: Garantie}
    source: Section 2.5
    group: valuation
  liability_reserves:
    formula: hgb_reserve - guarantee
    unit: money
    symbol: PBWR
    label: {en: Hidden reserves in the liabilities, de: Passivische Bewertungsreserven}
    source: Section 2.5
    group: valuation
  lapse_incentive:
    formula: rate - guaranteed_rate - lapse_threshold
    unit: rate
    symbol: r−mrz−μVNO
    label: {en: Incentive to lapse, de: Stornoanreiz}
    source: Section 3.3
    group: valuation
  lapse_rate:
    formula: >-
      lapse_min + (lapse_max - lapse_min) * (normal_cdf(lapse_incentive / lapse_smoothing)
      if lapse_smoothing > 0 else lapse_incentive > 0)
    unit: share
    symbol: s
    label: {en: Lapse rate, de: Stornoquote}
    source: Section 3.3
    group: valuation
  policyholder_option:
    formula: lapse_rate * liability_reserves
    unit: money
    symbol: VNO
    label: {en: Policyholder option, de: Versicherungsnehmeroption}
    source: Section 3.3
    group: valuation

checks:
  durations_are_defined:
    formula: rate > lowest_rate
    guards: [liability_duration, asset_duration]
    message:
      en: >-
        The rate of this valuation is so far below zero that the run-off has no finite value. The
        model needs shorter durations or a smaller rate volatility
      de: >-
        Der Zins dieser Bewertung ist so negativ, dass der Bestand keinen endlichen Wert hat. Das
        Modell braucht kürzere Durationen oder eine kleinere Zinsvolatilität
