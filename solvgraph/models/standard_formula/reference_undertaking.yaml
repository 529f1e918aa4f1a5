# The best estimate and the operational risk once more, for the undertaking that takes over the
# obligations (DR Article 38). It applies no VA, so its caller gives the basic curve as spot_with_va.
title: {en: Reference undertaking, de: Referenzunternehmen}

extends:
  - best_estimate.yaml
  - operational.yaml
  - ../cash_flows/projection.yaml
  - ../cash_flows/discounting.yaml
  - ../cash_flows/surplus.yaml

axes:
  term: [1]

inputs:
  spot_with_va: {axes: [term], unit: rate}
  original_option_term: {unit: years}
  equities: {unit: money}
  real_estate: {unit: money}
  bonds: {unit: money}
  bscr: {unit: money}
  operational_cap: {unit: share}
  unit_linked_expense_factor: {unit: share}
  growth_threshold: {unit: share}
  premium_factors: {axes: [business], unit: share}
  provision_factors: {axes: [business], unit: share}

nodes:
  option_term:
    formula: gross_duration if 0 < gross_duration <= last(term) else original_option_term
    note:
      en: Where the cash flows have no meaningful term, the one that is pinned for the company.
      de: >-
        Haben die Zahlungsströme keine sinnvolle Laufzeit, gilt die für das Unternehmen
        festgehaltene.
