# What the steps of a change need to tell the curve from prices, and prices from purchases.

extends: ../standard_formula/case_titles.yaml

nodes:
  repriced_value:
    formula: investment_value if is_looked_through else moved_value
    unit: money
    label: {en: Value of the row after the market moves, de: Marktwert der Zeile nach den Marktbewegungen}
    note:
      en: A fund with a look-through moves with its parts.
      de: Ein Fonds mit Durchschau bewegt sich mit seinen Bestandteilen.
    group: market_moves
  amount_held:
    formula: >-
      positions.value if positions.kind == "cash" else positions.nominal if given(positions.nominal) else 1
    unit: money
    label: {en: Amount that only trades change, de: "Bestand, den nur Käufe und Verkäufe ändern"}
    note:
      en: Without a nominal, as for shares, the whole change in a row's value counts as one of its price.
      de: Ohne Nominal, etwa bei Aktien, gilt die ganze Wertänderung einer Zeile als Kursänderung.
    group: market_moves
