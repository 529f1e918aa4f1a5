# A point of absorption moves the SCR by several percent. So a company may start from the figures that it reported.
# The gap between those and the model's own in the reported case is then added in every case.

axes:
  case: {from: 1, to: 1 + anchored, label: {en: "Case: present 1, reported 2", de: "Fall: aktuell 1, berichtet 2"}}

groups:
  anchoring: {en: Anchoring, de: Verankerung}

tables:
  reported_charges:
    label: {en: Reported charges, de: Berichtete Kapitalanforderungen}
    default: []
    key: [stress]
    group: anchoring
    columns:
      stress: {choices: stress, label: {en: Reported stress, de: Berichteter Stress}, group: anchoring}
      gross:
        optional: true
        unit: money
        min: 0
        label: {en: Reported gross charge, de: Berichtete Bruttoanforderung}
        group: anchoring
      net: {unit: money, min: 0, label: {en: Reported net charge, de: Berichtete Nettoanforderung}, group: anchoring}

inputs:
  anchored:
    default: false
    label: {en: Start from the reported figures, de: Von den berichteten Werten ausgehen}
    note:
      en: The case without market moves and trades is then projected too, which doubles the work.
      de: Dann wird auch der Fall ohne Marktbewegungen und Umschichtungen projiziert, was die Arbeit verdoppelt.
    group: anchoring
  reported_bonuses:
    default: last(projected_bonuses, case)
    unit: money
    min: 0
    label: {en: Reported future bonuses, de: Berichtete zukünftige Überschussbeteiligung}
    group: anchoring
  reported_options:
    default: last(projected_options, case)
    unit: money
    label: {en: Reported options and guarantees, de: Berichtete Optionen und Garantien}
    group: anchoring

use:
  reported_rules:
    model: ../with_profit/management.yaml
    label: {en: Rules behind the report, de: Regeln des Berichts}
    group: anchoring
  reported_case:
    model: reported_case.yaml
    axes:
      year: year
      investment: investment
      payment: payment
      single_name: single_name
      derivative: derivative
      counterparty: counterparty
      asset_class: asset_class
      maturity: maturity
      coupon: coupon
      liquid_year: liquid_year
      ladder: ladder
      probability_group: reported_probability_group
    inherit: true
    with:
      rate_shift: 0
      spread_shift: 0
      government_spread_shift: 0
      equity_shift: 0
      property_shift: 0
      currency_shift: 0
      downgrade: 0
      target_duration: reported_case.asset_duration
      target_equity_quota: reported_case.equity_quota
      maturities: maturities
      rates: rates
      instrument: instrument
      coupons_per_year: coupons_per_year
      credit_risk_adjustment: credit_risk_adjustment
      ufr: ufr
      volatility_adjustment: volatility_adjustment
      convergence_point: convergence_point
      smoothing_point: smoothing_point
      llfr_weights: llfr_weights
      convergence_speed: convergence_speed

nodes:
  model_bonuses:
    formula: first(projected_bonuses, case)
    unit: money
    label: {en: Future bonuses in the model, de: Zukünftige Überschussbeteiligung im Modell}
    group: anchoring
  bonus_gap:
    formula: reported_bonuses - last(projected_bonuses, case) if anchored else 0
    unit: money
    label: {en: Reported less modelled bonuses, de: Berichtete abzüglich modellierter Überschussbeteiligung}
    group: anchoring
  model_options:
    formula: first(projected_options, case)
    unit: money
    label: {en: Options and guarantees in the model, de: Optionen und Garantien im Modell}
    group: anchoring
  option_gap:
    formula: reported_options - last(projected_options, case) if anchored else 0
    unit: money
    label: {en: Reported less modelled options, de: Berichtete abzüglich modellierter Optionen}
    group: anchoring
  reported_charge:
    formula: >-
      (lookup(reported_charges.net, stress) if basis == "net" else lookup(reported_charges.gross, stress)
      if lookup(given(reported_charges.gross), stress) else last(projected_charges, case))
      if has_key(reported_charges, stress) else
      lookup(life_stresses, stress, life_stress) if has_key(life_stress, stress) else last(projected_charges, case)
    unit: money
    label: {en: Charge in the report, de: Kapitalanforderung im Bericht}
    note:
      en: From reported_charges, or else from life_stresses, or else the model's.
      de: Aus reported_charges, sonst aus life_stresses, sonst die des Modells.
    group: anchoring
  charge_gaps:
    axes: [stress, basis]
    formula: reported_charge - last(projected_charges, case) if anchored else 0
    unit: money
    label: {en: Reported less modelled charge, de: Berichtete abzüglich modellierter Anforderung}
    group: anchoring
  stress_charges:
    axes: [stress, basis]
    formula: max(first(projected_charges, case) + charge_gaps, 0)
    unit: money
    label: {en: Charge of each stress, de: Kapitalanforderung je Stress}
    source: DR Articles 83 and 206
    group: anchoring

checks:
  rules_are_those_reported:
    formula: >-
      not anchored or (reinvestment_term == reported_rules.reinvestment_term
      and realisation_share == reported_rules.realisation_share
      and write_down_threshold == reported_rules.write_down_threshold
      and target_share == reported_rules.target_share and emergency_share == reported_rules.emergency_share
      and payout_speed == reported_rules.payout_speed and lapse_slope == reported_rules.lapse_slope
      and lapse_threshold == reported_rules.lapse_threshold and lapse_cap == reported_rules.lapse_cap)
    guards: [bonus_gap, charge_gaps]
    warning: true
    message:
      en: >-
        A management rule differs from reported_rules, and counts as a change since the report. If the report
        rests on it, give it there too, as in reported_rules.target_share
      de: >-
        Eine Managementregel weicht von reported_rules ab und gilt als Änderung seit dem Bericht. Beruht der
        Bericht auf ihr, bitte auch dort angeben, etwa als reported_rules.target_share
