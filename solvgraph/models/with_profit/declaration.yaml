# The total rate at which the bonuses of all cohorts add up to an amount. Each gets what it lacks to that rate.
# Sharing the amount among the cohorts up to some guaranteed rate gives a trial rate, and the lowest of these is right.
title: {en: Declaration of bonuses, de: Deklaration der Überschussanteile}

axes:
  cohort: [0]

inputs:
  amount: {unit: money}
  holdings: {unit: money}
  negligible: {unit: money}

nodes:
  takes_part:
    axes: [cohort, cohort]
    formula: other(cohort) <= cohort
    unit: number
    label: {en: Its guaranteed rate is no higher, de: Ihr Rechnungszins ist nicht höher}
  trial_rate:
    formula: >-
      (amount + matmul(takes_part, holdings * cohort) + negligible * largest(cohort, cohort))
      / (matmul(takes_part, holdings) + negligible)
    unit: rate
    label: {en: Total rate if no higher cohort takes part, de: Gesamtverzinsung ohne die höheren Klassen}
  total_rate:
    formula: smallest(trial_rate, cohort)
    unit: rate
    symbol: s
    label: {en: Declared total rate, de: Deklarierte Gesamtverzinsung}
    source: VAG § 138(2)
  bonuses:
    formula: holdings * max(total_rate - cohort, 0)
    unit: money
    symbol: d
    label: {en: Declared bonuses, de: Deklarierte Überschussanteile}
    source: VVG § 153(2)
