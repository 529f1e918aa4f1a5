# Future bonuses take their share of what each market move gains or loses, as far as they reach.

use:
  quoted_liabilities:
    model: present_value.yaml
    label: {en: Liabilities before the market move, de: Verpflichtungen vor der Marktbewegung}
    axes: {year: year, term: term}
    with: {cash_flows: liability_cash_flows, spot: quoted_curve.spot_with_va, is_mid_year: liabilities.is_mid_year}
    group: market_moves

nodes:
  net_rate_gain:
    formula: sum(share_held * rate_gain) - (best_estimate - quoted_liabilities.value)
    unit: money
    label: {en: "Gain from the rates, net of the liabilities", de: "Gewinn aus den Zinsen, nach Verpflichtungen"}
    group: market_moves
  do_rates_rise:
    formula: market_moves.rate_shift > 0
    unit: number
    label: {en: The rates move up, de: Die Zinsen bewegen sich nach oben}
    group: market_moves
  move_gains:
    axes: [absorbed_loss]
    formula:
      interest_up: do_rates_rise * net_rate_gain
      interest_down: (1 - do_rates_rise) * net_rate_gain
      equity: sum(share_held * equity_gain)
      property: sum(share_held * property_gain)
      spread: sum(share_held * spread_gain)
      concentration: 0
      currency: sum(share_held * currency_gain)
      default: 0
    unit: money
    label: {en: Gain from each market move, de: Gewinn je Marktbewegung}
    group: market_moves
  valued_bonuses:
    formula: max(future_bonuses + sum(absorbed_shares * move_gains), 0)
    source: DR Article 24
    note:
      en: After the market moves.
      de: Nach den Marktbewegungen.
  bonus_move:
    formula: valued_bonuses - future_bonuses
    unit: money
    label: {en: Their share of the market moves, de: Ihr Anteil an den Marktbewegungen}
    group: market_moves
