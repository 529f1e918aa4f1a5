# Steps 1 and 2: the average spread of the portfolio, and the part of it that pays for risk.

axes:
  rate_kind:
    labels: [risk_free, market, risk_corrected]
    label: {en: Kind of rate, de: Zinsart}

nodes:
  spread_floor:
    formula: >-
      (floor_shares["eea_government"] if is_eea_government else floor_shares["other"])
      * long_term_spreads
    unit: rate
    label: {en: Floor of the fundamental spread, de: Untergrenze des fundamentalen Spreads}
    source: Step 2; DIR Article 77c(2)
    group: fundamental
  fundamental_spread:
    formula: max(default_spreads + downgrade_spreads, spread_floor)
    unit: rate
    symbol: FS
    label: {en: Fundamental spread, de: Fundamentaler Spread}
    source: Step 2; DIR Article 77c(2)
    group: fundamental

  class_factors:
    formula: correction_factors["eea_government"] if is_eea_government else correction_factors["other"]
    unit: share
    label: {en: Factors of each class, de: Faktoren je Klasse}
    group: correction_2027
  tier_width:
    formula: max(long_term_spreads, 0)
    unit: rate
    symbol: L
    label: {en: Width of a tier, de: Breite einer Stufe}
    group: correction_2027
  tiered_correction:
    formula: >-
      class_factors["first"] * clip(spreads, 0, tier_width)
      + class_factors["second"] * clip(spreads - tier_width, 0, tier_width)
      + class_factors["third"] * max(spreads - 2 * tier_width, 0)
    unit: rate
    label: {en: Risk correction before its cap, de: Risikokorrektur vor Kappung}
    source: DR Article 51, as amended
    group: correction_2027
  capped_correction:
    formula: min(tiered_correction, class_factors["cap"] * tier_width)
    unit: rate
    label: {en: Risk correction from 2027, de: Risikokorrektur ab 2027}
    source: DR Article 51, as amended
    group: correction_2027
  class_correction:
    formula: fundamental_spread if rules == 2016 else capped_correction
    unit: rate
    label: {en: Risk correction of each class, de: Risikokorrektur je Klasse}
    source: DR Article 51
    group: averages

  class_rates:
    axes: [rate_kind, asset_class]
    formula:
      risk_free: risk_free_rates
      market: risk_free_rates + spreads
      risk_corrected: risk_free_rates + spreads - class_correction
    unit: rate
    label: {en: Rates of each class, de: Zinssätze je Klasse}
    group: averages
  # The talk does not say how it averages. Here each class is a zero bond due at its duration, and a
  # segment's average is their internal effective rate, the measure that EIOPA reports.
  revalued_holdings:
    formula: sum(holdings * ((1 + class_rates) / (1 + average_rates)) ** durations, asset_class)
    unit: money
    label: {en: Holdings discounted at the average rate, de: Bestände zum Durchschnittszins diskontiert}
    group: averages
  average_rates:
    axes: [segment, rate_kind]
    root: revalued_holdings / segment_values - 1 if segment_values > 0 else average_rates
    between: [-0.8, 1.1]
    unit: rate
    symbol: IER
    label: {en: Internal effective rates, de: Interne Effektivzinsen}
    source: Step 1
    note:
      en: Zero for an empty segment, which has no weight.
      de: Null für ein leeres Segment, das kein Gewicht hat.
    group: averages

  spread:
    formula: sum(weights * max(average_rates["market"] - average_rates["risk_free"], 0))
    unit: rate
    symbol: S
    label: {en: Average spread, de: Mittlerer Spread}
    source: Step 1; DR Article 50
    group: spread
  risk_correction:
    formula: sum(weights * max(average_rates["market"] - average_rates["risk_corrected"], 0))
    unit: rate
    symbol: RC
    label: {en: Part of the spread that pays for risk, de: Risikobehafteter Teil des Spreads}
    source: Step 2; DR Article 51
    group: spread
  risk_corrected_spread:
    formula: spread - risk_correction
    unit: rate
    symbol: RCS
    label: {en: Risk-corrected spread, de: Risikokorrigierter Spread}
    source: Step 2; DIR Article 77d(3)
    group: spread

layout:
  titles:
    risk_free: {en: Risk-free, de: Risikofrei}
    market: {en: Market, de: Markt}
    risk_corrected: {en: Risk-corrected, de: Risikoberichtigt}
