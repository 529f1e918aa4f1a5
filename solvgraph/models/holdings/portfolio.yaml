# From the positions and the liabilities to the gross loss in each stress of market and default risk.
# holdings aggregates them, and standard_formula_holdings carries them on to the SCR.

extends:
  - ../standard_formula/stress_axes.yaml
  - positions.yaml
  - curves.yaml
  - liabilities.yaml
  - funds.yaml
  - payments.yaml
  - forward_purchases.yaml
  - quoted_spreads.yaml
  - repricing.yaml
  - bonds.yaml
  - interest.yaml
  - equity.yaml
  - spread.yaml
  - concentration.yaml
  - currency.yaml
  - hedges.yaml
  - derivatives.yaml
  - default.yaml
  - trades.yaml
  - steering.yaml
  - law.yaml
  - spread_tables.yaml
  - what_moves.yaml
  - year_change.yaml

groups:
  markets:
    en: Curves and market moves
    de: Zinskurven und Marktbewegungen
    figure: [ufr, volatility_adjustment]
    holds: [rules, curves, extrapolations, curve, quoted_curve, foreign, market_moves]
  curves: {en: Curves by currency, de: Zinskurven je Währung, within: markets}
  foreign_curves: {en: Curves of other currencies, de: Zinskurven anderer Währungen, within: markets}
  portfolio:
    en: Assets
    de: Vermögenswerte
    figure: [portfolio_value, asset_duration]
    holds: [positions, receivables, overdue_receivables]
  positions: {en: Positions, de: Positionen, figure: positions, within: portfolio}
  own_results: {en: Own stress results, de: Eigene Stressergebnisse, within: portfolio}
  kinds:
    en: Kinds of positions
    de: Arten der Positionen
    within: portfolio
    holds: [is_type_1_equity, is_type_2_equity, is_equity, is_good_covered, last_free_step]
  hedges:
    en: Hedges
    de: Absicherungen
    within: portfolio
    holds: [derivative_id, is_leg_in, hedge_years, is_not_rolled, is_lapsing, hedge_share]
  funds: {en: Look-through of funds, de: Fondsdurchschau, figure: quoted_value, within: portfolio}
  payments: {en: Payments, de: Zahlungen, within: portfolio, holds: [rounding_allowance]}
  market_moves: {en: Market moves, de: Marktbewegungen, within: portfolio}
  bonds:
    en: Yields and spreads
    de: Renditen und Spreads
    within: portfolio
    holds: [
      fixed_nominal, ends_early, discounted_payments, fixed_value, is_forward, single_value, single_time, single_rate,
      at_fixing,
    ]
  trades: {en: Classes and trades, de: Anlageklassen und Umschichtungen, figure: turnover, within: portfolio}
  steering:
    en: Duration, quota and return
    de: Duration, Quote und Ertrag
    figure: [asset_duration, equity_quota, expected_return]
    within: portfolio
  liabilities: {en: Liabilities, de: Verpflichtungen, figure: [best_estimate, liability_duration]}
  interest: {en: Interest rate risk, de: Zinsänderungsrisiko, figure: interest_risk, holds: [rate_credit]}
  equity: {en: Equity risk, de: Aktienrisiko, figure: equity_risk}
  property: {en: Property risk, de: Immobilienrisiko, figure: property_risk, holds: [property_shock, property_loss]}
  spread: {en: Spread risk, de: Spreadrisiko, figure: spread_risk}
  spread_tables: {en: Legal spread tables, de: Gesetzliche Spreadtabellen, within: spread}
  concentration: {en: Concentration risk, de: Konzentrationsrisiko, figure: concentration_risk}
  currency: {en: Currency risk, de: Währungsrisiko, figure: currency_risk}
  market: {en: Market risk, de: Marktrisiko, figure: market_gross, holds: [unhedged, other_relief, mitigating_effect]}
  default:
    en: Default risk
    de: Ausfallrisiko
    figure: [default_gross, default.gross_charges]
    holds: [mean_default_probability]
  derivatives: {en: Derivatives, de: Derivate, within: default}
  marginal: {en: Marginal SCR, de: Marginales SCR}

