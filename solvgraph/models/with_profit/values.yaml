# What the payments are worth today, before tax. Together they must be worth the assets.

nodes:
  discounted_guarantees:
    formula: sum(deflator * guaranteed_payments, year)
    unit: money
    label: {en: Guaranteed payments of a path, de: Garantierte Zahlungen eines Pfads}
    group: values
  discounted_bonuses:
    formula: sum(deflator * (bonus_payments + final_bonuses), year)
    unit: money
    label: {en: Bonuses of a path, de: Überschussbeteiligung eines Pfads}
    group: values
  discounted_for_owners:
    formula: sum(deflator * owners_payments, year)
    unit: money
    label: {en: Owners' payments of a path, de: Eigentümerzahlungen eines Pfads}
    group: values
  path_leakage:
    formula: opening_value - discounted_guarantees - discounted_bonuses - discounted_for_owners
    unit: money
    label: {en: Leakage of a path, de: Leakage eines Pfads}
    group: values
  guaranteed_values:
    formula: mean(discounted_guarantees)
    unit: money
    label: {en: Guaranteed payments, de: Garantierte Zahlungen}
    source: DIR Article 77(2)
    group: values
  bonus_values:
    formula: mean(discounted_bonuses)
    unit: money
    label: {en: Bonuses, de: Überschussbeteiligung}
    source: DR Article 24
    group: values
  owners_values:
    formula: mean(discounted_for_owners)
    unit: money
    label: {en: Owners, de: Eigentümer}
    group: values
  injections_values:
    formula: mean(sum(deflator * max(-owners_result, 0), year))
    unit: money
    label: {en: Losses that the owners pay in, de: Einschüsse der Eigentümer}
    group: values
  leakages:
    formula: opening_value - guaranteed_values - bonus_values - owners_values
    unit: money
    label: {en: Left unexplained, de: Nicht erklärter Rest}
    group: values
  leakage_errors:
    formula: standard_error(path_leakage)
    unit: money
    label: {en: Standard error of the leakage, de: Standardfehler der Leakage}
    group: values

checks:
  leakage_is_noise:
    formula: abs(leakages) <= tolerated_errors * leakage_errors + 1e-9 * opening_value
    guards: [owners_values]
    warning: true
    message:
      en: >-
        The payments are not worth the assets, by more than chance explains. Take more paths, and check that own
        scenarios are risk-neutral and fit the curve
      de: >-
        Die Zahlungen sind nicht so viel wert wie die Aktiva, und der Zufall erklärt das nicht. Bitte mehr Pfade
        nehmen und prüfen, ob eigene Szenarien risikoneutral sind und zur Kurve passen
