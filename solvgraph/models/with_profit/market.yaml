# The prices on each path: the curve's forward prices, times the factors of the model or of a company's own scenarios.

extends: [hull_white.yaml, real_assets.yaml, own_scenarios.yaml]

inputs:
  scenario_source:
    choices: [model, own]
    default: model
    label: {en: Source of the scenarios, de: Herkunft der Szenarien}
    source: DR Article 22(3)
    group: prices

nodes:
  deflator_factor:
    formula: modelled_deflator_factor if scenario_source == "model" else supplied_deflator_factor
    unit: number
    label: {en: Deflator per discount factor, de: Deflator je Diskontfaktor}
    group: prices
  price_factor:
    formula: modelled_price_factor if scenario_source == "model" else supplied_price_factor
    unit: number
    label: {en: Zero bond per forward price, de: Nullkuponanleihe je Terminpreis}
    group: prices
  return_factor:
    formula: modelled_return_factor if scenario_source == "model" else supplied_return_factor
    unit: number
    label: {en: Growth per that of the bank account, de: Wachstum je Wachstum des Geldkontos}
    group: prices

  opening_discount:
    formula: (1 + projection_curve) ** -term
    unit: number
    symbol: P(0,τ)
    label: {en: Discount factor at the start, de: Diskontfaktor zu Beginn}
    group: prices
  longest_bond:
    formula: last(ladder)
    unit: years
    label: {en: Term of the longest bond, de: Laufzeit der längsten Anleihe}
    group: prices
  forward_price:
    formula: at(opening_discount, year + ladder, term) / at(opening_discount, year, term)
    unit: number
    label: {en: Forward price of a zero bond, de: Terminpreis einer Nullkuponanleihe}
    group: prices
  deflator:
    formula: at(opening_discount, year, term) * (deflator_factor if is_stochastic else 1)
    unit: number
    symbol: D
    label: {en: Deflator, de: Deflator}
    group: prices
  zero_bond:
    formula: forward_price * (price_factor if is_stochastic else 1)
    unit: number
    symbol: P(t,τ)
    label: {en: Price of a zero bond, de: Preis einer Nullkuponanleihe}
    group: prices
  real_asset_growth:
    formula: previous(deflator, 1) / deflator * (return_factor if is_stochastic else 1)
    unit: number
    label: {en: Growth of equities and property, de: Wachstum von Aktien und Immobilien}
    group: prices
  one_year_rate:
    formula: 1 / at(zero_bond, 1, ladder) - 1
    unit: rate
    label: {en: One-year rate, de: Einjahreszins}
    group: prices
  swap_rate:
    formula: exp(-log(at(zero_bond, 10, ladder)) / 10) - 1
    unit: rate
    symbol: w
    label: {en: Ten-year swap rate, de: Zehnjähriger Swapsatz}
    source: DeckRV § 5(3)
    note:
      en: The zero rate, compounded yearly.
      de: Der Nullkuponzins, jährlich verzinst.
    group: prices

  deflated_index:
    formula: previous(deflated_index, 1) * return_factor
    unit: number
    label: {en: Discounted index of total returns, de: Diskontierter Performanceindex}
    group: martingale_test
  deflated_price:
    axes: [tested_asset, year]
    formula:
      maturing_bond: deflator_factor
      ten_year_bond: deflator_factor * at(price_factor, 10, ladder)
      equities: deflated_index["equities"]
      property: deflated_index["property"]
    unit: share
    label: {en: Discounted price per that of today, de: Diskontierter Preis je heutigem Preis}
    group: martingale_test
  value_kept:
    formula: mean(average(deflated_price, year))
    unit: share
    label: {en: "Value kept, on average over the years", de: Erhaltener Wert im Mittel der Jahre}
    source: DR Article 22(3)(b)
    group: martingale_test
  value_kept_error:
    formula: standard_error(average(deflated_price, year))
    unit: share
    label: {en: Its standard error, de: Sein Standardfehler}
    group: martingale_test
  tolerated_errors:
    formula: 4
    unit: number
    label: {en: Standard errors that chance explains, de: "Standardfehler, die der Zufall erklärt"}
    group: martingale_test

axes:
  tested_asset: {labels: [maturing_bond, ten_year_bond, equities, property], label: {en: Asset, de: Anlage}}

checks:
  assets_keep_their_value:
    formula: abs(value_kept - 1) <= tolerated_errors * value_kept_error + 1e-9
    guards: [owners_values]
    warning: true
    message:
      en: >-
        Discounted bonds, equities or property do not keep their value on these paths. Take more paths, and check
        that own scenarios are risk-neutral and fit the curve
      de: >-
        Diskontierte Anleihen, Aktien oder Immobilien behalten auf diesen Pfaden ihren Wert nicht. Bitte mehr Pfade
        nehmen und prüfen, ob eigene Szenarien risikoneutral sind und zur Kurve passen
  curve_is_long_enough:
    formula: horizon + longest_bond <= last(term)
    guards: [forward_price, convexity]
    bad_input: true
    message:
      en: >-
        The curve ends after 150 years, which is too short to price the longest bond in the last year. End the
        cohorts or the bonds' cash flows sooner
      de: >-
        Die Kurve endet nach 150 Jahren und ist damit zu kurz, um im letzten Jahr die längste Anleihe zu bewerten.
        Bitte die Klassen oder die Zahlungen der Anleihen früher enden lassen

layout:
  titles:
    model: {en: Drawn by the model, de: Vom Modell gezogen}
    own: {en: The company's own, de: Eigene des Unternehmens}
    maturing_bond: {en: Maturing zero bond, de: Fällige Nullkuponanleihe}
    ten_year_bond: {en: Ten-year zero bond, de: Zehnjährige Nullkuponanleihe}
