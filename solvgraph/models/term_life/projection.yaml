# The run-off of one policy of each row under one set of assumptions, and its present values.
# All flows of a month fall at its start. Of those who do not die in a month, some lapse.

extends: tables.yaml

# The caller has all these, under the same names.
inputs:
  mortality_rates: {unit: share}
  lapse_rates: {unit: share}
  acquisition_expense: {unit: money}
  maintenance_expense: {unit: money}
  inflation: {unit: rate}
  commission_share: {unit: share}
  premium: {unit: money}
  policy_month: {unit: number}
  running: {unit: number}
  attained_age: {unit: years}
  select_year: {unit: years}
  lapse_year: {unit: years}
  discount: {unit: number}

axes:
  month: {from: 0, to: 1}
time: month

nodes:
  monthly_mortality:
    formula: 1 - (1 - mortality_rates) ** (1 / 12)
    unit: share
    label: {en: Monthly mortality table, de: Monatliche Sterbetafel}
  monthly_lapses:
    formula: 1 - (1 - lapse_rates) ** (1 / 12)
    unit: share
    label: {en: Monthly lapse table, de: Monatliche Stornotafel}
  death_rate:
    formula: lookup(monthly_mortality, attained_age, select_year, mortality) if running else 0
    unit: share
    symbol: qₘ
    label: {en: Mortality rate of the month, de: Sterbewahrscheinlichkeit im Monat}
  lapse_rate:
    formula: lookup(monthly_lapses, lapse_year) if running else 0
    unit: share
    symbol: wₘ
    label: {en: Lapse rate of the month, de: Stornoquote im Monat}
  running_expense:
    formula: maintenance_expense * (1 + inflation) ** (month / 12)
    unit: money
    label: {en: Inflated expense of a policy, de: Verwaltungskosten mit Inflation}
  in_force:
    formula: (1 if policy_month == 0 else previous(survivors, 1)) if running else 0
    unit: share
    symbol: l
    label: {en: Share in force, de: Anteil im Bestand}
  deaths:
    formula: in_force * death_rate
    unit: share
    label: {en: Share that dies, de: Anteil der Todesfälle}
  survivors:
    formula: (in_force - deaths) * (1 - lapse_rate)
    unit: share
    label: {en: Share that stays, de: Verbleibender Anteil}
  expenses:
    formula: acquisition_expense * (policy_month == 0) + running_expense * in_force
    unit: money
    label: {en: Expenses of a policy, de: Kosten eines Vertrags}
  annuity:
    formula: sum(in_force * discount, month)
    unit: number
    symbol: ä
    label: {en: Value of a monthly premium of one, de: Barwert eines Monatsbeitrags von eins}
  commission_annuity:
    formula: sum(commission_share * in_force * discount, month)
    unit: number
    label: {en: Value of its commission, de: Barwert seiner Provision}
  claims_value:
    formula: policies.sum_assured * sum(deaths * discount, month)
    unit: money
    label: {en: Value of a policy's claims, de: Leistungsbarwert eines Vertrags}
  expenses_value:
    formula: sum(expenses * discount, month)
    unit: money
    label: {en: Value of a policy's expenses, de: Kostenbarwert eines Vertrags}
  value:
    formula: premium * (annuity - commission_annuity) - claims_value - expenses_value
    unit: money
    label: {en: Net value of a policy, de: Nettowert eines Vertrags}
