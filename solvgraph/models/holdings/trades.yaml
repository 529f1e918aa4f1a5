# Classes of positions, and the amounts that are bought or sold of each. A trade only scales the rows
# of its class, so no yield, spread or factor depends on it.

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
    formula: lookup(own_class, investment_id) if has_key(positions, investment_id) else own_class
    label: {en: Class, de: Anlageklasse}
    note:
      en: The parts of a fund are traded with the fund.
      de: Die Bestandteile eines Fonds werden mit dem Fonds gehandelt.
    group: trades
  class_values_before:
    formula: sum_by(share_held * positions.value, asset_class)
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
  class_values:
    formula: class_values_before + executed_trades
    unit: money
    label: {en: Value of the class, de: Marktwert der Klasse}
    group: trades
  trade_factor:
    formula: for_rows(class_values / class_values_before if is_tradable else 1, asset_class)
    unit: number
    label: {en: Holding after the trades per holding before, de: Bestand nach je Bestand vor Umschichtung}
    group: trades
  holding:
    formula: trade_factor * share_held
    unit: number
    label: {en: Multiple of the row that is held, de: Gehaltenes Vielfaches der Zeile}
    group: trades
  held_value:
    formula: holding * positions.value
    unit: money
    label: {en: Value held, de: Gehaltener Marktwert}
    group: trades
  net_trades:
    formula: sum(executed_trades)
    unit: money
    label: {en: Purchases less sales, de: Käufe abzüglich Verkäufe}
    group: trades
  turnover:
    formula: sum(abs(executed_trades))
    unit: money
    label: {en: Purchases plus sales, de: Käufe zuzüglich Verkäufe}
    group: trades
  trading_costs:
    formula: sum(trading_cost_rates * abs(executed_trades))
    unit: money
    label: {en: Trading costs, de: Handelskosten}
    group: trades

checks:
  sales_are_covered:
    formula: not is_tradable or class_values >= 0 or close(class_values, 0, sum(class_values_before))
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
