# The policies in each year: extra lapses, payments, and the bonuses that have been credited. All flows fall at the year's end.

nodes:
  persistency_before:
    formula: previous(persistency, 1)
    unit: share
    label: {en: Persistency of the year before, de: Verbleibsquote des Vorjahres}
    group: policies
  holdings_before:
    formula: previous(holdings, opening_reserves)
    unit: money
    label: {en: Holdings at the year's start, de: Guthaben zu Jahresbeginn}
    group: policies
  total_rate:
    formula: previous(declaration.total_rate, first_declaration.total_rate)
    unit: rate
    label: {en: Total rate of the year, de: Gesamtverzinsung des Jahres}
    note:
      en: A cohort with a higher guaranteed rate gets that.
      de: Eine Klasse mit höherem Rechnungszins erhält diesen.
    group: policies
  credited_bonuses:
    formula: previous(declaration.bonuses, first_declaration.bonuses)
    unit: money
    label: {en: Bonuses credited, de: Gutgeschriebene Überschussanteile}
    source: VVG § 153(2)
    group: policies
  extra_lapse:
    formula: clip(lapse_slope * (swap_rate - max(total_rate, cohort) - lapse_threshold), 0, lapse_cap)
    unit: share
    symbol: ℓ
    label: {en: Extra lapses, de: Zusatzstorno}
    source: DR Article 26
    group: policies
  persistency:
    formula: persistency_before * (1 - extra_lapse)
    unit: share
    symbol: f
    label: {en: Persistency, de: Verbleibsquote}
    note:
      en: The share of the table's policies that the extra lapses have left.
      de: Der Anteil am Bestand der Tabelle, den das Zusatzstorno übrig lässt.
    group: policies
  guaranteed_payments:
    formula: sum(persistency_before * (planned_payments + extra_lapse * reserves), cohort) + extra_benefits
    unit: money
    label: {en: Guaranteed payments less premiums, de: Garantierte Zahlungen abzüglich Beiträge}
    source: VVG § 169(3)
    note:
      en: Who lapses gets the reserve.
      de: Wer storniert, erhält die Deckungsrückstellung.
    group: policies
  accrued_bonuses:
    formula: previous(bonus_account, 0) * (1 + cohort) + credited_bonuses
    unit: money
    label: {en: Bonus account before payments, de: Überschussguthaben vor Auszahlung}
    group: policies
  bonus_account:
    formula: accrued_bonuses * staying_share * (1 - extra_lapse)
    unit: money
    symbol: B
    label: {en: Bonus account, de: Überschussguthaben}
    group: policies
  bonus_payments:
    formula: sum(accrued_bonuses - bonus_account, cohort)
    unit: money
    label: {en: Bonuses paid, de: Ausgezahlte Überschussanteile}
    group: policies
  holdings:
    formula: persistency * reserves + bonus_account
    unit: money
    symbol: R
    label: {en: Holdings of the policyholders, de: Guthaben der Versicherungsnehmer}
    group: policies
  technical_interest:
    formula: sum(cohort * holdings_before, cohort) + projected_interest_reserve - interest_reserve_before
    unit: money
    symbol: I
    label: {en: Technical interest, de: Rechnungsmäßige Zinsen}
    source: MindZV § 6(1)
    note:
      en: With the change in the interest reserve.
      de: Mit der Veränderung der Zinszusatzreserve.
    group: policies
  risk_result:
    formula: sum(persistency_before * planned_risk_result, cohort) - extra_benefits
    unit: money
    label: {en: Risk result of the year, de: Risikoergebnis des Jahres}
    source: MindZV § 7
    group: policies
  other_result:
    formula: sum(persistency_before * planned_other_result, cohort)
    unit: money
    label: {en: Other result of the year, de: Übriges Ergebnis des Jahres}
    source: MindZV § 8
    group: policies