use:
  hedged:
    model: over_currencies.yaml
    axes: {currency: position_currency, direction: direction}
    inherit: true
    expose: [interest_losses, currency_losses]
    group: market
  # The standard formula's own, over the positions' currencies.
  currency:
    model: ../standard_formula/currency.yaml
    label: {en: Currency risk, de: Währungsrisiko}
    axes: {foreign_currency: position_currency, scenario: direction}
    with: {currency_stresses: currency_stresses, stresses: 0}
    group: market

nodes:
  market_losses:
    axes: [market_stress]
    formula:
      equity_type_1: max(sum(type_1_equity_loss), 0)
      equity_type_2: max(sum(type_2_equity_loss), 0)
      equity_infrastructure: sum(infrastructure_loss)
      equity_infrastructure_corporate: sum(infrastructure_corporate_loss)
      property: max(sum(property_loss), 0)
      spread_bonds: max(sum(spread_loss), 0)
      spread_securitisations: 0
      spread_derivatives_up: 0
      spread_derivatives_down: 0
      concentration: concentration_loss
      currency_up: 0
      currency_down: 0
    unit: money
    label: {en: Gross losses in the other market stresses, de: Bruttoverluste in den übrigen Marktstressen}
    source: DR Article 83(5)
    note:
      en: Own spread results are in spread_bonds, and the currencies have a table of their own.
      de: Eigene Spreadergebnisse stehen in spread_bonds, und die Währungen haben eine eigene Tabelle.
    group: market
  default_losses:
    axes: [default_risk]
    formula: {type_1: default_type_1, type_2: default_type_2}
    unit: money
    label: {en: Gross losses from defaults, de: Bruttoverluste aus Ausfällen}
    source: DR Article 189(1)
    group: default

  # Net is gross here. net_stresses.yaml lets bonuses absorb a part.
  interest_stresses:
    axes: [direction, basis]
    formula: interest_losses
    unit: money
    label: {en: Interest rate stresses, de: Zinsstresse}
    group: market
  market_stresses:
    axes: [market_stress, basis]
    formula: market_losses
    unit: money
    label: {en: Other market stresses, de: Übrige Marktstresse}
    group: market
  currency_stresses:
    axes: [position_currency, direction, basis]
    formula: currency_losses
    unit: money
    label: {en: Stresses of each foreign currency, de: Stresse je Fremdwährung}
    group: market
  default_stresses:
    axes: [default_risk, basis]
    formula: default_losses
    unit: money
    label: {en: Default stresses, de: Ausfallstresse}
    group: default

  interest_risk:
    formula: market.charges["interest"]["gross"]
    unit: money
    label: {en: Interest rate risk, de: Zinsänderungsrisiko}
    source: DR Article 165
    group: market
  equity_risk:
    formula: market.charges["equity"]["gross"]
    unit: money
    label: {en: Equity risk, de: Aktienrisiko}
    source: DR Article 168
    group: market
  property_risk:
    formula: market.charges["property"]["gross"]
    unit: money
    label: {en: Property risk, de: Immobilienrisiko}
    source: DR Article 174
    group: market
  spread_risk:
    formula: market.charges["spread"]["gross"]
    unit: money
    label: {en: Spread risk, de: Spreadrisiko}
    source: DR Article 175
    group: market
  concentration_risk:
    formula: market.charges["concentration"]["gross"]
    unit: money
    label: {en: Concentration risk, de: Konzentrationsrisiko}
    source: DR Article 183
    group: market
  currency_risk:
    formula: market.charges["currency"]["gross"]
    unit: money
    label: {en: Currency risk, de: Währungsrisiko}
    source: DR Article 188
    group: market
  market_diversification:
    formula: market.diversification["gross"]
    unit: money
    label: {en: Diversification within market risk, de: Diversifikation im Marktrisiko}
    source: DR Article 164
    group: market
  default_diversification:
    formula: default.diversification["gross"]
    unit: money
    label: {en: Diversification within default risk, de: Diversifikation im Ausfallrisiko}
    source: DR Article 189(1)
    group: default

layout:
  steps:
    market_correlation_up: 0
    market_correlation_down: 0
    equity_correlation: 0
    default_correlation: 0
    module_correlation: 0
    symmetric_adjustment: 5%
