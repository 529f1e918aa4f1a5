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
  statutory: {en: Statutory balance sheet, de: HGB-Bilanz, figure: book_equity, within: own_funds}
  assets: {en: Assets at market value, de: Vermögenswerte zum Marktwert, figure: assets_before_reinsurance}
  provisions: {en: Best estimate, de: Bester Schätzwert, figure: life_best_estimate}
  best_estimate:
    en: Expected benefits and bonuses
    de: Erwartete Leistungen und Überschüsse
    figure: [expected_benefits, valued_bonuses]
    within: provisions
  guarantees: {en: Guarantees and options, de: Garantien und Optionen, figure: options_and_guarantees, within: provisions}
  risk_margin: {en: Risk margin, de: Risikomarge, figure: risk_margin}
  own_funds: {en: Own funds, de: Eigenmittel, figure: own_funds}
  market: {en: Market risk, de: Marktrisiko, figure: [market_gross, market.gross_charges]}
  default: {en: Default risk, de: Ausfallrisiko, figure: [default_gross, default.gross_charges]}
  life:
    en: Life risk
    de: VT Risiko Leben
    figure: [life_gross, life.gross_charges]
    holds: [life_stresses, life_correlation, life_lapse, life, life_gross, life_net]
  underwriting: {en: Underwriting risks, de: Versicherungstechnische Risiken}
  other_underwriting:
    en: Health and non-life risk
    de: VT Risiko Kranken und Nichtleben
    figure: [health_gross, health.gross_charges, non_life_gross, non_life.gross_charges]
    holds: [
      health_stresses, health_correlation, health_slt_correlation, health_lapse, health_slt, health, health_gross,
      health_net, non_life_stresses, non_life_correlation, non_life, non_life_gross, non_life_net,
    ]
  bscr: {en: Basic SCR, de: Basissolvenzkapital, figure: bscr}
  operational: {en: Operational risk, de: Operationelles Risiko, figure: operational_risk}
  scr:
    en: Solvency capital requirement
    de: Solvenzkapitalanforderung
    figure: [scr, bonus_adjustment, tax_adjustment]
    holds: [base]
  mcr:
    en: Minimum capital requirement
    de: Mindestkapitalanforderung
    figure: mcr
    holds: [mcr_floor_share, mcr_cap_share, absolute_mcr_floor, mcr_floor, mcr_cap, mcr]
  tiers:
    en: Eligible own funds
    de: Anrechnungsfähige Eigenmittel
    figure: [eligible_own_funds, eligible_own_funds_mcr]
    holds: [
      foreseeable_dividends, restricted_tier_1, subordinated_tier_2, subordinated_tier_3, ancillary_tier_2,
      ancillary_tier_3, subordinated_liabilities, ancillary_own_funds, net_tax_asset, base.basic_own_funds,
      base.ancillary_by_tier, available, available_mcr, available_own_funds, available_own_funds_mcr,
      base.restricted_limit, base.lower_tiers_limit, base.tier_3_limit, base.tier_2_limit_mcr,
      base.restricted_per_unrestricted, base.eligible_restricted, base.eligible_tier_2, base.eligible_tier_3,
      base.eligible_restricted_mcr, base.eligible_tier_2_mcr, eligible, eligible_mcr, ineligible_own_funds,
      eligible_own_funds, eligible_own_funds_mcr,
    ]
  ratios: {en: Solvency ratios, de: Bedeckungsquoten, holds: [solvency_ratio, mcr_ratio, excess_coverage]}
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
