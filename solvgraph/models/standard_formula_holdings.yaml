name: standard_formula_holdings
title:
  en: The standard formula, from a table of positions to the solvency ratio
  de: Die Standardformel, von der Bestandsliste zur Solvenzquote
source:
  en: >-
    holdings and standard_formula. The defaults are a made-up life insurer, in thousands of euro, on the
    curves of 31 December 2025.
  de: >-
    holdings und standard_formula. Die Vorgaben sind ein erfundener Lebensversicherer, in Tausend Euro,
    auf den Zinskurven zum 31. Dezember 2025.
extends:
  - standard_formula/chain.yaml
  - holdings/portfolio.yaml
  - holdings/marginal.yaml
  - holdings/balance_sheet.yaml
  - holdings/net_stresses.yaml
  - holdings/bonuses.yaml

groups:
  provisions: {holds: [quoted_liabilities, net_rate_gain, do_rates_rise, move_gains, bonus_move, absorbed_shares]}

# The made-up insurer's figures for the standard formula's inputs.
inputs:
  book_real_estate: 240000
  book_equities: 340000
  book_bonds: 4720000
  book_other_assets: 215000
  book_terminal_bonuses: 95000
  book_free_bonus_reserve: 165000
  book_accumulated_bonuses: 190000
  book_provisions: 4760000
  book_other_liabilities: 175000
  other_assets: 45000
  unit_linked: 420000
  ceded_value: 0
  surplus_fund: 210000
  transitional_share: {default: 0%, example: false}
  other_liabilities: 190000
  life_stresses:
    default:
      mortality:   {gross:  18000, net:  5000}
      longevity:   {gross:  95000, net: 32000}
      disability:  {gross:  40000, net: 11000}
      expense:     {gross:  70000, net: 26000}
      revision: 0
      lapse_up:    {gross:  55000, net: 18000}
      lapse_down:  {gross:  30000, net:  9000}
      lapse_mass:  {gross: 150000, net: 58000}
      catastrophe: {gross:  14000, net:  4000}
  earned_premiums: {default: {life: 330000, non_life: 0}}
  capital_at_risk: 9500000

nodes:
  split_capital:
    formula: scr
    unit: money
    label: {en: Capital that is split, de: Aufgeteilter Kapitalbedarf}
    group: marginal

outputs: [own_funds, scr, mcr, solvency_ratio, mcr_ratio, bscr, bscr_net, best_estimate, net_trades, turnover]
optional_outputs: [asset_duration, liability_duration, book.realised_gains]

