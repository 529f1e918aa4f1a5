# From the balance sheet and the stresses to own funds, SCR and MCR. A model that extends this adds
# the parts of its best estimate, and its market and default stresses.

extends:
  - ../risk_free_curve/choice.yaml
  - assets.yaml
  - provisions.yaml
  - risk_margin.yaml
  - own_funds.yaml
  - stress_axes.yaml
  - underwriting_stresses.yaml
  - market.yaml
  - underwriting.yaml
  - basic_scr.yaml
  - operational.yaml
  - linear_mcr.yaml
  - allocation.yaml
  - correlations.yaml
  - law.yaml
  - return.yaml
  - case_titles.yaml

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

layout:
  limits: {solvency_ratio: 100%, mcr_ratio: 100%}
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
