# The look-through. A row that names a fund is a part of that fund's row, and may be in any unit.

axes:
  investment:
    distinct: [investment_id]
    label: {en: Direct investment, de: Direktanlage}

nodes:
  is_in_fund:
    formula: given(positions.fund)
    unit: number
    label: {en: Is held in a fund, de: Wird in einem Fonds gehalten}
    group: funds
  investment_id:
    formula: positions.fund if is_in_fund else positions.id
    label: {en: Position that is held directly, de: Direkt gehaltene Position}
    group: funds
  is_looked_through:
    formula: not is_in_fund and for_rows(sum_by(is_in_fund, investment), investment) > 0
    unit: number
    label: {en: Is replaced by its parts, de: Wird durch seine Bestandteile ersetzt}
    source: DR Article 84(1)
    group: funds
  amount_invested:
    formula: for_rows(sum_by(0 if is_in_fund else positions.value, investment), investment)
    unit: money
    label: {en: Value of the direct investment, de: Wert der Direktanlage}
    group: funds
  fund_assets:
    formula: for_rows(sum_by(positions.value if is_in_fund else 0, investment), investment)
    unit: money
    label: {en: Value of all parts of the fund, de: Wert aller Bestandteile des Fonds}
    group: funds
  share_held:
    formula: amount_invested / fund_assets if is_in_fund else 1 - is_looked_through
    unit: share
    label: {en: Share of the row that is held, de: Gehaltener Anteil der Zeile}
    note:
      en: A fund with a look-through holds nothing itself, and its parts add up to its value.
      de: Ein Fonds mit Durchschau hält selbst nichts, und seine Bestandteile ergeben seinen Wert.
    group: funds
  quoted_value:
    formula: sum(share_held * positions.value)
    unit: money
    label: {en: Value of all positions as quoted, de: Notierter Marktwert aller Positionen}
    group: funds
  investment_value:
    formula: for_rows(sum_by(share_held * moved_value, investment), investment)
    unit: money
    label: {en: Value of the direct investment after the market moves, de: Wert der Direktanlage nach den Marktbewegungen}
    group: funds

checks:
  funds_are_held_directly:
    formula: >-
      not is_in_fund
      or for_rows(sum_by(positions.kind == "fund" and not is_in_fund, investment), investment) == 1
    guards: [share_held]
    bad_input: true
    message:
      en: The column fund must name the id of a position of the kind fund, which is itself in no fund
      de: Die Spalte fund muss die id einer Position der Anlageart Fonds nennen, die selbst in keinem Fonds liegt
  funds_have_assets:
    formula: not is_looked_through or fund_assets > 0
    guards: [share_held]
    bad_input: true
    message:
      en: The parts of this fund have no positive value in sum. Complete them
      de: Die Bestandteile dieses Fonds haben zusammen keinen positiven Wert. Bitte vervollständigen
