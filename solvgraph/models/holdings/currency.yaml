# What each position loses if its currency rises or falls against the reporting currency.

nodes:
  exchange_move:
    formula: >-
      0 if not is_foreign else at(at(peg_shocks, reporting_currency, home_peg), position_currency, foreign_peg)
      if has_key(home_peg, reporting_currency) and has_key(foreign_peg, position_currency) else currency_shock
    unit: share
    label: {en: Move of each currency, de: Kursänderung je Währung}
    source: DR Article 188(3) to (5)
    group: currency
  currency_exposure:
    formula: fixed_value if is_forward else moved_value
    unit: money
    label: {en: Value in its own currency, de: Wert in der eigenen Währung}
    group: currency
  loss_if_falling:
    formula: >-
      positions.own_currency_down if given(positions.own_currency_down)
      else currency_exposure * for_rows(exchange_move, position_currency)
    unit: money
    label: {en: Loss of the row if its currency falls, de: Verlust der Zeile bei Abwertung}
    source: DR Article 188(4)
    group: currency
  loss_if_rising:
    formula: positions.own_currency_up if given(positions.own_currency_up) else -loss_if_falling
    unit: money
    label: {en: Loss of the row if its currency rises, de: Verlust der Zeile bei Aufwertung}
    source: DR Article 188(3)
    group: currency
  full_exchange_loss:
    formula: loss_if_rising if direction == "up" else loss_if_falling
    unit: money
    label: {en: "Loss of the row, with full credit for a hedge", de: Verlust der Zeile bei voller Anrechnung einer Absicherung}
    group: currency
  exchange_loss:
    formula: holding * full_exchange_loss * (hedge_share if (full_exchange_loss if is_lapsing else 1) < 0 else 1)
    unit: money
    label: {en: Loss if its currency moves, de: Verlust bei Kursänderung ihrer Währung}
    group: currency
  currency_loss:
    formula: exchange_loss["down"]
    unit: money
    label: {en: Loss if its currency falls, de: Verlust bei Abwertung}
    group: currency
  exchange_losses:
    formula: sum_by(exchange_loss, position_currency)
    unit: money
    label: {en: Loss if the currency moves, de: Verlust bei Kursänderung der Währung}
    group: currency

checks:
  forwards_are_in_a_foreign_currency:
    formula: not (is_forward or given(positions.own_currency_up)) or positions.currency != reporting_currency
    guards: [loss_if_falling]
    bad_input: true
    message:
      en: A currency forward or an own currency result needs the foreign currency in the column currency
      de: Ein Devisentermingeschäft oder ein eigenes Währungsergebnis braucht in der Spalte currency die Fremdwährung
