# Where each policy stands in each month. Month 0 begins on the valuation date.

extends: tables.yaml

axes:
  month:
    from: 0
    to: max(ceil(largest(months_to_run)), 1)
    label: {en: Month, de: Monat}
time: month

nodes:
  months_so_far:
    formula: policies.months_in_force if given(policies.months_in_force) else 0
    unit: number
    label: {en: Months since entry at the start, de: Monate seit Beginn am Stichtag}
    group: timing
  months_to_run:
    formula: 12 * policies.term - months_so_far
    unit: number
    label: {en: Months until the policy ends, de: Monate bis zum Ablauf}
    group: timing
  policy_month:
    formula: months_so_far + month
    unit: number
    symbol: m
    label: {en: Months since entry, de: Monate seit Beginn}
    group: timing
  policy_year:
    formula: floor(policy_month / 12)
    unit: years
    symbol: d
    label: {en: Full years since entry, de: Volle Jahre seit Beginn}
    group: timing
  running:
    formula: policy_month >= 0 and month < months_to_run
    unit: number
    label: {en: The policy runs, de: Der Vertrag läuft}
    group: timing
  attained_age:
    formula: policies.entry_age + policy_year
    unit: years
    symbol: x
    label: {en: Attained age, de: Erreichtes Alter}
    group: timing
  select_year:
    formula: min(policy_year, largest(mortality.policy_year))
    unit: years
    label: {en: Year of the mortality table, de: Jahr der Sterbetafel}
    group: timing
  lapse_year:
    formula: min(policy_year, largest(lapses.policy_year))
    unit: years
    label: {en: Year of the lapse table, de: Jahr der Stornotafel}
    group: timing
  discount:
    formula: (1 + lookup(curve.spot, floor(month / 12))) ** (-month / 12)
    unit: number
    symbol: v
    label: {en: Discount factor, de: Abzinsungsfaktor}
    group: timing

checks:
  whole_months:
    formula: months_so_far == floor(months_so_far) and months_to_run == floor(months_to_run)
    bad_input: true
    message:
      en: The months in force and the term must be whole months
      de: Abgelaufene Monate und Laufzeit müssen ganze Monate sein
  not_expired:
    formula: months_to_run >= 0
    warning: true
    message:
      en: A policy has ended before the valuation date, and adds nothing
      de: Ein Vertrag ist vor dem Stichtag abgelaufen und trägt nichts bei
