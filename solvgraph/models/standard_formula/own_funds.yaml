# Section 2.3: deferred tax and own funds.

inputs:
  other_liabilities:
    default: 66153
    example: true
    unit: money
    min: 0
    label: {en: Other liabilities, de: Sonstige Passiva}
    source: Figure 13
    note:
      en: With any subordinated liabilities.
      de: Mit etwaigen nachrangigen Verbindlichkeiten.
    group: own_funds
  tax_rate:
    default: 30%
    example: true
    min: 0
    max: 99%
    label: {en: Tax rate, de: Steuersatz}
    source: Figure 14
    group: own_funds

nodes:
  net_provisions:
    formula: life_best_estimate + non_life_best_estimate + risk_margin - reinsurance_recoverables
    unit: money
    label: {en: Net technical provisions, de: VT Rückstellungen netto}
    source: Figure 13
    note:
      en: Before the transitional, and without unit-linked business.
      de: Vor der Übergangsmaßnahme, und ohne fondsgebundenes Geschäft.
    group: own_funds
  net_liabilities:
    formula: net_provisions - transitional + unit_linked + other_liabilities
    unit: money
    label: {en: Net liabilities before tax, de: Verbindlichkeiten netto vor Steuern}
    source: Figure 13
    group: own_funds
  liability_revaluation:
    formula: book_liabilities - net_liabilities
    unit: money
    label: {en: Revaluation of the liabilities, de: Umbewertung der Verbindlichkeiten}
    source: Figure 13
    group: own_funds
  hidden_reserves:
    formula: asset_revaluation + liability_revaluation
    unit: money
    label: {en: Hidden reserves, de: Stille Reserven}
    source: Figure 14
    group: own_funds
  taxable_reserves:
    formula: hidden_reserves - surplus_fund - going_concern_reserve
    unit: money
    label: {en: Hidden reserves subject to tax, de: Zu versteuernde stille Reserven}
    source: Figure 14
    note:
      en: What goes back to policyholders one day is not taxed.
      de: Was eines Tages an die Versicherten zurückfließt, wird nicht versteuert.
    group: own_funds
  deferred_tax:
    formula: tax_rate * taxable_reserves
    unit: money
    label: {en: Deferred tax provision, de: Steuerrückstellung}
    source: Figure 14
    note:
      en: A negative amount is a tax asset, which belongs to tier 3.
      de: Ein negativer Betrag ist ein Steueranspruch, der zu Tier 3 gehört.
    group: own_funds
  own_funds:
    formula: book_equity + hidden_reserves - deferred_tax
    unit: money
    symbol: OF
    label: {en: Own funds, de: Eigenmittel}
    source: Figure 14
    note:
      en: The excess of assets over liabilities.
      de: Der Überschuss der Vermögenswerte über die Verbindlichkeiten.
    group: own_funds
  total_assets:
    formula: assets_before_reinsurance + reinsurance_recoverables
    unit: money
    label: {en: Total assets, de: Summe Aktiva}
    source: Figure 15
    group: own_funds
  total_liabilities:
    formula: own_funds + net_liabilities + reinsurance_recoverables + deferred_tax
    unit: money
    label: {en: Total liabilities and own funds, de: Summe Passiva}
    source: Figure 15
    group: own_funds

checks:
  subordinated_liabilities_are_liabilities:
    formula: >-
      subordinated_liabilities < other_liabilities
      or close(subordinated_liabilities, other_liabilities, other_liabilities)
    guards: [subordinated_liabilities, available, available_mcr]
    bad_input: true
    message:
      en: The subordinated liabilities exceed other_liabilities, of which they are a part. Include them there
      de: Die nachrangigen Verbindlichkeiten übersteigen other_liabilities, deren Teil sie sind. Bitte dort einrechnen
  surplus_fund_is_in_the_bonus_reserve:
    formula: surplus_fund <= book_bonus_reserve * (1 + 1e-9)
    guards: [taxable_reserves]
    warning: true
    shows: [surplus_fund, book_bonus_reserve]
    message:
      en: >-
        The surplus fund exceeds the unallocated bonus reserve, of which it is a part. Check it,
        book_terminal_bonuses and book_free_bonus_reserve
      de: >-
        Der Überschussfonds übersteigt die nicht gebundene RfB, deren Teil er ist. Bitte ihn,
        book_terminal_bonuses und book_free_bonus_reserve prüfen