layout:
  questions:
    optimize:
      maximize: expected_return
      vary: {trades: [-class_values, class_values]}
      subject_to: [net_trades == 0, turnover <= portfolio_value / 10, solvency_ratio >= solvency_ratio]
    frontier:
      maximize: expected_return
      vary: {trades: [-class_values, class_values]}
      subject_to: [net_trades == 0, turnover <= portfolio_value / 10]
      constraint: solvency_ratio >=
      levels: [0.9 * solvency_ratio, 1.05 * solvency_ratio]
    seek: {target: {solvency_ratio: 0.95 * solvency_ratio}, vary: {spread_shift: [0, 5%]}}
  headline: [eligible_own_funds, scr, solvency_ratio, eligible_own_funds_mcr, mcr, mcr_ratio]
  tables:
    - title: {en: Solvency II balance sheet, de: Solvabilitätsübersicht}
      sides:
        - title: {en: Assets, de: Aktiva}
          rows:
            - intangibles
            - real_estate
            - equities
            - bonds
            - other_value
            - reinsurance_recoverables
            - unit_linked
            - remaining_assets
          total: total_assets
        - title: {en: Liabilities, de: Passiva}
          rows:
            - own_funds
            - expected_benefits
            - valued_bonuses
            - options_and_guarantees
            - non_life_best_estimate
            - risk_margin
            - -transitional
            - unit_linked
            - other_liabilities
            - deferred_tax
          total: total_liabilities
    - title: {en: Future bonuses after the market moves, de: Überschussbeteiligung nach den Marktbewegungen}
      rows: [future_bonuses, bonus_move]
      total: valued_bonuses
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
    - title: {en: From the sub-risks to market risk, de: Von den Unterrisiken zum Marktrisiko}
      rows:
        - interest_risk
        - equity_risk
        - property_risk
        - spread_risk
        - concentration_risk
        - currency_risk
        - -market_diversification
      total: market_gross
      bridge: true
    - title: {en: Default risk, de: Ausfallrisiko}
      rows: [default_type_1, default_type_2, -default_diversification]
      total: default_gross
    - title: {en: Rate shocks, de: Zinsschocks}
      rows: [asset_rate_losses, liability_rate_losses, interest_losses]
    - title: {en: "Duration, quota and return", de: "Duration, Quote und Ertrag"}
      rows: [asset_duration, liability_duration, equity_quota, expected_return]
    - title: {en: Classes, de: Anlageklassen}
      rows: [class_values, scr_by_class]
    - title: {en: SCR by Euler's rule, de: SCR nach Euler}
      rows: [scr_of_positions, scr_of_the_rest]
      total: scr
    - title: {en: Positions, de: Positionen}
      rows:
        - held_value
        - position_duration
        - rate_loss_up
        - rate_loss_down
        - spread_duration
        - spread_factor
        - spread_loss
        - equity_factor
        - equity_loss
        - property_loss
        - currency_loss
        - loss_given_default
        - marginal_scr
        - scr_by_position
  before_and_after:
    - title: {en: Allocation, de: Allokation}
      rows: [class_values]
    - title: {en: Sub-risks of the market, de: Unterrisiken des Marktrisikos}
      rows: [interest_risk, equity_risk, property_risk, spread_risk, concentration_risk, currency_risk]
    - title: {en: Capital, de: Kapital}
      rows: [market_gross, default_gross, scr, eligible_own_funds, solvency_ratio]
    - title: {en: "Duration, quota and return", de: "Duration, Quote und Ertrag"}
      rows: [asset_duration, equity_quota, expected_return, turnover, trading_costs]
    - title: {en: Realised by the trades, de: Durch Umschichtungen realisiert}
      rows: [book.realised_gains, book.realised_losses]
  tornado: [solvency_ratio]
  cases:
    Rates +50 bp: {rate_shift: rate_shift + 50 bp}
    Rates -50 bp: {rate_shift: rate_shift - 50 bp}
    Rates +100 bp: {rate_shift: rate_shift + 100 bp}
    Rates -100 bp: {rate_shift: rate_shift - 100 bp}
    Equities -25%: {equity_shift: 75% * (1 + equity_shift) - 1}
    Property -25%: {property_shift: 75% * (1 + property_shift) - 1}
    Credit spreads +50 bp: {spread_shift: spread_shift + 50 bp}
    Government spreads +50 bp: {government_spread_shift: government_spread_shift + 50 bp}
    Downgrade by one step: {downgrade: downgrade + 1}
    UFR -50 bp: {ufr: ufr - 50 bp}
    # Put so, the model keeps its form and needs no second compilation.
    Without the VA: &without_va {published_va: 0, volatility_adjustment: auto}
    Without the transitional: {transitional: 0}
    Without VA and transitional: {<<: *without_va, transitional: 0}
    Rules of 2027: {rules: 2027}
  order_of_change:
    Rules and parameters:
      inputs: [
        rules, applies_va, tax_rate, cost_of_capital, absolute_mcr_floor, no_credit_below, full_credit_above,
        module_correlation, market_correlation_up, market_correlation_down, market_correlation_down_2027,
        equity_correlation, default_correlation, life_correlation, health_correlation, health_slt_correlation,
        non_life_correlation,
      ]
      groups: [steering]
    Risk-free curve:
      inputs: [curves, extrapolations, rate_shift]
      groups: [curves, market_rates, smith_wilson, smoothing]
      # With the quoted curves held, each position is priced on the new curve at its old spread.
      hold: [quoted_spot, quoted_curve.spot]
      follow: {positions.value: repriced_value}
    Prices and spreads:
      inputs: [positions.value, positions.rating, positions.rating_2, positions.rating_3, positions.rating_4, symmetric_adjustment]
      groups: [market_moves]
      per: {positions.value: amount_held}
    Purchases and sales:
      inputs: [
        positions, book_intangibles, book_real_estate, book_equities, book_bonds, book_other_assets, intangibles,
        other_assets, receivables, overdue_receivables,
      ]
      groups: [trades]
    Liabilities and bonuses:
      inputs: [unit_linked, other_liabilities, absorbed_shares]
      groups: [liabilities, statutory, best_estimate, guarantees, risk_margin, underwriting, operational, mcr]
    Capital:
      inputs: [transitional, transitional_share, capital_add_on]
      groups: [tiers]
