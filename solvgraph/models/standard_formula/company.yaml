# The paper's company: its best estimate and its stresses, on the chain to the SCR. standard_formula
# adds the paper's variants to this, and standard_formula_cash_flows a projection.

# The order is that of the inputs in a template.
extends:
  - ../risk_free_curve/choice.yaml
  - assets.yaml
  - best_estimate.yaml
  - risk_margin.yaml
  - own_funds.yaml
  - stresses.yaml
  - chain.yaml

nodes:
  unexplained_surplus:
    formula: >-
      taxable_reserves - (shareholder_surplus - options_and_guarantees - risk_margin + transitional)
    unit: money
    label: {en: Surplus that the projection does not explain, de: Von der Projektion nicht erklärter Überschuss}
    source: Figure 14
    note:
      en: Zero if the projected surplus is consistent with the market values.
      de: Null, wenn der projizierte Überschuss zu den Marktwerten passt.
    group: own_funds

outputs:
  - own_funds
  - eligible_own_funds
  - eligible_own_funds_mcr
  - scr
  - mcr
  - solvency_ratio
  - mcr_ratio
  - bscr
  - bscr_net
  - guarantee_value
  - option_value
  - proportional_allocation
  - covariance_allocation

layout:
  questions:
    seek: {target: {solvency_ratio: 0.9 * solvency_ratio}, vary: {other_liabilities: [other_liabilities, other_liabilities + own_funds / 2]}}
  headline: [eligible_own_funds, scr, solvency_ratio, eligible_own_funds_mcr, mcr, mcr_ratio]
  tables:
    - title: {en: Solvency II balance sheet, de: Solvabilitätsübersicht}
      sides:
        - title: {en: Assets, de: Aktiva}
          rows: [intangibles, real_estate, equities, bonds, reinsurance_recoverables, unit_linked, other_assets]
          total: total_assets
        - title: {en: Liabilities, de: Passiva}
          rows:
            - own_funds
            - expected_benefits
            - future_bonuses
            - options_and_guarantees
            - non_life_best_estimate
            - risk_margin
            - -transitional
            - unit_linked
            - other_liabilities
            - deferred_tax
          total: total_liabilities
    - title: {en: From the balance sheet to eligible own funds, de: Von der Bilanz zu den anrechnungsfähigen Eigenmitteln}
      rows: [own_funds, -foreseeable_dividends, subordinated_liabilities, ancillary_own_funds, -ineligible_own_funds]
      total: eligible_own_funds
      bridge: true
    - title: {en: From the modules to the SCR, de: Von den Modulen zum SCR}
      rows:
        - market_gross
        - default_gross
        - life_gross
        - health_gross
        - non_life_gross
        - -diversification
        - intangible_risk
        - -bonus_adjustment
        - operational_risk
        - -tax_adjustment
        - capital_add_on
      total: scr
      bridge: true
    - title: {en: Net of future bonuses, de: Nach zukünftiger Überschussbeteiligung}
      rows: [market_net, default_net, life_net, health_net, non_life_net, bscr_net]
  tornado: [solvency_ratio]
  steps: {position_correlation: 0}
