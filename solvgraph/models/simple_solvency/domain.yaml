# What the inputs must satisfy together. Conditions on a stressed figure stand beside that figure.
checks:
  liability_duration_fits_rate:
    formula: liability_duration * (1 + market_rate) > 1 and liability_duration * market_rate < 1
    bad_input: true
    message:
      en: >-
        The liability duration must lie above 1 / (1 + market_rate) and, at a positive rate, below 1
        / market_rate. No geometric run-off has any other duration
      de: >-
        Die Passivduration muss über 1 / (1 + Marktzins) und bei positivem Zins unter 1 / Marktzins
        liegen. Kein geometrischer Bestandsabbau hat eine andere Duration
  asset_duration_fits_rate:
    formula: asset_duration * (1 + market_rate) > 1 and asset_duration * market_rate < 1
    bad_input: true
    message:
      en: >-
        The asset duration must lie above 1 / (1 + market_rate) and, at a positive rate, below 1 /
        market_rate. No geometric run-off has any other duration
      de: >-
        Die Aktivduration muss über 1 / (1 + Marktzins) und bei positivem Zins unter 1 / Marktzins
        liegen. Kein geometrischer Bestandsabbau hat eine andere Duration
  market_moves_leave_a_value:
    formula: market_moves.rate > lowest_rate
    guards: [market_moves.rate, market_moves.bond_price]
    bad_input: true
    message:
      en: >-
        After this fall of rates or spreads the run-off has no finite value. Give a smaller
        rate_shift or spread_shift
      de: >-
        Nach diesem Rückgang der Zinsen oder Spreads hat der Bestand keinen endlichen Wert. Geben
        Sie einen kleineren rate_shift oder spread_shift an
  investments_are_positive:
    formula: initial_investments > 0
    bad_input: true
    message:
      en: >-
        The assets must exceed the unit-linked business and the equity capital together. Give all
        amounts in one unit
      de: >-
        Die Aktiva müssen größer sein als FLV und Eigenkapital zusammen. Geben Sie alle Beträge in
        derselben Einheit an
  hgb_reserve_is_positive:
    formula: hgb_reserve > 0
    bad_input: true
    message:
      en: >-
        No policy reserve is left once hidden reserves, equity, bonus reserves and unit-linked
        business are taken from the assets. Give all amounts in one unit
      de: >-
        Nach Abzug von Bewertungsreserven, Eigenkapital, RfB-Eigenmitteln und FLV bleibt von den
        Aktiva keine Deckungsrückstellung. Geben Sie alle Beträge in derselben Einheit an
  hgb_rate_is_above_bound:
    formula: liability_runoff + guaranteed_rate - technical_margin > 0
    bad_input: true
    message:
      en: >-
        The technical margin exceeds the guaranteed rate and the yearly run-off together, so the
        guarantee would be negative. Check technical_margin and liability_duration
      de: >-
        Die versicherungstechnische Marge übersteigt Rechnungszins und jährlichen Bestandsabbau
        zusammen, die Garantie wäre negativ. Prüfen Sie technical_margin und liability_duration
  withdrawal_is_covered:
    formula: shareholder_equity >= 0
    bad_input: true
    message:
      en: A negative capital injection cannot take out more than the equity capital
      de: Ein negativer Kapitaleinschuss kann nicht mehr als das Eigenkapital entnehmen
  lapse_rates_are_ordered:
    formula: lapse_min <= lapse_max
    bad_input: true
    message:
      en: lapse_min must not be above lapse_max
      de: lapse_min darf nicht über lapse_max liegen
  participation_meets_minimum:
    formula: minimum_participation <= participation
    bad_input: true
    guards: [minimum_participation]
    message:
      en: The participation rate must be at least minimum_participation
      de: Die Beteiligungsquote muss mindestens minimum_participation betragen
  investments_are_volatile:
    formula: equity_quota < 1 or equity_volatility > 0
    bad_input: true
    message:
      en: >-
        Both option formulas need some volatility. With equities alone, give an equity_volatility
        above zero
      de: >-
        Beide Optionsformeln brauchen eine Volatilität. Geben Sie bei einer reinen Aktienanlage eine
        equity_volatility über null an
