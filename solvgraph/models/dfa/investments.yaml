# Part of dfa: the asset classes, the Markowitz portfolios and the year's return.
axes:
  asset: {labels: asset_classes, label: {en: Asset class, de: Anlageklasse}}
  portfolio: {labels: portfolios, label: {en: Portfolio, de: Portfolio}}

groups:
  markowitz: {en: Asset classes and portfolios, de: Anlageklassen und Portfolios}
  investment: {en: Investment return, de: Kapitalanlagerendite}

inputs:
  investment:
    choices: [stated, efficient, allocated]
    default: stated
    label: {en: How the portfolio is given, de: Vorgabe des Portfolios}
    note:
      en: >-
        Stated by portfolio_return and portfolio_volatility; efficient for a return of at least
        portfolio_return; or allocated by asset_weights.
      de: >-
        Vorgegeben durch portfolio_return und portfolio_volatility; effizient für eine Rendite von
        mindestens portfolio_return; oder aufgeteilt nach asset_weights.
    group: investment
  portfolio_return:
    default: 5%
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: E[r]
    label: {en: Mean log return of the portfolio, de: Erwartete stetige Portfoliorendite}
    source: Table 3, portfolio 1
    group: investment
  portfolio_volatility:
    default: 0.639%
    example: true
    min: 0
    max: 1
    unit: rate
    symbol: σ[r]
    label: {en: Volatility of the portfolio, de: Standardabweichung der Portfoliorendite}
    source: Table 3, portfolio 1
    note:
      en: The table prints 0.693%; its own weights give 0.639%.
      de: Die Tabelle druckt 0,693 %; ihre eigenen Gewichte ergeben 0,639 %.
    group: investment
  switch_portfolio:
    default: false
    label: {en: Switch to a safer portfolio, de: Wechsel in ein risikoärmeres Portfolio}
    source: Table 8
    group: investment
  switch_equity:
    default: 15
    example: true
    unit: money
    label: {en: Equity below which to switch, de: Schwelle für den Portfoliowechsel}
    source: Table 8
    group: investment
  safe_return:
    default: 7%
    example: true
    min: -1
    max: 1
    unit: rate
    label: {en: Mean log return after the switch, de: Erwartete Rendite nach dem Wechsel}
    source: Table 3, portfolio 3
    group: investment
  safe_volatility:
    default: 2.453%
    example: true
    min: 0
    max: 1
    unit: rate
    label: {en: Volatility after the switch, de: Standardabweichung nach dem Wechsel}
    source: Table 3, portfolio 3
    group: investment

  asset_classes:
    default: [shares, bonds, money_market, property]
    label: {en: Asset classes, de: Anlageklassen}
    source: Table 1
    group: markowitz
  asset_return:
    axes: [asset]
    default: {shares: 8.018%, bonds: 7.442%, money_market: 4.779%, property: 5.893%}
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: E[r_i]
    label: {en: Mean log return of a class, de: Erwartete stetige Rendite der Anlageklasse}
    source: Table 1
    group: markowitz
  asset_volatility:
    axes: [asset]
    default: {shares: 23.631%, bonds: 3.448%, money_market: 0.657%, property: 0.963%}
    example: true
    min: 0
    max: 1
    unit: rate
    symbol: σ[r_i]
    label: {en: Volatility of a class, de: Standardabweichung der Anlageklasse}
    source: Table 1
    group: markowitz
  asset_correlation:
    axes: [asset, asset]
    default:
      - [1, -0.093, -0.035, -0.026]
      - [-0.093, 1, 0.208, 0.290]
      - [-0.035, 0.208, 1, 0.481]
      - [-0.026, 0.290, 0.481, 1]
    example: true
    min: -1
    max: 1
    unit: number
    label: {en: Correlation of the classes, de: Korrelation der Anlageklassen}
    source: Table 2
    group: markowitz
  asset_weights:
    axes: [asset]
    default: {shares: 35%, bonds: 65%, money_market: 0, property: 0}
    example: true
    min: 0
    max: 1
    unit: share
    symbol: α_i
    label: {en: Own allocation, de: Eigene Anlagestruktur}
    source: Formula (22); Table 3, portfolio 4
    group: markowitz
  portfolios:
    default: [1, 2, 3, 4]
    label: {en: Portfolios on the frontier, de: Effiziente Portfolios}
    source: Table 3
    group: markowitz
  frontier_return:
    axes: [portfolio]
    default: [5%, 6%, 7%, 7.644%]
    example: true
    min: -1
    max: 1
    unit: rate
    symbol: M
    label: {en: Least return asked of a portfolio, de: Mindestrendite des Portfolios}
    source: Table 3
    group: markowitz

