# The market moves of the tornado, and what a result says where it moves one side alone or trades.

layout:
  steps:
    market_moves.rate_shift: 50 bp
    market_moves.spread_shift: 50 bp
    market_moves.government_spread_shift: 50 bp
    market_moves.equity_shift: 10%
    market_moves.property_shift: 10%
    market_moves.currency_shift: 10%
    market_moves.downgrade: 1
    # Alone, these would pass for market moves.
    curve.rates: 0
    curves.spot: 0
    positions.value: 0
  notes:
    curve.rates: &curve_rates
      en: >-
        Moved alone, this revalues the liabilities while each position keeps its price. The market move is
        rate_shift.
      de: >-
        Allein bewegt, bewertet dies die Verpflichtungen neu, während jede Position ihren Kurs behält. Die
        Marktbewegung ist rate_shift.
    curve.credit_risk_adjustment: *curve_rates
    curves.spot:
      en: Moved alone, these rates change no price. The market move is rate_shift.
      de: Allein bewegt, ändern diese Zinsen keinen Kurs. Die Marktbewegung ist rate_shift.
    positions.value:
      en: >-
        Moved alone, a value changes neither the liabilities nor the bonuses. The market moves are rate_shift,
        spread_shift, equity_shift and their like.
      de: >-
        Allein bewegt, ändert ein Marktwert weder Verpflichtungen noch Überschussbeteiligung. Marktbewegungen
        sind rate_shift, spread_shift, equity_shift und ihresgleichen.
    market_moves.downgrade:
      en: Prices stay. It moves by whole steps and has no slope between them, so only a full revaluation shows it.
      de: >-
        Die Kurse bleiben. Sie geht in ganzen Stufen und hat dazwischen keine Steigung, daher zeigt sie nur eine
        volle Neubewertung.
    positions.book_value:
      en: Moved alone, a book value changes only the hidden reserves of the positions and what trades realise.
      de: >-
        Allein bewegt, ändert ein Buchwert nur die stillen Reserven der Positionen und was Umschichtungen
        realisieren.
    trades: &trades
      en: >-
        Trades scale the positions that are held, after any market move. Held fixed: their prices, yields and
        ratings, the liabilities' cash flows and the VA.
      de: >-
        Umschichtungen skalieren die gehaltenen Positionen, nach etwaigen Marktbewegungen. Fest bleiben deren
        Kurse, Renditen und Ratings, die Zahlungsströme der Verpflichtungen und die VA.
    targets.target_duration: *trades
    targets.target_equity_quota: *trades
    asset_duration: *trades
    equity_quota: *trades
