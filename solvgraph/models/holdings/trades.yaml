# Classes of positions, and the amounts that are bought or sold of each, at the prices after the market
# moves. The targets trade after them. A trade only scales rows, so no yield, spread or factor depends on it.

axes:
  asset_class:
    distinct: [class_name]
    label: {en: Class, de: Anlageklasse}

inputs:
  trades:
    axes: [asset_class]
    default: 0
    unit: money
    label: {en: Trades, de: Umschichtungen}
    note:
      en: Bought if positive, and spread over the class' positions in proportion to their values.
      de: Positiv bei Kauf, und im Verhältnis der Marktwerte auf die Positionen der Klasse verteilt.
    group: trades
  trading_cost_rates:
    axes: [asset_class]
    default: 0
    unit: rate
    min: 0
    max: 20%
    label: {en: Trading costs per amount traded, de: Handelskosten je gehandeltem Betrag}
    group: trades
  trades_fund_parts:
    default: false
    label: {en: Trades a fund's parts by their own classes, de: Handelt Fondsbestandteile nach eigenen Klassen}
    note:
      en: Otherwise a part goes with its fund, unless it has a class.
      de: Sonst folgt ein Bestandteil seinem Fonds, wenn er keine Klasse hat.
    group: trades

use:
  targets:
    model: targets.yaml
    with:
      is_bond: is_debt and not starts_later
    inherit: true
    expose: [target_duration, target_equity_quota]
    group: trades
  book:
    model: book_values.yaml
    inherit: true
    expose: [hidden_reserves, realised_gains, realised_losses]
    group: trades

nodes:
  maturity_band:
    formula: >-
      "0-5" if years_left <= 5 else "5-10" if years_left <= 10 else "10-20" if years_left <= 20 else "20+"
    label: {en: Band of maturities, de: Laufzeitband}
    group: trades
  own_class:
    formula: >-
      positions.class if given(positions.class)
      else join(positions.kind, " ", maturity_band) if is_debt else positions.kind
    label: {en: Class of the row itself, de: Anlageklasse der Zeile selbst}
    group: trades
  class_name:
    formula: >-
      own_class if trades_fund_parts or given(positions.class) or not has_key(positions, investment_id) else
      lookup(own_class, investment_id)
    label: {en: Class, de: Anlageklasse}
    group: trades
  class_values_before:
    formula: sum_by(share_held * moved_value, asset_class)
    unit: money
    label: {en: Value before the trades, de: Marktwert vor Umschichtung}
    group: trades
  is_tradable:
    formula: class_values_before > 0 and sum_by(not is_derivative, asset_class) > 0
    unit: number
    label: {en: Can be traded, de: Ist handelbar}
    note:
      en: A derivative's value says nothing of its size, so it moves only with the assets of its class.
      de: Der Wert eines Derivats sagt nichts über seine Größe, daher folgt es nur den Anlagen seiner Klasse.
    group: trades
  executed_trades:
    formula: trades if is_tradable else 0
    unit: money
    label: {en: Executed trades, de: Ausgeführte Umschichtungen}
    group: trades
  class_values_traded:
    formula: class_values_before + executed_trades
    unit: money
    label: {en: Value of the class before the targets, de: Marktwert der Klasse vor den Zielvorgaben}
    group: trades
  class_values:
    formula: class_values_traded + targets.class_trades
    unit: money
    label: {en: Value of the class, de: Marktwert der Klasse}
    group: trades
  trade_factor:
    formula: for_rows(class_values_traded / class_values_before if is_tradable else 1, asset_class)
    unit: number
    label: {en: Holding after the trades per holding before, de: Bestand nach je Bestand vor Umschichtung}
    group: trades
  class_holding:
    formula: trade_factor * share_held
    unit: number
    label: {en: Multiple of the row that is held before the targets, de: Gehaltenes Vielfaches der Zeile vor den Zielvorgaben}
    group: trades
  holding:
    formula: class_holding * targets.factor
    unit: number
    label: {en: Multiple of the row that is held, de: Gehaltenes Vielfaches der Zeile}
    group: trades
  held_value:
    formula: holding * moved_value
    unit: money
    label: {en: Value held, de: Gehaltener Marktwert}
    group: trades
  net_trades:
    formula: sum(executed_trades)
    unit: money
    label: {en: Purchases less sales, de: Käufe abzüglich Verkäufe}
    group: trades
  class_turnover:
    formula: abs(executed_trades) + targets.class_turnover
    unit: money
    label: {en: Purchases plus sales in the class, de: Käufe zuzüglich Verkäufe in der Klasse}
    group: trades
  turnover:
    formula: sum(class_turnover)
    unit: money
    label: {en: Purchases plus sales, de: Käufe zuzüglich Verkäufe}
    group: trades
  trading_costs:
    formula: sum(trading_cost_rates * class_turnover)
    unit: money
    label: {en: Trading costs, de: Handelskosten}
    group: trades

checks:
  sales_are_covered:
    formula: not is_tradable or class_values_traded >= 0 or close(class_values_traded, 0, sum(class_values_before))
    guards: [trade_factor]
    message:
      en: More of a class is sold than is held. Sell less, or add the limit class_values >= 0 to the search
      de: Von einer Klasse wird mehr verkauft als gehalten. Bitte weniger verkaufen, oder der Suche die Grenze class_values >= 0 geben
  trades_can_be_executed:
    formula: is_tradable or trades == 0
    guards: [executed_trades]
    warning: true
    message:
      en: A class without a positive value, or of derivatives alone, cannot be traded. Its trade was not made
      de: Eine Klasse ohne positiven Wert oder nur aus Derivaten ist nicht handelbar. Ihre Umschichtung unterbleibt
  trades_pay_for_each_other:
    formula: abs(net_trades) <= 0.01% * sum(class_values_before)
    guards: [trade_factor]
    warning: true
    message:
      en: >-
        Purchases and sales differ. The difference is taken as money that bears neither risk nor interest.
        Balance it with a class, or add the limit net_trades == 0 to the search
      de: >-
        Käufe und Verkäufe weichen voneinander ab. Die Differenz gilt als Geld ohne Risiko und Zins.
        Bitte mit einer Klasse ausgleichen, oder der Suche die Grenze net_trades == 0 geben
  trades_follow_the_move:
    formula: not market_moves.moves_prices or turnover <= 0.0001% * sum(class_values_before)
    guards: [trade_factor]
    warning: true
    shows: [turnover]
    message:
      en: >-
        The trades are made after the market move and at its prices, so the move hits the portfolio as it was.
        To stress the new one, give it as positions
      de: >-
        Die Umschichtungen erfolgen nach der Marktbewegung und zu deren Kursen, sie trifft also den bisherigen
        Bestand. Für einen Stress des neuen bitte diesen als positions angeben