random:
  return_shock:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    symbol: ε
    label: {en: Standard normal shock to the return, de: Standardnormaler Renditeschock}
    source: Formula (21)
    group: investment

nodes:
  asset_covariance:
    formula: asset_volatility * asset_correlation * other(asset_volatility)
    unit: number
    label: {en: Covariance of the classes, de: Kovarianz der Anlageklassen}
    source: Tables 1 and 2
    group: markowitz
  frontier_weights:
    formula: minimum_variance(asset_covariance, asset_return, frontier_return)
    unit: share
    label: {en: Weights of the efficient portfolios, de: Anteile der effizienten Portfolios}
    source: Formulas (28) to (31); Table 3
    group: markowitz
  frontier_volatility:
    formula: quadratic_norm(frontier_weights, asset_covariance)
    unit: rate
    label: {en: Volatility of the efficient portfolios, de: Risiko der effizienten Portfolios}
    source: Table 3
    group: markowitz
  held_weights:
    formula: >-
      minimum_variance(asset_covariance, asset_return, portfolio_return)
      if investment == "efficient" else asset_weights
    unit: share
    symbol: α
    label: {en: Weights held, de: Gehaltene Anteile}
    source: Formulas (22) and (28) to (31)
    note:
      en: Not used while the portfolio is stated by its return and volatility.
      de: Nicht verwendet, solange das Portfolio durch Rendite und Volatilität vorgegeben ist.
    group: investment
  held_return:
    formula: portfolio_return if investment == "stated" else sum(held_weights * asset_return)
    unit: rate
    label: {en: Mean log return held, de: Erwartete Rendite des gehaltenen Portfolios}
    source: Formula (22)
    group: investment
  held_volatility:
    formula: >-
      portfolio_volatility if investment == "stated"
      else quadratic_norm(held_weights, asset_covariance)
    unit: rate
    label: {en: Volatility held, de: Standardabweichung des gehaltenen Portfolios}
    source: Formula (22)
    group: investment
  below_switch:
    formula: opening_equity < switch_equity
    unit: share
    label: {en: Equity calls for the switch, de: Wechselschwelle unterschritten}
    source: Table 8
    group: investment
  log_return:
    formula: >-
      safe_return + safe_volatility * return_shock if switch_portfolio and below_switch
      else held_return + held_volatility * return_shock
    unit: rate
    symbol: r
    label: {en: Log return of the year, de: Stetige Rendite des Jahres}
    source: Formulas (21) and (22)
    group: investment
  growth_factor:
    formula: exp(log_return)
    unit: number
    symbol: R
    label: {en: Growth factor, de: Aufzinsungsfaktor}
    source: Formula (21)
    group: investment

checks:
  valid_asset_correlation:
    formula: is_correlation(asset_correlation)
    bad_input: true
    message:
      en: asset_correlation must be symmetric and positive semi-definite, with ones on its diagonal
      de: asset_correlation muss symmetrisch und positiv semidefinit sein, mit Einsen als Diagonale
  fully_invested:
    formula: close(sum(asset_weights), 1, 1)
    bad_input: true
    message:
      en: asset_weights must add up to 100%
      de: asset_weights muss sich zu 100 % addieren
  frontier_within_reach:
    formula: frontier_return <= largest(asset_return)
    guards: [frontier_weights]
    bad_input: true
    message:
      en: Without short sales no frontier_return can exceed the best asset_return
      de: Ohne Leerverkäufe kann frontier_return die beste asset_return nicht übersteigen
  return_within_reach:
    formula: investment != "efficient" or portfolio_return <= largest(asset_return)
    guards: [held_weights]
    bad_input: true
    message:
      en: Without short sales portfolio_return cannot exceed the best asset_return
      de: Ohne Leerverkäufe kann portfolio_return die beste asset_return nicht übersteigen

layout:
  titles:
    shares: {en: Shares, de: Aktien}
    bonds: {en: Bonds, de: Anleihen}
    money_market: {en: Money market, de: Geldmarkt}
    property: {en: Property, de: Immobilien}
    stated: {en: Stated, de: Vorgegeben}
    efficient: {en: Efficient, de: Effizient}
    allocated: {en: Allocated, de: Aufgeteilt}
