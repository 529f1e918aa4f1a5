# The additional interest reserve (Zinszusatzreserve).

extends: reference_rate.yaml

axes:
  year_ahead: {from: 1, to: 15, label: {en: Year ahead, de: Künftiges Jahr}}

use:
  opening_gap:
    model: interest_gap.yaml
    label: {en: Interest reserve at the start, de: Zinszusatzreserve zu Beginn}
    axes: {year_ahead: year_ahead}
    with:
      guaranteed_rate: cohort
      reference_rate: reference_rate
      reserves_ahead: at(reserves_before, year_ahead, year) if year_ahead <= horizon else 0
    group: interest_reserve
  gap:
    model: interest_gap.yaml
    label: {en: Interest reserve of each year, de: Zinszusatzreserve jedes Jahres}
    axes: {year_ahead: year_ahead}
    with:
      guaranteed_rate: cohort
      reference_rate: projected_reference_rate
      reserves_ahead: at(reserves_before, year + year_ahead, year) if year + year_ahead <= horizon else 0
    group: interest_reserve

nodes:
  interest_reserve:
    formula: sum(opening_gap.amount, cohort)
    unit: money
    symbol: ZZR
    label: {en: Interest reserve at the start, de: Zinszusatzreserve zu Beginn}
    source: DeckRV § 5(4)
    group: interest_reserve
  projected_interest_reserve:
    formula: sum(persistency * gap.amount, cohort)
    unit: money
    symbol: Z
    label: {en: Interest reserve, de: Zinszusatzreserve}
    source: DeckRV § 5(4)
    group: interest_reserve
  interest_reserve_before:
    formula: previous(projected_interest_reserve, interest_reserve)
    unit: money
    label: {en: Interest reserve of the year before, de: Zinszusatzreserve des Vorjahres}
    group: interest_reserve
