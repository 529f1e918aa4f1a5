# A bond that is bought forward bears its spread and concentration risk from today. It is a row with a
# start, or the received leg of a contract whose other leg pays the price.

nodes:
  is_price_leg:
    formula: >-
      positions.kind == "derivative_leg" and is_described and not is_floating and positions.nominal < 0 and
      positions.coupon == 0
    unit: number
    label: {en: Pays one amount, de: Zahlt einen einzigen Betrag}
    group: payments
  price_time:
    formula: for_rows(sum_by(years_left if is_price_leg else 0, derivative), derivative)
    unit: years
    label: {en: Time at which its contract pays that amount, de: Zeitpunkt dieser Zahlung im Kontrakt}
    group: payments
  is_bought_leg:
    formula: >-
      positions.kind == "derivative_leg" and is_described and positions.nominal > 0 and positions.value > 0 and
      for_rows(sum_by(1, derivative), derivative) == 2 and 0 < price_time < years_left - 1 / 12
    unit: number
    label: {en: Is the bond of a forward purchase, de: Ist die Anleihe eines Vorkaufs}
    source: DR Article 176(1)
    group: payments
  is_bought_at_par:
    formula: >-
      is_debt and starts_later and not (given(positions.contract) or is_floating) and positions.coupon > 0 and
      abs(positions.value) < positions.nominal / 4
    unit: number
    label: {en: Is a whole forward purchase at par, de: Ist ein ganzer Vorkauf zu pari}
    note:
      en: Its value is too small to be the bond's, and so is the bond's less the price.
      de: Der Marktwert ist für die Anleihe zu klein, und daher ihr Wert abzüglich des Kaufpreises.
    group: payments
  start_discount:
    formula: (1 + quoted_at_fixing.rate) ** -event_time if starts_later else 1
    unit: number
    label: {en: Discount factor to the start, de: Diskontfaktor bis zum Beginn}
    group: payments

checks:
  purchases_have_a_price:
    formula: not (is_debt and starts_later) or is_bought_at_par or given(positions.contract)
    guards: [is_bought_at_par]
    warning: true
    message:
      en: >-
        The value of this forward purchase is taken as that of its bond, and no row pays for it. Add the price
        as a derivative_leg of the same contract
      de: >-
        Der Marktwert dieses Vorkaufs gilt als der seiner Anleihe, und keine Zeile bezahlt sie. Bitte den
        Kaufpreis als derivative_leg desselben Kontrakts ergänzen
  bought_bonds_have_their_kind:
    formula: not is_bought_leg
    guards: [is_bought_leg]
    warning: true
    message:
      en: >-
        This leg is taken as a corporate bond that is bought forward, with the row's issuer and rating. Give it
        the bond's own kind, issuer and rating, and its start
      de: >-
        Diese Seite gilt als Vorkauf einer Unternehmensanleihe, mit Emittent und Rating der Zeile. Bitte
        Anlageart, Emittent und Rating der Anleihe sowie start angeben
