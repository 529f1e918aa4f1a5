# The positions and the liabilities' cash flows in the standard formula's balance sheet and risk margin.

inputs:
  future_bonuses:
    default: 640000
    example: true
    unit: money
    min: 0
    symbol: ZÜB
    label: {en: Future discretionary bonuses, de: Zukünftige Überschussbeteiligung}
    source: DR Article 24
    group: best_estimate
  guarantee_value:
    default: 70000
    example: true
    unit: money
    min: 0
    label: {en: Value of the interest guarantee, de: Wert der Zinsgarantien}
    source: DR Article 32
    note: &beyond_the_cash_flows
      en: As far as the cash flows do not hold it.
      de: Soweit er nicht in den Zahlungsströmen enthalten ist.
    group: guarantees
  option_value:
    default: 35000
    example: true
    unit: money
    min: 0
    label: {en: Value of the options, de: Wert der Optionen}
    source: DR Article 32
    note: *beyond_the_cash_flows
    group: guarantees
  going_concern_reserve:
    default: 0
    unit: money
    min: 0
    symbol: GCR
    label: {en: Going-concern reserve, de: Going-Concern-Reserve}
    group: best_estimate
  net_duration:
    default: sum(run_off_flows.discounted * year) / run_off_flows.value
    example: false
    note:
      en: The years for which the capital is held. By default the mean term of the cash flows' sizes.
      de: Die Jahre, für die das Kapital gehalten wird. Vorgabe ist die mittlere Laufzeit der Zahlungsbeträge.

use:
  # The risk margin rests on the basic curve alone (DR Article 37).
  run_off_flows:
    model: present_value.yaml
    label: {en: Sizes of the cash flows, de: Beträge der Zahlungsströme}
    axes: {year: year, term: term}
    with: {cash_flows: abs(liability_cash_flows), spot: spot, is_mid_year: 0}
    group: risk_margin

nodes:
  real_estate: property_value
  equities: equity_value
  bonds: debt_value
  settlement:
    formula: sum(class_values_before) - portfolio_value - trading_costs
    unit: money
    label: {en: Proceeds of the trades, de: Erlös der Umschichtungen}
    note:
      en: A purchase is paid for, so only its costs change the own funds.
      de: Ein Kauf wird bezahlt, daher ändern nur seine Kosten die Eigenmittel.
    group: assets
  remaining_assets:
    formula: receivables + overdue_receivables + other_assets + settlement
    unit: money
    label: {en: Receivables and other assets, de: Forderungen und sonstige Aktiva}
    group: assets
  assets_before_reinsurance: intangibles + real_estate + equities + bonds + other_value + unit_linked + remaining_assets
  expected_benefits:
    formula: best_estimate
    unit: money
    label: {en: Expected benefits less premiums, de: Erwartete Leistungen abzüglich Prämien}
    group: best_estimate
  risk_margin_discount: 1 / (1 + first(spot))
  run_off:
    formula: 1 - previous(cumulative_sum(run_off_flows.discounted), 0) / run_off_flows.value
    note:
      en: The capital runs off with the cash flows that are still to come.
      de: Das Kapital wickelt sich mit den noch ausstehenden Zahlungen ab.

checks:
  run_off_has_every_year:
    formula: year == previous(year, 0) + 1
    guards: [run_off]
    bad_input: true
    message:
      en: The risk margin of 2027 needs a cash flow for each year from 1 on. Give 0 for a year without one
      de: Die Risikomarge ab 2027 braucht für jedes Jahr ab 1 eine Zahlung. Für ein Jahr ohne Zahlung bitte 0 angeben
