# The base case and the stresses, each of which is projected anew.

axes:
  stress:
    labels: [
      base, interest_up, interest_down, equity_type_1, equity_type_2, equity_infrastructure,
      equity_infrastructure_corporate, property, spread, concentration, currency, default_type_1, default_type_2,
      mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass, catastrophe,
    ]
    label: {en: Stress, de: Stress}

layout:
  titles:
    base: {en: Base case, de: Basisfall}
    interest_up: {en: Rates up, de: Zinsanstieg}
    interest_down: {en: Rates down, de: Zinsrückgang}
