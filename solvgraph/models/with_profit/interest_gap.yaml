# What a cohort's reserve lacks if it earns only the reference rate for fifteen years.
title: {en: Interest reserve of each cohort, de: Zinszusatzreserve je Klasse}

axes:
  year_ahead: {from: 1, to: 15, label: {en: Year ahead, de: Künftiges Jahr}}

inputs:
  guaranteed_rate: {unit: rate}
  reference_rate: {unit: rate}
  reserves_ahead: {unit: money}

nodes:
  discount:
    formula: exp(-year_ahead * log(1 + reference_rate))
    unit: number
    label: {en: Discount factor at the reference rate, de: Diskontfaktor zum Referenzzins}
  amount:
    formula: max(guaranteed_rate - reference_rate, 0) * sum(reserves_ahead * discount, year_ahead)
    unit: money
    label: {en: Interest reserve without extra lapses, de: Zinszusatzreserve ohne Zusatzstorno}
    source: DeckRV § 5(4)
