# The best estimate: premiums, present values, cash flows and the reserve.

extends: [timing.yaml, assumptions.yaml]

axes:
  year:
    from: 1
    to: max(ceil(largest(months_to_run) / 12), 1)
    label: {en: Year, de: Jahr}

use:
  base:
    model: projection.yaml
    label: {en: Projection, de: Projektion}
    axes: {month: month}
    inherit: true

nodes:
  priced_premium:
    formula: (1 + loading) * base.claims_value / base.annuity
    unit: money
    label: {en: Premium of new business, de: Beitrag des Neugeschäfts}
    group: pricing
  tariff_premium:
    formula: >-
      policies.sum_assured * lookup(premium_rates.rate, policies.entry_age, policies.term)
      if given(policies.months_in_force) else priced_premium
    unit: money
    label: {en: Premium by the tariff, de: Beitrag nach Tarif}
    group: pricing
  rounded_premium:
    formula: round(tariff_premium / smallest_coin) * smallest_coin if smallest_coin > 0 else tariff_premium
    unit: money
    label: {en: Rounded premium, de: Gerundeter Beitrag}
    group: pricing
  premium:
    formula: policies.premium if given(policies.premium) else rounded_premium
    unit: money
    symbol: P
    label: {en: Monthly premium in use, de: Verwendeter Monatsbeitrag}
    group: pricing
  commission_share:
    formula: commission_rate * (policy_year == 0)
    unit: share
    label: {en: Commission in the month, de: Provision im Monat}
    group: pricing

  premiums_value:
    formula: sum(policies.count * premium * base.annuity)
    unit: money
    label: {en: Value of the premiums, de: Beitragsbarwert}
    group: values
  claims_value:
    formula: sum(policies.count * base.claims_value)
    unit: money
    label: {en: Value of the claims, de: Leistungsbarwert}
    group: values
  expenses_value:
    formula: sum(policies.count * base.expenses_value)
    unit: money
    label: {en: Value of the expenses, de: Kostenbarwert}
    group: values
  commissions_value:
    formula: sum(policies.count * premium * base.commission_annuity)
    unit: money
    label: {en: Value of the commissions, de: Provisionsbarwert}
    group: values
  net_value:
    formula: sum(policies.count * base.value)
    unit: money
    label: {en: Net value, de: Nettowert}
    note:
      en: Premiums less claims, expenses and commissions. The best estimate is its negative.
      de: Beiträge abzüglich Leistungen, Kosten und Provisionen. Der beste Schätzwert ist sein Negatives.
    group: values

  policies_in_force:
    formula: sum(policies.count * base.in_force, policies)
    unit: number
    label: {en: Policies in force, de: Verträge im Bestand}
    group: cash_flows
  premiums:
    formula: sum(policies.count * premium * base.in_force, policies)
    unit: money
    label: {en: Premiums, de: Beiträge}
    group: cash_flows
  claims:
    formula: sum(policies.count * policies.sum_assured * base.deaths, policies)
    unit: money
    label: {en: Claims, de: Leistungen}
    group: cash_flows
  expenses:
    formula: sum(policies.count * base.expenses, policies)
    unit: money
    label: {en: Expenses, de: Kosten}
    group: cash_flows
  commissions:
    formula: sum(policies.count * commission_share * premium * base.in_force, policies)
    unit: money
    label: {en: Commissions, de: Provisionen}
    group: cash_flows
  net_cash_flow:
    formula: premiums - claims - expenses - commissions
    unit: money
    label: {en: Net cash flow, de: Nettozahlungsstrom}
    group: cash_flows
  reserve:
    formula: next(reserve * discount, 0) / discount - net_cash_flow
    unit: money
    symbol: V
    label: {en: Prospective reserve, de: Prospektive Rückstellung}
    note:
      en: At the start of the month, before its flows. It is negative where the future is profitable.
      de: Zu Monatsbeginn, vor den Zahlungen. Sie ist negativ, wo die Zukunft Gewinn bringt.
    group: cash_flows
  liability_cash_flows:
    formula: -sum(net_cash_flow * (floor(month / 12) + 1 == year), month)
    unit: money
    label: {en: Liability cash flows, de: Zahlungsströme der Verpflichtungen}
    note:
      en: What is paid out in each year, less the premiums.
      de: Die Auszahlungen jedes Jahres abzüglich der Beiträge.
    group: cash_flows
