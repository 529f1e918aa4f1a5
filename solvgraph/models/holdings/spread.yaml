# What each bond or loan loses if spreads widen.

nodes:
  spread_duration:
    formula: >-
      max(positions.duration if given(positions.duration) else modified_duration, shortest_duration) if
      is_bond_or_loan or is_bought_leg else 0
    unit: years
    symbol: dur
    label: {en: Spread duration, de: Spreadduration}
    source: DR Article 176(2)
    note:
      en: To the legal maturity, since an issuer whose spread widens does not call (EIOPA's market risk Guideline 2).
      de: >-
        Bis zur rechtlichen Fälligkeit, denn bei steigendem Spread kündigt ein Emittent nicht (EIOPA-Leitlinie 2
        zum Marktrisiko).
    group: spread
  is_good_covered:
    formula: positions.kind == "covered" and credit_step <= last(covered_step)
    unit: number
    label: {en: Is a covered bond of step 0 or 1, de: Ist ein Pfandbrief der Stufe 0 oder 1}
    source: DR Articles 180(1) and 187(1)
    group: spread
  infrastructure_grade:
    formula: credit_step if has_step else last(infrastructure_step)
    unit: number
    label: {en: Step in the tables for infrastructure, de: Stufe in den Tabellen für Infrastruktur}
    source: DR Article 180(13) and (16)
    group: spread
  is_investment_grade:
    formula: infrastructure_grade <= last(infrastructure_step)
    unit: number
    label: {en: May use the tables for infrastructure, de: Darf die Tabellen für Infrastruktur nutzen}
    source: DR Article 180(12) and (15)
    group: spread
  table_kind:
    formula: positions.kind if is_bond_or_loan else "corporate"
    label: {en: Kind whose table applies, de: "Anlageart, deren Tabelle gilt"}
    group: spread
  table_step:
    formula: >-
      infrastructure_grade if is_investment_grade and one_of(positions.kind, "infrastructure_debt",
      "infrastructure_corporate_debt") else credit_step
    unit: number
    label: {en: Step in that table, de: Stufe in dieser Tabelle}
    group: spread
  spread_coefficients:
    formula: at(at(spreads_by_kind, table_kind, debt_kind), table_step, grade)
    unit: share
    label: {en: Its row of the legal tables, de: Ihre Zeile der gesetzlichen Tabellen}
    source: DR Articles 176 and 180
    group: spread
  is_in_band:
    formula: band_start < spread_duration <= band_end
    unit: number
    label: {en: Lies in the band of durations, de: Liegt im Durationsband}
    group: spread
  band_factors:
    formula: spread_coefficients["a"] + spread_coefficients["b"] * (spread_duration - band_start)
    unit: share
    label: {en: Factor by each band's formula, de: Faktor nach der Formel jedes Bands}
    source: DR Article 176(3)
    group: spread
  unsecured_factor:
    formula: min(sum(is_in_band * band_factors, duration_band), 1)
    unit: share
    label: {en: Spread factor without collateral, de: Spreadfaktor ohne Sicherheit}
    source: DR Articles 176 and 180(2)
    group: spread
  is_secured:
    formula: >-
      given(positions.collateral) and has_price and not has_step
      and one_of(positions.kind, "corporate", "promissory_note", "loan", "deposit")
    unit: number
    label: {en: Is unrated and secured, de: Ist ohne Rating und besichert}
    source: DR Article 176(5)
    group: spread
  spread_factor:
    formula: >-
      (unsecured_factor + clip(1 - moved_collateral / credit_value, 0, unsecured_factor)) / 2 if is_secured else
      unsecured_factor
    unit: share
    symbol: stress
    label: {en: Spread factor, de: Spreadfaktor}
    source: DR Article 176(5)
    group: spread
  spread_loss:
    formula: >-
      holding * positions.own_spread * (hedge_share if positions.own_spread < 0 else 1) if
      given(positions.own_spread) else holding * credit_value * spread_factor
    unit: money
    label: {en: Spread loss, de: Spreadverlust}
    source: DR Article 176(1)
    group: spread
