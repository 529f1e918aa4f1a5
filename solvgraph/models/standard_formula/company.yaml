# One company's balance sheet and requirements. standard_formula adds the paper's variants to this,
# and standard_formula_cash_flows a projection.

extends:
  - ../risk_free_curve/choice.yaml
  - assets.yaml
  - best_estimate.yaml
  - risk_margin.yaml
  - own_funds.yaml
  - stresses.yaml
  - market.yaml
  - underwriting.yaml
  - basic_scr.yaml
  - operational.yaml
  - linear_mcr.yaml
  - allocation.yaml
  - correlations.yaml
  - law.yaml
  - return.yaml

use:
  base:
    model: requirements.yaml
    label: {en: As filed, de: Gewählt}
    inherit: true
    expose: [
      no_credit_below, full_credit_above, capital_add_on, absolute_mcr_floor, loss_before_tax,
      tax_adjustment, scr, solvency_ratio, mcr_floor, mcr_cap, mcr, mcr_ratio,
      foreseeable_dividends, restricted_tier_1, subordinated_tier_2, subordinated_tier_3,
      ancillary_tier_2, ancillary_tier_3, subordinated_liabilities, ancillary_own_funds, net_tax_asset,
      available, available_mcr, eligible, eligible_mcr, ineligible_own_funds, eligible_own_funds,
      eligible_own_funds_mcr, excess_coverage,
    ]
    group: scr

groups:
  statutory: {en: Statutory balance sheet, de: HGB-Bilanz}
  assets: {en: Assets at market value, de: Vermögenswerte zum Marktwert}
  best_estimate: {en: Expected benefits and bonuses, de: Erwartete Leistungen und Überschüsse}
  guarantees: {en: Guarantees and options, de: Garantien und Optionen}
  risk_margin: {en: Risk margin, de: Risikomarge}
  own_funds: {en: Own funds, de: Eigenmittel}
  tiers: {en: Tiers of own funds, de: Eigenmittelklassen}
  market: {en: Market risk, de: Marktrisiko}
  default: {en: Default risk, de: Ausfallrisiko}
  underwriting: {en: Underwriting risks, de: Versicherungstechnische Risiken}
  bscr: {en: Basic SCR, de: Basissolvenzkapital}
  operational: {en: Operational risk, de: Operationelles Risiko}
  scr: {en: SCR and MCR, de: SCR und MCR}
  mcr: {en: Linear MCR, de: Linearer MCR}
  allocation: {en: Capital allocation, de: Kapitalallokation}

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
  headline: [eligible_own_funds, scr, solvency_ratio, eligible_own_funds_mcr, mcr, mcr_ratio]
  limits: {solvency_ratio: 100%, mcr_ratio: 100%}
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
  # A correlation matrix times 0.9 is none.
  steps:
    module_correlation: 0
    market_correlation_up: 0
    market_correlation_down: 0
    equity_correlation: 0
    default_correlation: 0
    life_correlation: 0
    health_correlation: 0
    health_slt_correlation: 0
    non_life_correlation: 0
    position_correlation: 0
  titles:
    gross: {en: Gross, de: Brutto}
    net: {en: Net, de: Netto}
