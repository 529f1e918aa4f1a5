# The assumptions that are single numbers. The example's are those of lifelib's BasicTerm_M.

extends: tables.yaml

inputs:
  mortality_level:
    default: 100%
    unit: share
    min: 0
    label: {en: Mortality as a share of the table, de: Sterblichkeit als Anteil der Tafel}
    group: assumptions
  lapse_level:
    default: 100%
    unit: share
    min: 0
    label: {en: Lapses as a share of the table, de: Storno als Anteil der Tafel}
    group: assumptions
  acquisition_expense:
    default: 300
    example: true
    unit: money
    min: 0
    label: {en: Expense of a new policy, de: Abschlusskosten je Vertrag}
    group: assumptions
  maintenance_expense:
    default: 5
    example: true
    unit: money
    min: 0
    label: {en: Monthly expense of a policy, de: Verwaltungskosten je Vertrag und Monat}
    group: assumptions
  inflation:
    default: 1%
    example: true
    unit: rate
    min: -10%
    max: 50%
    label: {en: Inflation of expenses, de: Kosteninflation}
    group: assumptions
  commission_rate:
    default: 100%
    example: true
    unit: share
    min: 0
    label: {en: Commission on the first year's premiums, de: Provision auf die Beiträge des ersten Jahres}
    group: assumptions
  loading:
    default: 50%
    example: true
    unit: share
    min: 0
    label: {en: Loading on the net premium of new business, de: Zuschlag auf den Nettobeitrag des Neugeschäfts}
    group: pricing
  smallest_coin:
    default: 0.01
    example: true
    unit: money
    min: 0
    label: {en: Rounding of premiums, de: Rundung der Beiträge}
    note:
      en: A cent, in the unit of the other amounts. At 0 they are not rounded.
      de: Ein Cent, in der Einheit der übrigen Beträge. Bei 0 wird nicht gerundet.
    group: pricing

nodes:
  mortality_rates:
    formula: min(mortality_level * mortality.rate, 1)
    unit: share
    label: {en: Expected mortality, de: Erwartete Sterblichkeit}
    group: assumptions
  lapse_rates:
    formula: min(lapse_level * lapses.rate, 1)
    unit: share
    label: {en: Expected lapses, de: Erwartetes Storno}
    group: assumptions
