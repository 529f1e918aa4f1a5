# What the market moves gain on each row, in turn: rates, spreads, prices, and then currencies. A row has up
# to two parts that bear interest: its fixed payments, and one single payment, which is a floater's value
# at its next fixing or the other side of a swap or forward.

use:
  market_moves:
    model: market_moves.yaml
    expose: [
      rate_shift, spread_shift, government_spread_shift, equity_shift, property_shift, currency_shift, downgrade,
    ]
    group: market_moves
  after_rates:
    model: pricing.yaml
    label: {en: Price after the move of the rates, de: Kurs nach der Zinsbewegung}
    with:
      rate: at_payment.rate
      event_rate: at_fixing.rate
      spread: quoted_spread
    inherit: true
    group: market_moves
  after_spreads:
    model: pricing.yaml
    label: {en: Price after the move of the spreads, de: Kurs nach der Spreadbewegung}
    with:
      rate: at_payment.rate
      event_rate: at_fixing.rate
      spread: bond_spread
    inherit: true
    group: market_moves

nodes:
  quoted_nominal:
    formula: positions.nominal if is_described and not is_floating else 0
    unit: money
    label: {en: Nominal of the fixed payments as quoted, de: Notiertes Nominal der festen Zahlungen}
    group: market_moves
  quoted_single_value:
    formula: >-
      positions.value - quoted_nominal * as_quoted.price if is_forward or positions.kind == "interest_swap" else
      -positions.nominal * start_discount if is_bought_at_par else 0 if not is_floating else positions.value if
      has_price else positions.nominal * start_discount
    unit: money
    label: {en: Value of the single payment as quoted, de: Notierter Wert der Einzelzahlung}
    group: market_moves
  quoted_single_rate:
    formula: interpolate(single_time, term, quoted_curve.spot) if is_forward else quoted_at_fixing.rate
    unit: rate
    label: {en: Quoted rate for the single payment, de: Notierter Zins für die Einzelzahlung}
    group: market_moves
  single_after_rates:
    formula: quoted_single_value * ((1 + quoted_single_rate) / (1 + single_rate)) ** single_time
    unit: money
    label: {en: Single payment after the move of the rates, de: Einzelzahlung nach der Zinsbewegung}
    group: market_moves
  rate_gain:
    formula: quoted_nominal * (after_rates.price - as_quoted.price) + (single_after_rates - quoted_single_value)
    unit: money
    label: {en: Gain from the move of the rates, de: Gewinn aus der Zinsbewegung}
    group: market_moves

  is_free_of_spread_risk:
    formula: >-
      is_exempt or positions.kind == "mortgage" or (positions.kind == "government" and chosen_rating <=
      last_free_step)
    unit: number
    label: {en: Bears no spread risk, de: Trägt kein Spreadrisiko}
    source: DR Articles 176(1), 180(2) and 180(3)
    group: market_moves
  bond_spread:
    formula: >-
      quoted_spread + (market_moves.government_spread_shift if is_free_of_spread_risk else
      market_moves.spread_shift) if has_price else 0
    symbol: s
    unit: rate
    label: {en: Spread, de: Spread}
    note:
      en: Over the basic curve of its currency. Derivatives are valued without one.
      de: Über der Basiskurve der Währung. Derivate werden ohne Spread bewertet.
    group: market_moves
  spread_ratio:
    formula: after_spreads.to_maturity / after_rates.to_maturity
    unit: number
    label: {en: Price after per price before the move of the spreads, de: Kurs nach je Kurs vor der Spreadbewegung}
    note:
      en: It serves variable rates, whose margin is fixed up to the maturity.
      de: Es gilt für variable Zinsen, deren Marge bis zur Fälligkeit feststeht.
    group: market_moves
  fixed_price:
    formula: after_rates.price * spread_ratio if is_reset else after_spreads.price
    unit: share
    label: {en: Price of the fixed payments, de: Kurs der festen Zahlungen}
    group: market_moves
  single_after_spreads:
    formula: single_after_rates * (spread_ratio if is_floating else 1)
    unit: money
    label: {en: Single payment after the move of the spreads, de: Einzelzahlung nach der Spreadbewegung}
    group: market_moves
  spread_gain:
    formula: quoted_nominal * (fixed_price - after_rates.price) + (single_after_spreads - single_after_rates)
    unit: money
    label: {en: Gain from the move of the spreads, de: Gewinn aus der Spreadbewegung}
    group: market_moves

  equity_gain:
    formula: positions.value * is_equity * market_moves.equity_shift
    unit: money
    label: {en: Gain from the move of equities, de: Gewinn aus der Aktienbewegung}
    group: market_moves
  property_gain:
    formula: positions.value * (positions.kind == "property") * market_moves.property_shift
    unit: money
    label: {en: Gain from the move of property, de: Gewinn aus der Immobilienbewegung}
    group: market_moves
  local_value:
    formula: positions.value + rate_gain + spread_gain + equity_gain + property_gain
    unit: money
    label: {en: Value at the quoted exchange rate, de: Marktwert zum notierten Wechselkurs}
    group: market_moves
  exchange_factor:
    formula: 1 + for_rows(is_foreign, position_currency) * market_moves.currency_shift
    unit: number
    label: {en: Exchange rate after per rate before the move, de: Wechselkurs nach je Kurs vor der Bewegung}
    group: market_moves
  currency_gain:
    formula: (quoted_nominal * fixed_price if is_forward else local_value) * (exchange_factor - 1)
    unit: money
    label: {en: Gain from the move of its currency, de: Gewinn aus der Währungsbewegung}
    group: market_moves
  moved_value:
    formula: local_value + currency_gain
    unit: money
    label: {en: Value after the market moves, de: Marktwert nach den Marktbewegungen}
    group: market_moves
  credit_value:
    formula: moved_value - single_value if is_bought_at_par else moved_value
    unit: money
    label: {en: Value without a price that is still owed, de: Marktwert ohne noch geschuldeten Kaufpreis}
    group: market_moves
  moved_collateral:
    formula: >-
      positions.collateral * exchange_factor * (1 + (positions.kind == "mortgage") *
      market_moves.property_shift) if given(positions.collateral) else 0
    unit: money
    label: {en: Collateral after the market moves, de: Sicherheit nach den Marktbewegungen}
    group: market_moves
  has_own_results:
    formula: >-
      given(positions.own_interest_up) or given(positions.own_interest_down) or given(positions.own_spread) or
      given(positions.own_equity_type_1) or given(positions.own_equity_type_2) or given(positions.own_property)
      or given(positions.own_currency_up)
    unit: number
    label: {en: Has own stress results, de: Hat eigene Stressergebnisse}
    group: own_results

checks:
  moves_reach_every_position:
    formula: not (has_own_results and market_moves.moves_prices)
    guards: [moved_value]
    warning: true
    message:
      en: >-
        Own stress results do not follow a market move. Nor does the value of a position that has nothing else,
        except with its currency. Give both as they are after the move
      de: >-
        Eigene Stressergebnisse folgen keiner Marktbewegung. Ebenso wenig der Marktwert einer Position, die nur
        solche hat, außer mit ihrer Währung. Bitte beide nach der Bewegung angeben
