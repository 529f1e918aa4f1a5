name: standard_formula
title:
  en: The Solvency II standard formula for a life insurer
  de: Die Solvency-II-Standardformel für einen Lebensversicherer
source:
  en: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016). The defaults are that company's, in
    thousands of euro.
  de: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016). Die Vorgaben sind die jenes Unternehmens,
    in Tausend Euro.
extends:
  - standard_formula/company.yaml
  - standard_formula/variants.yaml

# The other variants rest on inputs of their own, so they are shown only when asked for.
optional_outputs: [without_transitional.solvency_ratio]

layout:
  compare: [base, without_transitional, without_va, without_measures, partial_model]
  # Market moves need new stress results, which are inputs here.
  cases:
    Without the VA: &without_va
      bscr: bscr_without_va
      bonus_adjustment: bonus_adjustment_without_va
      operational_risk: operational_risk_without_va
      linear_mcr: linear_mcr_without_va
      own_funds: without_va.own_funds
      deferred_tax: without_va.deferred_tax
    Without the transitional: {transitional: 0}
    Without VA and transitional:
      <<: *without_va
      own_funds: own_funds_without_measures
      deferred_tax: deferred_tax_without_measures
    Rules of 2027: {rules: 2027}
  order_of_change:
    Rules and parameters: [
      rules, tax_rate, cost_of_capital, absolute_mcr_floor, no_credit_below, full_credit_above, module_correlation,
      market_correlation_up, market_correlation_down, market_correlation_down_2027, equity_correlation,
      default_correlation, life_correlation, health_correlation, health_slt_correlation, non_life_correlation,
    ]
    Investments:
      inputs: [book_intangibles, book_real_estate, book_equities, book_bonds, book_other_assets]
      groups: [assets, market, default]
    Liabilities:
      inputs: [unit_linked, other_liabilities]
      groups: [statutory, best_estimate, guarantees, risk_margin, underwriting, operational, mcr, variants]
    Capital:
      inputs: [transitional, transitional_share, capital_add_on]
      groups: [tiers]
