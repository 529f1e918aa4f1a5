name: holdings
title:
  en: Market and default risk from a table of positions
  de: Markt- und Ausfallrisiko aus einer Bestandsliste
source:
  en: >-
    Delegated Regulation (EU) 2015/35 (DR), Articles 164 to 202. The defaults are a made-up life insurer,
    in thousands of euro, on the curves of 31 December 2025.
  de: >-
    Delegierte Verordnung (EU) 2015/35 (DR), Artikel 164 bis 202. Die Vorgaben sind ein erfundener
    Lebensversicherer, in Tausend Euro, auf den Zinskurven zum 31. Dezember 2025.
extends:
  - standard_formula/market.yaml
  - holdings/portfolio.yaml
  - holdings/marginal.yaml
  - standard_formula/market_correlations.yaml
  - standard_formula/module_correlation.yaml

groups:
  bscr: {en: Basic SCR, de: Basissolvenzkapital}
  together:
    en: Market and default risk together
    de: Markt- und Ausfallrisiko zusammen
    figure: split_capital
    holds: [module_correlation, module_charges, split_capital]

nodes:
  market_gross: market.total["gross"]
  default_gross: default.total["gross"]
  market_net: market_gross
  default_net: default_gross
  module_charges:
    axes: [module]
    formula: {market: market_gross, default: default_gross, life: 0, health: 0, non_life: 0}
    unit: money
    label: {en: Charges of the modules, de: Kapitalbedarfe der Module}
    group: marginal
  split_capital:
    formula: quadratic_norm(module_charges, module_correlation)
    unit: money
    label: {en: Market and default risk together, de: Markt- und Ausfallrisiko zusammen}
    source: DIR Annex IV(1)
    group: marginal

outputs: [market_gross, default_gross, best_estimate, net_trades, turnover]
# A portfolio may hold no bonds, and a fund has no liabilities.
optional_outputs: [asset_duration, liability_duration, book.realised_gains]

layout:
  questions:
    optimize:
      maximize: expected_return
      vary: {trades: [-class_values, class_values]}
      subject_to: [net_trades == 0, turnover <= portfolio_value / 10, market_gross <= market_gross]
    frontier:
      maximize: expected_return
      vary: {trades: [-class_values, class_values]}
      subject_to: [net_trades == 0, turnover <= portfolio_value / 10]
      constraint: market_gross <=
      levels: [0.9 * market_gross, 1.1 * market_gross]
    seek: {target: {portfolio_value: 0.95 * portfolio_value}, vary: {rate_shift: [0, 5%]}}
  headline: [market_gross, default_gross, portfolio_value, best_estimate]
  tables:
    - title: {en: Positions by kind, de: Positionen nach Art}
      rows: [debt_value, equity_value, property_value, other_value]
      total: portfolio_value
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
      total: split_capital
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
      rows: [market_gross, default_gross]
    - title: {en: "Duration, quota and return", de: "Duration, Quote und Ertrag"}
      rows: [asset_duration, equity_quota, expected_return, turnover, trading_costs]
    - title: {en: Realised by the trades, de: Durch Umschichtungen realisiert}
      rows: [book.realised_gains, book.realised_losses]
  tornado: [market_gross]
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
    Without the VA: {published_va: 0, volatility_adjustment: auto}
    Rules of 2027: {rules: 2027}
  order_of_change:
    Rules and parameters:
      inputs: [
        rules, applies_va, module_correlation, market_correlation_up, market_correlation_down,
        market_correlation_down_2027, equity_correlation, default_correlation,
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
      inputs: [positions, receivables, overdue_receivables]
      groups: [trades]
    Liabilities: {groups: [liabilities]}
